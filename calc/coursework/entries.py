"""Typed access to the tables of a TOML or JSON file, with messages that say where a fault is."""

from collections.abc import Mapping
from typing import Any

from calc.core import InputError
from calc.core.text import quoted, suggestion

FORMAT = 2  # the newest. A file says the oldest that holds it, so that older releases open it
MAX_TEXT = 5_000
REQUIRED: Any = object()


def is_number(value: Any) -> bool:
    is_real = isinstance(value, int | float) and not isinstance(value, bool)
    return is_real and abs(value) <= 1e15


class Entries:
    """A table of a file. If `known` is given, any other key is refused as a misspelling."""

    def __init__(self, table: Any, known: str = "") -> None:
        if not isinstance(table, Mapping):
            raise InputError(None, f"se esperaba una tabla con claves, y hay {quoted(table)}.")
        self.table: Mapping[str, Any] = table
        for name in table if known else ():
            if name not in known.split():
                hint = suggestion(name, known.split())
                raise InputError(None, f"no existe la clave {quoted(name)}. {hint}")

    def _get(self, name: str, default: Any, kind: Any, described: str) -> Any:
        value = self.table.get(name, default)
        if value is REQUIRED:
            raise InputError(None, f"falta {quoted(name)}.")
        if not isinstance(value, kind):
            raise InputError(None, f"{quoted(name)} debe ser {described}, y es {quoted(value)}.")
        return value

    def text(self, name: str, default: str = REQUIRED, longest: int = MAX_TEXT) -> str:
        text: str = self._get(name, default, str, "un texto entre comillas")
        if len(text) > longest:
            raise InputError(None, f"{quoted(name)} pasa de {longest} caracteres.")
        return text.encode("utf-8", "replace").decode()  # JSON can hold half a character

    def number(
        self, name: str, default: float = REQUIRED, low: float = -1e15, high: float = 1e15
    ) -> float:
        value: float = self._get(name, default, int | float, "un número sin comillas")
        if not is_number(value) or not low <= value <= high:
            raise InputError(None, f"{quoted(name)} debe estar entre {low:g} y {high:g}.")
        return value

    def flag(self, name: str, default: bool) -> bool:
        value: bool = self._get(name, default, bool, "true o false")
        return value

    def items(self, name: str, most: int, least: int = 1) -> list[Any]:
        items: list[Any] = self._get(name, REQUIRED if least else [], list, "una lista")
        if not least <= len(items) <= most:
            raise InputError(None, f"{quoted(name)} debe tener de {least} a {most} elementos.")
        return items

    def mapping(self, name: str) -> dict[str, Any]:
        return dict(self._get(name, {}, Mapping, "una tabla con claves"))
