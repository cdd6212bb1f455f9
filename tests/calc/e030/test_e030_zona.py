"""Annex II: zones as the annex lists them, and a search that never guesses."""

import re
import subprocess
import sys
from collections import Counter

import pytest

from calc import e030
from calc.core import InputError, data_tables
from calc.e030.clasificacion.distritos import buscar, lista, sugerencias


def said(result):
    return " ".join(notice.texto for notice in result.avisos if notice.is_warning)


def candidates(*args, **kwargs):
    with pytest.raises(InputError) as refusal:
        e030.zona(*args, **kwargs)
    return {name: int(z) for name, z in re.findall(r"«([^«]+)» \(zona (\d)\)", str(refusal.value))}


def test_the_list_has_the_annexs_counts():
    zones = Counter(province for province, _ in {(e.provincia, e.zona) for e in lista()})
    assert (len(lista()), len(zones)) == (1892, 196)
    assert sum(count > 1 for count in zones.values()) == 57
    assert Counter(e.zona for e in lista() if e.provincia == "Yauyos") == {3: 30, 4: 3}


@pytest.mark.parametrize(
    ("typed", "zone", "Z"),
    [
        ("Miraflores, Lima, Lima", 4, 0.45),
        ("MIRAFLORES,yauyos", 3, 0.35),
        ("Succha, Ancash", 3, 0.35),
        ("rupa rupa", 2, 0.25),
        ("Iquitos", 1, 0.10),
        ("«Breña, Lima, Lima»", 4, 0.45),
        ("brena", 4, 0.45),
        ("Bren\u0303a", 4, 0.45),
    ],
)
def test_a_district_has_its_zone(typed, zone, Z):
    result = e030.zona(typed)
    assert (result.zona, result.Z) == (zone, Z)


def test_every_full_name_finds_its_own_district():
    assert [e for e in lista() if buscar(e.nombre).entrada != e] == []


def test_a_shared_name_is_refused_with_candidates_that_can_be_typed_back():
    offered = candidates("Miraflores")
    assert offered["Miraflores, Lima, Lima"] == 4
    assert offered["Miraflores, Arequipa, Arequipa"] == 3
    assert {name: e030.zona(name).zona for name in offered} == offered
    assert sum(name.startswith("Santa Rosa,") for name in candidates("Santa Rosa")) == 11


def test_a_second_name_is_a_province_first_and_the_other_reading_is_told():
    result = e030.zona("Miraflores, Lima")
    assert result.distrito == "Miraflores, Lima, Lima"
    assert "«Miraflores, Yauyos, Lima» (zona 3)" in said(result)
    assert "Miraflores, Yauyos, Lima" in candidates("Miraflores", departamento="Lima")
    assert said(e030.zona("Miraflores", provincia="Lima", departamento="Lima")) == ""


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Surco", "Santiago de Surco, Lima, Lima"),
        ("Surco, Lima", "Santiago de Surco, Lima, Lima"),
        ("Surco, Lima, Lima", "Santiago de Surco, Lima, Lima"),
        ("Magdalena, Lima", "Magdalena del Mar, Lima, Lima"),
        ("San Juan de Luri", "San Juan de Lurigancho, Lima, Lima"),
        ("Yanawara", "Yanahuara, Arequipa, Arequipa"),
        ("Cañta", "Canta, Canta, Lima"),
        ("Ate, Cusco", "Ate, Lima, Lima"),
        ("Huamanga", "Ayacucho, Huamanga, Ayacucho"),
        ("La Libertad", "La Libertad, Huaraz, Áncash"),
        ("Sucre", "Sucre, Celendín, Cajamarca"),
    ],
)
def test_a_partial_misspelt_or_misplaced_name_is_never_taken(typed, meant):
    assert meant in candidates(typed)


def test_a_capital_is_not_passed_off_as_its_province():
    assert "también una provincia" in said(e030.zona("Arequipa"))
    assert said(e030.zona("Arequipa, Arequipa")) == ""


def test_the_boxes_must_agree():
    assert "Miraflores, Lima, Lima" in candidates("Miraflores, Lima, Lima", provincia="Yauyos")
    with pytest.raises(
        InputError, match=r"provincia.*«Lima» no está entre las provincias de «Ica»"
    ):
        e030.zona("Ate", provincia="Lima", departamento="Ica")


@pytest.mark.parametrize("typed", ["", " , ", "a, b, c, d", "zzzz"])
def test_what_names_nothing_is_refused(typed):
    assert candidates(typed) == {}


def test_2018_says_whose_list_it_is():
    result = e030.zona("Yanahuara", edicion=2018)
    assert all(word in said(result) for word in ("de 2026", "La Merced", "Huacllán", "Succha"))
    assert result.clausula.startswith("art. 10")


@pytest.mark.parametrize(
    ("name", "old"), [("La Merced", 4), ("Huacllán", 4), ("Succha", 4), ("Coris", 3)]
)
def test_three_districts_of_aija_were_in_zone_4(name, old):
    assert [e030.zona(name, provincia="Aija", edicion=e).zona for e in (2018, 2026)] == [old, 3]


def test_the_lists_doubts_show_on_their_provinces():
    assert "enumera 30" in said(e030.zona("Tupe"))
    assert "dos grupos" in said(e030.zona("Tabaconas"))
    assert said(e030.zona("Barranco")) == ""


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("miraf", "Miraflores, Arequipa, Arequipa"),
        ("miraflores, y", "Miraflores, Yauyos, Lima"),
        ("miraflores yau", "Miraflores, Yauyos, Lima"),
        ("JESUS MAR", "Jesús María, Lima, Lima"),
        ("yanawara", "Yanahuara, Arequipa, Arequipa"),
    ],
)
def test_suggestions(typed, first):
    assert sugerencias(typed)[0].text == first


def test_the_list_is_no_table_and_is_read_only_when_used():
    assert not [name for name in data_tables() if "distritos" in name]
    code = "import calc.e030.clasificacion.distritos as d; print(d.lista.cache_info().currsize)"
    assert subprocess.check_output([sys.executable, "-c", code]).strip() == b"0"
