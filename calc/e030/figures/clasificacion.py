"""A district's Z among the zones', a soil's strata, and the uses of a building."""

from collections.abc import Mapping

from calc.core import Figure
from calc.core.charts import picked_bars


def zonas(factores: Mapping[int, float], propia: int, distrito: str) -> Figure:
    nombres = [f"Zona {zona}" for zona in factores]
    barras = picked_bars(nombres, list(factores.values()), list(factores).index(propia))
    return Figure(f"{distrito}, entre las cuatro zonas", [barras], "Factor Z, en g")
