"""Reading result tables. The layouts are the programs'; the numbers are ours."""

import datetime
import io

import pytest
import xlsxwriter

from calc.core import InputError
from calc.core.progress import watching
from calc.edificio.analisis import combinar, leer_resultados, streams, sugerir_tipo, table
from calc.files.saved import File
from tests.calc.edificio.analisis.tables import ends, rows_of, text_table, warnings_of, workbook

ETABS = [
    ["TABLE:  Joint Reactions"],
    ["Story", "Label", "Output Case", "Case Type", "Step Type", "Step Number", "FX", "FZ"],
    ["", "", "", "", "", "", "kN", "kN"],
    ["Sótano", 1, "Dead", "LinStatic", "", "", 1.5, 1200.25],
    ["Sótano", 1, "Modal", "LinModEigen", "Mode", 1, 900, 900],
    ["Sótano", 1, "-SX", "LinStatic", "Step By Step", 1, -10, 30],
    ["Sótano", 1, "-SX", "LinStatic", "Step By Step", 2, -12, 20],
    ["Sótano", 1, "U1", "Combination", "Max", "", 900, 900],
]


def saved(delimiter=",", decimal=".", encoding="utf-8", newline="\n", rows=ETABS):
    lines = (delimiter.join(str(cell).replace(".", decimal) for cell in row) for row in rows)
    return File("tabla.csv", newline.join(lines).encode(encoding))


def changed(line, column, cell):
    rows = [list(row) for row in ETABS]
    rows[line - 1][column] = cell
    return workbook(Reacciones=rows)


@pytest.mark.parametrize(
    "file",
    [
        workbook(Notas=[["Obra", "Caso de estudio"]], Vacia=[], Reacciones=ETABS),
        workbook(R=[[], ["", "Obra 7"], [], *(["", *row] for row in ETABS), [], ["", "Fin"]]),
        workbook(R=[[str(cell) for cell in row] for row in ETABS]),
        changed(6, 1, "1"),
        changed(4, 7, "1,200.25"),
        changed(6, 2, "'-SX"),
        saved(),
        saved(";", ",", "cp1252", "\r\n"),
        saved("\t", ",", "utf-16"),
        saved(rows=[["sep=,"], ["Caso", "Torre A"], [], *ETABS[:4], [], *ETABS[:3], *ETABS[4:]]),
    ],
)
def test_a_table_gives_the_same_however_it_was_saved(file):
    envelope = combinar(file, formulas=['Dead + "-SX"'])
    assert [row[:5] + row[7:8] for row in envelope.filas()] == [
        ("Sótano", "1", "FX", -8.5, -10.5, "kN"),
        ("Sótano", "1", "FZ", 1230.25, 1220.25, "kN"),
    ]
    assert envelope.tabla.casos == ["Dead", "-SX"]
    notes = " ".join(map(str, envelope.avisos))
    assert "«Modal»" in notes and "«U1»" in notes


@pytest.mark.parametrize(
    ("lines", "identifiers", "units"),
    [
        (  # SAP2000 frames
            [
                "Frame,Station,OutputCase,CaseType,StepType,P,M3,FrameElem,ElemStation",
                "Text,m,Text,Text,Text,Tonf,Tonf-m,Text,m",
                "7,0,D,LinStatic,,2,3,7-1,0",
                "7,0,MODAL,LinModal,Mode,9,9,7-1,0",
            ],
            ["Frame", "Station", "FrameElem", "ElemStation"],
            ["Tonf", "Tonf-m"],
        ),
        (  # SAP2000 base reactions, whose centroids are no effect
            [
                "OutputCase,CaseType,GlobalFX,GlobalFZ,GlobalX,XCentroidFX",
                "Text,Text,KN,KN,m,m",
                "D,LinStatic,2,3,0,4.5",
            ],
            ["GlobalX"],
            ["KN", "KN"],
        ),
        (
            [
                "Story,Pier,Output Case,Case Type,Location,P,M3",
                ",,,,,kN,kN-m",
                "N1,M1,D,LinStatic,Top,2,3",
            ],
            ["Story", "Pier", "Location"],
            ["kN", "kN-m"],
        ),
        (
            ["Story,Load Case/Combo,Location,P kN,MX kN-m", "N1,D,Top,2,3", "N1,Modal 1,Top,9,9"],
            ["Story", "Location"],
            ["kN", "kN-m"],
        ),
        (["Dado;Caso de carga;Peso (t);Volteo [t·m]", "4;D;2;3"], ["Dado"], ["t", "t·m"]),
        (["Caso,Zapata,Lado,M (izq),M (der)", "D,4,norte,2,3"], ["Zapata", "Lado"], ["", ""]),
        (["Case,N,V", "D,2,3"], [], ["", ""]),
    ],
)
def test_layouts(lines, identifiers, units):
    envelope = combinar(text_table(*lines), formulas=["2*D"])
    assert (envelope.tabla.identificadores, envelope.tabla.casos) == (identifiers, ["D"])
    assert [(r["maximo"], r["unidad"]) for r in rows_of(envelope)] == [(4, units[0]), (6, units[1])]


