"""The sets of files that a teacher gets, made in memory. A name may hold a folder."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from calc.core.sources import Paper
from calc.files.saved import File
from calc.reports import render

from . import documents
from .assignment import Assignment
from .gradebook import answers_xlsx, gradebook_csv, gradebook_xlsx
from .grading import Graded, Grades
from .handout import Handout
from .key import Key, Variant
from .notebooks import notebook
from .sharing import each
from .solving import Solution
from .statements import make_handout
from .student_page import student_page
from .submissions import RIGHT_ANSWERS
from .variants import solve_all

GRADEBOOK, GRADEBOOK_CSV = "calificaciones.xlsx", "calificaciones.csv"
CLASS_REPORT = "informe_del_grupo.pdf"
CAPTURE_SHEET, TO_PRINT = "hoja_de_captura", "para_imprimir"
EXAM_ANSWERS = "clave_del_examen.pdf"
_PRINT_RUN = 100  # students to a file


def _set(assignment: Assignment, variant: Variant) -> tuple[Handout, Solution]:
    solution = solve_all(assignment, variant.draws)
    return make_handout(assignment, variant.student, variant.fingerprint, solution), solution


def set_problems(key: Key, variant: Variant) -> tuple[Handout, Solution]:
    return _set(key.assignment, variant)


def _to_hand_out(
    assignment: Assignment, extensions: Sequence[str], is_exam: bool, given: Handout | Variant
) -> list[bytes]:
    handout = given if isinstance(given, Handout) else _set(assignment, given)[0]
    on_paper = documents.exam_document if is_exam else documents.statement_document
    writers: dict[str, Callable[[Handout], bytes]] = {
        "ipynb": notebook,
        "html": student_page,
        "pdf": lambda sheet: render(on_paper(sheet, documents.paper_of(assignment)), "pdf"),
    }
    return [writers[extension](handout) for extension in extensions]


def student_files(key: Key, *, pdf: bool = True, html: bool = False) -> Iterator[File]:
    """Each student's notebook, page and PDF. Of an exam, each version's PDF."""
    extensions = ["pdf"] if key.is_exam else ["ipynb", *["html"] * html, *["pdf"] * pdf]
    given = [key._handouts.get(code, variant) for code, variant in key.variants.items()]
    work = partial(_to_hand_out, key.assignment, extensions, key.is_exam)
    written = each(work, given, "Escribiendo los enunciados")
    for stem, contents in zip(key.stems().values(), written, strict=True):
        yield from map(File, (f"{stem}.{extension}" for extension in extensions), contents)


def _solution(assignment: Assignment, extension: str, variant: Variant) -> tuple[Handout, bytes]:
    handout, solution = _set(assignment, variant)
    document = documents.solution_document(handout, solution, documents.paper_of(assignment))
    return handout, render(document, extension)


def _printed(paper: Paper, handouts: Sequence[Handout]) -> bytes:
    return render(documents.print_run(handouts, paper), "pdf")


def teacher_files(key: Key, *, pdf: bool = True) -> Iterator[File]:
    """The key first; then worked solutions, the right answers and what to print."""
    yield key.to_file()
    paper, variants = documents.paper_of(key.assignment), list(key.variants.values())
    extension = "pdf" if pdf or key.is_exam else "html"
    solutions = each(
        partial(_solution, key.assignment, extension), variants, "Escribiendo las soluciones"
    )
    for (code, stem), (handout, content) in zip(key.stems().items(), solutions, strict=True):
        key._handouts[code] = handout
        yield File(f"soluciones/{stem}.{extension}", content)
    handouts = [key._handouts[code] for code in key.variants]
    yield File(f"{RIGHT_ANSWERS}.xlsx", answers_xlsx(key, handouts[0], blank=False))
    yield File(f"{CAPTURE_SHEET}.xlsx", answers_xlsx(key, handouts[0], blank=True))
    if key.is_exam:
        answers = documents.exam_answers([set_problems(key, v) for v in variants], paper)
        yield File(EXAM_ANSWERS, render(answers, "pdf"))
    elif pdf:
        runs = [handouts[n : n + _PRINT_RUN] for n in range(0, len(handouts), _PRINT_RUN)]
        doing = "Juntando los enunciados para imprimir"
        for number, content in enumerate(
            each(partial(_printed, paper), runs, doing, _PRINT_RUN), 1
        ):
            yield File(f"{TO_PRINT}{f'_{number}' * (number > 1)}.pdf", content)


def _feedback(
    assignment: Assignment, extension: str, shows_solution: bool, case: tuple[Variant, Graded]
) -> bytes:
    handout, solution = _set(assignment, case[0])
    shown = solution if shows_solution else None
    return render(documents.feedback_document(assignment, case[1], handout, shown), extension)


def graded_files(grades: Grades, *, pdf: bool = False, solutions: bool = False) -> Iterator[File]:
    """The gradebook, the class's report, and feedback for each student who was graded."""
    key, extension = grades.key, "pdf" if pdf else "html"
    yield File(GRADEBOOK, gradebook_xlsx(grades))
    yield File(GRADEBOOK_CSV, gradebook_csv(grades))
    yield File(CLASS_REPORT, render(documents.class_report(grades), "pdf"))
    stems = key.stems()
    marked = [(key.variants[g.student.code], g) for g in grades.students if g.marks]
    work = partial(_feedback, key.assignment, extension, solutions)
    for (_, graded), content in zip(
        marked, each(work, marked, "Escribiendo los comentarios"), strict=True
    ):
        yield File(f"comentarios/{stems[graded.student.code]}.{extension}", content)
