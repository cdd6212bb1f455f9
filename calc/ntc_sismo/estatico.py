"""The static method (6.3 and 6.4), and the period that it takes (eq. 6.4.1)."""

from collections.abc import Sequence
from typing import Annotated

from calc.core import Figure, Output, Result, Sheet, Step, calculation, format_number, required
from calc.lateral.figures import alzado, por_entrepiso
from calc.lateral.levels import (
    Ancho,
    NivelConPeso,
    NivelDesplazado,
    advierte_descuidos,
    advierte_periodo,
    anchos,
    columna,
    de_entrepiso,
    lista_de_niveles,
)
from calc.lateral.spectra import periodos
from calc.lateral.storeys import (
    PorNiveles,
    altura_total,
    periodo_de_rayleigh,
    peso_total,
    repartir,
    tabla_de_fuerzas,
)

from . import desempenos, factores, sitio
from .aplicacion import admite
from .avisos import primero_los_del_caso
from .common import (
    SITIO,
    AceleracionOpcional,
    Basica,
    Caida,
    Comportamiento,
    Desempeno,
    FinOpcional,
    Grupo,
    Hiperestaticidad,
    InicioOpcional,
    Meseta,
    PeriodoDelSitioOpcional,
    PeriodoOpcional,
    Regularidad,
)
from .factores import Estructura, Sitio
from .figures.espectros import coeficientes
from .sistemas import NIVELES_DE_MAMPOSTERIA
from .torsion import torsion_accidental

_NIVELES = [
    {"nombre": "Azotea", "altura": 3, "peso": 150000},
    {"nombre": "Nivel 3", "altura": 3, "peso": 200000},
    {"nombre": "Nivel 2", "altura": 3, "peso": 200000},
    {"nombre": "Nivel 1", "altura": 4, "peso": 220000},
]
_DESPLAZADOS = [
    nivel | {"fuerza": fuerza, "desplazamiento": desplazamiento}
    for nivel, fuerza, desplazamiento in zip(
        _NIVELES, (20500, 21000, 14700, 9200), (0.0098, 0.0086, 0.0064, 0.0036), strict=True
    )
]


class FuerzasEstaticas(PorNiveles):
    V: Output[float]
    Mv: Output[float]
    Mt: Output[float | None]
    W: Output[float]
    coeficiente: Output[float]
    Qp: Output[float]
    Rp: Output[float]
    permitido: Output[bool | None]


@calculation(
    "Fuerzas sísmicas por el método estático",
    clause="6.2 a 6.4",
    editions=[2023],
    example={"niveles": _NIVELES, **SITIO, "Q": 3, "R0": 2, "T": 0.55, "regularidad": "regular"},
)
def fuerzas_estaticas(
    niveles: Annotated[
        Sequence[NivelConPeso],
        lista_de_niveles("El peso es la carga muerta más la viva instantánea, sin factores."),
    ],
    c: Meseta,
    k: Caida,
    Q: Comportamiento,
    R0: Basica,
    *,
    k1: Hiperestaticidad = 1,
    T: PeriodoOpcional = None,
    a0: AceleracionOpcional = None,
    Ta: InicioOpcional = None,
    Tb: FinOpcional = None,
    Ts: PeriodoDelSitioOpcional = None,
    regularidad: Regularidad = None,
    grupo: Grupo = "B",
    desempeno: Desempeno = None,
    ancho: Ancho = None,
) -> FuerzasEstaticas:
    """La fuerza de cada nivel, los cortantes y el volteo en una dirección, sin factor de carga.
    Sin periodo se usa la meseta del espectro; con el ancho se añade la torsión accidental."""
    sheet = Sheet()
    sitio.revisa(sheet, c, a0, Ta, Tb)
    advierte_descuidos(sheet, niveles)
    estructura = Estructura(Q, R0, k1, desempenos.elige(sheet, desempeno, grupo))
    factores.revisa(sheet, estructura)
    if len(niveles) > NIVELES_DE_MAMPOSTERIA and R0 == 2 and 1 < Q < 3:
        sheet.warn("Con más de seis niveles, la mampostería pierde 0.5 de Q: réstaselo al dato.")
        sheet.erratum("ntc_sismo.mamposteria_alta")
    altura = altura_total(sheet, niveles)
    permitido = admite(sheet, altura, grupo, regularidad, Ts)
    W = peso_total(sheet, "W_o", niveles, "6.3")

    lugar = None
    if T is not None:
        motivo = "con el periodo hacen falta a0, Ta y Tb; sin él se usa la meseta"
        a0, Ta, Tb = (required(n, v, motivo) for n, v in (("a0", a0), ("Ta", Ta), ("Tb", Tb)))
        lugar = Sitio(a0, c, Ta, Tb, k)
        advierte_periodo(sheet, T, altura.value, "Revísalo, porque de él depende la fuerza.")
    if T is not None and lugar and _cabe(sheet, T, lugar):
        clausula, ordenada = "6.4", factores.en_el_periodo(sheet, T, lugar, estructura)
        sheet.governs("Rige 6.4: la ordenada, Q′ y R′ son los del periodo dado.")
    else:
        clausula, ordenada = "6.3", factores.en_la_meseta(sheet, c, k, estructura)
        sheet.governs("Rige 6.3: la ordenada, Q′ y R′ son los de la meseta.")
        sheet.note("Para R′ también se supone la meseta: k2 = 0, que da las fuerzas mayores.")
    if permitido is not None and not permitido:
        sheet.governs(f"Método no admitido por 6.2: son cifras de referencia. {sheet.rule}")
    coeficiente = sheet.step("c_s", "Cortante basal entre peso", ordenada.reducida, clausula)
    V = sheet.step("V_o", "Cortante basal", coeficiente * W, clausula, "kg")
    filas, _, Mv = repartir(sheet, niveles, V, "ec. 6.3.1", peso="W")

    Mt = None
    if (b := anchos(niveles, ancho)) is not None:
        filas, Mt = torsion_accidental(sheet, filas, b, V)
    else:
        sheet.untested("la torsión accidental, porque no diste el ancho")
    sheet.erratum("ntc_sismo.minimo_estatico")
    if a0 is not None:
        _frente_al_terreno(sheet, coeficiente, a0, estructura)
    sheet.note(
        "Son las fuerzas de una dirección. Les faltan el factor de carga, la torsión por "
        "excentricidad estática, los efectos de la otra dirección (2.5) y los de segundo orden."
    )
    sheet.table(lambda: tabla_de_fuerzas(filas, "ec. 6.3.1"))
    sheet.figure(lambda: alzado(filas))
    if T is not None and lugar:
        _frente_a_la_meseta(sheet, T, coeficiente, lugar, estructura)
    primero_los_del_caso(sheet)
    return FuerzasEstaticas(
        sheet,
        V=V,
        Mv=Mv,
        Mt=Mt,
        W=W,
        coeficiente=coeficiente,
        Qp=ordenada.Qp,
        Rp=ordenada.Rp,
        permitido=permitido,
    )._con_niveles(filas)


