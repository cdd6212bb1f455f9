"""Spectra with the user's period on them, and periods side by side."""

from collections.abc import Iterable, Mapping

import numpy as np

from calc.core import Bars, Curve, Figure, Mark, Result, Step
from calc.core.charts import curves, own_case, rerun
from calc.core.text import as_sentence
from calc.lateral.levels import Floats
from calc.lateral.spectra import periodos

from ..amplificacion import curva_de_C
from ..cortante import MINIMO_DE_C_ENTRE_R, Caso


def espectro(result: Result, T: Floats) -> Figure:
    marks: list[Mark] = []
    for direccion in ("horizontal", "vertical"):
        Sa = rerun(result, T=T, direccion=direccion)["Sa"]
        es_otra = direccion != result.entradas["direccion"]
        nombre, ancho = direccion.capitalize(), 1.5 if es_otra else 3
        marks.append(Curve(T, Sa, nombre, "muted" if es_otra else "main", width=ancho))
    marks.append(own_case(result.entradas["T"], result.paso("Sa")))
    return Figure("Espectro de diseño", marks, "Periodo, s", "Sa, en g", from_zero=True)


def coeficiente(caso: Caso, periodo: Step, propio: Step) -> Figure:
    _, Z, S, TP, TL = (paso.value for paso in caso.suelo)
    T, ZUS = periodos([TP, TL], max(3, periodo.value)), Z * caso.U.value * S
    CR = curva_de_C(T, TP, TL, rampa=False) / caso.R.value
    marks: list[Mark] = [
        Curve(T, ZUS * np.maximum(CR, MINIMO_DE_C_ENTRE_R), "De diseño", width=3),
        Curve(T, ZUS * np.asarray(CR), "Sin el mínimo de C/R", "muted", dashed=True),
        own_case(periodo, propio),
    ]
    titulo = "Cortante entre peso, según el periodo"
    return Figure(titulo, marks, "Periodo, s", "V / P", from_zero=True)


def periodos_de(pasos: Iterable[Step]) -> Figure:
    cortos = ((p.label.partition(" ")[2], p.value) for p in pasos if p.unit == "s")  # for a phone
    nombres, valores = zip(*((as_sentence(nombre), T) for nombre, T in cortos), strict=True)
    return Figure("El periodo, de cada manera", [Bars(nombres, valores, horizontal=True)], "s")


def por_edicion(T: Floats, espectros: Mapping[str, Floats]) -> Figure:
    titulo = "Tu espectro horizontal en cada edición"
    marks = curves(T, espectros)
    return Figure(titulo, marks, "Periodo, s", "Sa, en g", from_zero=True)
