"""The slips that a list of levels invites, and the lists that are fine."""

import pytest

from calc.core import InputError, Sheet
from calc.lateral.levels import NivelConPeso, advierte_descuidos, anchos


def notices(names=None, heights=None, weight=200_000):
    count = len(names or heights or range(3))
    rows = zip(names or [""] * count, heights or [3] * count, strict=True)
    sheet = Sheet()
    advierte_descuidos(sheet, [NivelConPeso(nombre=n, altura=h, peso=weight) for n, h in rows])
    return sheet.notices


def warned(**building):
    return " ".join(notice.texto for notice in notices(**building) if notice.is_warning)


TOP_DOWN = [
    "Story5, Story4, Story3, Story2, Story1",
    "Story11, Story10, Story9",
    "Azotea, Piso 2, Piso 1",
    "Techo, Piso 1",
    "Piso-3, Piso-2, Piso-1",
    "S3, S2, S1",
    "Tercer piso, Segundo piso, Primer piso",
    "Cuarto de máquinas, Piso 6, Piso 5",
    "Cuarto de máquinas, Piso 5",
    "NPT +9.20, NPT +6.20, NPT +3.20",
    "Piso 2, Piso 1, Sótano 1, Sótano 2",
    "Piso 1, SOTANO 2, SOTANO 3",
    "Azotea, PB, S1, S2",
    "Story1, B1, B2",
    "Nivel 1, Nivel 0, Nivel -1, Nivel -2",
    "Piso 1, Semisótano",
]


@pytest.mark.parametrize("names", [*TOP_DOWN, "Azotea", "Sótano 1", ", , ", "Azotea, , "])
def test_an_ordinary_list_gets_no_warning(names):
    assert warned(names=names.split(", ")) == ""


@pytest.mark.parametrize("names", [n for n in TOP_DOWN if not n.startswith("Cuarto de")])
def test_the_same_list_upside_down_is_warned_of(names):
    assert "de abajo hacia arriba" in warned(names=names.split(", ")[::-1])


def test_basements_get_a_note_that_they_count_as_storeys():
    [note] = notices(names=["Piso 1", "Sótano 1"])
    assert "sótanos cuentan" in note.texto and not note.is_warning
    assert notices(names=["Piso-2", "Piso-1"]) == notices(names=["S2", "S1"]) == []


@pytest.mark.parametrize(
    "heights", [[6, 3], [12.6, 9.6, 6.6, 3.6], [3, 6, 9], [13.5, 12, 9, 6, 3]], ids=str
)
def test_elevations_are_warned_of(heights):
    assert "medidas desde la base" in warned(heights=heights)


@pytest.mark.parametrize(
    "heights", [[9], [3, 5.5], [3, 3, 6], [2.6, 2.8, 3, 4.5], [6, 3, 3], [3.4, 3.2, 3]], ids=str
)
def test_unequal_storeys_are_not(heights):
    assert warned(heights=heights) == ""


def test_tonnes_are_warned_of():
    assert "toneladas" in warned(weight=210)
    assert warned(weight=4000) == ""


def test_a_levels_own_width_comes_before_the_buildings():
    levels = [NivelConPeso(altura=3, peso=1, ancho=width) for width in (8, None)]
    assert anchos(levels, 14).tolist() == [8, 14]
    assert anchos(levels[1:], None) is None
    with pytest.raises(InputError, match="fila 2, ancho"):
        anchos(levels, None)
