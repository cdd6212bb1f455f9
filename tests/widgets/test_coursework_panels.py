import json

import pytest

from calc import coursework
from calc.coursework.archives import unpack
from calc.coursework.key import SAMPLE_LIST
from calc.files.saved import File
from tests.calc.coursework import course
from widgets.app.catalog import chapters
from widgets.panels.questions import AnswerForm, PracticePanel
from widgets.panels.teacher import SettingPanel


def watched(panel):
    panel.sent = []
    panel.send = lambda message, buffers=(): panel.sent.append((message, buffers))
    return panel


def upload(panel, field, file):
    about = {"field": field, "name": file.name, "size": len(file.content)}
    panel._dispatch(None, {"type": "upload", "first": True, "last": True, **about}, [file.content])
    getattr(panel, "wait", bool)()


def download(panel, label):
    panel._dispatch(None, {"type": "download", "label": label, "state": panel.state}, [])
    getattr(panel, "wait", bool)()
    message, buffers = panel.sent[-1]
    return File(message["name"], buffers[0]) if buffers else message["text"]


def test_the_secret_leaves_only_in_the_key_which_comes_first():
    panel = watched(SettingPanel())
    panel.fill({"pdf": False})
    upload(panel, "lista", SAMPLE_LIST)
    assert "primero tu clave" in download(panel, "2. Archivos para el grupo")
    saved = download(panel, "1. Mi clave y las soluciones")
    key = coursework.read_key(saved)
    files = unpack(download(panel, "2. Archivos para el grupo"))
    assert files == list(coursework.student_files(key, pdf=False, html=True))
    assert key.secret not in json.dumps([panel.state, panel.view, panel.spec])

    later = watched(SettingPanel())
    later.fill({"pdf": False})
    upload(later, "archivo", saved)
    upload(later, "lista", File("l.csv", b"ID\n77\n"))
    grown = coursework.read_key(download(later, "1. Mi clave y las soluciones"))
    assert grown.variants == key.with_students([coursework.Student("77")]).variants


def test_the_form_escapes_a_students_file_and_keeps_sheets_apart():
    data = json.loads((course.SAMPLES / "respuestas.json").read_bytes())
    data["hoja"]["nombre"] = data["hoja"]["ejercicios"][0]["enunciado"] = "<img src=x>"
    form = watched(AnswerForm())
    upload(form, "archivo", File("r.json", json.dumps(data).encode()))
    assert "<img" not in json.dumps(form.view) and form.state["respuestas"]["1a"] == "100"
    upload(form, "archivo", next(coursework.student_files(course.key(1))))
    assert form.state["respuestas"] == {}
    upload(form, "archivo", File.read(course.SAMPLES / "clave.json"))
    assert "no es el cuaderno" in form.view["errors"][0]["text"] and "sheet" not in form.view


@pytest.mark.slow
def test_every_chapter_has_problems_to_practise():
    panel = PracticePanel(chapters(), "ntc/04_cargas_vivas.ipynb")
    for path in (chapter.path for chapter in chapters() if chapter.section != "curso"):
        panel.fill({"capitulo": path})
        assert panel.view["errors"] == [], path
        assert panel.view["marks"], path
