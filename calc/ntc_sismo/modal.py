"""The least base shear of a modal analysis (7.5)."""

from typing import Annotated

from calc.core import (
    Input,
    Number,
    Output,
    Result,
    Sheet,
    anywhere,
    calculation,
    interpolate,
    largest,
    where,
)

from .avisos import primero_los_del_caso
from .common import PERIODO_DEL_SITIO, REDUCCION
from .figures.curvas import barrido

CLAUSULA = "7.5"
_SOSPECHOSO = 10  # a shear this many times off its minimum hints at a slip in units


class CortanteMinimo(Result):
    factor: Output[Number]
    V_min: Output[Number]
    a_min: Output[Number]


@calculation(
    "Cortante basal mínimo del análisis modal",
    clause=CLAUSULA,
    editions=[2023],
    example={"V": 190000, "W": 8000000, "Ts": 0.9, "Rp": 2},
)
def cortante_minimo(
    V: Annotated[
        float,
        Input(
            "Cortante basal del análisis",
            "kg",
            symbol="V_o",
            above=0,
            help="Con el espectro reducido, los modos ya combinados y sin factor de carga.",
        ),
    ],
    W: Annotated[float, Input("Peso total sobre la base", "kg", symbol="W_o", above=0)],
    Ts: Annotated[Number, PERIODO_DEL_SITIO],
    Rp: Annotated[float, REDUCCION],
) -> CortanteMinimo:
    """Por cuánto hay que multiplicar las fuerzas de un análisis modal espectral para que su
    cortante basal llegue al mínimo. Los desplazamientos no se multiplican."""
    sheet = Sheet()
    sitio, Vo = sheet.given("T_s", Ts), sheet.given("V_o", V)
    entre = interpolate(sitio, 0.5, 0.04, 1, 0.06)
    base = where(sitio < 0.5, 0.04, where(sitio >= 1, 0.06, entre))
    a_min = sheet.step("a_mín", "Coeficiente mínimo", base / sheet.given("R′", Rp), CLAUSULA)
    V_min = sheet.step("V_mín", "Cortante mínimo", a_min * sheet.given("W_o", W), CLAUSULA, "kg")
    factor = sheet.step("f", "Factor de las fuerzas", largest(V_min / Vo, 1), CLAUSULA)
    sheet.erratum("ntc_sismo.cortante_minimo")
    if anywhere(factor > 1):
        sheet.governs("Rige el mínimo: hay que escalar las fuerzas.")
    else:
        sheet.governs("El cortante del análisis ya llega al mínimo.")
    if V > W or anywhere(factor > _SOSPECHOSO):
        sheet.warn("El cortante y el peso no guardan proporción: los dos deben ir en kg.")
    sheet.figure(lambda: barrido(result, "El mínimo según el periodo del sitio", "Ts", "V_min", 2))
    primero_los_del_caso(sheet)
    result = CortanteMinimo(sheet, factor=factor, V_min=V_min, a_min=a_min)
    return result
