"""What a student is given: statements and questions, and never an answer."""

import base64
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from calc.core import InputError, format_number
from calc.reports.model import Picture
from calc.reports.rich import rich

from . import wording
from .assignment import MAX_EXERCISES, MAX_OPTIONS, MAX_QUESTIONS
from .entries import Entries
from .roster import Student, checked_id

HOW_TO_TYPE = (
    "Escribe cada respuesta como un número, con punto o coma decimal y sin separar los millares. "
    "Si no pones unidad, se entiende la de la pregunta. Conserva al menos cuatro cifras."
)
_HOW_ASKED = {"si_no": "sí o no", "texto": "con palabras", "opcion": "elige una"}
_ADDRESS = re.compile(r"data:image/(svg\+xml|png|jpeg);base64,([A-Za-z0-9+/]+)=*")
_MOST_PICTURES = 60


# The fields of these classes are the keys of the answer file.
@dataclass(frozen=True)
class Prompt:
    inciso: str
    texto: str
    unidad: str
    clase: str  # numero, si_no, texto or opcion
    puntos: float
    opciones: list[str] = field(default_factory=list)  # in this student's order

    @property
    def shown(self) -> str:
        how = _HOW_ASKED.get(self.clase) or (f"en {self.unidad}" if self.unidad else "")
        return rich(f"{self.inciso}) ", self.texto, f" ({how})" if how else "")

    @property
    def worth(self) -> str:
        return f"{format_number(self.puntos)} punto{'s' * (self.puntos != 1)}"


@dataclass(frozen=True)
class DataTable:
    titulo: str
    filas: list[list[str]]  # the first holds the headings


@dataclass(frozen=True)
class Problem:
    titulo: str
    enunciado: str
    norma: str
    tablas: list[DataTable]
    preguntas: list[Prompt]
    figuras: list[Picture] = field(default_factory=list)  # empty of content where a file omits it


@dataclass(frozen=True)
class Handout:
    tarea: str
    titulo: str
    instrucciones: str
    matricula: str
    nombre: str
    variante: str
    ejercicios: list[Problem]
    formato: int = 1

    @property
    def student(self) -> Student:
        return Student(self.matricula, self.nombre)

    @property
    def prompts(self) -> list[Prompt]:
        return [prompt for problem in self.ejercicios for prompt in problem.preguntas]

    @property
    def how_to_type(self) -> str:
        return (
            HOW_TO_TYPE
            if any(p.clase == "numero" for p in self.prompts) or self.formato < 2
            else ""
        )

    def to_dict(self, holds: Callable[[Picture], bool] = bool) -> dict[str, Any]:
        """`holds` says which pictures go in it; the others leave only their captions."""
        is_new = self.formato > 1
        text = wording.stored if is_new else str

        def prompt(p: Prompt) -> dict[str, Any]:
            asked = {"inciso": p.inciso, "texto": text(p.texto), "unidad": p.unidad}
            options = {"opciones": list(map(text, p.opciones))} if p.opciones else {}
            return asked | {"clase": p.clase, "puntos": p.puntos} | options

        def problem(p: Problem) -> dict[str, Any]:
            tables = [
                {"titulo": t.titulo, "filas": [list(map(text, row)) for row in t.filas]}
                for t in p.tablas
            ]
            words = {"titulo": text(p.titulo), "enunciado": text(p.enunciado), "norma": p.norma}
            pictures = [
                {"pie": text(f.caption), "imagen": f.address if f.content and holds(f) else ""}
                for f in p.figuras
            ]
            whole = words | {"tablas": tables, "preguntas": list(map(prompt, p.preguntas))}
            return whole | ({"figuras": pictures} if pictures else {})

        about = {
            "tarea": self.tarea,
            "titulo": self.titulo,
            "instrucciones": text(self.instrucciones),
        }
        who = {"matricula": self.matricula, "nombre": self.nombre, "variante": self.variante}
        return about | who | {"ejercicios": list(map(problem, self.ejercicios))}


def picture_id(problem: int, picture: int) -> str:
    """Under it, a notebook or a page shows a picture that its copy of the sheet omits."""
    return f"figura-{problem + 1}-{picture + 1}"


def read_handout(given: Any, version: int, pictures: Mapping[str, str]) -> Handout:
    """From a student's file, which anyone may have edited. `pictures` has addresses, by id."""
    entries, text = Entries(given), wording.restored if version > 1 else str
    problems = enumerate(entries.items("ejercicios", MAX_EXERCISES))
    return Handout(
        entries.text("tarea"),
        entries.text("titulo"),
        text(entries.text("instrucciones", longest=50_000)),
        checked_id(entries.text("matricula")),
        entries.text("nombre"),
        entries.text("variante"),
        [_read_problem(Entries(problem), text, n, pictures) for n, problem in problems],
        version,
    )


def _read_problem(
    entries: Entries, text: Callable[[str], str], place: int, pictures: Mapping[str, str]
) -> Problem:
    def texts(row: Any) -> list[str]:
        if not isinstance(row, list) or not all(isinstance(cell, str) for cell in row):
            raise InputError(None, "una de sus tablas está dañada.")
        return list(map(text, row))

    def picture(number: int, shown: Entries) -> Picture:
        address = shown.text("imagen", longest=2**21) or pictures.get(picture_id(place, number), "")
        if (found := _ADDRESS.fullmatch(address)) and len(found[2]) % 4 != 1:
            return Picture(text(shown.text("pie")), base64.b64decode(found[2] + "=="), found[1])
        return Picture(text(shown.text("pie")), b"")

    tables = [Entries(table) for table in entries.items("tablas", 20, 0)]
    prompts = [Entries(prompt) for prompt in entries.items("preguntas", MAX_QUESTIONS)]
    return Problem(
        text(entries.text("titulo")),
        text(entries.text("enunciado", longest=50_000)),
        entries.text("norma"),
        [DataTable(t.text("titulo"), [texts(r) for r in t.items("filas", 5_000)]) for t in tables],
        [
            Prompt(
                p.text("inciso"),
                text(p.text("texto")),
                p.text("unidad"),
                p.text("clase"),
                p.number("puntos"),
                texts(p.items("opciones", MAX_OPTIONS, 0)),
            )
            for p in prompts
        ],
        [picture(n, Entries(f)) for n, f in enumerate(entries.items("figuras", _MOST_PICTURES, 0))],
    )
