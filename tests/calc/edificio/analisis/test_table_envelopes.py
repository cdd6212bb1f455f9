"""Envelopes, against sums by hand and against trying every choice one at a time."""

import csv
import io
import itertools
import re

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from calc.core import Curve, InputError, Points
from calc.edificio.analisis import combinar, extremes, leer_resultados
from tests.calc.edificio.analisis.tables import ends, one_point, rows_of, text_table, warnings_of

KINDS = {"D": "muerta", "L": "viva", "X": "sismo_x", "Y": "sismo_y", "W": "viento"}
BOTH = (1, -1)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, 1.3 * 100 + 1.5 * 40),
        ({"grupo": "A"}, 1.5 * 100 + 1.7 * 40),
        ({"norma": "ntc2004"}, 1.4 * 140),
        ({"norma": "NTC 2004", "grupo": "a"}, 1.5 * 140),
        ({"estado_limite": "servicio"}, 140),
        ({"norma": "E060"}, 1.4 * 100 + 1.7 * 40),
        ({"norma": "e020"}, 140),
    ],
)
def test_gravity_under_each_norm(options, expected):
    envelope = combinar(one_point(D=100, L=40), {"D": "muerta", "L": "viva"}, **options)
    assert ends(envelope)[0] == pytest.approx(expected)


def every_sum(norm, D, L, xs, y, W):
    """The norm's text, spelled out for one choice of each step and sign."""
    quakes = [
        a * main + b * 0.3 * other
        for x, a, b in itertools.product(xs, BOTH, BOTH)
        for main, other in ((x, y), (y, x))
    ]
    winds = [W, -W]
    for live in (L, 0):
        if norm == "ntc2023":
            yield from (1.3 * D + 1.5 * live, 0.9 * D + 1.5 * live)
            for dead, accident in itertools.product((1.1, 0.9), quakes + winds):
                yield dead * D + 1.1 * (0.72 * live + accident)
        elif norm == "e060":
            yield from (1.4 * D + 1.7 * live, 1.05 * D + 1.25 * live, 0.9 * D)
            for lateral in quakes + [1.25 * wind for wind in winds]:
                yield from (1.25 * (D + live) + lateral, 0.9 * D + lateral)
        else:
            yield from (D + live, 0.75 * (D + live))
            for lateral in [0.7 * quake for quake in quakes] + winds:
                yield from (D + lateral, 0.75 * (D + live + lateral), 0.67 * (D + live + lateral))


@pytest.mark.parametrize("norm", ["ntc2023", "e060", "e020"])
def test_random_tables_against_every_sum(norm, monkeypatch):
    monkeypatch.setattr(extremes, "_PRODUCTS_AT_ONCE", 1)
    monkeypatch.setattr(extremes, "_FEWEST_VALUES", 14)  # several batches, and a short last one
    random = np.random.default_rng(7)
    series = ["D,LinStatic,", "L,LinStatic,", "W,LinStatic,", "Y,LinRespSpec,"]
    series += [f"X,LinStatic,{step}" for step in (1, 2, 3)]
    values = random.normal(0, 50, (40, len(series), 2)).round(4)
    lines = [
        f"{point},{name},{p},{m}"
        for point in range(40)
        for name, (p, m) in zip(series, values[point], strict=True)
    ]
    file = text_table("Nudo,Caso,Tipo de caso,Paso,P,M", *random.permutation(lines))
    share = {"instantanea": 0.72} if norm == "ntc2023" else {}
    envelope = combinar(file, KINDS, norma=norm, ortogonal=0.3, **share)
    rows = rows_of(envelope, concomitantes=True)
    assert len(rows) == 80
    labels = {row[f"combinacion_{end}"] for row in rows for end in ("maximo", "minimo")}
    labels |= {f"{name} = {text}" for name, text, _ in envelope.combinaciones.cells()}
    names, texts = zip(*(label.split(" = ") for label in labels), strict=True)
    assert len(set(names)) == len(set(texts)) == len(labels)  # one name for each sum
    for row in rows:
        at = "PM".index(row["componente"])
        D, L, W, y, *xs = effects = values[int(row["Nudo"])]
        sums = list(every_sum(norm, D[at], L[at], [x[at] for x in xs], y[at], W[at]))
        assert (row["maximo"], row["minimo"]) == pytest.approx((max(sums), min(sums)))
        names = ["D", "L", "W", "Y", *(f"X[paso {step}]" for step in (1, 2, 3))]
        named = dict(zip(names, effects, strict=True)) | {"Y": abs(y)}
        for end in ("maximo", "minimo"):  # the sum that is named gives the forces that are shown
            terms = re.findall(r"(-?) ?([\d.]+)\*(\w(?:\[.*?\])?)", row[f"combinacion_{end}"])
            total = sum(float(sign + factor) * named[case] for sign, factor, case in terms)
            assert total[at] == pytest.approx(row[end])
            is_exact = all(case != "Y" for *_, case in terms)
            assert row[f"simultaneas_{end}"] == ("sí" if is_exact else "no")
            if is_exact:
                assert [row[f"P_con_{end}"], row[f"M_con_{end}"]] == pytest.approx(total)


