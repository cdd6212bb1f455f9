"""The TOML and JSON in which users keep their work, and the version of its format."""

import json
import re
import tomllib
from collections.abc import Mapping
from itertools import accumulate
from typing import Any

from calc.core import InputError
from calc.core.text import fold, quoted

_MAX_DEPTH = 100
_ALL_BUT_BRACKETS = re.compile(r'"[^"]*"?|[^"\[\]{}]+')
_TOO_MUCH = "el JSON es demasiado grande o profundo."


def check_format(table: Mapping[str, Any], newest: int) -> None:
    version: Any = next((value for key, value in table.items() if fold(key) == "formato"), None)
    if type(version) not in (int, float) or version < 1 or version % 1:
        problem = f"no parece un archivo de Cargas: debe empezar con «formato = {newest}»"
        raise InputError(None, problem + ", sin comillas" * isinstance(version, str) + ".")
    if version > newest:
        problem = f"es de una versión más nueva: usa el formato {version}, y esta lee hasta el"
        raise InputError(None, f"{problem} {newest}; actualiza Cargas para abrirlo.")


def _is_too_deep(text: str) -> bool:
    """Counted before parsing: in a browser, the parser's overflow kills Python and all its work."""
    unescaped = text.replace("\\\\", "").replace('\\"', "")
    brackets = _ALL_BUT_BRACKETS.sub("", unescaped)
    return any(depth > _MAX_DEPTH for depth in accumulate(1 if b in "[{" else -1 for b in brackets))


def parse_json(text: str) -> Any:
    def refuse_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(dict(pairs)) < len(pairs):
            raise InputError(None, "el JSON repite una clave dentro de un registro.")
        return dict(pairs)

    if _is_too_deep(text):
        raise InputError(None, _TOO_MUCH)
    try:
        return json.loads(text, object_pairs_hook=refuse_repeats)
    except json.JSONDecodeError as error:
        place = f"línea {error.lineno}, columna {error.colno}"
        raise InputError(None, f"el JSON está mal escrito ({place}).") from error
    except InputError:
        raise
    except (RecursionError, ValueError) as error:
        raise InputError(None, _TOO_MUCH) from error


def parse_toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(None, f"el TOML está mal escrito {_fault(text, str(error))}.") from None


def _fault(text: str, message: str) -> str:
    """Where tomllib stopped, and what to do about it."""
    place, line, sign = "al final", "", ""
    if found := re.search(r"line (\d+), column (\d+)", message):
        line, column = text.split("\n")[int(found[1]) - 1], int(found[2])
        place = f"en la línea {found[1]}, columna {column}: {quoted(line[max(0, column - 30) :])}"
        sign = line[column - 1 : column].strip("\t")
    if re.search("overwrite|twice|Duplicate|mutate", message):
        return f"{place}. Ese dato ya se había dado"
    if not sign.isprintable():
        what = "un espacio especial" if sign.isspace() else "un carácter invisible"
        origin = "como los que quedan al copiar de Word o de una página"
        return f"{place}. Ahí hay {what}, {origin}; bórralo, o cámbialo por un espacio normal"
    if re.search("Unescaped|hex value|Escaped", message):
        return f"{place}. Un texto con \\, como el de LaTeX, va entre comillas simples: '…'"
    if line.startswith("```"):
        return f"{place}. Quita los renglones con ```, que no son parte del archivo"
    return f'{place}. Los textos van entre comillas rectas (") y los decimales, con punto'


def toml_value(value: Any) -> str:
    if isinstance(value, Mapping):
        return f"{{ {toml_pairs(value)} }}" if value else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml_value, value))}]"
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    # JSON's strings, integers and booleans are TOML's too, but for this one character.
    return json.dumps(value, ensure_ascii=False, default=str).replace("\x7f", "\\u007f")


def toml_pairs(values: Mapping[str, Any]) -> str:
    return ", ".join(f"{toml_key(k)} = {toml_value(v)}" for k, v in values.items() if v is not None)


def toml_key(key: str) -> str:
    return key if re.fullmatch("[A-Za-z0-9_]+", key) else toml_value(key)
