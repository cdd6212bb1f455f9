"""Chapters 3 and 4. Expected values are the text's, or worked by hand with k = 0.25: √(1/k) = 2."""

import numpy as np
import pytest
from pytest import approx

from calc import ntc_sismo
from calc.core import InputError, calculations

SITE = {"a0": 0.2, "c": 1.0, "Ta": 0.8, "Tb": 2.0, "k": 0.25}


def spectrum(T, **changes):
    return ntc_sismo.espectro(T, **SITE | {"Q": 3, "R0": 2} | changes)


def warnings(result):
    return " ".join(n.texto for n in result.avisos if n.is_warning)


@pytest.mark.parametrize(
    ("T", "Sa", "Qp", "R"),
    [
        (0, 0.2, 1, 2.5),
        (0.2, 0.4, 2, 2.25),
        (0.8, 1, 5, 2),
        (2, 1, 5, 2),
        (4, 0.4375 / 4, 1 + 2 * 1.75**0.5, 2),  # p = 0.25 + 0.75 / 4
    ],
)
def test_each_branch(T, Sa, Qp, R):
    result = spectrum(T)
    assert (result.Sa, result.Qp, result.Rp, result.Sd) == approx((Sa, Qp, R, Sa / Qp / R))


@pytest.mark.parametrize("k", [0.35, 1, 1.5])
@pytest.mark.parametrize("corner", [0.8, 2])
def test_the_branches_meet(k, corner):
    assert list(spectrum([corner - 1e-9, corner + 1e-9], k=k).Sd) == approx(
        [1 / (1 + 2 / k**0.5) / 2] * 2
    )


@pytest.mark.parametrize("asked", [{"desempeno": "Ocupación Inmediata"}, {"grupo": "A"}])
def test_immediate_occupancy_ignores_the_systems_Q(asked):
    result = spectrum(0.2, Q=4, **asked)
    assert (result.Qp, result.Rp) == approx((1, 0.75 * 2.25))


def test_life_safety_in_group_A_warns_of_its_intensity():
    assert "infrecuente" in warnings(spectrum(1, grupo="A", desempeno="seguridad_de_vida"))


def test_a_system_outside_the_tables_has_neither_k1_nor_k2():
    assert spectrum(0.2, R0=1, k1=1.25).R == 1


@pytest.mark.parametrize(
    ("slip", "field", "cause"),
    [
        ({"a0": 196, "c": 981}, "c", "cm/s²"),
        ({"a0": 6, "c": 25}, "c", "por ciento"),
        ({"a0": 196}, "a0", "cm/s²"),
        ({"a0": 1, "c": 0.2}, "a0", "mayor que c"),
        ({"Ta": 2, "Tb": 0.8}, "Ta", "intercambiados"),
        ({"curva": "frecuente"}, "Ts", "falta"),
    ],
)
def test_slips_are_refused_by_their_cause(slip, field, cause):
    with pytest.raises(InputError, match=cause) as error:
        spectrum(1, **slip)
    assert error.value.field == field


def test_factors_that_the_norm_does_not_pair_warn():
    assert "mampostería" in warnings(spectrum(1, Q=2))
    assert "mampostería" not in warnings(spectrum(1, Q=2, R0=1.75))
    assert "m/s²" in warnings(spectrum(1, c=2.9))


@pytest.mark.parametrize(
    ("asked", "name", "plateau"),
    [
        ({}, "reducido_seguridad_de_vida", 0.1),
        ({"grupo": "A"}, "reducido_ocupacion_inmediata", 1 / 1.5),
        ({"curva": "elastico"}, "elastico", 1),
        ({"curva": "frecuente", "Ts": 2}, "frecuente", 0.25),
    ],
)
def test_the_file_holds_the_curve_that_it_is_named_after(asked, name, plateau):
    file = spectrum(3, **asked).archivo()
    T, ordinates = np.loadtxt(file.content.decode().splitlines()).T
    assert file.name == f"espectro_ntc_2023_{name}.txt"
    assert (T[0], T[-1]) == (0, 10)
    assert np.interp([0.8, 1.3, 2], T, ordinates) == approx([plateau] * 3)


def test_the_files_doubts_are_told_whatever_the_period():
    assert {"3.1.2", "ec. 3.2.1", "ec. 3.3.1b"} <= {n.clausula for n in spectrum(1.5).avisos}


@pytest.mark.parametrize(
    ("Ts", "zone", "Ks"), [(0.3, "A", 1 / 6), (0.5, "A", 1 / 6), (0.75, "B", 0.2), (2, "C", 0.25)]
)
def test_the_frequent_earthquake(Ts, zone, Ks):
    result = ntc_sismo.sismo_frecuente(Ts)
    assert (result.zona, result.Ks) == (zone, approx(Ks))


@pytest.mark.parametrize(
    ("material", "more", "R"),
    [
        ("concreto", {"Q": 3, "crujias": 3}, 2),
        ("concreto", {"Q": 2, "crujias": 3}, 1.75),
        ("acero", {"Q": 4, "crujias": 2, "dual": True}, 1.6),
        ("compuesto", {"Q": 4, "crujias": 3, "dual": True}, 2.5),
        ("mamposteria", {}, 2),
        ("madera", {}, 1.75),
        ("otro", {}, 1),
    ],
)
def test_overstrength(material, more, R):
    result = ntc_sismo.sobrerresistencia(material, 1, 0.8, **more, grupo="A")
    assert (result.R, result.Rp) == approx((R, 0.75 * R))


@pytest.mark.parametrize(
    ("system", "levels", "figures"),
    [
        ("marcos_de_acero_alta", 20, (4, 2, 0.03, 0.0075)),
        ("acero_con_concentricos_media", None, (2, 1.75, 0.01, 0.005)),
        ("acero_con_tirantes", None, (1, 1.75, 0.005, 0.003)),
        ("columnas_en_voladizo", None, (1.5, 1.75, 0.009, 0.0075)),
        ("losas_planas", None, (1, 1.75, 0.005, 0.002)),
        ("confinada_maciza_reforzada", 6, (2, 2, 0.01, 0.0015)),
        ("confinada_maciza_reforzada", 7, (1.5, 2, 0.006, 0.0015)),
        ("confinada_hueca", 7, (1, 2, 0.002, 0.0015)),
        ("piedra_natural", 7, (1, 2, 0.0015, None)),  # height never raises a limit
    ],
)
def test_a_systems_figures(system, levels, figures):
    result = ntc_sismo.sistema(system, niveles=levels)
    assert (result.Q, result.R0, result.gamma_SV, result.gamma_OI) == approx(figures)


def test_a_system_that_is_not_allowed_keeps_its_figures_and_warns():
    result = ntc_sismo.sistema("confinada_hueca", grupo="A")
    assert result.Q == 1.5 and "no admite" in warnings(result)
    assert any(n.texto.startswith("No se revisó: si hay más de seis") for n in result.avisos)
    assert "no admite" not in warnings(ntc_sismo.sistema("confinada_hueca"))


@pytest.mark.parametrize("calculation", calculations("ntc_sismo").values(), ids=lambda c: c.id)
def test_every_result_says_that_this_is_not_the_whole_norm(calculation):
    result = calculation(**calculation.example())
    for shown in (repr(result), result._repr_html_(), result.to_json()):
        assert "No es la norma completa" in shown and "Quedan fuera" in shown
