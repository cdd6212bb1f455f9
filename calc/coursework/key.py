"""The teacher's key: the assignment, the secret, and each student's data and answers."""

import json
import secrets
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from calc import __version__
from calc.core import InputError
from calc.core.text import quoted
from calc.files.faults import at
from calc.files.saved import File
from calc.files.stored import check_format, parse_json
from calc.files.tabular import csv_bytes

from .archives import is_zip, unpack
from .assignment import Assignment, Question
from .entries import FORMAT, Entries
from .handout import Handout
from .mistakes import check_slips
from .reading import MAX_SOURCE, parse_assignment
from .roster import MAX_STUDENTS, Student, check_size, checked_id
from .sharing import each
from .variants import Draws, answers_of, draw, fingerprint, solve_all

KEY_NAME = "clave.json"
KIND = "clave de tarea de Cargas"
REVISED = "La tarea cambió de textos, puntos o tolerancias; cada quien conserva sus datos."
MAY_CHANGE = (
    "solo pueden cambiar textos, puntos, tolerancias, errores conocidos, la fórmula de una "
    "pregunta y cuál opción es la correcta, sin mover ninguna de lugar"
)
VERSIONS = "ABCDEFGHJKLM"  # an I would be read as a 1
_SHORTEST_SECRET = 12
SAMPLE_LIST = File(
    "lista_de_ejemplo.csv",
    csv_bytes([("Matrícula", "Nombre"), *((f"{n:05}", f"Estudiante {n:02}") for n in range(1, 6))]),
)


@dataclass(frozen=True)
class Variant:
    student: Student
    fingerprint: str
    draws: Draws
    answers: dict[str, Any]  # as they were when it was set


@dataclass(frozen=True)
class Key:
    assignment: Assignment
    secret: str = field(repr=False)
    variants: dict[str, Variant] = field(default_factory=dict)  # by `Student.code`
    id_column: str = ""  # the heading, in the class list, that the ids came from
    is_exam: bool = False  # its variants are then versions on paper, with their letters for ids

    @cached_property
    def _handouts(self) -> dict[str, Handout]:
        """Those made so far, by code: the teacher's files and the class's need the same."""
        return {}

    def with_students(self, students: Sequence[Student]) -> "Key":
        """Whoever is in the key stays, with the same data; only a name may change."""
        if self.is_exam:
            raise InputError(None, "Esta clave es de un examen, que no lleva lista del grupo.")
        check_size(len(self.variants.keys() | {student.code for student in students}))
        variants = dict(self.variants)
        new = {s.code: s for s in reversed(students) if s.code not in variants}
        seeds = [(student, code) for code, student in new.items()]
        drawn = each(
            partial(_drawn, self.assignment, self.secret), seeds, "Sorteando las variantes"
        )
        found = dict(zip(new, drawn, strict=True))
        for student in students:
            known = variants.get(student.code) or found[student.code]
            renamed = Student(known.student.id, student.name or known.student.name)
            variants[student.code] = replace(known, student=renamed)
        return replace(self, variants=variants)

    def _with_versions(self, count: int) -> "Key":
        """At least that many; those that it has stay."""
        if not 1 <= count <= len(VERSIONS):
            raise InputError(None, f"Un examen lleva de 1 a {len(VERSIONS)} versiones.")
        if self.variants and not self.is_exam:
            problem = "Esta clave es de una tarea con una variante por estudiante"
            raise InputError(None, f"{problem}; el examen se genera aparte.")
        versions = (Student(letter, f"Versión {letter}") for letter in VERSIONS[:count])
        # No student's id holds a space, so these variants are nobody's.
        added = {
            v.code: _drawn(self.assignment, self.secret, (v, f"versión {v.id}"))
            for v in versions
            if v.code not in self.variants
        }
        return replace(self, variants=self.variants | added, is_exam=True)

    def revised(self, assignment: Assignment) -> "Key":
        """The same variants under other wording, points, tolerances or known mistakes. Where the
        teacher has mended a formula or the right option, the answers follow."""
        if not assignment.sets_the_same_problems(self.assignment):
            problem = "La tarea tiene otros datos u otras preguntas que la de la clave"
            raise InputError(
                None, f"{problem}; {MAY_CHANGE}. Si es una tarea nueva, genérala aparte."
            )
        check_slips(assignment, excused=self.assignment)
        variants = dict(self.variants)
        for code, variant in variants.items() if mended(self.assignment, assignment) else ():
            with at(f"Con los datos de {variant.student.shown}"):
                answers = answers_of(solve_all(assignment, variant.draws))
            variants[code] = replace(variant, answers=answers)
        return replace(self, assignment=assignment, variants=variants)

    def cautions(self) -> list[str]:
        """What the teacher should know before handing the variants out."""
        distinct = {tuple(variant.answers.values()) for variant in self.variants.values()}
        if repeated := len(self.variants) - len(distinct):
            advice = "amplía los intervalos si quieres que todas sean distintas"
            return [f"Variantes con las mismas respuestas que otra: {repeated}; {advice}."]
        return []

    def stems(self) -> dict[str, str]:
        """A file name for each student, never the same for two."""
        stems, taken = {}, set()
        for code, variant in self.variants.items():
            stem = f"version_{variant.student.id}" if self.is_exam else variant.student.stem
            stems[code] = stem = f"{stem}-{variant.fingerprint}" if stem.lower() in taken else stem
            taken.add(stem.lower())
        return stems

    def to_file(self) -> File:
        data = {
            "tipo": KIND,
            "formato": 2 if self.is_exam else self.assignment._version,
            "cargas": __version__,
            "aviso": "Solo para quien califica: contiene el secreto y las respuestas.",
            "secreto": self.secret,
            "tarea": self.assignment.source,
            "columna": self.id_column,
            **({"examen": True} if self.is_exam else {}),
            "estudiantes": [
                {
                    "matricula": variant.student.id,
                    "nombre": variant.student.name,
                    "variante": variant.fingerprint,
                    "datos": variant.draws,
                    "respuestas": variant.answers,
                }
                for variant in self.variants.values()
            ],
        }
        return File(KEY_NAME, json.dumps(data, ensure_ascii=False, indent=1).encode())


