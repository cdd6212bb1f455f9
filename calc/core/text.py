"""Numbers and words as users read and type them."""

import difflib
import math
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

THIN_SPACE = "\u202f"


def fold(text: object) -> str:
    """Drop case, accents, spaces, hyphens and underscores, so that spellings compare equal."""
    letters = unicodedata.normalize("NFKD", str(text)).casefold()
    return "".join(c for c in letters if not (unicodedata.combining(c) or c.isspace() or c in "_-"))


def quoted(value: object) -> str:
    """A user's value, short and on one line, for a message."""
    text = " ".join("".join(c if c.isprintable() else " " for c in str(value)[:200]).split())
    return f"«{text[:57]}…»" if len(text) > 60 else f"«{text}»"


def as_sentence(value: object) -> str:
    text = str(value)
    return text[:1].upper() + text[1:]


def some_of(names: Sequence[str], most: int = 6) -> str:
    return ", ".join(names[:most]) + (f" y {len(names) - most} más" if len(names) > most else "")


def listed(names: Sequence[str], most: int = 200) -> str:
    return some_of([quoted(name) for name in names], most)


def suggestion(typed: object, known: Iterable[object]) -> str:
    """A sentence that offers the nearest of `known`, or lists them."""
    spellings = {fold(name): str(name) for name in known}
    if near := difflib.get_close_matches(fold(typed)[:80], spellings, n=1, cutoff=0.7):
        return f"¿Quisiste decir «{spellings[near[0]]}»?"
    names = list(spellings.values())
    return f"Se admite: {', '.join(names[:20])}{'…' if len(names) > 20 else '.'}"


def format_number(value: float, digits: int = 6) -> str:
    """Round to significant digits, keeping every whole digit. The decimal mark is a point."""
    size = abs(value)
    if size == 0:
        return "0"
    if not 1e-8 <= size < 1e15:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(size)))
    # A tie such as 112.25 rounds up, as it does by hand; the nudge is below any shown digit.
    nudged = value * (1 + 1e-14) if digits < 13 and size < 1e12 else value
    text = f"{nudged:{',' if size >= 1e4 else ''}.{decimals}f}".replace(",", THIN_SPACE)
    return text.rstrip("0").rstrip(".") if decimals else text


_remembered_number = lru_cache(maxsize=4096)(format_number)  # a working repeats its figures


def format_value(value: Any, digits: int = 6) -> str:
    """Any value of a step or of a table's cell."""
    if type(value) in (float, int):
        return _remembered_number(float(value), digits)
    if value is None:
        return "—"
    if isinstance(value, str):
        return value
    if isinstance(value, bool | np.bool_):
        return "sí" if value else "no"
    if isinstance(value, np.ndarray | list | tuple):
        items = value.ravel() if isinstance(value, np.ndarray) else value
        shown = [format_value(item, digits) for item in items[:8]]
        return f"[{', '.join(shown)}{', …' if len(items) > 8 else ''}]"
    return format_number(float(value), digits)


def with_unit(text: str, unit: str) -> str:
    return f"{text}{unit}" if unit in ("", "°") else f"{text} {unit}"
