"""The teacher's decisions on the answers that marking left «por revisar»."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from calc.core import InputError, format_number

from .grading import Graded, Grades, totalled
from .marking import Mark, Status

MAX_COMMENT = 300
_SETTLED = "La revisó quien califica."


class Decision(NamedTuple):
    points: float
    comment: str = ""


def doubts(grades: Grades) -> Iterator[tuple[str, Graded, Mark]]:
    """Each under an id that names nobody, and that changes with the answer, with the right one or
    with its worth: a decision never reaches a case that the teacher has not seen."""
    for graded in grades.students:
        code = graded.student.code
        for mark in graded.pending:
            variant, question = grades.key.variants[code], mark.question
            case = (grades.key.secret, code, variant.fingerprint, question.label, question.points)
            right = (
                format_number(mark.expected) if isinstance(mark.expected, float) else mark.expected
            )
            facts = repr((*case, mark.typed, right)).encode("utf-8", "replace")
            yield "d" + hashlib.sha256(facts).hexdigest()[:12], graded, mark


def checked(decision: Decision, mark: Mark) -> Decision:
    if not 0 <= decision.points <= mark.question.points:
        raise InputError(None, f"Los puntos van de 0 a {format_number(mark.question.points)}.")
    return decision._replace(comment=" ".join(decision.comment.split())[:MAX_COMMENT])


def settled(grades: Grades, decisions: Mapping[str, Decision]) -> Grades:
    marks = {graded.student.code: dict(graded.marks) for graded in grades.students}
    for name, graded, mark in doubts(grades):
        if name in decisions:
            points, comment = checked(decisions[name], mark)
            status: Status = "parcial" if points else "incorrecta"
            status = "correcta" if points == mark.question.points else status
            note = f"{_SETTLED} {comment}".strip()
            decided = replace(mark, status=status, points=points, note=note)
            marks[graded.student.code][mark.question.label] = decided
    students = (replace(graded, marks=marks[graded.student.code]) for graded in grades.students)
    return replace(grades, students=[totalled(each, grades.key.assignment) for each in students])
