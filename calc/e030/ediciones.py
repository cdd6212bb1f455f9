"""One building under both editions."""

from contextlib import suppress
from typing import Annotated, Any, Literal

from calc.core import (
    Column,
    Input,
    InputError,
    Notice,
    Output,
    Result,
    Sheet,
    Table,
    calculation,
    format_number,
)
from calc.core.sources import source
from calc.lateral.figures import por_entrepiso
from calc.lateral.levels import columna
from calc.lateral.spectra import periodos

from .common import DISTORSIONES, SISTEMAS, ZONAS, Categoria, EnAltura, EnPlanta, Sistema, Zona
from .cortante import CoeficienteDePeriodo, Periodo
from .espectros import espectro
from .estatico import NIVELES_DE_EJEMPLO, FuerzasEstaticas, Niveles, fuerzas_estaticas
from .estructura import CoberturaLiviana, UPropio
from .figures import espectros as figures
from .revisiones import junta
from .suelo import Letra, Vs30

EDICIONES = 2018, 2026
_DEL_SITIO = ("zona", "categoria", "vs30", "perfil", "Ts_medido", "S_estudio", "edicion")
_COMPARADOS = ("perfil", "Z", "S", "TP", "TL", "U", "R", "T", "C", "cs", "V", "Mv")
_SIN_CIFRA = (
    "Desde 2026 el sismo de cada dirección actúa con el 30 % del de la otra, lo que sube los "
    "efectos en columnas y esquinas aunque el cortante no cambie.",
    "Desde 2026 el modelo se revisa con y sin los tabiques no aislados, y un diafragma es "
    "discontinuo con menos del 50 % de sección neta, en vez del 25 %.",
)


class Cambios(Result):
    cambio: Output[float]
    V_2018: Output[float]
    V_2026: Output[float]


@calculation(
    "De 2018 a 2026, en tu edificio",
    clause="art. 34, frente al 28.2 de 2018",
    editions=[2026],
    example={"niveles": NIVELES_DE_EJEMPLO, "zona": 4, "categoria": "C", "vs30": 300}
    | {"sistema": "ductilidad_limitada"},
)
def cambios(
    niveles: Niveles,
    zona: Zona,
    categoria: Categoria,
    sistema: Sistema,
    *,
    vs30: Vs30 = None,
    perfil_2018: Annotated[
        Literal["S0", "S1", "S2", "S3"] | None, Input("o perfil de suelo en 2018")
    ] = None,
    perfil_2026: Annotated[
        Literal["S0", "S1", "S2", "S3", "S4"] | None,
        Input("y perfil de suelo en 2026", help="Sin Vs30 hacen falta los dos: no se equivalen."),
    ] = None,
    S_estudio: Annotated[
        float | None,
        Input("S del estudio de sitio", at_least=0.1, at_most=10, when={"perfil_2026": ["S4"]}),
    ] = None,
    Ts_medido: Annotated[
        float | None,
        Input(
            "Periodo predominante del terreno",
            "s",
            above=0,
            at_most=10,
            when={"zona": [4], "categoria": ["A1", "A2", "B"]},
        ),
    ] = None,
    U_propio: UPropio = None,
    cobertura_liviana: CoberturaLiviana = False,
    Ia: EnAltura = 1,
    Ip: EnPlanta = 1,
    Ip_2018: Annotated[
        float | None, Input("Ip en 2018, si era otro", at_least=0.6, at_most=1)
    ] = None,
    zona_2018: Annotated[int | None, Input("Zona en 2018, si era otra", options=ZONAS)] = None,
    CT: CoeficienteDePeriodo = None,
    T: Periodo = None,
) -> Cambios:
    """Qué cambia para un mismo edificio al pasar de una edición a la otra: el suelo, R, el cortante
    estático, la distorsión permitida y la junta."""
    sheet = Sheet()
    comunes = {"niveles": niveles, "categoria": categoria, "sistema": sistema, "vs30": vs30}
    comunes |= {"U_propio": U_propio, "Ia": Ia, "CT": CT, "T": T}
    comunes |= {"cobertura_liviana": cobertura_liviana}
    de_2026 = {"zona": zona, "Ip": Ip, "Ts_medido": Ts_medido, "S_estudio": S_estudio}
    antes = _en(2018, perfil_2018, comunes | {"zona": zona_2018 or zona, "Ip": Ip_2018 or Ip})
    ahora = _en(2026, perfil_2026, comunes | de_2026)
    V_2018, V_2026 = (
        sheet.found(f"V_{e}", f"Cortante en {e}", r.V, "método estático", r.paso("V").clause, "kg")
        for e, r in zip(EDICIONES, (antes, ahora), strict=True)
    )
    cambio = sheet.step("ΔV", "Cambio del cortante", 100 * (V_2026 / V_2018 - 1), "cociente", "%")
    sheet.governs(
        f"Con la edición de 2026, el cortante es {format_number(ahora.V / antes.V, 3)} veces el "
        "de 2018."
    )
    for edicion, propio, otro in ((2018, antes, ahora), (2026, ahora, antes)):
        for a in (aviso for aviso in propio.avisos if aviso.clase != "nota"):
            prefijo = "" if a in otro.avisos else f"En {edicion}. "
            sheet.adopt([Notice(prefijo + a.texto, a.clase, a.clausula)])
    if sistema == "ductilidad_limitada":
        sheet.untested("la densidad y el espesor de los muros, que se piden desde 2026")
    for texto in (*_SIN_CIFRA, f"{source('e030', 2018).name}. {source('e030', 2018).standing}"):
        sheet.note(texto)
    quiebres = [r.paso(nombre).value for r in (antes, ahora) for nombre in ("TP", "TL")]
    eje, alturas = periodos(quiebres, 4), columna(niveles, "altura")
    ambos = {"2018": antes, "2026": ahora}
    sheet.table(lambda: _comparacion(antes, ahora))
    sheet.figure(lambda: figures.por_edicion(eje, {e: _espectro(r, eje) for e, r in ambos.items()}))
    cortantes = {e: columna(r.niveles, "cortante") / 1000 for e, r in ambos.items()}
    sheet.figure(lambda: por_entrepiso("Cortantes estáticos", "Cortante, t", alturas, cortantes))
    return Cambios(sheet, cambio=cambio, V_2018=V_2018, V_2026=V_2026)


