"""What a use puts on a slab under each norm: its live load, and a roof's hail."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

from calc import e020, ntc
from calc.core import Input, InputError, Notice, Number, Result, Sheet, Step, atan, format_number
from calc.core.tables import Row
from calc.core.text import quoted
from calc.e020.usos import COMO_ASAMBLEA, PISOS
from calc.ntc.cargas_concentradas import CONCENTRADAS
from calc.ntc.cargas_vivas import DESTINOS, RECORDATORIOS, REDUCIBLES, fila_de

from .normas import EDICIONES

Floats = NDArray[np.float64]

_TECHOS = {"cubierta": "comun", "cubierta_curva": "curvo", "cubierta_liviana": "liviano"}
_DE_NTC = {fila["key"]: fila["nombre"] for fila in DESTINOS}
_PASILLO = "comunicacion_en_vivienda"
_DE_NTC[_PASILLO] = "Pasillos y escaleras de vivienda"
_DE_NTC["otra_cubierta"] = "Cubierta que no es azotea"
# A row of E.020 that only sends the reader to another is left out: choose that other.
_DE_E020 = {f["key"]: f["nombre"] for f in PISOS[2006] if f["key"] not in ("banos", *COMO_ASAMBLEA)}
_DE_E020 |= {"cubierta": _DE_NTC["cubierta"]}
_DE_E020 |= {"cubierta_curva": "Techo curvo", "cubierta_liviana": "Techo de cobertura liviana"}
OPCIONES = {
    clave: nombre if clave in _DE_E020 else f"{nombre} (NTC)" for clave, nombre in _DE_NTC.items()
} | {clave: f"{nombre} (E.020)" for clave, nombre in _DE_E020.items() if clave not in _DE_NTC}

Pendiente = Annotated[
    float | None, Input("Pendiente", "%", at_least=0, at_most=1000, help="Solo en cubiertas.")
]
Instantanea = Annotated[
    float | None,
    Input("Wa propia", "kg/m²", above=0, help="En blanco, crece en proporción con la carga viva."),
]
DEL_PROYECTO = "dato del proyecto"
# These ask for loads that a takedown applies, or that `alcance` names with their figures.
_SUPLIDOS = {RECORDATORIOS[destino][0] for destino in ("habitacion", "cubierta", "garajes")}


@dataclass(frozen=True)
class Viva:
    """A live load in kg/m². One with no `destino` is the user's own, and is never reduced."""

    maxima: float
    destino: str | None = None
    norma: str = ""
    instantanea: float | None = None
    media: float | None = None
    tabiqueria: float = 0  # the part of `maxima` that movable partitions add, which is not reduced
    del_proyecto: bool = False  # above the table's
    granizo: float = 0
    pendiente: float | None = None
    # The row of the norm's concentrated load, if it has one.
    concentrada: Row | None = field(default=None, compare=False)
    resultado: Result | None = field(default=None, compare=False)
    pasos: Sequence[Step] = field(default=(), compare=False)
    avisos: Sequence[Notice] = field(default=(), compare=False)

    @property
    def es_reducible(self) -> bool:
        if self.destino is None or self.del_proyecto:
            return False
        return self.norma == "e020" or self.destino in (*REDUCIBLES, _PASILLO)

    @property
    def es_cubierta(self) -> bool:
        return "cubierta" in (self.destino or "")

    @property
    def garaje(self) -> float:
        """The concentrated load in kg that adds to `maxima`; the others stand in its place."""
        return float(self.concentrada["P"]) if self.concentrada and self.destino == "garajes" else 0

    @property
    def con_granizo(self) -> float:
        """The live load that acts with hail: none under it (7.3.1.3), and Wa elsewhere."""
        if self.granizo:
            return 0
        return self.maxima if self.instantanea is None else self.instantanea

    @property
    def nombre(self) -> str:
        nombres = _DE_E020 if self.norma == "e020" else _DE_NTC
        nombre = str(nombres.get(self.destino, "Carga propia"))
        return f"{nombre}, con carga del proyecto" if self.del_proyecto else nombre

    def reducida(self, area: Number, *, varios_pisos: bool) -> tuple[Any, Result]:
        """The reduced load for a column or wall, and the norm's calculation that gives it."""
        assert self.destino is not None
        if self.norma != "e020":
            de_ntc = ntc.carga_viva(area=area, **_datos_de_ntc(self.norma, self.destino))
            return de_ntc.Wm, de_ntc
        Lo = self.maxima - self.tabiqueria
        if self.destino in _TECHOS:
            r = e020.reduccion_de_techo(Lo, "columna", area)
        else:
            propia = self.resultado.entradas["carga"] if self.resultado else None
            r = e020.reduccion(self.destino, "columna", area, pisos=1 + varios_pisos, carga=propia)
        return r.Lr + self.tabiqueria, r


