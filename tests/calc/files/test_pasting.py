import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc import campeche, edificio, ntc
from calc.core import InputError
from calc.edificio.proyecto import CAMPOS
from calc.files.pasted import Target, paste
from calc.files.typed import read_inputs, read_value, reading_hint

STOREYS = ntc.revision_de_entrepisos.fields["entrepisos"]
USES = campeche.cajones.fields["usos"]
WALLS = campeche.mamposteria_cortante_de_entrepiso.fields["muros"]
SPANS = campeche.viento_claros_continuos.fields["claros"]
THREE = [{"altura": h, "desplazamiento": d} for h, d in (("4", "7"), ("3", "8"), ("2", "9"))]


def cells(field, text, *place, **options):
    rows = paste(field, text, Target(*place, **options)).rows
    return [tuple(row.values()) for row in rows]


@pytest.mark.parametrize(
    ("text", "place", "is_example", "after"),
    [
        # Every required column, on the first cell of an example or under headings.
        ("5\t1\r\n6\t2\r\n", (0, 0), True, "5 1, 6 2"),
        ("5\t1\n\t\n6\t2\n\t\n", (0, 0), True, "5 1, 6 2"),
        ("Desplazamiento\taltura (m)\n1\t5", (2, 1), False, "5 1"),
        ("Torre A\t\nAltura\tDesplazamiento\n5\t1", (1, 0), False, "5 1"),
        # Any other changes only its cells.
        ("5\t1\n6\t2", (0, 0), False, "5 1, 6 2, 2 9"),
        ("5\t1", (1, 0), True, "4 7, 5 1, 2 9"),
        ("3,5\n3,2\n", (0, 0), True, "3.5 7, 3.2 8, 2 9"),
        ("1\n2", (2, 1), True, "4 7, 3 8, 2 1,  2"),
        ("1\n\n2", (0, 1), False, "4 1, 3 , 2 2"),
        ("5\t\n", (1, 0), False, "4 7, 5 , 2 9"),
        ("Desplazamiento\n1\n2", (0, 0), True, "4 1, 3 2, 2 9"),
        ("1 500\t1,200\n2.5\t3", (0, 0), False, "1500 1200, 2.5 3, 2 9"),
    ],
)
def test_a_block_lands_as_in_a_spreadsheet(text, place, is_example, after):
    rows = cells(STOREYS, text, THREE, *place, is_example=is_example)
    assert ", ".join(map(" ".join, rows)) == after


@pytest.mark.parametrize(
    ("text", "row", "is_example", "report"),
    [
        ("5\t1\n6\t2", 0, True, "2 filas, en lugar de las 3 que había"),
        ("5\n6", 0, True, "Cambiaron 2 filas; 1 quedó como estaba"),
        ("5\n6\n7", 2, True, "Cambió 1 fila y se agregaron 2; 2 quedaron como estaban"),
        ("altura\tdesplazamiento\tObra\n5\t1\tx", 0, False, "no se usó «Obra»"),
    ],
)
def test_a_paste_says_what_it_did(text, row, is_example, report):
    assert report in paste(STOREYS, text, Target(THREE, row, is_example=is_example)).report


@given(st.lists(st.integers(1, 99), min_size=1, max_size=6), st.integers(0, 2), st.integers(0, 1))
def test_a_column_changes_no_other_cell(values, row, column):
    rows = cells(STOREYS, "\n".join(map(str, values)), THREE, row, column, is_example=True)
    assert [r[column] for r in rows[row : row + len(values)]] == list(map(str, values))
    for index, before in enumerate(tuple(r.values()) for r in THREE):
        assert rows[index][1 - column] == before[1 - column]
        assert row <= index < row + len(values) or rows[index] == before


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("L\tX\t700\t14\t3\t15000\nM2\tY\t300\t14\t3\t6000", ["L", "M2"]),
        ("M1\tX\t700\t14\t3\t15000\nP\tY\t300\t14\t3\t6000", ["M1", "P"]),
        ("L\tX\nM2\tY", ["L", "M2"]),
        ("L\nM2", ["L", "M2"]),
        ("Muro\nA\nB", ["A", "B"]),
    ],
)
def test_a_wall_named_like_a_column_is_no_heading(text, names):
    assert [row[0] for row in cells(WALLS, text)] == names


def test_columns_put_away_are_skipped():
    shown = ["nombre", "muerta"]
    [row] = paste(edificio.columna.fields["niveles"], "Azotea\t500", Target(shown=shown)).rows
    assert (row["nombre"], row["area"], row["muerta"]) == ("Azotea", "", "500")


