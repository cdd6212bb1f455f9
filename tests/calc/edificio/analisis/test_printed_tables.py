"""SAP2000's text files. The layouts are from memory, and the numbers are ours."""

import pytest

from calc.core import InputError
from calc.edificio.analisis import combinar, leer_resultados
from calc.files.saved import File

PRINTED = """\
SAP2000 v23.1.0   3/4/25 9:30:00

Table:  Load Pattern Definitions

     LoadPat  DesignType  SelfWtMult
          PP        Dead       1.000

Table:  Joint Reactions

       Joint  OutputCase    CaseType    StepType          F3
                                                          KN
------------------------------------------------------------
           7          PP   LinStatic                 120.500
\fSAP2000 v23.1.0   3/4/25 9:30:00   Page 2

Table:  Joint Reactions

       Joint  OutputCase    CaseType    StepType          F3
                                                          KN
           7     SISMO X LinRespSpec         Max      15.250
"""
S2K = """\
File C:\\obra.s2k was saved on 3/4/25 at 9:30:00

TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="KN, m, C"

TABLE:  "JOINT REACTIONS"
   Joint=7   OutputCase=PP   CaseType=LinStatic   F3=120.500
   Joint=7   OutputCase="SISMO X"   CaseType=LinRespSpec _
        StepType=Max   F3=15.250

END TABLE DATA
"""


def file(text):
    return File("obra.txt", text.replace("\n", "\r\n").encode("cp1252"))


@pytest.mark.parametrize("text", [PRINTED, S2K])
@pytest.mark.parametrize("mark", ".,")
def test_both_are_read_with_either_decimal_mark(text, mark):
    text = text.replace("120.", f"120{mark}").replace("15.", f"15{mark}")
    envelope = combinar(file(text), formulas=["PP + SISMO X"])
    assert (envelope.puntos, envelope.componentes) == ([{"Joint": "7"}], ["F3"])
    assert (envelope.maximo.tolist(), envelope.minimo.tolist()) == ([[135.75]], [[105.25]])
    assert "No hay levantamiento" in str(envelope.avisos)


def test_each_table_of_results_is_a_sheet():
    text = S2K + '\nTABLE:  "BASE REACTIONS"\n   OutputCase=W   GlobalFZ=3\n'
    with pytest.raises(InputError, match=r"entre «JOINT REACTIONS», «BASE REACTIONS»\.$"):
        leer_resultados(file(text))
    assert leer_resultados(file(text), hoja="Base reactions").casos == ["W"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (S2K.replace('"SISMO X"', '"SISMO X'), "fila 8: hay unas comillas sin cerrar"),
        (S2K.replace("F3=15.250", "F3=15 250"), "fila 9: «250» no tiene la forma"),
        (S2K.replace("F3=15.250", "F3=1 F3=2"), "fila 9: «F3» se repite"),
        (S2K.replace("   F3=15.250", ""), "fila 8: en la columna «F3», falta el número"),
        (PRINTED.replace("15.250", "******"), "fila 20: en la columna «F3», «\\*+» no es un n"),
        (PRINTED.replace("     SISMO X", '    "SISMO X'), "fila 20: hay unas comillas sin cerrar"),
        (PRINTED.replace("            120.500", "120.500"), "fila 13: en la columna «F3», falta"),
        (PRINTED.replace("120.500", "120.500  9"), "fila 13: .* no quedan bajo los encabezados"),
    ],
)
def test_a_fault_is_placed_by_the_files_own_lines(text, message):
    with pytest.raises(InputError, match=message):
        leer_resultados(file(text))
