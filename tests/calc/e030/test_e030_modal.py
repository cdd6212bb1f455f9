"""Modal analysis against scipy's modes and a double sum, and the minimum shear by hand."""

import numpy as np
import pytest
from pytest import approx

from calc import e030
from calc.core import InputError
from tests.calc.e030.by_hand import column, factor_C, told, warned
from tests.calc.lateral.reference import G, cqc, eigen, random_building, stiffness

CASE = {"zona": 4, "categoria": "C", "sistema": "porticos_de_concreto", "vs30": 600}


def equal(storeys, k=4e7):
    return [{"altura": 3, "peso": 200_000, "rigidez": k}] * storeys


def responses(rows, R, ramp, rule):
    """Shears, moments, displacements and drifts on S1 in zone 4: each mode solved as a static
    load, and each quantity combined last."""
    omega, shapes = eigen(rows)
    Sa = [0.45 * factor_C(2 * np.pi / w, 0.4, 2.5, ramp=ramp) / R for w in omega]
    h = np.array([row["altura"] for row in rows])
    z = np.array([h[i:].sum() for i in range(len(h) + 1)])
    F = np.array([[row["peso"]] for row in rows]) * shapes * Sa
    u = np.vstack([np.linalg.solve(stiffness(rows), F), np.zeros(len(h))])

    def combined(r):
        if rule == "cqc":
            return cqc(r, omega, 0.05)
        return 0.25 * sum(abs(r)) + 0.75 * sum(r**2) ** 0.5

    def at(i):
        above = F[: i + 1]
        return above.sum(0), (z[: i + 1] - z[i + 1]) @ above, u[i], (u[i] - u[i + 1]) / h[i]

    return np.array([[combined(r) for r in at(i)] for i in range(len(h))]).T


@pytest.mark.parametrize("edicion", [2026, 2018])
@pytest.mark.parametrize("regla", ["cqc", "alternativa"])
@pytest.mark.parametrize("seed", range(8))
def test_any_building_agrees_with_an_independent_analysis(seed, regla, edicion):
    rows = random_building(seed)
    Ip, share, amplified = (0.9, 0.9, 0.85) if seed % 2 else (1, 0.8, 0.75)
    R, (hn, P) = 8 * Ip, (sum(row[name] for row in rows) for name in ("altura", "peso"))
    V, M, u, drift = responses(rows, R, edicion == 2026, regla)
    Ve = 0.45 * max(factor_C(hn / 35, 0.4, 2.5, ramp=False) / R, 0.11) * P
    scale, fd = max(1, share * Ve / V[-1]), amplified * R
    result = e030.analisis_modal(rows, **CASE, Ip=Ip, regla=regla, edicion=edicion)
    assert (result.Vd, result.Ve, result.escala) == approx((V[-1], Ve, scale))
    assert (result.V, result.Mv) == approx((scale * V[-1], scale * M[-1]))
    assert (result.desplazamiento, result.distorsion) == approx((fd * u[0], fd * drift.max()))
    figure, table = result.figuras[1], result.tablas[1]
    assert figure.x_label == "Cortante, t" and figure.marks[1].x[::2] == approx(scale * V / 1000)
    assert column(table, "Cortante") == approx(scale * V)
    assert column(table, "Volteo al pie") == approx(scale * M)
    assert column(table, "Desplazamiento") == approx(fd * u)
    assert column(table, "Distorsión") == approx(fd * drift)


def test_a_hundred_storeys_agree_too():
    omega, shapes = eigen(rows := equal(100, 4e8))
    Sa = [0.45 * factor_C(2 * np.pi / w, 0.4, 2.5, ramp=True) / 8 for w in omega]
    result = e030.analisis_modal(rows, **CASE)
    assert result.Vd == approx(cqc(200_000 * shapes.sum(axis=0) * Sa, omega, 0.05))
    assert result.V == approx(0.8 * 0.45 * 0.11 * 2e7)
    assert "veces" not in told(result)  # its displacements never had the floor on C/R


