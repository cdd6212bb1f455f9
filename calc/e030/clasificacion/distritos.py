"""The districts of annex II, and finding the one that a user means without ever guessing."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Annotated, NamedTuple

from calc.core import Input, InputError
from calc.core.inputs import Suggestion
from calc.core.sources import CALC_FOLDER, read_data
from calc.core.text import fold, quoted, some_of

_LISTA = CALC_FOLDER / "e030" / "data" / "anexo_ii" / "distritos.toml"
_CANDIDATOS = 12  # enough for the commonest name, Santa Rosa
_PLURAL = {"provincia": "las provincias", "departamento": "los departamentos"}


class Entrada(NamedTuple):
    distrito: str
    provincia: str
    departamento: str
    zona: int

    @property
    def nombre(self) -> str:
        """In full, which always finds this district and no other."""
        return f"{self.distrito}, {self.provincia}, {self.departamento}"


class Hallazgo(NamedTuple):
    entrada: Entrada
    dudas: Sequence[str] = ()  # what else the same words may mean, as sentences


@cache
def lista() -> tuple[Entrada, ...]:
    return tuple(
        Entrada(distrito, provincia, departamento, int(zona))
        for departamento, provincias in read_data(_LISTA).items()
        for provincia, zonas in provincias.items()
        for zona, distritos in zonas.items()
        for distrito in distritos.split(", ")
    )


def _palabras(texto: str) -> list[str]:
    return [fold(palabra) for palabra in re.split(r"[\s,._\-‐-―«»\"]+", texto) if fold(palabra)]


@cache
def _de_la_lista(nombre: str) -> tuple[str, ...]:
    """The words of one of the list's own names, which every search reads again."""
    return tuple(_palabras(nombre))


def _clave(nombre: str) -> str:
    return "".join(_de_la_lista(nombre))


def _enes(texto: str) -> int:
    return unicodedata.normalize("NFC", texto).lower().count("ñ")


def _llamados(escrito: str, campo: str, entre: Iterable[Entrada]) -> list[Entrada]:
    """An n may stand for an ñ that a keyboard lacks, but an ñ is typed on purpose."""
    clave, enes = "".join(_palabras(escrito)), _enes(escrito)
    iguales = (e for e in entre if _clave(getattr(e, campo)) == clave)
    return [e for e in iguales if enes <= _enes(getattr(e, campo))]


def _mas_largos(palabras: Sequence[str], entre: Iterable[Entrada]) -> list[Entrada]:
    """Those with these words inside a longer name: Surco, in Santiago de Surco."""
    parte = f" {' '.join(palabras)} "
    nombres = ((e, f" {' '.join(_de_la_lista(e.distrito))} ") for e in entre)
    return [e for e, nombre in nombres if parte in nombre and parte != nombre]


def _parecidos(escrito: str, entre: Sequence[Entrada]) -> list[Entrada]:
    palabras = _palabras(escrito)
    clave = "".join(palabras)
    claves = {_clave(e.distrito) for e in entre}
    cercanas = difflib.get_close_matches(clave[:80], claves, n=4, cutoff=0.78)
    parecidos = _mas_largos(palabras, entre)
    parecidos += [e for e in entre if _clave(e.distrito).startswith(clave)]
    parecidos += [e for cercana in cercanas for e in entre if _clave(e.distrito) == cercana]
    return list(dict.fromkeys(parecidos))


def _candidatos(entradas: Iterable[Entrada]) -> str:
    return some_of([f"«{e.nombre}» (zona {e.zona})" for e in dict.fromkeys(entradas)], _CANDIDATOS)


def _rechazo(problema: str, entradas: Sequence[Entrada], campo: str = "distrito") -> InputError:
    if not entradas:
        return InputError(campo, f"{problema}. Revisa cómo se escribe; la lista es la de 2026.")
    pide = "Escríbelo completo" if len(set(entradas)) > 1 else "Si es este, escríbelo así"
    return InputError(campo, f"{problema}. {pide}: {_candidatos(entradas)}.")


def _no_esta(nombre: str, ambito: Sequence[Entrada]) -> InputError:
    """The refusal of a name that no district has, among those of the places given."""
    if en_otro_lugar := _llamados(nombre, "distrito", lista()):
        problema = f"no hay un distrito {quoted(nombre)} en esa provincia o departamento"
        return _rechazo(problema, _parecidos(nombre, ambito) + en_otro_lugar)
    for campo, que in (("provincia", "una provincia"), ("departamento", "un departamento")):
        if suyos := _llamados(nombre, campo, ambito):
            return _rechazo(f"{quoted(nombre)} es {que}, no un distrito", suyos)
    parecidos = _parecidos(nombre, ambito) or _parecidos(nombre, lista())
    return _rechazo(f"ningún distrito del anexo II se llama {quoted(nombre)}", parecidos)


