"""Hail, the garage's concentrated load and a project's own live loads, worked from the norms."""

import random
from math import atan, degrees, sqrt

import numpy as np
import pytest
from pytest import approx

from calc import edificio
from calc.core import InputError
from calc.edificio import tablas, tramos
from tests.calc.edificio.buildings import (
    SLAB,
    WALL,
    WEIGHTLESS,
    at_ground,
    by_name,
    takedown,
    warnings,
)

GARAGE = [{"nombre": "Piso", "destino": "garajes"}]
TWO_LEVELS = [{"nombre": "Alto", "altura": 3}, {"nombre": "Bajo", "altura": 3}]


def hail(slope, depth=0.125):
    """Equation 7.3.2.1, for a slope in per cent."""
    return max(25, 900 * depth * min(1, 1 - (degrees(atan(slope / 100)) - 5) / 65))


def shed(claros_x, claros_y, roof=None, **changes):
    use = {"nombre": "Piso", "destino": "cubierta", "pendiente": 30} | (roof or {})
    return takedown(
        claros_x, claros_y, capas=[{"sistema": "Losa", "peso": 20}], usos=[use], **changes
    )


def notices(result):
    return " ".join(notice.texto for notice in result.avisos)


def beam_steps(result, level):
    solved = tablas.nivel_llamado(result, level)
    return {s.id: s.value for s in tramos.pasos(result, solved, tramos.mas_cargado(result, solved))}


@pytest.mark.parametrize(
    ("roof", "options", "wu", "governs"),
    [
        ({"pendiente": 30}, {}, 1.1 * (20 + hail(30)), "Granizo"),
        ({"pendiente": 8}, {"grupo": "A"}, 1.1 * (20 + 148.5), "Granizo"),
        ({"pendiente": 2}, {}, 1.3 * 20 + 1.5 * 100, "Viva"),
        ({"pendiente": 400}, {}, 1.3 * 20 + 1.5 * 30, "Viva"),
        ({"pendiente": 30, "viva": 120}, {}, 1.3 * 20 + 1.5 * 120, "Viva"),
        ({"pendiente": 30}, {"norma": "ntc2004"}, 1.1 * 120, "Granizo"),
        ({"destino": "otra_cubierta", "pendiente": 2}, {"norma": "ntc2004"}, 1.1 * 120, "Granizo"),
        ({"pendiente": 2}, {"norma": "ntc2004"}, 1.4 * 120, "Viva"),
        ({"destino": "cubierta_liviana"}, {"norma": "e020"}, 1.4 * 20 + 1.7 * 30, "Viva"),
    ],
)
def test_a_light_roof_is_designed_for_the_worse_of_live_load_and_hail(roof, options, wu, governs):
    alone = edificio.columna([{"area": 20, "muerta": 20, "destino": "cubierta"} | roof], **options)
    assert alone.Pu == approx(20 * wu) and f"«{governs}»" in alone.rige
    result = shed([8], [10], roof, tableros=[SLAB | {"losa": "x"}], **options)
    corner = result.cimentacion["A1"]
    assert (corner.Pu, result.pasos("A1")[-1].value, result.Pu / 4) == approx((20 * wu,) * 3)
    assert by_name(tablas.cimentacion(result)[0], "Rige")["A1"] == corner.combinacion == governs
    beams = tablas.lineales(result, "N")[0]
    on_beam = [by_name(beams, f"{name}, kg/m")["A1:A2"] for name in ("Factorizada", "Pico")]
    assert [*on_beam, beam_steps(result, "N")["wu"]] == approx([4 * wu] * 3)


def test_under_hail_the_floors_carry_wa_and_each_support_has_its_own_combination():
    """A roof over two bays, and under the first a floor of which only 1 m spans to axis A."""
    result = takedown(
        [1, 12],
        [10],
        niveles=TWO_LEVELS,
        capas=[{"sistema": "Losa", "peso": 20}],
        usos=[
            {"nombre": "Piso", "destino": "aulas"},
            {"nombre": "Techo", "destino": "cubierta", "pendiente": 30},
        ],
        tableros=[
            SLAB | {"niveles": "Alto", "uso": "Techo", "losa": "x"},
            {"niveles": "Bajo", "losa": "hueco"},
            SLAB | {"niveles": "Bajo", "zona": "A1:B2", "losa": "x"},
        ],
    )
    assert result.cimentacion["A1"].Pu == approx(2.5 * (1.3 * 40 + 1.5 * 280))
    assert result.cimentacion["B1"].Pu == approx(1.1 * (32.5 * (20 + hail(30)) + 2.5 * 200))
    assert [result.cimentacion[name].combinacion for name in ("A1", "B1")] == ["Viva", "Granizo"]
    assert by_name(tablas.cimentacion(result)[-1], "Viva instantánea, kg")["B1"] == approx(450)
    assert "juntos suman más" in str(result)


