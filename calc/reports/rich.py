"""Text with formulas in it. As a string it is a plain line, for the places that draw none."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple
from xml.etree import ElementTree

from .latex import TOKENS, tree_of


class Math(NamedTuple):
    latex: str
    is_block: bool = False

    @property
    def tree(self) -> ElementTree.Element:
        return tree_of(*self)


class RichText(str):
    """Build it with `rich`. Any operation on strings gives the plain line."""

    parts: tuple[str | Math, ...]


def parts_of(text: str | Math) -> tuple[str | Math, ...]:
    return text.parts if isinstance(text, RichText) else (text,)


def rich(*pieces: str | Math) -> str:
    """The pieces in a row; a plain string if none has a formula."""
    parts = tuple(part for piece in pieces for part in parts_of(piece) if part)
    line = "".join(_plain(part) if isinstance(part, Math) else part for part in parts)
    if not any(isinstance(part, Math) for part in parts):
        return line
    text = RichText(line)
    text.parts = parts
    return text


def lines_of(text: str) -> Iterator[str]:
    """As `splitlines`, keeping the formulas."""
    if not isinstance(text, RichText):
        yield from text.splitlines()
        return
    line: list[str | Math] = []
    for part in text.parts:
        first, *rest = [part] if isinstance(part, Math) else part.split("\n")
        line.append(first)
        for start in rest:
            yield rich(*line)
            line = [start]
    yield rich(*line)


def html_of(text: str) -> str:
    return "".join(_mathml(p) if isinstance(p, Math) else escape(p) for p in parts_of(text))


@lru_cache(maxsize=4096)
def _mathml(math: Math) -> str:
    return ElementTree.tostring(math.tree, "unicode", short_empty_elements=False)


@lru_cache(maxsize=4096)
def _plain(math: Math) -> str:
    return " ".join(_linear(math.tree).split())


def _linear(node: ElementTree.Element) -> str:
    text, parts = node.text or "", [_linear(child) for child in node]
    if node.tag in TOKENS:
        return f" {text} " if node.tag == "mo" and text not in "()[]{}|/," else text
    tight = [p.strip() if p.strip().isalnum() or len(p) < 2 else f"({p.strip()})" for p in parts]
    match node.tag:
        case "mfrac":
            return "({}/{})".format(*tight)
        case "msqrt":
            return f"√({''.join(parts)})"
        case "mroot":
            return "{}^(1/{})".format(*tight)
        case "msup":
            return "{}^{}".format(*tight)
        case "msub" | "munder":
            return "{}_{}".format(*tight)
        case "msubsup" | "munderover":
            return "{}_{}^{}".format(*tight)
    return "".join(parts) or " "
