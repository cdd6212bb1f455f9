"""Structural systems: their Q and their drift limits (tables 4.3.1 to 4.3.3)."""

from typing import Annotated, NamedTuple

from calc.core import Input, Output, Result, Sheet, Step, calculation, data_table, largest, smallest
from calc.lateral.levels import MAX_NIVELES

from . import factores
from .avisos import primero_los_del_caso
from .common import Grupo
from .figures.distorsiones import limites

CONCRETO = data_table("ntc_sismo.sistemas_de_concreto")
ACERO = data_table("ntc_sismo.sistemas_de_acero")
MAMPOSTERIA = data_table("ntc_sismo.sistemas_de_mamposteria")
_TABLAS = {row["key"]: tabla for tabla in (CONCRETO, ACERO, MAMPOSTERIA) for row in tabla}
SISTEMAS = {key: tabla[key]["nombre"] for key, tabla in _TABLAS.items()}
DE_MAMPOSTERIA = {row["key"] for row in MAMPOSTERIA}
_Q, _VIDA = "Factor de comportamiento sísmico", "Distorsión límite en Seguridad de Vida"
NIVELES_DE_MAMPOSTERIA = 6  # as many as its table holds for
_NOTA_1 = "tabla 4.3.3, nota 1"


class Renglon(NamedTuple):
    Q: Step
    R0: Step
    vida: Step
    ocupacion: Step | None


def renglon(sheet: Sheet, sistema: str, niveles: int | None, grupo: str) -> Renglon:
    """A system's figures, with the table's notes as far as they are known."""
    tabla = _TABLAS[sistema]
    sheet.erratum(tabla.data["errata"][0])
    es_de_muros = tabla is MAMPOSTERIA
    if es_de_muros:
        _restricciones(sheet, sistema, grupo)
    if es_de_muros and _es_alta(sheet, niveles):
        Q, vida = _de_mamposteria_alta(sheet, sistema)
    else:
        Q = sheet.lookup("Q", _Q, tabla, sistema, "Q")
        vida = sheet.lookup("γ_SV", _VIDA, tabla, sistema, "vida")
    ocupacion = None
    if "ocupacion" in tabla[sistema]:
        label = "Distorsión límite en Ocupación Inmediata"
        ocupacion = sheet.lookup("γ_OI", label, tabla, sistema, "ocupacion")
    R0 = factores.basica(sheet, "mamposteria" if es_de_muros else Q)
    return Renglon(Q, R0, vida, ocupacion)


def _restricciones(sheet: Sheet, sistema: str, grupo: str) -> None:
    fila, clausula = MAMPOSTERIA[sistema], MAMPOSTERIA.clause
    if fila.get("solo_grupo_B") and grupo == "A":
        sheet.warn("La norma no admite piezas huecas confinadas en el grupo A.", clausula)
    if fila.get("solo_existentes"):
        sheet.warn("Este sistema solo se admite al revisar un edificio que ya existe.", clausula)
    if fila.get("refuerzo_horizontal"):
        sheet.note("Todos los muros estructurales deben llevar el refuerzo horizontal.", clausula)


def _es_alta(sheet: Sheet, niveles: int | None) -> bool:
    if niveles is None:
        sheet.untested("si hay más de seis niveles, que bajarían Q y γSV: no diste cuántos son")
        return False
    n = sheet.datum("n", "Número de niveles", niveles)
    return bool(
        sheet.test("alta", "¿Tiene más de seis niveles?", n > NIVELES_DE_MAMPOSTERIA, _NOTA_1)
    )


def _de_mamposteria_alta(sheet: Sheet, sistema: str) -> tuple[Step, Step]:
    sheet.erratum("ntc_sismo.mamposteria_alta")
    Q = sheet.lookup("Q_6", "Q hasta seis niveles", MAMPOSTERIA, sistema, "Q")
    vida = sheet.lookup("γ_6", "γSV hasta seis niveles", MAMPOSTERIA, sistema, "vida")
    # The floor must not raise a limit that was already under it.
    menor = smallest(vida, largest(vida - 0.004, 0.002))
    return (
        sheet.step("Q", _Q, largest(Q - 0.5, 1), _NOTA_1),
        sheet.step("γ_SV", _VIDA, menor, _NOTA_1),
    )


class Sistema(Result):
    Q: Output[float]
    R0: Output[float]
    gamma_SV: Output[float]
    gamma_OI: Output[float | None]


@calculation(
    "Q y distorsiones límite de un sistema",
    clause="tablas 4.3.1 a 4.3.3",
    editions=[2023],
    example={"sistema": "marcos_de_acero_media"},
)
def sistema(
    sistema: Annotated[str, Input("Sistema estructural", options=SISTEMAS)],
    *,
    niveles: Annotated[
        int | None,
        Input("Número de niveles", at_least=1, at_most=MAX_NIVELES, help="Cuenta en mampostería."),
    ] = None,
    grupo: Grupo = "B",
) -> Sistema:
    """El factor de comportamiento sísmico, la sobrerresistencia básica y las distorsiones límite
    de un sistema de concreto, acero o mampostería, si la estructura es regular."""
    sheet = Sheet()
    Q, R0, vida, ocupacion = renglon(sheet, sistema, niveles, grupo)
    if ocupacion is None:
        sheet.warn("Las fuentes no dan γOI para este sistema; puede que la norma no lo admita ahí.")
    sheet.untested("los requisitos de diseño y detallado que dan derecho a esa Q")
    sheet.figure(lambda: limites(vida.value, ocupacion.value if ocupacion is not None else None))
    primero_los_del_caso(sheet)
    return Sistema(sheet, Q=Q, R0=R0, gamma_SV=vida, gamma_OI=ocupacion)
