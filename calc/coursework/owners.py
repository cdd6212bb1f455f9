"""Whose a hand-in is, by the name that it or its platform gave it."""

import re
from collections.abc import Iterator

from calc.core.text import fold

from .key import Key
from .roster import code_of, name_words

_LONGEST_RUN = 16  # words in an id and a name


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", " ".join(map(fold, re.split(r"[\s_-]", text))))


def _runs(words: list[str]) -> Iterator[tuple[str, ...]]:
    """Every stretch of neighbouring words, the longest first."""
    for length in range(min(len(words), _LONGEST_RUN), 0, -1):
        yield from (tuple(words[n : n + length]) for n in range(len(words) - length + 1))


class Owners:
    """Each method gives a student's code, or None unless the name fits exactly one."""

    def __init__(self, key: Key) -> None:
        self._codes = key.variants.keys()
        self._by_name: dict[frozenset[str], set[str]] = {}
        self._by_stem: dict[tuple[str, ...], set[str]] = {}
        self._by_joined_name: dict[str, set[str]] = {}
        for code, variant in key.variants.items():
            self._by_name.setdefault(name_words(variant.student.name), set()).add(code)
            self._by_stem.setdefault(tuple(_words(variant.student.stem)), set()).add(code)
            words = _words(variant.student.name)
            for n in range(len(words) if len(words) > 1 else 0):  # surnames first, or last
                self._by_joined_name.setdefault("".join(words[n:] + words[:n]), set()).add(code)

    def sender(self, origin: str) -> str | None:
        """Moodle puts the sender's name before `_123_assignsubmission`."""
        match = re.search(r"([^/]+)_\d+_assignsubmission", origin)
        codes = self._by_name.get(name_words(match[1]), set()) if match else set()
        return next(iter(codes)) if len(codes) == 1 else None

    def guess(self, origin: str) -> str | None:
        """For a file that cannot say whose it is. No grade rests on this."""
        found = (next(iter(codes)) for codes in self._clues(origin) if len(codes) == 1)
        return self.sender(origin) or next((code for code in found if code in self._codes), None)

    def _clues(self, origin: str) -> Iterator[set[str]]:
        """The surest first. A bare number amid a name is no clue: platforms put their own there."""
        if row := re.search(r", fila \d+(?:, (.+))?$", origin):
            yield {code_of(row[1] or "")}
            return
        runs = list(_runs(_words(origin[-300:])))
        yield from (self._by_stem.get(run, set()) for run in runs)
        yield {code_of(user) for user in re.findall(r"_([^_/]+)_(?:attempt|intento)_", origin)}
        yield from (self._by_joined_name.get("".join(run), set()) for run in runs)
        *folders, name = origin.split("/")
        yield {code_of(first) for first in re.findall(r"^(?:respuestas_)?([^\W_]+)", name)}
        yield from ({code_of(folder.removesuffix(".zip"))} for folder in reversed(folders))
