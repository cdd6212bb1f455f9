"""Chapter 6, torsion and the least modal shear, worked by hand. On the plateau Q′·R′ = 5 × 2."""

import math

import pytest
from pytest import approx

from calc import ntc_sismo
from calc.core import InputError

SITE = {"a0": 0.2, "c": 1.0, "Ta": 0.8, "Tb": 2.0, "k": 0.25}
LEVELS = [{"altura": 3, "peso": 100_000}] * 3


def static(levels=LEVELS, **changes):
    return ntc_sismo.fuerzas_estaticas(levels, **SITE | {"Q": 3, "R0": 2} | changes)


def said(result):
    return " ".join(n.texto for n in result.avisos)


def test_forces_grow_with_elevation():
    result = static()
    assert [level.fuerza for level in result.niveles] == approx([15_000, 10_000, 5000])
    assert (result.V, result.Mv) == approx((30_000, 15_000 * 9 + 10_000 * 6 + 5000 * 3))


def test_a_period_before_the_plateau_changes_the_ordinate_and_both_factors():
    assert static(T=0.2).coeficiente == approx(0.4 / (2 * 2.25))


@pytest.mark.parametrize(("T", "clause"), [(2, "6.4"), (2.01, "6.3"), (6, "6.3")])
def test_past_Tb_nothing_is_reduced(T, clause):
    result = static(T=T)
    assert (result.V, result.paso("V").clause) == (approx(30_000), clause)
    assert ("k4" in said(result)) == (clause == "6.3")


def test_a_period_that_raises_the_forces_is_kept_and_told():
    result = static(T=0.2, a0=0.6)
    assert result.coeficiente == approx(0.7 / 4.5)
    assert "6.4 da más que 6.3" in said(result)


@pytest.mark.parametrize("missing", ["a0", "Ta", "Tb"])
def test_a_period_needs_the_whole_spectrum(missing):
    with pytest.raises(InputError) as error:
        static(T=0.5, **{missing: None})
    assert error.value.field == missing


def test_group_A_gets_immediate_occupancy_and_a_refusal_of_the_method():
    result = static(grupo="A", regularidad="regular")
    assert (result.V, result.permitido) == (approx(300_000 / 1.5), False)
    assert "no admite el método estático en el grupo A" in result.avisos[0].texto
    assert result.rige.startswith("Método no admitido")


@pytest.mark.parametrize(
    ("height", "regularity", "Ts", "allowed"),
    [
        (30, "regular", 2, True),
        (30.1, "regular", 2, False),
        (40, "regular", 0.5, True),
        (40.1, "regular", 0.5, False),
        (20, "irregular", 0.6, True),
        (20.1, "irregular", 0.6, False),
        (30, "irregular", 0.4, True),
        (30.1, "irregular", 0.4, False),
        (3, "fuertemente_irregular", 0.4, False),
        (30, "regular", None, True),
        (35, "regular", None, None),
        (3, None, 2, None),  # it might be strongly irregular
        (35, None, 2, False),
        (41, None, None, False),
    ],
)
def test_where_the_method_is_allowed(height, regularity, Ts, allowed):
    result = static([{"altura": height, "peso": 100_000}], regularidad=regularity, Ts=Ts)
    assert (result.permitido, result.V) == (allowed, approx(10_000))
    assert ("La norma no admite" in said(result)) == (allowed is False)
    assert ("No se revisó: si 6.2" in said(result)) == (allowed is None)


def test_heights_that_add_up_to_the_limit_are_within_it():
    levels = [{"altura": 0.1, "peso": 9000}] * 20 + [{"altura": 2.8, "peso": 9000}] * 10
    assert static(levels, regularidad="regular", Ts=2).permitido


def test_the_torques_give_each_storey_its_shear_times_its_eccentricity():
    result = static(ancho=20)
    assert [level.excentricidad for level in result.niveles] == approx([2, 1.5, 1])
    # Shears of 15, 25 and 30 t give storey torques of 30, 37.5 and 30 t·m.
    assert [level.torsor for level in result.niveles] == approx([30_000, 7500, -7500])
    assert result.Mt == approx(30_000)


def test_a_level_keeps_its_own_width():
    result = static([LEVELS[0] | {"ancho": 10}, *LEVELS[1:]], ancho=20)
    assert [level.excentricidad for level in result.niveles] == approx([1, 1.5, 1])


def test_without_a_width_torsion_is_named_as_left_out():
    result = static()
    assert result.Mt is None and "la torsión accidental, porque" in said(result)


def test_design_eccentricities():
    result = ntc_sismo.excentricidad(2, 3, 20, es=1)
    assert (result.ea, result.e1, result.e2) == approx((1.5, 3, -0.5))
    assert ntc_sismo.excentricidad(2, 3, 20, es=1, dinamico=True).e1 == approx(2.5)
    assert ntc_sismo.excentricidad(1, 1, 20).ea == approx(1)
    with pytest.raises(InputError, match="tiene 3"):
        ntc_sismo.excentricidad(4, 3, 20)


def test_the_period_is_exact_for_the_shape_of_a_mode():
    """Two equal storeys: ω² = (3 − √5)/2 · k/m, and the roof moves φ times the floor."""
    phi, W, k = (1 + 5**0.5) / 2, 98_100, 2e6
    rows = [(1000 * phi, 1000 * (1 + 2 * phi) / k), (1000, 1000 * (1 + phi) / k)]
    levels = [{"altura": 3, "peso": W, "fuerza": F, "desplazamiento": x} for F, x in rows]
    omega = ((3 - 5**0.5) / 2 * k / 10_000) ** 0.5
    assert approx(2 * math.pi / omega) == ntc_sismo.periodo(levels).T


@pytest.mark.parametrize(
    ("Ts", "least", "factor"), [(0.3, 20_000, 1), (0.75, 25_000, 25 / 24), (3, 30_000, 1.25)]
)
def test_the_least_modal_shear(Ts, least, factor):
    result = ntc_sismo.cortante_minimo(24_000, 1e6, Ts, 2)
    assert (result.V_min, result.factor) == approx((least, factor))


def test_a_shear_in_tonnes_warns():
    assert "deben ir en kg" in said(ntc_sismo.cortante_minimo(24, 1e6, 1, 2))
