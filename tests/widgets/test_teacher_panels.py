import pytest

from calc import coursework
from calc.coursework.archives import unpack
from calc.coursework.key import SAMPLE_LIST
from calc.files.saved import File
from tests.calc.coursework import course
from tests.widgets.test_coursework_panels import download, upload, watched
from widgets.panels.teacher import GradingPanel, SettingPanel

KEY, CLASS = "1. Mi clave y las soluciones", "2. Archivos para el grupo"


def setting(**files):
    panel = watched(SettingPanel())
    panel.fill({"pdf": False})
    panel.wait()
    for field, file in files.items():
        upload(panel, field, file)
    return panel


def remove(panel, field):
    panel._dispatch(None, {"type": "remove", "field": field}, [])
    panel.wait()


def choose(panel, name):
    panel.fill({"tarea": name})
    panel.wait()


def toml(old="", new=""):
    return File("tarea.toml", course.assignment(old, new).source.encode())


def variants(panel):
    return coursework.read_key(download(panel, KEY)).variants


@pytest.mark.parametrize("field", ["clave", "archivo"])
def test_choosing_the_open_keys_assignment_by_name_keeps_its_variants(field):
    saved = download(setting(lista=SAMPLE_LIST), KEY)
    panel = setting(lista=SAMPLE_LIST, **{field: saved})
    choose(panel, "ntc-cargas-vivas")
    assert "Variantes de tu clave, que no cambian: 5. Nuevas: 0." in panel.view["answer"]
    assert variants(panel) == coursework.read_key(saved).variants
    assert download(panel, KEY).name == saved.name

    choose(panel, "ntc-granizo")
    assert "La clave abierta es de otra tarea" in panel.view["answer"]


def test_a_key_with_other_variants_has_another_name():
    panels = [setting(lista=SAMPLE_LIST) for _ in range(2)]
    assert "Son variantes nuevas" in panels[1].view["answer"]
    names = {download(panel, label).name for panel in panels for label in (KEY, CLASS)}
    assert len(names) == 4


def test_mended_statements_are_reissued_with_the_same_variants():
    mended = toml("Su techo", "La cubierta")
    first = setting(archivo=toml(), lista=SAMPLE_LIST)
    saved = download(first, KEY)
    upload(first, "archivo", mended)
    for panel in (
        first,
        setting(clave=saved, archivo=mended),
        setting(archivo=mended, clave=saved),
    ):
        assert "primero tu clave" in download(panel, CLASS)
        assert variants(panel) == coursework.read_key(saved).variants
        notebooks = unpack(download(panel, CLASS))
        assert [b"La cubierta" in file.content for file in notebooks] == [True] * 10


def test_an_open_key_gives_the_class_its_files_again():
    key = course.key()
    files = unpack(download(setting(clave=key.to_file()), CLASS))
    assert files == list(coursework.student_files(key, pdf=False, html=True))


def test_other_data_are_refused_under_an_open_key_and_announced_after_a_download():
    other = toml("a = 40", "a = 41")
    panel = setting(clave=course.key().to_file(), archivo=other, lista=SAMPLE_LIST)
    assert "quita la clave" in panel.view["errors"][0]["text"]
    remove(panel, "clave")
    before = variants(panel)
    upload(panel, "archivo", toml())
    assert "Ya descargaste otra clave" in panel.view["answer"]
    upload(panel, "archivo", other)
    assert variants(panel) == before
    upload(panel, "lista", File("l.csv", b"ID\n77\n"))
    assert "Ya descargaste otra clave" in panel.view["answer"]


def test_removing_ones_own_assignment_returns_to_a_shipped_one():
    panel = setting(archivo=toml())
    remove(panel, "archivo")
    assert (panel.state["tarea"], panel.view["errors"]) == ("ntc-cargas-vivas", [])


def test_paper_joins_the_hand_ins_and_the_points_file_can_be_removed():
    key, panel = course.key(), watched(GradingPanel())
    notebook = course.filled(next(coursework.student_files(key)).content, course.Case(1).typed())
    rows = [["ID", *course.LABELS], ["2", *course.Case(2).typed().values()]]
    upload(panel, "clave", key.to_file())
    upload(panel, "papel", File("papel.csv", "\n".join(map(",".join, rows)).encode()))
    assert "Con calificación: 1 de 3." in panel.view["answer"]
    upload(panel, "entregas", File("a.ipynb", notebook))
    upload(panel, "ajuste", toml("a = 40", "a = 41"))
    assert "Corrige o quita" in panel.view["errors"][0]["text"]
    remove(panel, "ajuste")
    assert "Con calificación: 2 de 3." in panel.view["answer"]
