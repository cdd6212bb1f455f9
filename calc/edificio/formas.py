"""The shape of a level, for a seismic norm to hold the user's data against."""

from collections import Counter
from itertools import product

import numpy as np

from calc.normas.lateral import Forma

from .catalogo import AREAS, Catalogo
from .planta import Planta


def _entrante(planta: Planta) -> float:
    """How far a corner with no slab cuts in: the lesser of its two shares of the plan."""
    r, losa = planta.reticula, planta.piso >= 0
    if not losa.any():
        return 0
    i, j = (slice(k.min(), k.max() + 1) for k in np.nonzero(losa))
    hueco, claros_x, claros_y, cortes = ~losa[i, j], np.diff(r.x)[i], np.diff(r.y)[j], []
    for en_x, en_y in product((1, -1), repeat=2):
        libre = np.logical_and.accumulate(np.logical_and.accumulate(hueco[::en_x, ::en_y]), axis=1)
        partes = (np.cumsum(c) / c.sum() for c in (claros_x[::en_x], claros_y[::en_y]))
        cortes.append((np.minimum.outer(*partes) * libre).max())
    return float(max(cortes))


def forma(planta: Planta, catalogo: Catalogo) -> Forma:
    """With no name or weight, which each repeat of the level has its own of."""
    r, areas = planta.reticula, Counter[str]()
    nudos = np.concatenate(
        [np.flatnonzero(planta.columna), r.inicio[planta.muro], r.fin[planta.muro]]
    )
    ejes = np.unique(r.nudo_x[nudos]), np.unique(r.nudo_y[nudos])
    for viva, area in zip(catalogo.vivas, planta.aplicada()[0][AREAS:].tolist(), strict=True):
        areas[viva.destino or ""] += area
    largos = [float(np.ptp(eje)) for eje in ejes]
    return Forma("", 0, _entrante(planta), largos, min(map(len, ejes)) - 1, +areas)
