"""The irregularities that compare a storey with its neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from calc.core import Column, Input, InputError, Step, Table, number
from calc.lateral.levels import Altura, Floats, Nombre, columna, nombres

from ..figures import irregularidades as figures
from .datos import completa
from .hallazgos import DIRECCIONES, EN_ALTURA, Revision
from .masa import saltos

_TIPOS = {"caseta": "Caseta", "piso": "Piso", "sotano": "Sótano"}  # from the top down
_PROMEDIADOS = 3
_BLANDOS = ("piso_blando", "piso_blando_extremo")


@dataclass(frozen=True, kw_only=True)
class NivelEnAltura:
    nombre: Nombre = ""
    altura: Altura
    tipo: Annotated[Literal["piso", "sotano", "caseta"], Input("Tipo", options=_TIPOS)] = "piso"
    peso: Annotated[float | None, Input("Peso", "kg", at_least=0.001, at_most=1e10)] = None
    rigidez_x: Annotated[float | None, Input("Rigidez X", "kg/m", at_least=0.001)] = None
    rigidez_y: Annotated[float | None, Input("Rigidez Y", "kg/m", at_least=0.001)] = None
    resistencia_x: Annotated[float | None, Input("Resistencia X", "kg", at_least=0.001)] = None
    resistencia_y: Annotated[float | None, Input("Resistencia Y", "kg", at_least=0.001)] = None
    dimension_x: Annotated[float | None, Input("Dimensión X", "m", at_least=0.01)] = None
    dimension_y: Annotated[float | None, Input("Dimensión Y", "m", at_least=0.01)] = None


class Par(NamedTuple):
    """A storey's figure, and the one that it is measured against."""

    fila: int
    direccion: str
    valor: float
    referencia: float

    @property
    def razon(self) -> float:
        return self.valor / self.referencia


def pisos_de(niveles: Sequence[NivelEnAltura]) -> range:
    """The rows that are neither on the roof nor under the ground."""
    tipos, orden = [nivel.tipo for nivel in niveles], list(_TIPOS)
    for fila in range(1, len(tipos)):
        if orden.index(tipos[fila]) < orden.index(tipos[fila - 1]):
            problem = "las casetas van en las primeras filas, y los sótanos, en las últimas."
            raise InputError("niveles", problem, row=fila, column="tipo")
    if "piso" not in tipos:
        raise InputError("niveles", "al menos una fila debe ser un piso.", row=0, column="tipo")
    return range(tipos.count("caseta"), len(tipos) - tipos.count("sotano"))


def _contra_superiores(series: dict[str, Floats], cuantos: int, desde: int) -> list[Par]:
    return [
        Par(i, d, float(v[i]), float(v[max(0, i - cuantos) : i].mean()))
        for d, v in series.items()
        for i in range(desde, len(v))
    ]


def _contra_vecinos(series: dict[str, Floats], filas: range) -> list[Par]:
    return [
        Par(salto.mayor, d, float(v[salto.mayor]), float(v[salto.menor]))
        for d, v in series.items()
        for salto in saltos(v.tolist(), filas)
    ]


