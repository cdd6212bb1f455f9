"""The static method: when it is allowed, its period, and its forces."""

from collections.abc import Sequence
from typing import Annotated

from calc.core import (
    Input,
    Output,
    Result,
    Sheet,
    Step,
    calculation,
    format_number,
    smallest,
    where,
)
from calc.lateral.figures import alzado
from calc.lateral.levels import (
    Ancho,
    NivelConPeso,
    NivelDesplazado,
    advierte_descuidos,
    anchos,
    columna,
    lista_de_niveles,
)
from calc.lateral.storeys import (
    PorNiveles,
    altura_total,
    con_torsion,
    periodo_de_rayleigh,
    peso_total,
    repartir,
    tabla_de_fuerzas,
)

from .common import Categoria, Edicion, EnAltura, EnPlanta, Sistema, Zona, art
from .cortante import (
    DEL_PERIODO,
    MINIMO_DE_C_ENTRE_R,
    SIN_TABIQUES,
    Caso,
    CoeficienteDePeriodo,
    Periodo,
    cortante_estatico,
    periodo_aproximado,
    periodo_de_diseno,
)
from .estructura import CoberturaLiviana, Estructura, UPropio
from .figures import espectros as figures
from .suelo import Lugar, Perfil, SDeEstudio, TLDeEstudio, TPDeEstudio, TsMedido, Vs30

DEL_PESO, DEL_METODO = art("31", "26"), art("33.2", "28.1")
DEL_REPARTO, DE_LA_TORSION = art("35", "28.3"), art("37", "28.5")
_DE_MUROS = ("muros_estructurales", "ductilidad_limitada", "albanileria")
_TOPE_REGULAR, _TOPE_DE_MUROS = 30, 15  # m
_DOS_DIRECCIONES = {
    2026: "Son las fuerzas de una dirección. A sus efectos se suma, en valor absoluto, el 30 % de "
    "los de la perpendicular; el torsor accidental va solo con la del 100 %.",
    2018: "Son las fuerzas de una dirección. Una estructura regular se analiza en cada una por "
    "separado; una irregular, en la que le resulte más desfavorable.",
}
NIVELES_DE_EJEMPLO: list[dict[str, float]] = [
    {"altura": 3, "peso": 150_000},
    *[{"altura": 3.0, "peso": 210_000}] * 3,
    {"altura": 3.6, "peso": 225_000},
]
Niveles = Annotated[
    Sequence[NivelConPeso],
    lista_de_niveles("Su peso es la carga muerta más la fracción de la viva."),
]


class FuerzasEstaticas(PorNiveles):
    V: Output[float]
    Mv: Output[float]
    Fn: Output[float]
    P: Output[float]
    T: Output[float]
    C: Output[float]
    R: Output[float]
    k: Output[float]


