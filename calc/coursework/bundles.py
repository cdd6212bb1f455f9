"""The sets of files that a teacher gets, made in memory. A name may hold a folder."""

from collections.abc import Iterable, Iterator

from calc.core.progress import with_progress
from calc.files.saved import File
from calc.reports import Document, render
from calc.reports.output import render_each

from . import documents
from .gradebook import answers_xlsx, gradebook_csv, gradebook_xlsx
from .grading import Graded, Grades
from .handout import Handout
from .key import Key, Variant
from .notebooks import notebook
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


def set_problems(key: Key, variant: Variant) -> tuple[Handout, Solution]:
    solution = solve_all(key.assignment, variant.draws)
    if (code := variant.student.code) not in key._handouts:
        who = variant.student, variant.fingerprint
        key._handouts[code] = make_handout(key.assignment, *who, solution)
    return key._handouts[code], solution


def _handouts(key: Key, doing: str) -> Iterator[Handout]:
    variants = key.variants.items()
    for code, variant in with_progress(variants, doing) if doing else variants:
        yield key._handouts.get(code) or set_problems(key, variant)[0]


def _rendered(names: Iterable[str], pages: Iterable[Document], extension: str) -> Iterator[File]:
    for name, content in zip(names, render_each(pages, extension), strict=True):
        yield File(f"{name}.{extension}", content)


def student_files(key: Key, *, pdf: bool = True, html: bool = False) -> Iterator[File]:
    """Each student's notebook, page and PDF. Of an exam, each version's PDF."""
    stems, paper = key.stems(), documents.paper_of(key.assignment)
    handouts = _handouts(key, "Escribiendo los enunciados")
    if key.is_exam:
        yield from _rendered(
            stems.values(), (documents.exam_document(h, paper) for h in handouts), "pdf"
        )
        return
    printed = render_each(
        (documents.statement_document(h, paper) for h in _handouts(key, "")), "pdf"
    )
    for handout in handouts:
        stem = stems[handout.student.code]
        yield File(f"{stem}.ipynb", notebook(handout))
        if html:
            yield File(f"{stem}.html", student_page(handout))
        if pdf:
            yield File(f"{stem}.pdf", next(printed))


def teacher_files(key: Key, *, pdf: bool = True) -> Iterator[File]:
    """The key first; then worked solutions, the right answers and what to print."""
    yield key.to_file()
    paper, variants = documents.paper_of(key.assignment), key.variants.values()
    solved = (set_problems(key, v) for v in with_progress(variants, "Escribiendo las soluciones"))
    yield from _rendered(
        (f"soluciones/{stem}" for stem in key.stems().values()),
        (documents.solution_document(*each, paper) for each in solved),
        "pdf" if pdf or key.is_exam else "html",
    )
    handouts = list(_handouts(key, ""))
    yield File(f"{RIGHT_ANSWERS}.xlsx", answers_xlsx(key, handouts[0], blank=False))
    yield File(f"{CAPTURE_SHEET}.xlsx", answers_xlsx(key, handouts[0], blank=True))
    if key.is_exam:
        answers = documents.exam_answers([set_problems(key, v) for v in variants], paper)
        yield File(EXAM_ANSWERS, render(answers, "pdf"))
    elif pdf:
        starts = range(0, len(handouts), _PRINT_RUN)
        names = (TO_PRINT + f"_{start // _PRINT_RUN + 1}" * bool(start) for start in starts)
        runs = (
            handouts[n : n + _PRINT_RUN] for n in with_progress(starts, "Juntando los enunciados")
        )
        yield from _rendered(names, (documents.print_run(run, paper) for run in runs), "pdf")


def graded_files(grades: Grades, *, pdf: bool = False, solutions: bool = False) -> Iterator[File]:
    """The gradebook, the class's report, and feedback for each student who was graded."""
    key, extension = grades.key, "pdf" if pdf else "html"
    yield File(GRADEBOOK, gradebook_xlsx(grades))
    yield File(GRADEBOOK_CSV, gradebook_csv(grades))
    yield File(CLASS_REPORT, render(documents.class_report(grades), "pdf"))
    stems = key.stems()
    marked = [graded for graded in grades.students if graded.marks]

    def feedback(graded: Graded) -> Document:
        handout, solution = set_problems(key, key.variants[graded.student.code])
        shown = solution if solutions else None
        return documents.feedback_document(key.assignment, graded, handout, shown)

    pages = map(feedback, with_progress(marked, "Escribiendo los comentarios"))
    yield from _rendered((f"comentarios/{stems[g.student.code]}" for g in marked), pages, extension)
