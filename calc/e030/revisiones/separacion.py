"""The gap between buildings, and the set-back from a boundary."""

from typing import Annotated, Literal

from calc.core import (
    Expr,
    Input,
    InputError,
    Output,
    Result,
    Sheet,
    Step,
    calculation,
    largest,
    number,
    total,
)

from ..common import CATEGORIA, Edicion, Zona, art, hoja
from ..figures import revisiones as figures
from ..suelo import Lugar, Perfil, SDeEstudio, TLDeEstudio, TPDeEstudio, TsMedido, Vs30, suelo

_DE_S, _DE_RETIRO, _SIN_JUNTA = art("52.2", "33.2"), art("52.3", "33"), art("52.4", "33")
_MINIMA = 0.03  # m
_DOS_TERCIOS = number(2) / 3
_VECINOS = {
    "con_junta": "Un edificio que dejó su junta",
    "sin_junta": "Un edificio sin junta reglamentaria",
    "lote": "Un lote sin construir",
}
_PEGADO = {"vecino": ["sin_junta"]}
_PARECE_ELASTICO, _ABSURDO = 0.001, 0.05  # of the height


class Junta(Result):
    s: Output[float]
    retiro: Output[float]
    separacion: Output[float]


def _desplazamiento(
    sheet: Sheet, campo: str, simbolo: str, valor: float | None, altura: float
) -> list[Expr]:
    """The displacement as a term of a sum, or no term."""
    de_quien = "del edificio" if campo == "desplazamiento" else "del vecino"
    if valor is None:
        sheet.untested(f"el desplazamiento {de_quien}, que puede pedir una junta mayor")
        return []
    if valor > _ABSURDO * altura:
        raise InputError(campo, "pasa del 5 % de la altura; debe ir en m.")
    if valor < _PARECE_ELASTICO * altura:
        sheet.warn(
            f"El desplazamiento {de_quien} es muy pequeño para esa altura. Debe ser el total, ya "
            "multiplicado por 0.75 R o por 0.85 R."
        )
    return [sheet.given(simbolo, valor)]


def _por_altura(sheet: Sheet, lugar: Lugar) -> Expr:
    """The joint for each metre of height."""
    if lugar.edicion == 2018:
        sheet.note("En 2018 la junta no depende de la zona ni del suelo.", _DE_S[2018])
        return number(0.006)
    sitio = suelo(sheet, lugar)
    return 0.02 * sitio.Z * sitio.S


@calculation(
    "Junta sísmica y retiro",
    clause=art("52", "33"),
    example={
        "altura": 20,
        "zona": 4,
        "vs30": 450,
        "desplazamiento": 0.09,
        "desplazamiento_vecino": 0.07,
        "vecino": "con_junta",
    },
)
def junta(
    altura: Annotated[
        float,
        Input(
            "Altura del nivel que se revisa",
            "m",
            symbol="h",
            above=0,
            at_most=500,
            slider=(3, 80, 0.5),
            help="Desde el terreno natural.",
        ),
    ],
    zona: Zona,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    categoria: Annotated[str | None, CATEGORIA] = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    desplazamiento: Annotated[
        float | None,
        Input(
            "Desplazamiento máximo del edificio",
            "m",
            symbol="D",
            at_least=0,
            help="El total a esa altura, ya multiplicado por 0.75 R o por 0.85 R.",
        ),
    ] = None,
    desplazamiento_vecino: Annotated[
        float | None, Input("Desplazamiento máximo del vecino", "m", symbol="D_v", at_least=0)
    ] = None,
    vecino: Annotated[
        Literal["con_junta", "sin_junta", "lote"] | None,
        Input(
            "Al otro lado del lindero hay",
            options=_VECINOS,
            help="Déjalo en blanco para la junta entre dos bloques de un mismo lote.",
        ),
    ] = None,
    altura_vecino: Annotated[
        float | None,
        Input(
            "Altura del vecino",
            "m",
            symbol="h_v",
            above=0,
            at_most=500,
            when=_PEGADO,
            help="En blanco, la misma.",
        ),
    ] = None,
    retiro_vecino: Annotated[
        float,
        Input("Del vecino al lindero", "m", symbol="r_v", at_least=0, below=1, when=_PEGADO),
    ] = 0,
    edicion: Edicion = 2026,
) -> Junta:
    """Cuánto deben separarse dos edificios para no golpearse en un sismo, y cuánto debe retirarse
    uno de su lindero."""
    sheet, clausula, estudio = hoja(edicion), _DE_S[edicion], (S_estudio, TP_estudio, TL_estudio)
    k = _por_altura(sheet, Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion))
    h = sheet.given("h", altura)
    minimos = [sheet.step("s_h", "Junta por la altura", largest(k * h, _MINIMA), clausula, "m")]
    propio = _desplazamiento(sheet, "desplazamiento", "D", desplazamiento, altura)
    campo, alto = "desplazamiento_vecino", altura_vecino or altura
    if ambos := propio + _desplazamiento(sheet, campo, "D_v", desplazamiento_vecino, alto):
        suma = _DOS_TERCIOS * (total(ambos) if len(ambos) > 1 else ambos[0])
        minimos.append(sheet.step("s_D", "Junta por los desplazamientos", suma, clausula, "m"))
    s = sheet.step("s", "Junta sísmica", _mayor(*minimos), clausula, "m")
    if s > minimos[0]:
        sheet.governs("En la junta rigen los desplazamientos.")
    else:
        sheet.governs(f"En la junta rige {'la altura' if s > _MINIMA else 'el mínimo de 3 cm'}.")
    sheet.figure(lambda: figures.junta(k.value, _MINIMA, altura, s))
    if vecino is None:
        sheet.untested("el retiro del lindero")
        return Junta(sheet, s=s, retiro=None, separacion=None)

    retiros, separacion = [s / 2, *(_DOS_TERCIOS * D for D in propio)], None
    if vecino == "sin_junta":
        hv = h if altura_vecino is None else sheet.given("h_v", altura_vecino)
        separacion = _sin_junta(sheet, s, largest(k * hv, _MINIMA, *minimos[1:]), edicion)
        retiros.append(separacion - sheet.given("r_v", retiro_vecino))
    elif vecino == "lote":
        sheet.erratum("e030.retiro_de_un_lote_libre")
    retiro = sheet.step("r", "Retiro del lindero", _mayor(*retiros), _DE_RETIRO[edicion], "m")
    return Junta(sheet, s=s, retiro=retiro, separacion=separacion)


def _mayor(*valores: Expr) -> Expr:
    return largest(*valores) if len(valores) > 1 else valores[0]


def _sin_junta(sheet: Sheet, s: Step, del_vecino: Expr, edicion: int) -> Step:
    """The new building leaves its own half of the joint and the neighbour's."""
    clausula = _SIN_JUNTA[edicion]
    sv = sheet.step("s_v", "Junta que le toca al vecino", del_vecino, _DE_S[edicion], "m")
    if sv < s:
        sheet.note("La separación es menor que s porque el vecino no llega a esa altura.", clausula)
    return sheet.step("d", "Separación del edificio vecino", s / 2 + sv / 2, clausula, "m")
