"""Overstrength from a description of the structure (3.3)."""

from dataclasses import replace
from typing import Annotated

from calc.core import Input, Number, Output, Result, Sheet, Step, calculation, required

from . import desempenos, factores
from .common import COMPORTAMIENTO, PERIODO, Desempeno, Grupo, Inicio
from .figures.curvas import barrido

_MATERIALES = {
    "concreto": "Concreto",
    "acero": "Acero",
    "compuesto": "Acero y concreto (compuesta)",
    "mamposteria": "Mampostería",
    "madera": "Madera",
    "otro": "Otro, ajeno a las tablas 4.3",
}
_CON_CRUJIAS = ["concreto", "acero", "compuesto"]
_SI_HAY_CRUJIAS = {"material": _CON_CRUJIAS}
_Q = replace(COMPORTAMIENTO, when=_SI_HAY_CRUJIAS, help="El del sistema en Seguridad de Vida.")
_CRUJIAS = Input(
    "Crujías que resisten el sismo",
    symbol="n",
    at_least=1,
    when=_SI_HAY_CRUJIAS,
    help="Las de la dirección que tenga menos, aunque no sea la que analizas.",
)
_DUAL = Input("Es un sistema dual de las tablas 4.3.1 o 4.3.2", when=_SI_HAY_CRUJIAS)
_K1 = "Corrección por hiperestaticidad"


class Sobrerresistencia(Result):
    Rp: Output[Number]
    R: Output[Number]
    R0: Output[float | None]
    k1: Output[float | None]
    k2: Output[Number | None]


@calculation(
    "Factor de sobrerresistencia",
    clause="3.3",
    editions=[2023],
    example={"material": "concreto", "T": 0.4, "Ta": 0.6, "Q": 3, "crujias": 3},
)
def sobrerresistencia(
    material: Annotated[str, Input("Material", options=_MATERIALES)],
    T: Annotated[Number, PERIODO],
    Ta: Inicio,
    *,
    Q: Annotated[float | None, _Q] = None,
    crujias: Annotated[int | None, _CRUJIAS] = None,
    dual: Annotated[bool, _DUAL] = False,
    grupo: Grupo = "B",
    desempeno: Desempeno = None,
) -> Sobrerresistencia:
    """R y R′ según el material, la ductilidad, las crujías y el periodo, con los valores de R0 y
    k1 que piden los demás cálculos."""
    sheet = Sheet()
    desempeno = desempenos.elige(sheet, desempeno, grupo)
    R0 = k1 = None
    if material == "otro":
        R = factores.unitaria(sheet)
    else:
        if material in _CON_CRUJIAS:
            R0 = factores.basica(sheet, sheet.given("Q", required("Q", Q, "R0 depende de Q")))
            k1 = _por_crujias(sheet, required("crujias", crujias, "k1 depende de ellas"), dual)
        else:
            R0, k1 = factores.basica(sheet, material), sheet.step("k_1", _K1, 1, "3.3")
        R = factores.total(sheet, R0, k1, (sheet.given("T", T), sheet.given("T_a", Ta)))
    Rp = desempenos.reduccion(sheet, R, desempeno)
    sheet.figure(lambda: barrido(result, "R′ según el periodo", "T", "Rp", 2 * Ta))
    result = Sobrerresistencia(sheet, Rp=Rp, R=R, R0=R0, k1=k1, k2=sheet.steps.get("k2"))
    return result


def _por_crujias(sheet: Sheet, crujias: int, dual: bool) -> Step:
    pregunta = "¿Hay tres crujías o más en las dos direcciones?"
    bastan = sheet.test("bastan", pregunta, sheet.given("n", crujias) >= 3, "3.3")
    return sheet.step("k_1", _K1, (1.25 if dual else 1) if bastan else 0.8, "3.3")