@pytest.mark.parametrize(
    ("effects", "kinds", "options", "expected"),
    [
        (  # Wa as a case of its own
            {"D": 100, "L": 40, "Wa": 25, "X": 90},
            {"Wa": "viva_instantanea"},
            {},
            (1.1 * (100 + 25 + 90), 90 - 99),
        ),
        (  # a roof with its own fraction; two dead cases; the least dead load
            {"D": 100, "D2": 10, "L": 40, "R": 10, "X": 90},
            {"D2": "muerta", "R": "viva_cubierta"},
            {"instantanea": 0.5, "instantaneas": {"R": 0.7}, "muerta_minima": 0.8},
            (1.1 * (110 + 20 + 7 + 90), 0.9 * 0.8 * 110 - 99),
        ),
        (  # two eccentricities are alternatives
            {"D": 10, "X": 50, "X2": -60, "Y": 20},
            {"X2": "sismo_x"},
            {"ortogonal": 0.3},
            (1.1 * (10 + 60 + 6), 9 - 1.1 * 66),
        ),
        ({"D": 10, "A": -50}, {"A": "accidental"}, {}, (13, 9 - 55)),
        ({"D": 10, "T": -20}, {"T": "temperatura"}, {}, (13 + 30, 9 - 30)),
        (  # hail drops the roof's live load
            {"D": 10, "R": 4, "G": 20},
            {"R": "viva_cubierta", "G": "granizo"},
            {"instantanea": 0.5},
            (33, 9),
        ),
        (  # the tank may be empty
            {"D": 20, "E": 50, "F": -40},
            {"E": "tierra", "F": "liquidos"},
            {},
            (1.3 * 70, 0.9 * 70 - 1.3 * 40),
        ),
        (  # no backfill, and a tank that is never under a quarter full
            {"D": 20, "E": 50, "F": -40},
            {"E": "tierra", "F": "liquidos"},
            {"minimas": {"E": 0, "F": 0.25}},
            (1.3 * 70 - 0.9 * 10, 0.9 * 20 - 1.3 * 40),
        ),
        ({"D": 10, "X": 40}, {}, {"norma": "e060", "escalas": {"X": 1.5}}, (12.5 + 60, 9 - 60)),
        ({"D": 10, "E": -20}, {"E": "tierra"}, {"norma": "e060"}, (14, 9 - 34)),
        ({"D": 10, "F": 20}, {"F": "liquidos"}, {"norma": "e060"}, (42, 9)),
        ({"D": 10, "T": 20}, {"T": "temperatura"}, {"norma": "e060"}, (42, 14 - 28)),
    ],
)
def test_kinds_by_hand(effects, kinds, options, expected):
    kinds = {case: (KINDS | kinds)[case] for case in effects}
    assert ends(combinar(one_point(**effects), kinds, **options)) == pytest.approx(expected)


