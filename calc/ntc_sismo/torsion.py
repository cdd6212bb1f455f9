"""Accidental eccentricity and the torsion that it causes (2.3)."""

from collections.abc import Sequence
from typing import Annotated

import numpy as np

from calc.core import Expr, Input, InputError, Output, Result, Sheet, Step, calculation, number
from calc.lateral.levels import MAX_NIVELES, Floats
from calc.lateral.storeys import FuerzaDeNivel, con_torsion

from .figures.torsion import en_la_altura

ACCIDENTAL = "2.3.2"


def _fraccion(i: Expr, n: Expr) -> Expr:
    """Of the width, in storey `i` of `n`, counted from the base."""
    return 0.05 + 0.05 * (i - 1) / (n - 1) if n > 1 else number(0.05)


def _excentricidades(anchos: Floats) -> Floats:
    """From the roof down."""
    n = len(anchos)
    return np.asarray(_fraccion(number(np.arange(n, 0, -1.0)), number(n)).value * anchos)


def torsion_accidental(
    sheet: Sheet, filas: Sequence[FuerzaDeNivel], anchos: Floats, V: Step
) -> tuple[list[FuerzaDeNivel], Step]:
    """The levels with their torques, and the torque that the first storey carries."""
    sheet.erratum("ntc_sismo.excentricidad_accidental")
    sheet.erratum("ntc_sismo.torsores")
    excentricidades = _excentricidades(anchos)
    torsores = np.diff(excentricidades * [fila.cortante for fila in filas], prepend=0)
    if (torsores < 0).any():
        sheet.note("Un torsor negativo va al revés que los demás; el ± los invierte todos juntos.")
    b = sheet.datum("b_1", "Ancho del primer entrepiso", float(anchos[-1]), unit="m")
    label = "Excentricidad accidental del primer entrepiso"
    ea = sheet.step("e_a", label, _fraccion(number(1), number(1)) * b, ACCIDENTAL, "m")
    Mt = sheet.step("M_t", "Torsión accidental en la base", V * ea, "2.3.3", "kg·m")
    return con_torsion(filas, excentricidades, torsores), Mt


class Excentricidad(Result):
    ea: Output[float]
    e1: Output[float | None]
    e2: Output[float | None]


@calculation(
    "Excentricidad accidental y de diseño",
    clause="2.3",
    editions=[2023],
    example={"entrepiso": 3, "entrepisos": 5, "ancho": 18, "es": 0.8},
)
def excentricidad(
    entrepiso: Annotated[int, Input("Entrepiso, contado desde la base", symbol="i", at_least=1)],
    entrepisos: Annotated[
        int, Input("Número de entrepisos", symbol="n", at_least=1, at_most=MAX_NIVELES)
    ],
    ancho: Annotated[
        float, Input("Ancho perpendicular al sismo", "m", symbol="b", above=0, at_most=5000)
    ],
    *,
    es: Annotated[
        float | None,
        Input(
            "Excentricidad estática",
            "m",
            symbol="e_s",
            at_least=0,
            help="Del centro de torsión del entrepiso a la línea de acción de su cortante.",
        ),
    ] = None,
    dinamico: Annotated[bool, Input("El análisis es dinámico")] = False,
) -> Excentricidad:
    """La excentricidad accidental de un entrepiso y, si das la estática, las dos de diseño. Cada
    marco o muro se diseña con la que más lo perjudique."""
    if entrepiso > entrepisos:
        raise InputError("entrepiso", f"no existe: el edificio tiene {entrepisos}.")
    if es is not None and es > ancho:
        raise InputError("es", "no puede ser mayor que el ancho; las dos medidas van en m.")
    sheet = Sheet()
    fraccion = _fraccion(sheet.given("i", entrepiso), sheet.given("n", entrepisos))
    accidental = fraccion * sheet.given("b", ancho)
    ea = sheet.step("e_a", "Excentricidad accidental", accidental, ACCIDENTAL, "m")
    sheet.erratum("ntc_sismo.excentricidad_accidental")
    e1 = e2 = None
    if es is not None:
        estatica = sheet.given("e_s", es)
        mayor = (estatica if dinamico else 1.5 * estatica) + ea
        e1 = sheet.step("e_1", "Excentricidad de diseño mayor", mayor, "2.3.1", "m")
        e2 = sheet.step("e_2", "Excentricidad de diseño menor", estatica - ea, "2.3.1", "m")
        sheet.erratum("ntc_sismo.excentricidades_de_diseno")
        if e2 < 0:
            sheet.note("La excentricidad negativa queda del otro lado del centro de torsión.")
    sheet.figure(lambda: en_la_altura(_excentricidades(np.full(entrepisos, ancho)), entrepiso))
    return Excentricidad(sheet, ea=ea, e1=e1, e2=e2)
