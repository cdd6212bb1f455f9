"""Drifts, joints, redundancy, forces on elements, ties and instruments."""

from collections.abc import Mapping

import numpy as np

from calc.core import Curve, Figure, Mark, Polygon, Step
from calc.core.charts import own_case, picked_bars
from calc.lateral.figures import por_entrepiso
from calc.lateral.levels import Floats


def distorsiones(alturas: Floats, valores: Floats, limite: float) -> Figure:
    serie, tope = {"Tu edificio": 1000 * valores}, {"Límite": 1000 * limite}
    return por_entrepiso("Distorsión de cada entrepiso", "Milésimas", alturas, serie, tope)


def junta(pendiente: float, minima: float, h: float, s: Step) -> Figure:
    """The joint that the height alone asks for, and the user's, which displacements may widen."""
    tope = max(1.5 * h, 2 * minima / pendiente)
    alturas = np.array([0, minima / pendiente, tope])
    curva = Curve(alturas, np.maximum(pendiente * alturas, minima), "Mínima por la altura", width=3)
    marks: list[Mark] = [curva, own_case(h, s)]
    return Figure("La junta según la altura", marks, "Altura, m", "s, m", from_zero=True)


def comparadas(titulo: str, valores: Mapping[str, float], eje: str, elegida: int) -> Figure:
    return Figure(titulo, [picked_bars(list(valores), list(valores.values()), elegida)], eje)


def redundancia(umbral: float, factor: float, V: float, parte: float, Vd: Step) -> Figure:
    x = np.array([0, umbral, umbral, max(1, parte)])
    curva = Curve(100 * x, V * x * [1, 1, factor, factor], width=3)
    eje = "Parte del cortante, %"
    return Figure("Fuerza de diseño del elemento", [curva, own_case(100 * parte, Vd)], eje, "kg")


def no_estructural(pendiente: float, minima: float, a: float, F: Step) -> Figure:
    """The force against the floor's acceleration, with its lower bound."""
    quiebre = minima / pendiente
    x = np.array([0, quiebre, max(2.5 * quiebre, 1.3 * a)])
    marks: list[Mark] = [Curve(x, np.maximum(pendiente * x, minima), width=3), own_case(a, F)]
    titulo = "La fuerza según la aceleración del piso"
    return Figure(titulo, marks, "Aceleración, en g", "F, kg", from_zero=True)


def estaciones(umbrales: tuple[float, int], area: float, pisos: int, cuantas: int) -> Figure:
    (A, n), ancho, alto = umbrales, 1.2 * max(area, umbrales[0]), 1.2 * max(pisos, umbrales[1])
    marks: list[Mark] = [
        Polygon.box((A, 0, ancho, n), "Una, por el área", "main"),
        Polygon.box((0, n, ancho, alto), "Dos, por los pisos", "purple"),
        own_case(area, pisos, str(cuantas)),
    ]
    return Figure("Estaciones según el tamaño", marks, "Área techada, m²", "Pisos")
