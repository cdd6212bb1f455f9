"""The weight that an earthquake moves."""

from typing import Annotated, Literal

from calc.core import Bars, Figure, Input, InputError, Output, Result, Sheet, calculation
from calc.core.tables import Table, data_table

from .common import CATEGORIAS, Categoria, Edicion, leer
from .estatico import DEL_PESO

FRACCIONES = data_table("e030.fracciones_de_carga_viva")
_LUGARES = {"piso": "Piso", "techo": "Techo", "deposito": "Depósito", "tanque": "Tanque o silo"}


def celda_de_fraccion(lugar: str, categoria: str) -> tuple[Table, str, str] | None:
    """Where the share of the live load is; a provisional building's floors have none."""
    table, clave = (CATEGORIAS, categoria) if lugar == "piso" else (FRACCIONES, lugar)
    return (table, clave, "viva") if "viva" in table[clave] else None


class PesoSismico(Result):
    P: Output[float]
    fraccion: Output[float]


@calculation(
    "Peso sísmico de un nivel",
    clause=DEL_PESO,
    example={"muerta": 198_000, "viva": 48_000, "categoria": "C"},
)
def peso_sismico(
    muerta: Annotated[float, Input("Carga muerta", "kg", symbol="D", above=0)],
    viva: Annotated[float, Input("Carga viva, sin reducir", "kg", symbol="L", at_least=0)],
    categoria: Categoria,
    *,
    lugar: Annotated[
        Literal["piso", "techo", "deposito", "tanque"], Input("Qué es", options=_LUGARES)
    ] = "piso",
    edicion: Edicion = 2026,
) -> PesoSismico:
    """Toda la carga muerta, más la parte de la viva que se supone presente durante el sismo."""
    if (celda := celda_de_fraccion(lugar, categoria)) is None:
        raise InputError("categoria", "la norma no da la fracción para un piso provisional.")
    sheet, clausula = Sheet(), DEL_PESO[edicion]
    f = leer(sheet, "f", "Fracción de la carga viva", celda, clausula)
    suma = sheet.given("D", muerta) + f * sheet.given("L", viva)
    P = sheet.step("P", "Peso sísmico", suma, clausula, "kg")
    partes = [
        Bars(["Peso sísmico", "Carga total"], [muerta, muerta], "Muerta", horizontal=True),
        Bars(
            ["Peso sísmico", "Carga total"],
            [f.value * viva, viva],
            "Viva",
            "accent",
            horizontal=True,
        ),
    ]
    sheet.figure(lambda: Figure("Lo que el sismo mueve", partes, "kg", stacked=True))
    return PesoSismico(sheet, P=P, fraccion=f)
