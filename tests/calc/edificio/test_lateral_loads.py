"""Earthquake and wind on a project, against figures worked by hand."""

import json
import random
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

import pytest
from pytest import approx
from scipy.integrate import quad

from calc import e020, e030, edificio, reports
from calc.core import InputError
from calc.edificio.anexos import resultados
from calc.files.saved import File
from calc.reports.takedown import project_report, takedown_tables
from tests.calc.edificio.buildings import SLAB, project, takedown, warnings
from tests.calc.reports.reading import missing

FROZEN = Path(__file__).with_name("formato_2.toml")
TEXT = FROZEN.read_text("utf-8")
E030 = {"norma": "e030", "zona": 4, "vs30": 600, "categoria": "C"}
E030 |= {"sistema_x": "dual", "sistema_y": "dual"}
OWN = {"norma": "coeficiente", "coeficiente_x": 0.1, "coeficiente_y": 0.2}
NTC = {"norma": "ntc_sismo", "c": 0.6, "k": 0.25, "Q_x": 2, "Q_y": 3, "R0_x": 1.75, "R0_y": 2}
THREE = [{"nombre": name, "altura": 3} for name in ("Techo", "Medio", "Bajo")]


def read(text):
    return edificio.leer_proyecto(File("obra.toml", text.encode()))


def peruvian(spans_x=(5,), spans_y=(4,), **changes):
    return takedown(spans_x, spans_y, **{"norma": "e020", "sismo": E030} | changes)


def test_the_frozen_sample_gives_its_hand_figures():
    result = edificio.bajada(read(TEXT))
    roof = 50 * (400 + 0.25 * 100) + 6 * 200 * 1.5
    rooms, stores = 30 * (400 + 0.5 * 250), 20 * (400 + 0.8 * 500)
    balcony, railing, columns = 6 * (400 + 0.6 * 400), 600, 6 * 200 * 3
    floor = rooms + stores + balcony + railing + columns
    assert [level.peso for level in result.masas] == approx([roof, floor, floor])
    assert result.peso_sismico == approx(roof + 2 * floor) == 102_630
    x = (3 * (rooms + balcony + railing) + 8 * stores + 16 / 3 * columns) / floor
    y = (2.5 * (rooms + stores + columns) - 0.5 * balcony - railing) / floor
    assert result.masas[1][3:] == approx((x, y, 10, 6))

    # At 450 m/s, half way through S2: S = 1.05 and TP = 0.5 s.
    assert result.sismo.x.V == approx(0.45 * 1.5 * 2.5 * 1.05 / 7 * 102_630)
    V = 0.45 * 1.5 * (2.5 * 0.5 / 0.7) * 1.05 / 6 * 102_630
    parts = [roof * 9**1.1, floor * 6**1.1, floor * 3**1.1]
    forces = [V * part / sum(parts) for part in parts]
    levels = result.sismo.y.niveles
    assert [level.fuerza for level in levels] == approx(forces)
    assert levels[-1].volteo == approx(9 * forces[0] + 6 * forces[1] + 3 * forces[2])
    assert [level.torsor for level in levels] == approx([0.5 * force for force in forces])
    assert [level.excentricidad for level in result.sismo.x.niveles] == approx([0.25, 0.3, 0.3])

    pressure = 0.005 * (0.8 + 0.6) * 100**2 * 1.2
    assert result.viento.y.V == approx(pressure * 10 * 7.5)
    assert result.viento.x.V == approx(pressure * (5 * 3 + 6 * 4.5))
    assert resultados(result.proyecto)[0][1].s == approx(0.02 * 0.45 * 1.05 * 9)


def test_the_frozen_sample_is_written_as_it_was_read():
    text = edificio.texto_de_proyecto(read(TEXT))
    assert read(text) == read(TEXT) and "formato = 2" in text


def test_a_project_with_no_section_stays_in_format_1():
    assert "formato = 1" in edificio.texto_de_proyecto(edificio.ejemplo("departamentos"))


