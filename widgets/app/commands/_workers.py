"""Other processes for a large class's files and marks. They write nothing."""

import copyreg
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from calc.coursework import Assignment
from calc.coursework.reading import parse_assignment
from calc.coursework.sharing import shared_by

_MOST = 4
_WORTH_IT = 60  # students; for fewer, starting them costs more than they save
_BATCH = 8  # students


@lru_cache(maxsize=2)
def _assignment(source: str) -> Assignment:
    return parse_assignment(source)


copyreg.pickle(Assignment, lambda assignment: (_assignment, (assignment.source,)))


def _enlist() -> None:
    """Ctrl+C is for the command, and a worker ends with it, however that ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow, daemon=True).start()


def _batch(work: Callable[[Any], Any], items: Sequence[Any]) -> list[Any]:
    return list(map(work, items))


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Workers:
    def __init__(self) -> None:
        self.count = min(cores(), _MOST)
        self.pool: ProcessPoolExecutor | None = None

    def share(self, work: Callable[[Any], Any], items: Sequence[Any], weight: int) -> Iterator[Any]:
        done = 0
        if self.count > 1 and len(items) > 1 and len(items) * weight >= _WORTH_IT:
            try:
                for outcome in self._shared(work, items, max(1, _BATCH // weight)):
                    yield outcome
                    done += 1
            except (BrokenExecutor, OSError, NotImplementedError):  # this process can still do it
                self.count = 1
        yield from map(work, items[done:])

    def _shared(self, work: Callable[[Any], Any], items: Sequence[Any], size: int) -> Iterator[Any]:
        context = multiprocessing.get_context("spawn")  # the one that every system has
        self.pool = self.pool or ProcessPoolExecutor(self.count, context, _enlist)
        waiting: deque[Future[list[Any]]] = deque()
        for start in range(0, len(items), size):
            waiting.append(self.pool.submit(_batch, work, items[start : start + size]))
            if len(waiting) > 2 * self.count:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()


@contextmanager
def workers() -> Iterator[None]:
    crew = _Workers()
    try:
        with shared_by(crew.share):
            yield
    finally:
        if crew.pool:
            crew.pool.shutdown(cancel_futures=True)
