"""Drift limits."""

from calc.core import Bars, Figure


def limites(vida: float, ocupacion: float | None) -> Figure:
    bars = {"Seguridad de Vida": vida}
    if ocupacion is not None:
        bars["Ocupación Inmediata"] = ocupacion
    marks = [Bars(list(bars), list(bars.values()), horizontal=True)]
    return Figure("Distorsiones límite", marks, "Desplazamiento entre altura")
