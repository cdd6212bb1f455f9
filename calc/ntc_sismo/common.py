"""The inputs that the chapters share. Each `Input` also stands alone, for an optional variant."""

from typing import Annotated, Literal

from calc.core import Input

DESEMPENOS = {
    "seguridad_de_vida": "Seguridad de Vida",
    "ocupacion_inmediata": "Ocupación Inmediata",
}
REGULARIDADES = {
    "regular": "Regular",
    "irregular": "Irregular",
    "fuertemente_irregular": "Fuertemente irregular",
}
_EN_G = "Del SASID, como fracción de g: si está en cm/s², divídelo entre 981."

# a0 and c have no upper bound here, so that `sitio.revisa` can name the slip in units.
ACELERACION = Input("Aceleración del terreno", "g", symbol="a_0", at_least=0.001, help=_EN_G)
MESETA = Input("Ordenada de la meseta", "g", symbol="c", at_least=0.001, help=_EN_G)
INICIO = Input("Inicio de la meseta", "s", symbol="T_a", at_least=0.01, at_most=10)
FIN = Input("Fin de la meseta", "s", symbol="T_b", at_least=0.01, at_most=10)
CAIDA = Input("Parámetro de la rama descendente", symbol="k", at_least=0.1, at_most=5)
PERIODO_DEL_SITIO = Input("Periodo del sitio", "s", symbol="T_s", above=0, at_most=10)
PERIODO = Input("Periodo fundamental", "s", symbol="T", above=0, at_most=20)
COMPORTAMIENTO = Input(
    "Factor de comportamiento sísmico",
    symbol="Q",
    at_least=1,
    at_most=4,
    help="El de las tablas 4.3. En Ocupación Inmediata se usa 1, escribas el que escribas.",
)
BASICA = Input(
    "Sobrerresistencia básica",
    symbol="R_0",
    at_least=1,
    at_most=2,
    help="2 en mampostería, y en concreto o acero con Q de 3 o más; 1.75 con Q menor, y en "
    "madera. Escribe 1 si el sistema no está en las tablas de la norma: entonces R = 1.",
)
HIPERESTATICIDAD = Input(
    "Corrección por hiperestaticidad",
    symbol="k_1",
    at_least=0.8,
    at_most=1.25,
    help="En concreto o acero: 0.8 si alguna dirección tiene menos de tres crujías; si no, 1, o "
    "1.25 en un sistema dual. En mampostería y madera, 1.",
)
REDUCCION = Input(
    "Reducción por sobrerresistencia",
    symbol="R′",
    at_least=0.75,
    at_most=3,
    help="La del periodo fundamental, en el desempeño que revisas.",
)

Aceleracion = Annotated[float, ACELERACION]
Meseta = Annotated[float, MESETA]
Inicio = Annotated[float, INICIO]
Fin = Annotated[float, FIN]
Caida = Annotated[float, CAIDA]
PeriodoDelSitio = Annotated[float, PERIODO_DEL_SITIO]
Periodo = Annotated[float, PERIODO]
Comportamiento = Annotated[float, COMPORTAMIENTO]
Basica = Annotated[float, BASICA]
Hiperestaticidad = Annotated[float, HIPERESTATICIDAD]

AceleracionOpcional = Annotated[float | None, ACELERACION]
InicioOpcional = Annotated[float | None, INICIO]
FinOpcional = Annotated[float | None, FIN]
PeriodoDelSitioOpcional = Annotated[float | None, PERIODO_DEL_SITIO]
PeriodoOpcional = Annotated[float | None, PERIODO]

Grupo = Annotated[Literal["A", "B"], Input("Grupo")]
Desempeno = Annotated[
    str | None,
    Input(
        "Nivel de desempeño",
        options=DESEMPENOS,
        help="En blanco, el de la intensidad base: Seguridad de Vida en el grupo B y Ocupación "
        "Inmediata en el A.",
    ),
]
Regularidad = Annotated[
    str | None,
    Input("Regularidad", options=REGULARIDADES, help="Según el capítulo 5 del texto oficial."),
]

# The site of the examples. It is no real plot.
SITIO = {"a0": 0.16, "c": 0.65, "Ta": 0.6, "Tb": 1.8, "k": 0.5, "Ts": 0.9}
