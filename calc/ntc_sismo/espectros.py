"""The design spectra (3.1 to 3.3)."""

from dataclasses import replace
from typing import Annotated, Any, Literal

import numpy as np

from calc.core import Figure, Input, Number, Output, Sheet, calculation, required
from calc.core.charts import rerun
from calc.lateral.levels import Floats
from calc.lateral.spectra import COMO_USARLO, Espectral, periodos

from . import desempenos, factores, sitio
from .avisos import primero_los_del_caso
from .common import (
    DESEMPENOS,
    PERIODO,
    SITIO,
    Aceleracion,
    Basica,
    Caida,
    Comportamiento,
    Desempeno,
    Fin,
    Grupo,
    Hiperestaticidad,
    Inicio,
    Meseta,
    PeriodoDelSitioOpcional,
)
from .factores import Estructura, Sitio
from .figures.espectros import curvas

# Each curve's name, its output, and what the file then holds.
_CURVAS = {
    "reducido": ("Reducido", "Sd", "el espectro reducido por Q′ y R′"),
    "elastico": ("Elástico", "Sa", "el espectro elástico, sin reducir"),
    "frecuente": ("Elástico frecuente", "Sf", "el espectro elástico multiplicado por Ks"),
}
_CURVA = Input("Curva que se descarga", options={key: c[0] for key, c in _CURVAS.items()})
_PERIODO = replace(PERIODO, label="Periodo", above=None, at_least=0, slider=(0, 5, 0.05))


class Espectro(Espectral):
    Sd: Output[Number]
    Sa: Output[Number]
    Qp: Output[Number]
    R: Output[Number]
    Rp: Output[Number]
    Ks: Output[float | None]
    Sf: Output[Number | None]

    def _curvas(self, hasta: float = 10) -> tuple[Floats, dict[str, Any]]:
        T = periodos([self.entradas["Ta"], self.entradas["Tb"]], hasta)
        return T, rerun(self, T=T)

    def _funcion(self) -> tuple[str, Floats, Floats]:
        curva = self.entradas["curva"]
        nombre = f"espectro_ntc_2023_{curva}"
        if curva == "reducido":
            claves = {label: key for key, label in DESEMPENOS.items()}
            nombre += f"_{claves[self.paso('desempeño').value]}"
        T, valores = self._curvas()
        return nombre, T, valores[_CURVAS[curva][1]]


@calculation(
    "Espectro elástico y reducido",
    clause="3.1 a 3.3",
    editions=[2023],
    example={"T": 0.5, **SITIO, "Q": 3, "R0": 2},
)
def espectro(
    T: Annotated[Number, _PERIODO],
    a0: Aceleracion,
    c: Meseta,
    Ta: Inicio,
    Tb: Fin,
    k: Caida,
    Q: Comportamiento,
    R0: Basica,
    *,
    k1: Hiperestaticidad = 1,
    Ts: PeriodoDelSitioOpcional = None,
    grupo: Grupo = "B",
    desempeno: Desempeno = None,
    curva: Annotated[Literal["reducido", "elastico", "frecuente"], _CURVA] = "reducido",
) -> Espectro:
    """La ordenada elástica de un periodo y la reducida por Q′ y R′, con los parámetros que el
    SASID da para tu predio. Con Ts se añade la del sismo frecuente."""
    sheet = Sheet()
    sitio.revisa(sheet, c, a0, Ta, Tb)
    if curva == "frecuente":
        required("Ts", Ts, "el espectro frecuente depende del periodo del sitio")
    estructura = Estructura(Q, R0, k1, desempenos.elige(sheet, desempeno, grupo))
    factores.revisa(sheet, estructura)
    ordenada = factores.en_el_periodo(sheet, T, Sitio(a0, c, Ta, Tb, k), estructura)
    Sa, Qp, R, Rp = ordenada
    Sd = sheet.step("S_d", "Ordenada reducida", ordenada.reducida, "3.2", "g")
    Ks = Sf = None
    if Ts is not None:
        Ks = sitio.factor_frecuente(sheet, Ts)
        Sf = sheet.step("S_f", "Ordenada elástica del sismo frecuente", Ks * Sa, "3.1.1", "g")
        sheet.note("El sismo frecuente solo vale si los parámetros son de la intensidad base.")
    # The figure and the file hold the rising branch, whatever the period asked for.
    if Q > 1 and estructura.desempeno == desempenos.VIDA:
        sheet.erratum("ntc_sismo.raiz_de_Q")
    if R0 != factores.FUERA_DE_TABLAS:
        sheet.erratum("ntc_sismo.corchetes_de_k2")
    sheet.note(f"Se descarga {_CURVAS[curva][2]}; no lleva factor de carga. {COMO_USARLO}")
    sheet.figure(lambda: _espectros(result))
    sheet.figure(lambda: _factores(result))
    primero_los_del_caso(sheet)
    result = Espectro(sheet, Sd=Sd, Sa=Sa, Qp=Qp, R=R, Rp=Rp, Ks=Ks, Sf=Sf)
    return result


def _a_la_vista(result: Espectro) -> tuple[Floats, dict[str, Any]]:
    return result._curvas(max(5, 1.5 * result.entradas["Tb"], result.entradas["T"]))


def _espectros(result: Espectro) -> Figure:
    T, valores = _a_la_vista(result)
    series = {nombre: valores[s] for nombre, s, _ in _CURVAS.values() if s in valores}
    return curvas("Espectros", "Ordenada, g", T, series, (result.entradas["T"], result.paso("Sd")))


def _factores(result: Espectro) -> Figure:
    T, valores = _a_la_vista(result)
    series = {n: np.broadcast_to(valores[s], T.shape) for n, s in (("Q′", "Qp"), ("R′", "Rp"))}
    propio = (result.entradas["T"], result.paso("Qp"))
    return curvas("Factores de reducción", "Factor", T, series, propio)