def test_one_stiff_storey_is_on_the_ramp_and_the_minimum_lifts_only_its_force():
    k = 200_000 / G * (2 * np.pi / 0.04) ** 2  # T = 0.04 s, so C = 1.75
    result, Vd = e030.analisis_modal(equal(1, k), **CASE), 0.45 * 1.75 / 8 * 200_000
    assert (result.T1, result.Vd, result.escala) == approx((0.04, Vd, 0.8 * 2.5 / 1.75))
    assert result.desplazamiento == approx(0.75 * 8 * Vd / k)
    assert e030.analisis_modal(equal(1, k), **CASE, edicion=2018).escala == 1


def test_the_modes_asked_for_are_three_or_those_that_reach_90_percent():
    assert [e030.analisis_modal(equal(n), **CASE).modos for n in (1, 2, 3, 9)] == [1, 2, 3, 3]
    podium = [*equal(5), {"altura": 3, "peso": 2e6, "rigidez": 4e10}]
    _, shapes = eigen(podium)
    masses = np.array([row["peso"] for row in podium]) @ shapes / 3e6
    assert e030.analisis_modal(podium, **CASE).modos == 1 + sum(np.cumsum(masses) < 0.9) == 6


@pytest.mark.parametrize(("which", "share"), [("modal", 1), ("modal_reducido", 0.85)])
def test_the_static_shear_may_take_the_first_modes_period(which, share):
    T1 = 2 * np.pi / eigen(equal(8))[0][0]
    result = e030.analisis_modal(equal(8), **CASE, periodo_estatico=which, CT=45)
    assert result.Ve == approx(0.45 * 2.5 * 0.4 / (share * T1) / 8 * 1.6e6)
    assert "Coeficiente del periodo" in warned(result)  # it was given, and does not apply


def test_timber_needs_that_period():
    with pytest.raises(InputError, match="periodo_estatico"):
        e030.analisis_modal(equal(3), **CASE | {"sistema": "madera"})


def test_a_drift_can_fail_and_never_passes():
    soft, stiff = (e030.analisis_modal(equal(5, k), **CASE) for k in (2e7, 8e7))
    assert "pasa de su límite, 0.007" in warned(soft)
    assert warned(stiff) == "" and "No se revisó: la distorsión en los extremos" in told(stiff)
    tank = CASE | {"sistema": "pendulo_invertido", "periodo_estatico": "modal"}
    assert "el límite de la distorsión" in told(e030.analisis_modal(equal(1), **tank))


def scaled(Vd, **changes):
    """T = 28/35 s and C = 1.25: the static shear is 140 625 kg when regular."""
    return e030.cortante_minimo(Vd, 2_000_000, 28, **CASE | changes)


@pytest.mark.parametrize(
    ("Vd", "changes", "minimum", "scale"),
    [
        (90_000, {}, 112_500, 1.25),
        (112_500, {}, 112_500, 1),
        (130_000, {}, 112_500, 1),  # never scaled down
        (112_500, {"Ia": 0.75}, 168_750, 1.5),
        (39_600, {"T": 2}, 79_200, 2),  # 0.8 × 0.45 × 0.11 × P
    ],
)
def test_a_shear_from_another_program(Vd, changes, minimum, scale):
    result = scaled(Vd, **changes)
    assert (result.Vmin, result.escala, result.V) == approx((minimum, scale, scale * Vd))
    assert bool(warned(result)) is ("T" in changes)  # 2 s is far past hn/CT


@pytest.mark.parametrize("slip", [1e-3, 1 / G, 8], ids=["tonnes", "no gravity", "no R"])
def test_a_shear_far_from_the_static_one_is_warned_of(slip):
    assert "muy lejos" in warned(scaled(110_000 * slip))


def test_a_light_roof_allows_any_system():
    school = {"zona": 3, "categoria": "A2"}
    assert "no se permite" in warned(scaled(120_000, **school))
    assert warned(scaled(120_000, **school, cobertura_liviana=True)) == ""
