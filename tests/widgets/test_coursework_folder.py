"""What `cargas tarea` leaves in a teacher's folder when it is repeated, stopped or run twice."""

import errno
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest
import xlsxwriter

from calc import coursework
from calc.coursework.folder import locked
from calc.files.saved import File
from tests.calc.coursework import course
from tests.calc.reports.reading import sheets
from widgets.app.command import main

GENERATE = ["tarea", "generar", "tarea.toml", "lista.csv", "--sin-pdf"]
TEACHER, STUDENTS = Path("muestra/docente"), Path("muestra/estudiantes")
RIGHT = TEACHER / "respuestas_correctas.xlsx"
GRADE = ["tarea", "calificar", "muestra", str(RIGHT)]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_list(2)
    write_assignment("Su techo")


def write_list(size):
    rows = ["Matrícula,Nombre", *map(",".join, course.students(size))]
    Path("lista.csv").write_text("\n".join(rows), "utf-8")


def write_assignment(wording):
    Path("tarea.toml").write_text(course.assignment("Su techo", wording).source, "utf-8")


def stored_key():
    return coursework.read_key(File.read(TEACHER / "clave.json"))


def statements():
    paths = [*STUDENTS.iterdir(), *(TEACHER / "soluciones").iterdir()]
    return [path.read_text("utf-8") for path in paths]


def rows_of(name):
    return sheets((TEACHER / name).read_bytes())["Respuestas"]


def fill_in(name, student):
    rows = rows_of(name)
    row = next(row for row in rows if row[0] == f"{student:05}")
    row[3:] = course.Case(student).typed().values()
    with xlsxwriter.Workbook(TEACHER / name) as book:
        sheet = book.add_worksheet("Respuestas")
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)


def run_stopped(words, step, fault=KeyboardInterrupt):
    """Stop at the step-th file that is put in place or moved."""
    steps = count()

    def stopping(move):
        def counted(*arguments):
            if next(steps) == step:
                raise fault
            return move(*arguments)

        return counted

    with pytest.MonkeyPatch.context() as patch:
        for name in ("replace", "rename"):
            patch.setattr(Path, name, stopping(getattr(Path, name)))
        return main(words)


def test_late_students_leave_a_filled_in_sheet_alone_and_all_are_graded_together(capsys):
    assert main([*GENERATE, "--secreto", course.SECRET]) == 0
    write_list(3)
    assert main(GENERATE) == 0
    assert len(rows_of("hoja_de_captura.xlsx")) == 1 + 3  # nobody had typed in it
    fill_in("hoja_de_captura.xlsx", 1)
    captured = (TEACHER / "hoja_de_captura.xlsx").read_bytes()
    for size in (4, 5, 5):
        write_list(size)
        assert main(GENERATE) == 0
    assert (TEACHER / "hoja_de_captura.xlsx").read_bytes() == captured
    assert [row[0] for row in rows_of("hoja_de_captura_2.xlsx")[1:]] == ["00004", "00005"]
    assert "hoja_de_captura_2.xlsx" in capsys.readouterr().out and len(rows_of(RIGHT.name)) == 6

    fill_in("hoja_de_captura_2.xlsx", 5)
    blank = (STUDENTS / "00002_Estudiante_02.ipynb").read_bytes()
    Path("a.ipynb").write_bytes(course.filled(blank, course.Case(2).typed()))
    assert main([*GRADE[:3], "a.ipynb", *map(str, TEACHER.glob("hoja*"))]) == 0
    book = sheets(Path("calificaciones/calificaciones.xlsx").read_bytes())
    assert [row[2] for row in book["Calificaciones"][1:]] == [10, 10, "", "", 10]


def test_a_rewording_stopped_at_any_file_is_finished_by_the_next_run():
    assert main(GENERATE) == 0
    variants = stored_key().variants
    for step in count():
        write_assignment(wording := f"El techo {step}")
        if (status := run_stopped(GENERATE, step)) == 0:
            break
        assert (status, main(GENERATE)) == (130, 0)
        assert [wording in text for text in statements()] == [True] * 6
        assert len(rows_of("hoja_de_captura.xlsx")) == len(rows_of(RIGHT.name)) == 3
    assert step > 10 and stored_key().variants == variants


