"""The seismic zone of a district (annex II), and its factor Z."""

from typing import Annotated

from calc.core import Column, Input, Output, Result, Sheet, Table, calculation

from ..common import ZONAS, Edicion
from ..figures import clasificacion as figures
from .distritos import Distrito, Entrada, buscar, lista

_ANEXO = "anexo II"
_DUDAS = {"Yauyos": "e030.distritos_de_yauyos", "San Ignacio": "e030.grupos_de_san_ignacio"}
_ZONA_EN_2018 = {(distrito, "Aija"): 4 for distrito in ("La Merced", "Huacllán", "Succha")}


class Zonificacion(Result):
    zona: Output[int]
    Z: Output[float]
    distrito: Output[str]


@calculation(
    "Zona sísmica de un distrito",
    clause={2026: "art. 11 y anexo II", 2018: "art. 10 y anexo II"},
    example={"distrito": "Yanahuara, Arequipa"},
)
def zona(
    distrito: Distrito,
    *,
    provincia: Annotated[str, Input("Provincia", help="Solo si no va con el distrito.")] = "",
    departamento: Annotated[str, Input("Departamento")] = "",
    edicion: Edicion = 2026,
) -> Zonificacion:
    """En qué zona sísmica está un distrito del Perú, y qué factor Z le toca."""
    sheet = Sheet()
    entrada, dudas = buscar(distrito, provincia, departamento)
    for duda in dudas:
        sheet.warn(duda, _ANEXO)
    if entrada.provincia in _DUDAS:
        sheet.erratum(_DUDAS[entrada.provincia])
    numero, metodo = entrada.zona, "de la lista de distritos de 2026"
    if edicion == 2018:
        sheet.erratum("e030.distritos_de_2018")
        if anterior := _ZONA_EN_2018.get(entrada[:2]):
            numero, metodo = anterior, "la que se reporta para 2018"
            sheet.governs(f"Se usa la zona que se reporta para 2018; en 2026 es la {entrada.zona}.")
    nombre = sheet.datum("distrito", "Distrito, provincia y departamento", entrada.nombre, _ANEXO)
    paso = sheet.found("zona", "Zona sísmica", numero, metodo, _ANEXO)
    Z = sheet.lookup("Z", "Factor de zona", ZONAS, numero, "Z")
    sheet.table(lambda: _de_la_provincia(entrada))
    factores = {fila["key"]: fila["Z"] for fila in ZONAS}
    sheet.figure(lambda: figures.zonas(factores, numero, entrada.distrito))
    return Zonificacion(sheet, zona=paso, Z=Z, distrito=nombre)


def _de_la_provincia(entrada: Entrada) -> Table:
    por_zona: dict[int, list[str]] = {}
    for vecina in lista():
        if vecina.provincia == entrada.provincia:
            por_zona.setdefault(vecina.zona, []).append(vecina.distrito)
    filas = [(str(numero), ", ".join(nombres)) for numero, nombres in por_zona.items()]
    titulo = f"Distritos de la provincia de {entrada.provincia}, en la lista de 2026"
    return Table.of(titulo, [Column("Zona"), Column("Distritos")], filas, _ANEXO)
