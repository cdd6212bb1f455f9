"""An assignment's table as TOML that a person would have written."""

import base64
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from calc.core import InputError
from calc.core.text import quoted
from calc.files.faults import at
from calc.files.saved import File
from calc.files.stored import toml_key, toml_value

from .drawings import checked_image
from .reading import table_of

_WIDTH = 100
_DOTTED = ("variables", "datos", "edificio")


def _value(value: Any) -> str:
    """LaTeX goes between single quotes, where a backslash is itself."""
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{toml_key(key)} = {_value(each)}" for key, each in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, str) and value.replace("\n", "").isprintable() and "'''" not in value:
        if "\n" in value or ("\\" in value and "'" in value):
            return f"'''\n{value}'''" if "\n" in value else f"'''{value}'''"
        if "\\" in value:
            return f"'{value}'"
    return toml_value(value)


def _line(key: str, value: Any) -> str:
    line = f"{key} = {_value(value)}"
    if len(line) <= _WIDTH or not isinstance(value, list):
        return line
    return "\n".join((f"{key} = [", *(f"  {_value(item)}," for item in value), "]"))


def _lines(table: Mapping[str, Any]) -> Iterator[str]:
    yield from (
        _line(toml_key(k), v) for k, v in table.items() if k not in ("ejercicios", "imagenes")
    )
    for exercise in table.get("ejercicios", ()):
        yield from ("", "[[ejercicios]]")
        for key, value in exercise.items():
            if key in _DOTTED and isinstance(value, Mapping) and value:
                yield from (_line(f"{key}.{toml_key(name)}", rule) for name, rule in value.items())
            else:
                yield _line(toml_key(key), value)
    if images := table.get("imagenes"):
        yield from (
            "",
            "[imagenes]",
            *(_line(toml_key(name), each) for name, each in images.items()),
        )


def source_of(table: Mapping[str, Any]) -> str:
    return "\n".join(_lines(table)) + "\n"


def with_its_images(path: Path) -> File:
    """An assignment's file, holding the images that it names: its key must need no other file."""
    file = File.read(path)
    source = file.text()
    with at(quoted(file.name)):
        images = (table := table_of(source)).get("imagenes")
        named = images.items() if isinstance(images, dict) else ()
        outside = {n: v for n, v in named if isinstance(v, str) and not v.startswith("data:")}
        for name, place in outside.items():
            with at(f"imagen {quoted(name)}"):
                found = (path.parent / place.replace("\\", "/").replace("\0", "")).resolve()
                if not found.is_relative_to(path.parent.resolve()):
                    raise InputError(None, "su archivo debe estar en la carpeta de la tarea.")
                image = checked_image(File.read(found).content)
            encoded = base64.b64encode(image.content).decode()
            table["imagenes"][name] = f"data:image/{image.kind};base64,{encoded}"
    exercises = table.get("ejercicios")
    is_sound = isinstance(exercises, list) and all(isinstance(each, dict) for each in exercises)
    return File(file.name, source_of(table).encode()) if outside and is_sound else file
