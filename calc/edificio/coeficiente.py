"""Seismic forces from a coefficient of the user's own, for any norm that Cargas lacks."""

from collections.abc import Sequence
from typing import Annotated

from calc.core import Input, InputError, Output, Sheet, calculation
from calc.lateral.figures import alzado
from calc.lateral.levels import (
    Ancho,
    NivelConPeso,
    advierte_descuidos,
    anchos,
    columna,
    lista_de_niveles,
)
from calc.lateral.storeys import PorNiveles, con_torsion, peso_total, repartir, tabla_de_fuerzas

from .usos import DEL_PROYECTO


class FuerzasConCoeficiente(PorNiveles):
    V: Output[float]
    Mv: Output[float]
    P: Output[float]


@calculation(
    "Sismo con un coeficiente propio",
    clause="estática",
    example={"niveles": [{"altura": 3, "peso": 120_000}, *[{"altura": 3, "peso": 160_000}] * 3]}
    | {"coeficiente": 0.12, "excentricidad": 5, "ancho": 12},
)
def fuerzas_con_coeficiente(
    niveles: Annotated[Sequence[NivelConPeso], lista_de_niveles()],
    coeficiente: Annotated[
        float,
        Input(
            "Coeficiente sísmico propio",
            symbol="c_s",
            above=0,
            at_most=2,
            help="El cortante en la base entre el peso, ya con todas sus reducciones.",
        ),
    ],
    *,
    k: Annotated[
        float,
        Input(
            "Exponente del reparto",
            symbol="k",
            at_least=0,
            at_most=2,
            help="Cada fuerza va con el peso por la elevación a la k. Con 1 es triangular.",
        ),
    ] = 1,
    excentricidad: Annotated[
        float | None,
        Input("Excentricidad accidental", "%", above=0, at_most=50, help="Del ancho."),
    ] = None,
    ancho: Ancho = None,
    origen: Annotated[
        str, Input("De dónde sale el coeficiente", help="La norma y su apartado, para la memoria.")
    ] = "",
) -> FuerzasConCoeficiente:
    """Las fuerzas, los cortantes y el volteo que da un coeficiente sísmico que tú fijas, con la
    norma que rija en tu obra."""
    sheet = Sheet()
    advierte_descuidos(sheet, niveles)
    sheet.warn(
        f"El coeficiente sísmico y su reparto son del proyectista{f' ({origen})' * bool(origen)}: "
        "no salen de ninguna norma de Cargas, que no revisa si el método estático es válido."
    )
    P = peso_total(sheet, "P", niveles, "estática")
    cortante = sheet.given("c_s", coeficiente) * P
    V = sheet.step("V", "Cortante en la base", cortante, DEL_PROYECTO, "kg")
    filas, _, Mv = repartir(sheet, niveles, V, DEL_PROYECTO, peso="P", k=sheet.given("k", k))
    if excentricidad is None:
        sheet.note("Falta la torsión accidental: da su excentricidad.")
    elif (B := anchos(niveles, ancho)) is None:
        raise InputError("ancho", "falta este dato: la excentricidad es una parte del ancho.")
    else:
        if excentricidad < 1:
            sheet.warn("La excentricidad se leyó en por ciento: 0.05 del ancho se escribe 5.")
        e = excentricidad / 100 * B
        filas = con_torsion(filas, e, e * columna(filas, "fuerza"))
    sheet.table(lambda: tabla_de_fuerzas(filas, DEL_PROYECTO))
    sheet.figure(lambda: alzado(filas))
    return FuerzasConCoeficiente(sheet, V=V, Mv=Mv, P=P)._con_niveles(filas)
