"""The other calculations that a project lists for its report."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from calc.core import InputError, Notice, Result, find_calculation, format_number
from calc.core.inputs import MAX_TEXT, unknown_input
from calc.core.text import quoted
from calc.files.faults import at_row
from calc.files.typed import read_inputs
from calc.normas import PERFILES

from .proyecto import CAMPOS, Calculo, Proyecto
from .reticula import Reticula

MAX_CALCULOS = 100
_CLAVES = ("calculo", "titulo", "datos")
_TRAMO = re.compile(r"\b([A-Z]{1,2}[0-9]+) *[:–-] *([A-Z]{1,2}[0-9]+)\b")


def leer_calculos(filas: Any) -> list[Calculo]:
    """Their shape alone; `resultados` checks the inputs."""
    if not isinstance(filas, list) or len(filas) > MAX_CALCULOS:
        problem = f"debe ser una lista de hasta {MAX_CALCULOS} bloques [[calculos]]."
        raise InputError("calculos", problem)
    calculos = []
    for indice, fila in enumerate(filas):
        with at_row("calculos", indice):
            calculos.append(_leer(fila))
    return calculos


def _leer(fila: Any) -> Calculo:
    if not isinstance(fila, Mapping):
        raise InputError(None, f"{quoted(fila)} no es un bloque con {', '.join(_CLAVES)}.")
    for clave, valor in fila.items():
        if clave in (*CAMPOS, "nivel_base"):  # TOML files every later key under the last heading
            raise InputError(clave, "este dato debe ir antes del primer [[calculos]].")
        if clave not in _CLAVES:
            raise unknown_input(clave, _CLAVES)
        if clave == "datos" and not isinstance(valor, Mapping):
            raise InputError(clave, 'debe tener la forma { destino = "oficinas", area = 50 }.')
        if clave != "datos" and not (isinstance(valor, str) and len(valor) <= MAX_TEXT):
            raise InputError(
                clave, f"{quoted(valor)} no es un texto de hasta {MAX_TEXT} caracteres."
            )
    if "calculo" not in fila:
        raise InputError("calculo", "falta este dato; «cargas lista» los enumera.")
    return Calculo(**fila)


@contextmanager
def _en(columna: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(columna, str(error)) from None


def resultado(calculo: Calculo, proyecto: Proyecto) -> Result:
    """One of the project's norms takes its edition and group, unless it names its own."""
    norma, grupo, sismo = proyecto.norma, proyecto.grupo, proyecto.sismo
    with _en("calculo"):
        funcion = find_calculation(calculo.calculo)
    with _en("datos"):
        datos = read_inputs(funcion.fields, funcion.without_own_edition(calculo.datos))
        for nombre, valor in datos.items():
            if funcion.fields[nombre].sweeps and not isinstance(valor, float):
                raise InputError(nombre, "tiene varios valores, y una memoria es de un solo caso.")
        heredados: dict[str, Any] = {"norma": norma} if funcion.package == "edificio" else {}
        if funcion.package in ((perfil := PERFILES[norma]).paquete, "edificio"):
            heredados["edicion"] = perfil.edicion
            heredados |= {"grupo": grupo} if "grupo" in perfil.datos else {}
        elif any(funcion.package == s.calculo.package for s in perfil.sismos.values()):
            heredados = {"edicion": sismo.get("edicion"), "grupo": grupo}
        campos = funcion.fields
        heredados = {n: v for n, v in heredados.items() if n in campos and v in campos[n].options}
        hecho: Result = funcion(**heredados | datos)
    return hecho


def resultados(proyecto: Proyecto) -> list[tuple[str, Result]]:
    """Each listed calculation's title and result."""
    hechos = []
    for indice, calculo in enumerate(proyecto.calculos):
        with at_row("calculos", indice):
            hechos.append((calculo.titulo, resultado(calculo, proyecto)))
    return hechos


def desfases(titulo: str, hecho: Result, reticula: Reticula) -> list[Notice]:
    """A listed calculation keeps its data when the building changes; its title may tell."""
    tramo, campo = _TRAMO.search(titulo), hecho.calculo.fields.get("claro")
    if not (tramo and campo and campo.spec.unit == "m" and (claro := hecho.entradas["claro"])):
        return []
    try:
        largo = math.dist(*(reticula.cruce(cruce, "titulo") for cruce in tramo.groups()))
    except InputError:
        hallado = "no existe"
    else:
        if math.isclose(largo, claro):
            return []
        hallado = f"mide {format_number(largo)} m"
    texto = (
        f"El cálculo {quoted(titulo)} usa un claro de {format_number(claro)} m, y en este edificio "
        f"{tramo[0]} {hallado}. Corrige sus datos, o quítalo de la memoria."
    )
    return [Notice(texto, "advertencia")]
