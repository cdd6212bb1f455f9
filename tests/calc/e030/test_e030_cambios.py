"""One building under both editions, worked by hand from each one's tables."""

import pytest
from pytest import approx

from calc import e030
from calc.core import InputError
from tests.calc.e030.by_hand import factor_C, told, warned

CASE = {"zona": 4, "categoria": "C", "sistema": "dual", "vs30": 600}


def changes(storeys=4, height=3, **others):
    return e030.cambios([{"altura": height, "peso": 100_000}] * storeys, **CASE | others)


def compared(result):
    [table] = result.tablas
    rows = ([row[name] for name in table.columns] for row in table)
    return {concept: both for concept, *both in rows}


def test_thin_walls_on_300_m_per_s():
    """2018: S2, with S = 1.05 and R = 4. 2026: a third of the way along S3, and R = 3.5."""
    S = 1.1 + 0.1 / 3
    result = changes(sistema="ductilidad_limitada", vs30=300)
    before, now = 0.45 * 2.5 * 1.05 / 4 * 400_000, 0.45 * 2.5 * S / 3.5 * 400_000
    assert (result.V_2018, result.V_2026) == approx((before, now))
    assert result.cambio == approx(100 * (now / before - 1))
    table = compared(result)
    assert table["Perfil de suelo"] == ["S2", "S3"]
    assert table["Fin de la meseta, s"] == approx([0.6, 0.7])
    assert table["Distorsión permitida"] == [0.005, 0.004]
    assert table["Junta mínima por altura, m"] == approx([0.006 * 12, 0.02 * 0.45 * S * 12])
    assert "densidad" in told(result) and "qué extremo" in told(result)
    assert [line.x[-1] for line in result.figuras[1].marks[1:3]] == approx(
        [before / 1e3, now / 1e3]
    )
    old, new = result.figuras[0].marks
    assert old.y == approx([0.45 * 1.05 / 4 * factor_C(T, 0.6, 2, ramp=False) for T in old.x])
    assert new.y == approx([0.45 * S / 3.5 * factor_C(T, 0.7, 28 / 15, ramp=True) for T in new.x])


@pytest.mark.parametrize(
    ("others", "ratio"),
    [
        ({}, 1),
        ({"vs30": 900}, 0.8),  # S1 became S0
        ({"zona": 1, "vs30": 350}, 1.3 / 1.6),
        ({"zona": 3, "zona_2018": 4}, 0.35 / 0.45),
        ({"Ip": 0.85, "Ip_2018": 1}, 1 / 0.85),
        ({"vs30": None, "perfil_2018": "S2", "perfil_2026": "S3"}, 1.2 / 1.05),
        ({"vs30": 150, "perfil_2026": "S4", "S_estudio": 1.32}, 1.32 / 1.1),
        ({"categoria": "B", "Ts_medido": 0.3}, 1.1),  # over 0.65 × 0.4 s, so S1 becomes S2
        ({"sistema": "madera", "T": 0.3}, 1),
    ],
)
def test_what_moves_the_shear(others, ratio):
    result = changes(**others)
    assert result.cambio == approx(100 * (ratio - 1), abs=1e-9)
    before, now = compared(result)["Cortante estático en la base, kg"]
    assert now / before == approx(ratio)
    assert len(result.figuras) == 2 and "30 %" in told(result)


def test_a_warning_of_one_edition_names_it():
    result = changes(7, sistema="ductilidad_limitada")
    assert "En 2026. La norma no admite" in warned(result) and "En 2018" not in warned(result)


def test_a_light_roof_allows_any_system_in_both():
    school = {"zona": 3, "categoria": "A2", "sistema": "omf"}
    assert warned(changes(1, **school)).count("no se permite") == 2
    assert warned(changes(1, **school, cobertura_liviana=True)) == ""


@pytest.mark.parametrize(
    ("others", "field"),
    [
        ({"vs30": None, "perfil_2026": "S2"}, "perfil_2018"),
        ({"vs30": None, "perfil_2018": "S2"}, "perfil_2026"),
        ({"vs30": 300, "perfil_2026": "S2"}, "perfil_2026"),
        ({"vs30": 150}, "perfil_2026"),
        ({"vs30": 150, "perfil_2026": "S4"}, "S_estudio"),
        ({"sistema": "pendulo_invertido", "T": 0.5}, "sistema"),
    ],
)
def test_an_error_names_one_of_its_own_inputs(others, field):
    with pytest.raises(InputError) as raised:
        changes(**others)
    assert raised.value.field == field


def test_a_height_that_the_joint_refuses_still_gives_the_table():
    assert compared(changes(100, 6))["Coeficiente sísmico"] == approx([0.45 * 0.11] * 2)
