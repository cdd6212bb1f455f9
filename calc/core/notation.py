"""Writing an expression out, with its symbols or with its numbers."""

import html
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .expr import Expr, value_of
from .text import format_value

_ATOM, _POWER, _PRODUCT, _SUM, _COMPARISON, _LOGIC = 5, 4, 3, 2, 1, 0
_INFIX = {
    **dict.fromkeys(("+", "-"), _SUM),
    **dict.fromkeys(("<=", ">=", "<", ">", "=", "≠"), _COMPARISON),
    **dict.fromkeys(("and", "or"), _LOGIC),
    "*": _PRODUCT,
    "×": _PRODUCT,  # between figures, whether or not a formula is written with its numbers
    "/": _PRODUCT,
}
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "and": "y", "or": "o"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_IN_DEGREES = ("sen", "cos", "tan")


@dataclass(frozen=True)
class Notation:
    """How one output format writes each piece. Templates take their pieces in order."""

    number: Callable[[str], str]
    name: Callable[[str], str]
    sign: Callable[[str], str]  # an operator, a comma or a degree sign
    fence: Callable[[str, str, str], str]  # opening, content, closing
    templates: Mapping[str, str]  # subscript, power, root, and fraction if it stacks

    def symbol(self, symbol: str) -> str:
        """What follows the first underscore is the subscript: `W_m`, `ΔT_21`."""
        base, _, subscript = symbol.partition("_")
        if not subscript:
            return self.name(base)
        return self.templates["subscript"].format(self.name(base), self.name(subscript))

    def write(self, expr: Any, *, numbers: bool = False) -> str:
        return self._write(expr, numbers)[0]

    def _tight(self, expr: Any, numbers: bool, rank: int) -> str:
        text, own_rank = self._write(expr, numbers)
        return text if own_rank >= rank else self.fence("(", text, ")")

    def _write(self, expr: Any, numbers: bool) -> tuple[str, int]:
        op = expr.op if isinstance(expr, Expr) else "number"
        if op == "symbol" and not numbers and (claim := _claim(expr)):
            return self.name(claim), _ATOM
        if op == "constant" or (op == "symbol" and not numbers):
            return self.symbol(expr.args[0]), _ATOM
        if op in ("number", "symbol"):
            text = format_value(value_of(expr))
            if text.startswith("-"):
                return self.sign("neg") + self.number(text[1:]), _SUM
            return self.number(text), _ATOM
        args = expr.args
        if op == "/" and "fraction" in self.templates:
            parts = (self.write(arg, numbers=numbers) for arg in args)
            return self.templates["fraction"].format(*parts), _POWER
        if op in _INFIX:
            rank = _INFIX[op]
            sign = ("×" if numbers else "·") if op == "*" else _SIGNS.get(op, op)
            continues = isinstance(args[0], Expr) and args[0].op == op  # a y b y c
            first = self._tight(args[0], numbers, rank if continues else max(rank, _COMPARISON))
            rest = (self._tight(arg, numbers, rank + 1) for arg in args[1:])
            return self.sign(sign).join((first, *rest)), rank
        if op == "neg":
            return self.sign("neg") + self._tight(args[0], numbers, _PRODUCT), _SUM
        if op == "^":
            raised = _LOGIC if "fraction" in self.templates else _ATOM
            base, exponent = self._tight(args[0], numbers, _ATOM), args[1]
            power = self.templates["power"].format(base, self._tight(exponent, numbers, raised))
            return power, _POWER
        if op in _IN_DEGREES and numbers:
            inside = self._tight(args[0], numbers, _ATOM) + self.sign("°")
        else:
            inside = self.sign(",").join(self.write(arg, numbers=numbers) for arg in args)
        if op == "sqrt":
            return self.templates["root"].format(inside), _POWER
        if op in _FENCES:
            return self.fence(_FENCES[op][0], inside, _FENCES[op][1]), _ATOM
        return self.name(op) + self.fence("(", inside, ")"), _ATOM


def _claim(expr: Expr) -> str:
    """A step that answers yes or no, in words: its symbol is shown nowhere, so it says nothing."""
    label = getattr(expr, "label", "") if np.asarray(expr.value).dtype == bool else ""
    return f"«{label.replace('¿', '').replace('?', '')}»" if label else ""


TEXT = Notation(
    number=str,
    name=str,
    sign=lambda sign: {",": ", ", "neg": "−", "°": "°"}.get(sign, f" {sign} "),
    fence=lambda opening, content, closing: opening + content + closing,
    templates={"subscript": "{}{}", "power": "{}^{}", "root": "√({})"},
)

_MATHML_SIGNS = {"neg": '<mo form="prefix">−</mo>', "°": '<mi mathvariant="normal">°</mi>'}
MATHML = Notation(
    number=lambda text: f"<mn>{html.escape(text)}</mn>",
    name=lambda text: f"<mi>{html.escape(text)}</mi>",
    sign=lambda sign: _MATHML_SIGNS.get(sign, f"<mo>{html.escape(sign)}</mo>"),
    fence=lambda opening, content, closing: (
        f"<mrow><mo>{opening}</mo><mrow>{content}</mrow><mo>{closing}</mo></mrow>"
    ),
    templates={
        "subscript": "<msub>{}{}</msub>",
        "power": "<msup><mrow>{}</mrow><mrow>{}</mrow></msup>",
        "root": "<msqrt><mrow>{}</mrow></msqrt>",
        "fraction": "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>",
    },
)
