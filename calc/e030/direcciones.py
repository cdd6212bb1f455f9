"""The two directions of the earthquake together, and its factor for allowable stress."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calc.core import (
    Expr,
    Input,
    Notice,
    Output,
    Result,
    Sheet,
    calculation,
    largest,
    sqrt,
)
from calc.core.sources import erratum_notice

from .common import Edicion
from .figures import direcciones as figures

FRACCION_ORTOGONAL = 0.3  # 28.1, 33.3 and 43; 2018 has none
FACTOR_ADMISIBLE = 0.8  # 29 and 62.2; in 2018, 43 and 44.2
Metodo = Literal["estatico", "modal"]
CLAUSULAS: dict[Metodo, str] = {"estatico": "art. 33.3", "modal": "art. 43"}
POR_SEPARADO = "art. 24.1"


def direction_notices(edicion: int, metodo: Metodo) -> Iterator[Notice]:
    """The reading that joins the directions, and what it leaves out."""
    if edicion == 2018:
        text = (
            "Tomar cada dirección por separado vale para estructuras regulares. En una irregular, "
            "el sismo actúa en la dirección más desfavorable, que aquí no se busca."
        )
        yield Notice(text, "advertencia", POR_SEPARADO)
        return
    if metodo == "modal":
        yield erratum_notice("e030.raiz_de_las_direcciones")
    text = (
        "La excentricidad accidental va solo con la dirección que actúa al 100 %. Si los datos la "
        "traen, aquí entra también con el 30 %."
    )
    yield Notice(text, "nota", "art. 28.3")


def omissions(edicion: int) -> Notice:
    text = "No se incluye el sismo vertical, que en algunos elementos actúa con el horizontal"
    if edicion == 2018:
        return Notice(f"{text}.")
    return Notice(
        f"{text}, ni el sismo según ejes no paralelos.", "nota", "arts. 28.2, 28.4 y 28.5"
    )


def allowable_notices(edicion: int) -> Iterator[Notice]:
    if edicion == 2018:
        yield erratum_notice("e030.sismo_en_esfuerzos_admisibles_2018")
    else:
        yield erratum_notice("e030.sismo_en_esfuerzos_admisibles")
    text = "El volteo no se revisa con estos valores, sino con el sismo sin el factor 0.8."
    yield Notice(text, "nota", "art. 46" if edicion == 2018 else "art. 64.2")


class Direcciones(Result):
    E: Output[float]
    E1: Output[float]
    E2: Output[float]


@calculation(
    "Efecto de las dos direcciones del sismo",
    clause="arts. 28, 29, 33.3 y 43 (2018: art. 24.1)",
    editions=[2026, 2018],
    example={"efecto_x": 40, "efecto_y": 25},
)
def direcciones(
    efecto_x: Annotated[float, Input("Efecto del sismo en X", symbol="E_x")],
    efecto_y: Annotated[float, Input("Efecto del sismo en Y", symbol="E_y")],
    *,
    metodo: Annotated[
        Metodo,
        Input(
            "Método de análisis",
            options={"estatico": "Estático", "modal": "Modal espectral"},
            when={"edicion": [2026]},
        ),
    ] = "estatico",
    admisibles: Annotated[bool, Input("Se verifica por esfuerzos admisibles")] = False,
    edicion: Edicion = 2026,
) -> Direcciones:
    """El efecto sísmico de diseño de un elemento, que actúa con ambos signos. Da la misma fuerza
    (un momento, un cortante, una carga axial) bajo el sismo completo de cada dirección, en una
    misma unidad."""
    sheet = Sheet()
    Ex, Ey = abs(sheet.given("E_x", efecto_x)), abs(sheet.given("E_y", efecto_y))
    if edicion == 2018:
        clausula = POR_SEPARADO
        E1 = sheet.step("E_1", "Sismo en X solo", Ex, clausula)
        E2 = sheet.step("E_2", "Sismo en Y solo", Ey, clausula)
        barras = {}
    else:
        clausula = CLAUSULAS[metodo]
        f = sheet.datum("f", "Fracción de la otra dirección", FRACCION_ORTOGONAL, "art. 28.1")
        E1 = sheet.step("E_1", "100 % en X y 30 % en Y", _juntas(Ex, f * Ey, metodo), clausula)
        E2 = sheet.step("E_2", "100 % en Y y 30 % en X", _juntas(Ey, f * Ex, metodo), clausula)
        barras = {"Sismo en X solo": Ex.value, "Sismo en Y solo": Ey.value}
    barras |= {paso.label: paso.value for paso in (E1, E2)}
    sheet.governs(f"Rige «{(E1 if E1 >= E2 else E2).label}».")
    sheet.adopt([*direction_notices(edicion, metodo), omissions(edicion)])
    mayor: Expr = largest(E1, E2)
    if admisibles:
        clausula = "arts. 43 y 44.2" if edicion == 2018 else "art. 29"
        mayor = (
            sheet.datum("k", "Factor de esfuerzos admisibles", FACTOR_ADMISIBLE, clausula) * mayor
        )
        sheet.adopt(allowable_notices(edicion))
        sheet.warn(
            "Este efecto ya lleva el 0.8: ocupa el lugar de 0.70 E en las combinaciones de la "
            "E.020, y no sirve para las de resistencia de la E.060."
        )
    E = sheet.step("E", "Efecto de diseño, con ambos signos", mayor, clausula)
    sheet.figure(lambda: figures.efectos(barras, E.value))
    return Direcciones(sheet, E=E, E1=E1, E2=E2)


def _juntas(entera: Expr, parcial: Expr, metodo: Metodo) -> Expr:
    return sqrt(entera**2 + parcial**2) if metodo == "modal" else entera + parcial
