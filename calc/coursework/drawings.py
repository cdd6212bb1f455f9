"""What an exercise asks to have drawn, and the teacher's own images."""

import base64
import binascii
from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.core import InputError
from calc.core.text import fold, quoted, suggestion
from calc.files.faults import at
from calc.files.images import Image, read_image

from . import wording
from .beams import Beam, read_beam
from .entries import Entries
from .formulas import Formula

MAX_IMAGES = 12
MAX_IMAGE_BYTES = 150_000
MAX_IMAGES_BYTES = 300_000  # each student's files hold them all
MAX_DRAWINGS = 6
_KEYS = {"calculo": "numero", "viga": "largo apoyos cargas", "imagen": "imagen"}


class Drawing(NamedTuple):
    """A beam, an image, or else a figure of the exercise's calculation."""

    caption: str
    number: int = 1
    beam: Beam | None = None
    image: Image | None = None

    @property
    def formulas(self) -> list[Formula]:
        return [*self.beam.places, *self.beam.sizes] if self.beam else []

    @property
    def shown(self) -> list[str]:
        """The data whose values it writes beside their names."""
        return [size.bare_name for size in self.beam.sizes if size.bare_name] if self.beam else []


def read_images(table: Mapping[str, Any]) -> dict[str, Image]:
    if len(table) > MAX_IMAGES:
        raise InputError(None, f"una tarea lleva a lo más {MAX_IMAGES} imágenes.")
    images = {}
    for name, address in table.items():
        with at(f"imagen {quoted(name)}"):
            images[name] = image_at(address)
    if sum(len(image.content) for image in images.values()) > MAX_IMAGES_BYTES:
        raise InputError(None, f"las imágenes suman más de {MAX_IMAGES_BYTES // 1000} kB.")
    return images


def image_at(address: Any) -> Image:
    if not (isinstance(address, str) and address.startswith("data:")):
        advice = (
            "Añádela en el editor; o genera con «cargas tarea», con su archivo junto a la tarea"
        )
        raise InputError(None, f"no viene dentro de la tarea. {advice}.")
    try:
        content = base64.b64decode("".join(address.partition(",")[2].split()), validate=True)
    except (binascii.Error, ValueError):
        raise InputError(None, "la imagen está dañada o incompleta.") from None
    return checked_image(content)


def checked_image(content: bytes) -> Image:
    if len(content) > MAX_IMAGE_BYTES:
        advice = "el editor la reduce al añadirla"
        raise InputError(None, f"pasa del límite de {MAX_IMAGE_BYTES // 1000} kB; {advice}.")
    return read_image(content)


def read_drawing(given: Any, images: Mapping[str, Image]) -> Drawing:
    if (kind := fold(Entries(given).text("tipo"))) not in _KEYS:
        raise InputError(None, f"no existe el tipo {quoted(kind)}. {suggestion(kind, _KEYS)}")
    entries = Entries(given, f"tipo pie {_KEYS[kind]}")
    with at("«pie»"):
        caption = wording.as_written(wording.checked(entries.text("pie", "", 300)))
    if kind == "viga":
        return Drawing(caption, beam=read_beam(entries))
    if kind == "calculo":
        return Drawing(caption, int(entries.number("numero", 1, 1, 9)))
    if (name := entries.text("imagen")) not in images:
        hint = suggestion(name, images) if images else "La tarea no tiene ninguna."
        raise InputError(None, f"no existe la imagen {quoted(name)}. {hint}")
    return Drawing(caption, image=images[name])