def test_earth_that_helps_in_full_warns_until_its_fraction_is_given():
    file, kinds = one_point(D=20, E=50), {"D": "muerta", "E": "tierra"}
    assert "empuje de tierra («E») ayuda" in warnings_of(combinar(file, kinds))
    assert warnings_of(combinar(file, kinds, minimas={"E": 0.5})) == ""


def test_e060_says_that_it_keeps_earth_apart_from_the_earthquake():
    file, kinds = one_point(D=2, E=5, X=3), {"D": "muerta", "E": "tierra", "X": "sismo"}
    assert "el empuje de tierra y el sismo" in warnings_of(combinar(file, kinds, norma="e060"))


def test_patterns_say_what_they_leave_out():
    file = one_point(D=50, L=10, R=5, P=12, X=30)
    kinds = {"D": "muerta", "R": "viva_cubierta", "P": "viva_alternada", "X": "sismo_x"}
    said = warnings_of(combinar(file, kinds, instantanea=0.7))
    assert "accidentales van sin ella" in said and "NO llevan la viva de cubierta («R»)" in said
    assert "Falta" not in warnings_of(combinar(file, kinds | {"L": "viva"}, instantanea=0.7))


@pytest.mark.parametrize("order", BOTH)
def test_hail_keeps_the_floors_wa_and_drops_the_roofs_where_it_is_told_apart(order):
    file = one_point(D=10, L=8, R=6, La=5, Ra=4, G=100, X=-200)
    pairs = [("L", "viva"), ("R", "viva_cubierta")][::order]
    kinds = dict(pairs, D="muerta", La="viva_instantanea", Ra="viva_instantanea", G="granizo")
    mixed = combinar(file, kinds)
    assert ends(mixed)[0] == pytest.approx(1.1 * (10 + 5 + 4 + 100))
    assert "va con todo «La», «Ra»" in warnings_of(mixed)
    kinds["Ra"] = "viva_cubierta_instantanea"
    apart = combinar(file, kinds)
    assert ends(apart)[0] == pytest.approx(1.1 * (10 + 5 + 100))
    assert "granizo" not in warnings_of(apart)
    assert ends(combinar(file, kinds | {"X": "sismo"}))[0] == pytest.approx(1.1 * (19 + 200))
    by_fraction = combinar(file, kinds | {"La": "ignorar"}, instantanea=0.5)
    assert ends(by_fraction)[0] == pytest.approx(1.1 * (10 + 4 + 100))


STEPPED = text_table(
    "Nudo,Output Case,Case Type,Step Type,P,M",
    "1,D,LinStatic,,100,-10",
    "1,S,LinRespSpec,Max,30,4",
    "1,Grúa,LinMoving,Max,8,1",
    "1,Grúa,LinMoving,Min,-2,-5",
    "1,Push,NonStatic,Max,7,0",
)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("D + S", (130, 70)), ("D - 2*Grúa", (104, 84)), ("D ± Grúa", (108, 92)), ("Push", (7, -7))],
)
def test_spectra_and_bounds_carry_both_signs(formula, expected):
    assert ends(combinar(STEPPED, formulas=[formula])) == expected


def test_a_spectrum_gives_the_worst_companion_and_says_so():
    axial, _ = rows_of(combinar(STEPPED, formulas=["D + S"]), concomitantes=True)
    assert (axial["P_con_maximo"], axial["M_con_maximo"]) == (130, -14)
    assert (axial["P_con_minimo"], axial["M_con_minimo"]) == (70, -14)
    assert axial["combinacion_minimo"] == "F1a = 1*D - 1*S"


def test_nothing_is_left_out_in_silence():
    file = one_point(D=1, L=1, X=1, Y=1, Nieve=1, Masa=1)
    kinds = {"L": "viva", "X": "sismo_x", "Y": "sismo_y", "Masa": "ignorar"}
    said = warnings_of(combinar(file, kinds, instantanea=0.5, norma="ntc2004"))
    for words in ("«D», «Nieve».", "carga muerta", "ortogonal", "sustituida"):
        assert words in said
    assert "grupo" in warnings_of(combinar(file, {"D": "muerta"}, norma="e060", grupo="A"))
    said = warnings_of(combinar(STEPPED, norma="e060", formulas=["D + Push"]))
    assert "«S», «Grúa»" in said and "no lineal" in said and "norma" in said


