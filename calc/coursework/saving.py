"""Saving an assignment and its grades, so that a run stopped anywhere can be repeated."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

from calc.core import InputError
from calc.core.progress import with_progress
from calc.core.text import quoted
from calc.files.cells import cell_text
from calc.files.saved import File, write_whole

from .bundles import (
    CAPTURE_SHEET,
    CLASS_REPORT,
    EXAM_ANSWERS,
    GRADEBOOK,
    GRADEBOOK_CSV,
    TO_PRINT,
    graded_files,
    set_problems,
    student_files,
    teacher_files,
)
from .folder import locked, set_aside, write_missing
from .gradebook import answers_xlsx
from .grading import Grades
from .hand_ins import read_for_form
from .handout import Handout
from .key import KEY_NAME, Key, read_key
from .listing import code_in, find_listing
from .submissions import RIGHT_ANSWERS

TEACHER, STUDENTS, EARLIER = "docente", "estudiantes", "anteriores"


def stored_key(folder: Path) -> Key | None:
    """Its variants may be in the students' hands already."""
    teacher = folder / TEACHER
    if (teacher / KEY_NAME).exists():
        return read_key(File.read(teacher / KEY_NAME))
    traces = [folder / STUDENTS, teacher / "soluciones", *_class_files(teacher), *_sheets(teacher)]
    if any(path.exists() for path in traces):
        problem = "tiene archivos de una tarea y no su clave; usa otra carpeta"
        raise InputError(None, f"{quoted(folder)} {problem}.")
    return None


def save_assignment(folder: Path, key: Key, earlier: Key | None, *, pdf: bool) -> list[str]:
    """Call it with the folder locked since `earlier` was read. It returns notes for the teacher.

    Outdated files leave before the key changes, and new ones come after. So every file there
    belongs to the key there at any moment, and a repeated run has only to fill the gaps.
    """
    teacher = folder / TEACHER
    outdated = list(_outdated(folder, earlier, key)) if earlier else []
    loses_pdfs = not pdf and any(path.suffix == ".pdf" and path.exists() for path in outdated)
    notes = set_aside(folder, outdated, teacher / EARLIER)
    notes += ["Entre ellos hay PDF: para rehacerlos, repite sin --sin-pdf."] * loses_pdfs
    if earlier:
        write_whole(teacher / KEY_NAME, key.to_file().content)
    files = teacher_files(key, pdf=pdf)
    write_missing(teacher, (file for file in files if not file.name.startswith(CAPTURE_SHEET)))
    notes += _add_capture_sheet(teacher, key)
    write_missing(folder / STUDENTS, student_files(key, pdf=pdf, html=True))
    return notes


def _class_files(teacher: Path) -> list[Path]:
    return [
        teacher / f"{RIGHT_ANSWERS}.xlsx",
        teacher / EXAM_ANSWERS,
        *sorted(teacher.glob(f"{TO_PRINT}*.pdf")),
    ]


def _sheets(teacher: Path) -> list[Path]:
    return sorted(teacher.glob(f"{CAPTURE_SHEET}*.xlsx"))


def _outdated(folder: Path, earlier: Key, key: Key) -> Iterator[Path]:
    teacher, stems = folder / TEACHER, key.stems()
    is_revised = earlier.assignment.source != key.assignment.source
    changed = []
    for code, stem in with_progress(earlier.stems().items(), "Revisando lo ya escrito"):
        old, handout = earlier.variants[code], set_problems(key, key.variants[code])[0]
        if (
            (old.student, stem) != (handout.student, stems[code])
            or (is_revised and set_problems(earlier, old)[0].to_dict() != handout.to_dict())
            or _sets_another_problem(folder / STUDENTS / f"{stem}.ipynb", handout)
        ):
            changed.append(stem)
    # A teacher's formulas and comments are in the solutions alone.
    solved = list(earlier.stems().values()) if _solutions_differ(earlier, key) else changed
    if solved or earlier.variants.keys() != key.variants.keys():
        yield from _class_files(teacher)
        yield from (path for path in _sheets(teacher) if not _read_sheet(path)[1])
    for stem in solved:
        yield from (teacher / "soluciones" / f"{stem}.{kind}" for kind in ("html", "pdf"))
    for stem in changed:  # the notebook last: it may be the only proof that the rest is outdated
        yield from (folder / STUDENTS / f"{stem}.{kind}" for kind in ("pdf", "html", "ipynb"))


def _solutions_differ(earlier: Key, key: Key) -> bool:
    old, new = (each.assignment.questions.values() for each in (earlier, key))
    return [(q.formula, q.options) for q in old] != [(q.formula, q.options) for q in new]


def _sets_another_problem(notebook: Path, handout: Handout) -> bool:
    """As it does after someone has put another key in the folder by hand."""

    def wording(sheet: Handout) -> list[str]:
        statements = (problem.enunciado for problem in sheet.ejercicios)
        return [sheet.variante, sheet.titulo, sheet.instrucciones, *statements]

    try:
        return wording(read_for_form(File.read(notebook))[0]) != wording(handout)
    except InputError:
        return False


def _read_sheet(path: Path) -> tuple[set[str], bool]:
    """The students that a capture sheet has rows for, and whether the teacher has typed in it."""
    try:
        listing = find_listing(File.read(path))
    except InputError:
        return set(), True
    rows, column = [row for _, row in listing.body()], listing.id_columns()[0]
    is_used = any(cell_text(cell) for row in rows for cell in row[3:])
    return {code_in(row[column]) for row in rows}, is_used


def _add_capture_sheet(teacher: Path, key: Key) -> list[str]:
    """A sheet that is in use stays as it is: whoever has no row gets one in a new sheet."""
    sheets = _sheets(teacher)
    listed = {code for path in sheets for code in _read_sheet(path)[0]}
    missing = {code: variant for code, variant in key.variants.items() if code not in listed}
    if not missing or (key.is_exam and sheets):
        return []
    names = (f"{CAPTURE_SHEET}{f'_{n}' * (n > 1)}.xlsx" for n in count(1))
    path = next(teacher / name for name in names if not (teacher / name).exists())
    sample = set_problems(key, next(iter(missing.values())))[0]
    write_whole(path, answers_xlsx(replace(key, variants=missing), sample, blank=True))
    note = f"Lo que capturaste no se tocó; los renglones nuevos están en {path.as_posix()}."
    return [note] if sheets else []


def check_ungraded(folder: Path) -> None:
    if (folder / GRADEBOOK).exists() or (folder / GRADEBOOK_CSV).exists():
        problem = "ya tiene calificaciones, que quizá corregiste a mano; elige otra carpeta con -o"
        raise InputError(None, f"{quoted(folder)} {problem}.")


def save_grades(folder: Path, grades: Grades, *, pdf: bool, solutions: bool) -> list[str]:
    """The gradebook comes last, since a folder that has one is finished and is never reused."""
    stems = grades.key.stems().values()
    comments = [folder / "comentarios" / f"{s}.{kind}" for s in stems for kind in ("html", "pdf")]
    paths = [folder / CLASS_REPORT, *comments]
    with locked(folder):
        check_ungraded(folder)
        notes = set_aside(folder, paths, folder / EARLIER)
        try:
            files = graded_files(grades, pdf=pdf, solutions=solutions)
            books = [next(files), next(files)]
            write_missing(folder, files)
            write_missing(folder, reversed(books))
        except BaseException:
            for path in (folder / GRADEBOOK, folder / GRADEBOOK_CSV, *paths):  # all this run's own
                with suppress(OSError):
                    path.unlink()
            raise
    return notes
