"""The profile of a soil from its strata (art. 14), in one edition and in the other."""

from collections.abc import Mapping, Sequence
from typing import Annotated

from calc.core import (
    Column,
    Input,
    InputError,
    Output,
    Result,
    Sheet,
    Step,
    Table,
    calculation,
)

from ..common import Edicion, art, hoja, tabla
from ..figures import clasificacion as figures
from ..suelo import PERFILES, perfil_por_velocidad
from .estratos import (
    DEL_TIPO,
    N60,
    SU,
    TIPOS,
    VS,
    Estrato,
    Propiedad,
    Tramo,
    espesor_de,
    promedio,
    sin_dato,
    tramos_que_cuentan,
)

_LIMITES = tabla(3, 2)
_DESCRIPCIONES = {2026: "tabla 2", 2018: "art. 12"}
_BLANDO = {2026: "S4", 2018: "S3"}
_EXCEPCIONAL = {2026: "S5", 2018: "S4"}
_ESPESOR_BLANDO = 3  # m


class PerfilDeSuelo(Result):
    perfil: Output[str]
    vs30: Output[float | None]
    N60: Output[float | None]
    Su: Output[float | None]
    en_otra_edicion: Output[str]


@calculation(
    "Perfil de suelo",
    clause={2026: "arts. 14 a 16", 2018: "art. 12"},
    example={
        "estratos": [
            {"espesor": 5, "tipo": "granular", "vs": 190},
            {"espesor": 9, "tipo": "cohesivo", "vs": 260, "Su": 70},
            {"espesor": 22, "tipo": "granular", "vs": 420},
        ],
        "cimentacion": 1.5,
    },
)
def perfil_de_suelo(
    estratos: Annotated[
        Sequence[Estrato],
        Input(
            "Estratos, desde la superficie",
            max_rows=50,
            help="Da Vs en todos; si no, N60 en los granulares y Su en los cohesivos. IP y humedad "
            "solo hacen falta donde Su es menor que 25 kPa. 1 kg/cm² son 98 kPa.",
        ),
    ],
    *,
    cimentacion: Annotated[
        float,
        Input(
            "Profundidad de la cimentación",
            "m",
            at_least=0,
            at_most=100,
            help="La de su fondo; con pilotes, la de su extremo superior.",
        ),
    ] = 0,
    prolongar: Annotated[
        bool, Input("Prolongar el último estrato", help="Si el sondeo no cubre los 30 m.")
    ] = False,
    excepcional: Annotated[
        bool,
        Input(
            "El suelo es excepcional",
            help="Licuable, colapsable, orgánico, turba, fino saturado, muy flexible o "
            "densificable; o con geología, topografía o amplificación desfavorables.",
        ),
    ] = False,
    edicion: Edicion = 2026,
) -> PerfilDeSuelo:
    """El perfil que forman los 30 m bajo la cimentación, por su velocidad de ondas de corte o por
    sus ensayos, y cómo se llama ese suelo en la otra edición."""
    sheet, otra = hoja(edicion), next(e for e in PERFILES if e != edicion)
    tramos = tramos_que_cuentan(sheet, estratos, cimentacion, prolongar, edicion)
    promedios = _promedios(sheet, tramos, edicion)
    es_blando = _arcilla_blanda(sheet, tramos, edicion)
    letras = {
        e: _por_promedios(suya, promedios, e) for e, suya in ((edicion, sheet), (otra, Sheet()))
    }
    if excepcional:
        letras = _EXCEPCIONAL
        sheet.governs("El suelo es excepcional: sus promedios no deciden el perfil.")
        prohibido = " Sin él, y sin mejorar el terreno, no se permite construir."
        texto = "Un suelo excepcional necesita un estudio propio del sitio."
        sheet.warn(texto + prohibido * (edicion == 2026), _DESCRIPCIONES[edicion])
    else:
        if es_blando and letras != _BLANDO:
            _rige_la_arcilla(sheet, letras[edicion], VS in promedios, edicion)
            letras = _BLANDO
        _lo_que_falta(sheet, tramos, letras, VS in promedios, edicion)

    aqui, alla = (PERFILES[e][letras[e]]["nombre"] for e in (edicion, otra))
    perfil = sheet.datum("perfil", f"Perfil en {edicion}", letras[edicion], _LIMITES[edicion])
    label, clausula = f"El mismo suelo en {otra}", f"{_LIMITES[otra]} de {otra}"
    en_otra = sheet.datum("perfil_otra", label, letras[otra], clausula)
    sheet.note(
        f"En {edicion} este suelo es «{aqui}»; en {otra}, «{alla}». Las letras no abarcan los "
        "mismos suelos en las dos ediciones: no pases una de la otra sin clasificar de nuevo."
    )
    sheet.table(lambda: _tabla_de_tramos(tramos))
    sheet.figure(lambda: figures.estratos(_capas(tramos, VS in promedios), _medias(promedios)))
    vs30, N, Su = (promedios.get(de) for de in (VS, N60, SU))
    return PerfilDeSuelo(sheet, perfil=perfil, vs30=vs30, N60=N, Su=Su, en_otra_edicion=en_otra)


