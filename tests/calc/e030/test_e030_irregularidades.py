"""Tables 11 to 13 and art. 25.2, on and just past each threshold of the text."""

import random

import pytest

from calc import e030
from calc.core import InputError
from calc.e030.revisiones.masa import saltos_de_masa


def said(result):
    return " ".join(map(str, result.avisos))


def altura(column, values, tipos=None, **inputs):
    tipos = tipos or ["piso"] * len(values)
    niveles = [{"altura": 3, column: v, "tipo": t} for v, t in zip(values, tipos, strict=True)]
    return e030.irregularidad_en_altura(niveles, **inputs)


@pytest.mark.parametrize("edicion", [2026, 2018])
@pytest.mark.parametrize("d", "xy")
@pytest.mark.parametrize(
    ("column", "values", "Ia"),
    [
        ("rigidez", [100, 70], 1),
        ("rigidez", [100, 69.9], 0.75),
        ("rigidez", [100, 60], 0.75),
        ("rigidez", [100, 59.9], 0.5),
        ("rigidez", [110, 100, 90, 80], 1),
        ("rigidez", [110, 100, 90, 79.9], 0.75),
        ("rigidez", [110, 100, 90, 70], 0.75),
        ("rigidez", [110, 100, 90, 69.9], 0.5),
        ("rigidez", [10, 110, 100, 90, 79.9], 0.75),  # the fourth above is not in the mean
        ("rigidez", [100, 50, 200, 200], 0.5),
        ("rigidez", [10, 100, 1000], 1),
        ("resistencia", [100, 80], 1),
        ("resistencia", [100, 79.9], 0.75),
        ("resistencia", [100, 65], 0.75),
        ("resistencia", [100, 64.9], 0.5),
        ("dimension", [10, 10, 13], 1),
        ("dimension", [10, 10, 13.1], 0.9),
        ("dimension", [13.1, 13.1, 10], 0.9),
    ],
)
def test_a_storey_against_its_neighbours(column, values, Ia, d, edicion):
    assert altura(f"{column}_{d}", values, edicion=edicion).Ia == Ia


def test_with_fewer_than_three_above_the_other_reading_is_told():
    result = altura("rigidez_x", [100, 100, 75])
    assert result.Ia == 1 and "sería piso blando, de factor 0.75" in said(result)
    assert "menos de tres" not in said(altura("rigidez_x", [100, 100, 80]))


@pytest.mark.parametrize(
    ("pesos", "tipos", "Ia"),
    [
        ([50, 200, 300], None, 1),
        ([50, 200, 301], None, 0.9),
        ([50, 301, 200], None, 0.9),
        ([900, 200, 200], None, 1),
        ([50, 200, 200, 900], ["piso", "piso", "piso", "sotano"], 1),
        ([10, 100, 200, 200], ["caseta", "piso", "piso", "piso"], 1),
        ([10, 100, 200, 200], None, 0.9),
        ([None, 200, 301, None], ["piso", "piso", "piso", "sotano"], 0.9),
    ],
)
def test_mass_leaves_out_roofs_and_basements(pesos, tipos, Ia):
    assert altura("peso", pesos, tipos).Ia == Ia


def test_the_plain_rule_for_mass():
    assert saltos_de_masa([50, 200, 300]) == []
    assert saltos_de_masa([50, 200, 301, 200, 900], sotanos=1) == [(2, 1), (2, 3)]
    assert saltos_de_masa([50, 200], azoteas=0) == [(1, 0)]
    assert saltos_de_masa([]) == saltos_de_masa([1, 0, 0]) == []
    rng = random.Random(1)
    for _ in range(50):
        pesos = [rng.uniform(1e5, 2e5) for _ in range(5)]
        assert bool(saltos_de_masa(pesos)) == (altura("peso", pesos).Ia == 0.9)


def test_a_set_back_top_storey_counts_unless_it_stands_on_the_roof():
    result = altura("dimension_x", [5, 20, 20])
    assert result.Ia == 0.9 and "último piso" in said(result)
    assert altura("dimension_x", [5, 20, 20, 40], ["caseta", "piso", "piso", "sotano"]).Ia == 1


def test_a_basement_is_not_exempt_from_stiffness():
    assert altura("rigidez_x", [100, 50], ["piso", "sotano"]).Ia == 0.5


def desalineados(*rows):
    rows = [{"direccion": "x", "gira": "corrimiento" not in row} | row for row in rows]
    return altura("peso", [None, None], desalineados=rows)


