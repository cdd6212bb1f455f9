"""Endless problems for any calculation, made by varying its example."""

import dataclasses
import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import takewhile
from typing import Any, NamedTuple

from calc.core import Calculation, Expr, InputError, Result, Step
from calc.core.inputs import Field
from calc.core.notation import TEXT

from .assignment import Assignment, Exercise, Question
from .entries import is_number
from .hand_ins import Typed
from .handout import DataTable, Problem
from .marking import Mark, mark_answers
from .rules import Fixed, Range, Rows, Rule
from .solving import Solved, solve
from .statements import problem_of
from .variants import keyed_number

_MOST_QUESTIONS = 8
_ATTEMPTS = 40
_BY_HAND = ("formula", "tabla", "condicion")
# What says how to calculate, and properties of steel, which have no other plausible value.
_KEPT = ("unidades", "edicion", "metodo", "simulaciones", "semilla", "E", "G", "fy", "Fy", "Fu")


class Practice(NamedTuple):
    solved: Solved

    @property
    def problem(self) -> Problem:
        """With every value that a question's formula needs and that no question asks for."""
        result, problem = self.solved.result, problem_of(self.solved, {})
        asked = [self.solved.step(question) for question in self.solved.exercise.questions]
        steps = _steps_to_give(result, asked)
        rows = [[_name(step, steps), step.shown()] for step in steps]
        given = [DataTable("Valores para las fórmulas", [["Dato", "Valor"], *rows])] if rows else []
        return dataclasses.replace(
            problem,
            titulo=result.calculo.title,
            norma=f"{result.fuente.name}, {result.clausula}",
            tablas=problem.tablas + given,
        )

    def mark(self, answers: Mapping[str, Typed]) -> dict[str, Mark]:
        exercise = self.solved.exercise
        typed = {q.label: answers.get(q.label, "") for q in exercise.questions}
        assignment = Assignment("practica", "", (exercise,))
        return mark_answers(assignment, {exercise.id: {}}, {exercise.id: self.solved}, typed)


def can_practise(calculation: Calculation[..., Result]) -> bool:
    """Whether its example has a step to work out by hand."""
    return bool(_steps_to_ask(calculation(**calculation.example())))


def practice_problem(calculation: Calculation[..., Result], number: int) -> Practice:
    """The same number gives the same problem. Each failed attempt varies fewer inputs."""
    example = calculation.example()
    for attempt in range(_ATTEMPTS + 1):
        varier = _Varier((calculation.id, number, attempt), 1 - attempt / _ATTEMPTS)
        inputs = varier.rules(calculation.fields, example, "")
        statement = f"{calculation.summary} Resuelve este caso, paso por paso."
        exercise = Exercise(
            "practica", 1, calculation.title, statement, calculation, {}, inputs, ()
        )
        try:
            solved = solve(exercise, {}, {})
        except InputError:
            continue
        if steps := _steps_to_ask(solved.result):
            questions = tuple(
                _question(label, step) for label, step in zip("abcdefgh", steps, strict=False)
            )
            exercise = dataclasses.replace(exercise, questions=questions)
            return Practice(solved._replace(exercise=exercise))
    raise InputError(None, f"«{calculation.title}» no tiene pasos que se resuelvan a mano.")


def _steps_to_ask(result: Result) -> list[Step]:
    """Outputs, and then the steps nearest to them."""
    outputs = {step.id for step in result.salidas.values()}
    steps = [
        step
        for step in result.pasos
        if (step.kind in _BY_HAND or (step.id in outputs and _is_of_the_norm(step, result)))
        and (is_number(step.value) or isinstance(step.value, bool))
        and not _is_given_away(step)
    ]
    ranked = sorted(steps, key=lambda s: (s.id in outputs, s.kind != "condicion"))
    chosen = {step.id for step in ranked[-_MOST_QUESTIONS:]}
    return [step for step in steps if step.id in chosen]


def _is_of_the_norm(step: Step, result: Result) -> bool:
    """Whether it is a datum to look up, and not one to copy from the statement."""
    stated = [value for value in result.entradas.values() if is_number(value)]
    return step.kind == "dato" and not (is_number(step.value) and step.value in stated)


