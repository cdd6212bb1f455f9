"""Values worked by hand from arts. 29, 33.3 and 43 of 2026, and 24.1 of 2018."""

import math

import pytest

from calc.core import InputError
from calc.e030.direcciones import direcciones


def doubts(result):
    return " ".join(notice.texto for notice in result.avisos if notice.clase == "probable")


@pytest.mark.parametrize(("x", "y"), [(40, 100), (-40, 100), (40, -100), (-40, -100)])
def test_the_static_method_adds_absolute_values(x, y):
    r = direcciones(x, y)
    assert (r.E1, r.E2, r.E) == pytest.approx((40 + 30, 12 + 100, 112))
    assert not doubts(r)


def test_the_modal_method_takes_the_root_with_the_share_inside():
    r = direcciones(40, -100, metodo="modal")  # 40, 30 and 50 make a right triangle
    assert (r.E1, r.E2, r.E) == pytest.approx((50, math.sqrt(10144), math.sqrt(10144)))
    assert "√(Ex² + Ey²)" in doubts(r)


def test_the_other_reading_exceeds_ours_by_what_the_notice_says():
    results = [direcciones(100, y, metodo="modal") for y in range(0, 301, 5)]
    excess = max(math.hypot(100, r.entradas["efecto_y"]) / r.E for r in results) - 1
    assert f"hasta {100 * excess:.0f} % más" in doubts(results[0])


def test_2018_takes_each_direction_alone_and_warns_of_irregular_buildings():
    r = direcciones(-40, 25, edicion=2018)
    assert (r.E1, r.E2, r.E) == (40, 25, 40)
    assert any("irregular" in notice.texto and notice.is_warning for notice in r.avisos)


@pytest.mark.parametrize(
    ("options", "expected", "clause"),
    [
        ({}, 0.8 * 43, "arts. 29 y 62.2"),
        ({"metodo": "modal"}, 0.8 * math.sqrt(1609), "arts. 29 y 62.2"),
        ({"edicion": 2018}, 32, "arts. 43 y 44.2"),
    ],
)
def test_allowable_stress_takes_eight_tenths_once(options, expected, clause):
    r = direcciones(40, 10, admisibles=True, **options)
    assert pytest.approx(expected) == r.E
    assert "en lugar de 0.70" in doubts(r) and clause in [n.clausula for n in r.avisos]
    assert "0.70" not in doubts(direcciones(40, 10, **options))


def test_the_figure_ends_in_the_design_effect():
    [figure] = direcciones(40, -100, admisibles=True).figuras
    assert list(figure.marks[0].heights) == pytest.approx([40, 100, 70, 112, 89.6])


def test_an_unknown_method_is_refused():
    with pytest.raises(InputError, match="no es una opción"):
        direcciones(1, 1, metodo="tiempo historia")
