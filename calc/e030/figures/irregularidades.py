"""How near a structure is to each irregularity."""

from collections.abc import Mapping

from calc.core import Figure, number
from calc.core.charts import Judged, judged_bars


def cercania(indices: Mapping[str, tuple[float, bool]]) -> Figure:
    """Each criterion as a share of its threshold, and whether it was met."""
    bars: list[Judged] = [(name, 100 * x, not met) for name, (x, met) in indices.items()]
    titulo = "Qué tan cerca queda cada irregularidad"
    return judged_bars(titulo, [*bars, ("Umbral", 100, None)], "% del umbral")


def transferido(partes: Mapping[str, float], limite: float, *, rige: bool) -> Figure:
    bars: list[Judged] = [(n, x, not rige or bool(number(x) <= limite)) for n, x in partes.items()]
    bars.append(("Límite" if rige else "Límite, que aquí no rige", limite, None))
    return judged_bars("Carga sobre elementos que no llegan a la cimentación", bars, "%")
