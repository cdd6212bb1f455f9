"""The table of an assignment's file, from the editor's draft."""

import re
import string
from collections.abc import Mapping
from typing import Any

from calc.core import InputError
from calc.core.inputs import Field
from calc.core.text import quoted
from calc.coursework.entries import FORMAT
from calc.files.faults import at
from calc.files.numbers import parse_number
from calc.files.typed import read_value

from .editor_draft import (
    DRAWINGS,
    EXERCISE,
    NUMBER_LIST,
    OF_A_BEAM,
    QUESTIONS,
    TOP,
    Draft,
    Fields,
    fields_for,
)

_NUMBERS = {"escala", "tolerancia", "arrastre", "puntos", "margen", "numero", "de", "a", "paso"}
_MODES = {"fijo": "valor", "opciones": "opciones", "formula": "formula", "intervalo": "de a paso"}
_FIGURES = re.compile(r"[-+−]?[0-9.,][-+−0-9.,;\s]*")
_TRUTH = {"true": True, "false": False}


class _Saving:
    """To a file's table. Unless it is strict, what cannot be read is kept as it was typed."""

    def __init__(self, is_strict: bool) -> None:
        self.is_strict = is_strict

    def number(self, text: str) -> Any:
        try:
            value = parse_number(text)
        except InputError:
            if self.is_strict:
                raise
            return text
        return int(value) if value == int(value) else value

    def value(self, text: str, field: Field | None = None) -> Any:
        if field and field.kind in ("option", "text"):
            return {str(key): key for key in field.options}.get(text, text)
        if text.strip() in _TRUTH:
            return _TRUTH[text.strip()]
        return self.number(text) if field or _FIGURES.fullmatch(text.strip()) else text.strip()

    def texts(self, draft: Mapping[str, Any], keys: str, kept: str = "") -> Draft:
        table = {}
        for key in keys.split():
            if (text := str(draft.get(key) or "")).strip() or key == kept:
                with at(quoted(key)):
                    table[key] = self.number(text) if key in _NUMBERS and text else text.strip()
        return table

    def assignment(self, draft: Mapping[str, Any]) -> Draft:
        table: Draft = {"formato": FORMAT} | self.texts(draft, TOP) | {"ejercicios": []}
        for number, exercise in enumerate(draft["ejercicios"], 1):
            with at(f"ejercicio {number}"):
                table["ejercicios"].append(self.exercise(exercise, number))
        used = {f.get("imagen") for exercise in draft["ejercicios"] for f in exercise["figuras"]}
        images = {name: image for name, image in draft["imagenes"].items() if name in used}
        return table | ({"imagenes": images} if images else {})

    def exercise(self, draft: Mapping[str, Any], number: int) -> Draft:
        table = self.texts(draft, EXERCISE, "calculo" if draft["tipo"] == "calculo" else "")
        questions = []
        for letter, question in zip(string.ascii_lowercase, draft["preguntas"], strict=False):
            with at(f"pregunta {number}{letter}"):
                questions.append(self.question(question))
        lists = {
            "variables": self.rules(draft["variables"], None),
            "edificio" if draft["tipo"] == "edificio" else "datos": self.rules(
                draft["datos"], fields_for(draft)
            ),
            "ocultar": draft["ocultar"],
            "condiciones": [
                line.strip() for line in draft["condiciones"].splitlines() if line.strip()
            ],
            "figuras": list(map(self.drawing, draft["figuras"])),
            "preguntas": questions,
            "errores": list(map(self.slip, draft["errores"])),
        }
        return table | {key: value for key, value in lists.items() if value or key == "edificio"}

    def rules(self, drafts: list[Draft], fields: Fields) -> Draft:
        table = {}
        for draft in drafts:
            name = draft["nombre"].strip()
            with at(f"dato {quoted(name)}"):
                if self.is_strict and (name in table or not name):
                    raise InputError(None, "se repite." if name else "le falta el nombre.")
                while name in table:
                    name += "_"
                table[name] = self.rule(draft, fields[name] if fields else None)
        return table

    def rule(self, draft: Mapping[str, Any], field: Field | None) -> Any:
        if field and field.kind in ("records", "numbers"):
            rows = []
            for number, row in enumerate(draft["filas"], 1):
                with at(f"fila {number}"):
                    rows.append(
                        self.rules(row, field.columns) if field.columns else self.rule(row, None)
                    )
            return rows
        mode, caption = draft["modo"], self.texts(draft, "unidad texto")
        if mode in ("formula", "intervalo"):
            return self.texts(draft, _MODES[mode], _MODES[mode].split()[0]) | caption
        text = str(draft.get(_MODES[mode]) or "")
        if self.is_strict and not text.strip() and not (field and field.kind == "text"):
            raise InputError(None, "falta su valor." if mode == "fijo" else "faltan sus opciones.")
        value = self.value(text, field) if mode == "fijo" else self.choices(text, field)
        return {_MODES[mode]: value} | caption if caption else value

    def choices(self, text: str, field: Field | None) -> list[Any]:
        if _FIGURES.fullmatch(text.strip()) and not (field and field.kind in ("option", "text")):
            try:
                return [self.number(repr(number)) for number in read_value(NUMBER_LIST, text)]
            except InputError as error:
                if self.is_strict:
                    raise InputError(None, error.problem) from None
        items = re.split(r"[\n\t]" if "\n" in text else r"[;\t]", text)
        return [self.value(item.strip(), field) for item in items if item.strip()]

    def question(self, draft: Mapping[str, Any]) -> Any:
        table = self.texts(draft, QUESTIONS[kind := draft["tipo"]], kind)
        if kind == "verdadero":
            table[kind] = draft[kind]
        if kind == "opciones":
            table[kind] = [
                self.texts(option, "texto comentario", "texto")
                | ({"correcta": option["correcta"]} if option["correcta"] is not False else {})
                for option in draft[kind]
            ]
        table |= {"barajar": False} if draft.get("barajar") is False else {}
        return table["valor"] if table.keys() == {"valor"} else table

    def slip(self, draft: Mapping[str, Any]) -> Draft:
        table = self.texts(draft, "nombre")
        for change in draft["cambios"]:
            kind, _, name = change["que"].partition(":")
            with at(f"error {quoted(draft['nombre'])}"):
                table.setdefault(kind or "pasos", {})[name] = self._figure_or_text(change["valor"])
        return table

    def _figure_or_text(self, text: str) -> Any:
        """`3 - 1` is a formula."""
        return self.value(text) if re.fullmatch(r"\s*(-?[0-9.,]+|true|false)\s*", text) else text

    def drawing(self, draft: Mapping[str, Any]) -> Draft:
        def figures(table: Draft) -> Draft:
            words = ("tipo", "pie", "unidad", "imagen", "numero")
            return {k: v if k in words else self._figure_or_text(v) for k, v in table.items()}

        table = figures(self.texts(draft, f"tipo {DRAWINGS[draft['tipo']]}"))
        for name, keys in OF_A_BEAM.items() if draft["tipo"] == "viga" else ():
            table[name] = []
            for part in draft[name]:
                unfit = ("x",) if part["tipo"] == "repartida" else ("final", "desde", "hasta")
                fit = " ".join(key for key in keys.split() if key not in unfit)
                table[name].append(figures(self.texts(part, fit)))
        return table


def table_of_draft(draft: Mapping[str, Any], *, is_strict: bool = True) -> Draft:
    return _Saving(is_strict).assignment(draft)
