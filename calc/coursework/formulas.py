"""A teacher's formula. It is parsed and walked, never run, and it gives our own kind of working."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Any

from calc.core import Expr, InputError
from calc.core import expr as core
from calc.core.expr import Term
from calc.core.notation import TEXT
from calc.core.text import fold, quoted, suggestion

from .entries import is_number

MAX_FORMULA = 300
Reference = tuple[str, str]  # an exercise, or "" for the formula's own, and a name in it
LookUp = Callable[[str, str], Any]


def _inverse(name: str, function: Callable[[float], float]) -> Callable[[Expr], Expr]:
    return lambda x: Term(name, (x,), math.degrees(function(x.value)))


def _rounded(x: Expr, places: Expr | None = None) -> Expr:
    """A half goes away from zero, as it does by hand."""
    scale = 10.0 ** int(places.value) if places is not None else 1.0
    size = math.floor(round(abs(x.value) * scale, 9) + 0.5) / scale
    return Term("redondear", (x,) if places is None else (x, places), math.copysign(size, x.value))


# Each function's spellings, with the least and the most that it takes. Angles are in degrees.
_SPELLINGS: dict[str, tuple[Callable[..., Expr] | None, int, int]] = {
    "raiz sqrt": (core.sqrt, 1, 1),
    "min": (core.smallest, 2, 20),
    "max": (core.largest, 2, 20),
    "abs": (abs, 1, 1),
    "sen sin seno": (core.sin, 1, 1),
    "cos": (core.cos, 1, 1),
    "tan": (core.tan, 1, 1),
    "asen asin arcsen aseno": (_inverse("arcsen", math.asin), 1, 1),
    "acos arccos": (_inverse("arccos", math.acos), 1, 1),
    "atan arctan": (core.atan, 1, 1),
    "ln": (core.ln, 1, 1),
    "log10": (core.log10, 1, 1),
    "exp": (core.exp, 1, 1),
    "techo": (core.ceil, 1, 1),
    "piso": (core.floor, 1, 1),
    "redondear": (_rounded, 1, 2),
    "pi": (lambda: core.PI, 0, 0),
    "si": (None, 3, 3),
}
_FUNCTIONS = {name: entry for names, entry in _SPELLINGS.items() for name in names.split()}
_ARITHMETIC: dict[type, Callable[..., Expr]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_ORDERS: dict[type, Callable[..., Expr]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_SIGNS = str.maketrans(
    {"×": "*", "·": "*", "÷": "/", "−": "-", "–": "-", "²": "^2", "³": "^3", ";": ", "}
    | {"≤": "<=", "≥": ">=", "≠": "!=", "π": " pi() ", "√": " raiz"}
)
_WORDS = {"y": " and ", "o": " or "}
_RUN_TOGETHER = re.compile(r"(?<![\w.])[0-9][0-9.]*(?![eE][-+]?[0-9])[^\W\d²³]")  # as 2L
_QUOTED = re.compile(r"""("[^"]*"|'[^']*')""")


def _as_python(source: str, is_extended: bool) -> str:
    text = re.sub(r"\s", " ", source)  # a no-break space is no fault of the formula
    if not is_extended:
        return text.replace("^", "**")
    pieces = _QUOTED.split(re.sub("[“”«»]", '"', text).lstrip(" ="))
    for index in range(0, len(pieces), 2):
        if re.search(r"(?<!\w)[0-9.]*[0-9],[0-9]", piece := pieces[index]):
            problem = "escribe los decimales con punto, y un espacio tras cada coma"
            raise InputError(None, f"en la fórmula {quoted(source)}, {problem}.")
        piece = piece.translate(_SIGNS).replace("^", "**").replace("<>", "!=").replace("#", "?")
        piece = re.sub(r"(?<![<>!=])=(?!=)", "==", piece)
        # After a value, these letters can only be words.
        after = r"(?:(?<=[\w)])|^)" if index else r"(?<=[\w)])"
        pieces[index] = re.sub(rf"{after} +([yo]) ", lambda m: _WORDS[m[1]], piece)
    return "".join(pieces).strip()


