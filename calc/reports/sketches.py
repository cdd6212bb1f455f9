"""A `Figure` as a small, quick SVG: a class needs hundreds, and reads them on phones.

It numbers no axis. Shapes and words are all that it draws.
"""

import math
import textwrap
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any, NamedTuple

import numpy as np

from calc.core import Arrow, Bars, Curve, Figure, Label, Mark, Points, Polygon
from calc.core.figures import COLOURS

from .layout import printable

WIDTH = 400  # pixels: with this type, it can be read across a phone
_TYPE, _LINE, _LETTER = 12, 14, 6.4
_TALLEST, _CHART, _EDGE = 340, 190, 6
_MOST_POINTS = 2000
# Where a label's box lies: the share of its width left of the point, of its height above, a gap.
_SIDES = {
    "center": (0.5, 0.5, 0, 0),
    "above": (0.5, 1, 0, -4),
    "below": (0.5, 0, 0, 4),
    "left": (1, 0.5, -5, 0),
    "right": (0, 0.5, 5, 0),
}
_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


class _Axis(NamedTuple):
    scale: float
    offset: float
    is_log: bool

    def __call__(self, values: Any) -> Any:
        return self.offset + self.scale * _spread(values, self.is_log)


def _spread(values: Any, is_log: bool) -> Any:
    values = np.asarray(values, dtype=float)
    return np.log10(np.where(values > 0, values, np.nan)) if is_log else values


def _lines(label: Label) -> list[str]:
    return [line[:60] for line in printable(label.text).split("\n")[:6]]


def _box(label: Label) -> tuple[float, float, float, float]:
    """Its left, right, top and bottom, in pixels from its point."""
    lines, (left, above, dx, dy) = _lines(label), _SIDES[label.side]
    width, height = _LETTER * max(map(len, lines)), _LINE * len(lines)
    x, y = dx - left * width, dy - above * height
    return x, x + width, y, y + height


def _coordinates(mark: Mark) -> tuple[Any, Any]:
    if isinstance(mark, Arrow):
        return (mark.tail[0], mark.head[0]), (mark.tail[1], mark.head[1])
    assert not isinstance(mark, Bars)
    return np.atleast_1d(mark.x), np.atleast_1d(mark.y)


class _Extent:
    """Along one axis: the span of the shapes, and each label's place with its reach in pixels."""

    def __init__(self, values: Any, labels: list[tuple[float, float, float]]) -> None:
        finite = values[np.isfinite(values)]
        low, high = (float(finite.min()), float(finite.max())) if finite.size else (0, 1)
        self.ends = [(low, -_EDGE, _EDGE), (high, -_EDGE, _EDGE), *labels]
        self.span = high - low

    def limits(self, scale: float) -> tuple[float, float]:
        return (
            min(at * scale + before for at, before, _ in self.ends),
            max(at * scale + after for at, _, after in self.ends),
        )

    def fitting(self, room: float) -> float:
        """The largest scale at which it all fits."""
        if not self.span:
            return math.inf
        scale = room / self.span
        for _ in range(6):
            low, high = self.limits(scale)
            scale = max(scale - (high - low - room) / self.span, 0.3 * room / self.span)
        return scale


def _fit(figure: Figure, marks: Sequence[Mark]) -> tuple[_Axis, _Axis, float, float]:
    """The two axes, with the width and the height that the marks take."""
    xs, ys = zip(*map(_coordinates, marks), ((), ()), strict=True)
    labels = [(m, _box(m)) for m in marks if isinstance(m, Label)]
    across = _Extent(
        _spread(np.concatenate(xs), figure.log_x),
        [(float(_spread(m.x, figure.log_x)), *box[:2]) for m, box in labels],
    )
    down = _Extent(
        -_spread(np.concatenate(ys), figure.log_y),
        [(-float(_spread(m.y, figure.log_y)), *box[2:]) for m, box in labels],
    )
    is_to_scale = figure.drawing or figure.to_scale
    kx, ky = across.fitting(WIDTH - 2 * _EDGE), down.fitting(_TALLEST if is_to_scale else _CHART)
    kx, ky = (min(kx, ky),) * 2 if is_to_scale else (kx, ky)
    kx, ky = (1 if math.isinf(scale) else scale for scale in (kx, ky))
    (left, right), (top, bottom) = across.limits(kx), down.limits(ky)
    width = max(WIDTH, right - left)
    x = _Axis(kx, (width - left - right) / 2, figure.log_x)
    return x, _Axis(-ky, _EDGE - top, figure.log_y), width, bottom - top + 2 * _EDGE


