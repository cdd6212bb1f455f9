"""What a takedown does with the loads that the norm asks for, and which it leaves out."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from calc.core import Notice, format_number
from calc.core.tables import Row
from calc.core.text import quoted
from calc.e020.pisos import UMBRAL_DE_CONCENTRADA
from calc.ntc.cargas_vivas import CARGAS

from .diseno import NADA
from .normas import clausula_de_granizo
from .reticula import Mask
from .usos import Floats, Viva

_FUERA = "Quedan fuera"
_SIEMPRE = (
    "el sismo, el viento, los empujes de tierras y líquidos, la temperatura y los hundimientos, la "
    "carga viva alternada, las cargas de la construcción, las fuerzas sobre barandales y pretiles, "
    "el impacto de maquinaria y vehículos, el peso de la cimentación y el piso apoyado en el "
    "terreno"
)
_PENDIENTE_QUE_PESA = 20  # %; past it a roof weighs over 2 % more than its plan


def es_omision(aviso: Notice) -> bool:
    return aviso.texto.startswith(_FUERA)


def alternas(vivas: Sequence[Viva]) -> list[tuple[Row, list[int]]]:
    """Each concentrated load that is checked apart from Wm, and which of `vivas` have it."""
    filas: dict[str, tuple[Row, list[int]]] = {}
    for k, viva in enumerate(vivas):
        if viva.concentrada and not viva.garaje:
            filas.setdefault(viva.concentrada["key"], (viva.concentrada, []))[1].append(k)
    return list(filas.values())


def pesa_mas(fila: Row, repartida: Floats) -> Mask:
    """Where a member carries some of that use, and less of it than its concentrated load."""
    return np.asarray((repartida > NADA) & (repartida < fila["P"] - NADA))


def aviso_de_alterna(fila: Row, donde: str) -> Notice:
    texto = (
        f"La concentrada de {format_number(fila['P'])} kg de {quoted(fila['nombre'])} pesa más que "
        f"la repartida de ese destino {donde}. La factorizada no la incluye: revísala aparte."
    )
    return Notice(texto, "advertencia", fila["nota"])


def avisos(norma: str, vivas: Sequence[Viva]) -> Iterator[Notice]:
    """For the uses that are on some slab."""
    yield Notice(f"{_FUERA} {_SIEMPRE}.")
    yield from _de_e020(vivas) if norma == "e020" else _de_ntc(norma, vivas)
    for pendiente in dict.fromkeys(viva.pendiente or 0 for viva in vivas):
        if pendiente > _PENDIENTE_QUE_PESA:
            yield Notice(
                f"La cubierta de {format_number(pendiente)} % de pendiente se toma en planta. Si "
                "diste su carga muerta por m² de superficie inclinada, multiplícala por "
                f"{format_number(math.hypot(1, pendiente / 100), 3)}.",
                "advertencia",
            )


def sin_destino(
    norma: str, vivas: Sequence[Viva], pendientes: Sequence[float | None]
) -> Iterator[Notice]:
    """For a column's levels that have a live load and no use."""
    propias = [k for k, viva in enumerate(vivas) if viva.destino is None]
    if norma == "e020" or not propias:
        return
    texto = (
        f"{_FUERA} el granizo y las cargas concentradas de los niveles sin destino: si alguno es "
        "una cubierta o un garaje, elígelo."
    )
    # Only a roof has a slope, or as little live load as a roof's row.
    mayor = CARGAS[2023]["cubierta_5"]["Wm"]
    es_techo = any(pendientes[k] is not None or 0 < vivas[k].maxima <= mayor for k in propias)
    yield Notice(texto, "advertencia" if es_techo else "nota")
    if any(v.granizo for v in vivas) and any(vivas[k].instantanea is None for k in propias):
        yield Notice("Con el granizo, un nivel sin destino ni Wa lleva toda su carga viva.")


def _de_ntc(norma: str, vivas: Sequence[Viva]) -> Iterator[Notice]:
    if filas := alternas(vivas):
        cargas = "; ".join(_alterna(fila, [vivas[k] for k in suyas]) for fila, suyas in filas)
        yield Notice(
            f"{_FUERA} las cargas concentradas que se revisan aparte de Wm. Pueden regir en losas, "
            f"viguetas y vigas con poca área tributaria: {cargas}."
        )
    if any(viva.es_cubierta for viva in vivas):
        yield Notice(
            f"{_FUERA} el granizo que se junta en los valles, el estancamiento de agua, y los "
            "tinacos, anuncios y equipos de la cubierta que no estén entre las cargas dadas."
        )
    if any(viva.granizo for viva in vivas):
        yield Notice(
            "El granizo es accidental: sustituye a la carga viva de la cubierta, y los pisos "
            "llevan entonces Wa. La carga factorizada es la mayor de las dos combinaciones.",
            clausula=clausula_de_granizo(norma),
        )
    if any(viva.es_cubierta and not viva.granizo for viva in vivas):
        texto = "Esta edición no pide granizo en una azotea de hasta 5 % de pendiente."
        yield Notice(texto, clausula=clausula_de_granizo(norma))
    for viva in vivas:
        if viva.garaje and viva.concentrada:
            yield Notice(
                f"La concentrada de garaje, {format_number(viva.garaje)} kg, se suma una sola vez "
                "a Wm en cada elemento que carga garaje, por muchos pisos que sean. No entra en "
                "las combinaciones con Wa o W. La losa se revisa aparte con ella.",
                clausula=viva.concentrada["nota"],
            )
    if {"habitacion", "comunicacion"} <= {viva.destino for viva in vivas}:
        texto = (
            "Las circulaciones de una casa o de un edificio de departamentos pueden llevar la "
            "carga de habitación: elige el destino «Pasillos y escaleras de vivienda»."
        )
        yield Notice(texto, clausula="nota 3")


def _alterna(fila: Row, vivas: Sequence[Viva]) -> str:
    # On a simple beam, a point load does what twice as much load does when spread.
    area = 2 * fila["P"] / min(viva.maxima for viva in vivas)
    carga = f"{format_number(fila['P'])} kg en {fila['nombre'].lower()}"
    return f"{carga}, con menos de {math.ceil(area)} m² ({fila['nota']})"


def _de_e020(vivas: Sequence[Viva]) -> Iterator[Notice]:
    yield Notice(
        f"{_FUERA} los equipos de más de {UMBRAL_DE_CONCENTRADA} kg que no estén entre las cargas "
        "dadas.",
        clausula="art. 6",
    )
    if any(viva.es_cubierta for viva in vivas):
        yield Notice(
            f"{_FUERA} la nieve y su reparto desbalanceado. Donde nieva, su peso debe darse "
            "como carga viva propia del techo, si es mayor que la de la norma.",
            clausula="art. 11",
        )