def test_hail_reaches_a_main_beam_through_a_secondary_one_and_through_a_wall():
    result = shed(
        [3, 5],
        [4],
        tableros=[SLAB | {"losa": "x"}],
        vigas=[WEIGHTLESS, WEIGHTLESS | {"zona": "B", "tipo": "secundaria"}],
        columnas=[WEIGHTLESS | {"zona": "A, C"}],
    )
    reaction = by_name(tablas.lineales(result, "N")[1], "Factorizada, kg")["A1:B1"]
    assert reaction == approx(8 * 1.1 * (20 + hail(30)))
    result = shed(
        [8],
        [4],
        niveles=TWO_LEVELS,
        tableros=[SLAB | {"losa": "x"}, {"niveles": "Bajo", "losa": "hueco"}],
        muros=[WALL | {"niveles": "Alto", "zona": "A"}],
    )
    assert beam_steps(result, "Bajo")["wu"] == approx(1.1 * (60 + 4 * (20 + hail(30))))


@pytest.mark.parametrize(
    ("norma", "dead", "live", "point"),
    [("ntc2023", 1.3, 1.5, 1500), ("ntc2004", 1.4, 1.4, 1500), ("e020", 1.4, 1.7, 0)],
)
def test_a_garage_adds_its_concentrated_load_once_and_to_no_total(norma, dead, live, point):
    alone = edificio.columna([{"area": 6, "muerta": 100, "destino": "garajes"}] * 3, norma=norma)
    levels = [{"nombre": "N", "altura": 3, "repetir": 3}]
    result = takedown([6], [4], usos=GARAGE, niveles=levels, norma=norma)
    Pu = dead * 1800 + live * (4500 + point)
    for column in (alone, result.cimentacion["A1"]):
        assert (column.L, column.P, column.Pu) == approx((4500, 6300 + point, Pu))
    assert result.pasos("A1")[-1].value == approx(Pu)
    assert (result.L, result.P, result.Pu) == approx((18_000, 25_200, dead * 7200 + live * 18_000))
    assert result.equilibrio[2][1:] == approx((18_000, 18_000))
    if point:
        assert result.peso_sismico == approx(72 * (100 + 100))
        assert result.cimentacion["A1"].P_largo_plazo == approx(18 * (100 + 40))
        assert result.cimentacion["A1"].combinacion == "Garaje"


def test_only_members_that_a_car_can_load_get_it():
    """The garage is the first bay of the lower floor. Its slab spans in x, beside a wall."""
    result = takedown(
        [5, 5],
        [4],
        niveles=TWO_LEVELS,
        usos=[{"nombre": "Piso", "destino": "aulas"}, {"nombre": "Autos", "destino": "garajes"}],
        tableros=[SLAB, SLAB | {"niveles": "Bajo", "zona": "A1:B2", "uso": "Autos", "losa": "x"}],
        muros=[WALL | {"niveles": "Bajo", "zona": "A1:B1"}],
    )
    assert {n for n, P in at_ground(result, "garaje").items() if P} == {
        "A1",
        "A2",
        "B1",
        "B2",
        "A1:B1",
    }
    assert result.cimentacion["A1:B1"].Pu == approx(1.3 * 1500 + 1.5 * 1500)
    assert by_name(tablas.por_nivel(result, "A2"), "Rige") == {"Alto": "Viva", "Bajo": "Garaje"}
    beams = by_name(tablas.lineales(result, "Bajo")[0], "Garaje, factorizada, kg")
    assert {n: P for n, P in beams.items() if P} == dict.fromkeys(
        ("A1:B1", "A2:B2", "A1:A2", "B1:B2"), 2250
    )
    assert beam_steps(result, "Bajo")["Pgu"] == 2250
    assert "Garaje" not in str(tablas.lineales(result, "Alto"))


def test_the_garage_load_follows_a_column_that_ends_on_a_beam():
    result = takedown(
        [4, 4, 4],
        [4],
        niveles=TWO_LEVELS,
        usos=GARAGE,
        tableros=[{"losa": "hueco"}, SLAB | {"niveles": "Alto", "zona": "A1:B2"}],
        vigas=[WEIGHTLESS | {"zona": "1, 2"}, WEIGHTLESS | {"niveles": "Alto"}],
        columnas=[WEIGHTLESS | {"zona": "A, C, D"}, WEIGHTLESS | {"niveles": "Alto"}],
    )
    assert [result.cimentacion[n].garaje for n in ("A1", "C1", "D1")] == [1500, 1500, 0]


