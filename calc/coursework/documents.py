"""Statements, worked solutions, feedback and the class's report, as documents."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from calc.core import Bars, Column, Figure, Table, format_number
from calc.core.sources import Paper
from calc.core.text import format_value, with_unit
from calc.core.units import unit_label
from calc.reports import (
    Answer,
    Block,
    Document,
    Heading,
    PageBreak,
    Paragraph,
    Steps,
    Value,
    Values,
)
from calc.reports.rich import lines_of, rich

from . import wording
from .assignment import Assignment, Variable
from .entries import is_number
from .formulas import Formula
from .grading import Graded, Grades
from .handout import Handout, Problem, Prompt
from .marking import Mark
from .markup import lettered
from .own_steps import LETTERS
from .rules import leaves
from .solving import Solution, Solved, look_up


def paper_of(assignment: Assignment) -> Paper:
    sources = [exercise.calculation.source() for exercise in assignment.exercises]
    return next((source for source in sources if source.name), sources[0]).paper


def _details(handout: Handout) -> dict[str, str]:
    return {"Nombre": handout.nombre, "Matrícula": handout.matricula, "Variante": handout.variante}


def _personal(handout: Handout, blocks: list[Block], paper: Paper, subtitle: str = "") -> Document:
    named = _details(handout)
    return Document(
        handout.titulo, blocks, subtitle=subtitle, details=named, numbered=False, paper=paper
    )


def _statement(problem: Problem) -> Iterator[Block]:
    yield Heading(problem.titulo, 1)
    yield from map(Paragraph, lines_of(problem.enunciado))
    yield from problem.figuras
    for table in problem.tablas:
        headings, *rows = table.filas
        if table.titulo == "Datos":
            yield Values([Value(label, value) for label, value in rows])
        else:
            yield Table.of(table.titulo, [Column(heading) for heading in headings], rows)
    yield from [Paragraph(f"Fuente: {problem.norma}.")] * bool(problem.norma)


def _to_fill_in(handout: Handout) -> Iterator[Block]:
    yield from map(Paragraph, [*lines_of(handout.instrucciones), *lines_of(handout.how_to_type)])
    for problem in handout.ejercicios:
        yield from _statement(problem)
        for are_choices, run in groupby(problem.preguntas, lambda prompt: bool(prompt.opciones)):
            if are_choices:
                yield from (Paragraph(_asked(prompt)) for prompt in run)
            else:
                yield Answer([Value(_asked(prompt), "_" * 22) for prompt in run])


def _asked(prompt: Prompt) -> str:
    options = (piece for option in lettered(prompt) for piece in ("\n\u2003○\u2002", option))
    return rich(prompt.shown, f" · {prompt.worth}", *options)


def statement_document(handout: Handout, paper: Paper) -> Document:
    return _personal(handout, list(_to_fill_in(handout)), paper)


def exam_document(version: Handout, paper: Paper) -> Document:
    details = {"Nombre": "", "Matrícula": "", "Versión": version.matricula}
    return replace(statement_document(version, paper), details=details, subtitle=version.nombre)


def exam_answers(versions: Sequence[tuple[Handout, Solution]], paper: Paper) -> Document:
    """Every version's answers side by side, to mark by hand."""
    first, solution = versions[0]
    columns = [
        Column(heading) for heading in ("Pregunta", "Puntos", *(h.nombre for h, _ in versions))
    ]
    rows = [
        [
            ", en ".join(filter(None, (question.label, solved.unit(question)))),
            question.points,
            *(own[name].step(question).value for _, own in versions),
        ]
        for name, solved in solution.items()
        for question in solved.exercise.questions
    ]
    table = Table.of("Respuestas de cada versión", columns, rows)
    return Document(first.titulo, [table], subtitle="Clave, solo para quien califica", paper=paper)


def print_run(handouts: Sequence[Handout], paper: Paper) -> Document:
    """Every student's statement, each from a new page."""
    blocks: list[Block] = [Paragraph(f"Enunciados para imprimir: {len(handouts)}.")]
    for handout in handouts:
        details = Values([Value(*pair) for pair in _details(handout).items()])
        blocks += [PageBreak(), details, *_to_fill_in(handout)]
    return Document(handouts[0].titulo, blocks, numbered=False, paper=paper)


def _derived_data(solved: Solved, solution: Solution) -> Iterator[Block]:
    """The arithmetic that the student does before the calculation starts."""
    exercise = solved.exercise
    find = partial(look_up, solved.data, solution)
    for name, rule in exercise.rules.items():
        field = exercise.calculation.fields.get(name)
        for path, leaf in leaves({name: rule}).items():
            if not isinstance(leaf, Formula) or (leaf.bare_name and "." in path):
                continue
            if is_number(value := leaf.evaluate(find)):
                label = ", ".join((field.spec.label if field else name, *path.split(".")[1:]))
                unit = exercise.captions.get(name, Variable()).unit
                unit = unit_label(field.spec.unit, solved.result.sistema) if field else unit
                sides = dict.fromkeys((leaf.with_numbers(find), format_value(value)))
                yield Paragraph(f"{label}: {with_unit(' = '.join(sides), unit)}")


