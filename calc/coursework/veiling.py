"""A calculation's figure with its answers taken out, for a statement."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import cycle
from typing import Any

import numpy as np

from calc.core import Arrow, Bars, Curve, Figure, Label, Mark, Points, Polygon, Tone
from calc.core.text import THIN_SPACE, format_number, with_unit

from .entries import is_number
from .units import conversion, measure_of

_NUMBER = re.compile(rf"(?<![\w.])[-+−±]?(\d+(?:{THIN_SPACE}\d{{3}})*(?:\.\d+)?)(?= ?([^\s,:;)]*))")
_VERDICT = re.compile(r"(?i)\b(no )?(cumple|rige)\b|\b(tensión|compresión)(?=:)")
_FOUND = re.compile(r"(?i)crític|peor")  # in the name of a mark that is itself a result
_LIMIT = re.compile(r"(?i)límite|tolera|admisible|mínim|máxim|tu caso")
_TONES: tuple[Tone, ...] = ("main", "purple", "gold", "sky", "muted", "ink")  # none is a verdict's
_MOST_BARS = 12
_COUNTABLE = 20  # a smaller whole number could be counted off a curve's steps
Shape = Curve | Points | Polygon | Label | Arrow


class Veil:
    """A number stays only if it is a datum in its unit, or numbers a part; never an answer."""

    def __init__(
        self, data: Collection[tuple[Any, str]], hidden: Collection[Any], answers: Sequence[Any]
    ) -> None:
        """`hidden` has the values that no label may show, the answers' among them."""
        self._data = [(abs(value), unit) for value, unit in data if is_number(value)]
        self._hidden = [abs(value) for value in hidden if is_number(value)]
        self._words = [answer for answer in answers if isinstance(answer, str) and answer]
        self._asks_a_verdict = not all(map(is_number, answers))
        self._asks_a_count = any(a in range(1, _COUNTABLE) for a in answers if is_number(a))

    def text(self, text: str) -> str:
        for word in self._words:
            text = re.sub(rf"(?i)(?<!\w){re.escape(word)}(?!\w)", "?", text)
        return _NUMBER.sub(self._number, _VERDICT.sub("?", re.sub(r"^\d+\. ", "", text)))

    def _number(self, match: re.Match[str]) -> str:
        size, unit = float(match[1].replace(THIN_SPACE, "")), match[2]
        has_unit = unit == "°" or (unit != "" and measure_of(unit) is not None)
        is_datum = any(
            math.isclose(value * ((conversion(own, unit) or 0) if has_unit else 1), size)
            for value, own in self._data
        )
        is_ordinal = re.fullmatch(r"[^\W\d]{3,} [1-9](:.*)?", match.string) and not has_unit
        is_hidden = any(
            abs(value * scale - size) <= 0.005 * size
            for value in self._hidden
            for scale in ((1, 100, 1000, 0.001) if has_unit else (1,))  # as cm, mm or t
        )
        return match[0] if (is_datum or is_ordinal) and not is_hidden else "?"

    def figure(self, figure: Figure) -> Figure:
        title = self.text(re.sub(r";.*|, a escala| y, en azul,.*", "", figure.title))
        bars = [mark for mark in figure.marks if isinstance(mark, Bars) and len(mark.at)]
        if bars and isinstance(bars[0].at[0], str):
            return Figure(title, list(self._blank_bars(bars, figure)), drawing=True)
        marks = [mark for mark in figure.marks if not isinstance(mark, Bars)]
        is_sketch = figure.drawing or figure.to_scale
        kept = list(self._sketched(marks) if is_sketch else self._charted(marks))
        x, y = self.text(figure.x_label), self.text(figure.y_label)
        return replace(figure, title=title, marks=kept, drawing=is_sketch, x_label=x, y_label=y)

    def _sketched(self, marks: Sequence[Shape]) -> Iterator[Mark]:
        """Without its limits where a verdict is asked, since the eye would give it."""
        for mark in marks:
            tone = "main" if mark.tone in ("red", "green") else mark.tone
            if isinstance(mark, Label):
                yield replace(mark, text=self.text(mark.text), tone=tone)
            elif isinstance(mark, Arrow):
                yield replace(mark, tone=tone)
            else:
                is_limit = _LIMIT.search(mark.name) or (isinstance(mark, Curve) and mark.dashed)
                if not (_FOUND.search(mark.name) or (self._asks_a_verdict and is_limit)):
                    yield replace(mark, name=self.text(mark.name), tone=tone)

    def _charted(self, marks: Sequence[Shape]) -> Iterator[Mark]:
        """Lines with no scale. Only a datum places the case, and not if a verdict is asked."""
        lines = [mark for mark in marks if isinstance(mark, Curve | Polygon) and len(mark.x) > 1]
        for line, tone in zip(lines[:1] if self._asks_a_verdict else lines, cycle(_TONES)):
            yield replace(line, name=self.text(line.name), tone=tone)
        heights = np.concatenate([np.empty(0), *(np.asarray(line.y, float) for line in lines)])
        if self._asks_a_verdict or self._asks_a_count or not np.isfinite(heights).any():
            return
        for case in (mark for mark in marks if isinstance(mark, Points) and len(mark.x) == 1):
            x, ends = float(case.x[0]), [np.nanmin(heights), np.nanmax(heights)]
            for unit in [unit for value, unit in self._data if math.isclose(abs(x), value)][:1]:
                name = self.text(f"Tu caso: {with_unit(format_number(x), unit)}")
                yield Curve([x, x], ends, name, "accent", dashed=True, width=1)

    def _blank_bars(self, bars: Sequence[Bars], figure: Figure) -> Iterator[Mark]:
        """All alike, and in the alphabet's order: their lengths and their order are results."""
        names = sorted({self.text(str(name)) for each in bars for name in each.at})[:_MOST_BARS]
        axis = self.text(figure.x_label if bars[0].horizontal else figure.y_label)
        for row, name in enumerate(names):
            yield Polygon.box((0, -row - 0.35, 7, -row + 0.35), opacity=0.1)
            yield Label(0, -row, name if len(name) <= 34 else f"{name[:33]}…", side="left")
            yield Label(3.5, -row, "?")
        yield Label(3.5, 0.5 - len(names), axis[:30] or " ", "muted", side="below")
