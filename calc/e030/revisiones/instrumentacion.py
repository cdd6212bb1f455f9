"""How many accelerometer stations a building needs."""

from typing import Annotated

from calc.core import Input, Output, Result, calculation

from ..common import Categoria, Edicion, art, hoja
from ..figures import revisiones as figures

_EN_LA_BASE, _EN_LA_AZOTEA = art("70.1", "50.3"), art("70.2", "50")
_AREA, _PISOS = 10_000, 20


class Acelerometros(Result):
    estaciones: Output[int]


@calculation(
    "Estaciones acelerométricas",
    clause=art("70", "50"),
    example={"area": 12000, "pisos": 15, "categoria": "C"},
)
def acelerometros(
    area: Annotated[
        float,
        Input(
            "Área techada",
            "m²",
            symbol="A",
            above=0,
            help="La de todos los pisos; en un conjunto, la de todos sus edificios.",
        ),
    ],
    pisos: Annotated[int, Input("Número de pisos", symbol="n", at_least=1, at_most=200)],
    categoria: Categoria,
    *,
    dispositivos: Annotated[bool, Input("Tiene aislamiento sísmico o disipadores")] = False,
    edicion: Edicion = 2026,
) -> Acelerometros:
    """Si un edificio debe llevar instrumentos que registren los sismos, y dónde."""
    sheet, base, azotea = hoja(edicion), _EN_LA_BASE[edicion], _EN_LA_AZOTEA[edicion]
    A, n = sheet.given("A", area), sheet.given("n", pisos)
    grande = sheet.test("grande", "¿El área pide una estación?", A >= _AREA, base)
    alto = sheet.test("alto", "¿Los pisos piden dos?", n > _PISOS, azotea)
    if alto or dispositivos:
        cuantas, clausula, motivo = 2, azotea, "por sus pisos" if alto else "por sus dispositivos"
        sheet.governs(f"Lleva una en la base o en el terreno y otra en la azotea, {motivo}.")
    elif grande or (categoria == "A1" and edicion == 2026):
        cuantas, clausula, motivo = 1, base, "por su área" if grande else "por ser A1"
        sheet.governs(f"Lleva una en la base o en el terreno, {motivo}.")
    else:
        cuantas, clausula, motivo = 0, base, "no alcanza ningún umbral"
        sheet.governs("La norma no le pide ninguna.")
    if categoria == "A1" and cuantas < 2:
        sheet.warn("En las zonas 3 y 4 una A1 nueva lleva aislamiento, y con él, dos estaciones.")
    estaciones = sheet.found("N", "Estaciones acelerométricas", cuantas, motivo, clausula)
    sheet.figure(lambda: figures.estaciones((_AREA, _PISOS), area, pisos, cuantas))
    return Acelerometros(sheet, estaciones=estaciones)
