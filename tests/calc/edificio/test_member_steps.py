"""A member's steps are built from areas and loads by m², apart from the takedown's own sums."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from calc import edificio
from calc.core import InputError
from calc.edificio.metrado import Metrado
from calc.edificio.miembros import miembro
from tests.calc.edificio.buildings import SLAB, WALL, project, takedown

TWO = [{"nombre": "T", "altura": 3, "repetir": 2}, {"nombre": "N", "altura": 3, "repetir": 2}]
STOPPING = project(
    [4, 5, 6],
    [7, 8],
    niveles=TWO,
    usos=[
        {"nombre": "Piso", "destino": "oficinas"},
        {"nombre": "Autos", "destino": "garajes"},
        {"nombre": "Techo", "destino": "cubierta", "pendiente": 2},
    ],
    tableros=[
        SLAB,
        SLAB | {"zona": "A1:B2", "uso": "Autos"},
        SLAB | {"zona": "C:D", "uso": "Techo"},
    ],
    vigas=[{"peso": 30}, {"zona": "B", "peso": 50, "tipo": "secundaria"}],
    columnas=[{"zona": "todo salvo B, D", "peso": 9}, {"niveles": "T", "zona": "B", "peso": 7}],
    muros=[WALL | {"zona": "D"}, WALL | {"niveles": "T", "zona": "C1:D1"}],
    puntuales=[{"x": 10, "y": 3, "muerta": 500, "viva": 300}],
)
BUILDINGS = [*map(edificio.ejemplo, ("casa", "oficinas", "departamentos")), STOPPING]


def step(result, element, place, value, level="", replaced=None):
    member = miembro(result.descenso, element, place, level)
    return Metrado(result.descenso, replaced or {}).valor(member, value)


@pytest.mark.parametrize("building", BUILDINGS)
@pytest.mark.parametrize(
    ("reduce", "area"), [(False, "nivel"), (True, "nivel"), (True, "acumulada")]
)
def test_the_steps_of_every_member_end_in_the_takedowns_figure(building, reduce, area):
    result = edificio.bajada(replace(building, reducir=reduce, area_de_reduccion=area))
    d, r = result.descenso, result.descenso.reticula
    working = Metrado(d, {})
    for storey in (d.entrepisos[0], *d.entrepisos[-2:]):
        for k in np.flatnonzero(storey.nivel.estructura.existe):
            length = result.largo(k)
            member = miembro(d, "muro" if length else "columna", result.nombres[k], storey.nombre)
            for name in ("muerta", "viva", "servicio", "ultima"):
                expected = getattr(storey.cargas, name)[k] / (length or 1)
                assert working.valor(member, name).value == approx(expected), (member, name)
            assert working.valor(member, "area_total").value == approx(storey.area[k])
        loads = d.catalogo.diseno(storey.nivel.repartida)
        for t in np.flatnonzero(storey.nivel.planta.apoyo):
            member = miembro(d, "viga", r.tramos[t], storey.nombre)
            for name in ("muerta", "viva", "ultima"):
                assert working.valor(member, name).value == approx(getattr(loads, name)[t])


def test_areas_are_written_as_a_course_works_them_out():
    result = takedown([4, 6], [5, 3])
    assert step(result, "viga", "A1:B1", "area").working() == ["4 × 2 / 2"]
    assert step(result, "viga", "A1:A2", "area").working()[0] == "(5 + 1) × 2 / 2"
    column = step(result, "columna", "B2", "area")
    assert (column.working()[0], column.value) == ("(4 / 2 + 6 / 2) × (5 / 2 + 3 / 2)", 20)
    assert step(result, "tablero", "B1:C2", "area").value == 30


def test_a_replaced_area_reaches_every_level_and_the_reduction():
    result = takedown([8, 8], [8, 8], niveles=TWO, reducir=True)
    other = {step(result, "columna", "B2", "area", "T").id: 100}
    assert step(result, "columna", "B2", "muerta", replaced=other).value == 4 * 100 * 100
    live = 4 * 100 * (110 + 850 / 10)  # note 2 of 6.1.2
    assert step(result, "columna", "B2", "viva", replaced=other).value == approx(live)


@pytest.mark.parametrize(
    ("element", "place", "level", "message"),
    [
        ("viga", "A1:C1", "N", "un solo tramo"),
        ("columna", "B1", "N", "no hay columna en B1; hay en A1"),
        ("columna", "F1", "N", "no existe el eje «F»"),
        ("tablero", "A1:C2", "N", "más de un sistema o un uso"),
        ("muro", "D1:D2", "Sótano", "«Sótano» no está en la tabla de niveles"),
    ],
)
def test_a_member_that_is_not_there_is_named(element, place, level, message):
    with pytest.raises(InputError, match=message):
        step(edificio.bajada(STOPPING), element, place, "muerta", level)
