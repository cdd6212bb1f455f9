"""Categories and structural systems, against the norm's tables 7 to 10, 13 and 14."""

import pytest
from pytest import approx

from calc import e030
from calc.core import InputError, find_table

# R0 of 2026, and CT.
SYSTEMS = {
    **{"smf": (8, 35), "imf": (5, 35), "omf": (4, 35)},
    **{"scbf": (7, 45), "ocbf": (4, 45), "ebf": (8, 45)},
    **{"porticos_de_concreto": (8, 35), "dual": (7, 60), "muros_estructurales": (6, 60)},
    **{"ductilidad_limitada": (3.5, 60), "albanileria": (3, 60), "madera": (7, None)},
    "pendulo_invertido": (2.5, None),
}
ESSENTIAL = {"scbf", "ebf", "dual", "muros_estructurales", "albanileria"}
IMPORTANT = ESSENTIAL | {"smf", "imf", "ocbf", "porticos_de_concreto", "madera"}
ANY = set(SYSTEMS)
# By zone, from 4 to 1.
ALLOWED = {
    "A1": (set(), set(), ESSENTIAL, ESSENTIAL),
    "A2": (ESSENTIAL, ESSENTIAL, ESSENTIAL, ANY),
    "B": (IMPORTANT, IMPORTANT, IMPORTANT, ANY),
    "C": (ANY, ANY, ANY, ANY),
}
FORBIDDEN = {
    "A1": ("any", "any", "any", "extreme"),
    "A2": ("any", "any", "any", "extreme"),
    "B": ("extreme", "extreme", "extreme", "none"),
    "C": ("extreme", "extreme", "extreme", "none"),
}


def said(result):
    return " ".join(notice.texto for notice in result.avisos if notice.is_warning)


def uses(**areas):
    return [{"categoria": key, "area": area} for key, area in areas.items()]


@pytest.mark.parametrize(("edition", "table"), [(2026, "tabla 7"), (2018, "tabla 5")])
@pytest.mark.parametrize(("key", "U"), [("A1", 1.5), ("A2", 1.5), ("B", 1.3), ("C", 1)])
def test_U_of_one_use(key, U, edition, table):
    result = e030.categoria([{"categoria": key}], zona=2, edicion=edition)
    assert (result.categoria, result.U, result.paso("U").clause) == (key, U, table)


@pytest.mark.parametrize(
    ("rows", "key", "doubt"),
    [
        (uses(B=150, C=850), "C", ""),
        (uses(B=150.1, C=849.9), "B", ""),
        (uses(B=0.45, C=2.55), "C", ""),
        (uses(A2=100, B=200, C=700), "B", ""),
        (uses(A2=160, B=200, C=640), "A2", ""),
        (uses(B=80, C=840) + uses(B=80), "B", ""),
        ([*uses(B=160, C=840), {"categoria": "C", "area": 900, "sotano": True}], "B", ""),
        ([*uses(C=1000), {"categoria": "B", "area": 200, "sotano": True}], "C", "sótanos"),
        (uses(A2=100, B=100, C=800), "C", "juntas"),
    ],
)
def test_a_use_governs_above_15_per_cent(rows, key, doubt):
    result = e030.categoria(rows)
    assert result.categoria == key
    assert doubt in said(result) and bool(doubt) == bool(said(result))


def test_2018_has_no_15_per_cent():
    result = e030.categoria(uses(A2=10, C=990), edicion=2018)
    assert result.U == 1.5 and "no tiene una regla" in said(result)


@pytest.mark.parametrize("edition", [2026, 2018])
@pytest.mark.parametrize("zone", [4, 3, 2, 1])
def test_a_hospital_with_and_without_isolation(zone, edition):
    case = {"usos": uses(A1=900), "zona": zone, "edicion": edition}
    isolated, fixed = e030.categoria(**case, aislamiento=True), e030.categoria(**case)
    assert (isolated.U, fixed.U, e030.categoria(**case, U_propio=1.7).U) == (1, 1.5, 1.7)
    assert "E.031" in str(isolated)
    assert ("debe llevar aislamiento" in said(fixed)) == (zone >= 3)


def test_isolation_lowers_only_the_U_of_A1():
    assert e030.categoria(uses(A2=900), aislamiento=True).U == 1.5
    mixed = e030.categoria(uses(A1=700, B=300), zona=4, aislamiento=True)
    assert mixed.U == 1 and "1.3 con B" in said(mixed)


def test_a_provisional_building_takes_the_designers_U():
    assert e030.categoria([{"categoria": "provisional"}], U_propio=0.8).U == 0.8


@pytest.mark.parametrize(
    ("rows", "more", "words"),
    [
        (uses(D=9), {}, "U_propio.*proyectista"),
        (uses(C=9, D=9), {}, "fila 2.*no se combina"),
        (uses(A1=9), {}, "zona.*falta"),
        (uses(A1=9), {"zona": 1, "U_propio": 1.4}, "menor que 1.5"),
        (uses(A1=9), {"zona": 4, "U_propio": 1.6, "aislamiento": True}, "en blanco"),
        (uses(C=9), {"U_propio": 1.2}, "en blanco"),
        (uses(B=9, C=None), {}, "fila 2, area"),
        ([row | {"sotano": True} for row in uses(B=9, C=9)], {}, "todos están en sótano"),
    ],
)
def test_a_category_is_refused(rows, more, words):
    with pytest.raises(InputError, match=words):
        e030.categoria(rows, **more)


