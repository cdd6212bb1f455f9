"""Lateral displacements, and each storey's drift against its limit."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calc.core import (
    Check,
    Column,
    Expr,
    Input,
    InputError,
    Output,
    Sheet,
    Step,
    Table,
    calculation,
    format_number,
    number,
    required,
)
from calc.lateral.levels import (
    Altura,
    Floats,
    Nombre,
    advierte_descuidos,
    columna,
    de_entrepiso,
    desde_abajo,
    lista_de_niveles,
    nombres,
)

from ..common import DISTORSIONES, SISTEMAS, Edicion, art, hoja
from ..estructura import amplificador
from ..figures import revisiones as figures
from .datos import (
    TABLA_DE_DISTORSIONES,
    advierte_totales,
    completa,
    limite_de_distorsion,
    rechaza_absurdas,
)

_DE_DESPLAZAMIENTOS, _DE_DISTORSION = art("50", "31"), art("51", "32")
_SIN_MINIMOS = art("50.3", "31")
_DEL_ANALISIS = {"amplificados": [False]}
_AYUDA = (
    "Llena una sola de las tres últimas columnas, con los valores del punto que más se mueve. De "
    "un análisis modal da los relativos o las distorsiones."
)
# Shares of the limit at which data look like something other than what they were said to be.
_PARECE_ELASTICA, _PARECE_AMPLIFICADA, _PARECE_EN_CM = 0.2, 0.4, 5


@dataclass(frozen=True, kw_only=True)
class NivelDeformado:
    nombre: Nombre = ""
    altura: Altura
    relativo: Annotated[float | None, Input("Desplazamiento relativo", "m", at_least=0)] = None
    total: Annotated[float | None, Input("o desplazamiento total", "m", at_least=0)] = None
    distorsion: Annotated[
        float | None, Input("o distorsión", at_least=0, synonyms=["deriva", "drift"])
    ] = None


class Deriva(Check):
    desplazamiento: Output[float]


def _relativos(
    sheet: Sheet, niveles: Sequence[NivelDeformado], edicion: int
) -> tuple[Floats, Floats]:
    """Each storey's displacement and each level's, from whichever column was filled."""
    columnas = {campo: completa(niveles, campo) for campo in ("relativo", "total", "distorsion")}
    dadas = [(campo, valores) for campo, valores in columnas.items() if valores is not None]
    if len(dadas) != 1:
        raise InputError("niveles", "llena una sola columna: relativo, total o distorsión.")
    (campo, valores), alturas = dadas[0], columna(niveles, "altura")
    if not valores.any():
        raise InputError("niveles", "todos son cero; copia más decimales.", row=0, column=campo)
    if campo == "total":
        relativos, totales = de_entrepiso(valores), valores
        if relativos.min() < 0:
            sheet.warn(
                "Algún nivel se desplaza menos que el de abajo. Revisa que los desplazamientos "
                "sean totales y que la primera fila sea la azotea; si no, los resultados están mal."
            )
        sheet.note(
            "Restar desplazamientos totales vale en un análisis estático. En uno modal puede dar "
            "de menos: los relativos se combinan modo por modo.",
            art("42.1", "29")[edicion],
        )
    else:
        relativos = valores * alturas if campo == "distorsion" else valores
        totales = desde_abajo(relativos)
        if campo == "relativo":
            advierte_totales(sheet, relativos)
        sheet.note("El desplazamiento total suma los relativos; el de un análisis modal es menor.")
    rechaza_absurdas(np.abs(relativos) / alturas, campo)
    return np.abs(relativos), totales


def _factor(sheet: Sheet, R: float, regular: bool, escala: float, edicion: int) -> Expr:
    if regular and R not in [fila.get(f"R0_{edicion}") for fila in SISTEMAS]:
        sheet.warn(
            f"Ningún sistema regular tiene R = {format_number(R)}. Si ese R incluye Ia o Ip, la "
            "estructura es irregular y sus desplazamientos son mayores."
        )
    fd = amplificador(sheet, sheet.given("R", R), regular, edicion)
    if escala == 1:
        texto = "Los desplazamientos no necesitan el mínimo de C/R ni el del cortante en la base."
        sheet.note(texto, _SIN_MINIMOS[edicion])
        return fd
    sheet.warn(
        f"Los datos se dividieron entre {format_number(escala)}. Eso vale solo si salen del caso "
        "de carga ya escalado.",
        _SIN_MINIMOS[edicion],
    )
    label = "Factor sin los mínimos de fuerza"
    return sheet.step("f_n", label, fd / sheet.given("f_e", escala), _SIN_MINIMOS[edicion])


def _limite(sheet: Sheet, material: str, industrial: float | None, edicion: int) -> Step:
    limite, clausula = (
        limite_de_distorsion(sheet, material, edicion),
        TABLA_DE_DISTORSIONES[edicion],
    )
    if industrial is None:
        return limite
    if number(industrial) > (tope := 2 * limite):
        problem = f"no puede pasar de {format_number(tope.value)}, el doble del de la {clausula}."
        raise InputError("limite_industrial", problem)
    sheet.note("El límite del proyectista vale solo para una estructura industrial.", clausula)
    return sheet.datum("γ_ind", "Límite del proyectista", industrial, "dato del proyecto")


def _advierte_magnitud(sheet: Sheet, dada: float, real: float, amplificados: bool) -> None:
    """`dada` and `real` are the worst drift as given and as checked, over the limit."""
    if amplificados and dada < _PARECE_ELASTICA:
        sheet.warn(
            "La distorsión es muy pequeña. Si los datos salen tal cual del análisis, falta "
            "multiplicarlos por 0.75 R o por 0.85 R."
        )
    elif real > 1 and _PARECE_AMPLIFICADA < dada <= 1:
        sheet.warn(
            "Los datos ya se acercan al límite antes de amplificarlos. Si los multiplicaste por "
            "0.75 R o por 0.85 R, indícalo: aquí se multiplicaron otra vez."
        )
    elif real > _PARECE_EN_CM:
        sheet.warn("La distorsión es enorme: revisa las unidades, y si ya venía amplificada.")


@calculation(
    "Desplazamientos y distorsión de entrepiso",
    clause={2026: "arts. 50 y 51", 2018: "arts. 31 y 32"},
    example={
        "niveles": [
            {"altura": 3, "relativo": 0.0018},
            {"altura": 3, "relativo": 0.0027},
            {"altura": 3, "relativo": 0.0033},
            {"altura": 4, "relativo": 0.0036},
        ],
        "material": "concreto",
        "R": 7,
        "regular": True,
    },
)
def deriva(
    niveles: Annotated[Sequence[NivelDeformado], lista_de_niveles(_AYUDA)],
    material: Annotated[str, Input("Material predominante", options=DISTORSIONES)],
    *,
    R: Annotated[
        float | None,
        Input(
            "R del análisis",
            symbol="R",
            at_least=0.75,
            at_most=8,
            when=_DEL_ANALISIS,
            help="El mismo con que se redujeron las fuerzas, con Ia e Ip.",
        ),
    ] = None,
    regular: Annotated[bool, Input("La estructura es regular", when=_DEL_ANALISIS)] = False,
    escala: Annotated[
        float,
        Input(
            "Factor con que se subieron las fuerzas",
            symbol="f_e",
            at_least=1,
            at_most=20,
            when=_DEL_ANALISIS,
            help="Solo si estos desplazamientos traen el mínimo de C/R o el del cortante.",
        ),
    ] = 1,
    amplificados: Annotated[
        bool, Input("Los datos ya están multiplicados por 0.75 R o 0.85 R")
    ] = False,
    limite_industrial: Annotated[
        float | None, Input("Límite del proyectista, en uso industrial", at_least=0.001)
    ] = None,
    edicion: Edicion = 2026,
) -> Deriva:
    """Lleva los desplazamientos del análisis a los que se esperan en el sismo, y compara la
    distorsión de cada entrepiso con su límite."""
    sheet, clausula = hoja(edicion), _DE_DESPLAZAMIENTOS[edicion]
    advierte_descuidos(sheet, niveles)
    (relativos, totales), alturas = _relativos(sheet, niveles, edicion), columna(niveles, "altura")
    f: Expr
    if amplificados:
        f = sheet.datum("f_d", "Factor, con datos ya amplificados", 1.0, "dato del proyecto")
    else:
        R = required("R", R, "los desplazamientos del análisis se multiplican por él")
        f = _factor(sheet, R, regular, escala, edicion)
    dadas, rotulos = relativos / alturas, nombres(niveles)
    peor = int(dadas.argmax())
    label = f"Desplazamiento relativo dado en {rotulos[peor]}"
    elastico = sheet.datum("Δ_e", label, relativos[peor], unit="m")
    h = sheet.datum("h_e", "Altura de ese entrepiso", alturas[peor], unit="m")
    relativo = sheet.step("Δ", "Desplazamiento relativo en el sismo", f * elastico, clausula, "m")
    distorsion = sheet.step("γ", "Distorsión máxima", relativo / h, _DE_DISTORSION[edicion])
    limite = _limite(sheet, material, limite_industrial, edicion)
    veredicto = sheet.check(distorsion, limite, _DE_DISTORSION[edicion])
    arriba = sheet.datum("D_e", "Desplazamiento dado del último nivel", totales[0], unit="m")
    D = sheet.step("D", "Desplazamiento del último nivel", f * arriba, clausula, "m")

    reales = f.value * dadas
    cumplen = [bool(real <= limite) for real in reales.tolist()]
    fallan = ", ".join(n for n, cumple in zip(rotulos, cumplen, strict=True) if not cumple)
    sheet.governs(f"No cumple en: {fallan}." if fallan else f"Rige {rotulos[peor]}.")
    _advierte_magnitud(sheet, dadas[peor] / limite.value, reales[peor] / limite.value, amplificados)
    sheet.untested("la otra dirección", "que los datos incluyan la torsión accidental")
    columnas = [Column("Nivel"), Column("Total", "m", 4), Column("Relativo", "m", 4)]
    columnas += [Column("Distorsión", digits=4), Column("¿Cumple?")]
    cifras = np.array([f.value * totales, f.value * relativos, reales]).tolist()
    filas = list(zip(rotulos, *cifras, cumplen, strict=True))
    sheet.table(lambda: Table.of("Desplazamientos en el sismo", columnas, filas, clausula))
    sheet.figure(lambda: figures.distorsiones(alturas, reales, limite.value))
    return Deriva(sheet, **veredicto, desplazamiento=D)
