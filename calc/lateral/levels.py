"""A building as a list of levels, from the roof down, and the slips that such a list invites."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, Protocol

import numpy as np
from numpy.typing import NDArray

from calc.core import Input, InputError, Sheet

Floats = NDArray[np.float64]
G = 9.81  # m/s²
MAX_NIVELES = 100
ESTATICA = "estática"
_TONNES_BELOW = 2000  # kg; no floor is this light

Altura = Annotated[float, Input("Altura del entrepiso", "m", at_least=0.1, at_most=100)]
Peso = Annotated[float, Input("Peso", "kg", at_least=0.001, at_most=1e10)]
Rigidez = Annotated[float, Input("Rigidez del entrepiso", "kg/m", at_least=0.001)]
Nombre = Annotated[str, Input("Nivel")]
Ancho = Annotated[float | None, Input("Ancho perpendicular al sismo", "m", above=0, at_most=5000)]


class Entrepiso(Protocol):
    @property
    def altura(self) -> float: ...

    @property
    def nombre(self) -> str: ...


@dataclass(frozen=True, kw_only=True)
class NivelConPeso:
    nombre: Nombre = ""
    altura: Altura
    peso: Peso
    ancho: Ancho = None


@dataclass(frozen=True, kw_only=True)
class NivelConRigidez:
    nombre: Nombre = ""
    altura: Altura
    peso: Peso
    rigidez: Rigidez


@dataclass(frozen=True, kw_only=True)
class NivelDesplazado:
    nombre: Nombre = ""
    altura: Altura
    peso: Peso
    fuerza: Annotated[float, Input("Fuerza lateral", "kg", above=0)]
    desplazamiento: Annotated[float, Input("Desplazamiento total", "m", above=0, at_most=100)]


def lista_de_niveles(ayuda: str = "") -> Input:
    """The `Input` of any list of levels."""
    ayuda = f"Cada fila es un nivel y el entrepiso que tiene debajo. {ayuda}".strip()
    return Input("Niveles, de la azotea hacia abajo", help=ayuda, max_rows=MAX_NIVELES)


def columna(niveles: Sequence[Any], nombre: str) -> Floats:
    return np.array([getattr(nivel, nombre) for nivel in niveles], dtype=float)


def desde_abajo(valores: Floats) -> Floats:
    """Each level's value plus those of the levels below: elevations, from storey heights."""
    return np.cumsum(valores[::-1], axis=0)[::-1]


def de_entrepiso(totales: Floats) -> Floats:
    """Each level's value less that of the level below, with zero at the base."""
    return -np.diff(totales, axis=0, append=0)


def nombres(niveles: Sequence[Entrepiso]) -> list[str]:
    """A level with no name is counted from the base."""
    return [nivel.nombre or f"Nivel {len(niveles) - i}" for i, nivel in enumerate(niveles)]


def anchos(niveles: Sequence[NivelConPeso], general: float | None) -> Floats | None:
    """Each level's own width, or else the building's; `None` if there is none at all."""
    dados = [nivel.ancho or general for nivel in niveles]
    if not any(dados):
        return None
    if None in dados:
        problem = "falta: da el ancho de todos los niveles, o uno para todo el edificio."
        raise InputError("niveles", problem, row=dados.index(None), column="ancho")
    return np.array(dados, dtype=float)


def advierte_descuidos(sheet: Sheet, niveles: Sequence[Entrepiso]) -> None:
    """A list upside down, of elevations or in tonnes gives figures that look right."""
    numeros = [int(m[0]) for nivel in niveles if (m := re.search(r"\d+", nivel.nombre))]
    sotanos = any(re.search(r"(?i)s[oó]t|base|^s\W*\d|-\d", nivel.nombre) for nivel in niveles)
    suben = len(numeros) > 1 and all(a < b for a, b in pairwise(numeros)) and not sotanos
    ultimo, techo = niveles[-1].nombre, r"(?i)\W*(azotea|cubierta|roof)\W*"
    if suben or (len(niveles) > 1 and re.fullmatch(techo, ultimo)):
        sheet.warn(
            "Por sus nombres, los niveles parecen ir de abajo hacia arriba. La primera fila debe "
            "ser la azotea; si no lo es, los resultados están mal."
        )
    alturas = [nivel.altura for nivel in niveles]
    saltos = [a - b for a, b in pairwise(alturas)]
    if saltos and (min(saltos) >= 2 or (len(saltos) > 1 and max(saltos) <= -2)):
        sheet.warn(
            "Las alturas parecen medidas desde la base. Cada fila lleva solo la de su entrepiso; "
            "si diste elevaciones, los resultados están mal."
        )
    if hasattr(niveles[0], "peso") and columna(niveles, "peso").max() < _TONNES_BELOW:
        sheet.warn("Los pesos parecen estar en toneladas, y aquí se leen en kg.")
