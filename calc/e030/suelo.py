"""From a zone and a soil to Z, S, TP and TL, for any calculation's sheet."""

from typing import Annotated, Literal, NamedTuple

from calc.core import Input, InputError, Sheet, Step, data_table, format_number, interpolate
from calc.core.tables import Row

from .common import ZONAS, art

PERFILES = {e: data_table(f"e030.perfiles_{e}") for e in (2026, 2018)}
FACTORES = {e: data_table(f"e030.factor_de_suelo_{e}") for e in (2026, 2018)}
PERIODOS = {e: data_table(f"e030.periodos_{e}") for e in (2026, 2018)}
CON_TS = ("A1", "A2", "B")
_ESTUDIO = "estudio de sitio"
_DE_TS = "art. 14.8"

Letra = Literal["S0", "S1", "S2", "S3", "S4", "S5"]
Perfil = Annotated[
    Letra | None,
    Input("o perfil de suelo", help="Cada letra nombra un suelo distinto en 2018 y en 2026."),
]
Vs30 = Annotated[
    float | None,
    Input(
        "Velocidad de las ondas de corte",
        "m/s",
        symbol="V_s30",
        at_least=30,
        at_most=5000,
        slider=(150, 900, 5),
        help="El promedio de los 30 m bajo la cimentación. Si no lo tienes, da el perfil.",
    ),
]
TsMedido = Annotated[
    float | None,
    Input(
        "Periodo predominante del terreno",
        "s",
        symbol="T_s",
        above=0,
        at_most=10,
        when={"edicion": [2026], "zona": [4], "categoria": CON_TS},
        help="Medido con vibración ambiental, por la razón H/V.",
    ),
]


def _de_estudio(nombre: str, unidad: str = "") -> Input:
    cuando = {"perfil": ["S4", "S5"]}
    return Input(f"{nombre} del {_ESTUDIO}", unidad, at_least=0.1, at_most=10, when=cuando)


SDeEstudio = Annotated[float | None, _de_estudio("S")]
TPDeEstudio = Annotated[float | None, _de_estudio("TP", "s")]
TLDeEstudio = Annotated[float | None, _de_estudio("TL", "s")]


class Lugar(NamedTuple):
    """What a user tells of a site, in the order of every calculation's inputs."""

    zona: int
    categoria: str | None
    vs30: float | None
    perfil: str | None
    Ts_medido: float | None
    S_estudio: float | None
    TP_estudio: float | None
    TL_estudio: float | None
    edicion: int


class Suelo(NamedTuple):
    perfil: Step
    Z: Step
    S: Step
    TP: Step
    TL: Step


def perfil_por_velocidad(sheet: Sheet, vs30: float, edicion: int) -> str:
    vs30 = round(vs30, 9)  # an average that equals a limit on paper must not fall short of it
    limites = {f["key"]: f.get("vs_min", 0) for f in PERFILES[edicion].rows[:-1]}
    if edicion == 2026:
        return str(next(perfil for perfil, limite in limites.items() if vs30 >= limite))
    if vs30 in (limites["S1"], limites["S2"]):
        sheet.erratum("e030.limites_de_2018")
    return str(next(perfil for perfil, limite in limites.items() if vs30 > limite))


def _descripcion(fila: Row) -> str:
    desde, hasta, nombre = fila.get("vs_min"), fila.get("vs_max"), fila["nombre"].partition(", ")[2]
    if desde and hasta:
        return f"{nombre}, de {desde} a {hasta} m/s"
    if desde or hasta:
        return f"{nombre}, {f'desde {desde}' if desde else f'hasta {hasta}'} m/s"
    return str(nombre)


def perfil_de(sheet: Sheet, lugar: Lugar) -> str:
    perfil, edicion = lugar.perfil, lugar.edicion
    if perfil == "S5" and edicion == 2018:
        raise InputError("perfil", "S5 no existe en 2018; el perfil excepcional era S4.")
    if lugar.vs30 is not None and perfil != PERFILES[edicion].rows[-1]["key"]:
        medido = perfil_por_velocidad(sheet, lugar.vs30, edicion)
        if perfil not in (None, medido):
            problem = f"en {edicion}, {format_number(lugar.vs30)} m/s es un perfil {medido}"
            raise InputError("perfil", f"{problem}, no {perfil}. Deja en blanco uno de los dos.")
        return medido
    if perfil is None:
        raise InputError("vs30", "falta este dato: da la velocidad, o elige el perfil de suelo.")
    if perfil != "S5":
        otra = next(e for e in PERFILES if e != edicion)
        aqui, alla = (_descripcion(PERFILES[e][perfil]) for e in (edicion, otra))
        sheet.warn(
            f"{perfil} se leyó como en {edicion} ({aqui}); en {otra} es otro suelo ({alla}). Si tu "
            f"estudio de suelos sigue la edición de {otra}, da su Vs30 o clasifícalo de nuevo.",
            PERFILES[edicion].clause,
        )
    return perfil


