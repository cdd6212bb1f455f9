"""The site: the parameters that SASID gives, the zone, and the frequent earthquake (3.1.1)."""

from typing import Annotated

import numpy as np

from calc.core import InputError, Number, Output, Result, Sheet, Step, calculation, number, where

from .common import PERIODO_DEL_SITIO
from .figures.curvas import barrido

FIN_DE_A, FIN_DE_B = 0.5, 1.0  # Ts, s
# Guards against slips in units; they are not the norm's.
_IMPOSIBLE, _RARA = 4, 2  # g


def revisa(sheet: Sheet, c: float, a0: float | None, Ta: float | None, Tb: float | None) -> None:
    for nombre, valor in (("c", c), ("a0", a0)):
        if valor is not None and valor > _IMPOSIBLE:
            problem = (
                "debe ir como fracción de g. Si está en cm/s², divídelo entre 981; en m/s², entre "
                "9.81; en por ciento, entre 100."
            )
            raise InputError(nombre, problem)
    if a0 is not None and a0 > c:
        raise InputError("a0", "no puede ser mayor que c; revisa su orden y sus unidades.")
    if Ta is not None and Tb is not None and Ta > Tb:
        raise InputError("Ta", "no puede ser mayor que Tb; revisa que no estén intercambiados.")
    if c > _RARA:
        sheet.warn("La ordenada c es muy alta: revisa que sea una fracción de g, y no m/s².")


def zona(sheet: Sheet, Ts: float) -> Step:
    sheet.erratum("ntc_sismo.zonas")
    letra = "A" if Ts <= FIN_DE_A else "B" if Ts <= FIN_DE_B else "C"
    return sheet.datum("zona", "Zona", letra, "según Ts")


def factor_frecuente(sheet: Sheet, periodo_del_sitio: Number) -> Step:
    Ts, uno = sheet.given("T_s", periodo_del_sitio), number(1)
    sheet.erratum("ntc_sismo.zonas")
    # Every branch is evaluated, and zone B's would divide by zero at Ts = 2 s.
    en_B = sheet.given("T_s", np.clip(periodo_del_sitio, FIN_DE_A, FIN_DE_B))
    Ks = where(Ts <= FIN_DE_A, uno / 6, where(Ts <= FIN_DE_B, 1 / (6 - 4 * (en_B - 0.5)), uno / 4))
    return sheet.step("K_s", "Factor del sismo frecuente", Ks, "ec. 3.1.1")


class SismoFrecuente(Result):
    Ks: Output[Number]
    zona: Output[str | None]


@calculation("Factor del sismo frecuente", clause="3.1.1", editions=[2023], example={"Ts": 0.9})
def sismo_frecuente(Ts: Annotated[Number, PERIODO_DEL_SITIO]) -> SismoFrecuente:
    """El factor Ks, que lleva el espectro de la intensidad base de diseño a la frecuente."""
    sheet = Sheet()
    letra = None if isinstance(Ts, np.ndarray) else zona(sheet, Ts)
    Ks = factor_frecuente(sheet, Ts)
    sheet.figure(lambda: barrido(result, "Ks según el periodo del sitio", "Ts", "Ks", 2))
    result = SismoFrecuente(sheet, Ks=Ks, zona=letra)
    return result
