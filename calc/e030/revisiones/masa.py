"""Jumps between neighbouring floors, on plain lists from the roof down."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.core import number

from .hallazgos import EN_ALTURA


class Salto(NamedTuple):
    """Two neighbouring rows: that of the larger value, and that of the smaller."""

    mayor: int
    menor: int


def saltos(valores: Sequence[float], filas: range) -> list[Salto]:
    return [Salto(a, b) if valores[a] >= valores[b] else Salto(b, a) for a, b in pairwise(filas)]


def saltos_de_masa(pesos: Sequence[float], *, azoteas: int = 1, sotanos: int = 0) -> list[Salto]:
    """The pairs of floors that make a mass irregularity, in either edition.

    `pesos` are seismic weights. The first `azoteas` rows and the last `sotanos` enter no pair.
    """
    limite, pares = EN_ALTURA["masa"]["limite"], saltos(pesos, range(azoteas, len(pesos) - sotanos))
    return [par for par in pares if number(pesos[par.mayor]) > limite * pesos[par.menor]]
