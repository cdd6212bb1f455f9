"""The answers «por revisar» as the grading panel shows them, and the decisions typed there."""

from collections.abc import Mapping
from html import escape
from typing import Any

from calc.core import InputError, format_number
from calc.coursework import Grades
from calc.coursework.documents import expected_text, typed_text
from calc.coursework.settling import Decision, checked, doubts
from calc.files.numbers import parse_number
from calc.reports.rich import html_of

_MOST_SHOWN = 300


def decisions_in(state: Mapping[str, Any], grades: Grades) -> dict[str, Decision | InputError]:
    """Those about these grades. A link may hold anything."""
    typed = state.get("decisiones")
    found: dict[str, Decision | InputError] = {}
    for name, _, mark in doubts(grades) if isinstance(typed, dict) else ():
        entry = state["decisiones"].get(name)
        if isinstance(entry, dict) and (points := str(entry.get("puntos") or "").strip()):
            try:
                comment = str(entry.get("comentario") or "")
                found[name] = checked(Decision(parse_number(points), comment), mark)
            except InputError as error:
                found[name] = error
    return found


def doubts_view(grades: Grades, decisions: Mapping[str, Decision | InputError]) -> dict[str, Any]:
    rows = []
    for name, graded, mark in doubts(grades):
        decision, most = decisions.get(name), format_number(mark.question.points, 12)
        verdict = f"Sigue por revisar. {decision}" if decision else ""
        if isinstance(decision, Decision):
            verdict = f"Decidida: {format_number(decision.points)} de {most}."
        about = f"{graded.student.shown} · {mark.question.label}"
        typed, expected = html_of(typed_text(mark)) or "—", html_of(expected_text(mark))
        answers = f"Escribió <b>{typed}</b>; se esperaba {expected}."
        html = f"<p><b>{escape(about)})</b> {html_of(mark.asked)}</p><p>{answers}</p>"
        html += f'<p class="cg-help">{html_of(mark.note)}</p>'
        row = {"id": name, "about": about, "html": html, "most": most, "verdict": verdict}
        rows.append(row | {"isSettled": isinstance(decision, Decision)})
    left = sum(not row["isSettled"] for row in rows)
    heading = f"Por revisar: faltan {left} de {len(rows)}"
    # A long list goes by batches, and the next one comes once this one is settled.
    batches = [rows[start : start + _MOST_SHOWN] for start in range(0, len(rows), _MOST_SHOWN)] or [
        []
    ]
    shown = next((b for b in batches if not all(row["isSettled"] for row in b)), batches[-1])
    heading += f"; se muestran {len(shown)}" * (len(shown) < len(rows))
    return {"doubts": shown, "heading": heading, "name": grades.key.assignment.title}
