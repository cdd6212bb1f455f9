"""The gradebook, the table of right answers and the blank sheet of answers."""

import io
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from calc.core import Column, Table
from calc.core.figures import COLOURS
from calc.core.text import format_value
from calc.files.tabular import csv_bytes
from calc.reports.layout import WASH, printable, shortened

from . import wording
from .documents import comment, expected_text, typed_text
from .entries import is_number
from .grading import Graded, Grades
from .handout import Handout, Prompt
from .key import Key

_WHO = {"Matrícula": 14, "Nombre": 32}
_TOTALS = {"Calificación": 14, "Puntos": 9, "Estado": 24, "Observaciones": 44}
_ANSWER = {"Pregunta": 10, "Escribió": 20, "Se esperaba": 18}
_PENDING = "#ffe699"
_EXAM_ROWS = 300  # formatted as text, so that an id keeps its zeros


def _lookalike(graded: Graded) -> str:
    if not (found := graded.lookalike):
        return ""
    others = found.matches - len(found.classmates)
    who = "; ".join(s.shown for s in found.classmates) + (f" y {others} más" if others else "")
    return f"Coincide en {', '.join(found.labels)} con la variante de {who}."


def remarks(graded: Graded) -> str:
    pending = ", ".join(mark.question.label for mark in graded.pending)
    return " ".join(filter(None, (pending and f"Revisa {pending}.", _lookalike(graded))))


def _table(title: str, headings: Iterable[str], rows: Iterable[Sequence[Any]]) -> Table:
    return Table.of(title, [Column(heading) for heading in headings], rows)


def _totals(graded: Graded) -> list[Any]:
    points = round(graded.points, 6) if graded.marks else None
    return [*graded.student, graded.grade, points, graded.status, remarks(graded)]


def totals_table(grades: Grades) -> Table:
    return _table("Calificaciones", _WHO | _TOTALS, map(_totals, grades.students))


def pending_table(grades: Grades) -> Table:
    rows = (
        [*g.student, mark.question.label, typed_text(mark), expected_text(mark), mark.note]
        for g in grades.students
        for mark in g.pending
    )
    return _table("Por revisar", [*_WHO, *_ANSWER, "Motivo"], rows)


def incidents_table(grades: Grades) -> Table:
    return _table("Incidencias", ["Archivo", "Tipo", "Detalle"], grades.incidents)


def _rows(grades: Grades) -> Iterator[list[Any]]:
    labels = grades.key.assignment.questions
    for graded in grades.students:
        yield _totals(graded) + [graded.marks[n].points if graded.marks else None for n in labels]


def gradebook_csv(grades: Grades) -> bytes:
    return csv_bytes([[*_WHO, *_TOTALS, *grades.key.assignment.questions], *_rows(grades)])


def _height(row: Sequence[Any], widths: Iterable[int]) -> float:
    """LibreOffice may not grow a row, and a remark would then seem to be the next student's."""
    lines = [
        len(textwrap.wrap(cell, width - 2))
        for cell, width in zip(row, widths, strict=True)
        if isinstance(cell, str) and len(cell) > width - 2
    ]
    return 15 * max([1, *lines])


