"""Expected values are the rules of 2.3 and 3.4, written out."""

import numpy as np
import pytest
from pytest import approx

from calc import ntc
from calc.core import InputError
from calc.ntc import Accion
from calc.ntc.factores import CasoDeCarga, matriz_de_combinaciones

MUERTA = Accion("D", "permanente", 100)
PISOS = Accion("L", "viva", 40, 25, 10)
AZOTEA = Accion("Lr", "viva_cubierta", 10, 7, 1.5)


def maximos(*acciones, **options):
    return [row["c1"] for row in ntc.combinaciones(acciones, **options).tablas[0]]


@pytest.mark.parametrize(
    ("edicion", "grupo", "expected"),
    [(2023, "B", 130 + 60), (2023, "A", 150 + 68), (2004, "B", 140 + 56), (2004, "A", 150 + 60)],
)
def test_factors_by_edition_and_group(edicion, grupo, expected):
    r = ntc.envolvente(100, 40, grupo=grupo, edicion=edicion)
    assert (r.maximo, r.minimo) == approx((expected, 90))


def test_one_accidental_action_at_a_time_in_both_directions():
    r = ntc.envolvente(100, 40, viva_instantanea=25, sismo=-60, viento=30)
    assert (r.maximo, r.minimo) == approx((1.1 * 185, 90 - 66))
    assert "sismo (−)" in r.rige_maximo and "sismo (+)" in r.rige_minimo
    assert len(r.tablas[0].rows) == 5


@pytest.mark.parametrize("sign", [1, -1])
def test_a_helping_permanent_action_takes_its_minimum(sign):
    r = ntc.envolvente(sign * 20, sign * -50, muerta_minima=sign * 15)
    assert sorted([sign * r.maximo, sign * r.minimo]) == approx([0.9 * 15 - 75, 26])
    assert not r.avisos


def test_uplift_held_by_an_unstated_minimum_warns():
    assert ntc.envolvente(-20, 50).avisos[0].is_warning
    assert not ntc.envolvente(20, 50).avisos[0].is_warning


@pytest.mark.parametrize("minima", [101, -1])
def test_a_minimum_outside_the_effect_is_refused(minima):
    with pytest.raises(InputError, match="muerta_minima"):
        ntc.envolvente(100, 40, muerta_minima=minima)


def test_a_missing_intensity_is_never_zero():
    with pytest.raises(InputError, match="viva_instantanea"):
        ntc.envolvente(100, 40, sismo=60)
    sin_Wa = Accion("L", "viva", 40)
    with pytest.raises(InputError, match="fila 2, instantanea"):
        maximos(MUERTA, sin_Wa, Accion("T", "variable", 5, 2))
    with pytest.raises(InputError, match="fila 2, media"):
        maximos(MUERTA, sin_Wa, estado_limite="largo_plazo")


def test_live_cases_peak_together_and_other_variables_in_turn():
    found = maximos(MUERTA, PISOS, AZOTEA, Accion("T", "variable", 30, 12))
    assert found == approx([130 + 1.5 * (40 + 10 + 12), 130 + 1.5 * (25 + 7 + 30)])


def test_a_reversible_variable_always_harms():
    r = ntc.combinaciones([MUERTA, Accion("T", "temperatura", -30)])
    assert (r.maximo, r.minimo) == approx((130 + 45, 90 - 45))


def test_a_pattern_replaces_the_uniform_live_load():
    found = maximos(MUERTA, PISOS, Accion("P", "viva_alternada", 45), Accion("T", "variable", 8, 2))
    assert found == approx([130 + 1.5 * total for total in (42, 47, 33, 53)])


@pytest.mark.parametrize(("edicion", "roof_with_valley"), [(2023, 0), (2004, 7)])
def test_hail_drops_only_the_roofs_live_load(edicion, roof_with_valley):
    hail = Accion("G", "granizo", 11), Accion("V", "granizo_valle", 30)
    _, wind, uniform, valley = maximos(
        MUERTA, PISOS, AZOTEA, Accion("W", "accidental", 5), *hail, edicion=edicion
    )
    assert wind == approx(1.1 * (100 + 25 + 7 + 5))
    assert uniform == approx(1.1 * (100 + 25 + 11))
    assert valley == approx(1.1 * (100 + 25 + 30 + roof_with_valley))


def test_service_and_long_term_take_no_factor():
    acciones = MUERTA, PISOS, Accion("S", "sismo", 60)
    assert maximos(*acciones, estado_limite="servicio") == approx([140, 185, 65])
    r = ntc.combinaciones(acciones, estado_limite="largo_plazo", grupo="A")
    assert (r.maximo, r.minimo) == approx((110, 100))


