"""A district's Z among the zones', a soil's strata, and the uses of a building."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.core import Bars, Curve, Figure, Label, Mark, Polygon, Step, Tone
from calc.core.charts import picked_bars

_TONOS: dict[str | None, Tone] = {"granular": "gold", "cohesivo": "green", "roca": "muted"}
_EJES = {"Vs30": "Vs, m/s", "N60": "N60, golpes", "Su": "Su, kPa"}


class Capa(NamedTuple):
    desde: float
    hasta: float
    tipo: str | None
    valor: float | None  # none for rock among tests of soil


def zonas(factores: Mapping[int, float], propia: int, distrito: str) -> Figure:
    nombres = [f"Zona {zona}" for zona in factores]
    barras = picked_bars(nombres, list(factores.values()), list(factores).index(propia))
    return Figure(f"{distrito}, entre las cuatro zonas", [barras], "Factor Z, en g")


def estratos(capas: Sequence[Capa], promedios: Mapping[str, Step]) -> Figure:
    """Each stratum as wide as its velocity, or as its test."""
    ancho, arriba, abajo = max(c.valor or 0 for c in capas), -capas[0].desde, -capas[-1].hasta
    marks: list[Mark] = []
    for desde, hasta, tipo, valor in capas:
        caja, nombre = (0, -hasta, valor or ancho, -desde), (tipo or "estrato").capitalize()
        marks.append(Polygon.box(caja, nombre, _TONOS.get(tipo, "sky"), 0.35))
        if valor is None:
            marks.append(Label(ancho / 2, -(desde + hasta) / 2, "No cuenta"))
    tonos: tuple[Tone, ...] = ("accent", "purple")
    for (nombre, paso), tono in zip(promedios.items(), tonos, strict=False):
        leyenda = f"{nombre} = {paso.shown(4)}"
        marks.append(Curve([paso.value] * 2, [arriba, abajo], leyenda, tono, dashed=True, width=3))
    marks.append(Curve([0, ancho], [arriba] * 2, tone="ink", width=3))
    marks.append(Label(ancho / 2, arriba, "Fondo de la cimentación", side="above"))
    eje = "; ".join(_EJES[nombre] for nombre in promedios)
    return Figure("Los 30 m bajo la cimentación", marks, eje, "Cota, m", height=400)


def usos(partes: Mapping[str, float], rige: str, minima: float) -> Figure:
    nombres = [*(f"Categoría {clave}" for clave in partes), "Límite"]
    tonos: list[Tone] = ["accent" if clave == rige else "main" for clave in partes]
    barras = Bars(nombres, [*partes.values(), minima], tone=[*tonos, "muted"], horizontal=True)
    return Figure("Parte del área de cada categoría", [barras], "% del área sin sótanos")


def factores_de_uso(factores: Mapping[str, float], U: float) -> Figure:
    nombres = ["Tu edificio", *(f"Categoría {clave}" for clave in factores)]
    barras = picked_bars(nombres, [U, *factores.values()], 0)
    return Figure("Tu U, junto al de cada categoría sin aislamiento", [barras], "Factor de uso U")