def test_outdated_files_are_set_aside_and_never_lost(capsys):
    assert main(GENERATE) == 0
    (STUDENTS / "00001_Estudiante_01.ipynb").write_text("mine")
    (STUDENTS / "00001_Estudiante_01.pdf").write_text("old wording")
    write_assignment("La cubierta")
    assert main(GENERATE) == 0
    assert ["La cubierta" in text for text in statements()] == [True] * 6
    assert (TEACHER / "anteriores/1/estudiantes/00001_Estudiante_01.ipynb").read_text() == "mine"
    said = capsys.readouterr().out
    assert "muestra/docente/anteriores/1" in said and "repite sin --sin-pdf" in said

    Path("lista.csv").write_text("Matrícula,Nombre\n2,Estudiante Dos\n", "utf-8")
    assert main(GENERATE) == 0
    assert sorted({path.stem for path in STUDENTS.iterdir()}) == [
        "00001_Estudiante_01",
        "00002_Estudiante_Dos",
    ]


def test_a_key_put_in_the_folder_by_hand_gets_its_own_handouts():
    assert main(GENERATE) == 0
    write_assignment("La cubierta")
    reworded = stored_key().revised(course.assignment("Su techo", "La cubierta"))
    (TEACHER / "clave.json").write_bytes(reworded.to_file().content)
    assert main(GENERATE) == 0
    assert ["La cubierta" in text for text in statements()] == [True] * 6


def test_another_tolerance_outdates_no_file():
    assert main(GENERATE) == 0
    source = course.assignment("tolerancia = 0.5", "tolerancia = 2").source
    Path("tarea.toml").write_text(source, "utf-8")
    assert main(GENERATE) == 0
    assert stored_key().assignment.source == source and not (TEACHER / "anteriores").exists()


def test_solutions_without_their_key_are_not_given_another(capsys):
    assert main(GENERATE) == 0
    (TEACHER / "clave.json").unlink()
    STUDENTS.rename("repartidos")
    assert main(GENERATE) == 2 and "no su clave" in capsys.readouterr().err


def test_a_refused_list_leaves_no_folder():
    Path("lista.csv").write_text("Nombre\nA\n")
    assert main(GENERATE) == 2 and not Path("muestra").exists()


def test_a_folder_in_use_is_refused_until_it_is_free(capsys):
    with locked(Path("muestra")):
        assert main(GENERATE) == 2
    assert "Otra orden de Cargas está escribiendo" in capsys.readouterr().err
    assert main(GENERATE) == 0
    with locked(Path("calificaciones")):
        assert main(GRADE) == 2
    assert sorted(path.name for path in Path("muestra").iterdir()) == ["docente", "estudiantes"]


@pytest.mark.slow
def test_runs_at_once_leave_handouts_that_match_the_key():
    write_list(60)
    runs = [subprocess.Popen([sys.executable, "-m", "widgets.app", *GENERATE]) for _ in range(3)]
    assert {run.wait() for run in runs} in ({0}, {0, 2})
    expected = coursework.student_files(stored_key(), pdf=False, html=True)
    assert [File.read(path) for path in sorted(STUDENTS.iterdir())] == sorted(expected)


@pytest.mark.slow
def test_a_killed_run_leaves_no_lock():
    hold = "from calc.coursework.folder import *\nwith locked(Path('muestra')): os._exit(9)"
    assert subprocess.run([sys.executable, "-c", hold]).returncode == 9
    assert main(GENERATE) == 0


@pytest.mark.parametrize("step", range(5))
def test_grading_stopped_at_any_file_can_be_repeated(step):
    assert main(GENERATE) == 0
    assert run_stopped([*GRADE, "--con-soluciones"], step) == 130
    assert main(GRADE) == 0
    files = [path for path in Path("calificaciones").rglob("*") if path.is_file()]
    assert len(files) == 3 + 2
    assert not any("Solución" in p.read_text("utf-8") for p in files if p.suffix == ".html")


def test_a_full_disk_is_named_and_grading_can_be_repeated(capsys):
    assert main(GENERATE) == 0
    assert run_stopped(GRADE, 4, OSError(errno.ENOSPC, "full")) == 2
    assert "no queda espacio" in capsys.readouterr().err and main(GRADE) == 0


def test_the_comments_of_a_killed_run_do_not_pass_for_the_next_ones():
    assert main(GENERATE) == 0
    (left := Path("calificaciones/comentarios/00001_Estudiante_01.pdf")).parent.mkdir(parents=True)
    left.write_text("earlier")
    assert main(GRADE) == 0
    assert not left.exists()
    assert Path("calificaciones/anteriores/1/comentarios", left.name).read_text() == "earlier"


def test_the_teacher_is_told_how_the_list_was_read_and_each_categorys_points(capsys):
    assert main(GENERATE) == 0
    assert main(["tarea", "moodle", "tarea.toml", "--variantes", "1"]) == 0
    said = capsys.readouterr().out
    assert "La matrícula se tomó de «Matrícula»; el nombre, de «Nombre»." in said
    assert "Ejercicios 1, 2: 6 puntos.\nEjercicio 3: 3 puntos.\nEjercicio 4: 1 punto." in said
