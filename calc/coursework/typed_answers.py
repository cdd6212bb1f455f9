"""Reading one answer as it was typed. It knows the unit asked for, never the right value."""

import re
from typing import Any, NamedTuple

from calc.core import InputError, format_number
from calc.core.text import fold, quoted, with_unit
from calc.files.numbers import parse_number, reads_two_ways
from calc.files.typed import is_blank

from .entries import is_number
from .hand_ins import Typed
from .handout import Prompt
from .own_steps import LETTERS
from .units import across_systems, conversion, measure_of

_ANSWER = re.compile(
    r"(?:[^\W\d][\w*′']{0,11}\s*[=≈]|[=≈~])?\s*"  # «Wm =»
    r"(?P<number>[-+−–]?\s?[.,]?\d(?:[\d.,'’]|\s(?=\d{3}))*(?:[eE][-+]?\d+)?)"
    r"(?:\s*[x×*·]\s*10\s*(?:\^|\*\*)\s*(?P<power>[-+]?\d{1,2}))?\s*(?P<unit>.*)",
    re.DOTALL,
)
_YES_OR_NO = {
    **dict.fromkeys(("si", "s", "cumple", "sicumple", "verdadero", "true"), True),
    **dict.fromkeys(("no", "n", "nocumple", "falso", "false"), False),
}
# A price has its sign before it, and often its name after.
_MONEY = {
    "$ pesos mxn": re.compile(r"(?i)\$|\b(?:pesos|mxn|m\.?n\b\.?)"),
    "s/ s/. soles pen": re.compile(r"(?i)s/\.?|\b(?:soles|pen)"),
}
_TRUTH = {"v": True, "cierto": True, "true": True, "f": False, "false": False}


class Reading(NamedTuple):
    value: Any = None  # in the unit asked for; None if blank, doubtful or in the other system
    doubt: str = ""
    # What else may have been meant. If one of these is right, the teacher decides.
    also: tuple[tuple[float, str], ...] = ()
    foreign: tuple[float, ...] = ()  # typed in the other system: its values in the unit asked for
    has_unit: bool = False
    precision: float = 0  # half a unit of the last digit typed
    either: tuple["Reading", ...] = ()  # of a doubtful `1,284`: with decimals, and with thousands

    def shows(self, value: Any, slack: float = 1) -> bool:
        """Whether `value`, rounded, gives the digits typed."""
        return is_number(value) and abs(self.value - value) <= self.precision * slack * (1 + 1e-9)


def read_answer(typed: Typed, prompt: Prompt) -> Reading:
    if is_blank(typed):
        return Reading()
    if prompt.clase == "texto":
        return Reading(typed if isinstance(typed, str) else format_number(typed))
    if prompt.clase == "opcion":
        return _option(typed if isinstance(typed, str) else format_number(typed, 12), prompt)
    if prompt.clase == "si_no":
        word = fold(typed).strip(".!")
        known = word in _YES_OR_NO
        return Reading(_YES_OR_NO[word]) if known else Reading(doubt="Se esperaba «sí» o «no».")
    if not isinstance(typed, str):
        return _in_unit(typed, f"{typed:.12g}", "", prompt.unidad, is_text=False)
    for names, signs in _MONEY.items():
        typed = signs.sub("", typed) if fold(prompt.unidad) in names.split() else typed
    match = _ANSWER.fullmatch(typed.strip())
    if match is None:
        return Reading(doubt="No se puede leer como un número.")
    digits = re.sub(r"^([-+−–])\s", r"\1", match["number"])
    scale, unit = 10.0 ** int(match["power"] or 0), match["unit"].rstrip(". ")
    try:
        value = parse_number(digits)
    except InputError as error:
        spellings = (digits, digits.replace(",", "")) if reads_two_ways(digits) else ()
        either = (
            _in_unit(parse_number(each, ","), each, unit, prompt.unidad, scale=scale)
            for each in spellings
        )
        return Reading(doubt=str(error), either=tuple(either))
    return _in_unit(value, digits, unit, prompt.unidad, scale=scale)


