"""A shear building as textbooks solve it, sharing no code with `calc`. Rows go from the roof."""

import numpy as np
from scipy.linalg import eigh

G = 9.81


def random_building(seed, most=20):
    rng = np.random.default_rng(seed)
    return [
        {
            "altura": rng.uniform(2.6, 4),
            "peso": rng.uniform(1e5, 4e5),
            "rigidez": rng.uniform(2e7, 1.5e8),
        }
        for _ in range(rng.integers(1, most + 1))
    ]


def without(rows, name):
    return [{key: value for key, value in row.items() if key != name} for row in rows]


def stiffness(rows):
    K = np.zeros((len(rows) + 1,) * 2)
    for i, row in enumerate(rows):
        K[i : i + 2, i : i + 2] += row["rigidez"] * np.array([[1, -1], [-1, 1]])
    return K[:-1, :-1]  # the base is fixed


def eigen(rows):
    """Circular frequencies, and each shape times its participation factor."""
    M = np.diag([row["peso"] / G for row in rows])
    squares, shapes = eigh(stiffness(rows), M)
    return np.sqrt(squares), shapes * (shapes.T @ M).sum(axis=1)


def cqc(values, omega, damping):
    total = 0
    for ri, wi in zip(values, omega, strict=True):
        for rj, wj in zip(values, omega, strict=True):
            ratio = wj / wi
            above = 8 * damping**2 * (1 + ratio) * ratio**1.5
            below = (1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2
            total += ri * rj * above / below
    return total**0.5