def test_a_new_row_takes_no_option_that_was_not_pasted():
    rows = paste(USES, "600\n900", Target(column=1)).rows
    with pytest.raises(InputError, match="fila 1, uso: falta"):
        read_value(USES, rows)


def test_a_slope_pasted_with_its_sign():
    text = "Área tributaria\tCarga muerta\tPendiente\n20\t500\t12,5%"
    assert paste(edificio.columna.fields["niveles"], text, Target()).rows[0]["pendiente"] == "12.5"


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        (
            USES,
            "Hospital general\t9\nRestaurante\t5",
            "fila 4, Uso: .*decir «.*estaurant",
        ),
        (STOREYS, "3\t1\n3\tmucho", "fila 4, Desplazamiento: «mucho»"),
        (STOREYS, "3\t1.500", "fila 3, Desplazamiento: .*dos maneras"),
        (STOREYS, "3;1\n3;2", "fila 3, Altura: «3;1»"),
        (STOREYS, "3\t1\t2", "3 columnas, y desde «Altura» la tabla tiene 2"),
        (STOREYS, "3\t5\n3\t9\n6\t14", "fila 5 parece la suma"),
        (STOREYS, "3\t5\nTotal\t5", "fila 4: «Total»"),
        (STOREYS, "Altura\tDesplasamiento\n3\t1", "¿Quisiste decir «Desplazamiento»"),
        (STOREYS, "Altura\tDesplazamiento", "solo los encabezados"),
        (STOREYS, "3\t1\n" * 99, "admite 100 filas, y quedaría con 101"),
        (STOREYS, '"3\t1\n4\t2', "comillas"),
        (STOREYS, "\t\n", "vacías"),
    ],
)
def test_a_refusal_speaks_of_the_table_on_screen(field, text, words):
    with pytest.raises(InputError, match=words):
        paste(field, text, Target([{}, {}, {}], row=2))


@pytest.mark.parametrize("text", ["600\n900", "600\r\n900", "14\t300\t400", "600↵900"])
def test_several_cells_are_never_one_number(text):
    with pytest.raises(InputError, match="varias celdas"):
        read_inputs(ntc.carga_viva.fields, {"area": text})
    with pytest.raises(InputError, match=r"fila 1, altura: .*varias celdas"):
        read_value(STOREYS, [{"altura": text, "desplazamiento": "1"}])


@pytest.mark.parametrize("text", ["1 500", "1\xa0500", "1\u202f500", "\t1500\r\n"])
def test_spaces_still_part_thousands(text):
    assert read_inputs(ntc.carga_viva.fields, {"area": text}) == {"area": 1500}


@pytest.mark.parametrize("text", ["1\t5\n2\t4", "1 500"])
def test_a_list_takes_no_second_column_nor_half_a_number(text):
    with pytest.raises(InputError, match=r"varias columnas|un número o varios"):
        read_value(campeche.viento_edificio.fields["entrepisos"], text)


@pytest.mark.parametrize(
    ("field", "typed", "hint"),
    [
        (
            USES,
            [{"area": "5"}, {"area": "1.100"}],
            "Fila 2, Área: el punto es decimal",
        ),
        (USES.columns["viviendas"], "1.000", "se leyó 1."),
        (SPANS, "5,4", "Se leyó un solo valor: 5.4."),
        (SPANS, "5, 4", "Se leyeron 2 valores: 5; 4."),
        (SPANS, "3\n1.100", "3; 1.1. El punto es decimal."),
    ],
)
def test_a_doubtful_text_says_how_it_was_read(field, typed, hint):
    assert hint in reading_hint(field, typed)


def test_plain_text_gets_no_hint():
    assert reading_hint(SPANS, "5.4\n3\n") == reading_hint(STOREYS, THREE) == ""


def test_a_replaced_table_names_the_columns_that_it_lost():
    levels = Target([{"nombre": "Tipo", "altura": "3", "repetir": "4"}])
    rows, report = paste(CAMPOS["niveles"], "Nivel\tAltura\nTípico\t2.7", levels)
    assert rows == [{"nombre": "Típico", "altura": "2.7", "repetir": "1"}]
    assert "no trae «Pisos iguales»: se borró" in report


def test_one_headed_column_does_not_replace_a_table_that_requires_none():
    slabs = [{"sistema": "Losa", "uso": use, "tabiques": "0"} for use in "AB"]
    rows = paste(CAMPOS["tableros"], "Muros divisorios\n100", Target(slabs, row=1)).rows
    assert rows == [slabs[0], slabs[1] | {"tabiques": "100"}]
