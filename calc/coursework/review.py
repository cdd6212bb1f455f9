"""Trouble that only many variants show, to be mended before an assignment is handed out."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import isclose
from statistics import median
from typing import Any

from calc.core import InputError, Notice
from calc.core.progress import with_progress
from calc.core.text import THIN_SPACE, format_number, format_value, quoted, with_unit

from .assignment import Assignment, Exercise, Question
from .entries import is_number
from .handout import Problem
from .mistakes import check_slips, slips_of
from .own_steps import LETTERS
from .solving import REPLAY_FAULTS, Solution, solve
from .statements import problem_of
from .variants import draw

_OFTEN = 0.25  # of the draws that fail
_MOST = 0.8  # of the class, whom one answer would serve
_READ = 10  # variants whose statements are searched for their answers
_SOME = 0.1  # of the variants, in which a mistake passes


def review(assignment: Assignment, variants: int = 100) -> list[Notice]:
    """Warnings first. The same assignment always gets the same ones."""
    if not 10 <= variants <= 5000:
        raise InputError(None, "Se revisan de 10 a 5000 variantes.")
    check_slips(assignment)
    attempts = {exercise.id: Counter[str]() for exercise in assignment.exercises}

    def witness(exercise: Exercise, error: InputError | None) -> None:
        attempts[exercise.id][str(error or "")] += 1

    numbers = with_progress(range(variants), "Sorteando variantes de prueba")
    solutions = [draw(assignment, "", f"prueba {number}", witness)[1] for number in numbers]
    notices: list[Notice] = []
    for exercise in with_progress(assignment.exercises, "Probando los errores conocidos"):
        notices += _failures(exercise, attempts[exercise.id])
        for question in exercise.questions:
            notices += _sameness(question, exercise, solutions)
        notices += _given_away(exercise, solutions[:_READ])
        notices += _passing_mistakes(exercise, solutions)
    return sorted(notices, key=lambda notice: not notice.is_warning)


def _share(part: int, whole: int) -> str:
    return f"{round(100 * part / whole)} %"


def _failures(exercise: Exercise, attempts: Counter[str]) -> Iterator[Notice]:
    failures = Counter({cause: count for cause, count in attempts.items() if cause})
    if failures.total() >= _OFTEN * attempts.total():
        share, cause = _share(failures.total(), attempts.total()), failures.most_common(1)[0][0]
        text = f"Ejercicio {exercise.number}: {share} de los sorteos no sirven y se repiten"
        yield Notice(f"{text}; ajusta los intervalos. Por ejemplo: {cause}", "advertencia")


def _sameness(
    question: Question, exercise: Exercise, solutions: Sequence[Solution]
) -> Iterator[Notice]:
    solved = [solution[exercise.id] for solution in solutions]
    values: list[Any] = [each.step(question).value for each in solved]
    if question.options:
        if not question.formulas:
            return
        right = zip(solved, map(LETTERS.index, values), strict=True)
        values = [each.options(question)[place].text for each, place in right]
    served, best = max(
        ((sum(question.accepts(guess, value) for value in values), guess) for guess in set(values)),
        key=lambda pair: (pair[0], str(pair[1])),
    )
    if served >= _MOST * len(values):
        shown = with_unit(format_value(best, 4), solved[0].unit(question))
        text = f"Pregunta {question.label}: la respuesta casi no varía, y se puede copiar"
        yield Notice(
            f"{text}: {quoted(shown)} vale en {_share(served, len(values))} de las variantes.",
            "advertencia",
        )
    if all(map(is_number, values)) and not question.margin:
        usual = median(map(abs, values))
        if 0 < (tiny := sum(abs(value) < usual / 200 for value in values)) and usual:
            text = f"Pregunta {question.label}: en {_share(tiny, len(values))} de las variantes"
            margin = format_number(usual / 200, 1)
            advice = f"y un redondeo la reprobaría; dale un «margen», como {margin}"
            yield Notice(f"{text} la respuesta es casi cero, {advice}.", "advertencia")


def _numbers_in(problem: Problem) -> list[float]:
    """Of its words, its tables and its drawings."""
    drawings = (f.content.decode() for f in problem.figuras if f.kind == "svg+xml")
    texts = [problem.enunciado, *(re.sub("<[^>]*>", " ", svg) for svg in drawings)]
    texts += (cell for table in problem.tablas for row in table.filas for cell in row)
    texts += (text for prompt in problem.preguntas for text in (prompt.texto, *prompt.opciones))
    return [
        float(n)
        for n in re.findall(r"(?<![\w.])\d+\.?\d*", " ".join(texts).replace(THIN_SPACE, ""))
    ]


def _given_away(exercise: Exercise, solutions: Sequence[Solution]) -> Iterator[Notice]:
    """An answer that varies, and that the statement shows every time."""
    shown = [_numbers_in(problem_of(solution[exercise.id], solution)) for solution in solutions]
    for question in exercise.questions:
        values = [solution[exercise.id].step(question).value for solution in solutions]
        if all(map(is_number, values)) and len(set(values)) > 1:
            pairs = zip(values, shown, strict=True)
            if all(any(isclose(abs(value), n, rel_tol=1e-4) for n in own) for value, own in pairs):
                text = f"Pregunta {question.label}: su respuesta se lee en el enunciado o un dibujo"
                yield Notice(f"{text}.", "advertencia")


def _passing_mistakes(exercise: Exercise, solutions: Sequence[Solution]) -> Iterator[Notice]:
    """One that moves an answer by less than its tolerance; or the teacher's, if it moves none."""
    passing = Counter[tuple[str, str]]()
    moving = set()
    for solution in solutions:
        right, passes = solution[exercise.id], set()
        for slip in slips_of(right):
            with suppress(*REPLAY_FAULTS):
                wrong = solve(exercise, right.drawn, solution, slip)
                for question in exercise.questions:
                    given, expected = (each.step(question).value for each in (wrong, right))
                    if format_value(given, 9) != format_value(expected, 9):
                        moving.add(slip.name)
                        if question.accepts(given, expected):
                            passes.add((slip.name, question.label))
        passing.update(passes)
    for (name, label), count in sorted(passing.items()):
        if count >= _SOME * len(solutions):
            text = f"Pregunta {label}: el error {quoted(name)} cabe en la tolerancia"
            advice = "baja la tolerancia o cambia los datos"
            yield Notice(
                f"{text} en {_share(count, len(solutions))} de las variantes; {advice}.",
                "advertencia",
            )
    for name in dict.fromkeys(slip.name for slip in exercise.slips if slip.name not in moving):
        text = f"Ejercicio {exercise.number}: el error {quoted(name)} no cambia ninguna respuesta"
        yield Notice(f"{text}, o no se puede calcular.", "advertencia")
