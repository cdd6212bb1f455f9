"""Soil profiles and site parameters. Expected values are the norm's cells, or worked by hand."""

import pytest
from pytest import approx

from calc import e030
from calc.core import InputError, find_table

# Table 4 of 2026 and table 3 of 2018, by zone; then TP and TL. A pair is an interval.
S_2026 = {
    4: (0.8, 1, (1, 1.1), (1.1, 1.2), None),
    3: (0.8, 1, (1, 1.15), (1.15, 1.2), 1.3),
    2: (0.8, 1, (1, 1.3), (1.3, 1.4), 1.7),
    1: (0.8, 1, (1, 1.3), (1.3, 1.6), 2.4),
}
TP_2026, TL_2026 = (0.3, 0.4, (0.4, 0.6), (0.6, 0.9), 1.2), (3, 2.5, (2.5, 2), (2, 1.6), 1.6)
S_2018 = {
    4: (0.8, 1, 1.05, 1.1),
    3: (0.8, 1, 1.15, 1.2),
    2: (0.8, 1, 1.2, 1.4),
    1: (0.8, 1, 1.6, 2),
}
TP_2018, TL_2018 = (0.3, 0.4, 0.6, 1), (3, 2.5, 2, 1.6)
Z = {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.1}
ROCK = {"espesor": 30, "tipo": "roca", "vs": 900}
SOFT = {"espesor": 3.1, "tipo": "cohesivo", "vs": 150, "Su": 20, "IP": 30, "humedad": 50}


def said(result):
    return " ".join(notice.texto for notice in result.avisos if notice.is_warning)


def site(result):
    return result.S, result.TP, result.TL


def sand(espesor, N60):
    return {"espesor": espesor, "tipo": "granular", "N60": N60}


def clay(espesor, Su):
    return {"espesor": espesor, "tipo": "cohesivo", "Su": Su, "IP": 10}


def both(strata, **more):
    """The profile in 2026 and in 2018, which each edition must also tell of the other."""
    new, old = (e030.perfil_de_suelo(strata, edicion=e, **more) for e in (2026, 2018))
    assert (new.en_otra_edicion, old.en_otra_edicion) == (old.perfil, new.perfil)
    return f"{new.perfil} {old.perfil}"


def test_the_velocity_is_depth_over_travel_time():
    strata = [{"espesor": 15, "vs": 150}, {"espesor": 40, "vs": 750}]
    assert e030.perfil_de_suelo(strata).vs30 == approx(30 / (0.1 + 0.02))
    assert e030.perfil_de_suelo(strata, cimentacion=12).vs30 == approx(30 / (0.02 + 0.036))


def test_strata_outside_the_30_m_need_no_data_and_change_nothing():
    strata = [{"espesor": 0.1}, {"espesor": 0.2}, ROCK, SOFT | {"espesor": 9}, {"espesor": 1}]
    result = e030.perfil_de_suelo(strata, cimentacion=0.3)
    assert (result.perfil, result.vs30) == ("S0", approx(900))


@pytest.mark.parametrize(
    ("vs", "profiles"),
    [
        *[(1501, "S0 S0"), (1500, "S0 S1"), (800, "S0 S1"), (799, "S1 S1"), (550, "S1 S1")],
        *[(549, "S2 S1"), (501, "S2 S1"), (500, "S2 S2"), (350, "S2 S2"), (349, "S3 S2")],
        *[(200, "S3 S2"), (199, "S4 S2"), (181, "S4 S2"), (180, "S4 S3")],
    ],
)
def test_limits_of_velocity_however_the_soil_is_sliced(vs, profiles):
    for count in (1, 7, 20, 30):
        strata = [{"espesor": 30 / count, "vs": vs}] * count
        assert both(strata) == profiles
        assert e030.sitio(3, vs30=e030.perfil_de_suelo(strata).vs30).perfil == profiles[:2]


@pytest.mark.parametrize(
    ("make", "value", "profiles"),
    [
        *[(sand, 300, "S1 S1"), (sand, 51, "S1 S1"), (sand, 50, "S2 S2"), (sand, 31, "S2 S2")],
        *[(sand, 30, "S3 S2"), (sand, 15, "S3 S2"), (sand, 14.9, "S4 S3")],
        *[(clay, 101, "S1 S1"), (clay, 100, "S2 S2"), (clay, 81, "S2 S2"), (clay, 80, "S3 S2")],
        *[(clay, 51, "S3 S2"), (clay, 50, "S3 S3"), (clay, 49, "S4 S3"), (clay, 24, "S4 S3")],
    ],
)
def test_limits_of_the_tests(make, value, profiles):
    assert both([make(30, value)]) == both([make(30 / 7, value)] * 7) == profiles


