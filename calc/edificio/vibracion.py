"""How a building vibrates, under no norm."""

from collections.abc import Sequence
from typing import Annotated

from calc.core import Output, Result, Sheet, calculation
from calc.lateral.figures import formas_modales
from calc.lateral.levels import NivelConRigidez, advierte_descuidos, lista_de_niveles
from calc.lateral.modes import SUPUESTOS, Modos

_DINAMICA = "dinámica"


class Vibracion(Result):
    T1: Output[float]
    T2: Output[float]
    T3: Output[float]
    masa1: Output[float]
    n90: Output[int]


@calculation(
    "Modos de vibrar de un edificio",
    clause=_DINAMICA,
    example={"niveles": [{"altura": 3, "peso": 200_000, "rigidez": 40_000_000}] * 5},
)
def modos(
    niveles: Annotated[Sequence[NivelConRigidez], lista_de_niveles()],
) -> Vibracion:
    """Los periodos, las formas y las masas efectivas de un edificio de cortante, a partir del peso
    de cada nivel y la rigidez de cada entrepiso."""
    sheet = Sheet()
    advierte_descuidos(sheet, niveles)
    hallados = Modos.de(niveles)
    hallados.advierte_si_es_raro(sheet)
    metodo = "valores propios de K φ = ω² M φ, con g = 9.81 m/s²"
    T1, T2, T3, *_ = [
        sheet.found(f"T_{n}", f"Periodo del modo {n}", T, metodo, _DINAMICA, "s")
        for n, T in enumerate(hallados.periodos[:3], 1)
    ] + [None, None]
    label, metodo = "Fracción de la masa en el primer modo", "(Σ P φ)² / (Σ P φ² · Σ P)"
    masa1 = sheet.found("m_1", label, hallados.masas[0], metodo, _DINAMICA)
    label, metodo = "Modos que suman el 90 % de la masa", "del periodo mayor al menor"
    n90 = sheet.found("n_90", label, hallados.necesarios(0.9), metodo, _DINAMICA)
    sheet.note(SUPUESTOS)
    sheet.table(hallados.tabla)
    sheet.figure(lambda: formas_modales(hallados))
    return Vibracion(sheet, T1=T1, T2=T2, T3=T3, masa1=masa1, n90=n90)
