"""What the drift checks of 1.7 share: a list of storeys, and its worst one against a limit."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from calc.core import Check, Column, Input, Output, Sheet, Step, Table, number
from calc.lateral.figures import por_entrepiso
from calc.lateral.levels import (
    Altura,
    Nombre,
    advierte_descuidos,
    columna,
    lista_de_niveles,
    nombres,
)

from .avisos import primero_los_del_caso

CLAUSULA = "1.7"
_ENORME = 0.05  # a drift that hints at a slip in units; not the norm's


@dataclass(frozen=True, kw_only=True)
class Entrepiso:
    nombre: Nombre = ""
    altura: Altura
    relativo: Annotated[float, Input("Desplazamiento del entrepiso", "m", at_least=0, at_most=100)]


Entrepisos = Annotated[
    Sequence[Entrepiso],
    lista_de_niveles(
        "El desplazamiento es el de un piso respecto al de abajo, en el marco o muro que más se "
        "deforme, tal como sale del análisis y sin signo."
    ),
]
Factorizados = Annotated[
    bool,
    Input("El análisis ya lleva el factor de carga", help="El de las combinaciones con sismo."),
]


class Distorsiones(Check):
    critico: Output[str]
    factor: Output[float]


def ejemplo(*relativos: float) -> list[dict[str, object]]:
    """The four storeys of the static method's example."""
    niveles = {"Azotea": 3, "Nivel 3": 3, "Nivel 2": 3, "Nivel 1": 4}
    return [
        {"nombre": nombre, "altura": altura, "relativo": relativo}
        for (nombre, altura), relativo in zip(niveles.items(), relativos, strict=True)
    ]


def factor_de_carga(sheet: Sheet) -> Step:
    label = "Factor de carga de las combinaciones con sismo"
    return sheet.datum("F_C", label, 1.1, "NTC Criterios, 3.4")


def compara(
    sheet: Sheet, entrepisos: Sequence[Entrepiso], factor: Step, limite: Step
) -> Distorsiones:
    """The drifts of the analysis, times `factor`, against `limite`."""
    alturas, relativos = columna(entrepisos, "altura"), columna(entrepisos, "relativo")
    analisis, filas = relativos / alturas, nombres(entrepisos)
    _advierte(sheet, entrepisos, float(analisis.max()))
    peor = int(analisis.argmax())
    critico = sheet.found(
        "crítico", "Entrepiso más deformado", filas[peor], "el de mayor distorsión", CLAUSULA
    )
    delta = sheet.datum("Δ", "Su desplazamiento relativo", entrepisos[peor].relativo, unit="m")
    h = sheet.datum("h", "Su altura", entrepisos[peor].altura, unit="m")
    gamma = sheet.step("γ", "Distorsión que se revisa", factor * delta / h, CLAUSULA)

    revisadas = factor.value * analisis
    cumplen = (number(revisadas) <= limite).value.tolist()
    if fallan := [fila for fila, cumple in zip(filas, cumplen, strict=True) if not cumple]:
        sheet.governs(f"Rebasan el límite: {', '.join(fallan)}.")
    else:
        sheet.governs("Ningún entrepiso rebasa el límite.")
    columnas = [Column("Nivel"), Column("Del análisis", "", 4), Column("Por revisar", "", 4)]
    columnas += [Column("Entre el límite", "", 3), Column("¿Cumple?")]
    cifras = [c.tolist() for c in (analisis, revisadas, revisadas / limite.value)]
    celdas = list(zip(filas, *cifras, cumplen, strict=True))
    sheet.table(lambda: Table.of("Distorsiones de entrepiso", columnas, celdas, CLAUSULA))
    series, topes = {"Por revisar": revisadas, "Del análisis": analisis}, {"Límite": limite.value}
    sheet.figure(lambda: por_entrepiso("Distorsiones", "Distorsión", alturas, series, topes))
    primero_los_del_caso(sheet)
    veredicto = sheet.check(gamma, limite, CLAUSULA)
    return Distorsiones(sheet, **veredicto, critico=critico, factor=factor)


def _advierte(sheet: Sheet, entrepisos: Sequence[Entrepiso], mayor: float) -> None:
    advierte_descuidos(sheet, entrepisos)
    if mayor > _ENORME:
        sheet.warn("Los desplazamientos son enormes para esas alturas: deben ir en m.")
    relativos = [entrepiso.relativo for entrepiso in entrepisos]
    if len(relativos) > 2 and all(a > b for a, b in pairwise(relativos)):
        sheet.warn(
            "Los desplazamientos crecen en cada piso hasta la azotea. Eso pasa con muros esbeltos; "
            "si no es tu caso, revisa que sean los de cada entrepiso y no los totales."
        )
