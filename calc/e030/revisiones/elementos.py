"""Forces in proportion to an element's weight: partitions, equipment, fences, vertical shaking."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calc.core import (
    Expr,
    Input,
    InputError,
    Output,
    Result,
    Sheet,
    Step,
    calculation,
    data_table,
    largest,
    number,
)

from ..common import Categoria, Edicion, Zona, art, leer, tabla
from ..direcciones import FACTOR_ADMISIBLE, allowable_notices
from ..estructura import UPropio, factor_U
from ..figures import revisiones as figures
from ..suelo import Lugar, Perfil, SDeEstudio, TLDeEstudio, TPDeEstudio, TsMedido, Vs30, suelo

NO_ESTRUCTURALES = data_table("e030.no_estructurales")
_DE_FUERZA, _DE_MINIMA, _DE_BASE = art("57", "38"), art("58", "39"), art("60", "41")
_DE_MUROS, _DE_LETREROS, _DE_VERTICAL = art("57.4", "38"), art("61", "42"), art("38", "28.6")
_DOS_TERCIOS = number(2) / 3
_ACELERACIONES_USUALES = 0.005, 1  # in g, with reduced forces

PesoPropio = Annotated[float, Input("Peso del elemento", "kg", symbol="P_e", above=0)]
Area = Annotated[
    float | None,
    Input(
        "Área de su cara",
        "m²",
        symbol="A",
        above=0,
        help="Para repartir la fuerza en un muro. Si diste el peso de un metro cuadrado, es 1.",
    ),
]
Admisibles = Annotated[bool, Input("Se verifica por esfuerzos admisibles")]


@dataclass(frozen=True, kw_only=True)
class Apoyo:
    aceleracion: Annotated[float | None, Input("Aceleración", "g", at_least=0, at_most=5)] = None
    fuerza: Annotated[float | None, Input("o fuerza del nivel", "kg", at_least=0)] = None
    peso: Annotated[float | None, Input("y peso del nivel", "kg", above=0)] = None


class NoEstructural(Result):
    F: Output[float]
    Fv: Output[float]
    w: Output[float]


class SismoVertical(Result):
    Fv: Output[float]
    fraccion: Output[float]


def _ZUS(sheet: Sheet, factor: Expr, lugar: Lugar, categoria: str, propio: float | None) -> Expr:
    sitio = suelo(sheet, lugar)
    U = factor_U(sheet, categoria, propio, lugar.zona, lugar.edicion)
    return factor * sitio.Z * U * sitio.S


def _de_diseno(
    sheet: Sheet, simbolo: str, label: str, F: Expr, clausula: str, admisibles: bool, edicion: int
) -> Step:
    if not admisibles:
        return sheet.step(simbolo, label, F, clausula, "kg")
    sheet.adopt(allowable_notices(edicion))
    entera = sheet.step("F_0", f"{label} sin reducir", F, clausula, "kg")
    clausula = art("29", "43")[edicion]
    k = sheet.datum("k", "Factor de esfuerzos admisibles", FACTOR_ADMISIBLE, clausula)
    return sheet.step(simbolo, f"{label} para esfuerzos admisibles", k * entera, clausula, "kg")


def _con_vertical(sheet: Sheet, F: Step, area: float | None, edicion: int) -> NoEstructural:
    Fv = sheet.step("F_v", "Fuerza vertical", _DOS_TERCIOS * F, art("59.1", "40")[edicion], "kg")
    w = None
    if area is not None:
        label, clausula = "Carga horizontal repartida", art("57.3", "38")[edicion]
        w = sheet.step("w", label, F / sheet.given("A", area), clausula, "kg/m²")
        sheet.note("La carga repartida supone que el peso dado es el de toda esa área.")
    return NoEstructural(sheet, F=F, Fv=Fv, w=w)


def _del_nivel(sheet: Sheet, apoyo: Apoyo, n: int, edicion: int) -> Step:
    label, clausula = f"Aceleración del apoyo {n}, en g", _DE_FUERZA[edicion]
    match apoyo.aceleracion, apoyo.fuerza, apoyo.peso:
        case float(dada), None, None:
            return sheet.datum(f"a_{n}", label, dada, "análisis dinámico")
        case None, float(fuerza), float(peso):
            Fi = sheet.datum(f"F_i{n}", f"Fuerza estática del apoyo {n}", fuerza, unit="kg")
            Pi = sheet.datum(f"P_i{n}", f"Peso del nivel del apoyo {n}", peso, unit="kg")
            return sheet.step(f"a_{n}", label, Fi / Pi, clausula)
    problem = "da solo la aceleración, o bien la fuerza y el peso del nivel."
    raise InputError("apoyos", problem, row=n - 1, column="aceleracion")


def _aceleracion(sheet: Sheet, apoyos: Sequence[Apoyo], elemento: str, edicion: int) -> Step:
    if len(apoyos) > 1 and elemento not in ("tabique", "exterior"):
        raise InputError("apoyos", "solo un muro o un tabique promedia dos niveles; deja uno.")
    a, *otra = (_del_nivel(sheet, apoyo, n, edicion) for n, apoyo in enumerate(apoyos, 1))
    menor, mayor = _ACELERACIONES_USUALES
    if any(0 < cada.value < menor or cada.value > mayor for cada in (a, *otra)):
        sheet.warn(
            "La aceleración es insólita. Va como fracción de g, no en m/s²; la fuerza y el peso "
            "del nivel van los dos en kg."
        )
    if not otra:
        return a
    return sheet.step("a", "Aceleración promedio, en g", (a + otra[0]) / 2, _DE_MUROS[edicion])


@calculation(
    "Elemento no estructural",
    clause={2026: "arts. 57 a 59 y 61", 2018: "arts. 38 a 40 y 42"},
    example={
        "peso": 1800,
        "elemento": "tabique",
        "apoyos": [{"fuerza": 62000, "peso": 260000}, {"fuerza": 47000, "peso": 260000}],
        "zona": 4,
        "categoria": "C",
        "vs30": 450,
        "area": 7.5,
    },
)
def elemento_no_estructural(
    peso: PesoPropio,
    elemento: Annotated[str, Input("Elemento", options=NO_ESTRUCTURALES)],
    apoyos: Annotated[
        Sequence[Apoyo],
        Input(
            "Niveles que lo sostienen",
            max_rows=2,
            help="Uno, o dos si es un muro sujeto arriba y abajo. Da la aceleración del análisis "
            "dinámico, o la fuerza del estático en ese nivel (no el cortante) y el peso del nivel.",
        ),
    ],
    zona: Zona,
    categoria: Categoria,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    U_propio: UPropio = None,
    area: Area = None,
    admisibles: Admisibles = False,
    edicion: Edicion = 2026,
) -> NoEstructural:
    """La fuerza sísmica de un tabique, un parapeto o un equipo, y de sus anclajes, según el piso
    que lo sostiene."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    lugar = Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion)
    Pe, clausula = sheet.given("P_e", peso), _DE_MINIMA[edicion]
    piso = _ZUS(sheet, number(0.5), lugar, categoria, U_propio) * Pe
    a = _aceleracion(sheet, apoyos, elemento, edicion)
    origen = (_DE_LETREROS if elemento == "letrero" else tabla(15, 12))[edicion]
    C1 = leer(sheet, "C_1", "Coeficiente del elemento", (NO_ESTRUCTURALES, elemento, "C1"), origen)
    Fa = sheet.step("F_a", "Fuerza por la aceleración", a * C1 * Pe, _DE_FUERZA[edicion], "kg")
    minima = sheet.step("F_mín", "Fuerza mínima", piso, clausula, "kg")
    sheet.governs("Rige la fuerza mínima." if Fa < minima else "Rige la aceleración del piso.")
    mayor = largest(Fa, minima)
    F = _de_diseno(sheet, "F", "Fuerza horizontal", mayor, clausula, admisibles, edicion)
    if elemento == "letrero":
        texto = "Es solo un mínimo: la fuerza sale de analizar cómo vibra junto con el edificio."
        sheet.warn(texto, origen)
    elif elemento in ("equipo", "azotea"):
        texto = "Un equipo sobre un volado o un elemento de gran luz necesita un análisis dinámico."
        sheet.note(texto, art("59.2", "40")[edicion])
    k = FACTOR_ADMISIBLE if admisibles else 1
    sheet.figure(lambda: figures.no_estructural(k * C1.value * peso, k * minima.value, a.value, F))
    return _con_vertical(sheet, F, area, edicion)


