"""Word, with named styles, linked contents, and equations that its own editor opens."""

import io
from collections.abc import Iterator, Sequence

from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Inches

from calc.core import Figure, Notice, Step, Table
from calc.core.figures import COLOURS

from .. import grids, layout
from ..equations import equation_lines
from ..model import (
    Answer,
    Block,
    Document,
    Heading,
    PageBreak,
    Paragraph,
    Signature,
    Steps,
    Value,
    Values,
)
from ..pictures import picture
from . import word_xml as xml
from .word_styles import blank_file, elements
from .word_xml import BOLD, KEEP, OMML, paragraph, run

_RULES = xml.border("bottom", layout.RULE) + xml.border("insideH", layout.RULE)
_NEW_PAGE = paragraph('<w:r><w:br w:type="page"/></w:r>')
_WHOLE_ROW = "<w:cantSplit/>"
_SHORT = 12  # rows that are kept on one page


def _named(cell: grids.Cell, look: str) -> str:
    symbol = f"<m:oMath>{OMML.symbol(cell.symbol)}</m:oMath>{run(' = ')}" if cell.symbol else ""
    return symbol + run(cell.text, look)


def _cell(cell: grids.Cell, style: str, keep: bool, look: str = "") -> str:
    properties = KEEP * keep + '<w:ind w:left="200"/>' * cell.is_indented
    properties += '<w:jc w:val="right"/>' * cell.is_number
    return paragraph(_named(cell, look), style, properties)


def _rows(grid: grids.Grid, style: str, last_look: str = "", shading: str = "") -> Iterator[str]:
    for index, row in enumerate(grid.rows, 1):
        keep = index < len(grid.rows) <= _SHORT
        cells = [_cell(cell, style, keep) for cell in row[:-1]]
        cells.append(_cell(row[-1], style, keep, last_look))
        yield xml.row(cells, "" if grids.is_tall(row) else _WHOLE_ROW, shading)


def _values(block: Values) -> str:
    grid = grids.values_grid(block)
    if not grid.rows:  # Word takes a table without rows for a damaged file
        return ""
    if not isinstance(block, Answer):
        return xml.table(grid.shares, _rows(grid, "Valor"), _RULES)
    ink, paper = layout.tint(block)
    rows = _rows(grid, "Valor", BOLD + xml.colour(ink), xml.shade(paper))
    return xml.table(grid.shares, rows, xml.border("left", ink, 20))


def _table(caption: str, table: Table) -> Iterator[str]:
    for index, grid in enumerate(grids.page_grids(table)):
        yield paragraph(run(f"{caption}, continuación" if index else caption), "Caption", KEEP)
        headings = (_cell(cell, "Celda", True, BOLD) for cell in grid.headings)
        shading = xml.shade(layout.WASH) + '<w:vAlign w:val="bottom"/>'
        head = xml.row(headings, _WHOLE_ROW + "<w:tblHeader/>", shading)
        yield xml.table(grid.shares, [head, *_rows(grid, "Celda")], _RULES)


def _step(step: Step) -> Iterator[str]:
    origin = run(f"\u2003{layout.origin(step)}", xml.colour(layout.MUTED) + '<w:sz w:val="17"/>')
    if not step.working():
        value = _named(grids.value_cell(Value.of(step)), BOLD)
        yield paragraph(run(f"{step.label}: ") + value + origin, "Paso")
        return
    yield paragraph(run(step.label) + origin, "Paso", KEEP)
    lines = equation_lines(step, OMML, lambda text: xml.math_text(text, BOLD))
    for index, line in enumerate(lines, 1):
        properties = KEEP * (index < len(lines) <= _SHORT) + '<w:ind w:left="560"/>' * (index > 1)
        yield paragraph(xml.equation(line.text), "Formula", properties)


def _notice(notice: Notice, keep: bool) -> str:
    ink, paper = layout.tint(notice)
    sides = (("top", paper, 4, 3), ("left", ink, 20, 6), ("bottom", paper, 4, 3))
    borders = "".join(xml.border(*side) for side in sides)
    content = run(f"{notice.heading}. ", BOLD + xml.colour(ink)) + run(notice.texto)
    return paragraph(
        content, "Aviso", f"{KEEP * keep}<w:keepLines/><w:pBdr>{borders}</w:pBdr>{xml.shade(paper)}"
    )