@pytest.mark.parametrize(
    ("kinds", "options", "message"),
    [
        ({}, {}, "falta el tipo"),
        ({"D": "muerto"}, {}, "Quisiste decir «muerta»"),
        ([("D", "muerta"), ("d", "viva")], {}, "dos veces"),
        ({"S": "muerta"}, {}, "fila 3: «S» es espectral"),
        ({"D": "viva", "S": "sismo"}, {}, "falta la intensidad instantánea de «D»"),
        ({"D": "viva", "Grúa": "viva_instantanea"}, {"instantanea": 0.5}, "no des además"),
        ({"D": "viva_instantanea"}, {}, "asigna la viva máxima"),
        ({"D": "muerta"}, {"instantaneas": {"D": 0.5}}, "no es una carga viva"),
        ({"D": "viva"}, {"minimas": {"D": 0.5}}, "no es una carga permanente"),
        ({"D": "muerta"}, {"escalas": {"D": 0}}, "escalas"),
        ({"D": "muerta"}, {"escalas": {"D": 2, "d": 3}}, "dos veces"),
        ({"D": "viva", "Grúa": "viva_cubierta_instantanea"}, {}, "como «viva_cubierta»"),
        ({"D": "viva"}, {"instantanea": 72}, "fuera de rango"),
        ({"D": "viva"}, {"ortogonal": float("nan")}, "finito"),
        ({"D": "viva"}, {"norma": "aci"}, "no es una opción"),
        ({"D": "tierra"}, {"norma": "e020"}, "no combina el tipo «tierra»"),
        ({"D": "granizo"}, {"norma": "e060"}, "no combina el tipo «granizo»"),
    ],
)
def test_bad_choices_are_refused(kinds, options, message):
    with pytest.raises(InputError, match=message):
        combinar(STEPPED, kinds, **options)


NAMED = one_point(**{"D": 100, "Live": 10, "Live Roof": 1, "SX": 7, "-SX": 50, "SX+e": 3, "2": 4})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1.2*D+1.5*Live", (135, 135)),
        ("U1 = 1,2 d + 2Live Roof", (122, 122)),
        ("0.75*(D + Live ± SX)", (87.75, 77.25)),
        ("-D - (Live - SX/7)*2", (-118, -118)),
        ("D + D +/- 2*'-SX' ± «SX+e»", (303, 97)),
        ("3*2 + D", (112, 112)),
    ],
)
def test_formulas(formula, expected):
    assert ends(combinar(NAMED, formulas=[formula])) == pytest.approx(expected)


def test_a_name_may_begin_with_a_minus_where_nothing_else_is_meant():
    assert ends(combinar(one_point(**{"D": 1, "-W": 5}), formulas=["D + 2*-W"])) == (11, 11)


@pytest.mark.parametrize(
    "formula",
    [
        *("", "D +", "D * Live", "D + 5", "D/0", "(D", "D)", "D Live", "D + - Live", "1,250*D"),
        *("D -SX", "2*-SX", "-SX + D", "SX+e + D", "D**2", "1e3*D", "9" * 50 + "*D"),
        *("print('x')", "(" * 500 + "D" + ")" * 500, "D" + " ± SX" * 30, "D+" * 2000 + "D"),
    ],
)
def test_a_doubtful_formula_is_refused(formula):
    with pytest.raises(InputError) as refusal:
        combinar(NAMED, formulas=[formula])
    assert refusal.value.field == "formulas"


SUPPORTS = text_table(
    "Apoyo,Caso,FZ", "=1+1,D,10", "=1+1,X,9", "B,D,10", "B,X,8", "C,D,-1e-15", "C,X,0"
)


