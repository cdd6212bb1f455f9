"""Inputs that several checks share, and the slips that they invite."""

from collections.abc import Iterable, Sequence
from typing import Annotated, Any

import numpy as np

from calc.core import Input, InputError, Sheet, Step
from calc.lateral.levels import Floats, columna, de_entrepiso

from ..common import DISTORSIONES, ZONAS, leer, tabla

TABLA_DE_DISTORSIONES = tabla(14, 11)
_ABSURDA = 0.05  # a drift that no analysis of a standing building gives
_CRECE_ARRIBA = 0.2  # of the mean growth: a wall's storey drifts level off, totals do not

ZonaOpcional = Annotated[int | None, Input("Zona sísmica", options=ZONAS)]


def completa(niveles: Sequence[Any], nombre: str, filas: range | None = None) -> Floats | None:
    """An optional column, whole in `filas`; `None` if it was left blank."""
    valores = columna(niveles, nombre)
    if np.isnan(valores).all():
        return None
    for fila in range(len(niveles)) if filas is None else filas:
        if np.isnan(valores[fila]):
            problem = "falta: llena toda la columna, o déjala toda en blanco."
            raise InputError("niveles", problem, row=fila, column=nombre)
    return valores


def limite_de_distorsion(sheet: Sheet, material: str, edicion: int) -> Step:
    celda = DISTORSIONES, material, f"limite_{edicion}"
    return leer(sheet, "γ_lím", "Distorsión permitida", celda, TABLA_DE_DISTORSIONES[edicion])


def rechaza_absurdas(distorsiones: Floats, nombre: str) -> None:
    if distorsiones.max() > _ABSURDA:
        problem = (
            "el entrepiso se deformaría más del 5 % de su altura. Revisa las unidades: los "
            "desplazamientos van en m, y las distorsiones no van en por ciento ni por mil."
        )
        raise InputError("niveles", problem, row=int(distorsiones.argmax()), column=nombre)


def advierte_totales(sheet: Sheet, relativos: Floats) -> None:
    saltos = de_entrepiso(relativos)
    if len(saltos) > 2 and saltos.min() > 0 and saltos[0] > _CRECE_ARRIBA * saltos.mean():
        sheet.warn(
            "Los valores crecen hasta la azotea, como los desplazamientos totales. Aquí se leyeron "
            "como los de cada entrepiso; si son totales, los resultados están mal."
        )


def advierte_fracciones(sheet: Sheet, porcentajes: Iterable[float]) -> None:
    if any(0 < valor <= 1 for valor in porcentajes):
        sheet.warn("Las partes se leyeron en por ciento: 0.3 es 0.3 %, no 30 %.")
