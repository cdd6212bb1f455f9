"""Mexico City's seismic norm of 2023, as a building under the NTC of that year follows it."""

from calc import ntc_sismo
from calc.core import Result

from .lateral import AccionLateral, Datos

_ENTRADAS = ("a0", "c", "Ta", "Tb", "k", "Ts", "Q", "R0", "k1", "T", "regularidad", "desempeno")


class NtcSismo(AccionLateral):
    def __init__(self) -> None:
        nombre = "NTC Sismo 2023 (Ciudad de México), en parte"
        super().__init__(nombre, ntc_sismo.fuerzas_estaticas, _ENTRADAS, ("Q", "R0", "k1", "T"))

    def preparar(self, datos: Datos, grupo: str) -> tuple[Datos, list[Result]]:
        return {**datos, "grupo": grupo}, []
