import csv

import pytest

from calc.files.saved import File
from tests.calc.edificio.analisis.tables import text_table, workbook
from tests.calc.reports.reading import missing
from tests.widgets.test_coursework_panels import download, upload, watched
from widgets.panels.envelopes import envelope_panel

TABLE = text_table("Nudo,Caso,FZ", "<b>1,Muerta,100", "<b>1,Viva,50", "<b>1,Sismo X,120")
KINDS = {"Muerta": "muerta", "Viva": "viva", "Sismo X": "sismo_x"}


@pytest.fixture
def panel():
    return watched(envelope_panel())


def fill(panel, **values):
    panel.fill(values)
    assert panel.wait(30)


def confirm(panel, kinds):
    fill(panel, casos=[{"caso": case, "tipo": kind} for case, kind in kinds.items()])


def ends(panel):
    [row] = csv.DictReader(download(panel, "Envolvente en CSV").text().splitlines())
    return float(row["maximo"]), float(row["minimo"])


def test_a_table_takes_nothing_from_the_example_and_waits_for_its_kinds(panel):
    assert "4 de 12 apoyos" in panel.view["answer"]
    upload(panel, "tabla", TABLE)  # its cases are named as the example's are
    assert dict(panel.choices["cases"]) == KINDS
    assert "confírmalos" in panel.view["answer"] and not panel.view["figures"]
    assert "confírmalos" in download(panel, "Envolvente en CSV")
    confirm(panel, KINDS)
    assert [error["field"] for error in panel.view["errors"]] == ["instantanea"]
    fill(panel, instantanea=0.5)
    assert ends(panel) == pytest.approx((1.1 * (100 + 25 + 120), 90 - 132))
    assert "1 de 1 apoyos" in panel.view["answer"]
    assert "<b>" not in panel.view["answer"] + panel.view["details"]
    report = download(panel, "Memoria en Word")
    assert missing(["269.5", "Nudo <b>1"], report.content, "docx") == []


def test_each_norm_gets_only_the_inputs_that_are_shown(panel):
    upload(panel, "tabla", TABLE)
    rows = [{"caso": case, "tipo": kind, "instantanea": 0.2} for case, kind in KINDS.items()]
    fill(panel, casos=rows, instantanea=0.5)
    assert ends(panel)[0] == pytest.approx(1.1 * (100 + 10 + 120))
    fill(panel, norma="e060")
    assert ends(panel) == pytest.approx((1.25 * 150 + 120, 90 - 120))
    assert "no intervienen" not in panel.view["answer"]
    fill(panel, norma="formulas", formulas="A = 2*Muerta\n\nB = Viva - Sismo X\n")
    assert ends(panel) == (200, -70)
    fill(panel, formulas="Nieve")
    assert panel.view["errors"][0]["field"] == "formulas"


def test_a_case_with_no_kind_is_named(panel):
    upload(panel, "tabla", TABLE)
    confirm(panel, KINDS | {"Sismo X": None})
    assert "NO entran en la envolvente: «Sismo X»" in panel.view["answer"]


def test_a_sheet_is_chosen_and_a_bad_file_leaves_no_answer(panel):
    rows = [["Nudo", "Caso", "P"], [1, "D", 10]]
    upload(panel, "tabla", workbook(**{"Una": rows, "Otra ": [rows[0], [1, "D", 20]]}))
    assert panel.choices == {"sheets": ["Una", "Otra"]} and "elige" in panel.view["answer"]
    fill(panel, hoja="Otra")
    confirm(panel, {"D": "muerta"})
    assert ends(panel) == pytest.approx((26, 18))
    upload(panel, "tabla", File("roto.xlsx", b"PK\x03\x04"))
    assert "dañado" in panel.view["errors"][0]["text"]
    assert "answer" not in panel.view and not panel.choices