def destinos(norma: str) -> list[str]:
    return list(_DE_E020 if norma == "e020" else _DE_NTC)


def avisos_vigentes(resultado: Result) -> list[Notice]:
    """The notices of a norm's live load that still hold within a takedown."""
    return [aviso for aviso in resultado.avisos if aviso.texto not in _SUPLIDOS]


def carga_viva(
    norma: str,
    destino: str,
    *,
    grupo: str = "B",
    pendiente: float | None = None,
    viva: float | None = None,
    instantanea: float | None = None,
    media: float | None = None,
    tabiqueria: str | None = None,
) -> Viva:
    """An error names `destino`, or the keyword at fault."""
    if destino not in destinos(norma):
        # No nearest name is offered: that of «habitacion» in E.020 is a prison's.
        norma_propia = "E.020" if norma == "e020" else "NTC"
        problem = f"{quoted(OPCIONES[destino])} es de otra norma; elige uno de la {norma_propia}"
        vivienda = "viviendas" if norma == "e020" else "habitacion"
        como = f", como «{vivienda}»" if destino in ("viviendas", "habitacion") else ""
        raise InputError("destino", f"{problem}{como}.")
    if pendiente is not None and "cubierta" not in destino:
        raise InputError("pendiente", "solo una cubierta lleva este dato; déjalo en blanco.")
    if tabiqueria and (norma != "e020" or destino in _TECHOS):
        problem = "solo cuenta en los pisos de la E.020; da los muros divisorios como carga muerta."
        raise InputError("tabiqueria", problem)
    if norma == "e020" and (instantanea or media):
        problem = "este dato es de la NTC; con la E.020, déjalo en blanco."
        raise InputError("instantanea" if instantanea else "media", problem)
    try:
        if norma == "e020":
            carga = _de_e020(destino, pendiente, viva, tabiqueria)
        else:
            carga = _de_ntc(norma, grupo, destino, pendiente, viva)
    except InputError as error:
        campo = {"Wm": "viva", "carga": "viva", "angulo": "pendiente"}.get(error.field or "")
        raise InputError(campo or error.field, error.problem) from None
    assert carga.resultado is not None
    pasos, avisos = [*carga.resultado.pasos, *carga.pasos], avisos_vigentes(carga.resultado)
    carga = replace(carga, pendiente=pendiente, pasos=pasos, avisos=avisos)
    return _con_las_del_proyecto(carga, viva, instantanea, media)


def _datos_de_ntc(norma: str, destino: str) -> dict[str, Any]:
    datos: dict[str, Any] = {"destino": destino.removeprefix("otra_"), "edicion": EDICIONES[norma]}
    if destino == _PASILLO:
        datos |= {"destino": "comunicacion", "en_vivienda": True}
    if destino == "otra_cubierta" and norma == "ntc2004":
        datos["tipo_de_cubierta"] = "otra"
    return datos


