"""A member's effect under each direction, and under both."""

from collections.abc import Mapping

from calc.core import Figure
from calc.core.charts import picked_bars


def efectos(por_nombre: Mapping[str, float], de_diseno: float) -> Figure:
    names, values = [*por_nombre, "De diseño"], [*por_nombre.values(), de_diseno]
    bars = picked_bars(names, values, len(por_nombre))
    return Figure("Efecto del sismo", [bars], "Magnitud, en la unidad de los datos")