def test_uplift_is_flagged_and_drawn():
    envelope = combinar(SUPPORTS, {"D": "muerta", "X": "sismo_x"})
    assert [row["levantamiento"] for row in rows_of(envelope)] == ["sí", "no", "no"]
    assert envelope.levantamientos == [0] and "1 de 3 apoyos" in warnings_of(envelope)
    [marked] = [m for m in envelope.figuras()[0].marks if m.name == "Levantamiento"]
    assert isinstance(marked, Points) and list(marked.y) == pytest.approx([9 - 9.9])
    assert combinar(one_point(D=-1), formulas=["D"]).levantamientos == []
    assert combinar(one_point(D=-1), formulas=["D"], vertical="p").levantamientos == [0]


@pytest.mark.parametrize(
    ("title", "headings", "said"),
    [
        ("", "Node,L/C,Fx kN,Fy kN,Fz kN", "No se revisó el levantamiento"),
        ("", "Nudo,Caso,FX,FY,FZ", "No se revisó el levantamiento"),
        ("", "Joint,OutputCase,F1,F2,F3", "No hay levantamiento"),
        ("", "Frame,OutputCase,F1,F2,F3", None),
        ("TABLE: Spring Forces", "Joint,OutputCase,F1,F2,F3", None),
    ],
)
def test_uplift_is_judged_only_where_the_vertical_is_known(title, headings, said):
    file = text_table(title, headings, "1,D,1,-8,2")
    envelope = combinar(file, formulas=["D"])
    notices = [n.texto.split(":")[0] for n in envelope.avisos if "levantamiento" in n.texto]
    assert notices == ([said] if said else [])
    assert ("levantamiento" in envelope.columnas()) == (said == "No hay levantamiento")
    assert combinar(file, formulas=["D"], vertical=envelope.componentes[1]).levantamientos == [0]


def test_rounding_noise_is_zero_and_a_small_rotation_is_not():
    file = text_table("Nudo,Caso,UX,RZ,T", "1,D,90.1,2e-7,2e-9", "1,L,-30.03333333333333,0,1e-14")
    envelope = combinar(file, formulas=["D + 3*L"])
    assert envelope.maximo.tolist() == envelope.minimo.tolist() == [[0, 2e-7, 0]]
    assert {row["T_con_maximo"] for row in rows_of(envelope, concomitantes=True)} == {0}


def test_a_member_is_drawn_along_its_length_and_no_peak_is_lost():
    lines = [f"B{n},{x},D,{99 if (n, x) == (501, 2) else x}" for n in range(700) for x in (2, 0)]
    envelope = combinar(text_table("Viga,x,Caso,M", *lines), formulas=["D"])
    member, whole = envelope.figuras()
    curve = next(mark for mark in member.marks if isinstance(mark, Curve))
    assert "B501" in member.title and (list(curve.x), list(curve.y)) == ([0, 2], [0, 99])
    assert max(whole.marks[0].y) == 99 and len(whole.marks[0].y) < 700
    assert "B7" in envelope.figuras("M", "Viga B7")[0].title


def test_files_keep_text_as_text_and_spare_the_input(tmp_path):
    (path := tmp_path / "apoyos.csv").write_bytes(SUPPORTS.content)
    envelope = combinar(leer_resultados(path), formulas=["D ± X"])
    headings, first, *_ = csv.reader(io.StringIO(envelope.archivo().text()))
    assert (
        ",".join(headings[:6])
        == "Apoyo,componente,maximo,minimo,combinacion_maximo,combinacion_minimo"
    )
    assert first[:6] == ["'=1+1", "FZ", "19.0", "1.0", "F1.1 = 1*D + 1*X", "F1.2 = 1*D - 1*X"]
    envelope.guardar(tmp_path / "envolvente.xlsx")
    sheet = CalamineWorkbook.from_path(tmp_path / "envolvente.xlsx").get_sheet_by_index(0)
    assert sheet.to_python()[1][:4] == ["=1+1", "FZ", 19, 1]
    assert envelope.to_dataframe()["maximo"].tolist()[:2] == [19, 18]
    with pytest.raises(InputError, match="archivo de entrada"):
        envelope.guardar(path)
    assert path.read_bytes() == SUPPORTS.content
