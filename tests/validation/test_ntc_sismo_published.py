"""A university course's worked sheets, at second hand: their figures are those that
tests/test_ame.py of https://github.com/gabodeicaza/Dise-o-estructural gives as worked by hand.

That program is also a source of the spectrum's formulas, so agreement shows that they were carried
over correctly, not that they are the norm's. The sheets use cm/s², t and a load factor of 1.1.
"""

import pytest
from pytest import approx

from calc import ntc_sismo

G = 981


def site(a0, c, Ta, Tb, k):
    return {"a0": a0 / G, "c": c / G, "Ta": Ta, "Tb": Tb, "k": k}


FIRST = site(153, 636, 0.6, 1.8, 0.505)
SECOND = site(224, 975, 0.8, 1.7, 0.445)


@pytest.mark.parametrize(
    ("place", "periods", "ordinates"),
    [
        (FIRST, [0.5434, 0.2679, 0.12], [60.475, 59.00, 59.452]),
        (SECOND, [0.68, 0.1912, 0.123], [87.696, 86.218, 87.11]),
    ],
    ids=["sheet 14", "sheet 18"],
)
def test_reduced_ordinates_before_the_plateau(place, periods, ordinates):
    result = ntc_sismo.espectro(periods, **place, Q=4, R0=2)
    assert list(G * result.Sd) == approx(ordinates, abs=0.01)


def test_immediate_occupancy_on_the_plateau_and_past_it():
    """Sheet 19, a building of group A. Its first period is printed to four figures."""
    place = site(80, 500, 0.4, 1.6, 0.605)
    result = ntc_sismo.espectro([2.179, 0.9939], **place, Q=1, R0=1.75, k1=0.8, grupo="A")
    assert list(G * result.Sd) == approx([210.02, 476.19], abs=0.01)


def test_static_forces_on_two_storeys():
    """Reported as from the same course, but not found in the version of that file that we read."""
    levels = [{"altura": 2.5, "peso": 70000}, {"altura": 2.5, "peso": 80000}]
    result = ntc_sismo.fuerzas_estaticas(levels, FIRST["c"], FIRST["k"], Q=2, R0=2)
    assert 1.1 * result.V / 1000 == approx(22.22, abs=0.005)
    assert 1.1 * result.Mv / 1000 == approx(90.9, abs=0.05)


def test_static_forces_on_five_irregular_storeys():
    """Sheet 21."""
    levels = [{"altura": 3, "peso": 1000 * W} for W in (300, 400, 400, 400, 400)]
    result = ntc_sismo.fuerzas_estaticas(
        levels, **SECOND, Q=2, R0=1.75, k1=0.8, Ts=1, regularidad="irregular"
    )
    assert (result.Qp, result.Rp, result.coeficiente) == approx((2.4991, 1.4, 0.2841), abs=1e-4)
    forces = [level.fuerza / 1000 for level in result.niveles]
    assert forces == approx([147.20, 157.02, 117.76, 78.51, 39.25], abs=0.01)
    assert 1.1 * result.Mv / 1000 == approx(6314.95, abs=0.01)
    assert result.permitido


def test_where_the_course_takes_the_ordinate_at_zero_we_warn():
    """Sheet 21's three-storey frame uses 0.0624, at T = 0, over the plateau's 0.06208. The excerpts
    have no such rule, so this holds only in part. Neither figure depends on the levels."""
    result = ntc_sismo.fuerzas_estaticas([{"altura": 3, "peso": 9000}], **FIRST, Q=4, R0=2)
    assert result.coeficiente == approx(0.06208, abs=2e-5)
    (warning,) = [n.texto for n in result.avisos if n.texto.startswith("En T = 0")]
    assert float(warning.split(" es ")[1].split(",")[0]) == approx(0.0624, abs=5e-5)
