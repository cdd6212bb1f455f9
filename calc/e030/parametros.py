"""The parameters of a site, and those of a structural system."""

from typing import Annotated

from calc.core import Input, Output, Result, Sheet, calculation

from .common import (
    CATEGORIA,
    SISTEMAS,
    Categoria,
    Edicion,
    EnAltura,
    EnPlanta,
    Sistema,
    Zona,
    art,
    leer,
)
from .estructura import (
    TABLA_DE_PERMITIDOS,
    TABLA_DE_R0,
    CoberturaLiviana,
    Estructura,
    coeficiente_R,
    falta_de_regularidad,
    falta_de_sistema,
)
from .figures import parametros as figures
from .suelo import (
    FACTORES,
    PERIODOS,
    Lugar,
    Perfil,
    SDeEstudio,
    TLDeEstudio,
    TPDeEstudio,
    TsMedido,
    Vs30,
    suelo,
)

_DE_CONCRETO = {2026: "tabla 8", 2018: "art. 16.1"}


class Sitio(Result):
    S: Output[float]
    Z: Output[float]
    TP: Output[float]
    TL: Output[float]
    perfil: Output[str]


@calculation("Parámetros del sitio", clause=art("17", "13"), example={"zona": 4, "vs30": 400})
def sitio(
    zona: Zona,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    categoria: Annotated[str | None, CATEGORIA] = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    edicion: Edicion = 2026,
) -> Sitio:
    """El factor de zona Z, el factor de suelo S y los periodos TP y TL, que dan la forma del
    espectro."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    s = suelo(sheet, Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion))
    otros = {
        f["key"]: (S, f["TP"], f["TL"])
        for f in PERIODOS[edicion]
        if len(f["key"]) == 2 and (S := FACTORES[edicion][zona].get(f["key"]))
    }
    propio = s.S.value, s.TP.value, s.TL.value
    sheet.figure(lambda: figures.suelos(s.Z.value, propio, otros, rampa=edicion == 2026))
    return Sitio(sheet, S=s.S, Z=s.Z, TP=s.TP, TL=s.TL, perfil=s.perfil)


class SistemaEstructural(Result):
    R: Output[float]
    R0: Output[float]
    permitido: Output[bool]


@calculation(
    "Sistema estructural y coeficiente R",
    clause={2026: "arts. 21 a 26", 2018: "arts. 17 a 22"},
    example={"sistema": "dual", "categoria": "C", "zona": 4, "pisos": 6, "altura": 17, "Ip": 0.9},
)
def sistema_estructural(
    sistema: Sistema,
    categoria: Categoria,
    zona: Zona,
    *,
    otro_sistema: Annotated[
        str | None, Input("Otro sistema en la misma dirección", options=SISTEMAS)
    ] = None,
    Ia: EnAltura = 1,
    Ip: EnPlanta = 1,
    pisos: Annotated[int | None, Input("Número de pisos", at_least=1, at_most=200)] = None,
    altura: Annotated[float | None, Input("Altura total", "m", above=0, at_most=1000)] = None,
    cobertura_liviana: CoberturaLiviana = False,
    edicion: Edicion = 2026,
) -> SistemaEstructural:
    """Cuánto reduce las fuerzas un sistema, y si la norma lo permite, con sus irregularidades,
    para esa categoría y esa zona."""
    sheet, caso = Sheet(), (categoria, zona, edicion)
    estructura = Estructura(sistema, Ia, Ip, pisos, altura, cobertura_liviana)
    R0, R = coeficiente_R(sheet, estructura, edicion, otro_sistema)
    sistemas = [estructura._replace(sistema=s) for s in (sistema, otro_sistema) if s]
    faltas = [falta_de_sistema(sheet, cada, *caso) for cada in sistemas]
    faltas.append(falta_de_regularidad(sheet, estructura, *caso))
    permitido = None
    if categoria == "D":
        sheet.note("Las tablas de sistemas y de irregularidades no incluyen lo provisional.")
    if categoria != "D" or any(faltas):
        metodo, clausula = "con la de irregularidades permitidas", TABLA_DE_PERMITIDOS[edicion]
        permitido = sheet.found("permitido", "¿Se permite?", not any(faltas), metodo, clausula)
    if zona > 1:
        sheet.untested("el límite de 25 % a los sistemas de transferencia")
    basicos = {f["nombre"]: f[f"R0_{edicion}"] for f in SISTEMAS if f"R0_{edicion}" in f}
    sheet.figure(lambda: figures.sistemas(basicos, R.value))
    return SistemaEstructural(sheet, R=R, R0=R0, permitido=permitido)


class SistemaDeConcreto(Result):
    tipo: Output[str]
    R0: Output[float]


@calculation("Pórticos, dual o muros", clause=_DE_CONCRETO, example={"en_muros": 55})
def sistema_de_concreto(
    en_muros: Annotated[
        float,
        Input(
            "Cortante en la base que toman los muros",
            "%",
            symbol="V_m",
            at_least=0,
            at_most=100,
            slider=(0, 100, 1),
        ),
    ],
    *,
    edicion: Edicion = 2026,
) -> SistemaDeConcreto:
    """Qué sistema de concreto armado es una estructura, según cómo se reparte el cortante entre
    sus muros y sus columnas."""
    sheet, clausula = Sheet(), _DE_CONCRETO[edicion]
    Vm, porticos, muros = sheet.given("V_m", en_muros), 20, 70
    if 0 < en_muros <= 1:
        sheet.warn("El dato se leyó en por ciento: 0.7 es 0.7 %, no 70 %.")
    if sheet.test("columnas", "¿Las columnas toman al menos el 80 %?", Vm <= porticos, clausula):
        clave = "porticos_de_concreto"
    elif sheet.test("muros", "¿Los muros toman al menos el 70 %?", Vm >= muros, clausula):
        clave = "muros_estructurales"
        sheet.note("Muros delgados, sin extremos confinados, son de ductilidad limitada.")
    else:
        clave = "dual"
    nombre = sheet.datum("tipo", "Sistema", SISTEMAS[clave]["nombre"], clausula)
    celda = SISTEMAS, clave, f"R0_{edicion}"
    R0 = leer(sheet, "R_0", "Coeficiente básico de reducción", celda, TABLA_DE_R0[edicion])
    claves = "porticos_de_concreto", "dual", "muros_estructurales"
    valores = [SISTEMAS[c][f"R0_{edicion}"] for c in claves]
    sheet.figure(lambda: figures.reparto((porticos, muros), valores, en_muros, R0))
    return SistemaDeConcreto(sheet, tipo=nombre, R0=R0)