def _option(typed: str, prompt: Prompt) -> Reading:
    """By its letter, by its words, or by both; and by neither if they point to different ones."""

    def plain(text: str) -> str:
        return fold(text.replace("-", "−")).strip(".")

    options = dict(zip(LETTERS, map(plain, prompt.opciones), strict=False))
    said = plain(typed)
    if set(options.values()) == {"verdadero", "falso"} and (truth := _TRUTH.get(said)) is not None:
        said = "verdadero" if truth else "falso"
    meant = {letter for letter, text in options.items() if text == said}
    if match := re.fullmatch(r"(?:inciso|opcion|letra|la)?\(?([a-h])(?:[).](.*))?", said):
        letter = f"{match[1].upper()})"
        meant |= (
            {letter} if letter in options and match[2] in (None, "", options[letter]) else set()
        )
    if len(meant) == 1:
        return Reading(meant.pop())
    if meant:
        return Reading(doubt="Puede ser la letra de una opción o el texto de otra.")
    return Reading(
        doubt=f"Se esperaba una sola letra, de la A a la {LETTERS[len(options) - 1][0]}."
    )


def _in_unit(
    number: float, digits: str, unit: str, asked: str, *, scale: float = 1, is_text: bool = True
) -> Reading:
    number *= scale
    if not is_number(number):
        return Reading(doubt="El número es demasiado grande.")
    factor = conversion(unit, asked) if unit else 1
    if factor is None:
        if factors := across_systems(unit, asked):
            return Reading(foreign=tuple(number * f for f in factors), has_unit=True)
        if measure_of(unit) is None:
            return Reading(doubt=f"No se entiende {quoted(unit)} después del número.")
        wanted = f"en {asked}" if asked else "un número sin unidad"
        return Reading(doubt=f"Está en {quoted(unit)} y se pidió {wanted}.")
    value = number * factor
    also = []
    if is_text and "." in digits and reads_two_ways(digits):
        also.append((value * 1000, "el punto separa millares"))
    if not is_text:  # a spreadsheet has already read the mark, by its own country's custom
        if reads_two_ways(f"{number:.3f}") and round(number, 3) == number:
            also.append((value * 1000, "la hoja de cálculo leyó como decimales los millares"))
        if 1e3 <= abs(number) < 1e6 and number == int(number):
            also.append((value / 1000, "la hoja de cálculo leyó como millares los decimales"))
    if not unit:
        also += [(value * size, f"está en {name}") for name, size in _unsaid_units(asked)]
    mantissa, _, exponent = digits.lower().partition("e")
    decimals = re.search(r"[.,](\d*)$", mantissa)
    place = int(exponent or 0) - len(decimals[1] if decimals else "")
    precision = 0.5 * 10.0 ** min(place, 15) * factor * scale
    return Reading(value, also=tuple(also), has_unit=bool(unit), precision=precision)


def _unsaid_units(asked: str) -> list[tuple[str, float]]:
    """Units that a student may have had in mind without writing them."""
    if asked == "%":
        return [("tanto por uno", 100)]
    if force := re.match(r"(kg|t|kN)\b", asked):
        others = [{"kg": "t", "t": "kg", "kN": "N"}[force[0]] + asked[force.end() :]]
    elif length := re.fullmatch("([cm]?m)([²³]?)", asked):
        others = [name + length[2] for name in ("m", "cm", "mm") if name != length[1]]
    else:
        others = {"": ["%"], "km/h": ["m/s"], "m/s": ["km/h"]}.get(asked, [])
    return [(unit, factor) for unit in others if (factor := conversion(unit, asked))]


def echo(reading: Reading, prompt: Prompt) -> str:
    """How an answer was read, for its writer to see."""
    if reading.foreign:
        return f"Está en otro sistema de unidades; se pide en {prompt.unidad}."
    if not is_number(reading.value):
        return reading.doubt
    return f"Se lee {with_unit(format_number(reading.value, 10), prompt.unidad)}."
