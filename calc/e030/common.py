"""What the chapters of E.030 share: their inputs, and each clause's number in both editions."""

from typing import Annotated, Literal

from calc.core import Input, Sheet, Step, Table, data_table

ZONAS = data_table("e030.zonas")
CATEGORIAS = data_table("e030.categorias")
SISTEMAS = data_table("e030.sistemas")
DISTORSIONES = data_table("e030.distorsiones")

Edicion = Annotated[Literal[2026, 2018], Input("Edición")]
Zona = Annotated[int, Input("Zona sísmica", options=ZONAS)]
CATEGORIA = Input("Categoría", options=CATEGORIAS)
Categoria = Annotated[str, CATEGORIA]
SISTEMA = Input("Sistema estructural", options=SISTEMAS, help="El de la dirección que se analiza.")
Sistema = Annotated[str, SISTEMA]
EnAltura = Annotated[
    float,
    Input(
        "Irregularidad en altura",
        symbol="I_a",
        at_least=0.5,
        at_most=1,
        help="El menor factor de las dos direcciones; 1 si no hay ninguna.",
    ),
]
EnPlanta = Annotated[float, Input("Irregularidad en planta", symbol="I_p", at_least=0.6, at_most=1)]
Reduccion = Annotated[
    float,
    Input("Coeficiente de reducción", symbol="R", at_least=0.75, at_most=8, slider=(1, 8, 0.05)),
]

Clausula = dict[int, str]


def art(de_2026: str, de_2018: str) -> Clausula:
    return {2026: f"art. {de_2026}", 2018: f"art. {de_2018}"}


def tabla(de_2026: int, de_2018: int) -> Clausula:
    return {2026: f"tabla {de_2026}", 2018: f"tabla {de_2018}"}


def leer(
    sheet: Sheet, simbolo: str, label: str, celda: tuple[Table, object, str], clausula: str
) -> Step:
    """A cell of a table that serves both editions, cited by the number that it has in one."""
    paso = sheet.lookup(simbolo, label, *celda)
    paso.clause = clausula
    return paso


def hoja(edicion: int) -> Sheet:
    """For a calculation with no site, which would otherwise not say what 2018 rests on."""
    sheet = Sheet()
    if edicion == 2018:
        sheet.erratum("e030.resumen_de_2018")
    return sheet
