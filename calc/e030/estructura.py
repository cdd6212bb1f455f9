"""U and R for any calculation's sheet, with what the norm forbids for the case."""

from typing import Annotated, NamedTuple

from calc.core import (
    Expr,
    Input,
    InputError,
    Sheet,
    Step,
    Table,
    data_table,
    number,
    required,
    smallest,
)
from calc.core.tables import Row

from .common import CATEGORIAS, SISTEMAS, art, leer, tabla

PERMITIDOS = data_table("e030.sistemas_permitidos")
RESTRICCIONES = data_table("e030.restricciones")
TABLA_DE_U, TABLA_DE_R0 = tabla(7, 5), tabla(10, 7)
TABLA_DE_PERMITIDOS, TABLA_DE_RESTRICCIONES = tabla(9, 6), tabla(13, 10)
CLAUSULA_DE_R = art("26", "22")
EXTREMA = 0.6  # every extreme irregularity has this factor or less, and no other has
_FACTORES = {"Ia": (1, 0.9, 0.8, 0.75, 0.6, 0.5), "Ip": (1, 0.9, 0.85, 0.75, 0.6)}
_PISOS_DE_DUCTILIDAD_LIMITADA = {2026: 5, 2018: 8}

UPropio = Annotated[
    float | None,
    Input(
        "U del proyectista",
        above=0,
        at_most=5,
        when={"categoria": ["A1", "D"]},
        help="Hace falta en una construcción provisional; en A1, solo si pasa de 1.5.",
    ),
]
CoberturaLiviana = Annotated[
    bool,
    Input(
        "Es de cobertura liviana",
        when={"categoria": ["A1", "A2", "B"]},
        help="Con una sobrecarga de hasta 30 kg/m². Permite cualquier sistema.",
    ),
]


class Estructura(NamedTuple):
    sistema: str
    Ia: float
    Ip: float
    pisos: int | None = None
    altura: float | None = None
    cobertura_liviana: bool = False

    @property
    def es_regular(self) -> bool:
        return self.Ia == self.Ip == 1


def factor_U(sheet: Sheet, categoria: str, propio: float | None, zona: int, edicion: int) -> Step:
    clausula, de_tabla = TABLA_DE_U[edicion], CATEGORIAS[categoria].get("U")
    if categoria == "A1":
        sheet.note("Una estructura aislada sigue la Norma E.031, que aquí no se aplica.", clausula)
        if zona >= 3:
            sheet.erratum("e030.U_sin_aislamiento")
    if de_tabla is not None and propio is None:
        return leer(sheet, "U", "Factor de uso", (CATEGORIAS, categoria, "U"), clausula)
    U = required("U_propio", propio, "en una construcción provisional lo decide el proyectista")
    if de_tabla is not None and U < de_tabla:
        raise InputError("U_propio", f"sin aislamiento no puede ser menor que {de_tabla}.")
    return sheet.datum("U", "Factor de uso del proyectista", U, "dato del proyecto")


def _R0(sheet: Sheet, simbolo: str, label: str, sistema: str, edicion: int, campo: str) -> Step:
    if f"R0_{edicion}" not in SISTEMAS[sistema]:
        raise InputError(campo, f"la edición de {edicion} no da R0 para un péndulo invertido.")
    if sistema == "madera":
        sheet.note("El R0 de la madera es para diseñar por esfuerzos admisibles.")
    return leer(sheet, simbolo, label, (SISTEMAS, sistema, f"R0_{edicion}"), TABLA_DE_R0[edicion])


