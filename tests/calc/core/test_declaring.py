import json

import numpy as np
import pytest
from pytest import approx

from calc import ntc
from calc.core import (
    Column,
    Combination,
    Combinations,
    Factor,
    InputError,
    Sheet,
    Table,
    ceil,
    find_calculation,
    format_number,
    sqrt,
    tan,
    total,
)
from calc.core.notation import MATHML, TEXT

a, b, c = map(Sheet().given, ("a", "b_x", "c"), (2.0, -3.0, 30.0))


@pytest.mark.parametrize(
    ("expr", "formula", "substitution"),
    [
        (a - (b - c), "a − (bx − c)", "2 − (−3 − 30)"),
        (a / (b * c), "a / (bx · c)", "2 / ((−3) × 30)"),
        (b**2, "bx^2", "(−3)^2"),
        (-(a**2), "−a^2", "−2^2"),
        ((a**2) ** 3, "(a^2)^3", "(2^2)^3"),
        (a ** (1 / c), "a^(1 / c)", "2^(1 / 30)"),
        (tan(c) * sqrt(a), "tan(c) · √(a)", "tan(30°) × √(2)"),
        (2 * total([a, c]), "2 · (a + c)", "2 × (2 + 30)"),
        (((a > 1) | (c > 1)) & (a < 3), "(a > 1 o c > 1) y a < 3", "(2 > 1 o 30 > 1) y 2 < 3"),
    ],
)
def test_parentheses_keep_the_meaning(expr, formula, substitution):
    assert (TEXT.write(expr), TEXT.write(expr, numbers=True)) == (formula, substitution)


def test_mathml_stacks_fractions_and_escapes_names():
    expected = "<mfrac><mrow><mi>a</mi></mrow><mrow><mi>&lt;b&gt;</mi></mrow></mfrac>"
    assert MATHML.write(a / Sheet().given("<b>", 1)) == expected


def test_rounding_errors_decide_nothing():
    x = Sheet().given("x", 0.1) + 0.2
    assert x <= 0.3 and not x > 0.3 and not x <= 0.29999999
    assert ceil(x * 10).value == 3


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (230.208, 4, "230.2"),
        (112.25, 4, "112.3"),
        (1500, 2, "1500"),
        (4156914.4, 4, "4\u202f156\u202f914"),
        (0.0000143, 6, "0.0000143"),
        (999.96, 4, "1000"),
        (-0.0, 4, "0"),
    ],
)
def test_numbers_as_shown(value, digits, text):
    assert format_number(value, digits) == text


def test_a_step_can_be_replaced_and_later_steps_follow():
    post = {"separacion": 2, "altura": 1.5}
    assert ntc.barandal.replay(post, {"H": 10}).M == 15
    assert ntc.barandal(**post).M == 300
    with pytest.raises(InputError, match="No existe el paso"):
        ntc.barandal.replay(post, {"Z": 1})


def test_an_input_that_does_not_apply_is_warned_about():
    result = ntc.carga_viva("oficinas", Wm=500)
    assert result.Wm == 250 and "no interviene" in result.avisos[0].texto


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ntc.carga_viva("oficinas", -5), r"area.*-5.*mayor que 0 m²"),
        (lambda: ntc.carga_viva("oficinas", True), "no es un número"),
        (lambda: ntc.carga_viva("oficinas", [50, np.nan]), "finito"),
        (lambda: ntc.carga_viva("oficinas", arae=5), "«area»"),
        (lambda: ntc.carga_viva("ofisinas"), "«oficinas»"),
        (lambda: ntc.carga_viva("oficinas", edicion=2017), "2023"),
        (lambda: ntc.carga_viva("comercios", [1, 2], Wm=[400, 500, 600]), "3 valores"),
        (lambda: ntc.paneles_solares(9, 300, 8, True, edicion=2004), "solo existe en.*2023"),
        (lambda: find_calculation("ntc.carga_biva"), "«ntc.carga_viva»"),
    ],
)
def test_errors_name_the_cause(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_sweep_converts_to_a_dataframe_and_to_json():
    result = ntc.carga_viva("oficinas", [25, 100])
    expected = {"area": [25, 100], "Wm": [250, 195], "Wa": [180, 180], "W": [100, 100]}
    assert result.to_dataframe().to_dict("list") == expected
    assert json.loads(result.to_json())["resultados"]["Wm"] == [250, 195]


def test_a_superseded_edition_says_so():
    assert "sustituida" in str(ntc.carga_viva("aulas", edicion=2004))
    assert "sustituida" not in str(ntc.carga_viva("aulas"))


def test_the_envelope_picks_each_factor_by_the_sign_of_its_effect():
    gravity = Combination("G", {"D": Factor(1.3, 0.9), "L": Factor(1.5, 0)})
    quake = Combination("S", {"D": Factor(1.1, 0.9), "E": Factor(1.1, 1.1)})
    combinations = Combinations([gravity, *quake.both_ways({"E"})])
    envelope = combinations.envelope({"D": [100, -20], "L": [40, 50], "E": [-100, 0]})
    assert envelope.maximum == approx([220, 57])
    assert envelope.minimum == approx([-20, -26])
    assert [combinations.items[i].name for i in envelope.maximum_by] == ["S (−)", "G"]
    with pytest.raises(KeyError):
        combinations.envelope({"W": 1})


def test_a_table_of_factors_drops_a_transient_case_where_it_helps():
    table = Table.of("", [Column("U"), Column("D"), Column("L")], [("U1", 1.4, 1.7)])
    combinations = Combinations.from_table(table, ["c1", "c2"], transient=["c2"])
    envelope = combinations.envelope({"c1": 10, "c2": -10})
    assert (envelope.maximum, envelope.minimum) == approx((14, -3))


def test_a_comparison_with_a_step_reads_as_written():
    limit = Sheet().datum("L", "Límite", 5)
    assert [TEXT.write(e) for e in (a <= limit, a + c > limit)] == ["a ≤ L", "a + c > L"]


def test_the_rules_left_untested_gather_in_one_notice():
    sheet = Sheet()
    sheet.untested()
    assert sheet.notices == []
    sheet.note("Otra cosa.")
    sheet.untested("el otro eje")
    sheet.untested("el cortante", "el otro eje")
    texts = [notice.texto for notice in sheet.notices]
    assert texts == ["No se revisó: el otro eje; el cortante.", "Otra cosa."]