def test_permanent_actions_alone_each_take_their_own_factor():
    r = ntc.combinaciones([MUERTA, Accion("E", "permanente", -30)])
    assert (r.maximo, r.minimo) == approx((130 - 27, 90 - 39))


def test_repeated_names_and_empty_limit_states_are_refused():
    with pytest.raises(InputError, match="se repite"):
        maximos(MUERTA, MUERTA)
    with pytest.raises(InputError, match="Ninguna"):
        maximos(Accion("S", "sismo", 1), estado_limite="largo_plazo")


@pytest.mark.parametrize("instantanea", [0.6, "La"])
def test_the_matrix_on_arrays(instantanea):
    D, L, X, Y = np.random.default_rng(1).normal(size=(4, 500))
    matriz = matriz_de_combinaciones(
        [
            CasoDeCarga("D", "permanente", minima=0.8),
            CasoDeCarga("L", "viva", instantanea=instantanea),
            CasoDeCarga("X", "accidental_reversible", simultaneos={"Y": 0.3}),
            CasoDeCarga("Y", "accidental_reversible", simultaneos={"X": 0.3}),
        ]
    )
    effects = {"D": D, "L": L, "La": 0.6 * L, "X": X, "Y": Y}
    found = matriz.envelope({case: effects[case] for case in matriz.cases})

    def largest(D, L):
        quake = np.maximum(abs(X) + 0.3 * abs(Y), abs(Y) + 0.3 * abs(X))
        return np.maximum(
            np.where(D > 0, 1.3, 0.72) * D + 1.5 * L.clip(0),
            np.where(D > 0, 1.1, 0.72) * D + 1.1 * (0.6 * L.clip(0) + quake),
        )

    assert found.maximum == approx(largest(D, L))
    assert found.minimum == approx(-largest(-D, -L))


@pytest.mark.parametrize(
    ("caso", "options", "word"),
    [
        (CasoDeCarga("D", "permanete"), {}, "permanente"),
        (CasoDeCarga("D", "permanente", minima=1.2), {}, "minima"),
        (CasoDeCarga("L", "viva", instantanea=float("nan")), {}, "instantanea"),
        (CasoDeCarga("L", "viva", simultaneos={"X": 1}), {}, "simultaneos"),
        (CasoDeCarga("X", "accidental", simultaneos={"X": 1}), {}, "simultaneos"),
        (CasoDeCarga("D", "permanente"), {"grupo": "C"}, "grupo"),
        (CasoDeCarga("D", "permanente"), {"estado_limite": "otro"}, "estado_limite"),
    ],
)
def test_the_matrix_refuses_bad_cases(caso, options, word):
    with pytest.raises(InputError, match=word):
        matriz_de_combinaciones([caso], **options)


def advertencias(*acciones, **options):
    return " ".join(a.texto for a in ntc.combinaciones(acciones, **options).avisos if a.is_warning)


@pytest.mark.parametrize(("minima", "helping"), [(None, 0), (-20, -18)])
def test_a_tank_may_be_empty(minima, helping):
    r = ntc.combinaciones([MUERTA, Accion("Agua", "liquidos", -80, minima=minima)])
    assert (r.maximo, r.minimo) == approx((130 + helping, 90 - 104))
    assert ("vacío" in str(r.avisos)) == (minima is None)


def test_a_permanent_action_that_holds_back_another_warns_though_no_extreme_changes_sign():
    tierra, agua = Accion("Suelo", "permanente", 100), Accion("Agua", "liquidos", -40)
    assert "«Suelo» ayuda" in advertencias(tierra, agua)


@pytest.mark.parametrize("roof", [(), (AZOTEA,)])
def test_patterns_do_not_stand_in_for_the_uniform_live_load(roof):
    acciones = MUERTA, Accion("P", "viva_alternada", 20), Accion("S", "sismo", 80), *roof
    assert "las acciones accidentales van sin ella" in advertencias(*acciones)
    assert "su intensidad media" in advertencias(*acciones, estado_limite="largo_plazo")
    assert "Falta" not in advertencias(*acciones, PISOS)


def test_a_pattern_says_that_it_drops_the_roof():
    acciones = MUERTA, PISOS, Accion("P", "viva_alternada", 45)
    assert "NO llevan la viva de cubierta («Lr»)" in advertencias(*acciones, AZOTEA)
    assert advertencias(*acciones) == ""
