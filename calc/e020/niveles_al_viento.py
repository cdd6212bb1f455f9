"""Wind on the walls of a building of several storeys (art. 12), as a force at each level."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calc.core import Input, Output, Sheet, calculation, number
from calc.lateral.figures import alzado
from calc.lateral.levels import (
    ESTATICA,
    Altura,
    Nombre,
    advierte_descuidos,
    columna,
    desde_abajo,
    lista_de_niveles,
)
from calc.lateral.storeys import PorNiveles, por_nivel, tabla_de_fuerzas

from .presiones import CLAUSULA, FORMAS, Sitio, Tipo, Velocidad, altura_equivalente


@dataclass(frozen=True, kw_only=True)
class NivelExpuesto:
    nombre: Nombre = ""
    altura: Altura
    ancho: Annotated[float, Input("Frente al viento", "m", above=0, at_most=5000)]


class VientoPorNiveles(PorNiveles):
    V: Output[float]
    Mv: Output[float]
    H: Output[float]

    @property
    def _en_la_base(self) -> float:
        return self.H


@calculation(
    "Viento nivel por nivel",
    clause=CLAUSULA,
    editions=[2006],
    example={"V": 75, "niveles": [{"altura": 3, "ancho": 20}] * 6, "pretil": 1},
)
def viento_por_niveles(
    niveles: Annotated[Sequence[NivelExpuesto], lista_de_niveles()],
    V: Velocidad,
    *,
    tipo: Tipo = 1,
    pretil: Annotated[
        float, Input("Altura del parapeto de la azotea", "m", at_least=0, at_most=10)
    ] = 0,
) -> VientoPorNiveles:
    """El empuje del viento sobre las fachadas de un edificio de techo plano, como una fuerza en
    cada nivel, con sus cortantes y su volteo."""
    sheet = Sheet()
    advierte_descuidos(sheet, niveles)
    sitio = Sitio.de(sheet, V, tipo)
    Cb = sheet.lookup("C_b", "Muro de barlovento", FORMAS, "muro_barlovento", "C")
    Cs = sheet.lookup("C_s", "Muro de sotavento", FORMAS, "muro_sotavento", "C")
    label = "Presión de las dos fachadas, hasta 10 m"
    p = sheet.step("p_0", label, sitio.presion(Cb - Cs, sitio.V), CLAUSULA, "kg/m²")

    alturas, anchos = columna(niveles, "altura"), columna(niveles, "ancho")
    losas = desde_abajo(alturas)
    cotas = np.array([losas - alturas, losas - alturas / 2, losas, losas + pretil])
    abajo, arriba, encima = (
        p.value * anchos * np.diff(altura_equivalente(number(cotas)).value, axis=0)
    )
    filas = por_nivel(niveles, arriba + np.append(encima[0], abajo[:-1]))

    metodo = "integral de la presión, que crece desde los 10 m"
    label = "Cortante del primer entrepiso"
    cortante = sheet.found("V_1", label, filas[-1].cortante, metodo, CLAUSULA, "kg")
    label = "Empuje que va directo a la base"
    directo = sheet.found("H_0", label, abajo[-1], "media altura del primer piso", CLAUSULA, "kg")
    H = sheet.step("H", "Empuje total", cortante + directo, ESTATICA, "kg")
    label = "Momento de volteo en la base"
    Mv = sheet.found("M_v", label, filas[-1].volteo, "suma de Fi·hi", ESTATICA, "kg·m")
    sheet.note(
        "Cada nivel recibe el viento de medio entrepiso por arriba y medio por abajo, sobre una "
        "fachada cerrada y sin abrigo de los vecinos. No se cuentan la succión del techo, la "
        "torsión ni lo que sobresalga del parapeto."
    )
    sheet.table(lambda: tabla_de_fuerzas(filas, CLAUSULA))
    sheet.figure(lambda: alzado(filas))
    return VientoPorNiveles(sheet, V=cortante, Mv=Mv, H=H)._con_niveles(filas)
