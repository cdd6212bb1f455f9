"""Where a formula too wide for a line may be broken, in any notation."""

from dataclasses import dataclass
from typing import Any

from .expr import Expr
from .notation import TEXT, Notation

LINE = 72  # characters of the plain notation
WIDEST = LINE - 8  # of a piece that is left whole
BREAK = "\0"
_BREAKS_BEFORE = frozenset("+−×·/≤≥<>yo")


def width_of(expr: Any, numbers: bool) -> int:
    """About how many characters wide an expression is, with its fractions stacked."""
    if not isinstance(expr, Expr) or expr.op in ("number", "symbol", "constant"):
        return len(TEXT.write(expr, numbers=numbers))
    widths = [width_of(arg, numbers) for arg in expr.args]
    if expr.op == "/":
        return max(widths) + 1
    return sum(widths) + 3 * (len(widths) - 1) + (len(expr.op) + 2 if expr.op.isalpha() else 0)


@dataclass(frozen=True)
class _Breakable(Notation):
    """Writes what fits a line as `whole` does, and the rest unstacked, marking where to break."""

    whole: Notation

    def _write(self, expr: Any, numbers: bool) -> tuple[str, int]:
        if width_of(expr, numbers) <= WIDEST:
            return self.whole._write(expr, numbers)
        return super()._write(expr, numbers)


def breakable(whole: Notation) -> Notation:
    def sign(text: str) -> str:
        return BREAK * (text in _BREAKS_BEFORE) + whole.sign(text) + BREAK * (text == ",")

    def fence(opening: str, content: str, closing: str) -> str:
        return whole.number(opening) + content + whole.number(closing)

    templates = {
        "subscript": whole.templates["subscript"],
        "power": "{}" + whole.number("^") + "{}",
        "root": fence("√(", "{}", ")"),
    }
    return _Breakable(whole.number, whole.name, sign, fence, templates, whole)