def _de_tabla(sheet: Sheet, lugar: Lugar, nombre: str, perfil: str, vs30: float | None) -> Step:
    """S, TP or TL. Inside 2026's S2 and S3 it follows the velocity, if that is known."""
    label = {"S": "Factor de suelo", "TP": "Fin de la meseta", "TL": "Inicio de la última rama"}
    simbolo = "_".join(nombre)

    def celda(simbolo: str, label: str, clave: str) -> Step:
        if nombre == "S":
            return sheet.lookup(simbolo, label, FACTORES[lugar.edicion], lugar.zona, clave)
        return sheet.lookup(simbolo, label, PERIODOS[lugar.edicion], clave, nombre)

    if vs30 is None or f"{perfil}_rigido" not in FACTORES[lugar.edicion].columns:
        return celda(simbolo, label[nombre], perfil)
    fila, base = PERFILES[2026][perfil], simbolo if "_" in simbolo else f"{simbolo}_"
    rigido = celda(f"{base}r", f"{nombre} con {fila['vs_max']} m/s", f"{perfil}_rigido")
    blando = celda(f"{base}b", f"{nombre} con {fila['vs_min']} m/s", perfil)
    recta = interpolate(sheet.given("V_s30", vs30), fila["vs_max"], rigido, fila["vs_min"], blando)
    sheet.erratum("e030.sentido_de_la_interpolacion")
    return sheet.step(simbolo, label[nombre], recta, blando.clause, blando.unit)


def _tabulado(lugar: Lugar, nombre: str, perfil: str) -> float | None:
    if nombre == "S":
        return FACTORES[lugar.edicion][lugar.zona].get(perfil)
    return next((f[nombre] for f in PERIODOS[lugar.edicion] if f["key"] == perfil), None)


def _parametro(sheet: Sheet, lugar: Lugar, nombre: str, perfil: str, vs30: float | None) -> Step:
    """The site study's figure where there is one, which may not be under the norm's."""
    campo, de_tabla = f"{nombre}_estudio", _tabulado(lugar, nombre, perfil)
    if (propio := getattr(lugar, campo)) is None:
        if de_tabla is not None:
            return _de_tabla(sheet, lugar, nombre, perfil, vs30)
        problem = f"la norma no da {nombre} para el perfil {perfil} en la zona {lugar.zona}"
        if lugar.perfil == perfil:
            raise InputError(campo, f"{problem}; escribe el de un {_ESTUDIO}.")
        consejo = f"Deja Vs30 en blanco, elige {perfil} y escribe el valor de un {_ESTUDIO}"
        raise InputError("perfil", f"tu suelo resulta {perfil}, y {problem}. {consejo}.")
    if de_tabla is not None and propio < de_tabla:
        raise InputError(campo, f"no puede ser menor que el de la norma, {de_tabla}.")
    if de_tabla is None and propio < (de_S3 := _tabulado(lugar, nombre, "S3") or 0):
        sheet.warn(f"El {nombre} del estudio es menor que el de un perfil S3, {de_S3}: revísalo.")
    label = f"{nombre} del {_ESTUDIO}"
    return sheet.datum("_".join(nombre), label, propio, _ESTUDIO, "" if nombre == "S" else "s")


def _falla_Ts(sheet: Sheet, lugar: Lugar, perfil: str) -> bool:
    """Whether the measured period sends the site to the next profile."""
    aplica = lugar.edicion == 2026 and lugar.zona == 4 and perfil not in ("S0", "S5")
    if not aplica or lugar.S_estudio is not None or lugar.categoria not in (*CON_TS, None):
        return False
    if lugar.Ts_medido is None:
        (sheet.warn if lugar.categoria else sheet.note)(
            "En la zona 4, las categorías A y B deben medir el periodo del terreno, Ts. Falta esa "
            "revisión, que puede llevar al perfil siguiente y subir las fuerzas.",
            _DE_TS,
        )
        return False
    valor = _de_tabla(Sheet(), lugar, "TP", perfil, lugar.vs30).value
    TP = sheet.found(
        "T_P0", f"TP del perfil {perfil}", valor, "antes de revisar Ts", "tabla 5", "s"
    )
    Ts = sheet.given("T_s", lugar.Ts_medido)
    if sheet.test("Ts_bajo", "¿El periodo del terreno confirma el perfil?", Ts < 0.65 * TP, _DE_TS):
        return False
    if Ts <= 0.65 * TP:
        sheet.erratum("e030.Ts_en_el_limite")
    return True


def suelo(sheet: Sheet, lugar: Lugar) -> Suelo:
    if lugar.edicion == 2018:
        sheet.erratum("e030.resumen_de_2018")
    Z = sheet.lookup("Z", "Factor de zona", ZONAS, lugar.zona, "Z")
    perfil, vs30 = perfil_de(sheet, lugar), lugar.vs30
    if _falla_Ts(sheet, lugar, perfil):
        medido, perfil, vs30 = perfil, f"S{int(perfil[1]) + 1}", None
        texto = f"Ts no es menor que 0.65 TP: en vez de {medido} se usa el perfil {perfil}."
        sheet.warn(f"{texto} La otra salida es un {_ESTUDIO}.", _DE_TS)
        sheet.erratum("e030.perfil_siguiente")
    tabla = PERFILES[lugar.edicion]
    if perfil == tabla.rows[-1]["key"]:
        texto = (
            "Un suelo excepcional necesita un estudio propio; S, TP y TL son los de ese estudio."
        )
        prohibido = " Sin él, y sin mejorar el terreno, no se permite construir."
        sheet.warn(texto + prohibido * (lugar.edicion == 2026), art("14", "12")[lugar.edicion])
    paso = sheet.datum("perfil", "Perfil de suelo", perfil, tabla.clause)
    S, TP, TL = (_parametro(sheet, lugar, nombre, perfil, vs30) for nombre in ("S", "TP", "TL"))
    if TL < TP:
        raise InputError("TL_estudio", f"debe ser al menos TP, {TP.shown()}.")
    return Suelo(paso, Z, S, TP, TL)
