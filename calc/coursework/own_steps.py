"""The steps of the questions that a teacher answers: formulas and choices."""

import math
from collections.abc import Mapping
from typing import Any

from calc.core import Expr, InputError, Result, Sheet, Step
from calc.core.text import quoted

from .assignment import Option, Question
from .entries import is_number
from .formulas import LookUp

LETTERS = tuple(f"{letter})" for letter in "ABCDEFGH")  # «A» alone could be an option's text
_NOTHING = 1e-12  # what rounding leaves of sen(180)


def options_as_shown(question: Question, drawn: Mapping[str, Any]) -> list[Option]:
    """The number drawn counts the orders, as a dictionary would list them."""
    left, rank = list(question.options), drawn.get(question.order_path, 0)
    shown = []
    while left:
        place, rank = divmod(rank, math.factorial(len(left) - 1))
        shown.append(left.pop(place))
    return sorted(shown, key=lambda option: option.goes_last)


def add_step(
    result: Result,
    question: Question,
    label: str,
    drawn: Mapping[str, Any],
    look_up: LookUp,
    replaced: Mapping[str, Any],
) -> None:
    """Put a question's step after those of the result, under the question's name."""
    sheet, name = Sheet(), question.name
    if name in result._sheet.steps or name in result.salidas:
        raise InputError(None, f"{quoted(name)} ya es un paso del cálculo; da otro «id».")
    symbol = name if name.isidentifier() else "x"
    if name in replaced:
        step = sheet.datum(symbol, label, replaced[name], "", question.unit)
    elif question.formula:
        conditions: list[Expr] = []
        expr = question.formula.expr(look_up, conditions)
        for number, condition in enumerate(conditions, 1):
            _keep(result, f"{name}:{number}", sheet.test("si", "Condición", condition, ""))
        if isinstance(expr.value, bool):
            step = sheet.test(symbol, label, expr, "")
        elif is_number(expr.value) or isinstance(expr.value, str):
            step = sheet.step(symbol, label, expr, "", question.unit)
            step.value = 0 if is_number(step.value) and abs(step.value) < _NOTHING else step.value
        else:
            raise InputError(None, f"la fórmula {quoted(question.formula.source)} no da un número.")
    else:
        truths = [option.is_right for option in options_as_shown(question, drawn)]
        right = [t if isinstance(t, bool) else t.holds(look_up) for t in truths]
        if sum(right) != 1:
            raise InputError(None, f"resultan correctas {sum(right)} opciones, y debe serlo una.")
        step = sheet.datum(symbol, label, LETTERS[right.index(True)])
    _keep(result, name, step)


def _keep(result: Result, name: str, step: Step) -> None:
    step.id, result._sheet.steps[name] = name, step
