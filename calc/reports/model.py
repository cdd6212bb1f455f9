"""A document as plain data. Every string in it is text, never markup."""

import base64
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from calc.core import Figure, Notice, Step, Table
from calc.core.sources import Paper


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1

    def __post_init__(self) -> None:
        if not 1 <= self.level <= 3:
            raise ValueError("a heading's level is 1, 2 or 3")


@dataclass(frozen=True)
class Paragraph:
    text: str
    _: KW_ONLY
    strong: bool = False


@dataclass(frozen=True)
class Value:
    """A number, a yes or no, or words. An empty text leaves room to write by hand."""

    label: str
    value: Any
    unit: str = ""
    symbol: str = ""
    digits: int = 6

    @classmethod
    def of(cls, step: Step) -> "Value":
        return cls(step.label, step.value, step.unit, step.symbol)


@dataclass(frozen=True)
class Values:
    """Labelled values, one to a line."""

    values: Sequence[Value]


@dataclass(frozen=True)
class Answer(Values):
    """Values that stand out. A check gives its verdict in `passes`."""

    passes: bool | None = None


@dataclass(frozen=True)
class Steps:
    """Each step with its formula, its numbers and its clause."""

    steps: Sequence[Step]


@dataclass(frozen=True)
class PageBreak:
    pass


@dataclass(frozen=True)
class Picture:
    """An image, already drawn, with no number. Only PDF and HTML hold one."""

    caption: str
    content: bytes
    kind: str = "svg+xml"  # as it follows «image/» in a media type
    size: tuple[int, int] | None = None  # in pixels; an SVG states its own

    @property
    def address(self) -> str:
        return f"data:image/{self.kind};base64,{base64.b64encode(self.content).decode()}"


Block = Heading | Paragraph | Values | Steps | Table | Figure | Picture | Notice | PageBreak


@dataclass(frozen=True)
class Signature:
    """A place to sign. What is left empty is filled in by hand."""

    role: str = "Responsable del cálculo"
    name: str = ""
    licence: str = ""

    @property
    def lines(self) -> list[str]:
        blank = "_" * 20
        return [
            f"Nombre: {self.name or blank}",
            f"Cédula o registro: {self.licence or blank}",
            f"Fecha: {blank}",
        ]


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    _: KW_ONLY
    subtitle: str = ""
    details: Mapping[str, str] = field(default_factory=dict)  # under the title: «Obra», «Alumno»
    cover: bool = False  # the title and details take a page of their own
    contents: bool = False
    numbered: bool = True  # whether headings have numbers
    signatures: Sequence[Signature] = ()
    paper: Paper = "carta"

    def __post_init__(self) -> None:
        for block in self.blocks:
            if not isinstance(block, Block):
                raise TypeError(f"a {type(block).__name__} is not a block of a document")
