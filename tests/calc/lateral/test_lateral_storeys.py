"""Storey forces in equilibrium, Rayleigh's period, and the elevation that draws them."""

from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from calc.core import Arrow, Label, Sheet, number
from calc.lateral.figures import alzado
from calc.lateral.levels import NivelConPeso, NivelDesplazado
from calc.lateral.storeys import periodo_de_rayleigh, repartir
from tests.calc.lateral.reference import eigen, random_building, stiffness, without


def shared(rows, V, k):
    sheet = Sheet()
    levels = [NivelConPeso(**row) for row in without(rows, "rigidez")]
    return repartir(sheet, levels, sheet.datum("V", "V", V), "", peso="P", k=number(k))


@pytest.mark.parametrize("seed", range(20))
def test_forces_add_to_the_shear_and_hold_each_storey_in_equilibrium(seed):
    rows, k = random_building(seed), 1 + seed / 19
    levels, Fn, Mv = shared(rows, 123_456, k)
    h = [sum(row["altura"] for row in rows[i:]) for i in range(len(rows) + 1)]
    shares = [row["peso"] * h[i] ** k for i, row in enumerate(rows)]
    F = [123_456 * share / sum(shares) for share in shares]
    for i, level in enumerate(levels):
        moment = sum(F[j] * (h[j] - h[i + 1]) for j in range(i + 1))
        assert level[1:6] == approx((h[i], rows[i]["peso"], F[i], sum(F[: i + 1]), moment))
    assert (levels[-1].cortante, Fn.value, Mv.value) == approx((123_456, F[0], moment))


def rayleigh(rows, forces):
    moved = np.linalg.solve(stiffness(rows), forces)
    levels = [
        NivelDesplazado(**row, fuerza=f, desplazamiento=d)
        for row, f, d in zip(without(rows, "rigidez"), forces, moved, strict=True)
    ]
    sheet = Sheet()
    T = periodo_de_rayleigh(sheet, levels, "T", "", peso="P")
    assert sheet.notices == []
    return T.value


@pytest.mark.parametrize("seed", range(20))
def test_rayleigh_gives_the_first_period_with_its_forces_and_less_with_any_others(seed):
    rows = random_building(seed)
    omega, shapes = eigen(rows)
    weights, T1 = np.array([row["peso"] for row in rows]), 2 * np.pi / omega[0]
    assert rayleigh(rows, 0.1 * weights * shapes[:, 0]) == approx(T1)
    assert rayleigh(rows, 0.1 * weights) <= T1 * (1 + 1e-12)


@pytest.mark.parametrize(
    "heights",
    [[3], [3] * 5, [3] * 12, [3] * 13, [3] * 31, [3] * 100, [0.5, 0.5, 3, 3, 12], [9, 3, 0.2]],
    ids=lambda heights: f"{len(heights)} up to {max(heights)}",
)
def test_the_elevations_labels_are_a_line_apart_and_clear_of_the_arrows(heights):
    rows = [{"altura": h, "peso": 200_000 if i else 20_000} for i, h in enumerate(heights)]
    levels, _, _ = shared(rows, 123_456, 2)
    marks, line = alzado(levels).marks, sum(heights) / 12.51
    forces, shears = (
        [m for m in marks if isinstance(m, Label) and m.side == side] for side in ("left", "right")
    )
    for labels in (forces, shears):
        assert all(abs(a.y - b.y) >= line for a, b in combinations(labels, 2))
    arrows = {m.head[1]: m.tail[0] for m in marks if isinstance(m, Arrow)}
    by_elevation = {level.elevacion: level.fuerza / 1000 for level in levels}
    for label in forces:
        assert float(label.text) == approx(by_elevation[label.y], rel=1e-3, abs=5e-4)
        assert label.x <= min(x for y, x in arrows.items() if abs(y - label.y) < line / 2)
        assert label.y in arrows and label.y >= line / 2
    assert forces[0].y == approx(sum(heights))
    assert min(shears, key=lambda label: label.y).text == "123.5"
