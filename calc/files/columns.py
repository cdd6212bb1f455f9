"""A list's columns in a user's table: which row heads them, and what each cell says."""

import difflib
import re
from collections.abc import Mapping, Sequence
from typing import Any

from calc.core import InputError, Table
from calc.core.inputs import Field
from calc.core.text import fold, quoted
from calc.core.units import unit_label

from .cells import cell_text
from .numbers import DecimalMark, looks_numeric
from .tabular import Grid, cell_number

Layout = dict[int, Field]  # by the index of the user's column
_HEADING_WITH_UNIT = re.compile(r"(.*?)\s*(?:\((.*)\)|\[(.*)\]|,\s(.*))")
_REMARKS = {"observaciones", "observacion", "notas", "nota", "comentarios", "fecha", "remarks"}
_MOST_OFFERED = 4


def is_filled(cell: Any) -> bool:
    return bool(str(cell).strip())


def is_numeric(column: Field) -> bool:
    return column.kind in ("number", "integer")


def column_named(heading: Any, field: Field) -> tuple[Field | None, str]:
    """The column that a heading names, and the unit written beside it."""
    text, columns = cell_text(heading), field.columns
    readings = [(text, "")]
    if match := _HEADING_WITH_UNIT.fullmatch(text):
        readings.append((match[1], match[2] or match[3] or match[4] or ""))
    for name, unit in readings:
        if name in columns:
            return columns[name], unit
        named = [c for c in columns.values() if fold(name) in _names_of(c)]
        if len(named) == 1:
            return named[0], unit
    heads_the_names = field.name in (f"{fold(text)}s", f"{fold(text)}es")  # «Nivel», of `niveles`
    return (columns.get("nombre") if heads_the_names else None), ""


def _names_of(column: Field) -> tuple[str, ...]:
    """On screen, the symbol follows the label, and an alternative's starts with «o»."""
    label = column.spec.label
    names = column.name, label, label + column.spec.symbol, label.removeprefix("o ")
    return tuple(map(fold, (*names, *column.spec.synonyms)))


def columns_named(field: Field, row: Sequence[Any]) -> int:
    """How many columns a row names. A wall called «L», beside its figures, names none."""
    named = sum(column_named(cell, field)[0] is not None for cell in row[:100])
    return named if named > sum(map(looks_numeric, row[:100])) else 0


def heading_row(field: Field, grid: Grid) -> int | None:
    """The first row that names the most columns, so that a title above it is passed over."""
    counts = [columns_named(field, row) for row in grid.rows[:30]]
    return counts.index(max(counts)) if any(counts) else None


def layout_of(field: Field, headings: Sequence[Any], system: str) -> Layout:
    layout: Layout = {}
    named = [column_named(heading, field) for heading in headings]
    is_complete = set(field.columns.values()) <= {column for column, _ in named}
    for index, (heading, (column, unit)) in enumerate(zip(headings, named, strict=True)):
        if column is None:
            # It could be an optional column, misspelt, unless all of those are there.
            if not is_filled(heading) or is_complete or fold(heading) in _REMARKS:
                continue
            labels = {c.spec.label: [c.name] for c in field.columns.values()}
            hint = nearest_labels(heading, labels)
            raise InputError(None, f"No se reconoce la columna {quoted(heading)}. {hint}")
        if column in layout.values():
            raise InputError(None, f"La columna {quoted(heading)} está repetida.")
        expected = unit_label(column.spec.unit, system)
        if unit and expected and fold(unit).replace("kgf", "kg") != fold(expected):
            raise InputError(None, f"La columna {quoted(heading)} debe venir en {expected}.")
        layout[index] = column
    return layout


def figure_of(column: Field, cell: Any) -> Any:
    """A number's cell without its sign of per cent, where that is the column's unit."""
    is_share = column.spec.unit == "%" and isinstance(cell, str)
    return cell.strip().removesuffix("%") if is_share else cell


def decimal_mark_in(
    grid: Grid, layout: Layout, rows: Sequence[Sequence[Any]]
) -> DecimalMark | None:
    numeric = {index: column for index, column in layout.items() if is_numeric(column)}
    return grid.decimal_mark(
        figure_of(numeric[i], cell) for row in rows for i, cell in enumerate(row) if i in numeric
    )


def read_cell(column: Field, cell: Any, decimal: DecimalMark | None) -> Any:
    """A filled cell as a number, an option's key, or text. Its range is checked later."""
    if is_numeric(column):
        return cell_number(figure_of(column, cell), decimal)
    text = cell_text(cell)
    if column.kind != "option":
        return text
    try:
        return column.check(text)
    except InputError:
        table = column.spec.options if isinstance(column.spec.options, Table) else ()
        synonyms = {row["key"]: row.get("synonyms", ()) for row in table}
        labels = {label: [key, *synonyms.get(key, ())] for key, label in column.options.items()}
        problem = f"{quoted(text)} no es una opción. {nearest_labels(text, labels)}"
        raise InputError(None, problem) from None


def nearest_labels(typed: Any, labels: Mapping[str, Sequence[Any]]) -> str:
    """A sentence that offers the labels nearest to `typed`. Each comes with its other names."""
    wanted = fold(typed)[:80]

    def nearness(label: str) -> float:
        names = [fold(name) for name in (label, *labels[label])]
        if len(wanted) > 2 and any(wanted in name for name in names):
            return 1
        words = (*names, *(fold(word) for word in label.split() if len(word) > 3))
        close = max(difflib.SequenceMatcher(None, wanted, word).ratio() for word in words)
        return max(close, 0.75 * any(len(word) > 4 and word in wanted for word in words))

    scores = {label: nearness(label) for label in labels}
    least = max(0.7, max(scores.values()) - 0.1)
    near = sorted((label for label in labels if scores[label] >= least), key=lambda n: -scores[n])
    if near:
        return f"¿Quisiste decir {' o '.join(f'«{label}»' for label in near[:_MOST_OFFERED])}?"
    listed = [f"«{label}»" for label in labels]
    return f"Se admite: {', '.join(listed[:12])}{'…' if len(listed) > 12 else '.'}"