def _falta(tramo: Tramo, columna: str, razon: str) -> InputError:
    return InputError("estratos", f"falta este dato: {razon}.", row=tramo.fila, column=columna)


def _promedios(sheet: Sheet, tramos: Sequence[Tramo], edicion: int) -> dict[Propiedad, Step]:
    """Every average that the data allow. Without Vs30, those of the tests are required."""
    sin_vs, sin_tipo = sin_dato(tramos, "vs"), sin_dato(tramos, "tipo")
    if any(t.estrato.Su is not None and t.estrato.Su < 5 for t in tramos):
        sheet.warn("Su se leyó en kPa. Si tu dato está en kg/cm², multiplícalo por 98.")
    promedios = {} if sin_vs else {VS: promedio(sheet, VS, tramos, edicion)}
    if sin_vs and sin_tipo:
        raise _falta(sin_tipo[0], "tipo", "sin Vs en todos los estratos, hace falta su tipo")
    for tipo, de in DEL_TIPO.items():
        suyos = [tramo for tramo in tramos if tramo.estrato.tipo == tipo]
        incompletos = sin_dato(suyos, de.campo)
        if incompletos and sin_vs:
            razon = f"sin Vs en todos los estratos, hace falta el {de.nombre} del {tipo}"
            raise _falta(incompletos[0], de.campo, razon)
        if suyos and not incompletos and not sin_tipo:
            promedios[de] = promedio(sheet, de, suyos, edicion)
    if not promedios:
        raise _falta(sin_vs[0], "vs", "la roca solo se clasifica por su velocidad")
    if sin_vs and len(sin_vs) < len(tramos):
        sheet.warn(f"Falta Vs en el estrato {sin_vs[0].fila + 1}: no se usó ninguna velocidad.")
    if sin_vs and any(tramo.estrato.tipo == "roca" for tramo in tramos):
        sheet.warn(
            "La roca no entra en los promedios de N60 y Su, así que el perfil es el del suelo "
            "solo, por delgado que sea. Con Vs en todos los estratos, sí cuenta.",
            art("14.3 y 14.4", "12")[edicion],
        )
    return promedios


def _por_ensayo(sheet: Sheet, de: Propiedad, valor: float, edicion: int) -> str:
    """S1 starts above its limit, and the other rows include both of theirs."""
    S1, *filas = PERFILES[edicion].rows[1:-1]
    valor, minimo = round(valor, 9), f"{de.columna}_min"
    if valor > S1[minimo]:
        return "S1"
    posibles = [f["key"] for f in filas if f.get(minimo, 0) <= valor <= f[f"{de.columna}_max"]]
    if not posibles:
        sheet.erratum("e030.Su_sin_fila_en_2018")
        return _BLANDO[edicion]
    # A last row without a lower limit reads «menor que», so it yields its upper one.
    if len(posibles) > 1 and minimo not in PERFILES[edicion][posibles[-1]]:
        posibles.pop()
    if len(posibles) > 1:
        sheet.erratum(f"e030.ensayos_en_dos_filas_{edicion}")
    return str(posibles[-1])


def _intervalo(de: Propiedad, letra: str, edicion: int) -> str:
    fila = PERFILES[edicion][letra]
    desde, hasta = (fila.get(f"{de.columna}_{extremo}") for extremo in ("min", "max"))
    limites = [f"desde {desde}"] * bool(desde) + [f"hasta {hasta}"] * bool(hasta)
    return f"{' '.join(limites)} {de.unidad}".strip()


def _por_promedios(sheet: Sheet, promedios: Mapping[Propiedad, Step], edicion: int) -> str:
    letras = {}
    for de, paso in promedios.items():
        if de is VS:
            letras[de] = perfil_por_velocidad(sheet, paso.value, edicion)
        else:  # beside a velocity it decides nothing, so its doubts are not shown
            letras[de] = _por_ensayo(Sheet() if VS in promedios else sheet, de, paso.value, edicion)
        label, intervalo = f"Perfil según {de.nombre}", _intervalo(de, letras[de], edicion)
        sheet.found(f"perfil_{de.columna}", label, letras[de], intervalo, _LIMITES[edicion])
    peor = max(letras, key=letras.__getitem__)
    if VS in letras:
        sheet.governs("Rige la velocidad de las ondas de corte.")
        if letras[peor] != letras[VS]:
            sheet.warn(
                f"Por {peor.nombre} el suelo sería {letras[peor]}, más blando que por Vs30. Ese "
                "ensayo solo decide si falta la velocidad; aclara la diferencia con el estudio.",
                art("14.1", "12")[edicion],
            )
        return letras[VS]
    if len(set(letras.values())) > 1:
        sheet.governs(f"N60 y Su dan perfiles distintos: rige el más blando, el de {peor.nombre}.")
    return letras[peor]


