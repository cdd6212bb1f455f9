"""Expected values are worked by hand from the text's formulas, or by separate mechanics."""

import numpy as np
import pytest
from pytest import approx

from calc import campeche
from calc.core import InputError

WALL = {"t": 15, "H": 300, "L": 100, "fm": 20, "posicion": "extremo", "refuerzo": "confinado"}
REINFORCED = {"t": 20, "H": 300, "L": 100, "fm": 40, "varilla": 0.5, "separacion": 50, "fy": 4000}


def vertical(**changes):
    return campeche.muro_carga_vertical(**WALL | changes)


def bent(**changes):
    return campeche.muro_flexocompresion(**REINFORCED | changes)


@pytest.mark.parametrize(
    ("changes", "FE"),
    [
        ({}, 0.6),
        ({"b": 15}, 0.6),
        ({"posicion": "interior"}, 0.7),
        ({"posicion": "interior", "claros_desiguales": True}, 0.6),
        ({"posicion": "interior", "domina_la_viva": True}, 0.6),
        ({"H": 360}, 7 / 12 * (1 - 0.8**2)),
        ({"H": 360, "posicion": "interior"}, 11 / 12 * (1 - 0.64**2)),
        ({"H": 180, "restringido": False}, 7 / 12 * (1 - 0.8**2)),
        ({"H": 225, "b": 7.5}, 1 / 4 * (1 - 0.5**2)),
        ({"H": 225, "excentricidad": 1.25}, 5 / 12 * (1 - 0.5**2)),
        ({"H": 90, "posicion": "interior", "excentricidad": 0.1}, 0.7),
        ({"H": 360, "separacion": 720}, 0.21 + 0.79 * 0.5),
        ({"separacion": 1500}, 0.6),  # stiffeners never make a wall worse
        ({"H": 90, "posicion": "interior", "separacion": 100}, 0.9),
    ],
)
def test_the_reduction_factor(changes, FE):
    assert vertical(**changes).FE == approx(FE)


@pytest.mark.parametrize(
    ("refuerzo", "FR"), [("confinado", 0.6), ("interior", 0.6), ("no reforzado", 0.3)]
)
def test_vertical_resistance_and_its_check(refuerzo, FR):
    PR = FR * 0.6 * 20 * 1500
    assert vertical(refuerzo=refuerzo).PR == approx(PR)
    assert vertical(refuerzo=refuerzo, Pu=PR).cumple
    assert not vertical(refuerzo=refuerzo, Pu=PR + 1).cumple


def test_the_table_of_B_and_beyond_it():
    table = {1.5: 0.7, 1.75: 0.6, 2: 0.5, 2.5: 0.4, 3: 0.33, 4: 0.25, 5: 0.2}
    for ratio, B in (table | {1: 0.7, 2.25: 0.45, 5.01: 0}).items():
        result = vertical(separacion=300 * ratio)
        assert result.B == approx(B)
        doubts = [n for n in result.avisos if n.clase == "probable" and "interpola" in n.texto]
        assert bool(doubts) == (ratio not in table)


def test_the_rebuilt_factor_has_no_dimension():
    assert vertical(t=30, H=720, b=20).FE == approx(vertical(t=15, H=360, b=10).FE)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"H": 450}, "30 espesores"),
        ({"b": 16}, "espesor"),
        ({"b": 1}, "fuera del muro"),
        ({"H": 600, "excentricidad": 9}, "fuera del muro"),  # both brackets negative
        ({"t": 0.15}, "al menos"),  # metres
    ],
)
def test_a_wall_outside_the_equation_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        vertical(**changes)


def test_a_load_at_the_kern_gives_a_triangle_of_stress():
    result = bent(Pu=3000, Mu=10_000)
    assert (result.c, result.PR) == approx((20, 0.6 * 0.75 * 40 * 2000 / 2))


def test_a_centred_load_keeps_the_accidental_eccentricity():
    # P/A (1 + 6e/t) = fm, with e = t/24.
    assert bent(Pu=3000, Mu=0).PR == approx(0.6 * 0.75 * 40 * 2000 / 1.25)


def test_pure_bending_tends_to_the_couple_of_a_cracked_beam():
    # T = 4000 kg, so c = 2T/(fm L) = 2 cm.
    assert bent(Pu=1, Mu=1e9).MR == approx(0.6 * 0.75 * 4000 * (10 - 2 / 3), rel=1e-6)


@pytest.mark.parametrize("d", [6, 10, 16])
@pytest.mark.parametrize("e", [1, 3, 5, 8, 12, 40])
def test_the_section_balances_when_summed_by_fibres(e, d):
    result = bent(Pu=1000, Mu=1000 * e, d=d)
    depth = (np.arange(20_000) + 0.5) / 1000
    force = 40 * np.clip(1 - depth / result.c, 0, None) * 100 / 1000
    tension = np.clip(2.04e6 * 0.003 * (d / result.c - 1), 0, 4000)
    P, M = force.sum() - tension, force @ (10 - depth) + tension * (d - 10)
    assert (result.PR, result.MR, e) == approx((0.45 * P, 0.45 * M, M / P), rel=1e-4)


@pytest.mark.parametrize("changes", [{"separacion": 121}, {"d": 20}, {"restringido": False}])
def test_bending_outside_its_scope_is_refused(changes):
    with pytest.raises(InputError, match=r"espesor"):
        bent(Pu=1000, Mu=1000, **changes)


@pytest.mark.parametrize(
    ("extra", "VR"),
    [({}, 5880), ({"P": 10_000}, 7980), ({"P": 1e5}, 17_640), ({"tipo": "diafragma"}, 9996)],
)
def test_shear(extra, VR):
    result = campeche.muro_cortante(14, 400, 3, 0.7, **extra)
    assert result.VR == approx(VR)
    assert any(n.clase == "faltante" and "FR" in n.texto for n in result.avisos)


