"""Solving an exercise with a student's data: the right way, or with a slip."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from calc.core import InputError, Result, Step
from calc.core.inputs import Field
from calc.core.text import format_value, quoted, suggestion, with_unit
from calc.core.units import unit_label
from calc.files.faults import at

from . import wording
from .assignment import Exercise, Option, Question, Slip, Variable
from .formulas import Formula
from .own_steps import add_step, options_as_shown
from .rules import Fixed, build

# A student's value may be one that no input could produce, so a replay may fail in any way.
REPLAY_FAULTS = (ValueError, LookupError, TypeError, ArithmeticError, StopIteration)
_DIGITS = 12  # a datum is shown as it was drawn


class Solved(NamedTuple):
    exercise: Exercise
    data: dict[str, Any]  # variables and inputs, with formulas evaluated
    result: Result
    inputs: Mapping[str, Any] = {}  # what the calculation was given
    drawn: Mapping[str, Any] = {}

    def step(self, question: Question) -> Step:
        return self.result.paso(question.name)

    def unit(self, question: Question) -> str:
        return self.step(question).unit or question.unit

    def shown(self, name: str) -> str:
        """A datum, with its unit."""
        exercise, value = self.exercise, self.data[name]
        if exercise.version > 1 and isinstance(exercise.rules[name], Formula):
            value = float(f"{value:.6g}") if isinstance(value, float) else value
        text = shown_value(exercise.calculation.fields.get(name), value, self.result.sistema)
        return with_unit(text, exercise.captions.get(name, Variable()).unit)

    def filled(self, text: str) -> str:
        return wording.filled(text, self.exercise.version > 1, self.shown, self.data.__getitem__)

    def options(self, question: Question) -> list[Option]:
        """In this student's order, and with their data."""
        shown = options_as_shown(question, self.drawn)
        return [Option(self.filled(text), right, self.filled(note)) for text, right, note in shown]


Solution = dict[str, Solved]  # by exercise


def shown_value(field: Field | None, value: Any, system: str | None = None) -> str:
    """With its unit, if a system is given."""
    if field and field.kind == "option":
        return field.options[field.check(value)]
    text = format_value(value, _DIGITS)
    return with_unit(text, unit_label(field.spec.unit, system)) if field and system else text


def look_up(data: Mapping[str, Any], earlier: Mapping[str, Solved], owner: str, name: str) -> Any:
    """What a name stands for in a datum's formula."""
    return value_in(earlier[owner], earlier, "", name) if owner else data[name]


def value_in(solved: Solved, earlier: Mapping[str, Solved], owner: str, name: str) -> Any:
    """What it stands for once the calculation has run."""
    source = earlier[owner] if owner else solved
    if source.exercise.is_datum(name):
        return source.data[name]
    steps = source.result._sheet.steps | source.result.salidas
    if name not in steps and source.exercise.version > 1:
        if (default := source.result.entradas.get(name)) is not None:
            return default
        hint = suggestion(name, [*source.data, *filter(str.isidentifier, steps)])
        raise InputError(None, f"{quoted(name)} no es un dato ni un paso. {hint}")
    return source.result.paso(name).value


def solve(
    exercise: Exercise,
    drawn: Mapping[str, Any],
    earlier: Mapping[str, Solved],
    slip: Slip | None = None,
) -> Solved:
    slip = _in_numbers(slip, exercise, drawn, earlier) if slip else Slip("")
    data: dict[str, Any] = {}

    def leaf(path: str, rule: Any) -> Any:
        if isinstance(rule, Formula):
            try:
                return rule.evaluate(partial(look_up, data, earlier))
            except InputError as error:
                raise InputError(None, f"dato {quoted(path)}: {error}") from None
        return rule.value if isinstance(rule, Fixed) else drawn[path]

    for name, rule in exercise.rules.items():
        data[name] = slip.variables[name] if name in slip.variables else build(rule, name, leaf)
    calculation, own = exercise.calculation, [q for q in exercise.questions if q.is_own]
    inputs = {name: data[name] for name in exercise.inputs} | dict(slip.inputs)
    known = {name: field.default for name, field in calculation.fields.items()} | inputs
    inputs = {n: v for n, v in inputs.items() if calculation.fields[n].applies(known)}
    steps = {n: v for n, v in slip.steps.items() if all(n != question.name for question in own)}
    result = calculation.replay(inputs, steps) if steps else calculation(**inputs)
    solved = Solved(exercise, data | dict(slip.inputs) if own else data, result, inputs, drawn)
    for question in own:
        with at(f"pregunta {question.label}"):
            label = solved.filled(question.text) or question.name
            add_step(result, question, label, drawn, partial(value_in, solved, earlier), slip.steps)
    return solved


def _in_numbers(
    slip: Slip, exercise: Exercise, drawn: Mapping[str, Any], earlier: Mapping[str, Solved]
) -> Slip:
    """Each of its formulas takes the values that the ones before it leave."""
    if not any(isinstance(v, Formula) for v in (*slip.variables.values(), *slip.steps.values())):
        return slip
    variables, steps = dict[str, Any](), dict[str, Any]()
    so_far = replace(slip, variables=variables, steps=steps)
    for given, found in ((slip.variables, variables), (slip.steps, steps)):
        for name, value in given.items():
            if isinstance(value, Formula):
                base = solve(exercise, drawn, earlier, so_far)
                value = value.evaluate(partial(value_in, base, earlier))
            found[name] = value
    return so_far
