"""Arts. 50 to 53, with values worked from the text."""

import pytest
from pytest import approx

from calc import e030
from calc.core import InputError


def said(result):
    return " ".join(map(str, result.avisos))


def deriva(values, column="relativo", material="concreto", **inputs):
    inputs = inputs if inputs.get("amplificados") else {"R": 8, "regular": True} | inputs
    return e030.deriva([{"altura": 3, column: v} for v in values], material, **inputs)


@pytest.mark.parametrize(
    ("column", "values"),
    [
        ("relativo", [0.0015, 0.003, 0.0024]),
        ("total", [0.0069, 0.0054, 0.0024]),
        ("distorsion", [0.0005, 0.001, 0.0008]),
    ],
)
def test_the_three_kinds_of_data_agree(column, values):
    result = deriva(values, column)
    assert (result.demanda, result.desplazamiento) == approx((6 * 0.001, 6 * 0.0069))
    assert result.cumple and result.rige == "Rige Nivel 2."


def test_an_irregular_structure_takes_085_R_and_is_the_default():
    result = e030.deriva([{"altura": 3, "relativo": 0.003}], "concreto", R=6)
    assert result.demanda == approx(0.0051)


def test_the_worst_drift_is_not_the_largest_displacement():
    niveles = [{"altura": 2.5, "relativo": 0.003}, {"altura": 5, "relativo": 0.004}]
    result = e030.deriva(niveles, "concreto", R=8, regular=True)
    assert result.demanda == approx(0.0072) and result.rige == "No cumple en: Nivel 2."


@pytest.mark.parametrize(
    ("material", "edicion", "limite"),
    [
        *(
            (material, edicion, limite)
            for material, limite in {
                "concreto": 0.007,
                "acero": 0.010,
                "albanileria": 0.005,
                "madera": 0.010,
            }.items()
            for edicion in (2026, 2018)
        ),
        ("ductilidad_limitada", 2026, 0.004),
        ("ductilidad_limitada", 2018, 0.005),
    ],
)
def test_a_drift_may_reach_its_limit(material, edicion, limite):
    for factor, cumple in ((1, True), (1.001, False)):
        result = deriva([factor * limite / 6], "distorsion", material, edicion=edicion)
        assert result.cumple is cumple and result.limite == limite


def test_an_industrial_limit_is_at_most_double():
    assert deriva([0.007], limite_industrial=0.014).cumple
    with pytest.raises(InputError, match="el doble"):
        deriva([0.007], limite_industrial=0.0141)


def test_the_minimum_forces_come_out_of_the_displacements():
    assert deriva([0.003], escala=1.2).demanda == approx(0.005)


def test_amplified_data_are_not_amplified_again():
    assert deriva([0.018], amplificados=True).demanda == approx(0.006)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: deriva([0.018]), "se multiplicaron otra vez"),
        (lambda: deriva([0.003], amplificados=True), "falta multiplicarlos"),
        (lambda: deriva([0.12]), "revisa las unidades"),
        (lambda: deriva([0.0069, 0.0054, 0.0024]), "como los desplazamientos totales"),
        (lambda: deriva([0.0015, 0.003, 0.0024], "total"), "menos que el de abajo"),
        (lambda: deriva([0.003], R=5.4), "Ningún sistema regular"),
        (lambda: e030.junta(20, 4, vs30=450, desplazamiento=0.012), "muy pequeño"),
        (lambda: e030.redundancia(42, 120000), "estén en kg"),
    ],
)
def test_a_likely_slip_is_warned_of(call, words):
    assert any(words in notice.texto and notice.is_warning for notice in call().avisos)


def test_a_cantilever_walls_storey_displacements_are_not_taken_for_totals():
    y = [0.001 * (x**2 * (20 - 10 * x + x**3)) for x in (1, 0.8, 0.6, 0.4, 0.2, 0)]
    result = deriva([y[i] - y[i + 1] for i in range(5)])
    assert not [notice for notice in result.avisos if notice.is_warning]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: deriva([0.3]), "van en m"),
        (lambda: deriva([None]), "una sola columna"),
        (lambda: deriva([0, 0]), "todos son cero"),
        (lambda: deriva([0.003, None]), "fila 2, relativo"),
        (lambda: deriva([0.003], R=None), r"\(R\): falta"),
        (lambda: e030.junta(20, 4, vs30=450, desplazamiento=9), "debe ir en m"),
        (lambda: e030.junta(20, 4), "vs30"),
    ],
)
def test_bad_data_are_refused_by_cause(call, words):
    with pytest.raises(InputError, match=words):
        call()


@pytest.mark.parametrize(
    ("altura", "zona", "inputs", "s"),
    [
        (20, 4, {"vs30": 450}, 0.02 * 0.45 * 1.05 * 20),
        (10, 2, {"perfil": "S4"}, 0.02 * 0.25 * 1.7 * 10),
        (14, 1, {"perfil": "S1"}, 0.03),
        (16, 1, {"perfil": "S1"}, 0.032),
        (20, 4, {"edicion": 2018}, 0.12),
        (4, 4, {"edicion": 2018}, 0.03),
        (20, 4, {"edicion": 2018, "desplazamiento": 0.12, "desplazamiento_vecino": 0.09}, 0.14),
    ],
)
def test_the_joint(altura, zona, inputs, s):
    result = e030.junta(altura, zona, **inputs)
    assert result.s == approx(s) and result.retiro is None


@pytest.mark.parametrize(
    ("inputs", "retiro", "separacion"),
    [
        ({"vecino": "con_junta", "desplazamiento": 0.06}, 0.09, None),
        ({"vecino": "con_junta", "desplazamiento": 0.15}, 0.10, None),
        ({"vecino": "lote"}, 0.09, None),
        ({"vecino": "sin_junta"}, 0.18, 0.18),
        ({"vecino": "sin_junta", "altura_vecino": 10}, 0.135, 0.135),
        ({"vecino": "sin_junta", "altura_vecino": 30}, 0.225, 0.225),
        ({"vecino": "sin_junta", "retiro_vecino": 0.03}, 0.15, 0.18),
        ({"vecino": "sin_junta", "retiro_vecino": 0.15}, 0.09, 0.18),
        ({"vecino": "sin_junta", "desplazamiento": 0.2, "desplazamiento_vecino": 0.1}, 0.2, 0.2),
    ],
)
def test_the_set_back(inputs, retiro, separacion):
    result = e030.junta(20, 4, perfil="S1", **inputs)  # 0.02 × 0.45 × 1 × 20 = 0.18
    assert (result.retiro, result.separacion) == approx((retiro, separacion))


def test_a_joint_names_the_displacements_that_it_lacks():
    text = said(e030.junta(20, 4, vs30=450))
    assert "desplazamiento del edificio" in text and "desplazamiento del vecino" in text


@pytest.mark.parametrize(("fuerza", "Vd"), [(29999, 29999), (30000, 37500), (80000, 100000)])
def test_redundancy(fuerza, Vd):
    assert e030.redundancia(fuerza, 100000).Vd == Vd


def test_each_edition_cites_its_own_articles():
    old = deriva([0.003], edicion=2018)
    assert {step.clause for step in old.pasos} == {"", "art. 31", "art. 32", "tabla 11"}
    assert e030.junta(20, 4, edicion=2018).paso("s").clause == "art. 33.2"
    assert e030.redundancia(1, 2, edicion=2018).paso("Vd").clause == "art. 34"