def _drawn(assignment: Assignment, secret: str, seat: tuple[Student, str]) -> Variant:
    """`seat` is whose it is, and the id that it is drawn under."""
    student, seed = seat
    draws, solution = draw(assignment, secret, seed)
    mark = fingerprint(assignment, student.code, draws, secret)
    return Variant(student, mark, draws, answers_of(solution))


def new_key(assignment: Assignment, secret: str | None = None) -> Key:
    """A key with no students yet. Without a secret it makes one up."""
    check_slips(assignment)
    return Key(assignment, checked_secret(secret))


def exam_key(assignment: Assignment, versions: int = 4, secret: str | None = None) -> Key:
    """A few versions to print, in place of a variant for each student."""
    return new_key(assignment, secret)._with_versions(versions)


def mended(before: Assignment, after: Assignment) -> list[str]:
    """The questions for which the teacher has changed what is right."""

    def right(question: Question) -> list[Any]:
        return [question.formula, *(option.is_right for option in question.options)]

    return [n for n, q in after.questions.items() if right(q) != right(before.questions[n])]


def changes(before: Assignment, after: Assignment) -> list[str]:
    """What a teacher is told when a key takes a revised assignment."""
    if labels := mended(before, after):
        return [f"{REVISED} Cambió también la respuesta correcta de: {', '.join(labels)}."]
    return [REVISED] * (before.source != after.source)


def checked_secret(secret: str | None) -> str:
    if secret is None:
        return secrets.token_hex(16)
    if len(secret) < _SHORTEST_SECRET or not secret.isprintable():
        raise InputError(None, f"El secreto debe tener al menos {_SHORTEST_SECRET} caracteres.")
    return unicodedata.normalize("NFC", secret)


def read_key(file: File) -> Key:
    """From `clave.json`, or from the teacher's ZIP that holds it."""
    if is_zip(file):
        found = [f for f in unpack(file, only=KEY_NAME) if isinstance(f, File)]
        if len(found) != 1:
            raise InputError(None, f"{quoted(file.name)} debe contener un solo {KEY_NAME}.")
        file = found[0]
    text = file.text()
    with at(quoted(file.name)):
        data = parse_json(text) if text.lstrip().startswith("{") else {}
        if data.get("tipo") != KIND:
            raise InputError(None, f"no es una clave; busca el {KEY_NAME} que se hizo al generar.")
        check_format(data, FORMAT)
        entries = Entries(data)
        assignment = parse_assignment(entries.text("tarea", longest=MAX_SOURCE))
        secret, stored = entries.text("secreto"), entries.items("estudiantes", MAX_STUDENTS)
        listed = [_read_variant(variant, assignment, secret) for variant in stored]
        variants = {variant.student.code: variant for variant in listed}
        if len(variants) < len(listed):
            raise InputError(None, "repite una matrícula.")
        column, is_exam = entries.text("columna", ""), entries.flag("examen", False)
        return Key(assignment, secret, variants, column, is_exam)


def _read_variant(given: Any, assignment: Assignment, secret: str) -> Variant:
    entries = Entries(given)
    student = Student(checked_id(entries.text("matricula")), entries.text("nombre"))
    stored = Entries(entries.mapping("datos"))
    draws = {exercise.id: stored.mapping(exercise.id) for exercise in assignment.exercises}
    answers, mark = entries.mapping("respuestas"), entries.text("variante")
    is_whole = answers.keys() == assignment.questions.keys() and all(
        draws[exercise.id].keys() == exercise.drawn.keys() for exercise in assignment.exercises
    )
    if not is_whole or mark != fingerprint(assignment, student.code, draws, secret):
        raise InputError(None, f"los datos de {quoted(student.id)} están alterados o incompletos.")
    return Variant(student, mark, draws, answers)