@calculation(
    "Fuerzas sísmicas estáticas",
    clause={2026: "arts. 33 a 37", 2018: "art. 28"},
    example={"niveles": NIVELES_DE_EJEMPLO, "zona": 4, "categoria": "C", "sistema": "dual"}
    | {"vs30": 400, "ancho": 14},
)
def fuerzas_estaticas(
    niveles: Niveles,
    zona: Zona,
    categoria: Categoria,
    sistema: Sistema,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    U_propio: UPropio = None,
    cobertura_liviana: CoberturaLiviana = False,
    Ia: EnAltura = 1,
    Ip: EnPlanta = 1,
    CT: CoeficienteDePeriodo = None,
    T: Periodo = None,
    ancho: Ancho = None,
    edicion: Edicion = 2026,
) -> FuerzasEstaticas:
    """El cortante en la base de un edificio en una dirección, y su reparto en fuerzas, cortantes,
    volteo y torsión accidental."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    advierte_descuidos(sheet, niveles)
    hn, P = altura_total(sheet, niveles), peso_total(sheet, "P", niveles, DEL_PESO[edicion])
    lugar = Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion)
    estructura = Estructura(sistema, Ia, Ip, len(niveles), hn.value, cobertura_liviana)
    caso = Caso.de(sheet, lugar, estructura, U_propio)
    _revisa_el_metodo(sheet, estructura, hn, zona, edicion)
    periodo = periodo_de_diseno(sheet, T, hn, sistema, CT, edicion)
    C, coeficiente, V = cortante_estatico(sheet, caso, periodo, P)
    if C / caso.R < MINIMO_DE_C_ENTRE_R:
        parte = format_number(C.value / caso.R.value / MINIMO_DE_C_ENTRE_R, 4)
        sheet.note(
            f"Los desplazamientos se calculan sin ese mínimo, con {parte} veces estas fuerzas.",
            art("50.3", "31")[edicion],
        )
    clausula = DEL_REPARTO[edicion]
    exponente = where(periodo <= 0.5, 1, smallest(0.75 + 0.5 * periodo, 2))
    k = sheet.step("k", "Exponente del reparto", exponente, clausula)
    filas, Fn, Mv = repartir(sheet, niveles, V, clausula, peso="P", k=k)
    if (B := anchos(niveles, ancho)) is None:
        sheet.note("Falta la torsión accidental: da el ancho del edificio.", DE_LA_TORSION[edicion])
    else:
        e = 0.05 * B
        filas = con_torsion(filas, e, e * columna(filas, "fuerza"))
        sheet.note(
            "Cada torsor es la fuerza por 0.05 del ancho, con un mismo signo en todos los niveles. "
            "Vale con diafragmas rígidos, y se añade a la torsión propia de la estructura.",
            DE_LA_TORSION[edicion],
        )
    sheet.governs(
        f"El cortante en la base es el {format_number(100 * coeficiente.value, 4)} % de P."
    )
    sheet.note(_DOS_DIRECCIONES[edicion], art("33.3", "24.1")[edicion])
    sheet.note("No se incluye el sismo vertical.", art("38", "28.6")[edicion])
    sheet.table(lambda: tabla_de_fuerzas(filas, clausula))
    sheet.figure(lambda: alzado(filas))
    sheet.figure(lambda: figures.coeficiente(caso, periodo, coeficiente))
    salidas = FuerzasEstaticas(sheet, V=V, Mv=Mv, Fn=Fn, P=P, T=periodo, C=C, R=caso.R, k=k)
    return salidas._con_niveles(filas)


def _revisa_el_metodo(
    sheet: Sheet, estructura: Estructura, hn: Step, zona: int, edicion: int
) -> None:
    if zona == 1:
        return
    clausula, pregunta = DEL_METODO[edicion], "¿Su altura permite el método estático?"
    if estructura.es_regular or estructura.sistema in _DE_MUROS:
        tope = _TOPE_REGULAR if estructura.es_regular else _TOPE_DE_MUROS
        if sheet.test("estatico", pregunta, hn <= tope, clausula):
            return
        causa = f"una estructura {'regular' if estructura.es_regular else 'irregular de muros'}"
        causa += f" de más de {tope} m"
    else:
        causa = "una estructura irregular que no es de muros portantes"
        if estructura.sistema == "dual" and hn <= _TOPE_DE_MUROS:
            sheet.note(
                "La norma no aclara si un sistema dual es de muros portantes; aquí se toma que no.",
                clausula,
            )
    sheet.warn(
        f"Fuera de la zona 1, la norma no permite el método estático en {causa}. Estas fuerzas "
        "sirven para predimensionar, y para el cortante mínimo de un análisis modal.",
        clausula,
    )


class PeriodoFundamental(Result):
    T: Output[float]
    T_aproximado: Output[float]


@calculation(
    "Periodo fundamental",
    clause=DEL_PERIODO,
    example={
        "sistema": "dual",
        "niveles": [
            nivel | {"fuerza": fuerza, "desplazamiento": d}
            for nivel, fuerza, d in zip(
                NIVELES_DE_EJEMPLO,
                (42_000, 48_000, 36_000, 25_000, 15_000),
                (0.0118, 0.0102, 0.008, 0.0053, 0.0026),
                strict=True,
            )
        ],
    },
)
def periodo(
    niveles: Annotated[
        Sequence[NivelDesplazado],
        lista_de_niveles("Los desplazamientos son los que causan esas fuerzas, sin amplificar."),
    ],
    sistema: Sistema,
    *,
    con_tabiques: Annotated[
        bool, Input("El modelo incluye los tabiques no aislados, o no los hay")
    ] = False,
    CT: CoeficienteDePeriodo = None,
    edicion: Edicion = 2026,
) -> PeriodoFundamental:
    """El periodo de las dos maneras que da la norma: con los desplazamientos de un análisis, y con
    la altura del edificio."""
    sheet, clausula = Sheet(), DEL_PERIODO[edicion]
    advierte_descuidos(sheet, niveles)
    Ta = periodo_aproximado(sheet, altura_total(sheet, niveles), sistema, CT, edicion, "T_a")
    if Ta is None:
        sheet.note("La norma no da CT para este sistema.", clausula)
    T = periodo_de_rayleigh(sheet, niveles, "T" if con_tabiques else "T_R", clausula, peso="P")
    if not con_tabiques:
        T = sheet.step("T", "Periodo, contando los tabiques", SIN_TABIQUES * T, clausula, "s")
        sheet.erratum("e030.formula_precedente")
    elif edicion == 2018:
        sheet.note(
            f"En 2018, el {SIN_TABIQUES} se pide siempre que el modelo omita la rigidez de los "
            "elementos no estructurales; la salvedad de los aislados es de 2026.",
            "art. 28.4.3",
        )
    sheet.note(
        "Las fuerzas deben repartirse como el primer modo, y los desplazamientos ser los del "
        "centro de masas, sin giro en planta y con secciones sin fisurar.",
        clausula,
    )
    sheet.figure(lambda: figures.periodos_de(sheet.steps.values()))
    return PeriodoFundamental(sheet, T=T, T_aproximado=Ta)
