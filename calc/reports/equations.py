"""A step's equation, in any notation, as lines that fit a page."""

from collections.abc import Callable
from typing import NamedTuple

from calc.core import Step
from calc.core.line_breaks import BREAK, LINE, WIDEST, breakable, width_of
from calc.core.notation import TEXT, Notation

from .grids import value_cell
from .layout import printable
from .model import Value

_LINK = 3  # the width of « = »


class Line(NamedTuple):
    text: str
    width: int  # about, in characters of the plain notation


def _pieces(step: Step, notation: Notation, strong: Callable[[str], str]) -> list[list[Line]]:
    """The symbol, formula, substitution and value, each as pieces that cannot be broken."""
    is_verdict = isinstance(step.value, str | bool)
    link, value = notation.sign("→" if is_verdict else "="), value_cell(Value.of(step)).text
    widths = [width_of(step.expr, numbers) for numbers in (False, True)]
    is_long = max(widths) > WIDEST
    members = (
        [] if is_verdict else [[Line(notation.symbol(step.symbol), len(TEXT.symbol(step.symbol)))]]
    )
    for index, member in enumerate(step.working(breakable(notation) if is_long else notation)):
        pieces, sizes = (link * bool(members) + member).split(BREAK), [widths[index] + _LINK]
        if len(pieces) > 1:  # the plain notation draws out what is narrower when stacked
            plain = " = " * bool(members) + breakable(TEXT).write(step.expr, numbers=bool(index))
            sizes = [min(len(piece), WIDEST) for piece in plain.split(BREAK)]
        members.append([Line(*pair) for pair in zip(pieces, sizes, strict=True)])
    return [*members, [Line(link + strong(printable(value)), len(value) + _LINK)]]


def equation_lines(step: Step, notation: Notation, strong: Callable[[str], str]) -> list[Line]:
    """None for a step with no working. `strong` writes the final value. A line starts at an
    equals sign where it can."""
    if step.expr is None or step.expr.op == "number":
        return []
    lines, room = [Line("", 0)], LINE
    for index, pieces in enumerate(_pieces(step, notation, strong)):
        stays_with_symbol = index == 1 and room > LINE - 12
        if index and sum(piece.width for piece in pieces) > room and not stays_with_symbol:
            room = 0
        for text, width in pieces:
            if width > room and lines[-1].text:
                lines.append(Line("", 0))
                room = LINE
            lines[-1] = Line(lines[-1].text + text, lines[-1].width + width)
            room -= width
    return lines