def test_columns_can_be_named_by_hand():
    file = text_table("Hipótesis,Folio,Nota,Peso", "D,1,x,5", "L,1,y,2", "D,2,x,7", "L,2,z,1")
    with pytest.raises(InputError, match="columna del caso"):
        leer_resultados(file)
    read = leer_resultados(file, columna_caso="hipotesis", identificadores=["Folio"])
    assert combinar(read, formulas=["D + L"]).maximo.tolist() == [[7], [8]]
    assert "«Nota»" in str(read.avisos)


def test_old_etabs_writes_the_step_in_the_name():
    cases = ("CV Max,5", "SX Max,10", "Grúa Max,3", "Grúa Min,-1")
    file = text_table("Joint,Load Case/Combo,FX", *(f"1,{case}" for case in cases))
    assert ends(combinar(file, formulas=["CV Max + SX Max + Grúa"])) == (5 + 10 + 3, 5 - 10 - 1)


def test_the_suggested_kinds_leave_out_combinations_and_keep_each_axis():
    cases = {"CM": 200, "CV": 30, "1.4CM": 280, "0.9D": 180, "SX Max": 50, "SY Max": 60}
    lines = (f"1,{case},{value}" for case, value in cases.items())
    read = leer_resultados(text_table("Joint,Load Case/Combo,FZ", *lines))
    envelope = combinar(read, read.sugerencias, norma="e060", ortogonal=0.3)
    assert ends(envelope) == pytest.approx((1.25 * 230 + 60 + 15, 180 - 60 - 15))
    mistaken = combinar(read, {"CM": "muerta", "1.4CM": "muerta"}, norma="e060")
    assert "ya son combinaciones: «1.4CM»" in warnings_of(mistaken)


@pytest.mark.parametrize(
    ("component", "resultants"),
    [
        ("S11 Top", ["SMax Top", "SMin Bottom", "SVM Top", "SAngle Top"]),
        ("S11Top", ["SMaxTop", "SVMBot", "SMaxAvg", "SMid", "DirCosMax1"]),
        ("M11", ["FMax", "FMin", "FAngle", "FVM", "MMax", "MMin", "MAngle", "VMax", "VAngle"]),
        ("Esfuerzo", ["Von Mises", "Esfuerzo principal", "Resultante", "Vres", "σ1"]),
    ],
)
@pytest.mark.parametrize("about", [("", ""), ("Case Type,", "LinStatic,")])
def test_what_does_not_add_is_left_out_with_a_warning(component, resultants, about):
    rest = ",7" * len(resultants)
    head = f"Joint,Output Case,{about[0]}{component},{','.join(resultants)}"
    file = text_table(head, f"1,D,{about[1]}-50{rest}", f"1,S,{about[1]}20{rest}")
    envelope = combinar(file, formulas=["0.9*D - S"])
    assert (envelope.componentes, ends(envelope)) == ([component], (-65, -65))
    assert all(f"«{name}»" in warnings_of(envelope) for name in resultants)
    asked = combinar(leer_resultados(file, componentes=resultants[:1]), formulas=["D"])
    assert f"«{resultants[0]}» NO es válida" in warnings_of(asked)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["E3"], "fila 3: en la columna «P», la celda E3 tiene el error «#DIV/0!»"),
        (["B3"], "«Nudo», la celda B3 tiene el error"),
        (["D3"], "«Paso», la celda D3 tiene el error"),
        (["B3", "C3", "D3", "E3"], "«Caso», la celda C3 tiene el error"),
    ],
)
def test_a_cell_with_an_error_is_named(cells, message):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate([["Nudo", "Caso", "Paso", "P"], [1, "D", 1, 5], [2, "D", 1, 6]]):
            sheet.write_row(line, 1, row)
        for cell in cells:
            sheet.write_formula(cell, "=1/0", None, "#DIV/0!")
    with pytest.raises(InputError, match=message):
        leer_resultados(File("libro.xlsx", stream.getvalue()))


@pytest.mark.parametrize("save", [lambda rows: saved(rows=rows), lambda rows: workbook(A=rows)])
def test_an_accent_is_one_letter_however_it_is_stored(save):
    rows = [["Piso", "Caso", "P"], ["So\u0301tano", "Gru\u0301a", 1], ["Sótano\u200b", "D", 2]]
    for formula in ("Grúa + D", "Gru\u0301a + D"):
        envelope = combinar(save(rows), formulas=[formula])
        assert (envelope.puntos, ends(envelope)) == ([{"Piso": "Sótano"}], (3, 3))


