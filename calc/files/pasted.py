"""Cells copied from a spreadsheet, laid on a form's table as the spreadsheet would lay them."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.core import InputError
from calc.core.inputs import Field
from calc.core.text import quoted

from .columns import (
    Layout,
    column_named,
    columns_named,
    decimal_mark_in,
    heading_row,
    is_numeric,
    layout_of,
    read_cell,
)
from .numbers import DecimalMark, looks_numeric
from .tabular import Grid, is_summary, text_grid
from .totals import ends_in_a_total
from .typed import as_typed

MAX_CHARACTERS = 2**20
Row = Mapping[str, Any]


class Target(NamedTuple):
    """A table as typed, and the cell on which the block lands."""

    rows: Sequence[Row] = ()
    row: int = 0
    column: int = 0
    shown: Sequence[str] = ()  # the columns on screen, if not all of them
    is_example: bool = False


class Pasted(NamedTuple):
    rows: list[Row]
    report: str


def paste(field: Field, text: str, target: Target, system: str = "kg") -> Pasted:
    """A block with every required column replaces the table if it has headings, or lands on the
    first cell of an untouched example. Any other changes only the cells under it."""
    columns = [field.columns[name] for name in target.shown or field.columns][target.column :]
    grid = _block(text, len(columns))
    top = _heading_row(field, grid, columns)
    if top is None:
        layout, body = _by_position(grid, columns), grid.rows
    else:
        layout, body = _by_headings(field, grid, top, system), grid.rows[top + 1 :]
    filled = {c for i, c in layout.items() if any(row[i] for row in body)}
    used = _columns_in_use(field, target.rows)
    is_whole = _is_whole(field, filled, used)
    is_block = len(body) > 1 or len(layout) > 1
    starts_example = target.is_example and is_block and target.row == target.column == 0
    replaces = is_whole and (top is not None or starts_example or not target.rows)

    body = [row for row in body if any(row)] if replaces else body
    first, rows = (0, []) if replaces else (target.row, list(target.rows))
    if (height := first + len(body)) > (most := field.spec.max_rows):
        raise InputError(None, f"la tabla admite {most} filas, y quedaría con {height}.")
    decimal = decimal_mark_in(grid, layout, body)
    records = [_record(layout, row, decimal, n) for n, row in enumerate(body, first + 1)]
    if ends_in_a_total(records):
        problem = "parece la suma de las anteriores; déjala fuera o, si es un dato, pégala aparte"
        raise InputError(None, f"la fila {height} {problem}.")

    blank = {name: as_typed(column, column.default) for name, column in field.columns.items()}
    rows += [blank] * (height - len(rows))
    for index, record in enumerate(records, first):
        cells = {c.name: as_typed(c, record.get(c.name, c.default)) for c in layout.values()}
        rows[index] = {**rows[index], **cells}
    report = _report(len(target.rows), None if replaces else first, len(body))
    if replaces and (lost := [f"«{c.spec.label}»" for c in used if c not in layout.values()]):
        report += f" Lo pegado no trae {', '.join(lost)}: se borró lo que había ahí, revísalo."
    return Pasted(rows, report + _what_was_passed_over(grid, top, layout))


def _columns_in_use(field: Field, rows: Sequence[Row]) -> list[Field]:
    return [
        column
        for name, column in field.columns.items()
        if {row.get(name, "") for row in rows} - {"", as_typed(column, column.default)}
    ]


def _is_whole(field: Field, filled: set[Field], used: Sequence[Field]) -> bool:
    """Where no column is required, one alone is still no table: it takes most of those in use."""
    if required := {column for column in field.columns.values() if column.required}:
        return required <= filled
    return not used or 2 * len(filled.intersection(used)) > len(used)


def _block(text: str, room: int) -> Grid:
    """Its rows are all as wide. Empty ones at the end go, and empty columns past the table."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(None, "lo copiado pasa de un millón de caracteres.")
    grid = text_grid("lo copiado", text.replace("\r\n", "\n").replace("\r", "\n"), "\t")
    ends = [max((i + 1 for i, cell in enumerate(row) if cell), default=0) for row in grid.rows]
    if not any(ends):
        raise InputError(None, "las celdas copiadas están vacías.")
    height = max(n + 1 for n, end in enumerate(ends) if end)
    width = max(*ends, min(room, max(map(len, grid.rows))))
    if height * width > MAX_CHARACTERS:
        raise InputError(None, "lo copiado pasa de un millón de celdas.")
    return grid._replace(rows=[(row + [""] * width)[:width] for row in grid.rows[:height]])


