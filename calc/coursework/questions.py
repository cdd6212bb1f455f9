"""Reading one question: a step, a formula, a member of a building, or a choice."""

import keyword
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calc.core import InputError
from calc.core.text import fold, quoted, suggestion
from calc.edificio.metrado import VALORES
from calc.files.faults import at

from . import wording
from .assignment import MAX_OPTIONS, Option, Question
from .entries import Entries
from .formulas import Formula, read_formula

TRUE_OR_FALSE = ("Verdadero", "Falso")
MEMBERS = {
    "tablero": ("del tablero", "area muerta viva servicio ultima"),
    "viga": ("sobre el tramo", "area muerta viva servicio ultima"),
    "muro": ("del muro", " ".join(VALORES)),
    "columna": ("de la columna", " ".join(VALORES)),
}
_NUMERIC = "puntos tolerancia margen texto"
_KEYS = {
    "formula": f"id formula unidad {_NUMERIC}",
    "opciones": "id opciones barajar puntos texto",
    "verdadero": "id verdadero si_elige_verdadero si_elige_falso barajar puntos texto",
    **{member: f"id {member} nivel valor {_NUMERIC}" for member in MEMBERS},
}
_EVERY_KEY = " ".join(_KEYS.values())


def checked_name(name: str) -> str:
    """One that a formula can use."""
    is_fit = name.isidentifier() and unicodedata.normalize("NFKC", name) == name and len(name) <= 30
    if not is_fit or keyword.iskeyword(name) or name == "pi" or name.startswith("_"):
        problem = (
            "empieza con una letra, sigue con letras, cifras o _, y no es pi, as, if, in ni is"
        )
        raise InputError(None, f"{quoted(name)} no sirve de nombre: uno {problem}.")
    return name


def own_text(entries: Entries, key: str, longest: int = 1000, default: str = "") -> str:
    with at(quoted(key)):
        return " ".join(wording.checked(entries.text(key, default, longest)).split())


def read_question(
    given: Any, label: str, tolerance: float, version: int, levels: Any = None
) -> Question:
    """`levels` are those of the exercise's building, as its file gives them."""
    table = {"valor": given} if isinstance(given, str) else Entries(given).table
    kind = next((key for key in _KEYS if key in table), "")
    if kind and version < 2:
        raise InputError(None, f"para preguntar con {quoted(kind)}, empieza con «formato = 2».")
    Entries(table, _EVERY_KEY if version > 1 else "")  # a misspelt kind is told as such
    entries = Entries(table, _KEYS.get(kind, f"valor unidad {_NUMERIC}"))
    if not kind and version > 1 and "valor" not in table:
        raise InputError(
            None, "falta qué se pregunta: «valor», «formula», «opciones» o «verdadero»."
        )
    if not kind:
        name = entries.text("valor").strip()
    else:
        name = checked_name(entries.text("id").strip()) if "id" in table else f"({label[-1]})"
    question = Question(
        label,
        name,
        entries.number("puntos", 1, 0.01, 1000),
        entries.number("tolerancia", tolerance, 0, 50),
        entries.number("margen", 0, 0),
        own_text(entries, "texto")
        if version > 1
        else " ".join(entries.text("texto", "", 300).split()),
        " ".join(
            entries.text("unidad", "", 20).replace("\\$", "$" if version > 1 else "\\$").split()
        ),
    )
    if kind == "formula":
        if not ("id" in table or question.text):
            raise InputError(None, "falta «id» o «texto», que dicen qué se pide.")
        with at("«formula»"):
            given = table["formula"]
            if isinstance(given, str):  # as in «Mu = 1.5 * M»
                given = re.sub(rf"^\s*{re.escape(name)}\s*=(?!=)", "", given)
            return replace(question, formula=read_formula(given))
    if kind in MEMBERS:
        return _about_a_member(question, entries, kind, levels)
    if kind:
        if not question.text:
            raise InputError(None, "falta «texto».")
        options = _options(entries) if kind == "opciones" else _true_or_false(entries)
        return replace(question, options=options, shuffles=entries.flag("barajar", True))
    return question


def _about_a_member(question: Question, entries: Entries, kind: str, levels: Any) -> Question:
    place, level = entries.text(kind, longest=40).strip(), entries.text("nivel", "", 200).strip()
    of, values = MEMBERS[kind]
    known = {fold(value): value for value in values.split()}
    if (value := known.get(fold(typed := entries.text("valor")))) is None:
        hint = suggestion(typed, values.split())
        raise InputError(None, f"no existe el valor {quoted(typed)} {of}. {hint}")
    if not place:
        raise InputError(None, f"falta en {quoted(kind)} el lugar, como B2 o A1:B1.")
    what, is_area = VALORES[value], value.startswith("area")
    if kind == "tablero":
        what = "Área" if is_area else what
    elif kind == "viga":
        what, of = (what, "del tramo") if is_area else (f"{what} repartida (promedio)", of)
    elif not is_area:
        what = what.replace("Carga", "Carga axial") + " al pie"
    is_below = kind in ("muro", "columna") and value != "area"
    where = f" {'bajo' if is_below else 'en'} {quoted(level)}" if level else " en el nivel más bajo"
    rows = levels if isinstance(levels, list) else [{"repetir": 2}] * 2
    if len(rows) == 1 and not (is_below and "repetir" in str(rows[0])):
        where = ""
    elif is_below and level and "repetir" in str(rows) and "(" not in level:
        where += " (si se repite, bajo su piso más bajo)"
    text = question.text or wording.stored(f"{what} {of} {place.upper()}{where}")
    return replace(question, member=(kind, place, level, value), text=text)


def _truth(entries: Entries, key: str) -> bool | Formula:
    with at(quoted(key)):
        given = entries.table.get(key, False)
        if not isinstance(given, bool | str):
            raise InputError(None, "debe ser true, false o una condición entre comillas.")
        return given if isinstance(given, bool) else read_formula(given)


def _options(entries: Entries) -> tuple[Option, ...]:
    options: list[Option] = []
    for number, given in enumerate(entries.items("opciones", MAX_OPTIONS, 2), 1):
        with at(f"opción {number}"):
            table = given if isinstance(given, Mapping) else {"texto": given}
            option = Entries(table, "texto correcta comentario")
            if not (text := own_text(option, "texto", 500)):
                raise InputError(None, "falta «texto».")
            if text in (other.text for other in options):
                raise InputError(None, "repite otra opción.")
            options.append(Option(text, _truth(option, "correcta"), own_text(option, "comentario")))
    sure = sum(option.is_right is True for option in options)
    if sure > 1 or not any(option.is_right for option in options):
        raise InputError(None, "marca una opción, y solo una, como «correcta».")
    return tuple(options)


def _true_or_false(entries: Entries) -> tuple[Option, ...]:
    truth = _truth(entries, "verdadero")
    contrary = not truth if isinstance(truth, bool) else replace(truth, is_denied=True)
    feedback = (own_text(entries, f"si_elige_{word.lower()}") for word in TRUE_OR_FALSE)
    return tuple(map(Option, TRUE_OR_FALSE, (truth, contrary), feedback))