def coeficiente_R(
    sheet: Sheet, estructura: Estructura, edicion: int, otro: str | None = None
) -> tuple[Step, Step]:
    """R0 and R. `otro` is a second system in the same direction."""
    label, sistema = "Coeficiente básico de reducción", estructura.sistema
    if otro is None:
        R0 = _R0(sheet, "R_0", label, sistema, edicion, "sistema")
    else:
        primero = _R0(sheet, "R_01", "R0 del primer sistema", sistema, edicion, "sistema")
        segundo = _R0(sheet, "R_02", "R0 del otro sistema", otro, edicion, "otro_sistema")
        R0 = sheet.step("R_0", label, smallest(primero, segundo), art("22.2", "18")[edicion])
    for nombre, valores in _FACTORES.items():
        if getattr(estructura, nombre) not in valores:
            sheet.warn(
                f"Ninguna irregularidad tiene ese {nombre}. Con varias se toma el menor factor, "
                "no su producto.",
                art("24", "20")[edicion],
            )
    if estructura.es_regular:
        sheet.note("Con Ia = Ip = 1 la estructura se toma como regular, sin comprobarlo.")
    R = R0 * sheet.given("I_a", estructura.Ia) * sheet.given("I_p", estructura.Ip)
    return R0, sheet.step("R", "Coeficiente de reducción", R, CLAUSULA_DE_R[edicion])


def _fila(table: Table, categoria: str, zona: int) -> Row | None:
    return next((f for f in table if categoria in f["categorias"] and zona in f["zonas"]), None)


def falta_de_sistema(
    sheet: Sheet, estructura: Estructura, categoria: str, zona: int, edicion: int
) -> str:
    """Why the norm does not allow this system here, or nothing. The sheet gets the warning."""
    sistema, fila = estructura.sistema, _fila(PERMITIDOS, categoria, zona)
    falta, clausula = "", TABLA_DE_PERMITIDOS[edicion]
    pide_aislamiento = fila is not None and fila.get("sistemas") == []
    if pide_aislamiento:
        falta = f"una edificación A1 nueva en la zona {zona} debe llevar aislamiento sísmico"
    elif fila and sistema not in fila.get("sistemas", [sistema]):
        if estructura.cobertura_liviana:
            sheet.note("El sistema se permite solo porque la cobertura es liviana.", clausula)
        else:
            falta = (
                f"«{SISTEMAS[sistema]['nombre']}» no se permite en la categoría {categoria} y la "
                f"zona {zona}. Se permiten: {fila['texto']}"
            )
            if sistema == "ductilidad_limitada":
                sheet.erratum("e030.ductilidad_limitada_en_la_tabla")
    if sistema == "ductilidad_limitada" and not falta:
        tope, clausula = _PISOS_DE_DUCTILIDAD_LIMITADA[edicion], art("20", "16.1")[edicion]
        if estructura.pisos is None:
            sheet.untested(f"que el edificio no pase de {tope} pisos")
        elif estructura.pisos > tope:
            falta = f"con muros de ductilidad limitada se admiten {tope} pisos a lo más"
        if edicion == 2026:
            sheet.untested("la densidad de muros (más de 2.5 % por piso) y su espesor (10 cm)")
    return _advertida(sheet, falta, clausula)


def falta_de_regularidad(
    sheet: Sheet, estructura: Estructura, categoria: str, zona: int, edicion: int
) -> str:
    """The same, for its irregularities."""
    fila = _fila(RESTRICCIONES, categoria, zona) or {}
    es_extrema = min(estructura.Ia, estructura.Ip) <= EXTREMA
    tiene = {"todas": not estructura.es_regular, "extremas": es_extrema, "": False}
    es_baja = any(
        medida is not None and nombre in fila and number(medida) <= fila[nombre]
        for nombre, medida in (("pisos", estructura.pisos), ("altura", estructura.altura))
    )
    if not tiene[fila.get("prohibe", "")] or es_baja:
        return ""
    falta = f"en la categoría {categoria} y la zona {zona} n{fila['texto'][1:]}"
    return _advertida(sheet, falta, TABLA_DE_RESTRICCIONES[edicion])


def _advertida(sheet: Sheet, falta: str, clausula: str) -> str:
    if falta:
        sheet.warn(f"La norma no admite este caso: {falta}.", clausula)
    return falta


def amplificador(sheet: Sheet, R: Expr, es_regular: bool, edicion: int) -> Step:
    """What turns the displacements of an analysis with reduced forces into the real ones."""
    label = f"Factor de los desplazamientos, estructura {'regular' if es_regular else 'irregular'}"
    return sheet.step("f_d", label, (0.75 if es_regular else 0.85) * R, art("50", "31")[edicion])
