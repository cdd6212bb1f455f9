"""A teacher's folder on disk: one run writes to it at a time, and no run overwrites a file."""

import errno
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from calc.core import InputError
from calc.core.text import quoted
from calc.files.saved import File, full_disk, write_error, write_whole

_LOCK = ".cargas-en-uso"


def _make(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        refusal = InputError(None, f"No se pudo crear la carpeta {quoted(folder)}.")
        raise full_disk(error) or refusal from error


def write_missing(folder: Path, files: Iterable[File]) -> None:
    for file in files:
        path = folder / file.name
        _make(path.parent)
        if not path.exists():
            write_whole(path, file.content)


def set_aside(folder: Path, paths: Iterable[Path], shelf: Path) -> list[str]:
    """Move those that exist to a new numbered folder in `shelf`, and say so."""
    found = [path for path in paths if path.exists()]
    place = next(shelf / str(n) for n in count(1) if not (shelf / str(n)).exists())
    for path in found:
        target = place / path.relative_to(folder)
        _make(target.parent)
        try:
            path.rename(target)
        except OSError as error:
            raise write_error(path.name, error) from error
    moved = f"Archivos anteriores, que ya no corresponden: {len(found)}"
    return [f"{moved}; quedaron en {place.as_posix()}."] if found else []


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """The system holds the lock, so a run that is killed leaves none behind."""
    is_new, path = not folder.exists(), folder / _LOCK
    _make(folder)
    try:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    except OSError as error:
        raise write_error(str(folder), error) from error
    if not _take(descriptor, path):
        os.close(descriptor)
        problem = f"Otra orden de Cargas está escribiendo en {quoted(folder)}"
        raise InputError(None, f"{problem}; espera a que termine y repite esta.")
    try:
        yield
    finally:
        with suppress(OSError):  # Windows deletes only what nobody has open; the rest, while held
            path.unlink()
        os.close(descriptor)
        with suppress(OSError):
            if sys.platform == "win32":
                path.unlink()
            if is_new:
                folder.rmdir()  # only if nothing was written


def _take(descriptor: int, path: Path) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
            return True
        else:  # noqa: RET505  mypy skips the other system's branch only in this form
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            # The last holder may have deleted the file since it was opened here.
            return os.path.samestat(os.fstat(descriptor), path.stat())
    except OSError as error:  # some network drives have no locks, and must still be usable
        return error.errno not in (errno.EAGAIN, errno.EACCES, errno.ENOENT)