def test_only_sheets_with_results_are_offered():
    others = {
        "Derivas": [["Story", "Output Case", "Drift"], ["N1", "Dead", 0.01]],
        "Cargas": [
            ["TABLE: Joint Loads Assignments"],
            ["Label", "Load Pattern", "FZ"],
            [1, "D", 2],
        ],
        "Modos": [["TABLE: Modal Periods"], ["Case", "Mode", "Period"], ["Modal", 1, 0.5]],
        "Notas": [["Obra", "Torre"]],
    }
    assert leer_resultados(workbook(**others, A=ETABS)).hoja == "A"
    with pytest.raises(InputError, match=r"elige una entre «A», «B»\.$"):
        leer_resultados(workbook(A=ETABS, **others, B=ETABS))
    with pytest.raises(InputError, match="«Drift» es un máximo"):
        leer_resultados(workbook(**others))


BEAM = ["Viga;Estación;Caso;V", "B1;0;D;4", "B1;2;D;3", "B1;2;D;-3", "B2;2;D;8"]


def test_stations_and_their_repeats_are_told_apart():
    live = ["B2;2,0;L;80", "B1;2;L;30", "B1;0,00;L;40", "B1;2;L;-30"]
    rows = rows_of(combinar(text_table(*BEAM, *live), formulas=["D + L"]))
    assert [(r["Viga"], r["Estación"], r["repeticion"], r["maximo"]) for r in rows] == [
        ("B1", 0, 1, 44),
        ("B1", 2, 1, 33),
        ("B1", 2, 2, -33),
        ("B2", 2, 1, 88),
    ]


def test_a_case_with_no_jump_serves_both_sides_of_a_repeated_station():
    envelope = combinar(text_table(*BEAM, "B1;0;L;1", "B1;2;L;1", "B2;2;L;1"), formulas=["D + L"])
    assert envelope.maximo[:, 0].tolist() == [5, 4, -2, 9]
    assert "«L» hay una sola fila" in warnings_of(envelope)


def test_a_point_with_only_unused_cases_is_named():
    envelope = combinar(text_table("Nudo,Caso,P", "1,D,1", "2,L,1"), formulas=["D"])
    assert "Nudo 2" in warnings_of(envelope)


