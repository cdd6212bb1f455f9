"""Work that is the same for each student, shared out if whoever asks has processes for it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from calc.core.progress import report_progress

T = TypeVar("T")
R = TypeVar("R")
# As `map`. It is also told about how many students' work each item is.
Sharer = Callable[[Callable[[Any], Any], Sequence[Any], int], Iterator[Any]]
_SHARER: ContextVar[Sharer] = ContextVar("sharer", default=lambda work, items, _: map(work, items))


def each(work: Callable[[T], R], items: Sequence[T], doing: str, weight: int = 1) -> Iterator[R]:
    """The outcomes, in order. `work`, the items and the outcomes must all pickle."""
    outcomes = _SHARER.get()(work, items, weight)
    for done in range(len(items)):
        report_progress(done, len(items), doing)
        yield next(outcomes)


@contextmanager
def shared_by(sharer: Sharer) -> Iterator[None]:
    token = _SHARER.set(sharer)
    try:
        yield
    finally:
        _SHARER.reset(token)
