"""Expected values are worked by hand from the text, or from the normal distribution."""

import math
from statistics import NormalDist

import pytest
from pytest import approx

from calc import campeche
from calc.core import InputError
from calc.files.pasted import Target, paste
from calc.files.records import read_list
from calc.files.saved import File
from calc.files.typed import read_value


def day(*means, **options):
    pairs = [{"cilindro_1": mean - 4, "cilindro_2": mean + 4} for mean in means]
    return campeche.concreto_cilindros(250, pairs, **options)


@pytest.mark.parametrize(("volume", "samples"), [(1e-12, 1), (40, 1), (40.1, 2), (120, 3)])
def test_a_sample_a_day_and_per_40_cubic_metres(volume, samples):
    result = campeche.concreto_muestras(volume)
    assert (result.muestras, result.cilindros, result.edad) == (samples, 2 * samples, 28)


def test_fast_concrete_is_tested_at_14_days():
    assert campeche.concreto_muestras(5, cemento="III").edad == 14
    assert campeche.concreto_muestras(5, acelerante=True).edad == 14


@pytest.mark.parametrize(
    ("means", "passes", "cores"),
    [
        ((200, 200), True, 0),  # too few for the average; one cylinder of each is under 200
        ((199.5, 300), False, 3),
        ((233, 233, 233), True, 0),
        ((200, 249, 250), True, 0),
        ((300, 230, 230, 238, 300), False, 0),  # only the middle three fail
        ((230, 300, 230, 238, 300), True, 0),  # the same pairs in another order
        ((190, 330, 330, 190), False, 6),
    ],
)
def test_a_day_of_cylinders(means, passes, cores):
    result = day(*means)
    assert (result.cumple, result.corazones) == (passes, cores)


def test_the_verdict_and_the_chart_point_at_the_failing_samples():
    result = day(300, 230, 230, 238, 300)
    assert "de n.º 2 a n.º 4" in result.rige
    (failing,) = [mark for mark in result.figuras[0].marks if mark.name == "No pasa"]
    assert (*failing.x, *failing.y) == approx((4, 698 / 3))


def test_a_day_with_too_few_samples_is_not_accepted():
    result = day(260, 260, volumen=81)
    assert not result.cumple and "Faltan muestras" in result.rige
    assert day(260, 260, volumen=80).cumple


def test_a_strength_in_megapascals_is_refused():
    with pytest.raises(InputError, match="fc"):
        campeche.concreto_cilindros(25, [{"cilindro_1": 5, "cilindro_2": 5}])


def test_a_laboratory_list_reads_alike_saved_or_pasted():
    field = campeche.concreto_cilindros.fields["parejas"]
    saved = "Colado del lunes\r\nMuestra;Cilindro 1 (kg/cm2);Cilindro 2\r\n1;250,5;260,5\r\n"
    for rows in (
        read_list(field, File("lunes.csv", saved.encode("utf-16"))),
        paste(field, "1\t250.5\t260.5", Target()).rows,
    ):
        assert campeche.concreto_cilindros(250, read_value(field, rows)).pareja_minima == 255.5


@pytest.mark.parametrize(
    ("cores", "passes"),
    [([175, 200, 225], True), ([174, 250, 250], False), ([199, 200, 200], False)],
)
def test_cores(cores, passes):
    assert campeche.concreto_corazones(250, cores).cumple is passes


@pytest.mark.parametrize(
    ("fabricacion", "sigmas"),
    [("peso_controlado", (30, 35)), ("peso", (35, 45)), ("volumen", (60, 70))],
)
def test_the_table_of_deviations_takes_the_larger_between_columns(fabricacion, sigmas):
    low, high = sigmas
    result = campeche.resistencia_media([150, 200, 201, 300], fabricacion=fabricacion)
    assert list(result.sigma) == [low, low, high, high]
    with pytest.raises(InputError, match="300"):
        campeche.resistencia_media(301, fabricacion=fabricacion)


def test_mean_strength_in_each_branch_warns_that_it_is_rebuilt():
    assert campeche.resistencia_media(200, 30).fcr == approx(225.5)
    result = campeche.resistencia_media(300, 70)
    assert result.fcr == approx(413.1)
    assert result.avisos[0].clase == "probable"


def test_the_rebuilt_margins_fail_each_acceptance_rule_about_once_in_a_hundred():
    fcr = campeche.resistencia_media(250, 60).fcr
    assert NormalDist(fcr, 60).cdf(200) == approx(0.01, abs=0.001)
    fcr = campeche.resistencia_media(250, 33).fcr
    assert NormalDist(fcr, 33 / math.sqrt(3)).cdf(233) == approx(0.01, abs=0.002)


def test_the_deviation_of_an_earlier_job():
    pairs = [180, 220] * 15 + [200]  # 30 squares of 20, over n − 1 = 30
    result = campeche.concreto_antecedentes(270, 200, pairs)
    assert (result.sigma, result.fcr) == approx((20, 287))
    with pytest.raises(InputError, match="70"):
        campeche.concreto_antecedentes(271, 200, pairs)
    with pytest.raises(InputError, match="30"):
        campeche.concreto_antecedentes(250, 200, pairs[:29])


@pytest.mark.parametrize("name", ["Total", "PROMEDIO:", "Desv. estándar", "Máximo"])
def test_a_summary_row_is_not_taken_for_a_sample(name):
    rows = [{"muestra": label, "cilindro_1": 250, "cilindro_2": 250} for label in ("M1", name)]
    with pytest.raises(InputError, match=r"fila 2.*resumen"):
        campeche.concreto_cilindros(250, rows)


@pytest.mark.parametrize(("pairs", "cause"), [([22, 28] * 15, "unidades"), ([250] * 30, "iguales")])
def test_earlier_results_that_would_hide_the_scatter_are_refused(pairs, cause):
    with pytest.raises(InputError, match=cause):
        campeche.concreto_antecedentes(250, 250, pairs)
