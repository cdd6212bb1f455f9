"""Spectra, and the static method's coefficient against the period."""

from collections.abc import Mapping

from calc.core import Curve, Figure, Mark, Step
from calc.core.charts import curves, own_case
from calc.lateral.levels import Floats

_PERIODO = "Periodo, s"


def curvas(
    titulo: str, eje: str, T: Floats, series: Mapping[str, Floats], propio: tuple[float, Step]
) -> Figure:
    return Figure(titulo, [*curves(T, series), own_case(*propio)], _PERIODO, eje, from_zero=True)


def coeficientes(T: Floats, reducidos: Floats, meseta: float, propio: tuple[float, Step]) -> Figure:
    marks: list[Mark] = [
        Curve([0, 1.2 * max(T[-1], propio[0])], [meseta] * 2, "Sin periodo (6.3)", "green"),
        Curve(T, reducidos, "Con periodo, hasta Tb (6.4)", dashed=True, width=3),
        own_case(*propio),
    ]
    return Figure("Cortante basal entre peso", marks, _PERIODO, "Vo/Wo", from_zero=True)