def test_the_cells_that_other_chapters_read():
    assert {row["key"]: row.get("CT") for row in find_table("e030.sistemas")} == {
        key: CT for key, (_, CT) in SYSTEMS.items()
    }
    live = {row["key"]: row.get("viva") for row in find_table("e030.categorias")}
    assert live == {"A1": 0.5, "A2": 0.5, "B": 0.5, "C": 0.25, "D": None}
    drifts = find_table("e030.distorsiones")
    limits = {"concreto": 0.007, "acero": 0.01, "albanileria": 0.005, "madera": 0.01}
    for edition, walls in ((2026, 0.004), (2018, 0.005)):
        found = {row["key"]: row[f"limite_{edition}"] for row in drifts}
        assert found == limits | {"ductilidad_limitada": walls}


@pytest.mark.parametrize("key", SYSTEMS)
def test_R0_and_R(key):
    R0 = SYSTEMS[key][0]
    result = e030.sistema_estructural(key, "C", 1, Ia=0.75, Ip=0.9)
    assert (result.R0, result.R) == approx((R0, R0 * 0.675))
    if key == "pendulo_invertido":
        with pytest.raises(InputError, match="péndulo"):
            e030.sistema_estructural(key, "C", 1, edicion=2018)
    else:
        old = e030.sistema_estructural(key, "C", 1, edicion=2018).R0
        assert old == (4 if key == "ductilidad_limitada" else R0)


def test_two_systems_take_the_lower_R0_and_both_must_be_allowed():
    assert e030.sistema_estructural("dual", "C", 4, otro_sistema="albanileria").R0 == 3
    assert not e030.sistema_estructural("dual", "A2", 4, otro_sistema="smf").permitido


@pytest.mark.parametrize("edition", [2026, 2018])
@pytest.mark.parametrize("category", ALLOWED)
def test_table_9(category, edition):
    keys = ANY - {"pendulo_invertido"} if edition == 2018 else ANY
    for zone, allowed in zip((4, 3, 2, 1), ALLOWED[category], strict=True):
        results = {k: e030.sistema_estructural(k, category, zone, edicion=edition) for k in keys}
        assert {key for key, result in results.items() if result.permitido} == allowed & keys


def test_a_light_roof_frees_the_system_and_nothing_else():
    case = {"sistema": "omf", "categoria": "A2", "zona": 4, "cobertura_liviana": True}
    assert e030.sistema_estructural(**case).permitido
    assert not e030.sistema_estructural(**case, Ip=0.9).permitido


@pytest.mark.parametrize("category", FORBIDDEN)
def test_table_13(category):
    mild = [{"Ia": 0.9}, {"Ia": 0.8}, {"Ia": 0.75}, {"Ip": 0.9}, {"Ip": 0.85}, {"Ip": 0.75}]
    extreme = [{"Ia": 0.6}, {"Ia": 0.5}, {"Ip": 0.6}]
    for zone, rule in zip((4, 3, 2, 1), FORBIDDEN[category], strict=True):
        results = [
            (c, e030.sistema_estructural("dual", category, zone, **c)) for c in mild + extreme
        ]
        refused = [c for c, result in results if "irregularidades" in said(result)]
        assert refused == {"any": mild + extreme, "extreme": extreme, "none": []}[rule]
        assert not any(result.permitido for c, result in results if c in refused)


@pytest.mark.parametrize(
    ("zone", "storeys", "height", "allowed"),
    [(2, 2, 9, True), (2, 3, 8, True), (2, 3, 8.1, False), (3, 2, 6, False)],
)
def test_low_common_buildings_in_zone_2(zone, storeys, height, allowed):
    result = e030.sistema_estructural("dual", "C", zone, Ia=0.5, pisos=storeys, altura=height)
    assert result.permitido is allowed


@pytest.mark.parametrize(("edition", "most"), [(2026, 5), (2018, 8)])
def test_storeys_of_limited_ductility_walls(edition, most):
    def walls(storeys):
        return e030.sistema_estructural("EMDL", "C", 4, pisos=storeys, edicion=edition)

    assert walls(most).permitido and not walls(most + 1).permitido
    assert f"no pase de {most} pisos" in str(walls(None))


@pytest.mark.parametrize("edition", [2026, 2018])
@pytest.mark.parametrize(
    ("share", "R0"), [(0, 8), (20, 8), (20.1, 7), (69.9, 7), (70, 6), (100, 6)]
)
def test_frames_dual_or_walls(share, R0, edition):
    result = e030.sistema_de_concreto(share, edicion=edition)
    assert result.R0 == R0
    assert {8: "pórticos", 7: "dual", 6: "muros estructurales"}[R0] in result.tipo