def _add_picture(file: WordFile, figure: Figure) -> None:
    place = file.add_paragraph()
    place.alignment, place.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
    shape = place.add_run().add_picture(
        io.BytesIO(picture(figure, "png")), Inches(layout.FIGURE_WIDTH)
    )
    shape._inline.docPr.set("descr", layout.shortened(figure.title, 200))


def _anchor(position: int) -> str:
    return f"_Toc{position:09}"


def _block(position: int, number: str, block: Block, keep: bool) -> Iterator[str]:
    match block:
        case Heading():
            text = xml.bookmark(position, _anchor(position), run(layout.caption(number, block)))
            yield paragraph(text, f"Heading{block.level}")
        case Paragraph():
            yield paragraph(run(block.text, BOLD * block.strong), properties=KEEP * keep)
        case Values():
            yield _values(block)
        case Steps():
            for step in block.steps:
                yield from _step(step)
        case Table():
            yield from _table(layout.caption(number, block), block)
        case Figure():
            yield paragraph(run(layout.caption(number, block)), "Caption", '<w:jc w:val="center"/>')
        case Notice():
            yield _notice(block, keep)
        case PageBreak():
            yield _NEW_PAGE


def _contents(document: Document) -> Iterator[str]:
    """Page references, and no TOC field: inside one, LibreOffice would leave them blank."""
    is_apart = layout.contents_leave_the_cover(document)
    yield paragraph(run(layout.CONTENTS), "TOCHeading", "<w:pageBreakBefore/>" * is_apart)
    for entry in layout.contents(document):
        anchor = _anchor(entry.position)
        line = run(entry.text) + xml.TAB + xml.field(f"PAGEREF {anchor}", "ver")
        link = f'<w:hyperlink w:anchor="{anchor}">{line}</w:hyperlink>'
        yield paragraph(link, f"toc{entry.level}")


def _front(document: Document) -> Iterator[str]:
    yield paragraph(run(document.title), "Title", '<w:spacing w:before="2200"/>' * document.cover)
    rule = f"<w:pBdr>{xml.border('bottom', COLOURS['main'], 10, 6)}</w:pBdr>"
    space = f'<w:spacing w:after="{720 if document.cover else 200}"/>'
    yield paragraph(run(document.subtitle), "Subtitle", rule + space)
    yield _values(grids.details(document))
    if document.contents:
        yield from _contents(document)
    if document.cover:
        yield _NEW_PAGE


def _signature(place: Signature) -> str:
    room = paragraph("", properties='<w:spacing w:before="900"/>')
    line = f'<w:pBdr>{xml.border("top", COLOURS["ink"], 6, 4)}</w:pBdr><w:ind w:right="600"/>'
    lines = (paragraph(run(text)) for text in place.lines)
    return room + paragraph(run(place.role, BOLD), properties=line) + "".join(lines)


def _signatures(places: Sequence[Signature]) -> str:
    cells = [*map(_signature, places), paragraph("")]
    rows = [xml.row(cells[first : first + 2], _WHOLE_ROW) for first in range(0, len(places), 2)]
    return xml.table((0.5, 0.5), rows) if rows else ""


def write(document: Document) -> bytes:
    file = blank_file(document)
    end = file.element.body.sectPr

    def add(markup: str) -> None:
        for element in elements(markup):
            # lxml moves a whole table in quadratic time, so its rows go one by one.
            rows = element.findall(qn("w:tr"))
            for row in rows:
                element.remove(row)
            end.addprevious(element)
            element.extend(rows)

    add("".join(_front(document)))
    kept = layout.kept_with_next(document)
    blocks = layout.numbered(document.blocks, headings=document.numbered)
    for position, (number, block) in enumerate(blocks):
        if isinstance(block, Figure):
            _add_picture(file, block)
        add("".join(_block(position, number, block, position in kept)))
    add(_signatures(document.signatures))
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()