def _is_given_away(step: Step) -> bool:
    """A verdict that only reads a count of faults, which the statement would have to give."""
    kinds = {used.kind if isinstance(used, Step) else "" for used in _symbols_in(step.expr)}
    return step.kind == "condicion" and kinds == {"procedimiento"}


def _question(label: str, step: Step) -> Question:
    """A row of a checklist has a name, where other conditions have a question."""
    is_row = step.kind == "condicion" and "?" not in step.label
    return Question(label, step.id, text=f"{step.label}: ¿cumple?" if is_row else "")


def _steps_to_give(result: Result, asked: Sequence[Step]) -> list[Step]:
    """What their formulas use, and what only a computer finds on the way to them.

    A yes or no that is only a datum is left out: formulas write it in words.
    """
    needed = {s.id for step in asked for s in _symbols_in(step.expr) if isinstance(s, Step)}
    before = takewhile(lambda step: step is not asked[-1], result.pasos)
    needed |= {step.id for step in before if step.kind == "procedimiento"}
    needed -= {step.id for step in asked}
    return [
        step
        for step in result.pasos
        if step.id in needed and not (step.kind == "dato" and isinstance(step.value, bool))
    ]


def _symbols_in(expr: object) -> Iterator[Expr]:
    if isinstance(expr, Expr) and expr.op == "symbol":
        yield expr
    elif isinstance(expr, Expr):
        for arg in expr.args:
            yield from _symbols_in(arg)


def _name(step: Step, among: Sequence[Step]) -> str:
    is_repeated = sum(other.label == step.label for other in among) > 1
    label = f"{step.label} ({step.detail})" if is_repeated and step.kind == "tabla" else step.label
    return f"{label}, {TEXT.symbol(step.symbol)}" if is_number(step.value) else label


class _Varier(NamedTuple):
    seed: tuple[object, ...]
    share: float  # of the inputs that change

    def rules(self, fields: Mapping[str, Field], example: Any, path: str) -> dict[str, Rule]:
        given = example if isinstance(example, Mapping) else dataclasses.asdict(example)
        rules: dict[str, Rule] = {}
        for name, field in fields.items():
            value, place = given.get(name), f"{path}.{name}"
            if field.kind == "records" and value:
                rows = (self.rules(field.columns, r, f"{place}.{n}") for n, r in enumerate(value))
                rules[name] = Rows(tuple(rows))
            elif field.kind == "numbers" and value:
                cells = (self._near(field, v, f"{place}.{n}") for n, v in enumerate(value))
                rules[name] = Rows(tuple(map(Fixed, cells)))
            elif field.kind in ("option", "bool") and not path and self._varies(field, place):
                options = list(field.options) or [False, False, True]
                rules[name] = Fixed(options[self._number(place) % len(options)])
            elif value is not None and field.kind not in ("records", "numbers"):
                is_size = field.kind in ("number", "integer")
                rules[name] = Fixed(
                    self._near(field, value, place) if is_size else field.check(value)
                )
        return rules

    def _number(self, *parts: str) -> int:
        return keyed_number("práctica", *self.seed, *parts)

    def _varies(self, field: Field, place: str) -> bool:
        return field.name not in _KEPT and self._number(place, "?") % 1000 < 1000 * self.share

    def _near(self, field: Field, value: float, place: str) -> float:
        """A round number within about 30 % of the example's. A coefficient stays as it is."""
        is_coefficient = not field.spec.unit and abs(value) <= 2
        if value == 0 or is_coefficient or not self._varies(field, place):
            return value
        decade = Decimal(10) ** math.floor(math.log10(abs(value)))
        step = decade / (2 if abs(value) >= 3 * decade else 10)
        step = max(step, Decimal(1)) if field.kind == "integer" else step
        low, high = (round(Decimal(str(abs(value) * factor)) / step) for factor in (0.7, 1.3))
        size = Range(low * step, step, high - low + 1).pick(self._number(place))
        return size if value > 0 else -size
