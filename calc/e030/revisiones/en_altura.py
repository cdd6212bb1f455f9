"""The factor Ia, from a building's storeys."""

from collections.abc import Sequence
from typing import Annotated

from calc.core import Input, Output, Result, calculation
from calc.lateral.levels import advierte_descuidos, lista_de_niveles

from ..common import CATEGORIA, Edicion, hoja, tabla
from ..estructura import Estructura
from .datos import ZonaOpcional
from .discontinuidades import Desalineado, discontinuidad
from .entrepisos import Entrepisos, NivelEnAltura
from .hallazgos import EN_ALTURA, Revision

_TABLA = tabla(11, 8)
_AYUDA = (
    "Deja en blanco las columnas que no tengas. La rigidez es el cortante del entrepiso entre su "
    "desplazamiento relativo en el centro de masas; el peso, el sísmico; la dimensión, la de la "
    "estructura resistente. Una caseta es lo construido sobre la azotea."
)


class IrregularidadEnAltura(Result):
    Ia: Output[float]
    permitido: Output[bool]


@calculation(
    "Irregularidad en altura",
    clause=_TABLA,
    example={
        "niveles": [
            {"altura": 3, "peso": 180000, "rigidez_x": 4.0e7, "rigidez_y": 5.0e7},
            {"altura": 3, "peso": 260000, "rigidez_x": 5.5e7, "rigidez_y": 7.0e7},
            {"altura": 3, "peso": 260000, "rigidez_x": 6.0e7, "rigidez_y": 8.0e7},
            {"altura": 4.5, "peso": 290000, "rigidez_x": 4.0e7, "rigidez_y": 9.0e7},
        ],
        "categoria": "C",
        "zona": 4,
    },
)
def irregularidad_en_altura(
    niveles: Annotated[Sequence[NivelEnAltura], lista_de_niveles(_AYUDA)],
    *,
    desalineados: Annotated[
        Sequence[Desalineado],
        Input(
            "Muros y columnas que se corren o giran de un piso a otro",
            min_rows=0,
            help="Una fila por cada dirección en que el elemento toma cortante. Su dimensión se "
            "mide a lo largo del corrimiento.",
        ),
    ] = (),
    alineados: Annotated[bool, Input("Ningún muro ni columna se corre o gira")] = False,
    categoria: Annotated[str | None, CATEGORIA] = None,
    zona: ZonaOpcional = None,
    edicion: Edicion = 2026,
) -> IrregularidadEnAltura:
    """El factor Ia, según cómo cambian de un piso a otro la rigidez, la resistencia, el peso, el
    tamaño y los ejes de la estructura."""
    sheet = hoja(edicion)
    advierte_descuidos(sheet, niveles)
    revision = Revision(sheet, EN_ALTURA, _TABLA, edicion)
    entrepisos = Entrepisos(revision, niveles)
    entrepisos.rigidez()
    entrepisos.resistencia()
    entrepisos.masa()
    entrepisos.geometria()
    entrepisos.tabla()
    discontinuidad(revision, desalineados, alineados)
    revision.exige_datos()
    Ia = revision.factor("I_a", "Factor de irregularidad en altura")
    sheet.untested("las irregularidades en planta")
    alturas = [nivel.altura for nivel in niveles if nivel.tipo != "sotano"]
    estructura = Estructura("", Ia.value, 1, len(alturas), sum(alturas))
    permitido = revision.permitido(estructura, categoria, zona)
    return IrregularidadEnAltura(sheet, Ia=Ia, permitido=permitido)
