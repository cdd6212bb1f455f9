"""Redundancy: the surcharge on a wall or a frame that takes much of a storey's shear."""

from typing import Annotated

from calc.core import Input, Output, Result, calculation

from ..common import Edicion, art, hoja
from ..figures import revisiones as figures

_CLAUSULA = art("53", "34")


class Redundancia(Result):
    Vd: Output[float]
    factor: Output[float]


@calculation("Redundancia", clause=_CLAUSULA, example={"fuerza": 42000, "cortante": 120000})
def redundancia(
    fuerza: Annotated[float, Input("Cortante del muro o pórtico", "kg", symbol="V_e", above=0)],
    cortante: Annotated[float, Input("Cortante de todo el entrepiso", "kg", symbol="V", above=0)],
    *,
    edicion: Edicion = 2026,
) -> Redundancia:
    """La fuerza de diseño de un muro o de un pórtico, que sube si él solo toma gran parte del
    cortante de un entrepiso."""
    sheet, clausula, umbral, recargo = hoja(edicion), _CLAUSULA[edicion], 0.3, 1.25
    Ve = sheet.given("V_e", fuerza)
    parte = sheet.step("p", "Parte del cortante", Ve / sheet.given("V", cortante), clausula)
    if not 0.01 < parte.value <= 1:
        sheet.warn("Esa parte es insólita: revisa que los dos cortantes estén en kg.")
    concentra = sheet.test("concentra", "¿Toma el 30 % o más?", parte >= umbral, clausula)
    factor = sheet.datum("f", "Factor por redundancia", recargo if concentra else 1.0, clausula)
    Vd = sheet.step("V_d", "Cortante de diseño", factor * Ve, clausula, "kg")
    sheet.untested("los demás entrepisos, en los que el elemento puede tomar una parte mayor")
    sheet.figure(lambda: figures.redundancia(umbral, recargo, cortante, parte.value, Vd))
    return Redundancia(sheet, Vd=Vd, factor=factor)