def _indicios(estrato: Estrato) -> dict[str, bool | None]:
    """Which signs of soft clay it has; `None` where the datum is missing."""
    Su, IP, humedad = estrato.Su, estrato.IP, estrato.humedad
    return {
        "Su": None if Su is None else Su < 25,
        "IP": None if IP is None else IP > 20,
        "humedad": None if humedad is None else humedad > 40,
    }


def _es_grueso(tramos: Sequence[Tramo]) -> bool:
    return bool(espesor_de(tramos) > _ESPESOR_BLANDO)


def _arcilla_blanda(sheet: Sheet, tramos: Sequence[Tramo], edicion: int) -> bool:
    if not (blandos := [tramo for tramo in tramos if all(_indicios(tramo.estrato).values())]):
        return False
    clausula = _DESCRIPCIONES[edicion]
    Hb = sheet.step("H_b", "Espesor de arcilla blanda", espesor_de(blandos), clausula, "m")
    pregunta = f"¿Hay más de {_ESPESOR_BLANDO} m de arcilla blanda?"
    return bool(sheet.test("blando", pregunta, Hb > _ESPESOR_BLANDO, clausula))


def _rige_la_arcilla(sheet: Sheet, por_promedios: str, con_vs: bool, edicion: int) -> None:
    if por_promedios != (blando := _BLANDO[edicion]):
        sheet.governs(f"Rige la arcilla blanda: por sus promedios, el suelo sería {por_promedios}.")
        if con_vs:
            sheet.warn(f"En los demás cálculos elige el perfil {blando}, y deja Vs30 en blanco.")


def _lo_que_falta(
    sheet: Sheet, tramos: Sequence[Tramo], letras: Mapping[int, str], con_vs: bool, edicion: int
) -> None:
    """Ask for what could soften the profile, or say that it was left out."""
    sheet.untested("si el suelo es excepcional, que lo dice el estudio de suelos")
    if edicion == 2026 and letras[edicion] != "S0":
        sheet.untested("el periodo Ts del terreno, que las categorías A y B miden en la zona 4")
    dudosos = [t for t in tramos if False not in _indicios(t.estrato).values()]
    dudosos = [t for t in dudosos if t.estrato.Su or t.estrato.tipo in ("cohesivo", None)]
    if letras != _BLANDO and _es_grueso(dudosos):
        if _es_grueso(debiles := [tramo for tramo in dudosos if tramo.estrato.Su]):
            faltas = ((t, c) for t in debiles for c, s in _indicios(t.estrato).items() if s is None)
            raise _falta(*next(faltas), "con un Su tan bajo, decide si la arcilla es blanda")
        sheet.warn(
            f"Faltan Su, IP o humedad para descartar más de {_ESPESOR_BLANDO} m de arcilla blanda, "
            f"que harían {_BLANDO[edicion]} al perfil.",
            _DESCRIPCIONES[edicion],
        )
    arcilla = espesor_de([tramo for tramo in tramos if tramo.estrato.tipo == "cohesivo"])
    if not con_vs and letras[edicion] in ("S1", "S2") and arcilla >= 20:
        sheet.warn(
            "La arcilla muy compacta que la norma describe en los perfiles rígidos tiene menos de "
            "20 m de espesor, y esta no. Confirma el perfil con Vs30.",
            "tabla 2 de 2026",
        )


def _tabla_de_tramos(tramos: Sequence[Tramo]) -> Table:
    columnas = [Column("Estrato"), Column("Tipo"), Column("Desde", "m"), Column("Hasta", "m")]
    filas = [(t.fila + 1, TIPOS.get(t.estrato.tipo or ""), t.desde, t.hasta) for t in tramos]
    return Table.of("Profundidades que cuentan", columnas, filas)


def _capas(tramos: Sequence[Tramo], con_vs: bool) -> list[figures.Capa]:
    def valor(estrato: Estrato) -> float | None:
        de = VS if con_vs else DEL_TIPO.get(estrato.tipo or "")
        return getattr(estrato, de.campo) if de else None

    return [figures.Capa(t.desde, t.hasta, t.estrato.tipo, valor(t.estrato)) for t in tramos]


def _medias(promedios: Mapping[Propiedad, Step]) -> dict[str, Step]:
    return {de.nombre: paso for de, paso in promedios.items() if de is VS or VS not in promedios}
