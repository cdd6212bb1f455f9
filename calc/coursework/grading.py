"""Grading a class: whose each hand-in is, which of them count, and their marks."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from calc.core import InputError, format_number
from calc.core.text import fold, quoted
from calc.files.saved import File
from calc.files.typed import is_blank

from .assignment import Assignment
from .entries import is_number
from .exams import seat
from .hand_ins import HandIn
from .key import Key, Variant
from .lookalikes import Lookalike, Lookalikes
from .marking import Mark, mark_answers
from .owners import Owners
from .roster import Student, code_of
from .sharing import each
from .submissions import Incident, read_submissions
from .variants import solve_all

UNEXPLAINED = "Error sin identificar"
_CHANGED = "Esta versión de Cargas da otra respuesta que la guardada en la clave."


@dataclass(frozen=True)
class Graded:
    student: Student
    status: str  # calificada, por revisar, sin entrega, or «entrega» and an incident's kind
    origin: str = ""
    marks: dict[str, Mark] = field(default_factory=dict)
    grade: float | None = None  # None unless every answer is settled
    lookalike: Lookalike | None = None

    @property
    def points(self) -> float:
        return sum(mark.points or 0 for mark in self.marks.values())

    @property
    def pending(self) -> list[Mark]:
        return [mark for mark in self.marks.values() if mark.points is None]


@dataclass(frozen=True)
class Grades:
    key: Key
    students: list[Graded]
    incidents: list[Incident]

    def mistakes(self) -> list[tuple[str, int]]:
        """How many students made each mistake, the commonest first."""
        counts = Counter(
            name
            for graded in self.students
            for name in dict.fromkeys(
                _fault(m) for m in graded.marks.values() if m.status == "incorrecta"
            )
        )
        return counts.most_common()

    def summary(self) -> list[str]:
        states = Counter(graded.status for graded in self.students)
        grades = [graded.grade for graded in self.students if graded.grade is not None]
        lines = [f"Con calificación: {len(grades)} de {len(self.students)}."]
        if grades:
            mean, scale = sum(grades) / len(grades), self.key.assignment.scale
            lines.append(f"Promedio: {mean:.2f} sobre {format_number(scale)}.")
        counts = {
            "Con respuestas por revisar": states["por revisar"],
            "Sin entrega": states["sin entrega"],
            "Con una entrega que no se calificó": sum(not g.marks for g in self.students)
            - states["sin entrega"],
            "Con respuestas de otra variante": sum(bool(g.lookalike) for g in self.students),
            "Incidencias": len(self.incidents),
        }
        return lines + [f"{text}: {count}." for text, count in counts.items() if count]


def _fault(mark: Mark) -> str:
    if mark.options and mark.reading.value:
        return f"{mark.question.label}: eligió {quoted(mark.with_words(mark.reading.value)[3:])}"
    return mark.mistake or UNEXPLAINED


def grade(key: Key, source: Path | File | Sequence[Path | File]) -> Grades:
    """Grade a folder, a ZIP, a spreadsheet or one student's file; or a list of them, together."""
    items = read_submissions([source] if isinstance(source, Path | File) else source, key)
    lookalikes = Lookalikes(key)
    key, items = seat(key, items) if key.is_exam else (key, items)
    sorter = _Sorter(key)
    for item in items:
        sorter.add(item)
    students = []
    cases = [(variant, sorter.hand_ins.get(code, [])) for code, variant in key.variants.items()]
    outcomes = each(partial(_grade_student, key.assignment), cases, "Calificando")
    for (code, variant), (graded, incidents) in zip(key.variants.items(), outcomes, strict=True):
        sorter.incidents += incidents
        if graded is None:
            graded = Graded(variant.student, sorter.troubles.get(code, "sin entrega"))
        students.append(replace(graded, lookalike=lookalikes.find(graded.marks)))
    marks = [m for g in students for m in g.marks.values() if m.status != "en blanco"]
    if len(marks) >= 20 and sum(m.status == "correcta" for m in marks) < len(marks) / 4:
        advice = "Muy pocas respuestas son correctas: comprueba que la clave sea la que repartiste."
        sorter.incidents.insert(0, Incident("Todo el grupo", "aviso", advice))
    return Grades(key, students, sorter.incidents)


