"""When second-order effects may be neglected (2.4)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calc.core import Column, Expr, Input, Output, Result, Sheet, Table, calculation, number
from calc.lateral.figures import por_entrepiso
from calc.lateral.levels import (
    Altura,
    Nombre,
    Peso,
    advierte_descuidos,
    columna,
    lista_de_niveles,
    nombres,
)

ECUACION = "ec. 2.4.1"


@dataclass(frozen=True, kw_only=True)
class EntrepisoCargado:
    nombre: Nombre = ""
    altura: Altura
    peso: Peso
    cortante: Annotated[float, Input("Cortante de diseño", "kg", above=0)]
    distorsion: Annotated[float, Input("Distorsión ya amplificada", at_least=0, at_most=0.2)]


_EJEMPLO = [
    dict(zip(("nombre", "altura", "peso", "cortante", "distorsion"), fila, strict=True))
    for fila in (
        ("Azotea", 3, 150000, 22200, 0.0027),
        ("Nivel 3", 3, 200000, 45000, 0.0049),
        ("Nivel 2", 3, 200000, 61000, 0.0062),
        ("Nivel 1", 4, 220000, 71100, 0.006),
    )
]


class SegundoOrden(Result):
    despreciables: Output[bool]
    distorsion: Output[float]
    limite: Output[float]
    critico: Output[str]


def _umbral(V: Expr, Wp: Expr) -> Expr:
    return 0.08 * V / Wp


@calculation(
    "Efectos de segundo orden", clause="2.4", editions=[2023], example={"entrepisos": _EJEMPLO}
)
def segundo_orden(
    entrepisos: Annotated[
        Sequence[EntrepisoCargado],
        lista_de_niveles(
            "El peso es solo el de ese nivel, sin factor de carga. El cortante y la distorsión son "
            "los del desempeño que revisas; la distorsión, la que se compara con el límite de 1.7."
        ),
    ],
) -> SegundoOrden:
    """En qué entrepisos pueden despreciarse los efectos P-Δ. En los demás, el análisis debe
    incluirlos."""
    sheet = Sheet()
    advierte_descuidos(sheet, entrepisos)
    cortantes, gammas = columna(entrepisos, "cortante"), columna(entrepisos, "distorsion")
    encima, filas = np.cumsum(columna(entrepisos, "peso")), nombres(entrepisos)
    if (np.diff(cortantes) < 0).any():
        sheet.warn(
            "Algún cortante es menor que el de arriba. Revisa que sean cortantes de entrepiso, no "
            "fuerzas de nivel, y que la primera fila sea la azotea."
        )
    if (cortantes > 2 * encima).any():
        sheet.warn("Algún cortante es enorme frente al peso: los dos deben ir en kg.")
    umbrales = _umbral(number(cortantes), number(encima))
    peor = int((gammas / umbrales.value).argmax())
    metodo = "el de mayor distorsión entre su umbral"
    critico = sheet.found("crítico", "Entrepiso más sensible", filas[peor], metodo, "2.4")
    V = sheet.datum("V_i", "Su cortante de diseño", cortantes[peor], unit="kg")
    Wp = sheet.found("W_p", "Peso que tiene encima", encima[peor], "suma de niveles", "2.4", "kg")
    gamma = sheet.datum("γ", "Su distorsión", gammas[peor], "1.7")
    limite = sheet.step("γ_máx", "Distorsión hasta la que se desprecian", _umbral(V, Wp), ECUACION)
    pregunta = "¿Pueden despreciarse en todos los entrepisos?"
    despreciables = sheet.test("despreciables", pregunta, gamma <= limite, "2.4")

    libres = (number(gammas) <= umbrales).value.tolist()
    if sensibles := [fila for fila, libre in zip(filas, libres, strict=True) if not libre]:
        sheet.governs(f"El análisis debe incluir el segundo orden en: {', '.join(sensibles)}.")
    sheet.untested("el tamaño de esos efectos, que sale del análisis", "la otra dirección")
    columnas = [Column("Nivel"), Column("Peso encima", "kg", 4), Column("Distorsión", "", 4)]
    columnas += [Column("Umbral", "", 4), Column("¿Se desprecian?")]
    cifras = [c.tolist() for c in (encima, gammas, umbrales.value)]
    celdas = list(zip(filas, *cifras, libres, strict=True))
    sheet.table(lambda: Table.of("Segundo orden por entrepiso", columnas, celdas, ECUACION))
    alturas = columna(entrepisos, "altura")
    series = {"Distorsión": gammas, "Umbral": umbrales.value}
    sheet.figure(lambda: por_entrepiso("La distorsión y su umbral", "Distorsión", alturas, series))
    return SegundoOrden(
        sheet, despreciables=despreciables, distorsion=gamma, limite=limite, critico=critico
    )
