"""A site's spectrum among those of the other soils, and a system's R among the others."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.core import Curve, Figure, Mark, Step, Tone
from calc.core.charts import own_case, picked_bars
from calc.lateral.spectra import periodos

from ..amplificacion import curva_de_C

Terreno = tuple[float, float, float]  # S, TP and TL
_TONES: tuple[Tone, ...] = ("muted", "main", "green", "purple", "gold")


def suelos(Z: float, propio: Terreno, otros: Mapping[str, Terreno], *, rampa: bool) -> Figure:
    def curva(terreno: Terreno) -> tuple[Sequence[float], Sequence[float]]:
        S, TP, TL = terreno
        T = periodos([0.2 * TP, TP, TL], 3)
        return T.tolist(), np.asarray(Z * S * curva_de_C(T, TP, TL, rampa=rampa)).tolist()

    marks: list[Mark] = [
        Curve(*curva(terreno), nombre, tone, width=1.2)
        for (nombre, terreno), tone in zip(otros.items(), _TONES, strict=False)
    ]
    marks.append(Curve(*curva(propio), "Tu sitio", "accent", width=3.5))
    titulo = "Espectro elástico de tu sitio, y de cada perfil en esa zona"
    return Figure(titulo, marks, "Periodo, s", "Z·C·S, en g", from_zero=True)


def sistemas(basicos: Mapping[str, float], R: float) -> Figure:
    cortos = [n[n.find("(") + 1 : -1] if "(" in n else n.split(": ")[-1] for n in basicos]
    nombres = [corto.split(",")[0].split(" armada")[0] for corto in cortos]
    barras = picked_bars(
        ["Tu R", *(n[0].upper() + n[1:] for n in nombres)], [R, *basicos.values()], 0
    )
    return Figure("Tu R, junto al R0 de cada sistema", [barras], "R")


def reparto(limites: tuple[int, int], valores: Sequence[float], propio: float, R0: Step) -> Figure:
    escalones = Curve(np.repeat([0, *limites, 100], 2)[1:-1], np.repeat(valores, 2), width=3)
    titulo = "R0 de pórticos, sistema dual y muros"
    marks: list[Mark] = [escalones, own_case(propio, R0)]
    return Figure(titulo, marks, "Cortante en los muros, %", "R0", from_zero=True)