def test_the_sections_change_no_gravity_load():
    whole = read(TEXT)
    bare = edificio.bajada(replace(whole, sismo={}, viento={}, nivel_base=""))
    assert bare.cimentacion == edificio.bajada(whole).cimentacion
    assert bare.sismo is bare.viento is bare.peso_sismico is None


@pytest.mark.parametrize(
    ("category", "use", "share", "live"),
    [
        ("A2", "aulas", 0.5, 250),
        ("B", "tiendas", 0.5, 500),
        ("C", "viviendas", 0.25, 200),
        ("C", "almacenaje", 0.8, 500),
        ("B", "biblioteca_almacenaje", 0.8, 750),
        ("B", "cubierta_curva", 0.25, 50),
    ],
)
def test_each_use_takes_the_share_of_article_31(category, use, share, live):
    result = peruvian(
        usos=[{"nombre": "Piso", "destino": use}], sismo=E030 | {"categoria": category}
    )
    assert result.peso_sismico == approx(20 * (100 + share * live))


@pytest.mark.parametrize(("share", "is_warned"), [(0.1, True), (0.25, False), (1, False)])
def test_a_share_of_the_project_holds_and_warns_if_it_is_less(share, is_warned):
    result = peruvian(usos=[{"nombre": "Piso", "destino": "oficinas", "fraccion_sismica": share}])
    assert result.sismo.x.P == approx(20 * (100 + share * 250))
    assert ("la norma pide 0.25" in warnings(result)) is is_warned


def test_mexico_city_takes_the_instantaneous_load_and_the_group():
    result = takedown([5], [4], sismo=NTC, niveles=THREE)
    weight = 3 * 20 * (100 + 180)
    assert result.sismo.x.V == approx(0.6 / (3 * 1.75) * weight)  # Q′ = 1 + (Q − 1) / √k
    assert result.sismo.y.V == approx(0.6 / (5 * 2) * weight)
    assert [level.excentricidad for level in result.sismo.x.niveles] == approx([0.4, 0.3, 0.2])
    assert "No es la norma completa" in warnings(result)
    essential = takedown([5], [4], sismo=NTC, niveles=THREE, grupo="A")
    assert essential.sismo.y.V == approx(0.6 / (0.75 * 2) * weight)  # Q = 1 and R′ = 0.75 R


def test_an_own_coefficient_is_labelled_as_the_users():
    own = OWN | {"k_y": 2, "excentricidad": 10, "origen": "Reglamento local"}
    result = takedown([5], [4], norma="ntc2004", sismo=own, niveles=THREE)
    V = 0.1 * 3 * 20 * (100 + 180)
    assert [level.fuerza for level in result.sismo.x.niveles] == approx([V / 2, V / 3, V / 6])
    assert result.sismo.y.niveles[0].torsor == approx(2 * V * 9 / 14 * 0.5)
    assert "son del proyectista (Reglamento local)" in warnings(result)


@pytest.mark.parametrize(
    ("base", "above"), [("", 4), ("sotano", 2), ("Sótano (2)", 2), ("Sótano (1)", 3)]
)
def test_levels_from_the_base_down_stay_out(base, above):
    levels = [*THREE[:2], {"nombre": "Sótano", "altura": 3, "repetir": 2}]
    result = peruvian(niveles=levels, nivel_base=base)
    assert result.sismo.x.P == approx(above * 20 * 162.5) == approx(result.peso_sismico)
    assert result.sismo.x.T == approx(3 * above / 60)
    assert ("indica el nivel de la base" in warnings(result)) is (above > 2)


@pytest.mark.parametrize("name", ["Bajo", "Semisótano"])
def test_a_base_that_is_no_basement_is_a_warning(name):
    result = peruvian(niveles=[*THREE[:2], {"nombre": name, "altura": 3}], nivel_base=name)
    assert f"sin fuerzas laterales: «{name}»" in warnings(result)


