"""A soil's strata, the 30 m of them that count, and their averages (arts. 15 and 16)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calc.core import Expr, Input, InputError, Sheet, Step, format_number, total

from ..common import Clausula, art

PROFUNDIDAD = 30  # m
TIPOS = {"granular": "Granular", "cohesivo": "Cohesivo", "roca": "Roca"}


@dataclass(frozen=True)
class Estrato:
    espesor: Annotated[float, Input("Espesor", "m", at_least=0.01, at_most=1000)]
    tipo: Annotated[str | None, Input("Tipo", options=TIPOS)] = None
    vs: Annotated[float | None, Input("Vs", "m/s", at_least=30, at_most=5000)] = None
    N60: Annotated[float | None, Input("N60", above=0, at_most=500)] = None
    Su: Annotated[float | None, Input("Su", "kPa", above=0, at_most=5000)] = None
    IP: Annotated[
        float | None, Input("IP", at_least=0, at_most=1000, help="Índice de plasticidad.")
    ] = None
    humedad: Annotated[float | None, Input("Humedad", "%", at_least=0, at_most=2000)] = None


class Tramo(NamedTuple):
    """The part of a stratum that counts, by depths from the surface."""

    fila: int  # from 0
    estrato: Estrato
    desde: float
    hasta: float
    d: Step


@dataclass(frozen=True, eq=False)
class Propiedad:
    campo: str  # of a stratum
    columna: str  # of the table of profiles, before `_min`
    nombre: str
    simbolo: str
    de_estrato: str  # its symbol there, before the stratum's number
    unidad: str
    clausula: Clausula


VS = Propiedad("vs", "vs", "Vs30", "V_s30", "V_", "m/s", art("15.2", "12"))
N60 = Propiedad("N60", "N", "N60", "N_60", "N_", "", art("15.5", "12"))
SU = Propiedad("Su", "Su", "Su", "S_u", "S_u", "kPa", art("15.6", "12"))
DEL_TIPO = {"granular": N60, "cohesivo": SU}


def tramos_que_cuentan(
    sheet: Sheet, estratos: Sequence[Estrato], cimentacion: float, prolongar: bool, edicion: int
) -> list[Tramo]:
    fondo, sondeo = cimentacion + PROFUNDIDAD, round(sum(e.espesor for e in estratos), 9)
    if sondeo <= cimentacion:
        problem = f"no queda ningún estrato debajo: el sondeo llega a {format_number(sondeo)} m."
        raise InputError("cimentacion", problem)
    if (falta := round(fondo - sondeo, 9)) > 0:
        corto = f"faltan {format_number(falta)} m para los {PROFUNDIDAD} m bajo la cimentación"
        if not prolongar:
            salida = "Añade los estratos que estime el estudio de suelos, o prolonga el último"
            raise InputError("estratos", f"{corto}. {salida}.")
        sheet.warn(
            f"Al sondeo le {corto}, y se supuso que el último estrato continúa. Esa suposición, "
            "y el perfil, los decide el responsable del estudio de suelos.",
            {2026: "anexo I, paso 2", 2018: "art. 12"}[edicion],
        )
    tramos, techo = [], 0.0
    for fila, estrato in enumerate(estratos):
        piso = fondo if fila == len(estratos) - 1 else techo + estrato.espesor
        desde, hasta, techo = max(techo, cimentacion), min(piso, fondo), piso
        if round(espesor := hasta - desde, 9) > 0:
            label = f"Espesor que cuenta del estrato {fila + 1}"
            d = sheet.datum(f"d_{fila + 1}", label, espesor, art("14.1", "12")[edicion], "m")
            tramos.append(Tramo(fila, estrato, desde, hasta, d))
    return tramos


def espesor_de(tramos: Sequence[Tramo]) -> Expr:
    return tramos[0].d if len(tramos) == 1 else total(tramo.d for tramo in tramos)


def sin_dato(tramos: Sequence[Tramo], campo: str) -> list[Tramo]:
    return [tramo for tramo in tramos if getattr(tramo.estrato, campo) is None]


def promedio(sheet: Sheet, de: Propiedad, tramos: Sequence[Tramo], edicion: int) -> Step:
    """Σ d / Σ (d / x): the softest strata weigh the most."""
    clausula, letra, cocientes = de.clausula[edicion], de.de_estrato.replace("_", ""), []
    for tramo in tramos:
        numero, valor = tramo.fila + 1, getattr(tramo.estrato, de.campo)
        label = f"{'Vs' if de is VS else de.nombre} del estrato {numero}"
        x = sheet.datum(f"{de.de_estrato}{numero}", label, valor, unit=de.unidad)
        cocientes.append(tramo.d / x)
    if de is VS:
        H = sheet.datum("H", "Espesor que se promedia", PROFUNDIDAD, clausula, "m")
        suma = sheet.step("t", "Tiempo en que la onda lo cruza", total(cocientes), clausula, "s")
    else:
        tipo, unidad = tramos[0].estrato.tipo, f"m/{de.unidad}" if de.unidad else "m"
        H = sheet.step(f"H_{letra}", f"Espesor de suelo {tipo}", espesor_de(tramos), clausula, "m")
        label = f"Suma de los cocientes d/{de.nombre}"
        suma = sheet.step(f"c_{letra}", label, total(cocientes), clausula, unidad)
    label = "Velocidad promedio" if de is VS else f"Promedio de {de.nombre}"
    return sheet.step(de.simbolo, label, H / suma, clausula, de.unidad)