@pytest.mark.parametrize(
    ("given", "Wa", "W"),
    [({}, 150, 120), ({"instantanea": 130}, 130, 120), ({"media": 80}, 150, 80)],
)
def test_a_live_load_above_the_table_is_the_projects_and_is_not_reduced(given, Wa, W):
    use = {"nombre": "Piso", "destino": "habitacion", "viva": 285} | given  # 1.5 times the table
    result = takedown([8, 8], [8, 8], usos=[use], reducir=True)
    assert result.cimentacion["B2"].L == approx(64 * 285)
    assert result.cimentacion["B2"].P_largo_plazo == approx(64 * (100 + W))
    assert result.peso_sismico == approx(256 * (100 + Wa))
    assert "Habitación, con carga del proyecto" in str(result)


@pytest.mark.parametrize(
    ("norma", "reduced"), [("ntc2023", 110 + 850 / 7), ("e020", 250 * (0.25 + 4.6 / sqrt(98)))]
)
def test_the_area_of_a_projects_load_does_not_reduce_another(norma, reduced):
    floor = {"area": 49, "muerta": 0, "destino": "oficinas"}
    options = {"norma": norma, "reducir": True, "area_de_reduccion": "acumulada"}
    result = edificio.columna([floor | {"viva": 300}, floor | {"viva": 250}], **options)
    assert result.L == approx(49 * (300 + reduced))


@pytest.mark.parametrize(
    ("norma", "use", "words"),
    [
        ("ntc2023", {"destino": "habitacion", "viva": 189}, "viva: .*al menos 190"),
        ("ntc2023", {"destino": "aulas", "instantanea": 170}, "instantanea: .*al menos 180"),
        ("ntc2023", {"destino": "aulas", "viva": 300, "media": 301}, "media: .*pasar.*300"),
        ("ntc2004", {"destino": "comercios", "viva": 500, "media": 399}, "al menos 400"),
        ("e020", {"destino": "viviendas", "viva": 150}, "al menos 200"),
        ("e020", {"destino": "cubierta_curva", "viva": 40}, "al menos 50"),
        ("e020", {"destino": "viviendas", "instantanea": 50}, "es de la NTC"),
    ],
)
def test_a_project_cannot_ask_for_less_than_the_norm(norma, use, words):
    with pytest.raises(InputError, match=words):
        takedown([4], [4], norma=norma, usos=[{"nombre": "Piso"} | use])


@pytest.mark.parametrize(
    ("norma", "Wm", "reduced"), [("ntc2023", 190, 157.5), ("ntc2004", 170, 152.5)]
)
def test_a_dwellings_corridor_takes_the_dwellings_load(norma, Wm, reduced):
    corridor = [{"area": 64, "muerta": 0, "destino": "comunicacion_en_vivienda"}]
    assert edificio.columna(corridor, norma=norma).L == approx(64 * Wm)
    result = edificio.columna(corridor, norma=norma, reducir=True)
    assert result.L == approx(64 * reduced) and "también su reducción" in warnings(result)


def test_a_public_corridor_among_dwellings_is_told_of_note_3():
    floors = [{"area": 9, "muerta": 0, "destino": d} for d in ("habitacion", "comunicacion")]
    assert "«Pasillos y escaleras de vivienda»" in notices(edificio.columna(floors))


@pytest.mark.parametrize(
    ("norma", "level", "words"),
    [
        ("ntc2023", {"destino": "oficinas"}, "1000 kg en oficinas, con menos de 8 m²"),
        ("ntc2004", {"destino": "habitacion"}, "500 kg en habitación, con menos de 6 m²"),
        ("ntc2023", {"destino": "cubierta", "pendiente": 2}, "se junta en los valles"),
        ("ntc2023", {"destino": "cubierta", "pendiente": 75}, "multiplícala por 1.25"),
        ("ntc2004", {"destino": "cubierta", "pendiente": 2}, "no pide granizo"),
        ("e020", {"destino": "cubierta_liviana"}, "Quedan fuera la nieve"),
        ("e020", {"destino": "garajes"}, "impacto de maquinaria y vehículos"),
    ],
)
def test_a_result_says_what_it_leaves_out(norma, level, words):
    assert words in notices(edificio.columna([{"area": 20, "muerta": 100} | level], norma=norma))
    assert words in notices(takedown([8], [10], norma=norma, usos=[{"nombre": "Piso"} | level]))


