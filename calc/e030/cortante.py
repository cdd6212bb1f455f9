"""The period and the base shear of the static method, for any calculation's sheet."""

from typing import Annotated, Literal, NamedTuple

from calc.core import Expr, Input, InputError, Sheet, Step, format_number, largest
from calc.lateral.levels import advierte_periodo

from .amplificacion import CLAUSULA_DE_C, factor_C
from .common import SISTEMAS, art, leer
from .estructura import (
    Estructura,
    coeficiente_R,
    factor_U,
    falta_de_regularidad,
    falta_de_sistema,
)
from .suelo import Lugar, Suelo, suelo

DEL_CORTANTE, DEL_PERIODO = art("34", "28.2"), art("36", "28.4")
MINIMO_DE_C_ENTRE_R = 0.11
SIN_TABIQUES = 0.85
_PERIODO_SOSPECHOSO = 2  # times hn/CT; a guard of ours, since the norm sets no cap

Periodo = Annotated[
    float | None,
    Input(
        "Periodo fundamental",
        "s",
        symbol="T",
        above=0,
        at_most=20,
        help="El de un análisis, ya multiplicado por 0.85 si toca. En blanco, hn/CT.",
    ),
]
ValorDeCT = Literal[35, 45, 60] | None
DATO_DE_CT = Input(
    "Coeficiente del periodo",
    symbol="C_T",
    help="En blanco, el del sistema. Pórticos con muros en ascensores y escaleras llevan 45.",
)
CoeficienteDePeriodo = Annotated[ValorDeCT, DATO_DE_CT]


class Caso(NamedTuple):
    """A site and a structure, as steps."""

    suelo: Suelo
    U: Step
    R: Step
    edicion: int

    @classmethod
    def de(
        cls, sheet: Sheet, lugar: Lugar, estructura: Estructura, U_propio: float | None
    ) -> "Caso":
        assert lugar.categoria
        s, edicion = suelo(sheet, lugar), lugar.edicion
        U = factor_U(sheet, lugar.categoria, U_propio, lugar.zona, edicion)
        _, R = coeficiente_R(sheet, estructura, edicion)
        for falta in (falta_de_sistema, falta_de_regularidad):
            falta(sheet, estructura, lugar.categoria, lugar.zona, edicion)
        return cls(s, U, R, edicion)


class Cortante(NamedTuple):
    C: Step
    coeficiente: Step
    V: Step


def periodo_aproximado(
    sheet: Sheet, hn: Expr, sistema: str, CT: int | None, edicion: int, simbolo: str = "T"
) -> Step | None:
    """hn/CT, or `None` for a system that has no CT."""
    de_tabla, clausula = SISTEMAS[sistema].get("CT"), DEL_PERIODO[edicion]
    coeficiente: Expr
    if CT is not None:
        coeficiente = sheet.given("C_T", CT)
        if de_tabla is None or CT < de_tabla:
            suyo = f"le da CT = {de_tabla}" if de_tabla else "no le da ningún CT"
            sheet.warn(f"A este sistema la norma {suyo}; el que elegiste puede bajar la fuerza.")
    elif de_tabla is None:
        return None
    else:
        celda = SISTEMAS, sistema, "CT"
        coeficiente = leer(sheet, "C_T", "Coeficiente del periodo", celda, clausula)
        if sistema == "omf":
            sheet.erratum("e030.CT_de_porticos_ordinarios")
        if sistema == "porticos_de_concreto":
            sheet.note("Con muros en las cajas de ascensores y escaleras, CT es 45.", clausula)
    return sheet.step(simbolo, "Periodo aproximado", hn / coeficiente, clausula, "s")


def periodo_de_diseno(
    sheet: Sheet, T: float | None, hn: Expr, sistema: str, CT: int | None, edicion: int
) -> Step:
    """The user's period, or else hn/CT."""
    if T is None:
        if (aproximado := periodo_aproximado(sheet, hn, sistema, CT, edicion)) is None:
            raise InputError("T", "falta este dato: la norma no da CT para este sistema.")
        return aproximado
    advierte_periodo(sheet, T, hn.value, "Revísalo, porque de él depende la fuerza.")
    comparado = periodo_aproximado(Sheet(), hn, sistema, CT, edicion)
    if comparado and T > _PERIODO_SOSPECHOSO * comparado:
        sheet.warn(
            f"El periodo que diste es {format_number(T / comparado.value, 2)} veces hn/CT, y un "
            "periodo largo baja la fuerza. Revisa que el modelo use secciones sin fisurar."
        )
    sheet.note(
        f"Se usa el periodo que diste{f'; hn/CT daría {comparado.shown(3)}' if comparado else ''}. "
        f"Si el modelo no incluye los tabiques no aislados, debe venir ya por {SIN_TABIQUES}.",
        DEL_PERIODO[edicion],
    )
    return sheet.datum("T", "Periodo fundamental", T, "dato del proyecto", "s")


def cortante_estatico(sheet: Sheet, caso: Caso, T: Expr, P: Expr, simbolo: str = "V") -> Cortante:
    s, edicion = caso.suelo, caso.edicion
    clausula = DEL_CORTANTE[edicion]
    forma = factor_C(T, s.TP, s.TL, rampa=False)
    C = sheet.step("C", "Factor de amplificación sísmica", forma, CLAUSULA_DE_C[edicion])
    cociente = largest(C / caso.R, MINIMO_DE_C_ENTRE_R)
    CR = sheet.step("C_R", "C entre R, con su mínimo", cociente, clausula)
    c = sheet.step("c_s", "Coeficiente sísmico", s.Z * caso.U * s.S * CR, clausula)
    V = sheet.step(simbolo, "Cortante estático en la base", c * P, clausula, "kg")
    if C / caso.R < MINIMO_DE_C_ENTRE_R:
        sheet.note(
            f"En el cortante estático rige el mínimo de C/R, {MINIMO_DE_C_ENTRE_R}.", clausula
        )
    return Cortante(C, c, V)
