"""The category of a building and its factor U, with one use or several (art. 19)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calc.core import Input, InputError, Output, Result, Sheet, Step, calculation, required, total

from ..common import CATEGORIAS, ZONAS, Categoria, Edicion, art, hoja
from ..estructura import TABLA_DE_U, factor_U
from ..figures import clasificacion as figures

_COMBINADOS = "art. 19.2"
PARTE_MINIMA = 15  # %


@dataclass(frozen=True)
class Uso:
    categoria: Categoria
    area: Annotated[float | None, Input("Área", "m²", at_least=0.01, at_most=1e7)] = None
    sotano: Annotated[bool, Input("En sótano")] = False


class CategoriaYUso(Result):
    categoria: Output[str]
    U: Output[float]


@calculation(
    "Categoría y factor de uso",
    clause=art("19", "15"),
    example={
        "usos": [
            {"categoria": "C", "area": 2400},
            {"categoria": "B", "area": 600},
            {"categoria": "C", "area": 1200, "sotano": True},
        ],
        "zona": 4,
    },
)
def categoria(
    usos: Annotated[
        Sequence[Uso],
        Input("Usos del edificio", max_rows=50, help="Con un solo uso no hace falta el área."),
    ],
    *,
    zona: Annotated[
        int | None, Input("Zona sísmica", options=ZONAS, help="Solo hace falta en A1.")
    ] = None,
    aislamiento: Annotated[bool, Input("Tiene aislamiento sísmico en la base")] = False,
    U_propio: Annotated[
        float | None,
        Input(
            "U del proyectista",
            above=0,
            at_most=5,
            help="Para una construcción provisional, o una A1 sin aislamiento si pasa de 1.5.",
        ),
    ] = None,
    edicion: Edicion = 2026,
) -> CategoriaYUso:
    """La categoría de un edificio de uno o de varios usos, y el factor U que multiplica sus
    fuerzas sísmicas."""
    sheet, clausula = hoja(edicion), TABLA_DE_U[edicion]
    presentes = [f["key"] for f in CATEGORIAS if any(uso.categoria == f["key"] for uso in usos)]
    clave = presentes[0]  # the table lists the most demanding first
    partes: dict[str, float] = {}
    if len(presentes) > 1:
        if "D" in presentes:
            fila = [uso.categoria for uso in usos].index("D")
            problem = "una construcción provisional no se combina con usos permanentes."
            raise InputError("usos", problem, row=fila, column="categoria")
        if edicion == 2018:
            sheet.erratum("e030.usos_combinados_en_2018")
        else:
            clave, partes = _de_usos_combinados(sheet, usos, presentes)
    paso = sheet.datum("categoria", "Categoría", clave, clausula)

    es_aislada = clave == "A1" and aislamiento
    if U_propio is not None and (es_aislada or clave not in ("A1", "D")):
        problem = "solo se da en una construcción provisional, o en una A1 sin aislamiento"
        raise InputError("U_propio", f"{problem}; déjalo en blanco.")
    if clave == "A1":
        zona = required("zona", zona, "en la categoría A1, de ella depende el aislamiento")
        U = _U_de_A1(sheet, zona, aislamiento, U_propio, edicion)
    else:
        U = factor_U(sheet, clave, U_propio, zona or 0, edicion)
    if aislamiento:
        sheet.untested("la Norma E.031, que rige a toda estructura aislada")
        if not es_aislada:
            sheet.note("La nota que baja U a 1 con aislamiento es de la categoría A1.", clausula)
        elif any(CATEGORIAS[otra]["U"] > U.value for otra in presentes[1:]):
            sheet.erratum("e030.aislada_con_otros_usos")

    factores = {fila["key"]: fila["U"] for fila in CATEGORIAS if "U" in fila}
    if partes:
        sheet.figure(lambda: figures.usos(partes, clave, PARTE_MINIMA))
    sheet.figure(lambda: figures.factores_de_uso(factores, U.value))
    return CategoriaYUso(sheet, categoria=paso, U=U)


def _U_de_A1(sheet: Sheet, zona: int, aislada: bool, propio: float | None, edicion: int) -> Step:
    clausula, debe_aislarse = TABLA_DE_U[edicion], zona >= 3
    if aislada:
        if edicion == 2026 and not debe_aislarse:
            sheet.erratum("e030.U_con_aislamiento_opcional")
        return sheet.datum("U", "Factor de uso, con aislamiento", 1.0, clausula)
    if debe_aislarse:
        texto = f"Una edificación A1 nueva en la zona {zona} debe llevar aislamiento sísmico."
        sheet.warn(texto, clausula)
    return factor_U(sheet, "A1", propio, zona, edicion)


def _de_usos_combinados(
    sheet: Sheet, usos: Sequence[Uso], presentes: Sequence[str]
) -> tuple[str, dict[str, float]]:
    """The most demanding category with more than 15 % of the area, and the share of each."""
    areas: dict[str, list[Step]] = {}
    for fila, uso in enumerate(usos):
        if uso.area is None:
            problem = "falta este dato: con varios usos, decide su área."
            raise InputError("usos", problem, row=fila, column="area")
        if not uso.sotano:
            label = f"Área del uso {fila + 1}, de categoría {uso.categoria}"
            area = sheet.datum(f"a_{fila + 1}", label, uso.area, unit="m²")
            areas.setdefault(uso.categoria, []).append(area)
    if not areas:
        raise InputError("usos", "todos están en sótano: no hay un área con la cual compararlos.")
    suma = total(area for suyas in areas.values() for area in suyas)
    At = sheet.step("A_t", "Área total, sin sótanos", suma, _COMBINADOS, "m²")
    partes = {}
    for clave in (c for c in presentes if c in areas):
        suya = total(areas[clave]) if len(areas[clave]) > 1 else areas[clave][0]
        label, parte = f"Parte de la categoría {clave}", 100 * suya / At
        partes[clave] = sheet.step(f"p_{clave}", label, parte, _COMBINADOS, "%")

    def supera(clave: str) -> Step:
        pregunta = f"¿La categoría {clave} pasa del {PARTE_MINIMA} %?"
        return sheet.test(f"supera_{clave}", pregunta, partes[clave] > PARTE_MINIMA, _COMBINADOS)

    rige = next(clave for clave in partes if supera(clave))
    sheet.governs(f"Rige {rige}, la categoría más exigente con más del {PARTE_MINIMA} % del área.")

    def pasan(algunos: Sequence[Uso]) -> bool:
        return bool(100 * total(uso.area or 0 for uso in algunos) / At > PARTE_MINIMA)

    # Say where another reading of the clause would give a higher category.
    mayores = presentes[: presentes.index(rige)]
    menudos = [uso for uso in usos if uso.categoria in mayores]
    if pasan([uso for uso in menudos if not uso.sotano]):
        sheet.erratum("e030.usos_que_solo_juntos_pasan")
    elif pasan(menudos):
        sheet.erratum("e030.usos_en_sotanos")
    if len(areas[rige]) > 1 and rige != presentes[-1]:
        sheet.note(f"Las áreas de la categoría {rige} se sumaron como un solo uso.", _COMBINADOS)
    return rige, {clave: parte.value for clave, parte in partes.items()}
