"""The seismic norms' rules, against sums by hand and against trying every choice."""

import io
import itertools
import math
import re

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from calc.core import InputError
from calc.edificio.analisis import combinar
from calc.reports import render
from calc.reports.envelopes import envelope_report
from tests.calc.edificio.analisis.tables import ends, one_point, rows_of, text_table, warnings_of
from tests.calc.reports.reading import missing

KINDS = {"D": "muerta", "X": "sismo_x", "Y": "sismo_y"}
NTC, STATIC, MODAL, OLD = "ntc_sismo_2023", "e030_2026_estatico", "e030_2026_modal", "e030_2018"
SPECTRA = text_table(
    "Joint,Output Case,Case Type,Step Type,FZ,MX",
    "1,D,LinStatic,,50,-2",
    "1,X,LinRespSpec,Max,48,4",
    "1,Y,LinRespSpec,Max,46.666666666667,10",  # 0.3 of it is 14, and 14, 48, 50 a right triangle
)


def modal(table=SPECTRA, kinds=KINDS, norma="e060", **options):
    return combinar(table, kinds, norma=norma, regla_sismica=MODAL, **options)


def doubts(envelope):
    return " ".join(notice.texto for notice in envelope.avisos if notice.clase == "probable")


@pytest.mark.parametrize(
    ("norm", "rule", "high", "low"),
    [
        ("ntc2023", NTC, 1.1 * (100 + 43), 90 - 1.1 * 43),
        ("e060", STATIC, 125 + 43, 90 - 43),
        ("e060", MODAL, 125 + math.sqrt(1609), 90 - math.sqrt(1609)),
        ("e060", OLD, 125 + 40, 90 - 40),
        ("e020", STATIC, 100 + 0.8 * 43, 0.67 * (100 - 0.8 * 43)),
        ("e020", MODAL, 100 + 0.8 * math.sqrt(1609), 0.67 * (100 - 0.8 * math.sqrt(1609))),
        ("e020", OLD, 100 + 32, 0.67 * (100 - 32)),
        ("e020", None, 100 + 28, 0.67 * (100 - 28)),
    ],
)
def test_each_rule_by_hand(norm, rule, high, low):
    envelope = combinar(one_point(D=100, X=-40, Y=10), KINDS, norma=norm, regla_sismica=rule)
    assert ends(envelope) == pytest.approx((high, low))
    assert ("en lugar de 0.70" in doubts(envelope)) == (norm == "e020" and rule is not None)
    assert ("√(Ex² + Ey²)" in doubts(envelope)) == (rule == MODAL)
    assert ("30 % de la otra, con los signos" in doubts(envelope)) == (rule == NTC)
    assert "no intervienen" not in warnings_of(envelope)


ROWS = {  # a case's type and steps
    "D": ("LinStatic", [","]),
    "L": ("LinStatic", [","]),
    "X1": ("LinStatic", ["Step By Step,1", "Step By Step,2", "Step By Step,3"]),
    "X2": ("LinRespSpec", ["Max,"]),
    "Y1": ("LinRespSpec", ["Max,", "Min,"]),
    "Y2": ("LinModHist", ["Max,", "Min,"]),
    "S": ("LinStatic", [","]),
}


def every_sum(norm, rule, v):
    xs, ys = [*(1.3 * v["X1"]), *v["X2"]], [*v["Y1"], *(0.5 * v["Y2"])]
    join = {
        STATIC: lambda a, b: abs(a) + 0.3 * abs(b),
        MODAL: lambda a, b: math.sqrt(a**2 + (0.3 * b) ** 2),
        OLD: lambda a, b: a,
    }[rule]
    quakes = [q for x in xs for y in ys for q in (join(x, y), join(y, x))] + [*v["S"]]
    [D] = v["D"]
    for L, E, sign in itertools.product((*v["L"], 0), [*quakes, 0], (1, -1)):
        if norm == "e060":
            yield from (1.4 * D + 1.7 * L, 1.25 * (D + L) + sign * E, 0.9 * D + sign * E)
        else:
            yield from (D + L, D + sign * 0.8 * E)
            yield from (share * (D + L + sign * 0.8 * E) for share in (0.75, 0.67))


def value_of(label, v):
    """A printed sum, worked out again: a root takes each case's largest magnitude."""
    text = label.partition(" = ")[2]
    root = lambda m: re.sub(r"[XY]\d", lambda c: str(np.abs(v[c[0]]).max()), m[0])  # noqa: E731
    text = re.sub(r"√\(.*²\)", root, text).replace("√", "sqrt").replace("²", "**2")
    return eval(text, {"sqrt": math.sqrt} | {case: v[case][0] for case in "DLS"})


@pytest.mark.parametrize("rule", [STATIC, MODAL, OLD])
@pytest.mark.parametrize("norm", ["e060", "e020"])
def test_steps_ranges_scales_and_several_cases_against_every_choice(norm, rule):
    rng = np.random.default_rng(43)
    data = {c: rng.normal(0, 50, (len(steps), 40, 2)).round(3) for c, (_, steps) in ROWS.items()}
    lines = [
        f"{point},{case},{kind},{step},{p},{m}"
        for case, (kind, steps) in ROWS.items()
        for step, values in zip(steps, data[case], strict=True)
        for point, (p, m) in enumerate(values)
    ]
    table = text_table("Joint,Output Case,Case Type,Step Type,Step Number,P,M3", *lines)
    kinds = {"D": "muerta", "L": "viva", "S": "sismo"}
    kinds |= {case: f"sismo_{case[0].lower()}" for case in ("X1", "X2", "Y1", "Y2")}
    scales = {"X1": 1.3, "Y2": 0.5}
    rows = rows_of(combinar(table, kinds, norma=norm, regla_sismica=rule, escalas=scales))
    for (point, component), row in zip(np.ndindex(40, 2), rows, strict=True):
        v = {case: values[:, point, component] for case, values in data.items()}
        sums = list(every_sum(norm, rule, v))
        assert (row["maximo"], row["minimo"]) == pytest.approx((max(sums), min(sums)))
        for end in ("maximo", "minimo") * (rule == MODAL):
            assert value_of(row[f"combinacion_{end}"], v) == pytest.approx(row[end])