def _homonimos(nombre: str, entrada: Entrada, ambito: Sequence[Entrada]) -> list[str]:
    """A lone name may be meant as a province or a department that has other zones."""
    for campo, que in (("provincia", "una provincia"), ("departamento", "un departamento")):
        suyos = _llamados(nombre, campo, ambito)
        if otros := [e for e in suyos if e.zona != entrada.zona]:
            texto = f"{quoted(nombre)} es un distrito, y también {que} con otras zonas"
            if entrada not in suyos:
                raise _rechazo(texto, [entrada, *otros])
            return [f"{texto}. Aquí se tomó solo el distrito."]
    return []


def buscar(distrito: str, provincia: str = "", departamento: str = "") -> Hallazgo:
    """The one district that these words name, or an `InputError` that lists the candidates."""
    nombre, *lugares = [parte.strip() for parte in distrito.split(",") if _palabras(parte)] or [""]
    if not nombre or len(lugares) > 2:
        raise InputError("distrito", "escribe «distrito» o «distrito, provincia, departamento».")
    ambito: Sequence[Entrada] = lista()
    for campo, escrito in (("departamento", departamento), ("provincia", provincia)):
        if escrito and not (ambito := _llamados(escrito, campo, ambito)):
            donde = f" de {quoted(departamento)}" if departamento and campo == "provincia" else ""
            problema = f"{quoted(escrito)} no está entre {_PLURAL[campo]}{donde}"
            iguales = _llamados(nombre, "distrito", lista())
            raise _rechazo(problema, iguales or _parecidos(nombre, lista()), campo)
    con_provincia, tambien = bool(provincia), list[Entrada]()
    if len(lugares) == 2:
        ambito = _llamados(lugares[0], "provincia", _llamados(lugares[1], "departamento", ambito))
        con_provincia = True
    elif lugares:  # a province, as in an address; failing that, a department
        en_provincia, tambien = (_llamados(lugares[0], campo, ambito) for campo in _PLURAL)
        if _llamados(nombre, "distrito", en_provincia):
            ambito, con_provincia = en_provincia, True
        else:
            ambito, tambien = list(dict.fromkeys(en_provincia + tambien)), []

    iguales = _llamados(nombre, "distrito", ambito)
    if not iguales:
        raise _no_esta(nombre, ambito)
    entrada, palabras = iguales[0], _de_la_lista(iguales[0].distrito)
    if len(iguales) > 1:
        problema = f"hay {len(iguales)} distritos llamados {quoted(nombre)}"
        raise _rechazo(problema, iguales + _mas_largos(palabras, ambito))
    vecinos = _llamados(nombre, "distrito", tambien) + _mas_largos(palabras, [*ambito, *tambien])
    otros = [e for e in vecinos if e.zona != entrada.zona]
    if con_provincia:
        duda = f"Se tomó «{entrada.nombre}». No lo confundas con {_candidatos(otros)}."
        return Hallazgo(entrada, [duda] if otros else [])
    dudas = _homonimos(nombre, entrada, ambito)
    if otros:
        problema = f"{quoted(nombre)} es un distrito, y también parte del nombre de otro"
        raise _rechazo(problema, [entrada, *otros])
    return Hallazgo(entrada, dudas)


def sugerencias(escrito: str) -> list[Suggestion]:
    """Districts with a word that starts as each one typed: whole names first, then beginnings."""
    nombre, _, lugar = escrito.partition(",")
    palabras, de_lugar = _palabras(nombre), _palabras(lugar)
    if not (clave := "".join(palabras)):
        return []

    def tiene(escritas: Sequence[str], propias: Sequence[str]) -> bool:
        return all(any(propia.startswith(e) for propia in propias) for e in escritas)

    def orden(e: Entrada) -> tuple[int, bool] | None:
        propias = _de_la_lista(e.distrito)
        provincia, departamento = _de_la_lista(e.provincia), _de_la_lista(e.departamento)
        if not tiene(de_lugar, provincia + departamento):
            return None
        grados = (
            _clave(e.distrito) == clave,
            _clave(e.distrito).startswith(clave),
            tiene(palabras, propias),
            tiene(palabras, propias + provincia + departamento),
        )
        # A department's own province first: that is where most building is done.
        return (grados.index(True), provincia != departamento) if any(grados) else None

    ordenados = sorted((puesto, e) for e in lista() if (puesto := orden(e)))
    hallados = [e for _, e in ordenados]
    return [Suggestion(e.nombre, f"zona {e.zona}") for e in hallados or _parecidos(nombre, lista())]


Distrito = Annotated[
    str,
    Input(
        "Distrito",
        help="Si el nombre se repite, añade su provincia: Miraflores, Lima.",
        suggest=sugerencias,
    ),
]
