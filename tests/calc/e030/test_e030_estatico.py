"""The static method, worked by hand from arts. 33 to 37."""

import math

import pytest
from pytest import approx

from calc import e030
from calc.core import InputError
from tests.calc.e030.by_hand import column, factor_C, told, warned
from tests.calc.lateral.reference import random_building, without

CASE = {"zona": 4, "categoria": "C", "sistema": "porticos_de_concreto", "vs30": 600}


def forces(storeys=4, height=3, **changes):
    return e030.fuerzas_estaticas([{"altura": height, "peso": 100_000}] * storeys, **CASE | changes)


def test_three_storeys_by_hand():
    """V = 0.45 × 2.5/8 × 400 t = 56.25 t, shared as 1000 : 1050 : 600."""
    levels = [
        {"altura": 3, "peso": 100_000, "ancho": 8},
        {"altura": 3, "peso": 150_000},
        {"altura": 4, "peso": 150_000},
    ]
    result = e030.fuerzas_estaticas(levels, **CASE, ancho=12)
    assert (result.T, result.C, result.R, result.k) == approx((10 / 35, 2.5, 8, 1))
    assert (result.P, result.V, result.Fn) == approx((400_000, 56_250, 21_226.415))
    assert result.Mv == approx(56_250 * (1000 * 10 + 1050 * 7 + 600 * 4) / 2650)
    [table] = result.tablas
    assert column(table, "Fuerza") == approx([21_226.415, 22_287.736, 12_735.849])
    assert column(table, "Cortante") == approx([21_226.415, 43_514.151, 56_250])
    assert column(table, "Excentricidad accidental") == approx([0.4, 0.6, 0.6])
    assert column(table, "Torsor, ±") == approx([8490.566, 13_372.642, 7641.509])
    assert warned(result) == ""


def test_it_says_what_it_leaves_out():
    result = forces()
    assert result.niveles[0].torsor is None
    assert all(words in told(result) for words in ("Falta la torsión", "30 %", "sismo vertical"))
    assert "30 %" not in told(forces(edicion=2018))


@pytest.mark.parametrize("seed", range(20))
def test_any_building_follows_the_formulas(seed):
    levels, T = without(random_building(seed), "rigidez"), 0.05 + seed**2 / 100
    result = e030.fuerzas_estaticas(levels, 2, "B", "muros_estructurales", vs30=275, Ia=0.9, T=T)
    # Halfway along S3 in zone 2.
    CR = max(factor_C(T, 0.75, 1.8, ramp=False) / 5.4, 0.11)
    V = 0.25 * 1.3 * 1.35 * CR * sum(level["peso"] for level in levels)
    assert (result.V, sum(level.fuerza for level in result.niveles)) == approx((V, V))
    assert result.Mv == approx(sum(level.fuerza * level.elevacion for level in result.niveles))


def test_the_shear_has_no_ramp():
    assert forces(1, T=0.02).C == 2.5


@pytest.mark.parametrize(("T", "k"), [(0.5, 1), (0.52, 1.01), (1.4, 1.45), (2.5, 2), (3, 2)])
def test_the_exponent(T, k):
    result = forces(2, 12, T=T)
    assert (result.k, result.Fn / result.V) == approx((k, 2**k / (2**k + 1)))


def test_the_floor_on_C_over_R_tells_the_share_for_displacements():
    floored, free = forces(10, T=2), forces(10, T=1.1)  # C/R = 0.0625 and 0.1136
    assert (floored.V, free.V) == approx((0.45 * 0.11 * 1e6, 0.45 / 1.1 / 8 * 1e6))
    assert "0.5682 veces" in told(floored) and "mínimo" not in told(free)


@pytest.mark.parametrize(
    ("systems", "CT"),
    [
        ("porticos_de_concreto smf imf omf", 35),
        ("scbf ocbf ebf", 45),
        ("dual muros_estructurales ductilidad_limitada albanileria", 60),
    ],
)
def test_each_systems_CT(systems, CT):
    for system in systems.split():
        assert forces(sistema=system).T == approx(12 / CT)


def test_a_chosen_CT_is_warned_of_only_if_it_lengthens_the_period():
    assert (forces(CT=45).T, warned(forces(CT=45))) == (approx(12 / 45), "")
    assert "CT = 60" in warned(forces(sistema="dual", CT=35))


def test_timber_needs_a_period():
    with pytest.raises(InputError, match="no da CT"):
        forces(sistema="madera")
    assert forces(sistema="madera", T=0.3).V == approx(0.45 * 2.5 / 7 * 400_000)


def test_a_period_that_no_such_building_has_is_warned_of():
    assert "no es creíble" in warned(forces(T=4))
    assert warned(forces(T=0.6)) == ""


@pytest.mark.parametrize("edicion", [2026, 2018])
@pytest.mark.parametrize(
    ("height", "changes", "allowed"),
    [
        (30, {}, True),
        (30.1, {}, False),
        (90, {"zona": 1, "Ia": 0.75}, True),
        (6, {"zona": 2, "Ip": 0.9}, False),
        (15, {"sistema": "muros_estructurales", "Ip": 0.9}, True),
        (15, {"sistema": "albanileria", "Ia": 0.9}, True),
        (15, {"sistema": "ductilidad_limitada", "Ia": 0.9}, True),
        (15.1, {"sistema": "albanileria", "Ia": 0.9}, False),
        (30, {"sistema": "muros_estructurales"}, True),
        (12, {"sistema": "dual", "Ip": 0.9}, False),
    ],
)
def test_when_the_method_is_allowed(height, changes, allowed, edicion):
    result = forces(5, height / 5, **changes, edicion=edicion)
    assert ("no permite el método estático" not in warned(result)) == allowed
    assert result.V > 0


def test_the_reading_of_a_dual_system_is_shown_where_it_decides():
    low, tall = (forces(storeys, sistema="dual", Ip=0.9) for storeys in (5, 6))
    assert "no aclara" in told(low) and "no aclara" not in told(tall)


def test_a_forbidden_system_still_gives_its_figures():
    school = forces(categoria="A2", zona=3)
    assert "no se permite" in warned(school)
    assert school.V == approx(0.35 * 1.5 * 2.5 / 8 * 400_000)


def period(displacements=(0.005, 0.003), force=20_000, **changes):
    levels = [
        {"altura": 3, "peso": 100_000, "fuerza": force / n, "desplazamiento": d}
        for n, d in enumerate(displacements, 1)
    ]
    return e030.periodo(levels, **{"sistema": "dual"} | changes)


def test_the_period_both_ways():
    T = 2 * math.pi * math.sqrt((2.5 + 0.9) / (9.81 * (100 + 30)))
    assert (period().T, period().T_aproximado) == approx((0.85 * T, 0.1))
    assert period(con_tabiques=True).T == approx(T)
    assert period(sistema="madera").T_aproximado is None
    assert warned(period()) == ""


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        ({"displacements": (0.002, 0.003)}, "totales"),
        ({"displacements": (5, 3)}, "deben ir en m"),
        ({"displacements": (0.25, 0.15)}, "no es creíble"),  # a stiff building's, in cm
        ({"force": 20}, "no es creíble"),
    ],
)
def test_slips_in_the_displacements_are_warned_of(slip, words):
    assert words in warned(period(**slip))