def test_after_a_reload_the_example_does_not_stand_in_for_the_file(panel):
    upload(panel, "tabla", TABLE)
    confirm(panel, KINDS)
    fill(panel, norma="e060")
    reloaded = watched(envelope_panel())
    reloaded.state = panel.state
    assert reloaded.wait(30) and "Abre tu tabla" in reloaded.view["answer"]
    upload(reloaded, "tabla", TABLE)
    assert ends(reloaded) == pytest.approx((307.5, -30))


def test_only_sheets_with_results_are_offered_and_name_their_downloads(panel):
    rows = [["Nudo", "Caso", "P"], [1, "D", 10]]
    upload(panel, "tabla", workbook(**{"Notas": [["Obra"]], "Fuerzas - Vigas": rows, "B": rows}))
    assert panel.choices == {"sheets": ["Fuerzas - Vigas", "B"]}
    fill(panel, hoja="Fuerzas - Vigas", norma="formulas", formulas="D")
    assert download(panel, "Envolvente en CSV").name == "envolvente_libro_Fuerzas_Vigas.csv"
    assert download(panel, "Memoria en Word").name == "memoria_libro_Fuerzas_Vigas.docx"


def test_messages_name_options_as_the_page_does(panel):
    upload(panel, "tabla", text_table("Nudo,Caso,FY,FZ", "1,E,1,1", "1,L,1,1", "1,X,1,1"))
    confirm(panel, {"E": "tierra", "L": "viva", "X": "sismo_x"})
    assert "como «Viva instantánea, Wa (NTC)»" in panel.view["errors"][0]["text"]
    fill(panel, instantanea=0.5, ortogonal=0.3)
    for label in ("«Sismo en Y, ±»", "«Mínimo entre máximo»", "«Reacción vertical»"):
        assert label in panel.view["answer"]
    fill(panel, norma="e020")
    [error] = panel.view["errors"]
    assert "«Empuje de tierra»" in error["text"] and "«No se usa»" in error["text"]


def test_a_released_link_opens_whole(panel):
    rows = [{"caso": case, "tipo": kind, "instantanea": ""} for case, kind in KINDS.items()]
    panel.state = {"propia": True, "norma": "e060", "casos": rows}
    upload(panel, "tabla", TABLE)
    assert ends(panel) == pytest.approx((307.5, -30))


def test_a_scale_does_not_pass_to_another_file(panel):
    upload(panel, "tabla", TABLE)
    rows = [{"caso": case, "tipo": kind, "escala": 2} for case, kind in KINDS.items()]
    fill(panel, norma="e060", casos=rows)
    assert ends(panel) == pytest.approx((615, -60))
    reloaded = watched(envelope_panel())
    reloaded.state = panel.state
    for each in (panel, reloaded):
        upload(each, "tabla", TABLE._replace(name="otra.csv"))
        assert ends(each) == pytest.approx((307.5, -30))


def test_the_seismic_rule_and_a_state_kept_without_it(panel):
    upload(panel, "tabla", text_table("Nudo,Caso,FZ", "1,D,100", "1,X,48", "1,Y,-20"))
    confirm(panel, {"D": "muerta", "X": "sismo_x", "Y": "sismo_y"})
    fill(panel, norma="e060", ortogonal=0.3, regla_sismica="e030_2026_modal")
    assert ends(panel)[1] == pytest.approx(90 - (48**2 + 6**2) ** 0.5)
    assert "Lectura dudosa" in panel.view["answer"]
    fill(panel, regla_sismica="e030_2018")
    assert [error["field"] for error in panel.view["errors"]] == ["ortogonal"]
    fill(panel, norma="ntc2023")
    [error] = panel.view["errors"]
    assert error["field"] == "regla_sismica" and "«NTC de sismo de 2023»" in error["text"]
    kept = {name: value for name, value in panel.state.items() if name != "regla_sismica"}
    panel.state = kept | {"norma": "e060"}
    assert panel.wait(30) and ends(panel)[1] == pytest.approx(90 - 54)
