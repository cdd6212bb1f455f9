"""Torsional irregularity, which counts only in a storey that drifts enough."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calc.core import Column, Input, InputError, Sheet, Table, number, required
from calc.lateral.figures import por_entrepiso
from calc.lateral.levels import Altura, Nombre, advierte_descuidos, columna, nombres

from ..common import DISTORSIONES
from ..estructura import amplificador
from .datos import advierte_totales, completa, limite_de_distorsion, rechaza_absurdas
from .hallazgos import DIRECCIONES, EN_PLANTA, Revision

_GRADOS = ("torsion", "torsion_extrema")


@dataclass(frozen=True, kw_only=True)
class NivelEnPlanta:
    nombre: Nombre = ""
    altura: Altura
    maximo_x: Annotated[float | None, Input("Δmax X", "m", at_least=1e-9)] = None
    promedio_x: Annotated[float | None, Input("Δprom X", "m", at_least=1e-9)] = None
    maximo_y: Annotated[float | None, Input("Δmax Y", "m", at_least=1e-9)] = None
    promedio_y: Annotated[float | None, Input("Δprom Y", "m", at_least=1e-9)] = None


class Analisis(NamedTuple):
    """What one direction was analysed with."""

    material: str | None
    R: float | None


class Giro(NamedTuple):
    """One storey in one direction."""

    nombre: str
    direccion: str
    altura: float
    maximo: float
    promedio: float
    material: str
    R: float
    edicion: int

    @property
    def donde(self) -> str:
        return f"{self.nombre}, en {self.direccion.upper()}"

    @property
    def razon(self) -> float:
        return self.maximo / self.promedio

    def uso(self, es_regular: bool) -> float:
        """Its drift, as a share of the allowed one."""
        fd = amplificador(Sheet(), number(self.R), es_regular, self.edicion).value
        limite = DISTORSIONES[self.material][f"limite_{self.edicion}"]
        return float(fd * self.maximo / self.altura / limite)

    def cuenta(self, es_regular: bool) -> bool:
        fraccion = EN_PLANTA["torsion"]["fraccion_de_la_distorsion"]
        return bool(number(self.uso(es_regular)) > fraccion)


def _grado(giros: Iterable[Giro]) -> int:
    """0, 1 or 2: no irregularity, a torsional one, an extreme one."""
    razon = number(max((giro.razon for giro in giros), default=0))
    return sum(bool(razon > EN_PLANTA[clave]["limite"]) for clave in _GRADOS)


def _giros(
    revision: Revision, niveles: Sequence[NivelEnPlanta], d: str, analisis: Analisis
) -> list[Giro]:
    maximos, promedios = (completa(niveles, f"{campo}_{d}") for campo in ("maximo", "promedio"))
    if maximos is None and promedios is None:
        return []
    if maximos is None or promedios is None:
        falta = f"maximo_{d}" if maximos is None else f"promedio_{d}"
        raise InputError("niveles", "falta: Δmax y Δprom van juntos.", row=0, column=falta)
    if (al_reves := maximos < promedios).any():
        problem = "no puede ser menor que el promedio; revisa si cambiaste las columnas."
        raise InputError("niveles", problem, row=int(al_reves.argmax()), column=f"maximo_{d}")
    alturas = columna(niveles, "altura")
    rechaza_absurdas(maximos / alturas, f"maximo_{d}")
    advierte_totales(revision.sheet, maximos)
    motivo = "la torsión solo cuenta si la distorsión pasa de la mitad de la permitida"
    material = required(f"material_{d}", analisis.material, motivo)
    R = required(f"R_{d}", analisis.R, motivo)
    filas = zip(alturas.tolist(), maximos.tolist(), promedios.tolist(), strict=True)
    return [
        Giro(nombre, d, *fila, material, R, revision.edicion)
        for nombre, fila in zip(nombres(niveles), filas, strict=True)
    ]


def torsion(
    revision: Revision,
    niveles: Sequence[NivelEnPlanta],
    analisis: Mapping[str, Analisis],
    es_regular: bool,
) -> None:
    """`es_regular` is what the structure is, torsion aside."""
    por_direccion = {d: _giros(revision, niveles, d, analisis[d]) for d in DIRECCIONES}
    if faltan := [d.upper() for d, giros in por_direccion.items() if not giros]:
        revision.pendientes.append(f"la torsión en {' e '.join(faltan)}")
    if not (giros := [giro for lista in por_direccion.values() for giro in lista]):
        return
    advierte_descuidos(revision.sheet, niveles)
    # Torsion itself makes the structure irregular, and so raises every storey's drift.
    es_regular = es_regular and not _grado(giro for giro in giros if giro.cuenta(True))
    cuentan = [giro for giro in giros if giro.cuenta(es_regular)]
    _desarrolla(revision, max(cuentan or giros, key=lambda giro: giro.razon), es_regular)
    _advierte_eximidos(revision, giros, cuentan)
    _muestra(revision, giros, es_regular)


def _desarrolla(revision: Revision, giro: Giro, es_regular: bool) -> None:
    sheet, edicion = revision.sheet, revision.edicion
    label = f"Desplazamiento relativo máximo de {giro.donde}"
    maximo = sheet.datum("Δ_max", label, giro.maximo, unit="m")
    promedio = sheet.datum("Δ_prom", "Promedio de sus extremos", giro.promedio, unit="m")
    h = sheet.datum("h_e", "Altura de ese entrepiso", giro.altura, unit="m")
    fd = amplificador(sheet, sheet.given(f"R_{giro.direccion}", giro.R), es_regular, edicion)
    distorsion = revision.razon("γ", "Distorsión de ese entrepiso", fd * maximo / h)
    fraccion = EN_PLANTA["torsion"]["fraccion_de_la_distorsion"]
    cuenta = distorsion > fraccion * limite_de_distorsion(sheet, giro.material, edicion)
    razon = revision.razon("r_t", "Máximo entre promedio", maximo / promedio)
    for clave in _GRADOS:
        limite = EN_PLANTA[clave]["limite"]
        indice = min(giro.razon / limite, giro.uso(es_regular) / fraccion)
        if not revision.prueba(clave, (razon > limite) & cuenta, indice, giro.donde):
            break


def _advierte_eximidos(revision: Revision, giros: list[Giro], cuentan: list[Giro]) -> None:
    """A storey that twists more than the result tells, and is let off by its small drift."""
    sheet, grado = revision.sheet, _grado(cuentan)
    if _grado(giros) == grado:
        return
    peor = max(giros, key=lambda giro: giro.razon)
    sheet.warn(
        f"La torsión de {peor.donde}, no cuenta solo porque su distorsión no pasa de la mitad de "
        "la permitida. Confirma R, y que diste desplazamientos en m, no distorsiones.",
        revision.clausula,
    )
    if _grado(giro for giro in giros if giro.cuenta(False)) > grado:
        sheet.warn(
            "Si la estructura tiene cualquier otra irregularidad, sus desplazamientos van con "
            "0.85 R y entonces sí hay irregularidad torsional.",
            revision.clausula,
        )
    direcciones = {giro.direccion for giro in cuentan}
    if _grado(giro for giro in giros if giro.direccion in direcciones) > grado:
        sheet.warn("Con la mayor distorsión de esa dirección, el factor por torsión sería menor.")
        sheet.erratum("e030.distorsion_para_la_torsion")


def _muestra(revision: Revision, giros: list[Giro], es_regular: bool) -> None:
    columnas = [Column("Entrepiso"), Column("Δmax/Δprom", digits=4)]
    columnas += [Column("Distorsión entre la permitida", digits=3), Column("¿Cuenta?")]
    filas = [(g.donde, g.razon, g.uso(es_regular), g.cuenta(es_regular)) for g in giros]
    titulo, sheet = "Torsión de cada entrepiso", revision.sheet
    sheet.table(lambda: Table.of(titulo, columnas, filas, revision.clausula))
    listas = {g.direccion: [o for o in giros if o.direccion == g.direccion] for g in giros}
    series = {f"En {d.upper()}": columna(lista, "razon") for d, lista in listas.items()}
    alturas = columna(listas[giros[0].direccion], "altura")
    limites = {
        f"{EN_PLANTA[c]['nombre']}: {EN_PLANTA[c]['limite']}": EN_PLANTA[c]["limite"]
        for c in _GRADOS
    }
    sheet.figure(lambda: por_entrepiso(titulo, "Δmax/Δprom", alturas, series, limites))