def _de_ntc(
    norma: str, grupo: str, destino: str, pendiente: float | None, viva: float | None
) -> Viva:
    datos = _datos_de_ntc(norma, destino)
    datos["pendiente"] = pendiente
    r = ntc.carga_viva(**datos, Wm=viva if destino == "comercios" else None)
    fila = fila_de(Sheet(), **datos)
    clave = f"{'cubierta' if 'cubierta' in destino else fila}_general"
    concentrada = next((f for f in CONCENTRADAS if f["key"] == clave), None)
    carga = Viva(
        float(r.Wm), destino, norma, float(r.Wa), float(r.W), concentrada=concentrada, resultado=r
    )
    if not carga.es_cubierta or fila == "azotea":  # 2004 asks for no hail on its row h
        return carga
    sheet = Sheet()
    angulo = atan(sheet.given("s", pendiente or 0) / 100)
    granizo = ntc.granizo(grupo, angulo.value, edicion=datos["edicion"])
    if granizo.Cs is not None:
        sheet.step("m", "Pendiente, en grados", angulo, "geometría", "°")
    return replace(carga, granizo=float(granizo.Wg), pasos=[*sheet.steps.values(), *granizo.pasos])


def _de_e020(
    destino: str, pendiente: float | None, viva: float | None, tabiqueria: str | None
) -> Viva:
    if destino in _TECHOS:
        angulo = None
        if pendiente is not None and destino == "cubierta":
            angulo = math.degrees(math.atan(pendiente / 100))
        techo = e020.techo(angulo, tipo=_TECHOS[destino])
        return Viva(float(techo.Lo), destino, "e020", resultado=techo)
    sin_cifra = isinstance(PISOS[2006][destino]["Lo"], str)
    r = e020.carga_viva(destino, carga=viva if sin_cifra else None, tabiqueria=tabiqueria)
    return Viva(r.L, destino, "e020", tabiqueria=r.L - r.Lo, resultado=r)


def _pasa_de(campo: str, dada: float | None, minima: float) -> bool:
    """Whether the project asks for more than the norm. It may not ask for less."""
    if dada is None or math.isclose(dada, minima):
        return False
    if dada < minima:
        problem = f"la norma pide al menos {format_number(minima)} kg/m² para este destino"
        raise InputError(campo, f"{problem}; déjala en blanco, o escribe una mayor.")
    return True


def _con_las_del_proyecto(
    carga: Viva, viva: float | None, instantanea: float | None, media: float | None
) -> Viva:
    """Wa and W grow with a load above the table's, unless they are given."""
    assert carga.resultado is not None
    sheet, de_tabla, maxima = Sheet(), carga.resultado.salidas, None
    if _pasa_de("viva", viva, carga.maxima - carga.tabiqueria):
        simbolo = "W′_m" if "Wm" in de_tabla else "L′_o"
        maxima = sheet.datum(simbolo, "Carga viva del proyecto", viva, DEL_PROYECTO, "kg/m²")
        texto = (
            f"La de {format_number(maxima.value)} kg/m² es del proyecto, mayor que la de la norma: "
            "no se reduce por área."
        )
        avisos = [*carga.avisos, Notice(texto)]
        carga = replace(
            carga, maxima=maxima.value + carga.tabiqueria, del_proyecto=True, avisos=avisos
        )
    propias: dict[str, Any] = {}
    for campo, salida, simbolo, dada in (
        ("instantanea", "Wa", "W′_a", instantanea),
        ("media", "W", "W′", media),
    ):
        nombre = f"Carga viva {'media' if salida == 'W' else 'instantánea'} del proyecto"
        if dada is not None:
            if dada > carga.maxima:
                problem = f"no puede pasar de la carga máxima, {format_number(carga.maxima)} kg/m²."
                raise InputError(campo, problem)
            _pasa_de(campo, dada, de_tabla[salida].value)
            propias[campo] = sheet.datum(simbolo, nombre, dada, DEL_PROYECTO, "kg/m²").value
        elif maxima is not None and salida in de_tabla:
            crecida = de_tabla[salida] * maxima / de_tabla["Wm"]
            propias[campo] = sheet.step(simbolo, nombre, crecida, "en proporción", "kg/m²").value
    return replace(carga, pasos=[*carga.pasos, *sheet.steps.values()], **propias)
