from calc import ntc
from calc.files.saved import MAX_BYTES
from tests.calc.files.test_reading import FIELDS
from widgets.kit import calculator, explorer
from widgets.kit.panel import Panel, Upload, View


def tell(widget, buffers=(), **message):
    """Deliver a browser's message, and return the replies."""
    replies = []
    widget.send = lambda reply, buffers=None: replies.append((reply, buffers))
    widget._dispatch(None, message, list(buffers))
    return replies


def test_a_wrong_value_clears_the_answer_and_keeps_the_inputs():
    panel = calculator(ntc.carga_viva, destino="oficinas", area=50)
    assert "230.2 kg/m²" in panel.view["answer"]
    panel.state = panel.state | {"area": "-5"}
    assert "answer" not in panel.view and "figures" not in panel.view
    assert [error["field"] for error in panel.view["errors"]] == ["area"]
    assert panel.state["destino"] == "oficinas"


def test_a_hidden_field_neither_fails_nor_counts():
    panel = calculator(ntc.carga_viva, destino="oficinas", Wm="nada")
    assert "Wm" in panel.view["hidden"] and "no interviene" not in panel.view["answer"]


def test_a_fault_of_ours_leaves_no_answer():
    panel = Panel("x", "X", {"factor": FIELDS["factor"]}, lambda v: View(str(1 / v["factor"])))
    panel.fill({"factor": 0})
    assert "answer" not in panel.view and "falló" in panel.view["errors"][0]["text"]


def test_choosing_a_row_fills_the_calculator():
    panel = calculator(ntc.carga_viva, area=10)
    tell(explorer("ntc.cargas_vivas_2004"), type="choose", table=0, row=0)
    assert (panel.state["edicion"], panel.state["area"]) == ("2004", "10")
    assert "170 kg/m²" in panel.view["answer"]


def test_an_upload_arrives_in_chunks_or_is_refused_in_words():
    def show(values):
        return View(values["f"].content.decode() if values["f"] else "none")

    panel = Panel("x", "X", {}, show, uploads={"f": Upload("Abrir")})
    about = {"type": "upload", "field": "f", "name": "a.txt"}
    tell(panel, [b"ab"], **about, size=3, first=True, last=False)
    tell(panel, [b"c"], **about, size=3, first=False, last=True)
    assert panel.view["answer"] == "abc"
    [(reply, _)] = tell(panel, [b""], **about, size=MAX_BYTES + 1, first=True, last=True)
    assert "50 MB" in reply["text"] and panel.view["answer"] == "none"


def test_an_optional_file_can_be_removed():
    uploads = {"f": Upload("Abrir", removable=True)}
    panel = Panel("x", "X", {}, lambda v: View("file" if v["f"] else "none"), uploads=uploads)
    tell(panel, [b"a"], type="upload", field="f", name="a.txt", size=1, first=True, last=True)
    assert (panel.view["answer"], panel.view["files"]) == ("file", ["f"])
    tell(panel, type="remove", field="f")
    assert (panel.view["answer"], panel.view["files"]) == ("none", [])