def test_a_support_that_a_concentrated_load_would_govern_is_named():
    """Under 4 m² of offices weigh less than note 2's 1000 kg."""
    assert "ese destino en A1, A2." in warnings(takedown([3, 6], [4]))
    for area, is_named in ((3.9, True), (4, False)):
        result = edificio.columna(
            [{"nombre": "PB", "area": area, "muerta": 0, "destino": "oficinas"}]
        )
        assert ("bajo «PB»" in warnings(result)) == is_named


def test_a_level_with_no_use_says_that_it_has_no_hail_and_counts_whole_under_it():
    assert "granizo" in warnings(edificio.columna([{"area": 60, "muerta": 20, "viva": 40}]))
    roof = {"area": 60, "muerta": 20, "destino": "cubierta", "pendiente": 30}
    for given, Wa in (({}, 200), ({"instantanea": 90}, 90)):
        result = edificio.columna([roof, {"area": 1, "muerta": 0, "viva": 200} | given])
        assert result.Pu == approx(1.1 * (60 * (20 + hail(30)) + Wa))


def test_a_column_says_how_many_rows_it_read_and_which_is_which():
    text = str(edificio.columna([{"area": 9, "muerta": 1, "viva": 250}] * 2))
    assert "uno por fila: n = 2" in text and "Nivel 2 (fila 1)" in text


def random_use(rng, norma):
    if norma == "e020":
        floors = ["viviendas", "oficinas", "garajes", "tiendas", "cubierta_liviana"]
    else:
        floors = ["habitacion", "oficinas", "garajes", "aulas", "comunicacion_en_vivienda"]
    use = {"destino": rng.choice([*floors, "cubierta", "cubierta", "cubierta"])}
    if use["destino"] == "cubierta":
        use["pendiente"] = rng.choice([2, 8, 15, 30, 100])
    if rng.random() < 0.2:
        use["viva"] = 600
        use |= {"instantanea": 400} if norma != "e020" and rng.random() < 0.5 else {}
    return use


def test_every_column_of_a_building_agrees_with_that_column_alone():
    rng, governing = random.Random(11), set()
    for _ in range(60):
        options = {"norma": rng.choice(["ntc2023", "ntc2004", "e020"]), "grupo": rng.choice("AB")}
        options |= {"reducir": rng.random() < 0.7}
        options |= {"area_de_reduccion": rng.choice(["nivel", "acumulada"])}
        x, y = ([round(rng.uniform(2, 11), 1) for _ in range(2)] for _ in "xy")
        levels = {
            f"N{n}": (
                random_use(rng, options["norma"]),
                rng.choice([15, 40, 400]),
                rng.randint(1, 2),
            )
            for n in range(rng.randint(1, 3))
        }
        result = takedown(
            x,
            y,
            niveles=[{"nombre": n, "altura": 3, "repetir": r} for n, (_, _, r) in levels.items()],
            capas=[{"sistema": n, "peso": dead} for n, (_, dead, _) in levels.items()],
            usos=[{"nombre": n} | use for n, (use, _, _) in levels.items()],
            tableros=[
                {
                    "niveles": n,
                    "sistema": n,
                    "uso": n,
                    "losa": rng.choice(["x", "y", "dos_direcciones"]),
                }
                for n in levels
            ],
            columnas=[{"peso": 10}],
            **options,
        )
        widths = [np.convolve(spans, [0.5, 0.5]) for spans in (x, y)]
        for i, j in ((0, 0), (1, 1), (2, 1)):
            floor = {"area": widths[0][i] * widths[1][j], "puntual": 30}
            rows = [floor | use | {"muerta": w} for use, w, r in levels.values() for _ in range(r)]
            alone, name = edificio.columna(rows, **options), f"{'ABC'[i]}{j + 1}"
            support = result.cimentacion[name]
            for load in ("D", "L", "P", "Pu"):
                assert getattr(support, load) == approx(getattr(alone, load))
            assert result.pasos(name)[-1].value == approx(alone.Pu)
            for heading in ("Factorizada, kg", "Rige"):
                by_level = [
                    by_name(t, heading) for t in (tablas.por_nivel(result, name), *alone.tablas)
                ]
                assert [*by_level[0].values()] == approx([*by_level[1].values()])
            governing.add(support.combinacion)
    assert governing == {"Viva", "Garaje", "Granizo"}