@pytest.mark.parametrize(
    ("pieza", "values"),
    [
        ("tabique_de_barro", [3.5, 3, 3]),
        ("tabique_de_concreto", [3, 2, 2]),
        ("tabique_hueco", [3, 2, 2]),
        ("bloque_de_concreto", [3.5, 2.5, 2.5]),
    ],
)
def test_v_from_the_table(pieza, values):
    assert [campeche.mamposteria_v_de_tabla(pieza, m, 40).v for m in ("I", "II", "III")] == values
    assert campeche.mamposteria_v_de_tabla(pieza, "I", 9).v == approx(2.4)


def specimens(stresses, lots="ABC"):
    return [
        {"lote": lots[n % len(lots)], "carga": 500 * v, "diagonal": 50, "t": 10}
        for n, v in enumerate(stresses)
    ]


def test_v_from_tests():
    assert campeche.mamposteria_v_de_muretes(specimens([6] * 9)).v == approx(4)
    scattered = specimens([3] * 4 + [5] + [7] * 4)  # mean 5, deviation 2
    assert campeche.mamposteria_v_de_muretes(scattered).v == approx(2.5)
    with pytest.raises(InputError, match="9"):
        campeche.mamposteria_v_de_muretes(specimens([6] * 8))
    with pytest.raises(InputError, match="tres lotes"):
        campeche.mamposteria_v_de_muretes(specimens([6] * 9, "AaB"))
    with pytest.raises(InputError, match="resumen"):
        campeche.mamposteria_v_de_muretes(specimens([6] * 9, ["A", "B", "Promedio"]))


@pytest.mark.parametrize(
    ("area", "outer", "inner", "tipo"),
    [
        (75, 2, None, "maciza"),
        (75, 2, 1.9, "hueca"),
        (74, 3, None, "hueca"),
        (45, 1.5, 1, "hueca"),
        (44, 3, None, "no admitida"),
        (80, 1.4, None, "no admitida"),
    ],
)
def test_solid_and_hollow_units(area, outer, inner, tipo):
    assert campeche.mamposteria_tipo_de_pieza(area, outer, pared_interior=inner).tipo == tipo


@pytest.mark.parametrize(
    ("changes", "passes"),
    [
        ({}, True),
        ({"carga_en_muros": 74}, False),
        ({"largo": 16.1}, False),
        ({"largo": 32, "tramos": 2}, True),
        ({"tramos": 5}, False),
        ({"altura": 12.1}, False),
        ({"ancho": 10, "altura": 13}, True),
        ({"ancho": 10, "altura": 13.1}, False),
        ({"distribucion": "otra"}, False),
        ({"distribucion": "perimetrales_largo", "longitud_ligada": 7.9}, False),
        ({"distribucion": "perimetrales_ancho", "longitud_ligada": 4}, True),
    ],
)
def test_each_condition_of_the_simplified_method(changes, passes):
    limit = {
        "largo": 16,
        "ancho": 8,
        "altura": 12,
        "carga_en_muros": 75,
        "distribucion": "simetrica",
    }
    assert campeche.mamposteria_metodo_simplificado(**limit | changes).cumple is passes


def test_a_storey_sums_each_direction_and_discounts_short_walls():
    walls = [
        {"nombre": name, "direccion": axis, "L": L, "t": 10, "v": 2, "P": P}
        for name, axis, L, P in [("A", "x", 200, 0), ("B", "x", 100, 0), ("C", "y", 400, 1e6)]
    ]
    result = campeche.mamposteria_cortante_de_entrepiso(walls, 266, 0.5, Vux=900, Vuy=3000)
    assert (result.VRx, result.VRy) == approx((1000 + 500 / 4, 6000))
    assert result.cumple and result.relacion == approx(0.8)
    assert any(n.texto.endswith("muros: B.") for n in result.avisos)
    assert not campeche.mamposteria_cortante_de_entrepiso(walls, 266, 0.5, Vuy=6001).cumple
    with pytest.raises(InputError, match="ninguno en Y"):
        campeche.mamposteria_cortante_de_entrepiso(walls[:2], 266, 0.5, Vuy=1)


@pytest.mark.parametrize(("shear", "passes"), [(4000, True), (4200, False)])
def test_a_strong_wall_does_not_hide_one_that_fails_under_its_share(shear, passes):
    # Equal areas take half each. Ec. 1.3 gives 0.5 × (4000 + 0.3 P): 5000 kg for A, 2000 for B.
    walls = [
        {"nombre": name, "direccion": "X", "L": 400, "t": 10, "v": 2, "P": P}
        for name, P in [("A", 20_000), ("B", 0)]
    ]
    result = campeche.mamposteria_cortante_de_entrepiso(walls, 250, 0.5, Vux=shear)
    assert (result.relacion, result.relacion_de_muro) == approx((shear / 7000, shear / 4000))
    assert (result.cumple, result.rige.endswith("muros: B.")) == (passes, not passes)
    assert [row[-1] for row in result.to_dict()["tablas"][0]["filas"]] == [True, passes]


def test_short_walls_that_each_resist_may_fail_as_a_storey():
    # Each resists 0.5 × 0.5 × 2 × 1000 = 500 kg, and adds a quarter of that to the sum.
    walls = [{"nombre": n, "direccion": n, "L": 100, "t": 10, "v": 2, "P": 0} for n in "XY"]
    result = campeche.mamposteria_cortante_de_entrepiso(walls, 266, 0.5, Vux=150, Vuy=250)
    assert (result.relacion, result.relacion_de_muro) == approx((2, 0.5))
    assert not result.cumple and "en X excede" in result.rige and "en Y excede" in result.rige