def test_uplift_under_a_root_and_the_bounds_that_go_with_it():
    envelope = modal()
    fz, _ = rows_of(envelope, concomitantes=True)
    assert fz["minimo"] == pytest.approx(45 - 50) and envelope.levantamientos == [0]
    assert fz["combinacion_minimo"].endswith(" = 0.9*D - 1*√((X)² + (0.3*Y)²)")
    assert fz["MX_con_minimo"] == pytest.approx(0.9 * -2 - 5)  # 4 and 0.3 × 10 give 5
    assert fz["simultaneas_minimo"] == "no"
    assert any("son cotas" in notice.texto for notice in envelope.avisos)
    assert combinar(SPECTRA, KINDS, norma="e060", regla_sismica=OLD).minimo[0, 0] == 45 - 48


def test_a_root_of_signed_cases_is_never_given_as_simultaneous():
    table = text_table("Nudo,Caso,P,M", "1,D,100,1", "1,X,40,-4", "1,Y,10,10")
    [row, _] = rows_of(modal(table), concomitantes=True)
    assert row["simultaneas_maximo"] == "no"
    static = combinar(table, KINDS, norma="e060", regla_sismica=STATIC)
    [row, _] = rows_of(static, concomitantes=True)
    assert (row["simultaneas_maximo"], row["M_con_maximo"]) == ("sí", pytest.approx(1.25 - 4 + 3))


def test_a_method_that_the_cases_do_not_seem_to_follow_is_told():
    assert "se queda corta" in warnings_of(modal(one_point(D=1, X=1, Y=1)))
    assert "se queda corta" not in warnings_of(modal())
    static = combinar(SPECTRA, KINDS, norma="e060", regla_sismica=STATIC)
    assert "parecen espectrales: «X», «Y»" in warnings_of(static).replace("» y «", "», «")


def test_a_missing_direction_is_told_and_a_joined_quake_still_takes_the_factor():
    table = one_point(D=100, X=40)
    lone = modal(table, {"D": "muerta", "X": "sismo_x"})
    assert ends(lone) == pytest.approx((165, 50)) and "Falta una dirección" in warnings_of(lone)
    joined = modal(table, {"D": "muerta", "X": "sismo"}, "e020")
    assert ends(joined)[0] == pytest.approx(132) and "debe traer ya las dos" in warnings_of(joined)


@pytest.mark.parametrize(
    ("options", "field", "message"),
    [
        ({"regla_sismica": MODAL}, "regla_sismica", f"no con «NTC 2023».*{NTC}"),
        ({"regla_sismica": NTC, "norma": "e060"}, "regla_sismica", f"va con «NTC 2023».*{MODAL}"),
        ({"regla_sismica": NTC, "norma": "ntc2004"}, "regla_sismica", "no trae.*«ortogonal»"),
        ({"regla_sismica": "modal"}, "regla_sismica", "no es una opción"),
        ({"regla_sismica": NTC, "ortogonal": 0}, "ortogonal", "0 contradice.*toma 0.3"),
        ({"regla_sismica": MODAL, "norma": "e060", "ortogonal": 1}, "ortogonal", "contradice"),
        ({"regla_sismica": OLD, "norma": "e020", "ortogonal": 0.3}, "ortogonal", "no toma nada"),
    ],
)
def test_a_rule_that_does_not_fit_is_refused(options, field, message):
    with pytest.raises(InputError, match=message) as caught:
        combinar(SPECTRA, KINDS, **options)
    assert caught.value.field == field


def test_a_fraction_that_agrees_changes_nothing_and_formulas_take_no_rule():
    assert rows_of(modal(ortogonal=0.3)) == rows_of(modal())
    own = combinar(SPECTRA, formulas=["D + X"], regla_sismica=MODAL)
    assert ends(own) == (98, 2) and "no intervienen estos datos: «regla_sismica»" in warnings_of(
        own
    )


def test_the_workbook_and_the_report_show_the_roots_and_the_readings():
    envelope = modal(norma="e020", escalas={"Y": 2})
    sums = ["1*D + 0.8*√((X)² + (0.6*Y)²)", "0.75*D - 0.6*√((2*Y)² + (0.3*X)²)"]
    book = CalamineWorkbook.from_filelike(io.BytesIO(envelope.archivo("xlsx").content))
    sheet = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    assert set(sums) <= {row[1] for row in sheet["Combinaciones"]}
    assert [row[0] for row in sheet["Casos de carga"][1:]] == ["D", "X", "Y"]
    readings = ["E.030 de 2026, modal", "La otra lectura", "en lugar de 0.70"]
    assert all(text in str(sheet["Avisos"]) for text in readings)
    report = render(envelope_report(envelope), "html")
    assert missing([*sums, *readings, "183-2026-VIVIENDA"], report, "html") == []
