"""What a document holds, and how it is saved."""

import re
from pathlib import Path

import pytest

from calc import campeche, ntc, reports
from calc.core import Column, InputError, Notice, Table, data_tables
from calc.reports import Answer, Document, Heading, Paragraph, Value, Values

SHORT = Document("Hoja", [Paragraph("Texto")])


def of_kind(document, kind):
    return [block for block in document.blocks if type(block) is kind]


def test_inputs_are_as_given_and_only_those_that_apply():
    (block,) = reports.input_blocks(ntc.carga_viva("oficina", 50.1234567))
    shown = {value.label: (value.value, value.unit) for value in block.values}
    assert shown == {
        "Destino": ("Oficinas", ""),
        "Área tributaria": (50.1234567, "m²"),
        "Edición": ("2023", ""),
        "Unidades": ("kg", ""),
    }
    assert "50.1234567 m²" in reports.render(Document("", [block]), "html").decode()


def test_a_superseded_edition_is_summarised_once_with_its_places():
    old, new = ntc.carga_viva("oficinas", edicion=2004), ntc.carga_viva("oficinas")
    last = reports.report([old, new, old]).blocks[-1]
    assert last.is_warning and "2004" in last.texto and last.texto.endswith("Véase 1, 3.")


def test_a_report_says_that_it_has_no_warning_only_when_so():
    none = Paragraph("Ningún cálculo dio advertencias.")
    assert none in reports.report([Notice("Una nota")]).blocks
    assert none not in reports.report([Notice("Ilegible", "probable")]).blocks


def test_a_norm_table_brings_its_doubtful_readings():
    table = next(t for t in data_tables().values() if any(n.is_warning for n in t.notices))
    blocks = reports.report([table]).blocks
    assert blocks[1 : 1 + len(table.notices)] == table.notices and blocks[-1].is_warning


def test_the_summary_lists_every_check():
    parts = []
    for name, passes in {"Viga": True, "Muro": False, "Carga": None}.items():
        parts += [Heading(name), Heading("Resultado", 2), Answer([Value("x", 1)], passes)]
    document = reports.report(parts)
    (table,) = of_kind(document, Table)
    assert table.cells() == [["1.1", "Viga", "Cumple"], ["2.1", "Muro", "NO CUMPLE"]]
    assert "Revisiones que NO CUMPLEN: 1 de 2." in [p.text for p in of_kind(document, Paragraph)]


def test_a_sweep_or_nothing_has_no_report():
    with pytest.raises(InputError, match="un solo caso"):
        reports.calculation_report(ntc.carga_viva("oficinas", [40, 50]))
    with pytest.raises(InputError, match="ningún cálculo"):
        reports.report([])


def test_what_is_no_block_is_refused_not_dropped():
    with pytest.raises(TypeError, match="Value"):
        Document("Hoja", [Values([]), Value("Wm", 250)])


def test_an_input_is_never_overwritten_under_any_name(tmp_path):
    source = tmp_path / "datos.xlsx"
    source.write_bytes(b"datos")
    (tmp_path / "otro.xlsx").hardlink_to(source)
    for name in ("datos.xlsx", "otro.xlsx", f"../{tmp_path.name}/datos.xlsx"):
        with pytest.raises(InputError, match="archivo de entrada"):
            reports.save(SHORT, tmp_path / name, inputs=[source])
    assert source.read_bytes() == b"datos"


@pytest.mark.parametrize(
    ("name", "cause"),
    [("a.doc", "pdf, docx, xlsx, html"), ("a", "formato"), ("no/a.html", "No se pudo escribir")],
)
def test_a_bad_name_leaves_nothing(name, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        reports.save(SHORT, tmp_path / name)
    assert list(tmp_path.iterdir()) == []


def test_a_refused_document_keeps_the_earlier_file(tmp_path):
    path = tmp_path / "Memoria.PDF"
    reports.save(SHORT, path)
    earlier = path.read_bytes()
    large = Document("Hoja", [Table.of("Larga", [Column("n")], [[1]] * 50_001)])
    with pytest.raises(InputError, match="Usa xlsx o html"):
        reports.save(large, path)
    assert earlier.startswith(b"%PDF") and path.read_bytes() == earlier
    assert list(tmp_path.iterdir()) == [path]


def test_the_manual_runs(tmp_path, monkeypatch):
    manual = (Path(__file__).parents[3] / "docs" / "reports.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in re.findall(r"```python\n(.*?)```", manual, re.S):
        exec(example, names)
    assert names["pdf"].startswith(b"%PDF") and Path("memoria.pdf").read_bytes().startswith(b"%PDF")


def test_the_summary_names_what_a_passing_check_left_untested():
    one_axis = campeche.esbeltez_acero(miembro="compresion", L=700, r=18.7)
    blocks = reports.report([one_axis]).blocks
    overall, _, untested, *_ = blocks[blocks.index(Heading("Resumen de revisiones")) + 1 :]
    assert "cumplen. Debajo se nombra" in overall.text
    assert re.search("No se revisó: .*eje", untested.text)