@dataclass(frozen=True)
class Formula:
    """Arithmetic on data and results. Format 2 extends it with functions and conditions."""

    source: str
    is_extended: bool = field(default=False, compare=False)
    is_denied: bool = False  # a condition that holds where its source does not

    def __post_init__(self) -> None:
        self.references()

    def _fault(self, problem: str) -> InputError:
        return InputError(None, f"la fórmula {quoted(self.source)} {problem}")

    @cached_property
    def _tree(self) -> ast.expr:
        if self.is_extended and _RUN_TOGETHER.search(_QUOTED.sub("", self.source)):
            raise self._fault("está mal escrita; los productos llevan *, como 2 * L.")
        text = _as_python(self.source, self.is_extended)
        try:
            return ast.parse(text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            advice = "; revisa sus paréntesis, y que cada producto lleve *" * self.is_extended
            raise self._fault(f"está mal escrita{advice}.") from None

    def references(self) -> list[Reference]:
        return list(self._references(self._tree))

    @property
    def bare_name(self) -> str:
        """The name that it consists of, if it is only that."""
        return self._tree.id if isinstance(self._tree, ast.Name) else ""

    def _references(self, node: ast.expr) -> Iterator[Reference]:
        match node:
            case ast.Name("pi") if self.is_extended:
                pass
            case ast.Name(name):
                yield "", name
            case ast.Attribute(ast.Name(exercise), name):
                yield exercise, name
            case _:
                for operand in self._operands(node):
                    yield from self._references(operand)

    def _operands(self, node: ast.expr) -> list[ast.expr]:
        match node:
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                return [left, right]
            case ast.UnaryOp(ast.USub(), operand):
                return [operand]
            case ast.Constant(value) if is_number(value):
                return []
            case _ if not self.is_extended:
                advice = "Con «formato = 2» admite también funciones y condiciones."
                raise self._fault(f"solo admite números, nombres, paréntesis y + - * / ^. {advice}")
            case ast.Constant(str()):
                return []
            case ast.BoolOp(_, values):
                return values
            case ast.Compare(left, ops, rest) if all(
                type(op) in (*_ORDERS, ast.Eq, ast.NotEq) for op in ops
            ):
                return [left, *rest]
            case ast.Call(ast.Name(name), arguments, []):
                if fold(name) not in _FUNCTIONS:
                    hint = suggestion(name, (names.split()[0] for names in _SPELLINGS))
                    raise self._fault(f"usa {quoted(name)} como función; ¿falta un *? {hint}")
                _, least, most = _FUNCTIONS[fold(name)]
                if not least <= len(arguments) <= most:
                    wanted = least if least == most else f"de {least} a {most}"
                    raise self._fault(f"da {len(arguments)} valores a {name}, que lleva {wanted}.")
                return arguments
        raise self._fault("solo admite números, nombres, + - * / ^, comparaciones y funciones.")

    def expr(self, look_up: LookUp, conditions: list[Expr] | None = None) -> Expr:
        """Of a `si`, it has only the branch taken, and `conditions` gets what chose it."""

        def walk(node: ast.expr) -> Expr:
            match node:
                case ast.BinOp(left, op, right):
                    return _ARITHMETIC[type(op)](figure(left), figure(right))
                case ast.UnaryOp(_, operand):
                    return -figure(operand)
                case ast.Constant(value):
                    return Term("number", (), value)
                case ast.BoolOp(op, values):
                    join = operator.and_ if isinstance(op, ast.And) else operator.or_
                    return reduce(join, map(truth, values))
                case ast.Compare(left, ops, rest):
                    return reduce(operator.and_, map(compared, [left, *rest], ops, rest))
                case ast.Call(ast.Name(name), arguments):
                    if function := _FUNCTIONS[fold(name)][0]:
                        return function(*map(figure, arguments))
                    holds = truth(arguments[0])
                    (conditions if conditions is not None else []).append(holds)
                    return walk(arguments[1 if holds else 2])
                case ast.Name("pi") if self.is_extended:
                    return core.PI
            owner, name = next(self._references(node))
            return Term("symbol", (f"{owner}.{name}" if owner else name,), look_up(owner, name))

        def figure(node: ast.expr) -> Expr:
            if not is_number((operand := walk(node)).value):
                raise ArithmeticError
            return Term(operand.op, operand.args, float(operand.value))

        def truth(node: ast.expr) -> Expr:
            if not isinstance((operand := walk(node)).value, bool):
                raise self._fault("pone un valor donde va una condición, como L > 5.")
            return operand

        def compared(left: ast.expr, op: ast.cmpop, right: ast.expr) -> Expr:
            if type(op) in _ORDERS:
                return _ORDERS[type(op)](figure(left), figure(right))
            a, b = walk(left), walk(right)
            if is_number(a.value) and is_number(b.value):
                is_same = math.isclose(a.value, b.value, rel_tol=1e-12)
            else:
                is_same = fold(a.value) == fold(b.value)
            asks_same = isinstance(op, ast.Eq)
            return Term("=" if asks_same else "≠", (a, b), is_same == asks_same)

        try:
            return walk(self._tree)
        except InputError:
            raise
        except (ArithmeticError, ValueError):
            raise self._fault("no da un número.") from None

    def evaluate(self, look_up: LookUp) -> Any:
        value = self.expr(look_up).value
        # 0.1 × 3 must not fall on the other side of a limit of 0.3.
        return float(f"{value:.13g}") if isinstance(value, float) else value

    def holds(self, look_up: LookUp) -> bool:
        if not isinstance(value := self.evaluate(look_up), bool):
            raise self._fault("debe ser una condición, como L > 2 * b.")
        return value != self.is_denied

    def with_numbers(self, look_up: LookUp) -> str:
        return TEXT.write(self.expr(look_up), numbers=True)


def read_formula(given: Any) -> Formula:
    """In format 2, where a number may stand for one."""
    source = repr(given) if is_number(given) else given
    if not isinstance(source, str):
        raise InputError(None, "se esperaba un número, o una fórmula entre comillas.")
    if not source.strip():
        raise InputError(None, "falta un número o una fórmula.")
    if len(source) > MAX_FORMULA:
        raise InputError(None, f"una fórmula tiene a lo más {MAX_FORMULA} caracteres.")
    return Formula(source.strip(), is_extended=True)
