"""The drift checks of 1.7: the two limit states of failure, and non-structural damage."""

from dataclasses import replace
from functools import reduce
from operator import mul
from typing import Annotated, Literal

from calc.core import Expr, Input, Sheet, Step, calculation, data_table, required

from . import desempenos, factores
from .common import (
    BASICA,
    COMPORTAMIENTO,
    PERIODO_DEL_SITIO,
    REDUCCION,
    Desempeno,
    Grupo,
    Hiperestaticidad,
    Inicio,
    Periodo,
)
from .entrepisos import (
    CLAUSULA,
    Distorsiones,
    Entrepisos,
    Factorizados,
    compara,
    ejemplo,
    factor_de_carga,
)
from .sistemas import DE_MAMPOSTERIA, SISTEMAS, renglon
from .sitio import factor_frecuente

IRREGULARIDADES = data_table("ntc_sismo.irregularidades")
_OTRO = {"sistema": ["otro"]}
_SISTEMA = Input("Sistema estructural", options=SISTEMAS | {"otro": "Otro: doy sus valores"})
_LIMITE = Input(
    "Distorsión límite del texto oficial",
    symbol="γ_0",
    above=0,
    at_most=0.05,
    help="Solo si aquí falta o una nota de la tabla la cambia. Como fracción, sin reducirla por "
    "irregularidad.",
)
_FACTOR = "Factor de las distorsiones del análisis"


@calculation(
    "Distorsiones en Seguridad de Vida y Ocupación Inmediata",
    clause=CLAUSULA,
    editions=[2023],
    example={
        "entrepisos": ejemplo(0.0012, 0.0022, 0.0028, 0.0036),
        "sistema": "marcos_de_acero_media",
        "T": 0.55,
        "Ta": 0.6,
        "k1": 1,
        "irregularidad": "ninguna",
    },
)
def distorsiones(
    entrepisos: Entrepisos,
    sistema: Annotated[str, _SISTEMA],
    T: Periodo,
    Ta: Inicio,
    k1: Hiperestaticidad,
    *,
    irregularidad: Annotated[str | None, Input("Irregularidad", options=IRREGULARIDADES)] = None,
    grupo: Grupo = "B",
    desempeno: Desempeno = None,
    factorizados: Factorizados = False,
    Q: Annotated[float | None, replace(COMPORTAMIENTO, when=_OTRO)] = None,
    R0: Annotated[float | None, replace(BASICA, when=_OTRO)] = None,
    limite: Annotated[float | None, _LIMITE] = None,
) -> Distorsiones:
    """Amplifica las distorsiones de un análisis con el espectro reducido, en una dirección, y las
    compara con el límite del sistema. Escribe todos los entrepisos."""
    sheet = Sheet()
    desempeno = desempenos.elige(sheet, desempeno, grupo)
    es_vida = desempeno == desempenos.VIDA
    ductilidad: Expr
    basica: Expr
    if sistema == "otro":
        motivo = "el sistema no está en las tablas de aquí"
        Q = required("Q", Q, motivo) if es_vida else Q or 1
        ductilidad, basica = sheet.given("Q", Q), sheet.given("R_0", required("R0", R0, motivo))
        de_tabla = None
    else:
        ductilidad, basica, vida, ocupacion = renglon(sheet, sistema, len(entrepisos), grupo)
        de_tabla = vida if es_vida else ocupacion
    factores.revisa_valores(sheet, basica.value, k1)
    if k1 != 1 and sistema in DE_MAMPOSTERIA:
        sheet.warn("En mampostería la norma da k1 = 1; se usa el que escribiste.", "3.3")
    periodos = sheet.given("T", T), sheet.given("T_a", Ta)
    R = factores.total(sheet, basica, sheet.given("k_1", k1), periodos)
    Rp = desempenos.reduccion(sheet, R, desempeno)

    terminos = [] if factorizados else [factor_de_carga(sheet)]
    producto = reduce(mul, [*terminos, ductilidad, Rp] if es_vida else [*terminos, Rp])
    factor = sheet.step("f", _FACTOR, producto, CLAUSULA)
    if not es_vida:
        sheet.erratum("ntc_sismo.espectro_de_ocupacion")
    sheet.warn(
        f"Solo vale si analizaste con Q = {ductilidad.value if es_vida else 1:g}, R0 = "
        f"{basica.value:g} y k1 = {k1:g}, en este mismo desempeño. Con una reducción mayor, las "
        "distorsiones salen cortas."
    )
    admisible = _con_irregularidad(sheet, _limite(sheet, de_tabla, limite), irregularidad)
    sheet.untested(
        "que los desplazamientos incluyan la torsión, el segundo orden, los efectos "
        "bidireccionales, la interacción con el suelo y la flexibilidad de los diafragmas",
        "la otra dirección, los demás desempeños y la separación con los colindantes",
    )
    return compara(sheet, entrepisos, factor, admisible)


