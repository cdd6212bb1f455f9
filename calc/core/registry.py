"""Finding calculations and tables by id. Only the package asked for is imported."""

import importlib
from typing import Any

from .calculation import Calculation
from .errors import InputError
from .sources import CALC_FOLDER, packages
from .tables import Row, Table, data_table
from .text import fold, quoted, suggestion


def calculations(package: str | None = None) -> dict[str, Calculation[..., Any]]:
    """The calculations that a package exports, or those of all packages."""
    return {
        member.id: member
        for name in ([package] if package else packages())
        for member in vars(importlib.import_module(f"calc.{name}")).values()
        if isinstance(member, Calculation)
    }


def find_calculation(calculation_id: str) -> Calculation[..., Any]:
    # Folding drops underscores, which a package's name may have.
    package = {fold(name): name for name in packages()}.get(fold(calculation_id).partition(".")[0])
    if package:
        known = calculations(package)
        if calculation_id in known:
            return known[calculation_id]
        for known_id, found in known.items():
            if fold(known_id) == fold(calculation_id):
                return found
    hint = suggestion(calculation_id, calculations(package))
    raise InputError(None, f"No existe el cálculo {quoted(calculation_id)}. {hint}")


def data_tables(package: str | None = None) -> dict[str, Table]:
    """The data tables of a package, or those of all packages."""
    ids = (
        f"{name}.{path.stem}"
        for name in ([package] if package else packages())
        for path in sorted((CALC_FOLDER / name / "data").glob("*.toml"))
        if path.stem != "sources"
    )
    return {table_id: data_table(table_id) for table_id in ids}


def find_table(table_id: str) -> Table:
    package = table_id.partition(".")[0]
    known = data_tables(package) if package in packages() else {}
    if table_id not in known:
        hint = suggestion(table_id, data_tables())
        raise InputError(None, f"No existe la tabla {quoted(table_id)}. {hint}")
    return known[table_id]


def keywords(table: Table, row: Row) -> list[str]:
    """Other words for a row: its synonyms, and those of the options that it fills in."""
    words = list(row.get("synonyms", ()))
    if "fills" in table.data:
        fields = find_calculation(table.data["fills"]).fields
        for name, value in row.get("inputs", {}).items():
            if isinstance(options := fields[name].spec.options, Table):
                words += options[value].get("synonyms", ())
    return list(dict.fromkeys(words))