@pytest.mark.parametrize(
    ("stratum", "edition", "words"),
    [
        (sand(30, 30), 2026, "a la vez"),
        (clay(30, 80), 2026, "a la vez"),
        (clay(30, 50), 2018, "a la vez"),
        (clay(30, 24), 2018, "no da un perfil"),
        (clay(30, 1.2), 2026, "se leyó en kPa"),
        (clay(30, 150), 2026, "menos de 20 m"),
    ],
)
def test_a_doubt_is_shown(stratum, edition, words):
    assert words in said(e030.perfil_de_suelo([stratum], edicion=edition))


def test_mixed_soils_average_apart_and_take_the_worse():
    result = e030.perfil_de_suelo([sand(10, 20), clay(4, 40), sand(10, 80), clay(6, 120)])
    assert (result.N60, result.Su) == approx((20 / 0.625, 10 / 0.15))  # S2 and S3
    assert (result.perfil, result.vs30) == ("S3", None)
    assert e030.perfil_de_suelo([sand(15, 10), clay(15, 120)]).perfil == "S4"


def test_the_velocity_decides_and_a_softer_test_is_told():
    result = e030.perfil_de_suelo([sand(30, 20) | {"vs": 400}])
    assert result.perfil == "S2" and "Por N60 el suelo sería S3" in said(result)
    partial = e030.perfil_de_suelo([sand(15, 20) | {"vs": 400}, sand(15, 20)])
    assert partial.perfil == "S3" and "Falta Vs en el estrato 2" in said(partial)


def test_more_than_3_m_of_soft_clay():
    assert both([SOFT, ROCK]) == "S4 S3"  # Vs30 is 593 m/s
    assert both([SOFT | {"espesor": 1.6}, ROCK | {"espesor": 5}] * 2 + [ROCK]) == "S4 S3"
    assert "deja Vs30 en blanco" in said(e030.perfil_de_suelo([SOFT, ROCK]))
    assert both([SOFT, ROCK], cimentacion=0.1) == "S1 S1"
    for change in ({"espesor": 3}, {"Su": 25}, {"IP": 20}, {"humedad": 40}):
        assert both([SOFT | change, ROCK]) == "S1 S1"
    assert "arcilla blanda" in said(e030.perfil_de_suelo([SOFT | {"Su": None}, ROCK]))


def test_an_exceptional_soil_outranks_all():
    assert both([SOFT, ROCK], excepcional=True) == "S5 S4"
    assert "no se permite construir" in said(e030.perfil_de_suelo([ROCK], excepcional=True))


def test_a_short_log_is_extended_only_on_request():
    strata = [{"espesor": 10, "vs": 200}, {"espesor": 5, "vs": 400}]
    with pytest.raises(InputError, match="faltan 15 m"):
        e030.perfil_de_suelo(strata)
    result = e030.perfil_de_suelo(strata, prolongar=True)
    assert result.vs30 == approx(300) and "faltan 15 m" in said(result)
    with pytest.raises(InputError, match="ningún estrato"):
        e030.perfil_de_suelo(strata, cimentacion=15, prolongar=True)


@pytest.mark.parametrize(
    ("strata", "row", "column"),
    [
        ([sand(10, 20), {"espesor": 20}], 1, "tipo"),
        ([sand(10, 20), clay(20, None)], 1, "Su"),
        ([sand(10, None), ROCK], 0, "N60"),
        ([ROCK | {"vs": None}], 0, "vs"),
        ([SOFT | {"humedad": None}, ROCK], 0, "humedad"),
    ],
)
def test_a_missing_datum_is_asked_for_at_its_cell(strata, row, column):
    with pytest.raises(InputError, match="falta") as refusal:
        e030.perfil_de_suelo(strata)
    assert (refusal.value.row, refusal.value.column) == (row, column)


@pytest.mark.parametrize(
    ("edition", "limits"),
    [
        (
            2026,
            "800 - - - - -|550 800 50 - 100 -|350 550 30 50 80 100|"
            "200 350 15 30 50 80|- 200 - 15 - 50",
        ),
        (2018, "1500 - - - - -|500 1500 50 - 100 -|180 500 15 50 50 100|- 180 - 15 25 50"),
    ],
)
def test_every_cell_of_the_profiles(edition, limits):
    cells = [" ".join(row[1:]) for row in find_table(f"e030.perfiles_{edition}").cells()]
    assert "|".join(cells).replace("—", "-") == f"{limits}|- - - - - -"