def _heading_row(field: Field, grid: Grid, columns: Sequence[Field]) -> int | None:
    top = heading_row(field, grid)
    if top is None or columns_named(field, grid.rows[top]) > 1:
        return top
    # One word proves little: a wall may be called «L», and a tank «Agua».
    first, below = grid.rows[0], grid.rows[1:]
    if top > 0 or not below:
        return None
    if not all(map(_could_hold, columns, first)):
        return 0
    for index, cell in enumerate(first):
        if named := column_named(cell, field)[0]:
            heads_figures = is_numeric(named) and all(looks_numeric(row[index]) for row in below)
            is_alone = sum(map(bool, first)) == 1
            if heads_figures or (is_alone and named in columns[index : index + 1]):
                return 0
    return None


def _could_hold(column: Field, cell: str) -> bool:
    try:
        return not cell or read_cell(column, cell, ".") is not None
    except InputError:
        return False


def _by_position(grid: Grid, columns: Sequence[Field]) -> Layout:
    if (width := len(grid.rows[0])) > len(columns):
        room = f"desde «{columns[0].spec.label}» la tabla tiene {len(columns)}"
        raise InputError(None, f"copiaste {width} columnas, y {room}.")
    return dict(enumerate(columns[:width]))


def _by_headings(field: Field, grid: Grid, top: int, system: str) -> Layout:
    headings, *body = grid.rows[top:]
    if not body:
        raise InputError(None, "copiaste solo los encabezados.")
    for cell in (cell for row in body for cell, h in zip(row, headings, strict=True) if not h):
        if cell:
            raise InputError(None, f"{quoted(cell)} no está bajo ningún encabezado.")
    return layout_of(field, headings, system)


def _record(layout: Layout, row: list[str], decimal: DecimalMark | None, line: int) -> Row:
    record = {}
    for index, cell in enumerate(row):
        column = layout.get(index)
        is_option = column is not None and column.kind == "option" and _could_hold(column, cell)
        if is_summary(cell) and not is_option:
            problem = f"{quoted(cell)} parece un resumen; copia sin esa fila."
            raise InputError(None, f"fila {line}: {problem}")
        try:
            if cell and column:
                record[column.name] = read_cell(column, cell, decimal)
        except InputError as error:
            raise InputError(None, f"fila {line}, {layout[index].spec.label}: {error}") from None
    return record


def _rows(count: int) -> str:
    return f"{count} fila{'s' * (count != 1)}"


def _report(before: int, first: int | None, count: int) -> str:
    if first is None:
        earlier = f", en lugar de {'la' if before == 1 else f'las {before}'} que había"
        return f"La tabla tiene ahora lo pegado: {_rows(count)}{earlier * (before > 0)}."
    changed = max(0, min(count, before - first))
    added, stayed = count - changed, before - changed
    report = f"{'Cambió' if changed == 1 else 'Cambiaron'} {_rows(changed)}"
    report += f" y se {'agregó' if added == 1 else 'agregaron'} {added}" * (added > 0)
    if stayed == 0:
        return f"{report}; no quedó ninguna otra."
    rest = "quedó como estaba, y cuenta" if stayed == 1 else "quedaron como estaban, y cuentan"
    return f"{report}; {stayed} {rest} en el resultado."


def _what_was_passed_over(grid: Grid, top: int | None, layout: Layout) -> str:
    if top is None:
        return ""
    titles = sum(map(any, grid.rows[:top]))
    unused = [quoted(h) for index, h in enumerate(grid.rows[top]) if h and index not in layout]
    said = " Las columnas se tomaron por sus encabezados"
    said += f", sin lo que había encima de ellos ({_rows(titles)})" * (titles > 0)
    return said + f"; no se usó {', '.join(unused[:8])}" * bool(unused) + "."
