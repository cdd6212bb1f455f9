"""A beam with its supports, its loads and its dimensions."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from calc.core import Arrow, Curve, Figure, InputError, Label, Mark, Points, Polygon
from calc.core.text import fold, format_number, quoted, suggestion, with_unit
from calc.files.faults import at

from .entries import Entries
from .formulas import Formula, read_formula

SUPPORTS = ("articulado", "movil", "empotrado")
LOADS = ("repartida", "puntual", "momento")
_WIDTH = 100.0  # it is drawn this long, whatever it measures
_HIGH, _ROW = 9.0, 6.0  # the tallest spread load, and a line of text


class Support(NamedTuple):
    kind: str
    x: Formula


class Load(NamedTuple):
    kind: str
    size: Formula
    start: Formula
    end: Formula  # of a spread load, as is its size there
    end_size: Formula
    unit: str


class Beam(NamedTuple):
    length: Formula
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]

    @property
    def places(self) -> list[Formula]:
        ends = (place for load in self.loads for place in (load.start, load.end))
        return [self.length, *(support.x for support in self.supports), *ends]

    @property
    def sizes(self) -> list[Formula]:
        return [size for load in self.loads for size in (load.size, load.end_size)]


def _formula(entries: Entries, key: str, default: Formula | None = None) -> Formula:
    if key not in entries.table:
        if default is None:
            raise InputError(None, f"falta {quoted(key)}.")
        return default
    with at(quoted(key)):
        return read_formula(entries.table[key])


def _kind(entries: Entries, kinds: tuple[str, ...]) -> str:
    if (kind := fold(entries.text("tipo"))) not in kinds:
        raise InputError(None, f"no existe el tipo {quoted(kind)}. {suggestion(kind, kinds)}")
    return kind


def read_beam(entries: Entries) -> Beam:
    length, supports, loads = _formula(entries, "largo"), [], []
    for number, given in enumerate(entries.items("apoyos", 6), 1):
        with at(f"apoyo {number}"):
            support = Entries(given, "tipo x")
            supports.append(Support(_kind(support, SUPPORTS), _formula(support, "x")))
    for number, given in enumerate(entries.items("cargas", 8, 0), 1):
        with at(f"carga {number}"):
            is_spread = (kind := _kind(Entries(given), LOADS)) == "repartida"
            load = Entries(
                given, "tipo valor unidad " + ("desde hasta final" if is_spread else "x")
            )
            size = _formula(load, "valor")
            start = _formula(load, "desde", read_formula(0)) if is_spread else _formula(load, "x")
            end = _formula(load, "hasta", length if is_spread else start)
            unit = load.text("unidad", "", 20)
            loads.append(Load(kind, size, start, end, _formula(load, "final", size), unit))
    return Beam(length, tuple(supports), tuple(loads))


def _hatched(x0: float, y0: float, x1: float, y1: float, dx: float, dy: float) -> Iterator[Mark]:
    yield Curve([x0, x1], [y0, y1], tone="ink", width=1.4)
    for n in range(5):
        x, y = x0 + (x1 - x0) * n / 4, y0 + (y1 - y0) * n / 4
        yield Curve([x, x + dx], [y, y + dy], tone="ink", width=0.8)


def _support(kind: str, x: float) -> Iterator[Mark]:
    if kind == "empotrado":
        yield from _hatched(x, -5, x, 5, -2 if x < _WIDTH / 2 else 2, -1.6)
        return
    yield Polygon([x, x + 2.6, x - 2.6], [-0.6, -4.6, -4.6], tone="ink", opacity=0.12)
    if kind == "movil":
        yield Points([x - 1.4, x + 1.4], [-5.4, -5.4], tone="ink", size=5.5)
    ground = -6.2 if kind == "movil" else -4.6
    yield from _hatched(x - 4, ground, x + 4, ground, -1.4, -1.4)


def _arrow(x: float, low: float, high: float, is_down: bool) -> Arrow:
    return Arrow((x, high), (x, low)) if is_down else Arrow((x, low), (x, high))


def beam_figure(
    beam: Beam, value: Callable[[Formula], Any], name: Callable[[Formula, str], str], unit: str
) -> Figure:
    """`value` is None for a load to be worked out. Loads go down, and moments anticlockwise."""
    if not (length := value(beam.length)) > 0:
        raise InputError(None, "el largo de la viga debe ser positivo.")

    def place(formula: Formula) -> float:
        if not -1e-9 <= (x := value(formula) / length) <= 1 + 1e-9:
            raise InputError(None, f"{quoted(formula.source)} cae fuera de la viga.")
        return round(float(x) * _WIDTH, 9)

    def size(formula: Formula) -> float:
        return 1.0 if (found := value(formula)) is None else float(found)

    marks: list[Mark] = [Curve([0, _WIDTH], [0, 0], tone="ink", width=4)]
    for letter, support in zip(
        "ABCDEF", sorted(beam.supports, key=lambda s: place(s.x)), strict=False
    ):
        marks += [*_support(support.kind, place(support.x)), Label(place(support.x), -10.5, letter)]
    base, taken = 1.0, list[tuple[float, float]]()
    for load in (each for each in beam.loads if each.kind == "repartida"):
        x0, x1, w0, w1 = place(load.start), place(load.end), size(load.size), size(load.end_size)
        if x0 >= x1 or w0 * w1 < 0:
            raise InputError(
                None, "una carga repartida va de izquierda a derecha, con un solo signo."
            )
        if any(x0 < end + 25 and start - 25 < x1 for start, end in taken):  # labels are wide
            base, taken = base + _HIGH + _ROW + 1, []
        taken.append((x0, x1))
        h0, h1 = (base + _HIGH * abs(w) / (max(abs(w0), abs(w1)) or 1) for w in (w0, w1))
        marks.append(Polygon([x0, x1, x1, x0], [base, base, h1, h0], tone="accent", opacity=0.1))
        count = max(1, round((x1 - x0) / 8))
        for share in (n / count for n in range(count + 1)):
            if (top := h0 + (h1 - h0) * share) > base + 2:
                marks.append(_arrow(x0 + (x1 - x0) * share, base, top, w0 + w1 >= 0))
        sizes = dict.fromkeys(name(each, load.unit) for each in (load.size, load.end_size))
        marks.append(Label((x0 + x1) / 2, base + _HIGH, " a ".join(sizes), "accent", side="above"))
    top, labelled = base + (_HIGH + _ROW + 3 if taken else 11), list[float]()
    for load in (each for each in beam.loads if each.kind != "repartida"):
        x, is_positive = place(load.start), size(load.size) >= 0
        high = top + _ROW * sum(abs(x - other) < 32 for other in labelled)
        labelled.append(x)
        if load.kind == "puntual":
            marks.append(replace(_arrow(x, 0.8, high, is_positive), tone="main"))
        else:
            turn = 1 if is_positive else -1
            arc = [(4.3, -2.5), (5, 0), (4.3, 2.5), (2.5, 4.3), (0, 5), (-2.5, 4.3), (-4.3, 2.5)]
            xs, ys = [x + turn * dx for dx, _ in arc], [dy for _, dy in arc]
            tip = Arrow((xs[-1], ys[-1]), (x - turn * 5.2, -0.6), "main")
            guide = Curve([x, x], [5, high], tone="main", dashed=True, width=0.6)
            marks += [Curve(xs, ys, width=1.4), tip, guide]
        marks.append(Label(x, high, name(load.size, load.unit), "main", side="above"))
    marks += _dimensions(sorted({0.0, *map(place, beam.places)}), length, unit)
    return Figure("Viga", marks, drawing=True)


def _dimensions(places: list[float], length: float, unit: str) -> Iterator[Mark]:
    yield Curve([0, _WIDTH], [-15, -15], tone="muted", width=0.8)
    yield from (Curve([x, x], [-13.5, -16.5], tone="muted", width=0.8) for x in places)
    is_low = False
    for start, end in pairwise(places):
        is_low = end - start < 14 and not is_low  # narrow neighbours take turns
        text = with_unit(format_number((end - start) * length / _WIDTH), unit)
        yield Label((start + end) / 2, -15 - 4.5 * is_low, text, side="below")
