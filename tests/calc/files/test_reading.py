import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from calc.core import Input, InputError
from calc.core.inputs import fields_of
from calc.files.numbers import parse_number
from calc.files.records import read_list
from calc.files.saved import File, write_whole
from calc.files.tabular import csv_bytes
from calc.files.typed import as_typed, read_inputs, read_value


@dataclass(frozen=True)
class Local:
    nombre: Annotated[str, Input("Nombre")]
    area: Annotated[float, Input("Área", "m²", above=0)]


def survey(
    locales: Annotated[Sequence[Local], Input("Locales", max_rows=3)],
    cargas: Annotated[Sequence[float], Input("Cargas")],
    factor: Annotated[float, Input("Factor")] = 1,
): ...


FIELDS = fields_of(survey)
CLEAN = [Local("Baño", 3.5), Local("Salón", 1200)]


def rooms(content):
    return read_value(FIELDS["locales"], read_list(FIELDS["locales"], File("x.csv", content)))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3,5", 3.5),
        (" 3.5 ", 3.5),
        (",5", 0.5),
        ("0,125", 0.125),
        ("1.125", 1.125),
        ("1 500", 1500),
        ("1,500.25", 1500.25),
        ("1.500,25", 1500.25),
        ("1,500,000", 1.5e6),
        ("1234,567", 1234.567),
        ("−2e-3", -0.002),
        ("5.", 5),
    ],
)
def test_numbers_as_typed(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text",
    [
        "",
        "abc",
        "3 5",
        "1,2,3",
        "1.2.3",
        "12,34.5",
        "nan",
        "inf",
        "1_0",
        "10²",
        "5 m",
        "--1",
        "50%",
    ],
)
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(InputError, match="no es un número"):
        parse_number(text)


def test_a_doubtful_comma_asks_which_is_meant():
    with pytest.raises(InputError, match=r"escribe 1500 o 1\.5"):
        parse_number("1,500")


@given(st.floats(-1e15, 1e15).filter(lambda x: x == 0 or abs(x) > 1e-30))
def test_a_number_survives_a_form(value):
    assert read_value(FIELDS["factor"], as_typed(FIELDS["factor"], value)) == value


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman", "cp850"]
)
@pytest.mark.parametrize(
    "text",
    [
        "nombre,area\nBaño,3.5\nSalón,1200\n",
        "Levantamiento, PB\r\n\r\nNombre;Área (m2);\r\nBaño;3,5;\r\n;;\r\nSalón;1.200;\r\n",
        "nombre,Observaciones,area\nBaño,húmedo,3.5\nSalón,,1200\n",
        'ÁREA\tnombre\r"3.5"\tBaño\r1,200\tSalón',
    ],
)
def test_a_file_as_people_save_it(text, encoding):
    assert rooms(text.encode(encoding)) == CLEAN


def test_a_workbook_with_a_title_and_a_sheet_of_notes():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        book.add_worksheet().write(0, 0, "Notas")
        sheet = book.add_worksheet()
        for line, row in enumerate(
            [["Planta"], ["Nombre", "Área"], ["Baño", "3,5"], ["Salón", 1200]]
        ):
            sheet.write_row(line + 1, 1, row)
    assert rooms(stream.getvalue()) == CLEAN


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "vacío"),
        (b"nombre;area\na;1.200", "fila 2.*dos maneras"),
        (b"nombre,area\na,3,5\nb,4", "fila 2.*ningún encabezado"),
        (b"nombre,area\na,mucho", "fila 2, area"),
        (b"nombre,area (ft2)\na,1", "debe venir en m²"),
        (b"nombre,arae\na,1", "«Área»"),
        (b"nombre,area\na,1\nb,2\nTOTAL,3", "fila 4.*resumen"),
        (b"a,1\nb,2", "encabezados"),
        (b"nombre,area\n" + b"a,1\n" * 4, "de 1 a 3 filas"),
        (b"PK\x03\x04broken", "dañado"),
    ],
)
def test_a_doubtful_file_gets_a_message(content, words):
    with pytest.raises(InputError, match=words):
        rooms(content)


@pytest.mark.parametrize(
    "text", ["250,5\n260", "250.5 260", "250.5, 260", "250,5;260", "[250.5, 260]"]
)
def test_a_list_of_numbers_as_typed(text):
    assert read_inputs(FIELDS, {"Cargas": text}) == {"cargas": [250.5, 260]}


@pytest.mark.parametrize("text", ["250,260", "250,260,270", "250 260\n270"])
def test_a_list_is_never_read_as_one_number(text):
    with pytest.raises(InputError, match="cargas"):
        read_inputs(FIELDS, {"cargas": text})


def test_one_column_of_decimal_commas():
    assert read_list(FIELDS["cargas"], File("x.csv", b"carga\n250,5\n260,25\n")) == [250.5, 260.25]


def test_text_in_a_csv_does_not_run_as_a_formula():
    assert csv_bytes([["=1+1", -2]]).decode("utf-8-sig") == "'=1+1,-2\r\n"


def test_a_failed_write_leaves_nothing(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(InputError, match="No se pudo escribir"):
        write_whole(tmp_path / "taken", b"x")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


def test_one_windows_byte_does_not_garble_a_utf8_file():
    assert rooms("nombre;area\nBaño;3,5\n".encode() + "Salón;1200\n".encode("cp1252")) == CLEAN


def test_an_error_cell_is_named_and_never_skipped_as_a_blank():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["cargas", 100, 200])
        sheet.write_formula(3, 0, "=1/0", value="#DIV/0!")
    with pytest.raises(InputError, match=r"fila 4.*#DIV/0!"):
        read_list(FIELDS["cargas"], File("x.xlsx", stream.getvalue()))


@pytest.mark.parametrize(
    "rest",
    [
        'Baño,3.5,"tubo de 6\nSalón,1200,\n',
        'Baño,3.5,"tubo de 6',
        'Baño,3.5,"tubo de 6\nSalón,1200,tubo de 4"\n',
        '"Baño,3.5,\n"Salón",1200,\n',
        'Baño,3.5,"tubo de 6\n' + "Salón,1200,\n" * 20_000,
    ],
    ids=range(5),
)
def test_an_open_quote_is_refused_at_its_line(rest):
    with pytest.raises(InputError, match="fila 3: hay unas comillas sin cerrar"):
        rooms(f"nombre,area,notas\nPatio,9,\n{rest}".encode())


def test_a_cell_of_several_lines_and_an_inch_mark_are_no_open_quote():
    text = 'nombre,"Área\n(m²)",notas\nBaño,3.5,"húmedo,\nal fondo"\nSalón,1200,tubo de 4"\n'
    assert rooms(text.encode()) == CLEAN


def test_excels_hint_of_the_separator_is_obeyed():
    assert rooms("sep=|\nnombre|area\nBaño|3,5\nSalón|1200".encode()) == CLEAN


@pytest.mark.parametrize("cell", ["#¡DIV/0!", "n/a", "aprox. 250"])
def test_a_spoilt_first_value_is_not_taken_for_a_title(cell):
    with pytest.raises(InputError, match=r"fila 2: .* no es un número"):
        read_list(FIELDS["cargas"], File("x.csv", f"carga\n{cell}\n260\n".encode()))


def test_accents_saved_apart_from_their_letters_are_joined():
    assert rooms("nombre,area\nBan\u0303o,3.5\nSalo\u0301n,1200".encode()) == CLEAN
