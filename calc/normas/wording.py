"""How messages name options, kinds and clauses, for the API, a command or a page."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace

from calc.core import Notice
from calc.core.sources import packages

_NAMES: ContextVar[Mapping[str, str] | None] = ContextVar("option names", default=None)


def named(key: str) -> str:
    """An argument, or a kind of case, as the reader of the message would look for it."""
    return (_NAMES.get() or {}).get(key, f"«{key}»")


@contextmanager
def naming(names: Mapping[str, str]) -> Iterator[None]:
    token = _NAMES.set(names)
    try:
        yield
    finally:
        _NAMES.reset(token)


def cited_as(package: str, notices: Iterable[Notice]) -> list[Notice]:
    """Beside another norm's notices, a clause must say whose it is."""
    short = packages()[package].short
    return [replace(n, clausula=f"{short}, {n.clausula}") if n.clausula else n for n in notices]
