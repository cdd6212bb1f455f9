"""Overturning, and the ties between footings."""

from typing import Annotated

from calc.core import (
    Check,
    Expr,
    Input,
    Output,
    Result,
    Sheet,
    Step,
    calculation,
    required,
)
from calc.core.charts import against_limits

from ..common import Edicion, Zona, art, hoja
from ..direcciones import FACTOR_ADMISIBLE
from ..figures import revisiones as figures
from ..suelo import PERFILES, Lugar, Perfil, Vs30, perfil_de

_DE_VOLTEO, _DE_ZAPATAS = art("64.2", "46"), art("65.1", "47.1")
_DE_PRESION, _DE_PILOTES = art("65.1", "47.2"), art("65.2", "47.3")
_PRESION_BAJA = {2026: 0.10, 2018: 0.15}  # MPa
_MPA = 0.0980665  # in one kg/cm²
_PARECE_EN_TONELADAS = 8  # kg/cm², more than any soil is usually given
_FS_DE_E020 = 1.5


class Volteo(Check):
    FS: Output[float]


@calculation(
    "Volteo por sismo",
    clause=art("64", "46"),
    example={"momento": 2600000, "peso": 900000, "brazo": 6},
)
def volteo(
    momento: Annotated[
        float,
        Input(
            "Momento de volteo del análisis",
            "kg·m",
            symbol="M_v",
            above=0,
            help="Respecto del fondo de la cimentación: al de la base súmale el cortante por la "
            "profundidad.",
        ),
    ],
    peso: Annotated[
        float,
        Input("Peso que estabiliza", "kg", symbol="W", above=0, help="Sin factores de carga."),
    ],
    brazo: Annotated[
        float,
        Input("Distancia del peso a la arista de giro", "m", symbol="d", above=0, at_most=100),
    ],
    *,
    anclajes: Annotated[
        float, Input("Momento de anclajes o pilotes", "kg·m", symbol="M_a", at_least=0)
    ] = 0,
    reducido: Annotated[bool, Input("El momento ya está multiplicado por 0.8")] = False,
    edicion: Edicion = 2026,
) -> Volteo:
    """Si una estructura y su cimentación resisten, con margen, el momento de volteo del sismo."""
    sheet, clausula = hoja(edicion), _DE_VOLTEO[edicion]
    M: Expr = sheet.given("M_v", momento)
    if reducido:
        M = sheet.step("M", "Momento sin reducir", M / FACTOR_ADMISIBLE, clausula, "kg·m")
        if edicion == 2018:
            sheet.erratum("e030.volteo_de_2018")
    W, d, Ma = sheet.given("W", peso), sheet.given("d", brazo), sheet.given("M_a", anclajes)
    Mr = sheet.step("M_r", "Momento resistente", W * d + Ma, clausula, "kg·m")
    FS = sheet.step("FS", "Factor de seguridad", Mr / M, clausula)
    minimo = sheet.datum("FS_mín", "Factor de seguridad mínimo", 1.2, clausula)
    demanda = sheet.step("M_n", "Resistencia necesaria", minimo * M, clausula, "kg·m")
    if demanda > Mr:
        sheet.governs(f"El factor de seguridad no llega a {minimo.shown()}.")
    elif FS < _FS_DE_E020:
        sheet.warn(
            f"No llega al {_FS_DE_E020} que el art. 21 de la E.020 pide al volteo en general, "
            "contando solo la carga muerta."
        )
    elif FS > 200:
        sheet.warn("El factor es enorme: revisa que el momento esté en kg·m, no en t·m.")
    sheet.untested("la otra dirección", "las presiones en el suelo", "el deslizamiento")
    sheet.figure(lambda: against_limits("La demanda y su límite", {demanda.label: (demanda, Mr)}))
    return Volteo(sheet, **sheet.check(demanda, Mr, clausula), FS=FS)


class ConexionDeZapatas(Result):
    requiere: Output[bool]
    F: Output[float]
    T: Output[float]


def _por_el_sitio(sheet: Sheet, lugar: Lugar) -> Step:
    perfil, edicion = perfil_de(sheet, lugar), lugar.edicion
    sheet.datum("perfil", "Perfil de suelo", perfil, PERFILES[edicion].clause)
    es_blando, es_alta = perfil in ("S3", "S4", "S5"), lugar.zona >= 3
    if perfil == "S5" and es_alta:
        sheet.erratum("e030.conexion_en_suelo_excepcional")
    if edicion == 2018 and es_blando != es_alta:
        sheet.erratum("e030.suelo_y_zona_de_las_conexiones")
    if (edicion, lugar.zona, perfil) == (2026, 4, "S2"):
        texto = (
            "En las categorías A y B, el periodo del terreno puede hacerlo un S3; da ese perfil."
        )
        sheet.warn(texto, "art. 14.8")
    label, metodo = "¿La piden el suelo y la zona?", f"perfil {perfil} en la zona {lugar.zona}"
    return sheet.found("sitio", label, es_blando and es_alta, metodo, _DE_ZAPATAS[edicion])


