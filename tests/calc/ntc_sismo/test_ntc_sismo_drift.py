"""1.7 and 2.4, worked by hand. The analysis gives drifts of 0.002, above, and 0.0015."""

import pytest
from pytest import approx

from calc import ntc_sismo
from calc.core import InputError

STOREYS = [{"altura": 3, "relativo": 0.006}, {"altura": 6, "relativo": 0.009}]
FRAME = {"sistema": "marcos_de_acero_alta", "T": 1, "Ta": 0.8, "k1": 1, "irregularidad": "ninguna"}


def drift(storeys=STOREYS, **changes):
    return ntc_sismo.distorsiones(storeys, **FRAME | changes)


def said(result):
    return " ".join(n.texto for n in result.avisos)


@pytest.mark.parametrize(
    ("changes", "factor", "limit"),
    [
        ({}, 1.1 * 4 * 2, 0.03),
        ({"factorizados": True}, 4 * 2, 0.03),
        ({"T": 0.2}, 1.1 * 4 * 2.25, 0.03),  # R′ of the period, not of the plateau
        ({"k1": 0.8}, 1.1 * 4 * 1.6, 0.03),
        ({"sistema": "marcos_de_acero_baja"}, 1.1 * 2 * 1.75, 0.015),
        ({"grupo": "A"}, 1.1 * 0.75 * 2, 0.0075),  # no Q, and yet the system's R0
        ({"sistema": "otro", "Q": 2, "R0": 1, "limite": 0.01}, 1.1 * 2, 0.01),
    ],
)
def test_what_multiplies_a_drift(changes, factor, limit):
    result = drift(**changes)
    assert (result.demanda, result.limite) == approx((0.002 * factor, limit))
    assert result.critico == "Nivel 2"


@pytest.mark.parametrize(
    ("irregularity", "share"),
    [
        ("una", 0.8),
        ("dos", 0.7),
        ("tres_o_mas", 0.6),
        ("torsion_fuerte", 0.6),
        ("torsion_fuerte_y_otra", 0.5),
        ("elevacion_fuerte", 0.33),
    ],
)
def test_irregularity_lowers_the_limit(irregularity, share):
    result = drift(irregularidad=irregularity)
    assert (result.limite, result.cumple) == (approx(0.03 * share), share >= 0.6)


def test_an_unstated_regularity_is_named_as_untested():
    assert "No se revisó: la irregularidad" in said(drift(irregularidad=None))


def test_the_verdict_names_every_storey_that_fails():
    assert drift(irregularidad="elevacion_fuerte").rige == "Rebasan el límite: Nivel 2, Nivel 1."
    assert drift(irregularidad="torsion_fuerte_y_otra").rige == "Rebasan el límite: Nivel 2."


def test_masonry_counts_its_storeys():
    result = drift(STOREYS[:1] * 7, sistema="confinada_hueca_reforzada")
    assert (result.factor, result.limite) == approx((1.1 * 1.5 * 2, 0.004))


def test_a_limit_that_no_source_gives_is_asked_for():
    with pytest.raises(InputError, match="texto oficial") as error:
        drift(sistema="refuerzo_interior", grupo="A")
    assert error.value.field == "limite"


@pytest.mark.parametrize(
    ("spectrum", "more", "factor"),
    [
        ("frecuente", {}, 1),
        ("frecuente", {"factorizados": True}, 1 / 1.1),
        ("elastico", {"Ts": 0.75}, 0.2),
        ("reducido", {"Ts": 2, "Qp": 5, "Rp": 2}, 2.5),
    ],
)
def test_damage_is_checked_with_the_frequent_spectrum_and_no_load_factor(spectrum, more, factor):
    result = ntc_sismo.dano_no_estructural(STOREYS, spectrum, **more)
    assert (result.demanda, result.limite) == approx((0.002 * factor, 0.002))
    assert result.cumple == (factor <= 1)


def test_separated_partitions_double_the_limit():
    assert ntc_sismo.dano_no_estructural(STOREYS, "frecuente", desligados=True).limite == 0.004


def test_displacements_in_centimetres_or_from_the_base_warn():
    assert "deben ir en m" in said(drift([{"altura": 3, "relativo": 0.6}]))
    assert "no los totales" in said(
        drift([{"altura": 3, "relativo": d} for d in (0.03, 0.02, 0.01)])
    )


@pytest.mark.parametrize(("lower", "negligible"), [(0.008, True), (0.0081, False)])
def test_second_order_uses_all_the_weight_above(lower, negligible):
    """Thresholds: 0.08 × 20/100 = 0.016 above, and 0.08 × 30/300 = 0.008 below."""
    rows = [(100_000, 20_000, 0.015), (200_000, 30_000, lower)]
    storeys = [{"altura": 3, "peso": W, "cortante": V, "distorsion": d} for W, V, d in rows]
    result = ntc_sismo.segundo_orden(storeys)
    assert (result.despreciables, result.critico) == (negligible, "Nivel 1")
    assert result.limite == approx(0.008)
