"""A calculation's figure with its answers taken out, for a statement."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from calc.core import Arrow, Bars, Curve, Figure, Label, Mark, Points, Polygon
from calc.core.text import THIN_SPACE

from .entries import is_number

_NUMBER = re.compile(rf"(?<![\w.])[-+−±]?\d+(?:{THIN_SPACE}\d{{3}})*(?:\.\d+)?")
_VERDICT = re.compile(r"(?i)\b(no )?(cumple|rige|pasa|falla)\b|\b(tensión|compresión)(?=:)")
_SCALES = (1, 100, 1000, 0.01, 0.001)  # a label may give metres as cm or mm, and kg as t
_MOST_BARS = 12


class Veil:
    """A number stays only if it is one of `data`, or counts things; and never an answer's."""

    def __init__(self, data: Collection[Any], results: Collection[Any], answers: Sequence[Any]):
        self._data, self._results, self._answers = (
            [abs(float(value)) for value in values if is_number(value)]
            for values in (data, results, answers)
        )
        self._words = [answer for answer in answers if isinstance(answer, str) and answer]
        self._asks_a_verdict = not all(map(is_number, answers))

    def text(self, text: str) -> str:
        for word in self._words:
            text = re.sub(rf"(?i)(?<!\w){re.escape(word)}(?!\w)", "?", text)
        return _NUMBER.sub(self._number, _VERDICT.sub("?", text))

    def _number(self, match: re.Match[str]) -> str:
        digits = match[0].lstrip("-+−±").replace(THIN_SPACE, "")
        size, last = float(digits), 10.0 ** -len(digits.partition(".")[2])

        def is_among(values: list[float], reach: float) -> bool:
            return any(abs(v * scale - size) <= reach for v in values for scale in _SCALES)

        is_bare = re.fullmatch(r"(?:[^\W\d]+ )?[1-9]", match.string.strip()) is not None
        is_known = is_among(self._data, 1e-9 * size) or (
            is_bare and not is_among(self._results, last / 2)
        )
        return match[0] if is_known and not is_among(self._answers, 0.005 * size) else "?"

    def figure(self, figure: Figure) -> Figure:
        is_sketch = figure.drawing or figure.to_scale
        bars = [mark for mark in figure.marks if isinstance(mark, Bars)]
        title = self.text(figure.title.partition(";")[0])
        if bars and isinstance(bars[0].at[0], str):
            return Figure(title, list(self._blank_bars(bars, figure)), drawing=True)
        marks = [self._mark(mark) for mark in figure.marks if not isinstance(mark, Bars)]
        if not is_sketch:
            marks = list(self._charted(marks))
        labels = {"x_label": self.text(figure.x_label), "y_label": self.text(figure.y_label)}
        return replace(figure, title=title, marks=marks, drawing=is_sketch, **labels)  # type: ignore[arg-type]

    def _mark(self, mark: Curve | Points | Polygon | Label | Arrow) -> Mark:
        tone = "main" if mark.tone in ("red", "green") else mark.tone  # they give verdicts
        if isinstance(mark, Label):
            return replace(mark, text=self.text(mark.text), tone=tone)
        if isinstance(mark, Arrow):
            return replace(mark, tone=tone)
        return replace(mark, name=self.text(mark.name), tone=tone)

    def _charted(self, marks: list[Mark]) -> Iterator[Mark]:
        """Lines with no scale. Only a datum places the case, and not if a verdict is asked."""
        lines = [mark for mark in marks if isinstance(mark, Curve | Polygon)]
        shapes = [mark for mark in lines if len(mark.x) > 1]
        yield from shapes[:1] if self._asks_a_verdict else shapes
        heights = np.concatenate([np.asarray(mark.y, float) for mark in shapes] or [np.empty(0)])
        for mark in () if self._asks_a_verdict or not np.isfinite(heights).any() else marks:
            if isinstance(mark, Points) and len(mark.x) == 1:
                x = float(mark.x[0])
                if any(math.isclose(abs(x), datum) for datum in self._data):
                    ends = [np.nanmin(heights), np.nanmax(heights)]
                    name = self.text(f"Tu caso: {x:g}")
                    yield Curve([x, x], ends, name, "accent", dashed=True, width=1)

    def _blank_bars(self, bars: Sequence[Bars], figure: Figure) -> Iterator[Mark]:
        """All alike, and in the alphabet's order: their lengths and their order are results."""
        names = sorted({self.text(str(name)) for each in bars for name in each.at})[:_MOST_BARS]
        axis = self.text(figure.x_label if bars[0].horizontal else figure.y_label)
        for row, name in enumerate(names):
            short = name if len(name) <= 34 else f"{name[:33]}…"
            yield Polygon.box((0, -row - 0.35, 7, -row + 0.35), opacity=0.1)
            yield Label(0, -row, short, side="left")
            yield Label(3.5, -row, "?")
        yield Label(3.5, 0.5 - len(names), axis[:30] or " ", "muted", side="below")
