"""The norms that a building may follow, and their factors for gravity loads."""

from typing import Annotated, Literal, NamedTuple

from calc.core import Input, Notice
from calc.core.sources import Source, source
from calc.e020.combinaciones import TABLAS
from calc.ntc.factores import FACTORES
from calc.ntc.granizadas import granizo

NORMAS = {"ntc2023": "NTC 2023 (México)", "ntc2004": "NTC 2004 (México)", "e020": "E.020 (Perú)"}
EDICIONES = {"ntc2023": 2023, "ntc2004": 2004, "e020": 2006}
_NTC = ["ntc2023", "ntc2004"]

Norma = Annotated[str, Input("Norma", options=NORMAS)]
Grupo = Annotated[Literal["B", "A"], Input("Grupo de la estructura", when={"norma": _NTC})]
Reducir = Annotated[bool, Input("Reducir la carga viva por área en columnas y muros")]
AreaDeReduccion = Annotated[
    Literal["nivel", "acumulada"],
    Input(
        "Área para reducir",
        options={"nivel": "La de cada piso", "acumulada": "La acumulada de los pisos"},
        when={"norma": _NTC, "reducir": [True]},
    ),
]


class Factores(NamedTuple):
    muerta: float
    viva: float
    clausula: str
    accidental: float = 0  # of hail, the one accidental load of gravity; E.020 has none


def factores(norma: str, grupo: str) -> Factores:
    if norma == "e020":
        tabla = TABLAS["resistencia"]
        return Factores(tabla["gravedad"]["muerta"], tabla["gravedad"]["viva"], tabla.clause)
    fila = FACTORES[f"{EDICIONES[norma]}_{grupo}"]
    clausula = f"NTC {EDICIONES[norma]}, {FACTORES.clause}, grupo {grupo}"
    return Factores(fila["permanente"], fila["variable"], clausula, fila["accidental"])


def clausula_de_granizo(norma: str) -> str:
    return granizo.clause(EDICIONES[norma])


def clausula_de_reduccion(norma: str) -> str:
    return "E.020, art. 10" if norma == "e020" else "NTC, 6.1.2, notas 1 y 2"


def fuente(norma: str) -> Source:
    return source("e020" if norma == "e020" else "ntc", EDICIONES[norma])


def avisos_de_vigencia(norma: str) -> list[Notice]:
    origen = fuente(norma)
    return [Notice(f"{origen.name}. {origen.standing}", "advertencia")] if origen.caution else []


def avisos_de_factores(norma: str) -> list[Notice]:
    if norma != "e020":
        return []
    texto = (
        "Los factores de carga son los del concreto armado, cotejados en fuentes secundarias; "
        "otro material tiene los de su propia norma."
    )
    return [Notice(texto, "nota", TABLAS["resistencia"].clause)]
