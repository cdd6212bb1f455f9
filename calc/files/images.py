"""A user's picture: a PNG or a JPEG, told by its content."""

import struct
import zlib
from typing import NamedTuple

from calc.core import InputError

MAX_SIDE = 4000  # pixels
_PNG = b"\x89PNG\r\n\x1a\n"
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)


class Image(NamedTuple):
    content: bytes
    kind: str  # as it follows «image/» in a media type
    width: int
    height: int


def read_image(content: bytes) -> Image:
    is_png = content.startswith(_PNG)
    if not (is_png or content.startswith(b"\xff\xd8\xff")):
        raise InputError(None, "no es una imagen PNG ni JPEG.")
    try:
        width, height = _png_size(content) if is_png else _jpeg_size(content)
    except (struct.error, ValueError):
        raise InputError(None, "la imagen está dañada o incompleta.") from None
    if not (0 < width <= MAX_SIDE and 0 < height <= MAX_SIDE):
        raise InputError(None, f"la imagen debe medir hasta {MAX_SIDE} píxeles por lado.")
    return Image(content, "png" if is_png else "jpeg", width, height)


def _png_size(content: bytes) -> tuple[int, int]:
    at, kind = len(_PNG), b""
    while kind != b"IEND":
        size, kind = struct.unpack_from(">I4s", content, at)
        [check] = struct.unpack_from(">I", content, at + 8 + size)
        if zlib.crc32(content[at + 4 : at + 8 + size]) != check:
            raise ValueError
        at += 12 + size
    return struct.unpack_from(">II", content, 16)


def _jpeg_size(content: bytes) -> tuple[int, int]:
    at = 2
    while True:
        lead, marker, size = struct.unpack_from(">BBH", content, at)
        if lead != 0xFF or content.rfind(b"\xff\xd9") < at:
            raise ValueError
        if marker in _JPEG_FRAMES:
            height, width = struct.unpack_from(">HH", content, at + 5)
            return width, height
        at += 1 if marker == 0xFF else 2 + size
