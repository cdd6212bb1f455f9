"""A building as a list of levels, from the roof down, and the slips that such a list invites."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, Protocol

import numpy as np
from numpy.typing import NDArray

from calc.core import Input, InputError, Sheet, format_number
from calc.core.text import fold

Floats = NDArray[np.float64]
G = 9.81  # m/s²
MAX_NIVELES = 100
ESTATICA = "estática"
_TONNES_BELOW = 2000  # kg; no floor is this light
_SOTANO = re.compile(r"(?i)s[oó]t|base|^[sb]\W*\d|(^|\s)[-−]\d")
_AZOTEA = re.compile(r"(?i)\W*(azotea|cubierta|techo|roof)\W*")
_ORDINALES = ("primer", "segund", "tercer", "cuart", "quint", "sext")

Altura = Annotated[
    float, Input("Altura del entrepiso", "m", at_least=0.1, at_most=100, synonyms=["height"])
]
Peso = Annotated[
    float, Input("Peso", "kg", at_least=0.001, at_most=1e10, synonyms=["peso sísmico", "weight"])
]
Rigidez = Annotated[
    float, Input("Rigidez del entrepiso", "kg/m", at_least=0.001, synonyms=["stiffness"])
]
Nombre = Annotated[str, Input("Nivel", synonyms=["piso", "story"])]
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
    dados = [nivel.nombre for nivel in niveles if nivel.nombre]
    bajo_tierra = [bool(_SOTANO.search(nombre)) for nombre in dados]
    if len(dados) == len(niveles) and all(bajo_tierra):  # «S1», «S2»… then name storeys
        bajo_tierra = [False] * len(dados)
    if _van_subiendo(dados, bajo_tierra) or (
        len(niveles) > 1 and _AZOTEA.fullmatch(niveles[-1].nombre)
    ):
        sheet.warn(
            "Por sus nombres, los niveles parecen ir de abajo hacia arriba. La primera fila debe "
            "ser la azotea; si no lo es, los resultados están mal."
        )
    if any(bajo_tierra):
        sheet.note(
            "Los sótanos cuentan como cualquier piso: la base queda al pie de la última fila. Si "
            "el terreno los sujeta, quítalos, porque alargan el periodo y pueden bajar las fuerzas."
        )
    if _son_elevaciones(columna(niveles, "altura")):
        sheet.warn(
            "Las alturas parecen medidas desde la base. Cada fila lleva solo la de su entrepiso; "
            "si diste elevaciones, los resultados están mal."
        )
    if hasattr(niveles[0], "peso") and columna(niveles, "peso").max() < _TONNES_BELOW:
        sheet.warn("Los pesos parecen estar en toneladas, y aquí se leen en kg.")


def _numero(nombre: str) -> int | None:
    if cifras := re.search(r"\d{1,9}", nombre):
        return int(cifras[0])
    for n, raiz in enumerate(_ORDINALES, 1):  # «cuarto piso», but not «cuarto de máquinas»
        if re.search(f"{raiz}[oa]?(piso|nivel|planta|techo|$)", fold(nombre)):
            return n
    return None


def _van_subiendo(nombres: Sequence[str], bajo_tierra: Sequence[bool]) -> bool:
    pisos = (nombre for nombre, abajo in zip(nombres, bajo_tierra, strict=True) if not abajo)
    numeros = [n for n in map(_numero, pisos) if n is not None]
    if len(numeros) > 1:
        return all(a < b for a, b in pairwise(numeros))
    return len(nombres) > 1 and bajo_tierra[0] and not bajo_tierra[-1]


def _son_elevaciones(alturas: Floats) -> bool:
    """Most rows differ by a storey. Two rows that grow are just a tall ground floor."""
    saltos = -np.diff(alturas)
    if len(saltos) > 1 and (saltos < 0).all():
        saltos = -saltos
    return bool(len(saltos) and (saltos > 0).all() and 2 * (saltos >= 2).sum() >= len(saltos))


def advierte_periodo(sheet: Sheet, T: float, altura: float, consejo: str) -> None:
    """Buildings take about 0.01 to 0.1 s a metre; a slip of units lands far outside."""
    if not altura / 500 < T < altura / 7:
        sheet.warn(
            f"Un periodo de {format_number(T, 3)} s no es creíble con {format_number(altura)} "
            f"m de altura. {consejo}"
        )
