"""An assignment as the editor holds it, with everything as typed, and the table of its file.

Formulas rely on the order of names, so a table of rules is a list of `{nombre, modo, …}`.
"""

import json
import re
from collections.abc import Mapping
from typing import Annotated, Any

from calc.core import Input, InputError, find_calculation
from calc.core.inputs import Field
from calc.core.text import fold, quoted
from calc.coursework.entries import FORMAT, Entries, is_number
from calc.coursework.questions import MEMBERS
from calc.coursework.wording import tidy
from calc.edificio.proyecto import CAMPOS
from calc.files.faults import at
from calc.files.numbers import parse_number
from calc.files.typed import as_typed, field_named, read_value

Draft = dict[str, Any]
Fields = Mapping[str, Field] | None
_NUMBERS = {"escala", "tolerancia", "arrastre", "puntos", "margen", "numero", "de", "a", "paso"}
_WITH_PESOS = {"titulo", "instrucciones", "enunciado", "texto"}
_TOP = "id titulo instrucciones escala tolerancia arrastre"
_EXERCISE = "id titulo calculo enunciado tolerancia"
_POINTS = "puntos tolerancia margen"
_QUESTIONS = {
    "formula": f"id formula unidad texto {_POINTS}",
    "opciones": "id texto puntos",
    "verdadero": "id texto si_elige_verdadero si_elige_falso puntos",
    **{member: f"id {member} nivel valor texto {_POINTS}" for member in MEMBERS},
    "valor": f"valor unidad texto {_POINTS}",
}
_DRAWINGS = {"calculo": "numero pie", "imagen": "imagen pie", "viga": "largo pie"}
_OF_A_BEAM = {"apoyos": "tipo x", "cargas": "tipo valor final x desde hasta unidad"}
_MODES = {"fijo": "valor", "opciones": "opciones", "formula": "formula", "intervalo": "de a paso"}
_FIGURES = re.compile(r"[-+−]?[0-9.,][-+−0-9.,;\s]*")
_LIST = Field("opciones", Annotated[list[float], Input("Opciones", max_rows=1000)], ())
_TRUTH = {"true": True, "false": False}


def _typed(value: Any) -> str:
    if isinstance(value, bool | list | dict):
        return json.dumps(value, ensure_ascii=False, default=str)
    return as_typed(_LIST, [value]) if is_number(value) else str(value)


def fields_for(exercise: Mapping[str, Any]) -> Fields:
    if exercise.get("tipo") == "edificio":
        return CAMPOS
    return find_calculation(exercise["calculo"]).fields if exercise.get("calculo") else None


class _Opening:
    """From a file's table. A key that the editor has no place for is refused, never dropped."""

    def __init__(self, version: int) -> None:
        self.version = version

    def texts(self, given: Any, keys: str, others: str = "") -> Draft:
        table = Entries(given, f"{keys} {others}").table
        texts = {key: _typed(table[key]) for key in keys.split() if key in table}
        for key in texts.keys() & {"enunciado", "instrucciones"}:
            if not re.search(r"[\t\r\f\b]", texts[key]):  # what is left of a lost backslash
                texts[key] = tidy(texts[key]).replace("\n", "\n\n")
        pesos = _WITH_PESOS & texts.keys() if self.version < 2 else ()
        return texts | {key: texts[key].replace("$", "\\$") for key in pesos}

    def assignment(self, table: Mapping[str, Any]) -> Draft:
        draft, entries = self.texts(table, _TOP, "formato ejercicios imagenes"), Entries(table)
        draft["imagenes"] = {
            name: str(image) for name, image in entries.mapping("imagenes").items()
        }
        draft["ejercicios"] = []
        for number, exercise in enumerate(entries.items("ejercicios", 50, 0), 1):
            with at(f"ejercicio {number}"):
                draft["ejercicios"].append(self.exercise(exercise, number))
        return draft

    def exercise(self, table: Any, number: int) -> Draft:
        lists = "variables datos edificio ocultar condiciones preguntas errores figuras"
        draft, entries = {"id": f"e{number}"} | self.texts(table, _EXERCISE, lists), Entries(table)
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
            "ocultar": list(map(str, entries.items("ocultar", 50, 0))),
            "condiciones": "\n".join(map(_typed, entries.items("condiciones", 20, 0))),
            "preguntas": list(map(self.question, entries.items("preguntas", 26, 0))),
            "errores": list(map(self.slip, entries.items("errores", 20, 0))),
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
        kind = next((key for key in _QUESTIONS if key in table), "valor")
        is_choice = kind in ("opciones", "verdadero")
        draft = {"tipo": kind} | self.texts(table, _QUESTIONS[kind], f"{kind} barajar" * is_choice)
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
        if (kind := fold(entries.text("tipo"))) not in _DRAWINGS:
            raise InputError(None, f"no existe el tipo de figura {quoted(kind)}.")
        draft = self.texts(given, _DRAWINGS[kind], "tipo" + " apoyos cargas" * (kind == "viga"))
        for name, keys in _OF_A_BEAM.items() if kind == "viga" else ():
            parts = [self.texts(part, keys) for part in entries.items(name, 20, 0)]
            draft[name] = [part | {"tipo": fold(part.get("tipo", ""))} for part in parts]
        return draft | {"tipo": kind}


def draft_of(table: Mapping[str, Any]) -> Draft:
    return _Opening(2 if table.get("formato") == 2 else 1).assignment(table)


def rules_of(values: Mapping[str, Any], fields: Mapping[str, Field]) -> list[Draft]:
    """Some inputs, each one fixed."""
    return _Opening(FORMAT).rules(values, fields)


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
        table: Draft = {"formato": FORMAT} | self.texts(draft, _TOP) | {"ejercicios": []}
        for number, exercise in enumerate(draft["ejercicios"], 1):
            with at(f"ejercicio {number}"):
                table["ejercicios"].append(self.exercise(exercise, number))
        used = {f.get("imagen") for exercise in draft["ejercicios"] for f in exercise["figuras"]}
        images = {name: image for name, image in draft["imagenes"].items() if name in used}
        return table | ({"imagenes": images} if images else {})

    def exercise(self, draft: Mapping[str, Any], number: int) -> Draft:
        table = self.texts(draft, _EXERCISE, "calculo" if draft["tipo"] == "calculo" else "")
        questions = []
        for letter, question in zip("abcdefghijklmnopqrstuvwxyz", draft["preguntas"], strict=False):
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
                return [self.number(repr(number)) for number in read_value(_LIST, text)]
            except InputError as error:
                if self.is_strict:
                    raise InputError(None, error.problem) from None
        items = re.split(r"[\n\t]" if "\n" in text else r"[;\t]", text)
        return [self.value(item.strip(), field) for item in items if item.strip()]

    def question(self, draft: Mapping[str, Any]) -> Any:
        table = self.texts(draft, _QUESTIONS[kind := draft["tipo"]], kind)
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

        table = figures(self.texts(draft, f"tipo {_DRAWINGS[draft['tipo']]}"))
        for name, keys in _OF_A_BEAM.items() if draft["tipo"] == "viga" else ():
            table[name] = []
            for part in draft[name]:
                unfit = ("x",) if part["tipo"] == "repartida" else ("final", "desde", "hasta")
                fit = " ".join(key for key in keys.split() if key not in unfit)
                table[name].append(figures(self.texts(part, fit)))
        return table


def table_of_draft(draft: Mapping[str, Any], *, is_strict: bool = True) -> Draft:
    return _Saving(is_strict).assignment(draft)
