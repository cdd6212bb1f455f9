"""An elevation under its forces, figures storey by storey, and mode shapes."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.core import Arrow, Curve, Figure, Label, Mark, Points, Polygon, Tone, format_number
from calc.core.charts import with_gaps

from .levels import Floats, desde_abajo
from .modes import Modos
from .storeys import FuerzaDeNivel

_TONES: tuple[Tone, ...] = ("main", "green", "purple", "gold")
_LINES = 12.5  # of text that fit in a building's height, on a phone
_MOST_ARROWS = 30


def _spaced(heights: Floats, gap: float) -> list[int]:
    """Rows at least `gap` apart, with the first and, if there is room, the last."""
    rows = [0]
    for row, height in enumerate(heights):
        if heights[rows[-1]] - height >= gap and not 0 < height - heights[-1] < gap:
            rows.append(row)
    return rows


def _tonnes(kg: float) -> str:
    return format_number((kg if kg >= 1000 else round(kg)) / 1000, 4)


def _stairs(values: Floats, elevations: Floats) -> tuple[Floats, Floats]:
    """A line that holds each value along its storey."""
    ends = np.column_stack([elevations, np.append(elevations[1:], 0)]).ravel()
    return np.repeat(values, 2), ends


def alzado(filas: Sequence[FuerzaDeNivel], titulo: str = "Fuerzas y cortantes") -> Figure:
    """The building with each level's force on its left, and the storey shears on its right."""
    y, F, V = (np.array(c) for c in zip(*((f[1], f[3], f[4]) for f in filas), strict=True))
    H = float(y[0])
    width, reach, gap = 0.3 * H, 0.28 * H, 0.06 * H
    lengths = np.maximum(reach * F / (F.max() or 1), 0.02 * H)
    x, ends = _stairs(width + gap + reach * V / (V.max() or 1), y)
    floors = with_gaps([[0, width]] * len(y)), with_gaps(np.c_[y, y])
    marks: list[Mark] = [
        Curve([-2 * reach, width + gap + 2 * reach], [0, 0], tone="muted"),
        Polygon.box((0, 0, width, H), tone="ink", opacity=0.06),
        Curve(*floors, tone="ink", width=1.5 if len(y) <= _MOST_ARROWS else 0.4),
        Polygon([width + gap, *x, width + gap], [H, *ends, 0], tone="main", opacity=0.2),
        Label(-reach / 2, 1.06 * H, "Fuerza", "accent", side="above"),
        Label(width + gap + reach / 2, 1.06 * H, "Cortante", "main", side="above"),
        Curve([0, 0], [0, 1.18 * H], width=0),  # labels take no room on the axes
    ]
    line = H / _LINES
    labelled = _spaced(y[y >= line / 2], line)  # a lower label would lie on the ground
    for i in range(len(y)):
        if len(y) <= _MOST_ARROWS or i in labelled:
            marks.append(Arrow((-lengths[i], y[i]), (0, y[i])))
    # A label starts past whatever is drawn beside it, which may belong to another level.
    for i in labelled:
        tail = lengths[np.abs(y - y[i]) < line / 2].max()
        marks.append(Label(-tail, y[i], _tonnes(F[i]), "accent", side="left"))
    # From the base up, so that its shear always shows, clear of the ground.
    middles = np.maximum((ends[::2] + ends[1::2]) / 2, line / 2)
    for i in _spaced(-middles[::-1], line):
        row = len(y) - 1 - i
        edge = x[::2][y > middles[row] - line / 2].max()
        marks.append(Label(edge, middles[row], _tonnes(V[row]), "main", side="right"))
    return Figure(f"{titulo}, en t", marks, drawing=True, height=360)


def por_entrepiso(
    titulo: str,
    eje: str,
    alturas: Floats,
    series: Mapping[str, Floats],
    limites: Mapping[str, float] | None = None,
) -> Figure:
    """Figures that hold along each storey, such as shears or drifts, against any limits."""
    y = desde_abajo(alturas)
    marks: list[Mark] = [Curve([0, 0], [0, y[0]], tone="muted", width=1)]
    for tone, (name, values) in zip(_TONES, series.items(), strict=False):
        marks.append(Curve(*_stairs(values, y), name, tone, width=3))
    for name, limit in (limites or {}).items():
        marks.append(Curve([limit, limit], [0, y[0]], name, "red", dashed=True))
    widest = float(np.hstack([0, *series.values(), *(limites or {}).values()]).max())
    marks.append(Curve([0, 1.05 * widest], [0, 0], width=0))  # or the edge cuts the last line
    return Figure(titulo, marks, eje, "Elevación, m", from_zero=True)


def formas_modales(modos: Modos, cuantos: int = 3) -> Figure:
    y = np.append(desde_abajo(modos.alturas), 0)
    marks: list[Mark] = [Curve([0, 0], [0, y[0]], tone="muted", width=1)]
    marks.append(Curve([-1.1, 1.1], [0, 0], tone="muted", width=1))
    for n, (forma, T) in enumerate(zip(modos.formas.T[:cuantos], modos.periodos, strict=False)):
        x = np.append(forma / (np.abs(forma).max() or 1) * (-1 if forma[0] < 0 else 1), 0)
        marks.append(Curve(x, y, f"Modo {n + 1}: {format_number(T, 3)} s", _TONES[n], width=3))
        if len(y) <= _MOST_ARROWS:
            marks.append(Points(x, y, tone=_TONES[n], size=7))
    return Figure("Formas de los primeros modos", marks, "Amplitud relativa", "Elevación, m")