def _path(xs: Any, ys: Any, close: str = "") -> str:
    every = len(xs) // _MOST_POINTS + 1
    pieces, command = [], "M"
    for x, y in zip(xs[::every].tolist(), ys[::every].tolist(), strict=True):
        if math.isfinite(x + y):
            pieces.append(f"{command}{x:.1f} {y:.1f}")
        command = "L" if math.isfinite(x + y) else "M"
    return "".join(pieces) + close * bool(pieces)


def _text(x: float, y: float, text: str, colour: str, anchor: str = "start") -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{colour}">{escape(text, quote=False)}</text>' * bool(text.strip())


def _shape(mark: Curve | Points | Polygon | Arrow, xs: Any, ys: Any) -> str:
    colour = COLOURS[mark.tone]
    if isinstance(mark, Curve):
        style = f'stroke-width="{mark.width:g}"' + ' stroke-dasharray="5 3"' * mark.dashed
        return f'<path d="{_path(xs, ys)}" fill="none" stroke="{colour}" {style}/>'
    if isinstance(mark, Polygon):
        style = f'fill="{colour}" fill-opacity="{mark.opacity:g}" stroke="{colour}"'
        return f'<path d="{_path(xs, ys, "Z")}" {style} stroke-width="0.8"/>'
    if isinstance(mark, Points):
        r = 0.42 * mark.size
        rim = f"a{r:.1f} {r:.1f} 0 1 0 0 0.01"
        points = (p for p in zip(xs + r, ys, strict=True) if math.isfinite(sum(p)))
        dots = "".join(f"M{x:.1f} {y:.1f}{rim}" for x, y in points)
        return f'<path d="{dots}" fill="{colour}"/>'
    tail, head = (complex(*point) for point in zip(xs, ys, strict=True))
    if not (length := abs(head - tail)) > 0:
        return ""
    back = (tail - head) / length * min(7, length)
    outline = np.array(
        [tail, head + back, head + back * (1 + 0.4j), head, head + back * (1 - 0.4j)]
    )
    outline = np.append(outline, head + back)
    style = f'fill="{colour}" stroke="{colour}" stroke-width="1.2"'
    return f'<path d="{_path(outline.real, outline.imag)}" {style}/>'


def _label(label: Label, x: float, y: float) -> Iterator[str]:
    left, _, dx, _ = _SIDES[label.side]
    for number, line in enumerate(_lines(label), 1):
        baseline = y + _box(label)[2] + _LINE * number - 3
        yield _text(x + dx, baseline, line, COLOURS[label.tone], _ANCHORS[left])


def _legend(marks: Sequence[Mark], top: float) -> tuple[list[str], float]:
    named = {m.name: m for m in marks if isinstance(m, Curve | Points | Polygon) and m.name}
    parts, x, y = [], float(WIDTH), top - 3
    for name, mark in list(named.items())[:12]:
        text = textwrap.shorten(printable(name), 56, placeholder="…")
        if x + 22 + _LETTER * len(text) > WIDTH:
            x, y = _EDGE, y + _LINE + 2
        sample = {Curve: ([0, 16], [4, 4]), Points: ([8], [4])}
        dx, dy = map(np.array, sample.get(type(mark), ([0, 16, 16, 0], [0, 0, 9, 9])))
        parts += [_shape(mark, x + dx, y - dy), _text(x + 21, y, text, COLOURS["ink"])]
        x += 34 + _LETTER * len(text)
    return parts, y + 3 + _EDGE * bool(parts)


def sketch(figure: Figure) -> bytes:
    marks = [mark for mark in figure.marks if not isinstance(mark, Bars)]
    x, y, width, height = _fit(figure, marks)
    shapes = (m for m in marks if not isinstance(m, Label))
    parts = [_shape(m, x(_coordinates(m)[0]), y(_coordinates(m)[1])) for m in shapes]
    for label in (mark for mark in marks if isinstance(mark, Label)):
        parts += _label(label, float(x(label.x)), float(y(label.y)))
    top, muted = 0, COLOURS["muted"]
    if not figure.drawing:
        top, frame = -_LINE - 4, f"M2 0V{height:.0f}H{width:.0f}"
        parts.append(f'<path d="{frame}" fill="none" stroke="{muted}"/>')
        parts.append(_text(2, -5, printable(figure.y_label)[:62], muted))
        height += _LINE + 4
        parts.append(_text(width - 2, height - 4, printable(figure.x_label)[:62], muted, "end"))
    legend, height = _legend(marks, height)
    size = f'width="{width:.0f}" height="{height - top:.0f}"'
    view = f'viewBox="0 {top} {width:.0f} {height - top:.0f}"'
    font = f'font-family="Libertinus Serif,Arial,sans-serif" font-size="{_TYPE}"'
    paper = f'<rect y="{top}" {size} fill="#fff"/>'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {view} {font}>{paper}'
    return f"{head}{''.join(parts)}{''.join(legend)}</svg>".encode()
