import csv
import shlex

import pytest

from tests.calc.reports.reading import missing
from widgets.app.command import main

CASES = "--caso Dead=muerta --caso Live=viva --caso -EQX=sismo_x --caso EQY=sismo_y"
TABLE = "Joint;OutputCase;F3\n1;Dead;100\n1;Live;50\n1;-EQX;80,5\n1;EQY;-20\n1;Snow;5\n"


@pytest.fixture
def cargas(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "r.csv").write_text(TABLE, "utf-8")
    return lambda words: (main(["combinar", *shlex.split(words)]), *capsys.readouterr())


def test_the_envelope_and_its_report_are_written(cargas, tmp_path):
    flags = "--norma ntc2023 --grupo B --instantanea 0,72 --ortogonal 0.3 -o e.csv --memoria m.html"
    status, printed, errors = cargas(f"r.csv {CASES} {flags}")
    assert (status, errors) == (0, "") and "«Snow»" in printed and "Levantamiento" in printed
    [row] = csv.DictReader((tmp_path / "e.csv").read_text("utf-8-sig").splitlines())
    assert float(row["maximo"]) == pytest.approx(1.1 * (100 + 36 + 80.5 + 6))
    assert float(row["minimo"]) == pytest.approx(90 - 1.1 * 86.5)
    assert missing(["244.75", "5.15", "«Snow»"], (tmp_path / "m.html").read_bytes(), "html") == []


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("r.csv -o e.csv", f"{CASES} --caso Snow=TIPO"),
        (f"r.csv {CASES} -o e.csv", "--instantanea: falta"),
        ("r.csv --caso Dead", "caso=tipo"),
        ("r.csv --caso EQX=sismo_x", "--caso: «r.csv»: no hay ningún caso «EQX»"),
        ("r.csv --formula Dead -o r.csv", "archivo de entrada"),
        ("r.csv --formula Dead -o e.txt", "csv, xlsx"),
        ("r.csv --formula Dead -o e.xlsx --memoria e.xlsx", "mismo archivo"),
        ("r.csv --formula Dead --concomitantes", "-o"),
        ("r.csv --formula Dead --muerta-minima x", "--muerta-minima: «x» no es un número"),
        ("r.csv --formula Dead --escala 2", "--escala: «2» no tiene la forma caso=número"),
        ("r.csv --caso Live=viva --minima Live=0", "--minima: «Live» no es una carga permanente"),
        ("r.csv --combinaciones-del-archivo", "--combinacion: «r.csv» no trae combinaciones"),
        ("otro.csv", "no existe"),
        ("", "TABLA"),
    ],
)
def test_a_refusal_is_one_line_and_writes_nothing(cargas, tmp_path, words, message):
    status, printed, errors = cargas(words)
    assert (status, printed, errors.count("\n")) == (2, "", 1) and message in errors
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [TABLE]


def test_the_files_combinations_are_offered_and_taken(cargas, tmp_path):
    lines = "Joint,OutputCase,CaseType,F3\n1,U1,Combination,70\n1,U2,Combination,-5\n"
    (tmp_path / "u.csv").write_text(lines, "utf-8")
    assert "con --combinaciones-del-archivo" in cargas("u.csv")[2]
    for flags, expected in (("--combinaciones-del-archivo", -5), ("--combinacion U1", 70)):
        assert cargas(f"u.csv {flags} -o e.csv --memoria m.html")[0] == 0
        [row] = csv.DictReader((tmp_path / "e.csv").read_text("utf-8-sig").splitlines())
        assert (float(row["maximo"]), float(row["minimo"])) == (70, expected)


def test_a_scale_and_a_minimum_reach_the_sums_which_the_report_spells_out(cargas, tmp_path):
    flags = "--caso Dead=tierra --caso EQY=sismo --minima Dead=0,5 --escala EQY=2 --memoria m.html"
    assert "0.45*Dead + 2.2*EQY" in cargas(f"r.csv {flags}")[1]
    assert missing(["C2a", "Sumas que rigen"], (tmp_path / "m.html").read_bytes(), "html") == []


def test_a_suggested_name_stays_text_in_a_shell(cargas, tmp_path):
    (tmp_path / "s.csv").write_text("Nudo,Caso,P\n1,CM $(x),1\n1,Sismo X,2\n", "utf-8")
    assert cargas("s.csv")[2].endswith("""--caso 'CM $(x)=muerta' --caso "Sismo X=sismo_x"\n""")


def test_a_terminal_gets_a_progress_bar(capsys, monkeypatch):
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert main(["combinar", "--ejemplo", "--formula", "Muerta"]) == 0
    assert "] 100% Leyendo la tabla" in capsys.readouterr().err


def test_the_seismic_rule_and_its_errors_name_the_flags(cargas, tmp_path):
    modal = f"r.csv {CASES} --regla-sismica e030_2026_modal"
    status, printed, _ = cargas(f"{modal} --norma e060 -o e.csv")
    [row] = csv.DictReader((tmp_path / "e.csv").read_text("utf-8-sig").splitlines())
    assert status == 0 and "Lectura dudosa (E.030, art. 43)" in printed
    assert float(row["minimo"]) == pytest.approx(90 - (80.5**2 + 6**2) ** 0.5)
    assert "--regla-sismica: «E.030 de 2026, modal» va con" in cargas(modal)[2]
    assert "--ortogonal: 0.5 contradice" in cargas(f"{modal} --norma e020 --ortogonal 0.5")[2]