def _cabe(sheet: Sheet, T: float, lugar: Sitio) -> bool:
    """Whether the period falls in the part of 6.4 that the copy has."""
    corto = sheet.given("T", T) <= sheet.given("T_b", lugar.Tb)
    if sheet.test("corto", "¿El periodo llega a lo más a Tb?", corto, "6.4"):
        return True
    sheet.erratum("ntc_sismo.k4")
    return False


def _frente_al_terreno(sheet: Sheet, coeficiente: Step, a0: float, estructura: Estructura) -> None:
    rigida = a0 / factores.divisor_en_cero(estructura)
    if coeficiente < rigida:
        sheet.warn(
            f"En T = 0 la ordenada reducida es {format_number(rigida, 4)}, mayor que el cortante "
            "entre peso que se usó. Si el texto oficial la pide como mínimo, las fuerzas suben."
        )


def _frente_a_la_meseta(
    sheet: Sheet, T: float, coeficiente: Step, lugar: Sitio, estructura: Estructura
) -> None:
    """Before Ta, Q′ may fall faster than the ordinate, and then 6.4 reduces nothing."""
    meseta = factores.en_la_meseta(Sheet(), lugar.c, lugar.k, estructura).reducida.value
    if coeficiente > meseta:
        sheet.note(
            "Con este periodo, 6.4 da más que 6.3, donde el cortante sería "
            f"{format_number(meseta, 4)} del peso. Se conserva el mayor, aunque 6.4 es optativa."
        )

    def dibuja() -> Figure:
        x = periodos([lugar.Ta], lugar.Tb)
        y = factores.en_el_periodo(Sheet(), x, lugar, estructura).reducida.value
        return coeficientes(x, y, meseta, (T, coeficiente))

    sheet.figure(dibuja)


class PeriodoFundamental(Result):
    T: Output[float]


@calculation(
    "Periodo fundamental aproximado",
    clause="ec. 6.4.1",
    editions=[2023],
    example={"niveles": _DESPLAZADOS},
)
def periodo(
    niveles: Annotated[
        Sequence[NivelDesplazado],
        lista_de_niveles(
            "El desplazamiento es el que causan esas mismas fuerzas, medido desde la base y sin "
            "multiplicarlo por Q ni por R′."
        ),
    ],
) -> PeriodoFundamental:
    """El periodo en una dirección, a partir de unas fuerzas laterales y de los desplazamientos que
    producen en tu modelo."""
    sheet = Sheet()
    advierte_descuidos(sheet, niveles)
    T = periodo_de_rayleigh(sheet, niveles, "T", "ec. 6.4.1", peso="W")
    sheet.erratum("ntc_sismo.raiz_del_periodo")
    totales = columna(niveles, "desplazamiento")
    series = {"Total del nivel": totales, "Del entrepiso": de_entrepiso(totales)}
    sheet.figure(lambda: por_entrepiso("Desplazamientos", "m", columna(niveles, "altura"), series))
    return PeriodoFundamental(sheet, T=T)
