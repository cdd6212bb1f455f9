"""Drawing a student's data."""

import hashlib
import hmac
import json
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from calc.core import InputError
from calc.core.text import quoted
from calc.files.faults import at

from .assignment import Assignment, Exercise
from .entries import is_number
from .formulas import Formula
from .illustrations import check_figures
from .rules import Fixed, leaves
from .solving import Solution, Solved, solve, value_in
from .subjects import Building, OwnFormulas

_ATTEMPTS, _ROUNDS = 40, 10
Draws = dict[str, dict[str, Any]]  # exercise → path of a datum → value
Witness = Callable[[Exercise, InputError | None], None]  # told of each attempt, and why it failed


class _Unmet(InputError):
    """A condition on the draw."""


def keyed_number(secret: str, *parts: object) -> int:
    """Every format's source of chance. Changing it would change every variant ever set."""
    message = "\n".join(map(str, ("cargas-tarea-1", *parts)))
    return int.from_bytes(hmac.digest(secret.encode(), message.encode(), "sha256"), "big")


def solve_all(assignment: Assignment, draws: Draws) -> Solution:
    solution: Solution = {}
    for exercise in assignment.exercises:
        with at(f"ejercicio {exercise.number}"):
            solution[exercise.id] = _askable(solve(exercise, draws[exercise.id], solution))
    return solution


def answers_of(solution: Solution) -> dict[str, Any]:
    return {q.label: s.step(q).value for s in solution.values() for q in s.exercise.questions}


def _askable(solved: Solved) -> Solved:
    for question in solved.exercise.questions:
        try:
            step = solved.step(question)
        except InputError as error:
            raise InputError(None, f"pregunta {question.label}: {error}") from None
        if not (is_number(step.value) or isinstance(step.value, bool | str)):
            raise InputError(None, f"{quoted(question.name)} no es un solo valor.")
        if step.unit and question.unit not in ("", step.unit):
            problem = f"se calcula en {step.unit}; quita «unidad» de la pregunta {question.label}"
            raise InputError(None, f"{quoted(question.name)} {problem}.")
    return solved


def _fit_to_set(solved: Solved, earlier: Mapping[str, Solved]) -> Solved:
    """What only a new draw must meet: one that was handed out stays, whatever changes later."""
    for condition in solved.exercise.conditions:
        if not condition.holds(partial(value_in, solved, earlier)):
            raise _Unmet(None, f"no se cumple la condición {quoted(condition.source)}.")
    for question in (each for each in solved.exercise.questions if each.options):
        if len({option.text for option in solved.options(question)}) < len(question.options):
            raise InputError(None, f"pregunta {question.label}: dos opciones salen iguales.")
    check_figures(solved, earlier)
    return solved


def draw(
    assignment: Assignment, secret: str, student: str, witness: Witness = lambda *_: None
) -> tuple[Draws, Solution]:
    """Data that the calculations accept, and that give every value asked for."""
    faults: dict[str, InputError] = {}
    causes: dict[str, set[str]] = {}
    for first in range(0, _ATTEMPTS * _ROUNDS, _ATTEMPTS):
        draws: Draws = {}
        solution: Solution = {}
        for exercise in assignment.exercises:
            for attempt in range(first, first + (_ATTEMPTS if exercise.drawn else 1)):
                place = (assignment.id, student, exercise.id)
                drawn = draws[exercise.id] = {
                    path: rule.pick(keyed_number(secret, *place, path, attempt))
                    for path, rule in exercise.drawn.items()
                }
                try:
                    solved = _askable(solve(exercise, drawn, solution))
                    solution[exercise.id] = _fit_to_set(solved, solution)
                    witness(exercise, None)
                    break
                except InputError as error:
                    witness(exercise, error)
                    causes.setdefault(exercise.id, set()).add(str(error))
                    # A draw that met the conditions tells more of what is wrong.
                    if exercise.id not in faults or not isinstance(error, _Unmet):
                        faults[exercise.id] = error
            else:
                break  # an earlier exercise may have fed it what no draw can mend: start over
        else:
            return draws, solution
    problem = str(faults[exercise.id])
    if len(causes[exercise.id]) > 1 or not problem.startswith(
        ("pregunta", "figura")
    ):  # the data are to blame
        problem = f"ningún sorteo da datos válidos: {problem}"
    raise InputError(None, f"Ejercicio {exercise.number}: {problem}")


def fingerprint(assignment: Assignment, student: str, draws: Draws, secret: str) -> str:
    """Ties a hand-in to the problems that it answers.

    Where they are all steps of our calculations, it is made only of what the student sees.
    Elsewhere it takes the secret, or trying orders against it would tell which option came first.
    """
    problems = [
        [
            exercise.calculation.id,
            [question.name for question in exercise.questions],
            {
                path: _plain(rule.value if isinstance(rule, Fixed) else draws[exercise.id][path])
                for path, rule in (leaves(exercise.rules) | exercise.drawn).items()
                if not isinstance(rule, Formula)
            },
        ]
        for exercise in assignment.exercises
    ]
    text = json.dumps([assignment.id, student, problems], sort_keys=True)
    if any(
        isinstance(e.calculation, Building | OwnFormulas) or any(q.is_own for q in e.questions)
        for e in assignment.exercises
    ):
        text = str(keyed_number(secret, "variante", text))
    # The letter keeps a spreadsheet from taking it for a number.
    return "v" + hashlib.sha256(text.encode()).hexdigest()[:8]


def _plain(value: Any) -> Any:
    return float(value) if is_number(value) else value
