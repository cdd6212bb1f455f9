"""A teacher's text: paragraphs, `{name}` for a datum and, in format 2, LaTeX between `$`."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from calc.core import InputError
from calc.core.text import THIN_SPACE, format_number, quoted
from calc.reports.latex import COMMANDS
from calc.reports.rich import Math, parts_of, rich

from .entries import is_number

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_SPACED = re.compile(r"\{ *(\w+) *\}(?: ([^\s,;:){]*[^\s,;:).{]))?")  # and the word after it
_BARE_GROUP = re.compile(r"(?:^|[=+*/(<>-])\s*\{(\w+)\}")
_VALUE = re.compile(r"\\valor\s*\{\s*(\w+)\s*\}")
_PIECE = re.compile(r"\\\$|\$\$((?:\\.|[^\\$])+)\$\$|\$((?:\\.|[^\\$])+)\$|\$", re.DOTALL)
# What TOML makes of `\frac`, `\beta` or `\theta` between double quotes.
_ESCAPED = dict(zip("\f\b\t\r\n", "fbtrn", strict=True))
_PESOS = "un signo de pesos se escribe \\$"


def tidy(text: str) -> str:
    """A blank line parts paragraphs; any other break is only the width of the file."""
    return "\n".join(" ".join(part.split()) for part in re.split(r"\n\s*\n", text.strip()))


@lru_cache(maxsize=1024)
def _pieces(text: str) -> tuple[str | Math, ...]:
    pieces: list[str | Math] = [""]
    start = 0
    for match in _PIECE.finditer(text):
        pieces[-1] = f"{pieces[-1]}{text[start : match.start()]}"
        start = match.end()
        if match[0] == "\\$":
            pieces[-1] = f"{pieces[-1]}$"
        elif match[0] == "$":
            where = quoted(text[max(0, start - 20) : start + 20])
            raise InputError(None, f"hay un $ sin pareja en {where}; {_PESOS}.")
        else:
            pieces += [Math(match[1] or match[2], bool(match[1])), ""]
    pieces[-1] = f"{pieces[-1]}{text[start:]}"
    return tuple(pieces)


def _are_prices(between: str, after: str) -> bool:
    """As in `de $25 a $30`."""
    has_figures = between.lstrip()[:1].isdigit() and after.lstrip()[:1].isdigit()
    return has_figures and "\\" not in between and (between[-1] == " " or after[0].isdigit())


def checked(text: str) -> str:
    """A text of format 2 as it stands in the file, tidied, or the fault that its writer made."""
    pieces = _pieces(text)
    for piece, after in zip(pieces, (*pieces[1:], ""), strict=True):
        source = piece.latex if isinstance(piece, Math) else piece
        for sign, rest in re.findall("([\f\b\t\r\n])([a-z]*)", source):
            command = _ESCAPED[sign] + rest
            # A formula on its own lines may well have one that starts with «e =».
            is_math = isinstance(piece, Math) and not (piece.is_block and sign == "\n")
            if sign in "\f\b" or (is_math and command in COMMANDS):
                problem = "un texto con LaTeX va entre comillas simples: '…'"
                raise InputError(None, f"se perdió la \\ de «\\{command}»; {problem}.")
        if isinstance(piece, str):
            if found := re.search(r"\\[A-Za-z]+\{|\\[(\[]", piece):
                raise InputError(None, f"{quoted(found[0] + '…')} es LaTeX: ponlo entre dos $.")
        elif _are_prices(source, str(after)):
            raise InputError(None, f"{quoted(f'${source}$')} parece de precios; {_PESOS}.")
    filled(text := tidy(text), True, str, lambda _: 1)
    return text


def names_in(text: str, has_latex: bool) -> Iterator[str]:
    if not has_latex:
        yield from PLACEHOLDER.findall(text)
    for piece in _pieces(text) if has_latex else ():
        if isinstance(piece, Math):
            yield from _VALUE.findall(piece.latex)
        else:
            yield from (match[1] for match in _SPACED.finditer(piece))


def bare_groups(text: str) -> list[str]:
    """Names between braces that no LaTeX needs, as in `$L = {L}$`."""
    return [n for p in _pieces(text) if isinstance(p, Math) for n in _BARE_GROUP.findall(p.latex)]


def filled(
    text: str, has_latex: bool, shown: Callable[[str], str], value: Callable[[str], Any]
) -> str:
    """`shown` gives a datum's words, with its unit; `value`, the number that LaTeX takes."""

    def figure(match: re.Match[str]) -> str:
        if not is_number(found := value(match[1])):
            raise InputError(None, f"\\valor{{{match[1]}}} no es un número; sácalo de la fórmula.")
        digits = format_number(found, 10).replace(THIN_SPACE, "")
        return f"{{({digits})}}" if found < 0 else f"{{{digits}}}"

    def datum(match: re.Match[str]) -> str:
        """`{L} m` is not «7 m m»."""
        words, after = shown(match[1]), match[2] if has_latex else None
        is_repeated = after and re.fullmatch(rf"[-\d.{THIN_SPACE}]+ {re.escape(after)}", words)
        return words if not after or is_repeated else f"{words} {after}"

    def part(piece: str | Math) -> str | Math:
        if isinstance(piece, str):
            return (_SPACED if has_latex else PLACEHOLDER).sub(datum, piece)
        latex = re.sub(r"\\((?:arc)?sen)(?![A-Za-z])", r"\\operatorname{\1}", piece.latex)
        return piece._replace(latex=" ".join(_VALUE.sub(figure, latex).split()))

    return rich(*map(part, _pieces(text) if has_latex else (text,)))


def as_written(text: str) -> str:
    """A text of format 2 that has no data to put in."""

    def no_value(name: str) -> None:
        raise InputError(None, f"aquí no hay datos para \\valor{{{name}}}.")

    return filled(text, True, "{{{}}}".format, no_value)


def in_general(text: str) -> str:
    """With each datum's name in place of its value."""
    return filled(_VALUE.sub(r"{\1}", text), True, str, str)


def stored(text: str) -> str:
    """What `restored` reads back. A space keeps a backslash from escaping a formula's sign."""
    pieces: list[str] = []
    for part in parts_of(text):
        if isinstance(part, Math):
            sign = "$" * (1 + part.is_block)
            gap = " " * "".join(pieces[-1:]).endswith(("\\", "$"))
            pieces.append(f"{gap}{sign}{part.latex}{sign}")
        else:
            pieces.append(part.replace("$", "\\$"))
    return "".join(pieces)


def restored(text: str) -> str:
    return rich(*_pieces(text))
