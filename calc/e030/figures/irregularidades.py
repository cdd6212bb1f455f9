"""How near a structure is to each irregularity."""

from collections.abc import Mapping

from calc.core import Figure, number
from calc.core.charts import Judged, judged_bars
from calc.lateral.figures import por_entrepiso
from calc.lateral.levels import Floats


def cercania(indices: Mapping[str, tuple[float, bool]]) -> Figure:
    """Each criterion as a share of its threshold, and whether it was met."""
    bars: list[Judged] = [(name, round(100 * x, 1), not met) for name, (x, met) in indices.items()]
    titulo = "Qué tan cerca queda cada irregularidad"
    return judged_bars(titulo, [*bars, ("Umbral", 100, None)], "% del umbral")


def rigideces(alturas: Floats, por_direccion: Mapping[str, Floats]) -> Figure:
    series = {f"En {d}": valores / 1000 for d, valores in por_direccion.items()}
    return por_entrepiso("Rigidez de cada entrepiso", "t/m", alturas, series)


def transferido(partes: Mapping[str, float], limite: float, *, rige: bool) -> Figure:
    bars: list[Judged] = [(n, x, not rige or bool(number(x) <= limite)) for n, x in partes.items()]
    bars.append(("Límite" if rige else "Límite, que aquí no rige", limite, None))
    return judged_bars("Carga sobre elementos que no llegan a la cimentación", bars, "%")