class _Book:
    """Only `sheet` writes a user's text, and never as a formula or a link."""

    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        look = {"text_wrap": True, "valign": "top"}
        self.head = workbook.add_format(look | {"bold": True, "bg_color": WASH, "bottom": 1})
        self.wrapped = workbook.add_format(look)
        self.text = workbook.add_format(look | {"num_format": "@"})
        self.number = workbook.add_format({"valign": "top", "align": "center"})

    def sheet(self, name: str, columns: dict[str, int], rows: Iterable[Sequence[Any]]) -> Any:
        sheet = self.workbook.add_worksheet(name)
        sheet.freeze_panes(1, 2 if "Matrícula" in columns else 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for index, (heading, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width)
            sheet.write_string(0, index, printable(heading), self.head)
        sheet.set_row(0, _height(list(columns), columns.values()))
        for line, row in enumerate(rows, 1):
            sheet.set_row(line, _height(row, columns.values()))
            for index, value in enumerate(row):
                if is_number(value):
                    sheet.write_number(line, index, value, self.number)
                elif value is None or value == "":
                    sheet.write_blank(
                        line, index, None, self.number if value is None else self.text
                    )
                else:
                    sheet.write_string(line, index, printable(format_value(value)), self.text)
        return sheet

    def table(self, table: Table, widths: Sequence[int]) -> None:
        headings = (column.label for column in table.columns.values())
        rows = (list(row.values()) for row in table)
        self.sheet(table.title, dict(zip(headings, widths, strict=True)), rows)


@contextmanager
def _book(stream: io.BytesIO) -> Iterator[_Book]:
    with Workbook(stream, {"in_memory": True}) as workbook:
        yield _Book(workbook)


def gradebook_xlsx(grades: Grades) -> bytes:
    with _book(stream := io.BytesIO()) as book:
        _grades_sheet(book, grades)
        book.table(pending_table(grades), [*_WHO.values(), *_ANSWER.values(), 70])
        book.table(incidents_table(grades), [50, 14, 90])
        _mistakes_sheet(book, grades)
        rows = (
            [*g.student, label, typed_text(m), expected_text(m), m.status, m.points, comment(m)]
            for g in grades.students
            for label, m in g.marks.items()
        )
        more = {"Resultado": 14, "Puntos": 9, "Comentario": 70}
        book.sheet("Detalle", _WHO | _ANSWER | more, rows)
    return stream.getvalue()


def _grades_sheet(book: _Book, grades: Grades) -> None:
    """Totals are formulas: the teacher fills in the yellow cells, and the grade appears."""
    assignment = grades.key.assignment
    labels = {f"{label} ({q.points:g})": 10 for label, q in assignment.questions.items()}
    sheet = book.sheet("Calificaciones", _WHO | _TOTALS | labels, _rows(grades))
    first, count = len(_WHO | _TOTALS), len(labels)
    yellow = book.workbook.add_format({"bg_color": _PENDING, "valign": "top", "align": "center"})
    bold = book.workbook.add_format({"bold": True, "valign": "top", "align": "center"})
    for line, graded in enumerate(grades.students, 1):
        cells, points = xl_range(line, first, line, first + count - 1), xl_rowcol_to_cell(line, 3)
        grade = f"ROUND({points}/{assignment.points!r}*{assignment.scale!r},2)"
        shown = ["" if value is None else value for value in _totals(graded)[2:4]]
        sheet.write_formula(line, 2, f'=IF(COUNT({cells})<{count},"",{grade})', bold, shown[0])
        sheet.write_formula(
            line, 3, f'=IF(COUNT({cells})=0,"",SUM({cells}))', book.number, shown[1]
        )
        if graded.pending:
            state = f'=IF(COUNT({cells})<{count},"{graded.status}","calificada")'
            sheet.write_formula(line, 4, state, book.wrapped, graded.status)
        for index, mark in enumerate(graded.marks.values(), first):
            if mark.points is None:
                sheet.write_blank(line, index, None, yellow)
    for index, question in enumerate(assignment.questions.values(), first):
        allowed = {"validate": "decimal", "criteria": "between", "minimum": 0}
        advice = f"Escribe los puntos: un número de 0 a {question.points:g}."
        limit = {"maximum": question.points, "error_message": advice}
        sheet.data_validation(1, index, len(grades.students), index, allowed | limit)


def _mistakes_sheet(book: _Book, grades: Grades) -> None:
    counts = grades.mistakes()
    sheet = book.sheet("Errores", {"Error": 50, "Estudiantes": 12}, counts)
    if counts:
        chart = book.workbook.add_chart({"type": "bar"})
        names, values = (["Errores", 1, column, len(counts), column] for column in (0, 1))
        chart.add_series(
            {"categories": names, "values": values, "fill": {"color": COLOURS["main"]}}
        )
        chart.set_title({"name": "Errores del grupo"})
        chart.set_legend({"none": True})
        chart.set_y_axis({"reverse": True})
        chart.set_x_axis({"name": "Estudiantes", "min": 0, "major_unit": counts[0][1] // 8 + 1})
        chart.set_size({"width": 720, "height": 160 + 32 * len(counts)})
        sheet.insert_chart(1, 3, chart)


def _heading(key: Key, prompt: Prompt) -> str:
    """It heads everyone's answers, so it has the names of the data, not one student's values."""
    if key.assignment._version > 1 and (text := key.assignment.questions[prompt.inciso].text):
        prompt = replace(prompt, texto=shortened(wording.in_general(text), 90))
    return prompt.shown


def answers_xlsx(key: Key, sample: Handout, *, blank: bool) -> bytes:
    """A row for each student: the right answers, or cells of text to type theirs in."""
    columns = _WHO | {"Variante": 12} | {_heading(key, prompt): 22 for prompt in sample.prompts}
    labels = key.assignment.questions
    rows = [
        [*v.student, v.fingerprint, *("" if blank else v.answers[label] for label in labels)]
        for v in key.variants.values()
    ]
    if key.is_exam:
        columns = {"Versión" if name == "Variante" else name: w for name, w in columns.items()}
        rows = (
            [[""] * len(columns)] * _EXAM_ROWS if blank else [[*r[:2], r[0], *r[3:]] for r in rows]
        )
    with _book(stream := io.BytesIO()) as book:
        book.sheet("Respuestas", columns, rows)
    return stream.getvalue()
