"""A project's sections on earthquake and wind: their keys, and the norm that reads each."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Annotated, Any

from calc.core import Input, InputError, required
from calc.core.inputs import Field
from calc.core.text import as_sentence, fold, quoted
from calc.files.typed import read_inputs, read_value
from calc.normas import PERFILES
from calc.normas.lateral import AccionLateral, Entrada

from .coeficiente import fuerzas_con_coeficiente
from .proyecto import Proyecto

PROPIO = "coeficiente"
SISMOS = {clave: sismo for perfil in PERFILES.values() for clave, sismo in perfil.sismos.items()}
SISMOS[PROPIO] = AccionLateral(
    "Otra norma, con un coeficiente propio",
    fuerzas_con_coeficiente,
    ("coeficiente", "k", "excentricidad", "origen"),
    ("coeficiente", "k"),
)
_NOMBRES = {clave: sismo.nombre for clave, sismo in SISMOS.items()}
NORMA = Entrada(str | None, Input("Norma de sismo", options=_NOMBRES))
_AYUDA = (
    "Solo con sótanos: el nivel cuya losa queda a ras del terreno. Él y los de abajo no reciben "
    "sismo ni viento. En blanco, la base es la cimentación."
)
BASE = Field("nivel_base", Annotated[str, Input("Nivel de la base", help=_AYUDA)], "")
CLAVES = ("nivel_base", "sismo", "viento")


@contextmanager
def en_seccion(seccion: str, campos: Mapping[str, Field]) -> Iterator[None]:
    """An error raised inside names a key; it leaves as `sismo.vs30`, with that key's label."""
    try:
        yield
    except InputError as error:
        if error.field is None or error.field not in campos:
            raise InputError(None, f"En [{seccion}]: {error}") from None
        situado = InputError(f"{seccion}.{error.field}", error.problem)
        situado.label = as_sentence(campos[error.field].spec.label.removeprefix("o "))
        raise situado from None


def _claves(seccion: str, datos: Any) -> dict[str, Any]:
    if not isinstance(datos, Mapping):
        raise InputError(seccion, f"{quoted(datos)} no es una sección; empiézala con [{seccion}].")
    return dict(datos)


def _leidos(seccion: str, accion: AccionLateral, datos: Mapping[str, Any]) -> dict[str, Any]:
    with en_seccion(seccion, campos := accion.campos):
        return read_inputs(campos, datos)


def _sismo(datos: dict[str, Any], norma: str) -> dict[str, Any]:
    perfil, campo = PERFILES[norma], NORMA.campo("norma")
    with en_seccion("sismo", {"norma": campo}):
        dadas = [datos.pop(clave) for clave in list(datos) if fold(clave) == "norma"]
        if len(dadas) > 1:
            raise InputError("norma", "se dio dos veces.")
        posibles = ", ".join(f"«{clave}»" for clave in (*perfil.sismos, PROPIO))
        clave = required("norma", read_value(campo, next(iter(dadas), None)), f"elige {posibles}")
        if clave not in (*perfil.sismos, PROPIO):
            problem = f"la {SISMOS[clave].nombre} no va con las cargas de la {perfil.nombre}"
            raise InputError(
                "norma", f"{problem}; cambia una de las dos, o usa un coeficiente propio."
            )
    return {"norma": clave} | _leidos("sismo", SISMOS[clave], datos)


def con_secciones(proyecto: Proyecto, dadas: Mapping[str, Any]) -> Proyecto:
    """The project with these sections, once their keys and each value on its own are checked."""
    sismo, viento = (_claves(seccion, dadas.get(seccion, {})) for seccion in ("sismo", "viento"))
    perfil = PERFILES[proyecto.norma]
    if viento and perfil.viento is None:
        raise InputError("viento", f"Cargas no tiene la norma de viento de la {perfil.nombre}.")
    return replace(
        proyecto,
        nivel_base=BASE.check(dadas.get("nivel_base", "")),
        sismo=_sismo(sismo, proyecto.norma) if sismo else {},
        viento=_leidos("viento", perfil.viento, viento) if perfil.viento else {},
    )


def secciones_de(proyecto: Proyecto) -> dict[str, Any]:
    """Those that it has."""
    return {clave: valor for clave in CLAVES if (valor := getattr(proyecto, clave))}
