"""Lists of levels under the headings that engineers give them."""

import pytest

from calc import e030, edificio
from calc.files.records import read_list
from calc.files.saved import File


def read(calculation, text):
    return read_list(calculation.fields["niveles"], File("niveles.csv", text.encode()))


@pytest.mark.parametrize(
    "headings", ["Story,Height,Weight,Stiffness", "Piso,Altura (m),Peso sísmico (kg),Rigidez"]
)
def test_levels(headings):
    rows = read(edificio.modos, f"{headings}\nTecho,3,5000,90000")
    assert rows == [{"nombre": "Techo", "altura": 3, "peso": 5000, "rigidez": 90000}]


@pytest.mark.parametrize(
    ("heading", "column"),
    [("Deriva", "distorsion"), ("Drift", "distorsion"), ("Desplazamiento total (m)", "total")],
)
def test_drifts(heading, column):
    assert read(e030.deriva, f"Altura,{heading}\n3,0.0012") == [{"altura": 3, column: 0.0012}]
