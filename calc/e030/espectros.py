"""The design spectrum, horizontal and vertical."""

from typing import Annotated, Literal

import numpy as np

from calc.core import Input, Number, Output, Sheet, anywhere, calculation, format_number, number
from calc.core.charts import rerun
from calc.lateral.levels import Floats
from calc.lateral.spectra import COMO_USARLO, Espectral, periodos

from .amplificacion import CLAUSULA_DE_C, FIN_DE_RAMPA, en_rampa, factor_C
from .common import Categoria, Edicion, Reduccion, Zona, art
from .estructura import UPropio, factor_U
from .figures import espectros as figures
from .suelo import Lugar, Perfil, SDeEstudio, TLDeEstudio, TPDeEstudio, TsMedido, Vs30, suelo

HORIZONTAL, VERTICAL = art("41.1", "29.2"), art("41.2", "29.2.2")


class Espectro(Espectral):
    Sa: Output[Number]
    C: Output[Number]
    TP: Output[float]
    TL: Output[float]

    def _periodos(self, hasta: float = 10) -> Floats:
        TP, TL = self.paso("TP").value, self.paso("TL").value
        return periodos([FIN_DE_RAMPA * TP, TP, TL], hasta)

    def _funcion(self) -> tuple[str, Floats, Floats]:
        datos, T = self.entradas, self._periodos()
        partes = [f"espectro_e030_{datos['edicion']}", datos["direccion"], f"Z{datos['zona']}"]
        partes += [self.paso("perfil").value, datos["categoria"], f"R{format_number(datos['R'])}"]
        return "_".join(partes).replace(".", "p"), T, rerun(self, T=T)["Sa"]


@calculation(
    "Espectro de diseño",
    clause=art("41", "29.2"),
    example={"T": 0.8, "zona": 4, "categoria": "C", "R": 7, "vs30": 400},
)
def espectro(
    T: Annotated[
        Number, Input("Periodo", "s", symbol="T", at_least=0, at_most=100, slider=(0, 4, 0.01))
    ],
    zona: Zona,
    categoria: Categoria,
    R: Reduccion,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    U_propio: UPropio = None,
    direccion: Annotated[
        Literal["horizontal", "vertical"],
        Input("Dirección", options={"horizontal": "Horizontal", "vertical": "Vertical"}),
    ] = "horizontal",
    edicion: Edicion = 2026,
) -> Espectro:
    """La aceleración de diseño para un periodo, como fracción de la gravedad, y el espectro entero
    para llevarlo a un programa de análisis."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    s = suelo(sheet, Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion))
    U = factor_U(sheet, categoria, U_propio, zona, edicion)
    es_vertical = direccion == "vertical"
    forma = factor_C(sheet.given("T", T), s.TP, s.TL, rampa=es_vertical or edicion == 2026)
    C = sheet.step("C", "Factor de amplificación sísmica", forma, CLAUSULA_DE_C[edicion])
    ordenada = s.Z * U * C * s.S / sheet.given("R", R)
    if es_vertical:
        label, clausula = "Aceleración vertical", VERTICAL[edicion]
        Sa = sheet.step("S_a", label, number(2) / 3 * ordenada, clausula, "g")
        sheet.note("Para el espectro vertical, usa el menor R de las dos direcciones horizontales.")
    else:
        Sa = sheet.step("S_a", "Aceleración horizontal", ordenada, HORIZONTAL[edicion], "g")
    if edicion == 2026 and not es_vertical and anywhere(en_rampa(number(T), s.TP)):
        sheet.note("El método estático no usa la rampa inicial: ahí toma C = 2.5.", "art. 18.3")
    sheet.note("El espectro no lleva el mínimo de C/R, que entra después, con el cortante mínimo.")
    sheet.note(COMO_USARLO)
    resultado = Espectro(sheet, Sa=Sa, C=C, TP=s.TP, TL=s.TL)
    eje = resultado._periodos(max(4, float(np.max(T))))
    sheet.figure(lambda: figures.espectro(resultado, eje))
    return resultado
