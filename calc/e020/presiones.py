"""Wind speed, and its pressure on one surface from outside and inside (art. 12)."""

from typing import Annotated, Literal, NamedTuple

from calc.core import (
    Expr,
    Input,
    Number,
    Output,
    Result,
    Sheet,
    Step,
    calculation,
    data_table,
    largest,
    number,
    where,
)

from .figures import viento as figures

CLAUSULA = "art. 12"
FORMAS = data_table("e020.factores_de_forma")
INTERIOR = data_table("e020.presion_interior")
ALTURA_BASICA = 10  # m; the speed is constant below it
EXPONENTE = 0.22

Velocidad = Annotated[
    float,
    Input(
        "Velocidad del sitio, a 10 m",
        "km/h",
        symbol="V_0",
        above=0,
        at_most=500,
        help="La del mapa eólico. Si es menor que el mínimo de la norma, se usa el mínimo.",
    ),
]
Tipo = Annotated[
    Literal[1, 2, 3],
    Input(
        "Tipo de edificación",
        options={
            1: "1: poco sensible a las ráfagas",
            2: "2: esbelta, sensible a las ráfagas",
            3: "3: requiere un análisis especial",
        },
    ),
]
Aberturas = Annotated[
    str | None,
    Input(
        "Aberturas",
        options=INTERIOR,
        help="Elígelas para diseñar vidrios, coberturas y otros elementos de cierre.",
    ),
]


class Sitio(NamedTuple):
    """The wind on one building, from which speed and pressure follow at any height."""

    V: Step
    esbeltez: Step | None

    @classmethod
    def de(cls, sheet: Sheet, V: float, tipo: int) -> "Sitio":
        dada = sheet.given("V_0", V)
        basica = sheet.step("V", "Velocidad hasta 10 m", largest(dada, 75), CLAUSULA, "km/h")
        if basica > dada:
            sheet.governs("Rige la velocidad mínima de la norma.")
        sheet.erratum("e020.mapa_eolico")
        if tipo == 3:
            sheet.warn(
                "El tipo 3 requiere un análisis especial. Estas cifras son las del tipo 1, "
                "y solo marcan su mínimo.",
                CLAUSULA,
            )
        return cls(
            basica, sheet.datum("f", "Factor del tipo 2", 1.2, CLAUSULA) if tipo == 2 else None
        )

    def velocidad(self, h: Expr) -> Expr:
        return where(h > ALTURA_BASICA, self.V * (h / ALTURA_BASICA) ** EXPONENTE, self.V)

    def presion(self, C: Expr | None, Vh: Expr) -> Expr:
        """With no C, the pressure that a shape factor multiplies."""
        presion = (0.005 if C is None else 0.005 * C) * Vh**2
        return presion if self.esbeltez is None else presion * self.esbeltez


def altura_equivalente(h: Expr) -> Expr:
    """The integral of the pressure from the ground up to `h`, over the pressure at the ground."""
    h0, n = number(ALTURA_BASICA), 1 + 2 * EXPONENTE
    return where(h > h0, h0 + h0 / n * ((h / h0) ** n - 1), h)


def factores_interiores(sheet: Sheet, aberturas: str) -> tuple[Step, Step]:
    """The smallest and the largest. Each pushes outwards, so it is subtracted from the outer C."""
    return (
        sheet.lookup("C_i1", "Factor interior menor", INTERIOR, aberturas, "Ci_min"),
        sheet.lookup("C_i2", "Factor interior mayor", INTERIOR, aberturas, "Ci_max"),
    )


class Viento(Result):
    ph: Output[Number]
    Vh: Output[Number]
    p_max: Output[Number | None]
    p_min: Output[Number | None]


@calculation(
    "Presión del viento",
    clause=CLAUSULA,
    editions=[2006],
    example={"V": 75, "altura": 25, "C": 0.8},
)
def viento(
    V: Velocidad,
    altura: Annotated[
        Number,
        Input("Altura sobre el terreno", "m", symbol="h", above=0, at_most=500, slider=(1, 100, 1)),
    ],
    C: Annotated[
        float,
        Input(
            "Factor de forma",
            symbol="C",
            at_least=-10,
            at_most=10,
            help="Positivo si empuja y negativo si succiona. Puedes elegirlo en la tabla.",
        ),
    ],
    *,
    tipo: Tipo = 1,
    aberturas: Aberturas = None,
) -> Viento:
    """La velocidad del viento a una altura y su presión, o succión, sobre una superficie; con
    aberturas, también la presión neta sobre un elemento de cierre."""
    sheet = Sheet()
    sitio = Sitio.de(sheet, V, tipo)
    h, forma = sheet.given("h", altura), sheet.given("C", C)
    Vh = sheet.step("V_h", "Velocidad a esa altura", sitio.velocidad(h), CLAUSULA, "km/h")

    def paso(symbol: str, label: str, factor: Expr) -> Step:
        return sheet.step(symbol, label, sitio.presion(factor, Vh), CLAUSULA, "kg/m²")

    ph = paso("p_h", "Presión (+) o succión (−) exterior", forma)
    p_max = p_min = None
    if aberturas is not None:
        menor, mayor = factores_interiores(sheet, aberturas)
        p_max = paso("p_máx", "Presión neta mayor", forma - menor)
        p_min = paso("p_mín", "Presión neta menor", forma - mayor)
        sheet.note("Una presión neta positiva empuja el cierre hacia adentro.")
    if C == FORMAS["arco_succion"]["C"]:
        sheet.erratum("e020.succion_en_arcos")
    result = Viento(sheet, ph=ph, Vh=Vh, p_max=p_max, p_min=p_min)
    sheet.figure(lambda: figures.perfil(result))
    return result
