import pytest

from calc import edificio
from calc.core import InputError
from calc.files.saved import File
from tests.widgets.test_kit import tell
from widgets.panels.takedown import takedown_panel


def saved(panel):
    [(reply, [content])] = tell(
        panel, type="download", label="Guardar el proyecto", state=panel.state
    )
    return File(reply["name"], content)


def opened(file):
    panel = takedown_panel("casa")
    about = {"name": file.name, "size": len(file.content), "first": True, "last": True}
    replies = tell(panel, [file.content], type="upload", field="proyecto", **about)
    return panel, replies[-1][0]


@pytest.mark.parametrize(
    ("table", "cells"),
    [
        ("niveles", {"altura": ""}),
        ("niveles", {"nombre": 'Dice "x"', "altura": "3,5 m"}),
        ("usos", {"destino": ""}),
        ("puntuales", {"x": "1,500"}),
    ],
)
def test_a_project_with_an_unfinished_row_is_saved_and_reopened_as_typed(table, cells):
    panel = takedown_panel()
    panel.state = panel.state | {table: [*panel.state[table], panel.state[table][0] | cells]}
    assert panel.view["errors"]
    assert opened(saved(panel))[0].state == panel.state
    with pytest.raises(InputError, match=f"{table}., fila {len(panel.state[table])}"):
        edificio.leer_proyecto(saved(panel))


def test_a_calculation_half_typed_is_saved_too():
    panel = takedown_panel()
    typed = [("ntc.carga_viva", "area = 50"), ("ntc.granizo", "angulo ="), ("", "")]
    rows = [{"calculo": name, "titulo": "", "datos": inputs} for name, inputs in typed]
    panel.state = panel.state | {"calculos": rows}
    assert opened(saved(panel))[0].state == panel.state


def test_a_new_project_holds_nothing_of_the_example_and_can_be_saved():
    panel = takedown_panel("departamentos")
    tell(panel, type="new")
    assert panel.state["norma"] == "e020" and "answer" not in panel.view
    assert not any(panel.state[name] for name in ("nombre", "claros_x", "capas", "calculos"))
    assert opened(saved(panel))[0].state == panel.state


def test_an_unfinished_project_with_an_unknown_column_is_refused():
    panel = takedown_panel()
    panel.state = panel.state | {"claros_x": ""}
    file = saved(panel)
    other, reply = opened(file._replace(content=file.content.replace(b"altura", b"alto")))
    assert "«alto»" in reply["text"] and other.state == takedown_panel("casa").state


def test_an_unfinished_project_of_a_later_release_asks_for_an_update():
    panel = takedown_panel()
    panel.state = panel.state | {"claros_x": ""}
    file = saved(panel)
    reply = opened(file._replace(content=file.content.replace(b"formato = 1", b"formato = 3")))[1]
    assert "actualiza Cargas" in reply["text"]