def _por_la_presion(sheet: Sheet, presion: float, edicion: int) -> Step:
    clausula = _DE_PRESION[edicion]
    if presion >= _PARECE_EN_TONELADAS:
        sheet.warn("La presión es la de una roca: revisa que esté en kg/cm², no en t/m².")
    q = sheet.step("q", "Presión en MPa", _MPA * sheet.given("q_a", presion), clausula, "MPa")
    return sheet.test("debil", "¿El suelo resiste poco?", q < _PRESION_BAJA[edicion], clausula)


@calculation(
    "Conexión de zapatas y pilotes",
    clause=art("65", "47"),
    example={"carga": 140000, "zona": 4, "vs30": 170, "presion_admisible": 1.2},
)
def conexion_de_zapatas(
    carga: Annotated[
        float,
        Input(
            "Carga vertical de la zapata",
            "kg",
            symbol="P",
            above=0,
            help="En 2026, la amplificada con los factores de carga. La de 2018 no lo precisa.",
        ),
    ],
    zona: Zona,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    presion_admisible: Annotated[
        float | None,
        Input(
            "Presión admisible del suelo",
            "kg/cm²",
            symbol="q_a",
            above=0,
            at_most=50,
            help="La edición de 2018 la llama capacidad portante.",
        ),
    ] = None,
    apoyo_profundo: Annotated[bool, Input("Va sobre una cimentación profunda")] = False,
    carga_pilote: Annotated[
        float | None,
        Input(
            "Carga vertical de un pilote",
            "kg",
            symbol="P_p",
            above=0,
            when={"apoyo_profundo": [True]},
        ),
    ] = None,
    edicion: Edicion = 2026,
) -> ConexionDeZapatas:
    """Si las zapatas aisladas deben unirse entre sí, con qué fuerza, y qué tracción debe resistir
    un pilote."""
    sheet, clausula = hoja(edicion), _DE_ZAPATAS[edicion]
    sitio = bool(
        _por_el_sitio(sheet, Lugar(zona, None, vs30, perfil, None, None, None, None, edicion))
    )
    if not (sitio or apoyo_profundo):
        required("presion_admisible", presion_admisible, "en este sitio, de ella depende")
    debil = presion_admisible is not None and bool(
        _por_la_presion(sheet, presion_admisible, edicion)
    )
    if presion_admisible is None and not sitio:
        sheet.untested("la presión admisible del suelo")
    causas = {"el suelo y la zona": sitio, "la baja presión admisible": debil}
    causas["el apoyo profundo"] = apoyo_profundo
    motivos = "; por ".join(causa for causa, rige in causas.items() if rige)
    sheet.governs(f"Se pide por {motivos}." if motivos else "La norma no la pide en este caso.")
    label, metodo = "¿Hay que conectar las zapatas?", "basta una de las causas"
    requiere = sheet.found("requiere", label, bool(motivos), metodo, art("65", "47")[edicion])

    F = T = None
    if sitio or (debil and edicion == 2026):
        label = "Fuerza de la conexión, en tracción o compresión"
        F = sheet.step("F", label, 0.1 * sheet.given("P", carga), clausula, "kg")
        if edicion == 2026:
            texto = "La carga debe ser la amplificada. La conexión va en las dos direcciones, y a "
            sheet.note(f"{texto}esta fuerza se suma la flexión que tenga.", clausula)
    elif requiere:
        sheet.note("Para este caso la norma pide vigas de conexión, y no da su fuerza.")
    if debil and edicion == 2018:
        sheet.note("Las vigas de conexión van en las dos direcciones.", _DE_PRESION[edicion])
    if carga_pilote is not None:
        label = f"Tracción que resiste {'el pilote' if edicion == 2026 else 'su armadura'}"
        traccion = 0.15 * sheet.given("P_p", carga_pilote)
        T = sheet.step("T", label, traccion, _DE_PILOTES[edicion], "kg")
    elif apoyo_profundo:
        sheet.untested("la tracción de los pilotes")
    barras = {"Carga de la zapata": carga}
    barras |= {n: paso.value for n, paso in (("Conexión", F), ("Pilote", T)) if paso is not None}
    sheet.figure(lambda: figures.comparadas("La carga y las fuerzas mínimas", barras, "kg", 1))
    return ConexionDeZapatas(sheet, requiere=requiere, F=F, T=T)