def _en(edicion: int, perfil: Letra | None, datos: dict[str, Any]) -> FuerzasEstaticas:
    if perfil is None and datos["vs30"] is None:
        problem = (
            "falta este dato: sin Vs30, da el perfil de cada edición; sus letras no se equivalen."
        )
        raise InputError(f"perfil_{edicion}", problem)
    datos = datos | {"perfil": perfil, "edicion": edicion}
    try:
        return fuerzas_estaticas(**datos)
    except InputError as error:
        if error.field == "perfil":
            raise InputError(f"perfil_{edicion}", error.problem) from None
        raise


def _sitio(estatico: Result) -> dict[str, Any]:
    return {nombre: estatico.entradas[nombre] for nombre in _DEL_SITIO}


def _espectro(estatico: FuerzasEstaticas, T: Any) -> Any:
    return espectro(T, R=estatico.R, U_propio=estatico.entradas["U_propio"], **_sitio(estatico)).Sa


def _comparacion(*ambos: FuerzasEstaticas) -> Table:
    filas = [
        (Column(paso.label, paso.unit).heading, *(r.paso(nombre).value for r in ambos))
        for nombre in _COMPARADOS
        for paso in [ambos[1].paso(nombre)]
    ]
    material = DISTORSIONES[SISTEMAS[ambos[1].entradas["sistema"]]["material"]]
    filas.append(("Distorsión permitida", *(material[f"limite_{e}"] for e in EDICIONES)))
    with suppress(InputError):  # a height past what `junta` takes leaves the row out
        juntas = (junta(altura=r.paso("hn").value, **_sitio(r)).s for r in ambos)
        filas.append(("Junta mínima por altura, m", *juntas))
    columnas = [Column("Concepto"), *(Column(str(edicion), "", 4) for edicion in EDICIONES)]
    return Table.of("Tu edificio en cada edición", columnas, filas)