def _limite(sheet: Sheet, de_tabla: Step | None, propio: float | None) -> Expr:
    if propio is None and de_tabla is not None:
        return de_tabla
    motivo = "aquí no hay límite para ese sistema y desempeño; tómalo del texto oficial"
    dado = sheet.given("γ_0", required("limite", propio, motivo))
    if de_tabla is not None and dado > de_tabla:
        sheet.warn(f"Se usa tu límite, que es mayor que el de la tabla, {de_tabla.shown()}.")
    return dado


def _con_irregularidad(sheet: Sheet, limite: Expr, irregularidad: str | None) -> Step:
    if irregularidad is None:
        sheet.untested("la irregularidad, porque no la diste")
        sheet.warn("Se usa el límite de una estructura regular; el de una irregular es menor.")
    elif irregularidad != "ninguna":
        label = "Factor por irregularidad"
        limite = sheet.lookup("γ_c", label, IRREGULARIDADES, irregularidad, "factor") * limite
        sheet.erratum("ntc_sismo.irregularidad")
    if irregularidad == "elevacion_fuerte":
        sheet.untested("el análisis no lineal paso a paso que pide esta irregularidad")
    return sheet.step("γ_máx", "Distorsión admisible", limite, CLAUSULA)


_ESPECTROS = {
    "frecuente": "El elástico frecuente, que ya lleva Ks",
    "elastico": "El elástico de la intensidad base",
    "reducido": "El reducido de la intensidad base",
}
_DE_LA_BASE = {"espectro": ["elastico", "reducido"]}
_REDUCIDO = {"espectro": ["reducido"]}
_USADA = "La que redujo las fuerzas del análisis."
_DUCTILIDAD = Input(
    "Reducción por comportamiento sísmico",
    symbol="Q′",
    at_least=1,
    at_most=15,
    when=_REDUCIDO,
    help=_USADA,
)
_DESLIGADOS = Input(
    "Ningún elemento no estructural se daña al deformarse la estructura",
    help="Todos están separados de ella, o soportan deformaciones apreciables.",
)


@calculation(
    "Distorsiones por daño no estructural",
    clause=CLAUSULA,
    editions=[2023],
    example={
        "entrepisos": ejemplo(0.0012, 0.0022, 0.0028, 0.0036),
        "espectro": "reducido",
        "Ts": 0.9,
        "Qp": 3.59,
        "Rp": 2.02,
    },
)
def dano_no_estructural(
    entrepisos: Entrepisos,
    espectro: Annotated[
        Literal["frecuente", "elastico", "reducido"],
        Input("Espectro con que analizaste", options=_ESPECTROS),
    ],
    *,
    Ts: Annotated[float | None, replace(PERIODO_DEL_SITIO, when=_DE_LA_BASE)] = None,
    Qp: Annotated[float | None, _DUCTILIDAD] = None,
    Rp: Annotated[float | None, replace(REDUCCION, when=_REDUCIDO, help=_USADA)] = None,
    desligados: Annotated[bool, _DESLIGADOS] = False,
    grupo: Grupo = "B",
    factorizados: Factorizados = False,
) -> Distorsiones:
    """Si el sismo frecuente daña muros divisorios, fachadas y acabados. Es un estado límite de
    servicio: va con el espectro elástico y sin factor de carga."""
    sheet = Sheet()
    sheet.erratum("ntc_sismo.dano_en_el_grupo_A" if grupo == "A" else "ntc_sismo.grupo_B")
    escala: Expr | float = 1
    if espectro != "frecuente":
        escala = factor_frecuente(sheet, required("Ts", Ts, "Ks depende del periodo del sitio"))
    if espectro == "reducido":
        motivo = "hay que deshacer la reducción del espectro"
        escala = escala * sheet.given("Q′", required("Qp", Qp, motivo))
        escala = escala * sheet.given("R′", required("Rp", Rp, motivo))
        sheet.note(
            "Deshacer así la reducción es exacto en el método estático. En un análisis modal cada "
            "modo tiene la suya: es mejor repetirlo con el espectro frecuente."
        )
    if factorizados:
        escala = escala / factor_de_carga(sheet)
    factor = sheet.step("f", _FACTOR, escala, CLAUSULA)
    limite = sheet.step("γ_máx", "Distorsión admisible", 0.004 if desligados else 0.002, CLAUSULA)
    sheet.note("Puedes descontar antes lo que se debe a la flexión de conjunto.", CLAUSULA)
    sheet.untested("la otra dirección", "los estados límite de falla")
    return compara(sheet, entrepisos, factor, limite)
