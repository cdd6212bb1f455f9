"""The factor Ip, from a floor plan and the storeys' twist."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal

from calc.core import Input, Output, Result, calculation
from calc.lateral.levels import lista_de_niveles

from ..common import CATEGORIA, DISTORSIONES, Edicion, hoja, tabla
from ..estructura import Estructura
from . import formas
from .datos import ZonaOpcional
from .hallazgos import EN_PLANTA, Revision
from .torsion import Analisis, NivelEnPlanta, torsion

_TABLA = tabla(12, 9)
_RIGIDO = {"diafragma_rigido": [True]}
_BAJOS = {"categoria": ["C"], "zona": [2]}
_CAMBIOS = {"ninguno": "Ninguno importante", "bruscos": "Bruscos o importantes"}
_AYUDA = (
    "Δmax es el desplazamiento relativo del extremo que más se mueve, y Δprom, el promedio de los "
    "dos extremos: los del análisis, con la excentricidad accidental y sin multiplicar por R."
)
_NIVELES = replace(lista_de_niveles(_AYUDA), min_rows=0, when=_RIGIDO)


def _material(d: str) -> Input:
    return Input(f"Material predominante en {d.upper()}", options=DISTORSIONES, when=_RIGIDO)


def _R(d: str) -> Input:
    label = f"R del análisis en {d.upper()}"
    return Input(label, symbol=f"R_{d}", at_least=0.75, at_most=8, when=_RIGIDO)


def _dimension(d: str) -> Input:
    return Input(f"Dimensión total en {d.upper()}", "m", symbol=f"L_{d}", above=0, at_most=1000)


def _entrante(d: str) -> Input:
    ayuda = "Cero si no hay. Si hay varias, revisa cada una." if d == "x" else ""
    return Input(f"Esquina entrante en {d.upper()}", "m", symbol=f"a_{d}", at_least=0, help=ayuda)


def _neta(d: str) -> Input:
    ayuda = f"El largo de losa que queda en el peor corte paralelo a {d.upper()}, a igual espesor."
    return Input(f"Sección neta en {d.upper()}", "m", symbol=f"b_{d}", at_least=0.01, help=ayuda)


class IrregularidadEnPlanta(Result):
    Ip: Output[float]
    permitido: Output[bool]


@calculation(
    "Irregularidad en planta",
    clause=_TABLA,
    example={
        "niveles": [
            {"altura": 3, "maximo_x": mx, "promedio_x": px, "maximo_y": my, "promedio_y": py}
            for mx, px, my, py in (
                (0.0018, 0.0015, 0.0012, 0.0011),
                (0.0027, 0.002, 0.0017, 0.0015),
                (0.0022, 0.0017, 0.0014, 0.0013),
            )
        ],
        "material_x": "concreto",
        "material_y": "concreto",
        "R_x": 7,
        "R_y": 6,
        "dimension_x": 24,
        "dimension_y": 15,
        "entrante_x": 8,
        "entrante_y": 4,
        "aberturas": 20,
        "area_bruta": 328,
        "seccion_neta_x": 16,
        "seccion_neta_y": 10,
        "cambios_del_diafragma": "ninguno",
        "angulo": 0,
        "Ia": 1,
        "categoria": "C",
        "zona": 4,
    },
)
def irregularidad_en_planta(
    *,
    diafragma_rigido: Annotated[bool, Input("Los diafragmas son rígidos")] = True,
    niveles: Annotated[Sequence[NivelEnPlanta], _NIVELES] = (),
    material_x: Annotated[str | None, _material("x")] = None,
    material_y: Annotated[str | None, _material("y")] = None,
    R_x: Annotated[float | None, _R("x")] = None,
    R_y: Annotated[float | None, _R("y")] = None,
    dimension_x: Annotated[float | None, _dimension("x")] = None,
    dimension_y: Annotated[float | None, _dimension("y")] = None,
    entrante_x: Annotated[float | None, _entrante("x")] = None,
    entrante_y: Annotated[float | None, _entrante("y")] = None,
    aberturas: Annotated[
        float | None, Input("Aberturas del diafragma", "m²", symbol="A_a", at_least=0)
    ] = None,
    area_bruta: Annotated[
        float | None, Input("Área bruta del diafragma", "m²", symbol="A_b", above=0)
    ] = None,
    seccion_neta_x: Annotated[float | None, _neta("x")] = None,
    seccion_neta_y: Annotated[float | None, _neta("y")] = None,
    cambios_del_diafragma: Annotated[
        Literal["ninguno", "bruscos"] | None,
        Input("Otros cambios de forma o de rigidez del diafragma", options=_CAMBIOS),
    ] = None,
    angulo: Annotated[
        float | None,
        Input(
            "Ángulo de los elementos oblicuos",
            "°",
            symbol="θ",
            at_least=0,
            at_most=45,
            help="El mayor, medido desde X o Y, la que quede más cerca. Cero si no hay.",
        ),
    ] = None,
    cortante_oblicuo: Annotated[
        float | None,
        Input("Parte del cortante del piso que toman", "%", symbol="v_o", at_least=0, at_most=100),
    ] = None,
    Ia: Annotated[
        float | None, Input("Irregularidad en altura", symbol="I_a", at_least=0.5, at_most=1)
    ] = None,
    categoria: Annotated[str | None, CATEGORIA] = None,
    zona: ZonaOpcional = None,
    pisos: Annotated[
        int | None, Input("Número de pisos", at_least=1, at_most=200, when=_BAJOS)
    ] = None,
    altura: Annotated[
        float | None, Input("Altura total", "m", above=0, at_most=1000, when=_BAJOS)
    ] = None,
    edicion: Edicion = 2026,
) -> IrregularidadEnPlanta:
    """El factor Ip, según cuánto giran los entrepisos y según las esquinas, las aberturas y los
    ejes de la planta más desfavorable."""
    sheet, planta = hoja(edicion), {"x": dimension_x, "y": dimension_y}
    revision = Revision(sheet, EN_PLANTA, _TABLA, edicion)
    formas.esquinas(revision, {"x": entrante_x, "y": entrante_y}, planta)
    netos = {"x": seccion_neta_x, "y": seccion_neta_y}
    formas.diafragma(revision, (aberturas, area_bruta), netos, planta, cambios_del_diafragma)
    formas.no_paralelos(revision, angulo, cortante_oblicuo)
    if diafragma_rigido:
        analisis = {"x": Analisis(material_x, R_x), "y": Analisis(material_y, R_y)}
        torsion(revision, niveles, analisis, es_regular=Ia in (None, 1) and not revision.halladas)
    else:
        sheet.note("Sin diafragmas rígidos no se aplica el criterio de torsión.", _TABLA[edicion])
    revision.exige_datos()
    Ip = revision.factor("I_p", "Factor de irregularidad en planta")
    if Ia is None:
        sheet.untested("las irregularidades en altura")
    estructura = Estructura("", Ia or 1, Ip.value, pisos, altura)
    permitido = revision.permitido(estructura, categoria, zona)
    return IrregularidadEnPlanta(sheet, Ip=Ip, permitido=permitido)
