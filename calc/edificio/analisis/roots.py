"""A root of squares is not a sum of cases, so the engine takes each as one more spectrum."""

from collections.abc import Iterator, Mapping
from functools import reduce

import numpy as np

from calc.core import Notice
from calc.normas.cases import Root

from .points import Effect


def root_effect(root: Root, effects: Mapping[str, Effect]) -> Effect:
    """The root grows with each magnitude, so each case's worst step gives the worst pair."""
    peaks = (share * np.maximum(effects[c].high, -effects[c].low) for c, share in root.shares)
    peak = reduce(np.hypot, peaks)
    steps = np.stack([peak, -peak])
    return Effect(steps, ["", ""], steps[0], steps[1], is_spectrum=True, is_simultaneous=False)


def root_notices() -> Iterator[Notice]:
    yield Notice(
        "Cada raíz se calcula punto por punto y componente por componente, con la mayor magnitud "
        "de cada caso entre sus pasos o sus filas Max y Min. Después se suma a las demás cargas, "
        "con ambos signos."
    )
    yield Notice(
        "Una raíz no tiene signo ni fuerzas simultáneas. Donde rige, las fuerzas que van con el "
        "extremo (concomitantes) son cotas: cada componente lleva su propia raíz, con "
        "la misma dirección al 100 % y el signo que le da mayor magnitud. No están en equilibrio, "
        "y el otro signo puede ser peor, como en una carga axial."
    )
