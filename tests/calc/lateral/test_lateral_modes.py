"""A shear building's modes against the closed form, scipy, and what must hold for any."""

import numpy as np
import pytest
from pytest import approx

from calc import edificio
from calc.core import Curve, InputError
from calc.lateral.levels import NivelConRigidez
from calc.lateral.modes import Modos
from tests.calc.lateral.reference import G, cqc, eigen, random_building, stiffness


def modes_of(rows):
    return Modos.de([NivelConRigidez(**row) for row in rows])


def warnings(result):
    return [notice.texto for notice in result.avisos if notice.is_warning]


@pytest.mark.parametrize("n", range(1, 101))
def test_equal_storeys_follow_the_closed_form(n):
    """With θ = (2j − 1)π/(2n + 1): ω = 2√(k/m) sin(θ/2), and level i moves as sin(iθ)."""
    rows = [{"altura": 3, "peso": 200_000, "rigidez": 4e7}] * n
    theta = (2 * np.arange(1, n + 1) - 1) * np.pi / (2 * n + 1)
    periods = np.pi / (np.sqrt(4e7 * G / 200_000) * np.sin(theta / 2))
    shapes = np.sin(np.outer(np.arange(n, 0, -1), theta))
    masses = 1 / (np.tan(theta / 2) ** 2 * n * (2 * n + 1))
    found, result = modes_of(rows), edificio.modos(rows)
    assert found.periodos == approx(periods, rel=1e-10)
    assert found.masas == approx(masses, abs=1e-11)
    scaled = shapes * shapes.sum(axis=0) / (shapes**2).sum(axis=0)
    np.testing.assert_allclose(found.formas, scaled, atol=1e-9)
    assert [result.T1, result.T2, result.T3] == approx([*periods, None, None][:3])
    assert result.masa1 == approx(masses[0])
    assert result.n90 == 1 + sum(np.cumsum(masses) < 0.9)
    assert warnings(result) == []


@pytest.mark.parametrize("seed", range(25))
def test_any_building_agrees_with_the_generalised_eigenproblem(seed):
    rows = random_building(seed)
    omega, shapes = eigen(rows)
    found = modes_of(rows)
    assert found.frecuencias == approx(omega, rel=1e-8)
    np.testing.assert_allclose(found.formas, shapes, atol=1e-7)
    assert found.masas.sum() == approx(1)
    assert found.formas.sum(axis=1) == approx(1)


@pytest.mark.parametrize("seed", range(10))
def test_each_modes_response_is_in_equilibrium(seed):
    rows = random_building(seed)
    found, Sa = modes_of(rows), np.random.default_rng(seed).uniform(0.05, 0.5, len(rows))
    response = found.respuesta(Sa)
    k, h, w = (np.array([row[name] for row in rows]) for name in ("rigidez", "altura", "peso"))
    np.testing.assert_allclose(
        stiffness(rows) @ response.desplazamientos, response.fuerzas, atol=1e-4
    )
    np.testing.assert_allclose(k[:, None] * response.relativos, response.cortantes, atol=1e-4)
    assert response.cortantes[-1] == approx(found.masas * w.sum() * Sa, abs=1e-4)
    elevations = np.array([h[i:].sum() for i in range(len(h))])
    assert response.volteos[-1] == approx(elevations @ response.fuerzas, abs=1e-3)
    combined = [cqc(row, found.frecuencias, 0.05) for row in response.cortantes]
    assert found.cqc(response.cortantes, 0.05) == approx(combined)


def test_cqc_adds_modes_of_one_frequency_and_takes_the_root_of_distant_ones():
    def combined(*frequencies):
        ones = np.ones(2)
        return Modos(ones, ones, np.array(frequencies), np.eye(2)).cqc(np.array([4, -3]), 0.05)

    assert combined(10.0, 10.0) == approx(1)
    assert combined(1.0, 1000.0) == approx(5, rel=1e-5)


def test_a_rigid_storey_joins_its_two_levels():
    rows = [{"altura": 3, "peso": 100_000, "rigidez": k} for k in (1e15, 1e7)]
    assert edificio.modos(rows).T1 == approx(2 * np.pi * np.sqrt(200_000 / G / 1e7), rel=1e-8)


def test_a_spread_past_the_solvers_digits_is_refused():
    rows = [{"altura": 3, "peso": 100_000, "rigidez": k} for k in (1e14, 0.01)]
    with pytest.raises(InputError, match="difieren demasiado"):
        edificio.modos(rows)


@pytest.mark.parametrize("slip", [1e-3, 1e-2, 1e3], ids=["t/m", "kg/cm", "times 1000"])
def test_a_stiffness_in_other_units_is_warned_of(slip):
    result = edificio.modos([{"altura": 3, "peso": 200_000, "rigidez": 4e7 * slip}] * 5)
    assert "no es creíble" in warnings(result)[0]


@pytest.mark.parametrize(("n", "drawn", "listed"), [(1, 1, 1), (5, 3, 5), (100, 3, 12)])
def test_mode_j_is_drawn_with_j_minus_one_nodes(n, drawn, listed):
    result = edificio.modos([{"altura": 3, "peso": 200_000, "rigidez": 4e7}] * n)
    curves = [m for m in result.figuras[0].marks if isinstance(m, Curve) and m.name]
    assert [np.count_nonzero(np.diff(c.x[:-1] > 0)) for c in curves] == list(range(drawn))
    assert all((c.x[-1], c.y[-1], c.y[0]) == (0, 0, 3 * n) for c in curves)
    assert len(result.tablas[0].rows) == listed
