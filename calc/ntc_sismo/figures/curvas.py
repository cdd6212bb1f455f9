"""One output against one input, with the user's own point."""

import numpy as np

from calc.core import Curve, Figure, Mark, Result
from calc.core.charts import own_case, rerun


def barrido(result: Result, titulo: str, dato: str, salida: str, hasta: float) -> Figure:
    propio, paso = result.entradas[dato], result.paso(salida)
    x = np.linspace(0, max(hasta, propio), 201)[1:]
    y = np.broadcast_to(rerun(result, **{dato: x})[salida], x.shape)
    spec = result.calculo.fields[dato].spec
    marks: list[Mark] = [Curve(x, y, width=3), own_case(propio, paso)]
    eje = f"{paso.label}, {paso.unit}" if paso.unit else paso.symbol.replace("_", "")
    return Figure(titulo, marks, f"{spec.label}, {spec.unit}", eje, from_zero=True)
