"""The editor's draft, from the table of an assignment's file."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core import InputError, find_calculation
from calc.core.inputs import Field
from calc.core.text import fold, quoted
from calc.coursework.assignment import (
    MAX_CONDITIONS,
    MAX_EXERCISES,
    MAX_HIDDEN,
    MAX_QUESTIONS,
    MAX_SLIPS,
)
from calc.coursework.entries import FORMAT, Entries, is_number
from calc.coursework.wording import checked, tidy
from calc.files.faults import at
from calc.files.typed import as_typed, field_named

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

_WITH_PESOS = {"titulo", "instrucciones", "enunciado", "texto"}


def _typed(value: Any) -> str:
    if isinstance(value, bool | list | dict):
        return json.dumps(value, ensure_ascii=False, default=str)
    return as_typed(NUMBER_LIST, [value]) if is_number(value) else str(value)


class _Opening:
    """From a file's table. A key that the editor has no place for is refused, never dropped."""

    def __init__(self, version: int) -> None:
        self.version = version

    def texts(self, given: Any, keys: str, others: str = "") -> Draft:
        table = Entries(given, f"{keys} {others}").table
        texts = {key: _typed(table[key]) for key in keys.split() if key in table}
        for key in texts.keys() & {"enunciado", "instrucciones"}:
            with suppress(InputError):  # a faulty one stays as it is, for the view to tell
                texts[key] = (checked if self.version > 1 else tidy)(texts[key]).replace(
                    "\n", "\n\n"
                )
        pesos = _WITH_PESOS & texts.keys() if self.version < 2 else ()
        return texts | {key: texts[key].replace("$", "\\$") for key in pesos}

    def assignment(self, table: Mapping[str, Any]) -> Draft:
        draft, entries = self.texts(table, TOP, "formato ejercicios imagenes"), Entries(table)
        draft["imagenes"] = {
            name: str(image) for name, image in entries.mapping("imagenes").items()
        }
        draft["ejercicios"] = []
        for number, exercise in enumerate(entries.items("ejercicios", MAX_EXERCISES, 0), 1):
            with at(f"ejercicio {number}"):
                draft["ejercicios"].append(self.exercise(exercise, number))
        return draft

    def exercise(self, table: Any, number: int) -> Draft:
        lists = "variables datos edificio ocultar condiciones preguntas errores figuras"
        draft, entries = {"id": f"e{number}"} | self.texts(table, EXERCISE, lists), Entries(table)
        kind = next((key for key in ("edificio", "calculo") if key in table), "formulas")
        if ("datos" in table and kind != "calculo") or table.keys() >= {"edificio", "calculo"}:
            raise InputError(None, "los «datos» van con un «calculo», y sin «edificio».")
        data = entries.mapping("edificio" if kind == "edificio" else "datos")
        if draft.get("calculo"):
            calculation = find_calculation(draft["calculo"].strip())
            draft["calculo"], data = calculation.id, dict(calculation.without_own_edition(data))
        return draft | {
            "tipo": kind,
            "variables": self.rules(entries.mapping("variables"), None),
            "datos": self.rules(data, fields_for(draft | {"tipo": kind})),
            "ocultar": list(map(str, entries.items("ocultar", MAX_HIDDEN, 0))),
            "condiciones": "\n".join(map(_typed, entries.items("condiciones", MAX_CONDITIONS, 0))),
            "preguntas": list(map(self.question, entries.items("preguntas", MAX_QUESTIONS, 0))),
            "errores": list(map(self.slip, entries.items("errores", MAX_SLIPS, 0))),
            "figuras": list(map(self.drawing, entries.items("figuras", 20, 0))),
        }

    def rules(self, table: Mapping[str, Any], fields: Fields) -> list[Draft]:
        found = ((field_named(fields, n) if fields else None, n, v) for n, v in table.items())
        return [{"nombre": f.name if f else n} | self.rule(v, f) for f, n, v in found]

    def rule(self, given: Any, field: Field | None) -> Draft:
        if field and field.kind in ("records", "numbers"):
            listed = Entries({"filas": given} if isinstance(given, list) else given, "filas")
            rows = listed.items("filas", field.spec.max_rows, 0)
            if field.kind == "numbers":
                return {"modo": "filas", "filas": [self.rule(row, None) for row in rows]}
            return {
                "modo": "filas",
                "filas": [self.rules(Entries(r).table, field.columns) for r in rows],
            }
        table = given if isinstance(given, Mapping) else {"valor": given}
        draft = self.texts(table, "de a paso formula unidad texto", "valor opciones")
        values = table.get("opciones", table.get("valor"))
        if values is None:
            return draft | {"modo": "formula" if "formula" in table else "intervalo"}
        is_option = field is not None and field.kind == "option"
        texts = [
            self._key(v, field) if is_option else _typed(v)
            for v in (values if isinstance(values, list) else [values])
        ]
        if not isinstance(values, list):
            return draft | {"modo": "fijo", "valor": texts[0]}
        by_lines = is_option or any(";" in text for text in texts)
        return draft | {
            "modo": "opciones",
            "opciones": "\n".join(texts) + "\n" if by_lines else "; ".join(texts),
        }

    def _key(self, value: Any, field: Any) -> str:
        try:
            return str(field.check(value))
        except InputError:
            return _typed(value)

    def question(self, given: Any) -> Draft:
        table = {"valor": given} if isinstance(given, str) else Entries(given).table
        kind = next((key for key in QUESTIONS if key in table), "valor")
        is_choice = kind in ("opciones", "verdadero")
        draft = {"tipo": kind} | self.texts(table, QUESTIONS[kind], f"{kind} barajar" * is_choice)
        draft |= {"barajar": Entries(table).flag("barajar", True)} if is_choice else {}
        if kind == "verdadero":
            draft["verdadero"] = (
                table[kind] if isinstance(table[kind], bool) else _typed(table[kind])
            )
        if kind == "opciones":
            options = Entries(table).items("opciones", 26, 0)
            draft["opciones"] = [
                self.texts(option, "texto comentario", "correcta")
                | {"correcta": option.get("correcta", False)}
                for option in (o if isinstance(o, Mapping) else {"texto": o} for o in options)
            ]
        return draft

    def slip(self, given: Any) -> Draft:
        name, entries = self.texts(given, "nombre", "datos pasos").get("nombre", ""), Entries(given)
        changes = [
            {"que": f"{kind}:{what}", "valor": _typed(value)}
            for kind in ("datos", "pasos")
            for what, value in entries.mapping(kind).items()
        ]
        return {
            "nombre": name.replace("$", "\\$") if self.version < 2 else name,
            "cambios": changes,
        }

    def drawing(self, given: Any) -> Draft:
        entries = Entries(given)
        if (kind := fold(entries.text("tipo"))) not in DRAWINGS:
            raise InputError(None, f"no existe el tipo de figura {quoted(kind)}.")
        draft = self.texts(given, DRAWINGS[kind], "tipo" + " apoyos cargas" * (kind == "viga"))
        for name, keys in OF_A_BEAM.items() if kind == "viga" else ():
            parts = [self.texts(part, keys) for part in entries.items(name, 20, 0)]
            draft[name] = [part | {"tipo": fold(part.get("tipo", ""))} for part in parts]
        return draft | {"tipo": kind}


def draft_of(table: Mapping[str, Any]) -> Draft:
    return _Opening(2 if table.get("formato") == 2 else 1).assignment(table)


def rules_of(values: Mapping[str, Any], fields: Mapping[str, Field]) -> list[Draft]:
    """Some inputs, each one fixed."""
    return _Opening(FORMAT).rules(values, fields)