@pytest.mark.parametrize(
    ("rows", "Ia"),
    [
        ([{"cortante": 10}], 1),
        ([{"cortante": 10.1}], 0.8),
        ([{"cortante": 25}], 0.8),
        ([{"cortante": 25.1}], 0.6),
        ([{"cortante": 20, "corrimiento": 0.5, "dimension": 2}], 1),
        ([{"cortante": 20, "corrimiento": 0.51, "dimension": 2}], 0.8),
        ([{"cortante": 13}, {"cortante": 13}], 0.6),
        ([{"cortante": 13}, {"cortante": 13, "direccion": "y"}], 0.8),
        ([{"cortante": 13}, {"cortante": 13, "piso": 2}], 0.8),
    ],
)
def test_discontinuous_members(rows, Ia):
    assert desalineados(*rows).Ia == Ia


def test_many_small_discontinuous_members_are_warned_of():
    result = desalineados(*[{"cortante": 9}] * 3)
    assert result.Ia == 1 and "sería una discontinuidad extrema" in said(result)


def test_the_least_factor_of_both_directions_governs():
    niveles = [
        {"altura": 3, "dimension_x": 10, "resistencia_y": 100},
        {"altura": 3, "dimension_x": 20, "resistencia_y": 70},
    ]
    result = e030.irregularidad_en_altura(niveles)
    assert result.Ia == 0.75 and "piso débil (Nivel 1, en Y)" in result.rige


def test_what_was_not_given_is_named():
    result = altura("rigidez_x", [1, 1, 1])
    for words in (
        "blando en Y",
        "débil en X e Y",
        "masa",
        "geométrica",
        "discontinuidad",
        "Faltan",
    ):
        assert words in said(result)
    assert "en lo que se revisó" in result.rige
    plan = said(e030.irregularidad_en_planta(angulo=0))
    for words in ("torsión en X e Y", "esquinas", "aberturas", "neta", "bruscos", "en altura"):
        assert words in plan


def test_whole_data_leave_nothing_of_the_table_pending():
    row = {f"{c}_{d}": 10 for c in ("rigidez", "resistencia", "dimension") for d in "xy"}
    result = e030.irregularidad_en_altura([row | {"altura": 3, "peso": 1e5}] * 3, alineados=True)
    assert result.Ia == 1 and "Faltan" not in said(result)


def torsion(*rows, d="x", **inputs):
    """With R = 8 and 3 m storeys, half of 0.007 is 0.00175 m at 0.75 R and 0.001544 at 0.85 R."""
    niveles = [{"altura": 3, f"maximo_{d}": m, f"promedio_{d}": m / r} for m, r in rows]
    analisis = {f"material_{d}": "concreto", f"R_{d}": 8}
    return e030.irregularidad_en_planta(niveles=niveles, **analisis | inputs)


@pytest.mark.parametrize("d", "xy")
@pytest.mark.parametrize(
    ("row", "Ip"),
    [
        ((0.003, 1.3), 1),
        ((0.003, 1.301), 0.75),
        ((0.003, 1.5), 0.75),
        ((0.003, 1.501), 0.6),
        ((0.00175, 1.6), 1),
        ((0.00176, 1.6), 0.6),
    ],
)
def test_torsion(row, Ip, d):
    assert torsion(row, d=d).Ip == Ip


def test_any_irregularity_raises_the_drift_that_torsion_is_judged_by():
    row = 0.0016, 1.6
    assert torsion(row).Ip == 1 and "0.85 R" in said(torsion(row))
    assert torsion(row, Ia=0.9).Ip == 0.6
    assert torsion(row, angulo=40, cortante_oblicuo=20).Ip == 0.6
    assert torsion(row, (0.003, 1.4)).Ip == 0.6


def test_a_storey_that_drifts_little_is_let_off_aloud():
    result = torsion((0.0005, 1.6), (0.003, 1.1))
    assert result.Ip == 1
    assert "Nivel 2, en X, no cuenta" in said(result) and "Lectura dudosa" in said(result)


def test_half_the_limit_follows_the_edition():
    row, wall = (0.0022, 1.4), {"material_x": "ductilidad_limitada", "R_x": 4}  # a drift of 0.0022
    assert torsion(row, **wall).Ip == 0.75
    assert torsion(row, **wall, edicion=2018).Ip == 1


def test_flexible_diaphragms_have_no_torsional_irregularity():
    assert torsion((0.003, 2), diafragma_rigido=False, angulo=0).Ip == 1


