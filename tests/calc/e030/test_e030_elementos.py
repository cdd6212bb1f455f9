"""Arts. 38 and 57 to 70, with values worked from the text."""

import pytest
from pytest import approx

from calc import e030
from calc.core import InputError

SITIO = {"zona": 3, "categoria": "B", "perfil": "S2"}
ZUS = 0.35 * 1.3 * 1.15  # in both editions
both_editions = pytest.mark.parametrize("edicion", [2026, 2018])


def said(result):
    return " ".join(map(str, result.avisos))


def elemento(tipo, *apoyos, **inputs):
    apoyos = [a if isinstance(a, dict) else {"aceleracion": a} for a in apoyos]
    return e030.elemento_no_estructural(1000, tipo, apoyos, **SITIO, **inputs)


@both_editions
@pytest.mark.parametrize(
    ("tipo", "C1"),
    [("exterior", 3), ("tabique", 2), ("azotea", 3), ("equipo", 1.5), ("letrero", 3)],
)
def test_the_force_follows_C1(tipo, C1, edicion):
    result = elemento(tipo, 0.3, area=4, edicion=edicion)
    assert (result.F, result.Fv, result.w) == approx((300 * C1, 200 * C1, 75 * C1))


def test_a_wall_between_two_levels_takes_their_mean():
    assert elemento("tabique", 0.3, {"fuerza": 40000, "peso": 200000}).F == approx(500)


@pytest.mark.parametrize(("share", "F", "rule"), [(0.99, 500, "mínima"), (1.01, 505, "piso")])
def test_the_force_has_a_floor(share, F, rule):
    result = elemento("tabique", share * ZUS / 4)
    assert (result.F, result.Fv) == approx((F * ZUS, 2 / 3 * F * ZUS)) and rule in result.rige


@both_editions
@pytest.mark.parametrize(("admisibles", "k"), [(False, 1), (True, 0.8)])
def test_allowable_stress_reduces_every_force_once(admisibles, k, edicion):
    inputs = {"admisibles": admisibles, "edicion": edicion}
    fence = e030.elemento_en_la_base(1000, **SITIO, area=5, **inputs)
    low = elemento("equipo", 0.01, area=5, **inputs)
    for result in (fence, low):
        assert (result.F, result.Fv, result.w) == approx(
            [k * ZUS * x for x in (500, 1000 / 3, 100)]
        )
    vertical = e030.sismo_vertical(900, **SITIO, **inputs)
    assert (vertical.Fv, vertical.fraccion) == approx((k * 600 * ZUS, 2 / 3 * ZUS))


def test_what_needs_a_dynamic_analysis_says_so():
    assert "solo un mínimo" in said(elemento("letrero", 0.3))
    assert "análisis dinámico" in said(e030.sismo_vertical(900, **SITIO))


@both_editions
def test_overturning(edicion):
    assert e030.volteo(1000, 300, 4, edicion=edicion).cumple
    assert not e030.volteo(1001, 300, 4, edicion=edicion).cumple
    assert e030.volteo(800, 300, 4, reducido=True, edicion=edicion).FS == approx(1.2)
    assert e030.volteo(1000, 300, 4, anclajes=500, edicion=edicion).FS == approx(1.7)


def test_overturning_tells_of_the_stricter_factor_of_E020():
    assert "E.020" in said(e030.volteo(1000, 370, 4))
    assert "E.020" not in said(e030.volteo(1000, 375, 4))


@pytest.mark.parametrize(
    ("zona", "inputs", "requiere", "F"),
    [
        (3, {"perfil": "S3"}, True, 5000),
        (4, {"perfil": "S4"}, True, 5000),
        (4, {"perfil": "S5"}, True, 5000),
        (2, {"perfil": "S4"}, False, None),
        (4, {"vs30": 350}, False, None),
        (4, {"vs30": 349}, True, 5000),
        (4, {"vs30": 349, "edicion": 2018}, False, None),  # an S2 then
        (4, {"vs30": 179, "edicion": 2018}, True, 5000),
        (1, {"vs30": 600, "presion_admisible": 1.02}, False, None),  # 0.10 MPa is 1.0197 kg/cm²
        (1, {"vs30": 600, "presion_admisible": 1.01}, True, 5000),
        (1, {"vs30": 600, "presion_admisible": 1.53, "edicion": 2018}, False, None),  # 1.5296
        (1, {"vs30": 600, "presion_admisible": 1.52, "edicion": 2018}, True, None),
        (1, {"vs30": 600, "apoyo_profundo": True}, True, None),
    ],
)
def test_ties(zona, inputs, requiere, F):
    result = e030.conexion_de_zapatas(50000, zona, **{"presion_admisible": 3} | inputs)
    assert result.requiere is requiere and result.F == F


@both_editions
def test_piles(edicion):
    inputs = {"vs30": 600, "apoyo_profundo": True, "edicion": edicion}
    assert e030.conexion_de_zapatas(50000, 2, carga_pilote=20000, **inputs).T == approx(3000)
    assert "tracción de los pilotes" in said(e030.conexion_de_zapatas(50000, 2, **inputs))


@pytest.mark.parametrize(
    ("args", "inputs", "estaciones"),
    [
        ((9999, 20, "A2"), {}, 0),
        ((10000, 20, "C"), {}, 1),
        ((500, 21, "C"), {}, 2),
        ((500, 2, "C"), {"dispositivos": True}, 2),
        ((500, 2, "A1"), {}, 1),
        ((500, 2, "A1"), {"edicion": 2018}, 0),
        ((10000, 21, "A1"), {"edicion": 2018}, 2),
    ],
)
def test_accelerometers(args, inputs, estaciones):
    assert e030.acelerometros(*args, **inputs).estaciones == estaciones


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: elemento("equipo", 2.9), "no en m/s²"),
        (lambda: elemento("equipo", {"fuerza": 60, "peso": 200000}), "los dos en kg"),
        (lambda: e030.volteo(2600, 900000, 6), "no en t·m"),
        (lambda: e030.conexion_de_zapatas(1e4, 2, vs30=300, presion_admisible=9), "no en t/m²"),
    ],
)
def test_a_likely_slip_is_warned_of(call, words):
    assert any(words in notice.texto and notice.is_warning for notice in call().avisos)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: elemento("equipo", 0.3, 0.1), "solo un muro"),
        (lambda: elemento("equipo", {"fuerza": 1}), "la fuerza y el peso"),
        (lambda: elemento("equipo", {"aceleracion": 1, "fuerza": 1, "peso": 2}), "da solo"),
        (lambda: e030.conexion_de_zapatas(1e4, 2, vs30=300), "presion_admisible"),
    ],
)
def test_bad_data_are_refused_by_cause(call, words):
    with pytest.raises(InputError, match=words):
        call()