@pytest.mark.parametrize(
    ("file", "message"),
    [
        (changed(6, 7, "n/a"), "Hoja «Reacciones», fila 6: en la columna «FZ», «n/a» no es un n"),
        (changed(7, 6, ""), "fila 7: en la columna «FX», falta el número"),
        (changed(4, 6, True), "fila 4: .* no es un número"),
        (changed(4, 6, str(datetime.date(2000, 1, 1))), "fila 4: .* no es un número"),
        (changed(4, 6, 1e300), "fila 4: .* límite"),
        (changed(4, 2, ""), "fila 4: falta el caso"),
        (changed(6, 2, "#¿NOMBRE?"), "fila 6: .* por una fórmula"),
        (changed(7, 5, 1), r"fila 7: el caso «-SX» \(paso 1\) ya tiene la fila 6"),
        (changed(7, 1, 2), "fila 7: el caso «Dead» no tiene fila para Story Sótano, Label 2"),
        (changed(2, 6, "FZ"), "fila 2: la columna «FZ» está repetida"),
        (changed(2, 6, "Drift"), "«Drift» es un máximo"),
        (workbook(A=ETABS, B=ETABS), "varias hojas .* «A», «B»"),
        (workbook(A=[*ETABS, *ETABS[:2], [""] * 6 + ["tonf"] * 2]), "fila 11: falta el caso"),
        (workbook(A=[*ETABS[:3], ETABS[4]]), "solo trae modos"),
        (workbook(A=[*ETABS[:3], ETABS[7]]), "Sus casos: ninguno. Sus combinaciones: «U1»"),
        (text_table("Nudo,Caso,P", "1,Dead,#N/A"), "fila 2: .*«P», la celda tiene el error «#N/A»"),
        (text_table("Nudo,Caso,P", "#¡REF!,Dead,1"), "fila 2: .*«Nudo», la celda tiene el error"),
        (text_table("Caso,P,Nudo", 'Dead,1,"a', "-SX,3,a"), "fila 2: .*comillas"),
        (text_table("Nudo,Caso,P", "1,-SX,3", '1,Dead,"1'), "fila 3: .*comillas"),
        (text_table("Nudo,Caso,SVM", "1,Dead,1"), "«SVM» es un valor principal o una resultante"),
        (text_table("Nudo;Caso;P", "1;Dead;1.500"), "fila 2: .* dos maneras"),
        (text_table("Nudo,Caso,P", "1,Dead,1,5"), "fila 2: «5» no tiene encabezado"),
        (text_table("Nudo,Caso,P", "1,Dead,nan"), "fila 2: .* no es un número"),
        (text_table("Nudo,Caso,P", "1,Dead,1e999"), "fila 2: .* límite"),
        (
            text_table("Nudo,Caso,P", "1,Dead,1", '1,Modal,"2', *["2,Dead,3"] * 2),
            "fila 3: .*comillas",
        ),
        (text_table("Nudo,Caso,Load Case,P", "1,a,Dead,1"), "pueden ser la columna del caso"),
        (text_table("Viga,x,Caso,P", "1,0,-SX,1", *["1,0,Dead,1"] * 3), "ya tiene la fila 3"),
        (text_table("Nudo,Caso,P", "1,Live,1"), "no hay ningún caso «Dead». Sus casos: «Live»"),
        (text_table(""), "no tiene datos"),
        (File("roto.xlsx", workbook(A=ETABS).content[:900]), "está dañado"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_place_and_cause(file, message):
    with pytest.raises(InputError, match=message):
        combinar(file, formulas=['Dead + "-SX"'])


def test_the_decimal_mark_comes_from_the_whole_file_or_the_user():
    lines = ["Nudo;Caso;P", *(f"{n};D;1.500" for n in range(2500))]
    assert ends(combinar(text_table(*lines, "x;D;2,5"), formulas=["D"]))[0] == 1500
    assert ends(combinar(text_table(*lines, "x;D;2.5"), formulas=["D"]))[0] == 1.5
    read = leer_resultados(text_table(*lines[:2]), decimal=",")
    assert ends(combinar(read, formulas=["D"]))[0] == 1500


def test_reading_reports_progress_and_places_a_late_fault():
    lines, shares = ["Nudo,Caso,P", *(f"{n},D,1" for n in range(5000)), "x,D,?"], []
    with watching(lambda share, _: shares.append(share)), pytest.raises(InputError, match="5002"):
        leer_resultados(text_table(*lines))
    assert shares == sorted(shares) and len(set(shares)) > 3


def test_limits_of_size(tmp_path, monkeypatch):
    with pytest.raises(InputError, match=r"límite de .* filas"):
        leer_resultados(File("larga.csv", b"Nudo,Caso,P\n" + b"1,D,1\n" * streams.MAX_ROWS))
    monkeypatch.setattr(table, "MAX_FILE_BYTES", 2**20)
    (path := tmp_path / "grande.csv").write_bytes(b" " * (2**20 + 1))
    with pytest.raises(InputError, match="límite de 1 MB"):
        leer_resultados(path)


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("muerta", "Dead|DEAD|SDL|SuperDead|CM|PP|Peso propio|Carga Muerta|Sobrecarga muerta|D"),
        ("viva", "Live|LL|CV|Carga viva|CV Max|Wm|S/C|Live1"),
        ("viva_cubierta", "Roof Live|Lr|CV azotea|VivaTecho"),
        ("viva_instantanea", "Wa|CV inst|Viva instantánea|CVa|Viva sismo"),
        ("sismo_x", "EQX|SX|-SX|Sismo X|SISMOXX|SpecX|Ex|EQX+e|SDX|Quake-X"),
        ("sismo_y", "EQY|Sy|Sismo dinámico Y|RSY|sismo_y"),
        ("sismo", "Sismo|Quake"),
        ("viento", "Wind|WX|Viento Y|-WindX"),
        ("temperatura", "Temp|Temperatura"),
        ("tierra", "Empuje|Soil"),
        ("ignorar", "COMB1|Envolvente|1.2D+1.6L|CM + CV|~LLRF"),
        ("ignorar", "1.4D|0.9CM|1,4 Carga muerta|U1 1.4D|2*CM|CM*1.4|CM x 1.4|1.5(CV)|25%CV"),
        ("ignorar", "PP+SCM|G+Q|D+E|SX+SY|EX+0.3EY|SX - 0.3SY|CM-SX|0.9D-W|CM±SX|1.4D Max"),
        ("muerta", "1. Dead|01-CM|CM 2.5|Peso-Propio|Dead+"),
        ("viva", "Viva 2.5 kPa|Live 0.25 t/m2|2 Viva"),
        ("sismo_x", "SX Max|SX+|SX-e|EQX+0.05e|SX +5% exc|Sismo Story X"),
        ("sismo_y", "SY Max|SYMax|Sismo Y Min|EQ DirY"),
        ("sismo", "Sismo Max|SXY"),
        ("viva_cubierta_instantanea", "WaAz|Wa azotea|CV inst techo|Lr inst"),
        (None, "Caso 3|W|Story|Snow|S|G|Grúa"),
    ],
)
def test_a_name_suggests_a_kind(kind, names):
    assert {name: sugerir_tipo(name) for name in names.split("|")} == dict.fromkeys(
        names.split("|"), kind
    )