@pytest.mark.parametrize("seed", range(8))
def test_the_centre_of_mass_is_that_of_the_reactions(seed):
    """With no cantilever, simply supported one-way slabs and beams keep their loads' moments."""
    rng = random.Random(seed)
    spans = [[rng.uniform(3, 7) for _ in range(3)] for _ in "xy"]
    tank = {"x": rng.uniform(0, 8), "y": rng.uniform(0, 8), "muerta": 4000}
    result = peruvian(
        *spans,
        usos=[{"nombre": "Piso", "destino": "oficinas", "fraccion_sismica": 1}],
        tableros=[SLAB | {"losa": "x"}, SLAB | {"losa": "y", "zona": "A1:B3", "tabiques": 300}],
        vigas=[{"peso": 100}, {"zona": "D", "peso": 900}],
        tabiques=[{"zona": "2", "sistema": "Losa", "altura": 2}],
        puntuales=[tank],
    )
    feet = [
        (support.P, sum(spans[0][: "ABCD".index(name[0])]), sum(spans[1][: int(name[1]) - 1]))
        for name, support in result.cimentacion.items()
    ]
    total = sum(load for load, *_ in feet)
    centre = [sum(foot[0] * foot[axis] for foot in feet) / total for axis in (1, 2)]
    assert result.masas[0][2:5] == approx((total, *centre))


def test_a_level_takes_half_of_the_walls_above_and_below_where_they_stand():
    wall = {"niveles": "Techo", "zona": "A", "sistema": "Losa"}
    result = peruvian(niveles=THREE, muros=[wall])
    slab, half = 20 * 162.5, 4 * 3 * 100 / 2
    shifted = 2.5 * slab / (slab + half)
    assert [level.x for level in result.masas] == approx([shifted, shifted, 2.5])


def test_a_setback_has_its_own_width():
    opening = {"niveles": "Techo", "zona": "B1:C2", "losa": "hueco"}
    frame = [{"niveles": "Medio, Bajo", "peso": 0}, {"zona": "A1:B2", "peso": 0}]
    result = peruvian([5, 5], niveles=THREE, tableros=[SLAB, opening], vigas=frame, columnas=frame)
    assert [level.excentricidad for level in result.sismo.y.niveles] == approx([0.25, 0.5, 0.5])


@pytest.mark.parametrize(
    ("spans", "opening", "Ip", "is_warned"),
    [
        ([4, 4, 2.1], "C3:D4", 1, True),
        ([2.1, 4, 4], "A1:B2", 1, True),
        ([4, 4, 2], "C3:D4", 1, False),  # 20 % exactly
        ([4, 4, 4], "B2:C3", 1, False),  # a courtyard
        ([4, 4, 4], "C1:D2", 0.9, False),
    ],
)
def test_a_reentrant_corner_that_ip_ignores_is_warned_of(spans, opening, Ip, is_warned):
    slabs = [SLAB, {"zona": opening, "losa": "hueco"}]
    result = peruvian(spans, spans, tableros=slabs, sismo=E030 | {"Ip": Ip})
    assert ("esquinas entrantes" in warnings(result)) is is_warned


@pytest.mark.parametrize(
    ("level", "Ia", "is_warned"), [("Medio", 1, True), ("Medio", 0.9, False), ("Techo", 1, False)]
)
def test_a_heavy_floor_that_ia_ignores_is_warned_of(level, Ia, is_warned):
    slabs = [SLAB, SLAB | {"niveles": level, "tabiques": 82}]  # 244.5 against 162.5 kg/m²
    result = peruvian(niveles=THREE, tableros=slabs, sismo=E030 | {"Ia": Ia})
    assert ("irregularidad de masa" in warnings(result)) is is_warned


@pytest.mark.parametrize(("wing", "Ia", "is_warned"), [(3.1, 1, 1), (3, 1, 0), (3.1, 0.9, 0)])
def test_a_setback_that_ia_ignores_is_warned_of(wing, Ia, is_warned):
    opening = {"niveles": "Techo, Medio", "zona": "B1:C2", "losa": "hueco"}
    frame = [{"niveles": "Bajo", "peso": 0}, {"zona": "A1:B2", "peso": 0}]
    shape = {"niveles": THREE, "tableros": [SLAB, opening], "vigas": frame, "columnas": frame}
    result = peruvian([10, wing], **shape, sismo=E030 | {"Ia": Ia})
    assert ("«Bajo» mide más de 1.3 veces la de «Medio»" in warnings(result)) == is_warned