@calculation(
    "Cerco o elemento en la base",
    clause=_DE_BASE,
    example={"peso": 2100, "zona": 4, "categoria": "C", "vs30": 450, "area": 7.5},
)
def elemento_en_la_base(
    peso: PesoPropio,
    zona: Zona,
    categoria: Categoria,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    U_propio: UPropio = None,
    area: Area = None,
    admisibles: Admisibles = False,
    edicion: Edicion = 2026,
) -> NoEstructural:
    """La fuerza sísmica de un cerco, o de un elemento no estructural que está al nivel de la base
    o en un sótano."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    lugar = Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion)
    fuerza = _ZUS(sheet, number(0.5), lugar, categoria, U_propio) * sheet.given("P_e", peso)
    F = _de_diseno(sheet, "F", "Fuerza horizontal", fuerza, _DE_BASE[edicion], admisibles, edicion)
    texto = "No vale para letreros, chimeneas, torres ni antenas, que llevan C1 de al menos 3."
    sheet.note(texto, _DE_LETREROS[edicion])
    resultado = _con_vertical(sheet, F, area, edicion)
    barras = {"Peso": peso, "Horizontal": F.value, "Vertical": resultado.Fv}
    sheet.figure(lambda: figures.comparadas("El peso y las fuerzas sísmicas", barras, "kg", 1))
    return resultado


@calculation(
    "Fuerza sísmica vertical",
    clause=_DE_VERTICAL,
    example={"peso": 12000, "zona": 4, "categoria": "C", "vs30": 450},
)
def sismo_vertical(
    peso: Annotated[
        float,
        Input(
            "Peso sísmico que carga el elemento",
            "kg",
            symbol="P",
            above=0,
            help="La carga muerta, más la parte de la viva que cuenta en el sismo.",
        ),
    ],
    zona: Zona,
    categoria: Categoria,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    U_propio: UPropio = None,
    admisibles: Admisibles = False,
    edicion: Edicion = 2026,
) -> SismoVertical:
    """La fuerza vertical del sismo en un elemento estructural, como una fracción de su peso."""
    sheet, estudio, clausula = Sheet(), (S_estudio, TP_estudio, TL_estudio), _DE_VERTICAL[edicion]
    lugar = Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion)
    parte = _ZUS(sheet, _DOS_TERCIOS, lugar, categoria, U_propio)
    fraccion = sheet.step("c_v", "Fracción del peso", parte, clausula)
    fuerza = fraccion * sheet.given("P", peso)
    Fv = _de_diseno(sheet, "F_v", "Fuerza vertical", fuerza, clausula, admisibles, edicion)
    sheet.warn(
        "En elementos horizontales de gran luz, volados incluidos, no basta: hace falta un "
        "análisis dinámico con el espectro vertical.",
        art("38.2", "28.6")[edicion],
    )
    sheet.note("Actúa a la vez que el sismo horizontal, hacia arriba o hacia abajo.")
    barras = {"Peso": peso, "Sismo vertical": Fv.value}
    sheet.figure(lambda: figures.comparadas("El peso y su fuerza sísmica", barras, "kg", 1))
    return SismoVertical(sheet, Fv=Fv, fraccion=fraccion)
