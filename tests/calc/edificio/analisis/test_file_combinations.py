"""The combinations that a file already has: their envelope, or one of them as a case."""

import pytest

from calc.core import InputError
from calc.edificio.analisis import combinar, leer_resultados
from tests.calc.edificio.analisis.tables import ends, one_point, rows_of, text_table, warnings_of

HEAD = "Pier,Output Case,Case Type,Step Type,P,M3"
CASES = ["M1,G,LinStatic,,-200,0", "M1,Q,LinStatic,,-10,0", "M1,Espectro,LinRespSpec,Max,20,8"]
OWN = [
    "M1,G+Q,Combination,,-999,1",
    "M1,R1,Combination,Max,-30,12",
    "M1,R1,Combination,Min,-90,-7",
    "M1,S escalado,Combination,Max,60,24",
    "M1,S escalado,Combination,Min,-60,-24",
]


def test_a_table_of_combinations_alone_is_enveloped_on_request():
    table = leer_resultados(text_table(HEAD, *OWN[:3]))
    assert (table.casos, table.combinaciones) == ([], ["G+Q", "R1"])
    with pytest.raises(InputError, match=r"solo trae combinaciones .* con «combinaciones»"):
        combinar(table)
    envelope = combinar(table, combinaciones=True)
    assert [row[2:6] for row in envelope.filas()] == [
        (-30, -999, "R1[Max]", "G+Q"),
        (12, -7, "R1[Max]", "R1[Min]"),
    ]
    axial, _ = rows_of(envelope, concomitantes=True)
    assert (axial["simultaneas_maximo"], axial["simultaneas_minimo"]) == ("no", "sí")
    assert "no se revisó que sean las de una norma" in warnings_of(envelope)


@pytest.mark.parametrize(
    "options",
    [
        {"combinaciones": ["r1"]},
        {"combinaciones": True, "casos": {"G+Q": "ignorar", "S escalado": "ignorar"}},
    ],
)
def test_some_are_chosen_and_the_rest_are_named(options):
    envelope = combinar(text_table(HEAD, *CASES, *OWN), **options)
    assert ends(envelope) == (-30, -90)
    assert "«G+Q», «S escalado»" in str(envelope.avisos)


def test_a_lone_max_is_not_mirrored_and_warns():
    envelope = combinar(text_table(HEAD, OWN[1]), combinaciones=True)
    assert ends(envelope) == (-30, -30) and "el otro extremo falta" in warnings_of(envelope)


def test_with_no_column_of_types_the_names_tell():
    file = one_point(**{"CM": 10, "1.4CM": 14, "COMB2": 12, "U3": 20})
    envelope = combinar(file, combinaciones=True)
    assert ends(envelope) == (14, 12) and "envolvente: «CM», «U3»" in warnings_of(envelope)
    assert ends(combinar(file, combinaciones=["U3", "COMB2"])) == (20, 12)


def test_a_combination_can_stand_as_a_case():
    kinds = {"G": "muerta", "Q": "ignorar", "Espectro": "ignorar", "S escalado": "sismo_x"}
    envelope = combinar(text_table(HEAD, *CASES, *OWN), kinds, norma="e060")
    assert ends(envelope) == pytest.approx((-180 + 60, -250 - 60))
    assert "ya son combinaciones: «S escalado»" in warnings_of(envelope)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("G+Q", (-210, -210)), ('"G+Q"', (-999, -999)), ("G + S escalado", (-140, -260))],
)
def test_a_formula_reads_a_sum_as_a_sum_unless_it_is_quoted(formula, expected):
    assert ends(combinar(text_table(HEAD, *CASES, *OWN), formulas=[formula])) == expected


def test_a_case_and_a_combination_of_one_name_stay_apart():
    file = text_table(HEAD, CASES[0], "M1,G,Combination,,-280,0")
    assert ends(combinar(file, formulas=["G"])) == (-200, -200)
    assert ends(combinar(file, combinaciones=True)) == (-280, -280)
    with pytest.raises(InputError, match="no se juntan"):
        combinar(file, formulas=["G"], combinaciones=True)
