"""Earthquake and wind on a project's building, in each direction."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calc.core import InputError, Notice, Result, format_number
from calc.core.text import quoted, some_of
from calc.lateral.storeys import PorNiveles
from calc.normas.lateral import EJES, AccionLateral, Fraccion
from calc.normas.wording import cited_as

from .descenso import Descenso
from .formas import forma
from .proyecto import Proyecto
from .rows import named
from .secciones import SISMOS, en_seccion

_SOTANO = re.compile(r"(?i)(?<!semi)(?<!semi[ -])s[oó]tano|subterr|subsuelo")


class MasaDeNivel(NamedTuple):
    """A level above the base, in kg and m. `x` and `y`, from A1, place its centre of mass."""

    nombre: str
    altura: float
    peso: float | None
    x: float | None
    y: float | None
    largo_x: float
    largo_y: float


@dataclass(frozen=True)
class Lateral:
    """The result along each axis; its `niveles` has every level's force, shear and moments."""

    x: PorNiveles
    y: PorNiveles
    previos: Sequence[Result]  # what was looked up first, such as a district's zone
    avisos: Sequence[Notice]

    @property
    def por_eje(self) -> dict[str, PorNiveles]:
        return {"x": self.x, "y": self.y}

    def to_dict(self) -> dict[str, Any]:
        return {"fuente": self.x.fuente.name} | {
            eje: {"resultados": r.resultados, "niveles": [nivel._asdict() for nivel in r.niveles]}
            for eje, r in self.por_eje.items()
        }


def _norma_y_datos(proyecto: Proyecto) -> tuple[AccionLateral, dict[str, Any]]:
    datos = dict(proyecto.sismo)
    return SISMOS[datos.pop("norma")], datos


def fracciones_de_norma(proyecto: Proyecto) -> dict[str, Fraccion]:
    """By use, the live shares that the project's seismic norm gives."""
    if not proyecto.sismo:
        return {}
    norma, datos = _norma_y_datos(proyecto)
    with en_seccion("sismo", norma.campos):
        norma.preparar(datos, proyecto.grupo)  # so that what is missing is asked for in order
        halladas = {uso.nombre: norma.fraccion(datos, uso.destino) for uso in proyecto.usos}
    return {nombre: fraccion for nombre, fraccion in halladas.items() if fraccion}


def con_fracciones(proyecto: Proyecto, fracciones: Mapping[str, Fraccion]) -> Proyecto:
    """The project with those shares wherever it gives none of its own."""
    usos = [
        replace(uso, fraccion_sismica=fracciones[uso.nombre].valor)
        if uso.fraccion_sismica is None and uso.nombre in fracciones
        else uso
        for uso in proyecto.usos
    ]
    return replace(proyecto, usos=usos)


def pisos_sobre_la_base(proyecto: Proyecto, descenso: Descenso) -> int:
    """A level that repeats is at the ground with the highest of its slabs."""
    if not proyecto.nivel_base:
        return len(descenso.entrepisos)
    pisos = list(enumerate(descenso.entrepisos))
    nombres = {piso.nivel.planta.nivel.nombre: i for i, piso in reversed(pisos)}
    nombres |= {piso.nombre: i for i, piso in pisos}
    if not (cuantos := named("nivel_base", proyecto.nivel_base, nombres, "niveles")):
        raise InputError("nivel_base", "es el más alto, y no quedaría ningún nivel sobre la base.")
    return cuantos


def _en_cada_eje(
    seccion: str,
    accion: AccionLateral,
    datos: Mapping[str, Any],
    grupo: str,
    masas: Sequence[MasaDeNivel],
) -> Lateral:
    with en_seccion(seccion, accion.campos):
        datos, previos = accion.preparar(datos, grupo)
        x, y = (
            accion.fuerzas(datos, eje, [m._asdict() | {"ancho": getattr(m, ancho)} for m in masas])
            for eje, ancho in zip(EJES, ("largo_y", "largo_x"), strict=True)
        )
    avisos = [aviso for previo in previos for aviso in previo.avisos]
    for eje, propio, otro in (("x", x, y), ("y", y, x)):
        for aviso in propio.avisos:
            prefijo = "" if aviso in otro.avisos else f"En la dirección {eje}. "
            avisos.append(replace(aviso, texto=prefijo + aviso.texto))
    return Lateral(
        x, y, previos, [*x.fuente.warnings, *cited_as(x.calculo.package, dict.fromkeys(avisos))]
    )


