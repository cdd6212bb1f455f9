"""What a takedown does with the loads that the norm asks for, and which it leaves out."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from calc.core import Notice, format_number
from calc.core.tables import Row
from calc.core.text import quoted
from calc.normas.perfil import FUERA, Perfil, Viva

from .diseno import NADA
from .reticula import Mask
from .usos import Floats

LATERALES = ("sismo", "viento")
_SIEMPRE = (
    "los empujes de tierras y líquidos, la temperatura y los hundimientos, la "
    "carga viva alternada, las cargas de la construcción, las fuerzas sobre barandales y pretiles, "
    "el impacto de maquinaria y vehículos, el peso de la cimentación y el piso apoyado en el "
    "terreno"
)
_PENDIENTE_QUE_PESA = 20  # %; past it a roof weighs over 2 % more than its plan


def es_omision(aviso: Notice) -> bool:
    return aviso.texto.startswith(FUERA)


def pesa_mas(fila: Row, repartida: Floats) -> Mask:
    """Where a member carries some of that use, and less of it than its concentrated load."""
    return np.asarray((repartida > NADA) & (repartida < fila["P"] - NADA))


def aviso_de_alterna(fila: Row, donde: str) -> Notice:
    texto = (
        f"La concentrada de {format_number(fila['P'])} kg de {quoted(fila['nombre'])} pesa más que "
        f"la repartida de ese destino {donde}. La factorizada no la incluye: revísala aparte."
    )
    return Notice(texto, "advertencia", fila["nota"])


def avisos(
    perfil: Perfil, vivas: Sequence[Viva], laterales: Sequence[str] = ()
) -> Iterator[Notice]:
    """For the uses that are on some slab, and those of `LATERALES` that the project has."""
    ausentes = "".join(f"el {nombre}, " for nombre in LATERALES if nombre not in laterales)
    yield Notice(f"{FUERA} {ausentes}{_SIEMPRE}.")
    if laterales:
        yield Notice(
            f"{FUERA} los efectos del {' y del '.join(laterales)} en vigas, columnas, muros y "
            "cimentación, y los desplazamientos. Aquí se dan sus fuerzas por nivel; repartirlas "
            "pide un análisis estructural."
        )
    yield from perfil.alcance(vivas)
    for pendiente in dict.fromkeys(viva.pendiente or 0 for viva in vivas):
        if pendiente > _PENDIENTE_QUE_PESA:
            yield Notice(
                f"La cubierta de {format_number(pendiente)} % de pendiente se toma en planta. Si "
                "diste su carga muerta por m² de superficie inclinada, multiplícala por "
                f"{format_number(math.hypot(1, pendiente / 100), 3)}.",
                "advertencia",
            )
