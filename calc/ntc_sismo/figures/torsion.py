"""The accidental eccentricity of every storey."""

from calc.core import Figure
from calc.core.charts import picked_bars
from calc.lateral.levels import Floats


def en_la_altura(excentricidades: Floats, propio: int) -> Figure:
    """`excentricidades` go from the roof down, and `propio` is counted from the base."""
    n = len(excentricidades)
    shown = sorted({n, propio, 1, *range(1, n, -(-n // 10))}, reverse=True)
    names = [f"Entrepiso {i}" for i in shown]
    bars = picked_bars(names, [excentricidades[n - i] for i in shown], shown.index(propio))
    return Figure("Excentricidad accidental, si el ancho no cambia", [bars], "m")