@pytest.mark.parametrize(
    ("use", "span", "category", "suggested"),
    [
        ("aulas", 1.6, "C", "A2"),
        ("aulas", 1.5, "C", None),  # 15 % exactly
        ("hospital_cuartos", 5, "B", "A2"),
        ("hospital_cuartos", 5, "A1", None),
        ("salas_de_lectura", 5, "C", "B"),
        ("salas_de_lectura", 5, "B", None),
    ],
)
def test_uses_of_a_higher_category_are_warned_of(use, span, category, suggested):
    uses = [{"nombre": "Piso", "destino": "oficinas"}, {"nombre": "Otro", "destino": use}]
    slabs = [SLAB, SLAB | {"zona": "A1:B2", "uso": "Otro"}]
    given = E030 | {"categoria": category}
    said = warnings(peruvian([span, 10 - span], usos=uses, tableros=slabs, sismo=given))
    assert (f"ser de categoría {suggested}" in said) if suggested else ("suelen ser" not in said)


@pytest.mark.parametrize(("use", "is_warned"), [("cubierta_curva", 1), ("cubierta_liviana", 0)])
def test_a_light_roof_must_be_in_the_building(use, is_warned):
    given = E030 | {"categoria": "A2", "cobertura_liviana": True}
    result = peruvian(usos=[{"nombre": "Piso", "destino": use}], sismo=given)
    assert ("Marcaste cobertura liviana" in warnings(result)) == is_warned


@pytest.mark.parametrize(
    ("bays", "k1", "is_warned"),
    [(2, (1, 1), True), (2, (0.8, 0.8), False), (3, (1, 1.25), False), (3, (0.8, 1), True)],
)
def test_few_bays_in_either_direction_ask_for_a_lower_k1(bays, k1, is_warned):
    result = takedown([5] * 4, [5] * bays, sismo=NTC | {"k1_x": k1[0], "k1_y": k1[1]})
    assert ("k1 es entonces 0.8 en las dos" in warnings(result)) is is_warned


@pytest.mark.parametrize(("storeys", "is_warned"), [(6, False), (7, True)])
def test_tall_masonry_is_told_of_its_lower_q(storeys, is_warned):
    levels = [{"nombre": "Tipo", "altura": 2.5, "repetir": storeys}]
    result = takedown([5], [5], niveles=levels, sismo=NTC | {"R0_x": 2})
    assert ("pierde 0.5 de Q" in warnings(result)) is is_warned


def test_a_period_far_from_the_building_is_warned_of():
    assert "veces hn/CT" not in warnings(peruvian(niveles=THREE, sismo=E030 | {"T_y": 0.3}))
    assert "3 veces hn/CT" in warnings(peruvian(niveles=THREE, sismo=E030 | {"T_y": 0.45}))
    short = NTC | {"T_x": 0.01, "a0": 0.16, "Ta": 0.6, "Tb": 1.8}
    assert "no es creíble" in warnings(takedown([5], [4], niveles=THREE, sismo=short))


def test_a_notice_of_one_direction_says_which():
    result = peruvian(sismo=E030 | {"categoria": "B", "zona": 3, "sistema_y": "omf"})
    assert "En la dirección y. La norma no admite este caso" in warnings(result)


def test_wind_is_the_integral_of_its_pressure():
    def push(low, high):
        return quad(lambda z: 0.007 * (90 * max(1, z / 10) ** 0.22) ** 2, low, high, points=[10])[0]

    levels = [{"altura": 4, "ancho": 8}, {"altura": 6, "ancho": 20}, {"altura": 8, "ancho": 20}]
    result = e020.viento_por_niveles(levels, 90, pretil=1)
    forces = [8 * push(16, 19), 8 * push(14, 16) + 20 * push(11, 14), 20 * push(4, 11)]
    assert [level.fuerza for level in result.niveles] == approx(forces)
    assert result.H == approx(sum(forces) + 20 * push(0, 4))


