"""From a force at each level to storey shears and overturning moments."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from calc.core import PI, Column, Expr, Result, Sheet, Step, Table, sqrt

from .levels import (
    ESTATICA,
    Entrepiso,
    Floats,
    G,
    NivelConPeso,
    NivelDesplazado,
    advierte_periodo,
    columna,
    desde_abajo,
    nombres,
)

_DE_NIVELES = "suma de los niveles"


class FuerzaDeNivel(NamedTuple):
    """In kg and m. `cortante` is that of the storey below, and `volteo` the moment at its foot."""

    nombre: str
    elevacion: float
    peso: float | None  # wind has none
    fuerza: float
    cortante: float
    volteo: float
    excentricidad: float | None = None
    torsor: float | None = None  # applied at the level, with either sign


class PorNiveles(Result):
    """A result that also gives each level's figures."""

    def _con_niveles(self, niveles: Sequence[FuerzaDeNivel]) -> Self:
        self._niveles = list(niveles)
        return self

    @property
    def niveles(self) -> list[FuerzaDeNivel]:
        """De la azotea hacia abajo, en kg y m."""
        return list(self._niveles)

    @property
    def _en_la_base(self) -> float:
        """All the horizontal force that the base takes."""
        return self._niveles[-1].cortante


def volteos(cortantes: Floats, alturas: Floats) -> Floats:
    """At the foot of each storey. `cortantes` may have a column for each mode."""
    return np.cumsum((cortantes.T * alturas).T, axis=0)


def por_nivel(niveles: Sequence[Entrepiso], fuerzas: Floats) -> list[FuerzaDeNivel]:
    alturas, cortantes = columna(niveles, "altura"), np.cumsum(fuerzas)
    filas = np.column_stack([desde_abajo(alturas), fuerzas, cortantes, volteos(cortantes, alturas)])
    return [
        FuerzaDeNivel(nombre, elevacion, getattr(nivel, "peso", None), *cifras)
        for nombre, nivel, (elevacion, *cifras) in zip(
            nombres(niveles), niveles, filas.tolist(), strict=True
        )
    ]


def con_torsion(
    filas: Sequence[FuerzaDeNivel], excentricidades: Floats, torsores: Floats
) -> list[FuerzaDeNivel]:
    return [
        fila._replace(excentricidad=e, torsor=torsor)
        for fila, e, torsor in zip(filas, excentricidades.tolist(), torsores.tolist(), strict=True)
    ]


def peso_total(sheet: Sheet, simbolo: str, niveles: Sequence[object], clausula: str) -> Step:
    peso = float(columna(niveles, "peso").sum())
    return sheet.found(simbolo, "Peso sísmico", peso, _DE_NIVELES, clausula, "kg")


def altura_total(sheet: Sheet, niveles: Sequence[object]) -> Step:
    altura = float(columna(niveles, "altura").sum())
    return sheet.found("h_n", "Altura del edificio", altura, _DE_NIVELES, "geometría", "m")


def repartir(
    sheet: Sheet,
    niveles: Sequence[NivelConPeso],
    V: Step,
    clausula: str,
    *,
    peso: str,
    k: Expr | None = None,
) -> tuple[list[FuerzaDeNivel], Step, Step]:
    """Share `V` in proportion to weight × elevation (to the power `k`).

    Gives every level, the roof's force as a worked step, and the moment at the base. `peso` is the
    norm's letter for a weight.
    """
    elevaciones = desde_abajo(columna(niveles, "altura"))
    with np.errstate(over="ignore"):  # a student's wild k, which the sheet then refuses
        partes = columna(niveles, "peso") * elevaciones ** (1 if k is None else k.value)
    termino = f"{peso}i·hi" + ("" if k is None else "^k")
    suma = sheet.found(
        f"Σ{peso}h", f"Suma de {termino}", float(partes.sum()), _DE_NIVELES, clausula
    )
    Pn = sheet.datum(f"{peso}_n", "Peso del último nivel", niveles[0].peso, unit="kg")
    hn = sheet.steps.get("hn") or altura_total(sheet, niveles)
    parte = Pn * (hn if k is None else hn**k) / suma
    Fn = sheet.step("F_n", "Fuerza en el último nivel", parte * V, clausula, "kg")
    filas = por_nivel(niveles, V.value * partes / partes.sum())
    Mv = sheet.found(
        "M_v", "Momento de volteo en la base", filas[-1].volteo, "suma de Fi·hi", ESTATICA, "kg·m"
    )
    return filas, Fn, Mv


def periodo_de_rayleigh(
    sheet: Sheet, niveles: Sequence[NivelDesplazado], simbolo: str, clausula: str, *, peso: str
) -> Step:
    """The period from the displacements that a set of lateral forces causes."""
    P, f, d = (columna(niveles, nombre) for nombre in ("peso", "fuerza", "desplazamiento"))
    if (np.diff(d) > 0).any():
        sheet.warn(
            "Algún nivel se desplaza menos que el de abajo. Revisa que los desplazamientos sean "
            "totales, no de entrepiso, y que la primera fila sea la azotea."
        )
    altura = float(columna(niveles, "altura").sum())
    if d.max() > altura / 20:
        sheet.warn("Los desplazamientos son enormes para esa altura: deben ir en m.")
    label = "Suma de peso × desplazamiento²"
    cinetica = sheet.found(f"Σ{peso}d²", label, float(P @ d**2), _DE_NIVELES, clausula, "kg·m²")
    label = "Suma de fuerza × desplazamiento"
    trabajo = sheet.found("Σfd", label, float(f @ d), _DE_NIVELES, clausula, "kg·m")
    g = sheet.datum("g", "Aceleración de la gravedad", G, unit="m/s²")
    periodo = 2 * PI * sqrt(cinetica / (g * trabajo))
    T = sheet.step(simbolo, "Periodo según los desplazamientos", periodo, clausula, "s")
    consejo = "Revisa que los pesos y las fuerzas vengan en kg, y los desplazamientos en m."
    advierte_periodo(sheet, T.value, altura, consejo)
    return T


def tabla_de_fuerzas(
    filas: Sequence[FuerzaDeNivel], clausula: str, titulo: str = "Fuerzas por nivel"
) -> Table:
    columnas = [Column("Nivel"), Column("Elevación", "m", 4)]
    columnas += [Column(nombre, "kg", 4) for nombre in ("Peso", "Fuerza", "Cortante")]
    columnas.append(Column("Volteo al pie", "kg·m", 4))
    columnas += [Column("Excentricidad accidental", "m", 4), Column("Torsor, ±", "kg·m", 4)]
    dadas = [i for i, cifra in enumerate(filas[0]) if cifra is not None]
    celdas = ([fila[i] for i in dadas] for fila in filas)
    return Table.of(titulo, [columnas[i] for i in dadas], celdas, clausula)