def sismo(
    proyecto: Proyecto,
    descenso: Descenso,
    masas: Sequence[MasaDeNivel],
    fracciones: Mapping[str, Fraccion],
) -> Lateral:
    for fila, uso in enumerate(proyecto.usos):
        if uso.nombre in descenso.usos and descenso.usos[uso.nombre].instantanea is None:
            problem = "falta este dato: la norma de sismo elegida no da qué parte de la viva pesa."
            raise InputError("usos", problem, row=fila, column="fraccion_sismica")
    norma, datos = _norma_y_datos(proyecto)
    lateral = _en_cada_eje("sismo", norma, datos, proyecto.grupo, masas)
    por_nivel = {id(nivel): forma(nivel.planta, descenso.catalogo) for nivel in descenso.niveles}
    formas = [
        por_nivel[id(piso.nivel)]._replace(nombre=masa.nombre, peso=masa.peso or 0)
        for masa, piso in zip(masas, descenso.entrepisos, strict=False)
    ]
    avisos = [*lateral.avisos, *cited_as(norma.calculo.package, norma.revisar(datos, formas))]
    return replace(lateral, avisos=[*avisos, *_fracciones_bajas(proyecto, fracciones)])


def viento(proyecto: Proyecto, descenso: Descenso, masas: Sequence[MasaDeNivel]) -> Lateral:
    accion = descenso.catalogo.perfil.viento
    assert accion is not None
    lateral = _en_cada_eje("viento", accion, proyecto.viento, proyecto.grupo, masas)
    if any((viva.pendiente or 0) > 10 for viva in descenso.usos.values()):
        texto = "Hay un techo inclinado, y el viento sobre él no está en estas fuerzas."
        return replace(lateral, avisos=[*lateral.avisos, Notice(texto, "advertencia")])
    return lateral


def _fracciones_bajas(proyecto: Proyecto, fracciones: Mapping[str, Fraccion]) -> Iterator[Notice]:
    for uso in proyecto.usos:
        propia, de_norma = uso.fraccion_sismica, fracciones.get(uso.nombre)
        if propia is not None and de_norma and propia < de_norma.valor:
            yield Notice(
                f"El uso {quoted(uso.nombre)} pone en el peso sísmico {format_number(propia)} de "
                f"su carga viva, y la norma pide {format_number(de_norma.valor)} "
                f"({de_norma.origen}). Deja su fracción en blanco para usar la de la norma.",
                "advertencia",
            )


def avisos_de_base(proyecto: Proyecto, descenso: Descenso, sobre: int) -> Iterator[Notice]:
    """A wrong base drops a storey's weight, or lengthens the period, and nothing else shows it."""
    nombres = [piso.nombre for piso in descenso.entrepisos]
    if not (proyecto.sismo or proyecto.viento):
        if proyecto.nivel_base:
            yield Notice(
                "El nivel de la base no interviene: no hay sismo ni viento.", "advertencia"
            )
        return
    if fuera := nombres[sobre:]:
        yield Notice(
            f"La base está en la losa de {quoted(fuera[0])}. Se toman como enterrados, y sin "
            f"fuerzas laterales: {some_of([quoted(nombre) for nombre in fuera])}.",
            "nota" if all(map(_SOTANO.search, fuera)) else "advertencia",
        )
    if al_aire := [quoted(nombre) for nombre in nombres[:sobre] if _SOTANO.search(nombre)]:
        yield Notice(
            f"Sobre la base, y tratado como piso al aire, queda: {some_of(al_aire)}. Si está "
            "enterrado, indica el nivel de la base: la losa más alta de los sótanos.",
            "advertencia",
        )
