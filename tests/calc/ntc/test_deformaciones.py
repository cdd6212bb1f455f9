"""Expected values are the tables and formulas of 6.2, written out."""

import pytest
from pytest import approx

from calc import ntc
from calc.core import InputError


@pytest.mark.parametrize(
    ("estructura", "pisos", "expected"),
    [
        ("marco_acero", 4, 0.006),
        ("marco_acero", 5, 0.006 * 0.937),
        ("marco_acero", 14, 0.006 * 0.3646),
        ("marco_acero", 15, 0.0018),
        ("marco_concreto", 1, 0.004),
        ("marco_concreto", 40, 0.0012),
        ("tanque_fijo", None, 0.008),
        ("tuberia", None, 0.015),
        ("yeso", None, 0.001),
    ],
)
def test_tolerable_settlements(estructura, pisos, expected):
    assert ntc.hundimiento_tolerable(estructura, pisos).distorsion == approx(expected)


def test_a_settlement_and_its_weekly_growth():
    assert ntc.revision_de_hundimiento("casa", 10, 5).relacion == approx(1)
    r = ntc.revision_de_hundimiento(
        "marco_concreto", 15, 10, pisos=3, incremento_semanal=13, entre_columnas=6
    )
    assert (r.cumple, r.relacion) == (False, approx(13 / 12))
    with pytest.raises(InputError, match="pisos"):
        ntc.hundimiento_tolerable("marco_acero")


def test_a_pipes_limit_is_on_its_joints_which_turn_up_to_four_times_its_slope():
    r = ntc.revision_de_hundimiento("tuberia", 50, 10)
    assert (r.demanda, r.limite, r.cumple) == (approx(4 * 0.005), 0.015, False)


BUEN_SUELO = {"suelo_homogeneo": True, "sin_expansivas": True}


@pytest.mark.parametrize(
    ("datos", "omisible"),
    [
        ({}, False),
        (BUEN_SUELO | {"hundimiento_maximo": 20}, True),
        (BUEN_SUELO | {"hundimiento_maximo": 20.1}, False),
        ({"hundimiento_maximo": 5, "sin_expansivas": True}, False),
        ({"hundimiento_maximo": 5, "suelo_homogeneo": True}, False),
        ({"golpes": 21, "sin_expansivas": True}, True),
        ({"golpes": 20, "sin_expansivas": True}, False),
        ({"golpes": 50}, False),
        ({"en_roca": True}, True),
        ({"experiencia_local": True}, True),
        ({"en_roca": True, "equipo_sensible": True}, False),
    ],
)
def test_the_exemptions_from_settlement(datos, omisible):
    assert ntc.hundimientos_omisibles(**datos).omisible == omisible


@pytest.mark.parametrize(
    ("estructura", "limite"),
    [("general", 30), ("acero", 45), ("industrial_extractores", 60), ("industrial_aire", 100)],
)
def test_when_temperature_may_be_ignored(estructura, limite):
    def omisible(dimension, **cambios):
        datos = {"ejes_rectos": True, "losas_protegidas": True} | cambios
        return ntc.temperatura_omisible(dimension, estructura, **datos).omisible

    assert omisible(limite) and not omisible(limite + 0.1)
    assert not omisible(10, ejes_rectos=False) and not omisible(10, losas_protegidas=False)
    assert not omisible(10, ambiente_especial=True)


@pytest.mark.parametrize(
    ("exposicion", "e", "kT", "kG"),
    [
        ("sombra", 50, 1.2, 0),
        ("sombra", 900, 0.36, 0),
        ("sol_blanca", 80, 1.5, 1),
        ("sol_blanca", 300, 0.975, 0.65),
        ("sol_color", 100, 2, 1),
        ("sol_color", 600, 0.6, 0.3),
    ],
)
def test_temperature_by_exposure_and_thickness(exposicion, e, kT, kG):
    r = ntc.temperatura("acero", 10, exposicion, espesor=e, Vma=30)
    assert (r.dT, r.dG) == approx((30 * kT, 30 * kG / e * 1000))
    assert (r.dL, r.dK) == approx((0.12 * r.dT, 12e-6 * r.dG))
    assert any(aviso.is_warning for aviso in r.avisos) == (e == 300)


def test_temperature_with_values_of_ones_own():
    r = ntc.temperatura("otro", 20, "otra", C=5e-6, dT=-10, dG=40)
    assert (r.dL, r.dK) == approx((-1, 2e-4))


def test_temperature_and_shrinkage_add_up_against_half_the_gravity_stress():
    assert ntc.revision_de_esfuerzos_termicos(80, 40).cumple
    assert not ntc.revision_de_esfuerzos_termicos(80, 30, 11).cumple


def test_restrained_stresses_cancel_the_free_strain():
    E, ct, dT, nu = 2e6, 1.2e-5, -15, 0.3
    assert ntc.esfuerzo_termico("barra", E, ct, dT).esfuerzo / E == approx(ct * dT)
    placa = ntc.esfuerzo_termico("placa", E, ct, dT, nu=nu).esfuerzo
    assert (placa - nu * placa) / E == approx(ct * dT)  # Hooke's law in plane stress


SECCION = {"exposicion": "seca", "revenimiento": 16, "area": 1800, "perimetro": 180, "B2": 0.8}
FINAL = 0.0004 * 1.5 * 0.8


def reforzado(p, p_compresion):
    return ntc.contraccion(
        10, "reforzado", **SECCION, peralte=0.5, n=10, p=p, p_compresion=p_compresion
    )


def test_shrinkage_of_each_kind_of_element():
    assert ntc.contraccion(20).acortamiento == approx(7)
    r = ntc.contraccion(10, "simple", **SECCION)
    assert (r.epsilon, r.ht, r.curvatura) == (approx(FINAL), 20, None)
    r = ntc.contraccion(10, "pavimento", **SECCION, peralte=0.2)
    assert (r.epsilon, r.curvatura) == approx((FINAL / 2, FINAL / 0.2))
    r = reforzado(1.3, 0.5)  # α = 2
    assert (r.epsilon, r.curvatura) == approx((FINAL * (1 / 1.1 - 0.32), 0.64 * FINAL / 0.5))
    r = reforzado(4, 0.5)
    assert (r.epsilon, r.curvatura) == approx((FINAL * (1 / 1.1 - 0.5), FINAL / 0.5))


def test_the_two_reinforced_rows_meet():
    below, above = reforzado(3, 0), reforzado(3.001, 0)
    assert (below.epsilon, below.curvatura) == approx((above.epsilon, above.curvatura), rel=0.01)


def test_the_missing_figure_is_asked_for_with_what_is_needed_to_read_it():
    with pytest.raises(InputError, match=r"B2.*20 cm"):
        ntc.contraccion(10, "simple", **SECCION | {"B2": None})
    with pytest.raises(InputError, match="p_compresion"):
        reforzado(0.5, 1)