class _Sorter:
    """Files each hand-in under its student, or lists it."""

    def __init__(self, key: Key) -> None:
        self.key = key
        self.hand_ins: dict[str, list[HandIn]] = {}
        self.troubles: dict[str, str] = {}
        self.incidents: list[Incident] = []
        self._by_fingerprint = {v.fingerprint: v.student for v in key.variants.values()}
        self._owners = Owners(key)

    def add(self, item: HandIn | Incident) -> None:
        if isinstance(item, Incident):
            return self._list(
                item, None if item.kind == "aviso" else self._owners.guess(item.origin)
            )
        code, sender = code_of(item.student), self._owners.sender(item.origin)
        variant = self.key.variants.get(code)
        if item.assignment not in ("", self.key.assignment.id):
            fault = "desconocida", f"Es de otra tarea: {quoted(item.assignment)}."
        elif variant is None:
            fault = "desconocida", f"La matrícula {quoted(item.student)} no está en la clave."
        elif item.fingerprint not in ("", variant.fingerprint):
            owner = self._by_fingerprint.get(item.fingerprint)
            whose = f"de {owner.shown}" if owner else "que se generó con otra clave"
            fault = (
                "otra variante",
                f"Dice ser de {variant.student.shown}, con la variante {whose}.",
            )
        elif sender not in (None, code):
            who = self.key.variants[sender or ""].student.shown
            fault = "otra variante", f"La subió {who}, y es el archivo de {variant.student.shown}."
        elif all(map(is_blank, item.answers.values())):
            cause = "no escribió ninguna respuesta, o no guardó"
            if item.origin.lower().endswith((".html", ".htm")):
                cause = "entregó el enunciado, y no el archivo que da «Guardar mis respuestas»"
            fault = "vacía", f"{variant.student.shown} {cause}."
        else:
            return self.hand_ins.setdefault(code, []).append(item)
        return self._list(Incident(item.origin, *fault), sender or code)

    def _list(self, incident: Incident, code: str | None) -> None:
        self.incidents.append(incident)
        kind = "de otra variante" if incident.kind == "otra variante" else incident.kind
        self.troubles.setdefault(code or "", f"entrega {kind}")


def _grade_student(
    assignment: Assignment, case: tuple[Variant, list[HandIn]]
) -> tuple[Graded | None, list[Incident]]:
    variant, hand_ins = case
    if not hand_ins:
        return None, []
    student, first = variant.student, hand_ins[0]
    try:
        marked = [_marked(assignment, variant, hand_in) for hand_in in hand_ins]
    except InputError as error:
        detail = f"Esta versión de Cargas ya no admite los datos de la variante; {error}"
        return Graded(student, "entrega sin calificar"), [Incident(first.origin, "aviso", detail)]
    if all(_say_the_same(marked[0], other) for other in marked[1:]):
        detail = f"Tiene las mismas respuestas que {first.origin}; se calificó una vez."
        return marked[0], [Incident(other.origin, "repetida", detail) for other in hand_ins[1:]]
    detail = f"{student.shown} tiene entregas distintas; deja solo la que cuenta."
    return Graded(student, "entrega repetida"), [
        Incident(one.origin, "repetida", f"{detail} Puntos de esta: {format_number(one.points)}.")
        for one in marked
    ]


def _say_the_same(one: Graded, other: Graded) -> bool:
    """Whether two hand-ins differ at most in spelling, as `240` and `240.0` do."""
    return all(_is_same_answer(mark, other.marks[label]) for label, mark in one.marks.items())


def _is_same_answer(one: Mark, other: Mark) -> bool:
    first, second = one.reading.value, other.reading.value
    if one.status != other.status:
        return False
    if is_number(first) and is_number(second):
        return math.isclose(first, second, rel_tol=1e-12)
    if first is None or second is None:
        return str(one.typed).split() == str(other.typed).split()
    return fold(first) == fold(second)


def _marked(assignment: Assignment, variant: Variant, hand_in: HandIn) -> Graded:
    solution = solve_all(assignment, variant.draws)
    marks = mark_answers(assignment, variant.draws, solution, hand_in.answers)
    for label, mark in marks.items():
        stored = variant.answers[label]
        is_same = stored == mark.expected or (
            is_number(stored)
            and is_number(mark.expected)
            and abs(stored - mark.expected) <= 1e-6 * abs(stored) + 1e-12
        )
        if not is_same and mark.status != "en blanco":
            marks[label] = replace(
                mark, status="por revisar", points=None, note=_CHANGED, mistake=""
            )
    return totalled(Graded(variant.student, "por revisar", hand_in.origin, marks), assignment)


def totalled(graded: Graded, assignment: Assignment) -> Graded:
    """With its grade, if no answer awaits the teacher."""
    if graded.pending or not graded.marks:
        return graded
    # Half a hundredth rounds up, as it does in the gradebook's own formula.
    grade = round(graded.points / assignment.points * assignment.scale + 1e-9, 2)
    return replace(graded, status="calificada", grade=grade)
