"""The sets of files that a teacher gets, made in memory. A name may hold a folder."""

from collections.abc import Iterator

from calc.core.progress import with_progress
from calc.files.saved import File
from calc.reports import render

from . import documents
from .gradebook import answers_xlsx, gradebook_csv, gradebook_xlsx
from .grading import Grades
from .handout import Handout, make_handout
from .key import Key, Variant
from .notebooks import notebook
from .submissions import RIGHT_ANSWERS
from .variants import Solution, solve_all

GRADEBOOK, GRADEBOOK_CSV = "calificaciones.xlsx", "calificaciones.csv"
CLASS_REPORT = "informe_del_grupo.pdf"
CAPTURE_SHEET, TO_PRINT = "hoja_de_captura", "para_imprimir"
_PRINT_RUN = 100  # students to a file


def set_problems(key: Key, variant: Variant) -> tuple[Handout, Solution]:
    solution = solve_all(key.assignment, variant.draws)
    return make_handout(key.assignment, variant.student, variant.fingerprint, solution), solution


def student_files(key: Key, *, pdf: bool = True) -> Iterator[File]:
    """Each student's notebook and PDF."""
    stems, paper = key.stems(), documents.paper_of(key.assignment)
    for code, variant in with_progress(key.variants.items(), "Escribiendo los enunciados"):
        handout = set_problems(key, variant)[0]
        yield File(f"{stems[code]}.ipynb", notebook(handout))
        if pdf:
            statement = documents.statement_document(handout, paper)
            yield File(f"{stems[code]}.pdf", render(statement, "pdf"))


def teacher_files(key: Key, *, pdf: bool = True) -> Iterator[File]:
    """The key first; then worked solutions, the right answers and what to print."""
    yield key.to_file()
    stems, paper = key.stems(), documents.paper_of(key.assignment)
    extension = "pdf" if pdf else "html"
    handouts = []
    for code, variant in with_progress(key.variants.items(), "Escribiendo las soluciones"):
        handout, solution = set_problems(key, variant)
        handouts.append(handout)
        document = documents.solution_document(handout, solution, paper)
        yield File(f"soluciones/{stems[code]}.{extension}", render(document, extension))
    yield File(f"{RIGHT_ANSWERS}.xlsx", answers_xlsx(key, handouts[0], blank=False))
    yield File(f"{CAPTURE_SHEET}.xlsx", answers_xlsx(key, handouts[0], blank=True))
    starts = range(0, len(handouts) if pdf else 0, _PRINT_RUN)
    for start in with_progress(starts, "Juntando los enunciados para imprimir"):
        run = documents.print_run(handouts[start : start + _PRINT_RUN], paper)
        part = f"_{start // _PRINT_RUN + 1}" if start else ""
        yield File(f"{TO_PRINT}{part}.pdf", render(run, "pdf"))


def graded_files(grades: Grades, *, pdf: bool = False, solutions: bool = False) -> Iterator[File]:
    """The gradebook, the class's report, and feedback for each student who was graded."""
    key, extension = grades.key, "pdf" if pdf else "html"
    yield File(GRADEBOOK, gradebook_xlsx(grades))
    yield File(GRADEBOOK_CSV, gradebook_csv(grades))
    yield File(CLASS_REPORT, render(documents.class_report(grades), "pdf"))
    stems = key.stems()
    marked = [graded for graded in grades.students if graded.marks]
    for graded in with_progress(marked, "Escribiendo los comentarios"):
        code = graded.student.code
        handout, solution = set_problems(key, key.variants[code])
        shown = solution if solutions else None
        document = documents.feedback_document(key.assignment, graded, handout, shown)
        yield File(f"comentarios/{stems[code]}.{extension}", render(document, extension))