@pytest.mark.parametrize(
    ("inputs", "Ip"),
    [
        ({"entrante_x": 4, "entrante_y": 9}, 1),
        ({"entrante_x": 19, "entrante_y": 2}, 1),
        ({"entrante_x": 4.1, "entrante_y": 2.1}, 0.9),
        ({"aberturas": 100, "area_bruta": 200}, 1),
        ({"aberturas": 101, "area_bruta": 200}, 0.85),
        ({"seccion_neta_x": 10}, 1),
        ({"seccion_neta_x": 9.9}, 0.85),
        ({"seccion_neta_x": 20, "seccion_neta_y": 4.9}, 0.85),
        ({"seccion_neta_x": 5, "edicion": 2018}, 1),
        ({"seccion_neta_x": 4.9, "edicion": 2018}, 0.85),
        ({"cambios_del_diafragma": "bruscos", "seccion_neta_x": 20}, 0.85),
        ({"cambios_del_diafragma": "ninguno"}, 1),
        ({"angulo": 29.9, "cortante_oblicuo": 50}, 1),
        ({"angulo": 30, "cortante_oblicuo": 9.9}, 1),
        ({"angulo": 30, "cortante_oblicuo": 10}, 0.9),
    ],
)
def test_the_floor_plan(inputs, Ip):
    assert e030.irregularidad_en_planta(dimension_x=20, dimension_y=10, **inputs).Ip == Ip


@pytest.mark.parametrize(
    ("categoria", "zona", "simple", "extrema"),
    [
        ("A2", 2, False, False),
        ("A1", 1, True, False),
        ("B", 2, True, False),
        ("B", 1, True, True),
        ("C", 3, True, False),
        ("C", 2, True, False),
        ("C", 1, True, True),
    ],
)
def test_restrictions(categoria, zona, simple, extrema):
    caso = {"categoria": categoria, "zona": zona}
    assert altura("rigidez_x", [100, 100, 100], **caso).permitido is True
    assert altura("rigidez_x", [100, 100, 65], **caso).permitido is simple
    assert altura("rigidez_x", [100, 100, 50], **caso).permitido is extrema
    assert torsion((0.003, 1.4), **caso).permitido is simple
    assert torsion((0.003, 1.6), **caso).permitido is extrema
    assert torsion((0.003, 1.1), Ia=0.5, **caso).permitido is extrema


def test_a_low_common_building_in_zone_2_may_be_extreme():
    caso = {"categoria": "C", "zona": 2}
    assert altura("rigidez_x", [100, 50, 500], ["piso", "piso", "sotano"], **caso).permitido
    assert torsion((0.003, 1.6), pisos=3, altura=8, **caso).permitido
    assert not torsion((0.003, 1.6), pisos=3, altura=8.1, **caso).permitido


@pytest.mark.parametrize(
    ("args", "ultimo", "permitido"),
    [
        ((25, 25, 4), False, True),
        ((25.1, 0, 2), False, False),
        ((0, 25.1, 3), False, False),
        ((60, 60, 1), False, True),
        ((60, 60, 4), True, True),
    ],
)
def test_transfer(args, ultimo, permitido):
    assert e030.transferencia(*args, ultimo_entrepiso=ultimo).permitido is permitido


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: altura("rigidez_x", [1, None, 1]), "fila 2, rigidez_x: falta"),
        (lambda: altura("peso", [None] * 3), "No hay qué revisar"),
        (lambda: altura("peso", [1, 1], ["sotano", "piso"]), "los sótanos, en las últimas"),
        (lambda: altura("rigidez_x", [1, 1], categoria="C"), "zona"),
        (lambda: desalineados({"cortante": 20, "corrimiento": 1}), "dimension: falta"),
        (e030.irregularidad_en_planta, "No hay qué revisar"),
        (lambda: torsion((0.3, 1.2)), "van en m"),
        (lambda: torsion((0.003, 0.9)), "menor que el promedio"),
        (lambda: torsion((0.003, 1.2), R_x=None), "R_x"),
        (lambda: e030.irregularidad_en_planta(entrante_x=3), "entrante_y"),
        (lambda: e030.irregularidad_en_planta(seccion_neta_x=30, dimension_x=20), "no puede pasar"),
        (lambda: e030.irregularidad_en_planta(angulo=35), "cortante_oblicuo"),
    ],
)
def test_bad_data_are_refused_by_cause(call, words):
    with pytest.raises(InputError, match=words):
        call()