def test_a_level_weighs_its_dead_load_and_a_share_of_the_live():
    weights = [e030.peso_sismico(1000, 400, "B", lugar=p).P for p in ("piso", "techo", "tanque")]
    assert weights == [1200, 1100, 1400]


def test_a_listed_calculation_takes_the_seismic_edition_of_the_project():
    listed = edificio.Calculo(calculo="e030.junta", datos={"altura": 20, "zona": 4, "vs30": 450})
    old = project([4], [4], norma="e020", sismo=E030 | {"edicion": 2018}, calculos=[listed])
    assert resultados(edificio.bajada(old).proyecto)[0][1].s == approx(0.006 * 20)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('norma = "e030"', "", r"sismo\.norma.*«e030», «coeficiente»"),
        ('norma = "e030"', 'norma = "ntc_sismo"', "no va con las cargas de la E.020"),
        ('"Miraflores, Lima"', '"Miraflores"', r"sismo\.distrito.*Arequipa"),
        ('distrito = "Miraflores, Lima"', "", r"sismo\.distrito.*elige la zona"),
        ("vs30 = 450\n", "vs30 = 450\nzona = 2\n", r"sismo\.zona.*está en la zona 4"),
        ("vs30 = 450\n", "vs3 = 450\n", r"\[sismo\].*¿Quisiste decir «vs30»"),
        ("vs30 = 450\n", "", r"sismo\.vs30.*falta"),
        ("vs30 = 450\n", "vs30 = 150\n", "estudio de sitio"),
        ('categoria = "A2"', "", r"sismo\.categoria.*falta"),
        ('categoria = "A2"', 'categoria = "D"\nU_propio = 1', "fila 2, fraccion_sismica"),
        ('sistema_y = "muros_estructurales"', "", r"sismo\.sistema_y.*falta"),
        ('"dual"', '"madera"', r"sismo\.T_x.*no da CT"),
        ("T_y = 0.7", "T_y = 0", r"sismo\.T_y.*fuera de rango"),
        ("V = 100", "", r"viento\.V.*falta"),
        ("V = 100", "V = 100\nreducir = true", r"antes de \[viento\]"),
        ("[sismo]", "[[sismo]]", "no es una sección"),
        ('nivel_base = "Sótano"', 'nivel_base = "Sotana"', "¿Quisiste decir «Sótano»"),
        ('nivel_base = "Sótano"', 'nivel_base = "Azotea"', "ningún nivel sobre la base"),
        ("altura = 3 }", "altura = 0.05 }", "«Azotea», altura"),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_is_named(old, new, words):
    assert old in TEXT
    with pytest.raises(InputError, match=words):
        edificio.bajada(read(TEXT.replace(old, new, 1)))


def test_a_norm_with_no_wind_refuses_it():
    with pytest.raises(InputError, match="norma de viento"):
        takedown([4], [4], viento={"V": 100})


def test_every_output_holds_the_forces_and_says_what_they_leave_out():
    result = edificio.bajada(read(TEXT))
    expected = [
        "25\u202f978",
        "6300",
        "7560",
        "los efectos del sismo y del viento",
    ]  # as worked above
    for document in (project_report, takedown_tables):
        content = reports.render(document(result, "html"), "html")
        assert missing(expected, content, "html") == []
    assert all(text in str(result) for text in expected)
    assert json.loads(result.to_json())["viento"]["y"]["resultados"]["V"] == approx(6300)


def test_a_forbidden_case_is_told_beside_the_first_figures():
    blocks = project_report(peruvian(sismo=E030 | {"Ia": 0.5})).blocks
    opening = takewhile(lambda block: block != reports.Heading("Equilibrio"), blocks)
    assert "no se permiten irregularidades extremas" in " ".join(map(str, opening))
