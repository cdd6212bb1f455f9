"""A calculation's list as spreadsheets save it, through the command."""

import errno
import io
import json
import tempfile
from pathlib import Path

import pytest
import xlsxwriter
from pytest import approx

from calc import edificio
from calc.core import InputError
from calc.files.records import read_list
from calc.files.saved import File, write_whole
from widgets.app.command import main

STOREYS = "ntc.revision_de_entrepisos entrepisos=lista"
CYLINDERS = "campeche.concreto_cilindros fc=250 parejas=lista"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def workbook(rows, number_format=None):
    """The format is that of each row's last cell."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet, shown = book.add_worksheet(), book.add_format({"num_format": number_format or 0})
        for line, row in enumerate(rows):
            for index, cell in enumerate(row):
                if isinstance(cell, tuple):
                    sheet.write_formula(line, index, cell[0], value=cell[1])
                else:
                    sheet.write(line, index, cell, shown if index == len(row) - 1 else None)
    return stream.getvalue()


def refusal(words, content, capsys):
    extension = "xlsx" if content.startswith(b"PK") else "csv"
    Path(f"lista.{extension}").write_bytes(content)
    assert main(["calcular", *f"{words}.{extension}".split()]) == 2
    return capsys.readouterr().err


@pytest.mark.parametrize(
    ("cell", "number_format", "slope"),
    [(0.3, "0%", 30), (0.07, 10, 7), (30, '0"%"', 30), (0.3, None, 0.3), ("30 %", None, 30)],
)
def test_a_per_cent_is_worth_what_its_cell_shows(cell, number_format, slope):
    content = workbook([["area", "muerta", "pendiente (%)"], [20, 500, cell]], number_format)
    [row] = read_list(edificio.columna.fields["niveles"], File("x.xlsx", content))
    assert row["pendiente"] == slope


@pytest.mark.parametrize("formula", ["=SUM(B2:B3)", "=AVERAGE($B$2:B3)", "=B2+B3"])
def test_a_row_whose_formula_sums_up_the_others_is_refused(formula, capsys):
    rows = [["altura", "desplazamiento"], [3, 4], [3, 8], [2.5, (formula, 6)]]
    assert "fila 4: su fórmula resume" in refusal(STOREYS, workbook(rows), capsys)


def test_other_formulas_are_data():
    rows = [["area", "muerta"], [20, 500], [("=A2", 20), ("=B2+50", 550)], [9, ("=SUM(A2:A3)", 40)]]
    read = read_list(edificio.columna.fields["niveles"], File("x.xlsx", workbook(rows)))
    assert [row["muerta"] for row in read] == [500, 550, 40]


@pytest.mark.parametrize(
    ("words", "text", "message"),
    [
        (STOREYS, "altura,desplazamiento\n3,5\n3,9\n6,14", "fila 4: parece la suma"),
        (STOREYS, "Torre\n\naltura,desplazamiento\n3,5\n\n-3,9", "fila 6, altura: -3 está fuera"),
        (STOREYS, "altura\n3", "falta la columna «Desplazamiento»"),
        (CYLINDERS, "Muestra,Cilindro 1,Cilindro 2\nA,,274", "fila 2, Cilindro 1: falta"),
        (CYLINDERS, "Muestra,Cilindro 1,Cilindro 2\nA,9,8\n\nDesv.,1,2", "fila 4: «Desv.»"),
        ("campeche.concreto_corazones fc=250 corazones=lista", "f\n200\n-1\n210", "fila 3: -1"),
    ],
)
def test_a_refusal_gives_the_files_own_row(words, text, message, capsys):
    assert message in refusal(words, text.encode(), capsys)


def test_the_command_says_how_it_read_a_cell(capsys):
    rows = 'niveles=[{"area": 10, "muerta": "1.100", "destino": "oficinas"}]'
    assert main(["calcular", "edificio.columna", rows, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["entradas"]["niveles"][0]["muerta"] == approx(1.1)
    assert any("se leyó 1.1" in notice["texto"] for notice in result["avisos"])


def no_space(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_full_disk_is_named(monkeypatch):
    monkeypatch.setattr(Path, "write_bytes", no_space)
    with pytest.raises(InputError, match=r"«r\.csv»; no queda espacio"):
        write_whole(Path("r.csv"), b"x")


def test_a_full_disk_under_a_workbook_gives_no_traceback(monkeypatch, capsys):
    Path("t.csv").write_text("Nudo,Caso,P\n1,Dead,5\n")
    monkeypatch.setattr(tempfile, "mkstemp", no_space)
    assert main(["combinar", "t.csv", "--formula", "1.4*Dead", "-o", "r.xlsx"]) == 2
    assert "no queda espacio" in capsys.readouterr().err
    assert [path.name for path in Path().iterdir()] == ["t.csv"]


def test_a_full_disk_leaves_no_half_notebook(monkeypatch, capsys):
    monkeypatch.setattr(Path, "write_bytes", no_space)
    assert main(["cuadernos", "copia"]) == 2
    assert "no queda espacio" in capsys.readouterr().err
    assert list(Path("copia").rglob("*.ipynb")) == []