def worked(problem: Problem, solved: Solved, solution: Solution) -> Iterator[Block]:
    exercise, result = solved.exercise, solved.result
    yield from _derived_data(solved, solution)
    chosen = {question.name for question in exercise.questions if question.options}
    if steps := [step for step in result.pasos if step.id not in chosen]:
        yield Steps(steps)
    answers, comments = [], []
    for prompt, question in zip(problem.preguntas, exercise.questions, strict=True):
        value, options = solved.step(question).value, lettered(prompt)
        shown = options[LETTERS.index(value)] if options else value
        answers.append(Value(rich(f"{prompt.inciso}) ", prompt.texto), shown, prompt.unidad))
        for text, option in zip(options, solved.options(question), strict=True):
            comments += [rich(f"{prompt.inciso}, ", text, " — ", option.feedback)] * bool(
                option.feedback
            )
    yield Answer(answers)
    yield from map(Paragraph, comments)
    yield from result.avisos


def solution_document(handout: Handout, solution: Solution, paper: Paper) -> Document:
    blocks = [
        block
        for problem, solved in zip(handout.ejercicios, solution.values(), strict=True)
        for block in (*_statement(problem), *worked(problem, solved, solution))
    ]
    return _personal(handout, blocks, paper, "Solución, solo para quien califica")


def comment(mark: Mark) -> str:
    """Why an answer got its mark, in words for the student."""
    named = f"Coincide con este error: {mark.mistake}." if mark.mistake else ""
    return rich(named, " " * bool(named and mark.note), mark.note)


def typed_text(mark: Mark) -> str:
    if mark.options and mark.reading.value:
        return mark.with_words(mark.reading.value)
    return format_value(mark.typed, 12)


def expected_text(mark: Mark) -> str:
    if mark.options:
        return mark.with_words(mark.expected)
    return with_unit(format_value(mark.expected), mark.unit)


def feedback_document(
    assignment: Assignment, graded: Graded, handout: Handout, solution: Solution | None
) -> Document:
    """It shows right values only if given the solution, and never names a classmate."""
    points = f"{format_number(graded.points)} de {format_number(assignment.points)}"
    if graded.grade is None:
        totals = [Value("Puntos hasta ahora", points), Value("Calificación", "por revisar")]
    else:
        grade = f"{graded.grade:g} de {format_number(assignment.scale)}"
        totals = [Value("Puntos", points), Value("Calificación", grade)]
    blocks: list[Block] = [Answer(totals)]
    columns = [Column(label) for label in ("Pregunta", "Tu respuesta", "Resultado", "Puntos")]
    for exercise, problem in zip(assignment.exercises, handout.ejercicios, strict=True):
        rows = []
        for prompt in problem.preguntas:
            mark = graded.marks[prompt.inciso]
            earned = f"{format_value(mark.points)} de {format_number(prompt.puntos)}"
            verdict = rich(f"{mark.status.capitalize()}.", " " * bool(comment(mark)), comment(mark))
            rows.append([prompt.shown, typed_text(mark), verdict, earned])
        blocks += [*_statement(problem), Table.of("Tus respuestas", columns, rows)]
        if solution:
            blocks += [Heading("Solución", 2), *worked(problem, solution[exercise.id], solution)]
    return _personal(handout, blocks, paper_of(assignment), "Comentarios a tu tarea")


def mistakes_figure(grades: Grades) -> Figure | None:
    counts = grades.mistakes()[:15]
    if not counts:
        return None
    marked = sum(bool(graded.marks) for graded in grades.students)
    shares = [round(100 * count / marked, 1) for _, count in counts]
    bars = Bars([name for name, _ in counts], shares, horizontal=True)
    return Figure("Errores del grupo", [bars], "% de entregas")


def _for_everyone(grades: Grades, mark: Mark) -> str:
    has_data = grades.key.assignment._version > 1 and mark.question.text
    return wording.in_general(mark.question.text) if has_data else mark.asked


def questions_table(grades: Grades) -> Table:
    rows = []
    marked = [graded.marks for graded in grades.students if graded.marks]
    has_partial = any(mark.status == "parcial" for marks in marked for mark in marks.values())
    states = ["correcta", "con arrastre", *["parcial"] * has_partial, "incorrecta"]
    states += ["en blanco", "por revisar"]
    for label, mark in marked[0].items() if marked else ():
        counts = Counter[str](marks[label].status for marks in marked)
        rows.append([rich(f"{label}) ", _for_everyone(grades, mark)), *(counts[s] for s in states)])
    columns = [Column(heading.capitalize()) for heading in ("pregunta", *states)]
    return Table.of("Respuestas a cada pregunta", columns, rows)


def class_report(grades: Grades) -> Document:
    assignment = grades.key.assignment
    blocks: list[Block] = [Paragraph("\n".join(grades.summary()))]
    if (questions := questions_table(grades)).rows:
        blocks.append(mistakes_figure(grades) or Paragraph("No hubo respuestas incorrectas."))
        blocks.append(questions)
    return Document(
        assignment.title, blocks, subtitle="Informe del grupo", paper=paper_of(assignment)
    )
