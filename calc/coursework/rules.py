"""How an assignment gives a datum: fixed, drawn from choices or a range, or by a formula."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from calc.core import InputError
from calc.core.inputs import Field
from calc.core.text import quoted
from calc.files.faults import at
from calc.files.typed import field_named

from .entries import Entries, is_number
from .formulas import Formula, Reference, read_formula


@dataclass(frozen=True)
class Fixed:
    value: Any


@dataclass(frozen=True)
class Choice:
    values: tuple[Any, ...]

    def pick(self, number: int) -> Any:
        return self.values[number % len(self.values)]


@dataclass(frozen=True)
class Range:
    """Counted in decimals, so that 0.1 + 2 × 0.1 is 0.3."""

    start: Decimal
    step: Decimal
    count: int

    def pick(self, number: int) -> float:
        value = self.start + self.step * (number % self.count)
        return int(value) if value == int(value) else float(value)


@dataclass(frozen=True)
class Rows:
    """A list input: a rule for each number, or for each cell of each record."""

    rows: tuple["Rule | dict[str, Rule]", ...]


Rule = Fixed | Choice | Range | Formula | Rows


def read_rule(given: Any, field: Field | None, version: int) -> Rule:
    """`field` is the input that the rule fills, or None for a variable of the statement."""
    if field and field.kind in ("records", "numbers"):
        given = {"filas": given} if version > 1 and isinstance(given, list) else given
        if not isinstance(given, Mapping):
            raise InputError(None, "es una lista; escríbela como { filas = [...] }.")
        least = field.spec.min_rows if version > 1 else 1
        rows = Entries(given, "filas").items("filas", field.spec.max_rows, least)
        return Rows(tuple(_read_row(n, row, field, version) for n, row in enumerate(rows, 1)))
    if version > 1 and isinstance(given, Mapping):
        for key in given.keys() & {"valor", "opciones"}:
            given = Entries(given, key).table[key]
    if isinstance(given, list):
        if not given:
            raise InputError(None, "la lista de opciones está vacía.")
        return Choice(tuple(_checked(value, field) for value in given))
    if not isinstance(given, Mapping):
        return Fixed(_checked(given, field))
    if "formula" in given and version > 1:
        return read_formula(Entries(given, "formula").table["formula"])
    if "formula" in given:
        return Formula(Entries(given, "formula").text("formula", longest=200).strip())
    entries = Entries(given, "de a paso")
    start, end, step = (Decimal(str(entries.number(name))) for name in ("de", "a", "paso"))
    if step <= 0:
        raise InputError(None, "«paso» debe ser positivo.")
    if start > end:
        raise InputError(None, "«de» no puede pasar de «a».")
    if (end - start) / step > 10**9:
        raise InputError(None, "«paso» es demasiado pequeño: da más de mil millones de valores.")
    rule = Range(start, step, int((end - start) / step) + 1)
    for value in extremes(rule):
        _checked(value, field)
    return rule


def _read_row(number: int, row: Any, field: Field, version: int) -> Rule | dict[str, Rule]:
    with at(f"fila {number}"):
        if field.kind == "records":
            return read_rules(Entries(row).table, field.columns, version)
        rule = read_rule(row, None, version)
        for value in extremes(rule) if version > 1 else ():
            _checked(value, field)
        return rule


def extremes(rule: Rule) -> tuple[Any, ...]:
    """The values that tell whether all that a rule can give are fit."""
    if isinstance(rule, Range):
        return tuple(rule.pick(index) for index in (0, 1, -1))
    return (
        rule.values
        if isinstance(rule, Choice)
        else (rule.value,)
        if isinstance(rule, Fixed)
        else ()
    )


def read_rules(
    table: Mapping[str, Any], fields: Mapping[str, Field] | None, version: int
) -> dict[str, Rule]:
    rules = {}
    for name, given in table.items():
        field = None if fields is None else field_named(fields, name)
        name = field.name if field else name
        with at(f"dato {quoted(name)}"):
            if name in rules:
                raise InputError(None, "se dio dos veces.")
            rules[name] = read_rule(given, field, version)
    return rules


def _checked(value: Any, field: Field | None) -> Any:
    """A misspelt choice must fail here: later it would only be drawn again, unseen."""
    if not (is_number(value) or isinstance(value, str | bool)):
        raise InputError(None, f"{quoted(value)} no es un número, un texto, true ni false.")
    try:
        if field and field.kind == "numbers":
            return field.check([value] * max(1, field.spec.min_rows))[0]
        return field.check(value) if field else value
    except InputError as error:
        raise InputError(None, error.problem) from None


def build(rule: Any, path: str, leaf: Callable[[str, Any], Any]) -> Any:
    """The rule's shape, with `leaf(path, rule)` for each single value. Rows count from 1."""
    if isinstance(rule, Rows):
        return [build(row, f"{path}.{n}", leaf) for n, row in enumerate(rule.rows, 1)]
    if isinstance(rule, dict):
        return {name: build(cell, f"{path}.{name}", leaf) for name, cell in rule.items()}
    return leaf(path, rule)


def leaves(rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """Every single value's rule, by its path."""
    found: dict[str, Rule] = {}
    for name, rule in rules.items():
        build(rule, name, found.__setitem__)
    return found


def references(rule: Rule) -> list[Reference]:
    formulas = (leaf for leaf in leaves({"": rule}).values() if isinstance(leaf, Formula))
    return [reference for formula in formulas for reference in formula.references()]
