"""The modes of a shear building, their response to a spectrum, and the rules that combine them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calc.core import Column, InputError, Sheet, Table

from .levels import Floats, G, NivelConRigidez, advierte_periodo, columna, de_entrepiso
from .storeys import volteos

SUPUESTOS = (
    "El modelo es un edificio de cortante en una sola dirección: losas rígidas que solo se "
    "trasladan, sobre una base fija. No tiene torsión, flexión de conjunto ni efectos de segundo "
    "orden, y representa mal a los muros esbeltos."
)
MODOS_EN_TABLA = 12
_WIDEST_SPREAD = 1e7  # of frequencies; past it the lowest loses its digits


class Respuesta(NamedTuple):
    """A row for each level, from the roof down, and a column for each mode. In kg and m."""

    fuerzas: Floats
    cortantes: Floats
    volteos: Floats
    desplazamientos: Floats
    relativos: Floats


@dataclass(frozen=True)
class Modos:
    """The longest period first. `formas` has a column for each mode, times its participation."""

    alturas: Floats
    pesos: Floats
    frecuencias: Floats  # rad/s
    formas: Floats

    @classmethod
    def de(cls, niveles: Sequence[NivelConRigidez]) -> "Modos":
        pesos, rigideces = columna(niveles, "peso"), columna(niveles, "rigidez")
        raices = np.sqrt(pesos / G)
        # K = DᵀkD, so the frequencies are the singular values of √k·D/√m, which keep twice the
        # digits of K's eigenvalues beside a very stiff storey.
        factor = np.sqrt(rigideces)[:, None] * de_entrepiso(np.diag(1 / raices))
        _, frecuencias, vectores = np.linalg.svd(factor)
        if frecuencias[0] > _WIDEST_SPREAD * frecuencias[-1]:
            problem = "sus pesos o sus rigideces difieren demasiado entre sí; revisa las unidades."
            raise InputError("niveles", problem)
        vectores = vectores[::-1].T
        formas = vectores * (raices @ vectores) / raices[:, None]
        return cls(columna(niveles, "altura"), pesos, frecuencias[::-1], formas)

    @property
    def periodos(self) -> Floats:
        return 2 * np.pi / self.frecuencias

    @property
    def masas(self) -> Floats:
        """Each mode's effective mass, as a share of the whole."""
        return np.abs(self.pesos @ self.formas) / float(self.pesos.sum())

    def advierte_si_es_raro(self, sheet: Sheet) -> None:
        consejo = "Revisa que los pesos vengan en kg y las rigideces en kg/m."
        advierte_periodo(sheet, float(self.periodos[0]), float(self.alturas.sum()), consejo)

    def necesarios(self, fraccion: float) -> int:
        """How many of the first modes reach that share of the mass."""
        return int(np.searchsorted(np.cumsum(self.masas), fraccion - 1e-12)) + 1

    def respuesta(self, aceleraciones: Floats) -> Respuesta:
        """To each mode's spectral acceleration, as a fraction of g."""
        fuerzas = self.pesos[:, None] * self.formas * aceleraciones
        cortantes = np.cumsum(fuerzas, axis=0)
        totales = self.formas * aceleraciones * G / self.frecuencias**2
        momentos = volteos(cortantes, self.alturas)
        return Respuesta(fuerzas, cortantes, momentos, totales, de_entrepiso(totales))

    def cqc(self, valores: Floats, amortiguamiento: float) -> Floats:
        """The complete quadratic combination of each row."""
        b2, r = amortiguamiento**2, self.frecuencias / self.frecuencias[:, None]
        correlacion = 8 * b2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * b2 * r * (1 + r) ** 2)
        cuadrados: Floats = ((valores @ correlacion) * valores).sum(axis=-1)
        return np.sqrt(np.abs(cuadrados))

    def tabla(self, otras: Sequence[tuple[Column, Floats]] = (), clausula: str = "") -> Table:
        """The first modes, with any other columns that have a value for each mode."""
        masas = 100 * self.masas
        columnas = [Column("Modo"), Column("Periodo", "s", 4), Column("Masa efectiva", "%", 4)]
        columnas += [Column("Acumulada", "%", 4), *(columna for columna, _ in otras)]
        cifras = [self.periodos, masas.round(4), np.cumsum(masas), *(v for _, v in otras)]
        filas = np.column_stack(cifras)[:MODOS_EN_TABLA].tolist()
        titulo = "Modos de vibrar"
        if len(masas) > MODOS_EN_TABLA:
            titulo = f"Los primeros {MODOS_EN_TABLA} de los {len(masas)} modos"
        return Table.of(titulo, columnas, ((n, *f) for n, f in enumerate(filas, 1)), clausula)
