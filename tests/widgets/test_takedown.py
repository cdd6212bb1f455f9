"""The commands and the panel of a building."""

import csv
import json
import tomllib
from pathlib import Path

import pytest
from pytest import approx

from calc import edificio
from calc.edificio.anexos import resultado
from calc.files.saved import File
from tests.calc.reports.reading import missing
from widgets.app.command import main
from widgets.panels.takedown import takedown_panel

FROZEN = Path(__file__).parents[1] / "calc" / "edificio" / "formato_1.toml"  # 83,100 kg dead


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_results_are_saved_as_csv_json_and_excel(capsys):
    for extension in ("csv", "json", "xlsx"):
        assert main(["bajada", str(FROZEN), "-o", f"r.{extension}"]) == 0
    assert "Carga muerta: 83\u202f100 kg" in capsys.readouterr().out
    rows = csv.DictReader(Path("r.csv").read_text("utf-8-sig").splitlines())
    assert Path("r.csv").read_bytes().startswith(b"\xef\xbb\xbfnombre,")  # or Excel guesses
    assert sum(float(row["D_kg"]) for row in rows) == approx(83_100)
    assert json.loads(Path("r.json").read_text("utf-8"))["resultados"]["D"] == approx(83_100)
    assert missing(["C1:C2", "Muestra"], Path("r.xlsx").read_bytes(), "xlsx") == []


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("bajada", "--ejemplo"),
        ("bajada --ejemplo kasa", "«casa»"),
        ("bajada --ejemplo casa -o obra.toml", "ya existe"),
        ("bajada obra.toml -o obra.toml", "archivo de entrada"),
        ("bajada obra.toml -o r.dwg", "formato admitido"),
        ("bajada obra.toml --apoyo Z9 -o r.csv", "No existe el apoyo"),
        ("bajada obra.toml --nivel Sótano", "tabla de niveles"),
        ("memoria obra.toml -o obra.toml", "archivo de entrada"),
        ("memoria nada.toml -o r.pdf", "no existe"),
    ],
)
def test_a_refusal_writes_nothing(words, message, capsys):
    Path("obra.toml").write_bytes(FROZEN.read_bytes())
    assert main(words.split()) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in Path().iterdir()] == ["obra.toml"]
    assert Path("obra.toml").read_bytes() == FROZEN.read_bytes()


def upload(panel, content):
    message = {"type": "upload", "field": "proyecto", "name": "obra.toml", "size": len(content)}
    panel._dispatch(None, message | {"first": True, "last": True}, [content])


def saved(panel):
    file = panel._file_for({"state": panel.state, "label": "Guardar el proyecto"})
    return edificio.leer_proyecto(File(*file))


def test_a_project_comes_out_of_the_panel_as_it_went_in():
    panel = takedown_panel()
    upload(panel, FROZEN.read_bytes())
    assert "83.1 t" in panel.view["answer"]
    assert saved(panel) == edificio.leer_proyecto(FROZEN)


def test_a_bad_file_leaves_the_project_alone(monkeypatch):
    panel, sent = takedown_panel("casa"), []
    monkeypatch.setattr(panel, "send", sent.append)
    upload(panel, b"formato = 7")
    assert "más nueva" in sent[-1]["text"] and saved(panel) == edificio.ejemplo("casa")


def test_a_project_that_does_not_stand_yet_can_be_saved():
    panel = takedown_panel()
    panel.state = panel.state | {"vigas": []}
    assert panel.view["errors"][0]["field"] == "tableros" and "answer" not in panel.view
    assert not saved(panel).vigas


def test_a_users_names_stay_text():
    panel = takedown_panel()
    upload(panel, FROZEN.read_bytes().replace(b"Tipo", b"<img>").replace(b"Despacho", b"<img>"))
    shown = panel.view["answer"] + panel.view["details"]
    assert "&lt;img&gt;" in shown and "<img>" not in shown


def test_a_section_says_what_it_adds_to_its_layers():
    titles = [figure["title"] for figure in takedown_panel("casa").view["figures"]]
    # 35 + 63 + 240 + 22.5 in layers
    assert "Sección de «Entrepiso»: 400.5 kg/m² de diseño, con 40 de incremento" in titles


@pytest.mark.slow
def test_every_example_offered_for_the_report_can_be_listed(monkeypatch):
    panel, sent = takedown_panel(), []
    monkeypatch.setattr(panel, "send", sent.append)
    panel.handle_calculations({}, [])
    assert "ntc.granizo" in [name for name, *_ in sent[0]["listed"]]
    for name, _, inputs in sent[0]["listed"]:
        listed = edificio.Calculo(calculo=name, datos=tomllib.loads(f"d = {{ {inputs} }}")["d"])
        assert resultado(listed, edificio.ejemplo("oficinas")).calculo.id == name