@pytest.mark.parametrize("zone", Z)
def test_every_cell_of_2018(zone):
    for index, cells in enumerate(zip(S_2018[zone], TP_2018, TL_2018, strict=True)):
        result = e030.sitio(zone, perfil=f"S{index}", edicion=2018)
        assert (result.Z, *site(result)) == (Z[zone], *cells)
    assert site(e030.sitio(zone, vs30=450, edicion=2018)) == (S_2018[zone][2], 0.6, 2)


@pytest.mark.parametrize("zone", Z)
def test_every_cell_of_2026_and_its_interpolation(zone):
    for index, cells in enumerate(zip(S_2026[zone], TP_2026, TL_2026, strict=True)):
        if index in (2, 3):
            high, low = {2: (550, 350), 3: (350, 200)}[index]
            for share in (0.01, 0.25, 1):
                result = e030.sitio(zone, vs30=high - share * (high - low))
                assert site(result) == approx([a + share * (b - a) for a, b in cells])
            assert site(e030.sitio(zone, perfil=f"S{index}")) == tuple(b for _, b in cells)
        elif cells[0]:
            result = e030.sitio(zone, perfil=f"S{index}")
            assert (result.Z, *site(result)) == (Z[zone], *cells)


@pytest.mark.parametrize(
    ("vs30", "Ts", "profile", "expected"),
    [
        (450, 0.324, "S2", (1.05, 0.5, 2.25)),  # 0.65 × 0.5 = 0.325
        (450, 0.325, "S3", (1.2, 0.9, 1.6)),
        (600, 0.259, "S1", (1, 0.4, 2.5)),
        (600, 0.27, "S2", (1.1, 0.6, 2)),
        (900, 2, "S0", (0.8, 0.3, 3)),
    ],
)
@pytest.mark.parametrize("category", ["A1", "A2", "B"])
def test_a_long_Ts_moves_the_site_to_the_next_profile(category, vs30, Ts, profile, expected):
    result = e030.sitio(4, vs30=vs30, categoria=category, Ts_medido=Ts)
    assert (result.perfil, site(result)) == (profile, approx(expected))
    assert ("no uno igual" in said(result)) == (Ts == 0.325)


@pytest.mark.parametrize("change", [{"zona": 3}, {"categoria": "C"}, {"edicion": 2018}])
def test_Ts_applies_only_to_A_and_B_in_zone_4_of_2026(change):
    case = {"zona": 4, "vs30": 450, "categoria": "B"}
    assert "Ts" in said(e030.sitio(**case))
    assert e030.sitio(**case | change, Ts_medido=2).perfil == "S2"


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"zona": 4, "perfil": "S4"}, "estudio de sitio"),
        ({"zona": 4, "vs30": 199}, "estudio de sitio"),
        ({"zona": 4, "vs30": 250, "categoria": "B", "Ts_medido": 0.6}, "resulta S4"),
        ({"zona": 2, "perfil": "S5"}, "estudio de sitio"),
        ({"zona": 2, "perfil": "S4", "edicion": 2018}, "estudio de sitio"),
        ({"zona": 2, "perfil": "S5", "edicion": 2018}, "no existe"),
        ({"zona": 3, "perfil": "S4", "S_estudio": 1.29}, "menor que el de la norma"),
        ({"zona": 3, "perfil": "S4", "TP_estudio": 1.1}, "menor que el de la norma"),
        ({"zona": 3, "perfil": "S4", "TP_estudio": 1.7}, "al menos TP"),
        ({"zona": 3, "perfil": "S2", "vs30": 300}, "es un perfil S3"),
        ({"zona": 3}, "falta"),
    ],
)
def test_a_site_is_refused(case, words):
    with pytest.raises(InputError, match=words):
        e030.sitio(**case)


def test_a_site_study_fills_what_the_tables_lack():
    assert site(e030.sitio(4, perfil="S4", S_estudio=1.35)) == (1.35, 1.2, 1.6)
    own = {"S_estudio": 1.8, "TP_estudio": 1.5, "TL_estudio": 2.2}
    assert site(e030.sitio(2, perfil="S5", **own)) == (1.8, 1.5, 2.2)
    assert site(e030.sitio(2, perfil="S4", edicion=2018, **own)) == (1.8, 1.5, 2.2)


def test_a_bare_letter_warns_of_the_other_edition():
    assert "en 2018 es otro suelo" in said(e030.sitio(3, perfil="S2"))
