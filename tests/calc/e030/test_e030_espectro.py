"""The design spectrum, and its file for ETABS and SAP2000."""

import re

import numpy as np
import pytest
from pytest import approx

from calc import e030
from calc.core import Curve, InputError
from calc.lateral.spectra import BOTON
from tests.calc.e030.by_hand import factor_C, told
from tests.widgets.test_coursework_panels import download, watched
from widgets.app.command import main
from widgets.kit import calculator

ROCK = {"zona": 4, "categoria": "C", "R": 8, "vs30": 600}  # S1 in both editions
# The inputs, and Z·U·S/R, TP and TL from the tables.
SITES = [
    (ROCK, 0.45 / 8, 0.4, 2.5),
    (ROCK | {"vs30": 900}, 0.45 * 0.8 / 8, 0.3, 3),
    (ROCK | {"vs30": 437}, 0.45 * 1.0565 / 8, 0.513, 2.2175),  # 113/200 of the way along S2
    ({"zona": 3, "categoria": "B", "R": 6, "perfil": "S2"}, 0.35 * 1.3 * 1.15 / 6, 0.6, 2),
    ({"zona": 1, "categoria": "A2", "R": 3, "vs30": 150}, 0.1 * 1.5 * 2.4 / 3, 1.2, 1.6),
    (ROCK | {"zona": 2, "vs30": 150, "edicion": 2018}, 0.25 * 1.4 / 8, 1, 1.6),
]


def ordinates(periods, site, vertical):
    inputs, scale, TP, TL = site
    ramp = vertical or "edicion" not in inputs
    return [scale * factor_C(T, TP, TL, ramp=ramp) * (2 / 3 if vertical else 1) for T in periods]


def columns(content):
    return np.loadtxt(content.decode("ascii").splitlines(), unpack=True)


@pytest.mark.parametrize(
    ("T", "C"),
    [(0, 1), (0.05, 1.9375), (0.08, 2.5), (0.4, 2.5), (1, 1), (2.5, 0.4), (5, 0.1)],
)
def test_each_branch_of_table_6(T, C):
    result = e030.espectro(T, **ROCK)
    assert (result.C, result.Sa) == approx((C, 0.45 * C / 8))  # with no floor on C/R
    assert ("rampa" in told(result)) == (T < 0.08)


def test_2018_has_the_ramp_only_in_the_vertical_spectrum():
    assert e030.espectro(0, **ROCK, edicion=2018).Sa == approx(0.140625)
    assert e030.espectro(0, **ROCK, edicion=2018, direccion="vertical").Sa == approx(0.0375)


@pytest.mark.parametrize("direccion", ["horizontal", "vertical"])
@pytest.mark.parametrize("site", SITES)
def test_the_file_holds_the_spectrum_with_its_corners(site, direccion):
    inputs, _, TP, TL = site
    content = e030.espectro(1, **inputs, direccion=direccion).archivo().content
    assert re.fullmatch(rb"(\d+\.\d{6}\t\d\.\d{8}\r\n)+", content)
    T, Sa = columns(content)
    assert (T[0], T[-1]) == (0, 10) and (np.diff(T) > 0).all()
    assert all(np.abs(T - corner).min() < 1e-9 for corner in (0.2 * TP, TP, TL))
    assert Sa == approx(ordinates(T, site, direccion == "vertical"), abs=1e-8)
    # A program joins the points with straight lines: never under the curve, at most 0.1 % over.
    fine = np.linspace(0, 10, 5003)
    error = np.interp(fine, T, Sa) / ordinates(fine, site, direccion == "vertical") - 1
    assert error.min() > -1e-5 and error.max() < 1e-3


def test_the_file_is_named_for_its_case_and_ignores_the_period():
    one, swept = (e030.espectro(T, **ROCK | {"R": 5.4}).archivo() for T in (1, [0.1, 20]))
    assert one.name == "espectro_e030_2026_horizontal_Z4_S1_C_R5p4.txt"
    assert one.content == swept.content


def test_the_calculators_button_gives_the_file_of_what_is_typed():
    panel = watched(calculator(e030.espectro))
    panel.fill({"vs30": 600, "R": 8, "direccion": "vertical"})
    T, Sa = columns(download(panel, BOTON).content)
    assert Sa == approx(ordinates(T, SITES[0], vertical=True), abs=1e-8)
    assert BOTON not in str(calculator(e030.fuerzas_estaticas).spec)


def test_the_command_saves_the_file(tmp_path, capsys):
    words = ["calcular", "e030.espectro", "T=1", *(f"{name}={v}" for name, v in ROCK.items())]
    assert main([*words, "-o", str(tmp_path / "x.txt")]) == 0
    assert "Se guardó el espectro" in capsys.readouterr().out
    T, Sa = columns((tmp_path / "x.txt").read_bytes())
    assert Sa == approx(ordinates(T, SITES[0], vertical=False), abs=1e-8)


@pytest.mark.parametrize("T", [0.8, 30])
def test_the_figure_draws_both_spectra_as_far_as_the_period(T):
    for curve in (m for m in e030.espectro(T, **ROCK).figuras[0].marks if isinstance(m, Curve)):
        fine = np.linspace(0, max(T, 4), 301)
        expected = ordinates(fine, SITES[0], curve.name == "Vertical")
        assert np.interp(fine, curve.x, curve.y) == approx(expected, rel=3e-3)


def test_zone_4_on_soft_soil_needs_a_site_study():
    soft = ROCK | {"vs30": None, "perfil": "S4"}
    with pytest.raises(InputError, match="estudio de sitio"):
        e030.espectro(1, **soft)
    assert e030.espectro(1, **soft, S_estudio=1.3).Sa == approx(0.45 * 2.5 * 1.3 / 8)