class Entrepisos:
    """Every storey goes in the table, and the worst of each criterion is worked on the sheet."""

    def __init__(self, revision: Revision, niveles: Sequence[NivelEnAltura]) -> None:
        self.revision, self.sheet, self.niveles = revision, revision.sheet, niveles
        self.nombres, self.pisos = nombres(niveles), pisos_de(niveles)
        self._columnas: dict[str, list[float | None]] = {}

    def _series(self, campo: str, regla: str, filas: range) -> dict[str, Floats]:
        """The directions given. A rule with no two rows to compare is not pending."""
        if len(filas) < 2:
            return {}
        dadas = {d.upper(): completa(self.niveles, f"{campo}_{d}", filas) for d in DIRECCIONES}
        if faltan := [d for d, valores in dadas.items() if valores is None]:
            self.revision.pendientes.append(f"{regla} en {' e '.join(faltan)}")
        return {d: valores for d, valores in dadas.items() if valores is not None}

    def _donde(self, par: Par) -> str:
        return self.nombres[par.fila] + (f", en {par.direccion}" if par.direccion else "")

    def _tabula(self, titulo: str, pares: Sequence[Par]) -> None:
        for par in pares:
            clave = f"{titulo} {par.direccion}".strip()
            celdas = self._columnas.setdefault(clave, [None] * len(self.niveles))
            celdas[par.fila] = max(par.razon, celdas[par.fila] or 0)

    def _razon(self, par: Par, simbolo: str, que: str, contra: str, unidad: str) -> Step:
        """`simbolo` is a letter, and the subscripts of the storey and of its reference."""
        letra, propio, otro = tuple(simbolo)
        label = f"{que} de {self._donde(par)}"
        label += ", frente al promedio" if otro == "p" else ""
        valor = self.sheet.datum(f"{letra}_{propio}", label, par.valor, unit=unidad)
        label = f"{que} {contra}"
        referencia = self.sheet.datum(f"{letra}_{otro}", label, par.referencia, unit=unidad)
        label = f"{que} entre {'el' if que == 'Peso' else 'la'} {contra}"
        return self.revision.razon(f"r_{letra}{otro}", label, valor / referencia)

    def rigidez(self) -> None:
        series = self._series("rigidez", "el piso blando", range(len(self.niveles)))
        if not series:
            return
        inmediatos = _contra_superiores(series, 1, 1)
        promedios = _contra_superiores(series, _PROMEDIADOS, _PROMEDIADOS)
        self._tabula("K/Ksup", inmediatos)
        self._tabula("K/Kprom", promedios)
        peor = min(inmediatos, key=lambda par: par.razon)
        criterios = [(peor, self._razon(peor, "Kis", "Rigidez", "del superior", "kg/m"), "limite")]
        if promedios:
            peor = min(promedios, key=lambda par: par.razon)
            razon = self._razon(peor, "Kjp", "Rigidez", "media de los tres superiores", "kg/m")
            criterios.append((peor, razon, "limite_del_promedio"))
        for clave in _BLANDOS:
            fila = EN_ALTURA[clave]
            primera, *otras = (razon < fila[limite] for _, razon, limite in criterios)
            indice, par = max((fila[limite] / par.razon, par) for par, _, limite in criterios)
            condicion = primera | otras[0] if otras else primera
            if not self.revision.prueba(clave, condicion, indice, self._donde(par)):
                break
        self._con_menos_de_tres(series)
        self.sheet.figure(lambda: figures.rigideces(columna(self.niveles, "altura"), series))

    def _con_menos_de_tres(self, series: dict[str, Floats]) -> None:
        """The other reading: the mean of as many storeys as there are."""
        peor = min(_contra_superiores(series, _PROMEDIADOS, 1), key=lambda par: par.razon)
        for clave in reversed(_BLANDOS):
            fila = EN_ALTURA[clave]
            if clave in self.revision.halladas:
                return
            if number(peor.razon) < fila["limite_del_promedio"]:
                self.sheet.warn(
                    f"{self._donde(peor)}, tiene menos de tres entrepisos encima. Con el promedio "
                    f"de los que hay sería {fila['nombre'].lower()}, de factor {fila['factor']}.",
                    self.revision.clausula,
                )
                self.sheet.erratum("e030.menos_de_tres_pisos_encima")
                return

    def resistencia(self) -> None:
        series = self._series("resistencia", "el piso débil", range(len(self.niveles)))
        if not (pares := _contra_superiores(series, 1, 1)):
            return
        self._tabula("V/Vsup", pares)
        peor = min(pares, key=lambda par: par.razon)
        razon = self._razon(peor, "Vis", "Resistencia", "del superior", "kg")
        for clave in ("piso_debil", "piso_debil_extremo"):
            limite, donde = EN_ALTURA[clave]["limite"], self._donde(peor)
            if not self.revision.prueba(clave, razon < limite, limite / peor.razon, donde):
                break

    def _salto(self, clave: str, pares: list[Par], simbolo: str, que: str, unidad: str) -> None:
        self._tabula(f"{simbolo[0]}/{simbolo[0]}vec", pares)
        peor, limite = max(pares, key=lambda par: par.razon), EN_ALTURA[clave]["limite"]
        razon = self._razon(peor, simbolo, que, "del piso vecino", unidad)
        self.revision.prueba(clave, razon > limite, peor.razon / limite, self._donde(peor))

    def masa(self) -> None:
        filas = self.pisos[1:]  # the top storey's level is the roof
        if len(filas) < 2:
            texto = "Sin la azotea ni los sótanos no quedan dos pisos cuyos pesos comparar."
            self.sheet.note(texto, self.revision.clausula)
        elif (pesos := completa(self.niveles, "peso", filas)) is None:
            self.revision.pendientes.append("la irregularidad de masa")
        else:
            self._salto("masa", _contra_vecinos({"": pesos}, filas), "Piv", "Peso", "kg")
            texto = f"El peso de {self.nombres[self.pisos[0]]} no se compara: es el de la azotea."
            self.sheet.note(texto, self.revision.clausula)

    def geometria(self) -> None:
        series = self._series("dimension", "la irregularidad geométrica", self.pisos)
        if not (pares := _contra_vecinos(series, self.pisos)):
            return
        self._salto("geometria", pares, "Liv", "Dimensión", "m")
        limite, abajo = EN_ALTURA["geometria"]["limite"], _contra_vecinos(series, self.pisos[1:])
        if "geometria" in self.revision.halladas and all(number(p.razon) <= limite for p in abajo):
            self.sheet.erratum("e030.alcance_de_la_azotea")

    def tabla(self) -> None:
        if not self._columnas:
            return
        columnas = [Column("Nivel"), *(Column(titulo, digits=4) for titulo in self._columnas)]
        filas = list(zip(self.nombres, *self._columnas.values(), strict=True))
        titulo = "Cada entrepiso entre el superior, el promedio de tres o su vecino menor"
        self.sheet.table(lambda: Table.of(titulo, columnas, filas, self.revision.clausula))
