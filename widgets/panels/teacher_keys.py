"""The keys of a teacher's page. While it is open, no variant is drawn again unannounced."""

import hashlib
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calc import coursework
from calc.core import InputError, Notice
from calc.core.text import quoted
from calc.coursework import Key
from calc.coursework.class_list import Enrolment
from calc.coursework.key import MAY_CHANGE, changes
from calc.files.saved import File

OWN_TASK = "La de mi archivo o mi clave"
_OTHER_PROBLEMS = (
    f"La tarea elegida tiene otros datos u otras preguntas que la de tu clave; {MAY_CHANGE}. "
    "Para seguir con tu clave, elige "
    f"«{OWN_TASK}» sin abrir otra tarea. Para sortear otras variantes, quita la clave."
)
_NOT_THE_SAVED = (
    "Ya descargaste otra clave de esta tarea, con variantes que esta no tiene. Lo que hayas "
    "repartido se califica solo con aquella: consérvala, o ábrela aquí para añadirle estudiantes."
)


class Chosen(NamedTuple):
    assignment: File | None
    key: File | None
    roster: File | None
    versions: int = 0  # of an exam, which then takes no roster


class KeyRing:
    def __init__(self) -> None:
        self._drafts: list[Key] = []  # the same problems keep their secret
        self._saved: dict[File, Key] = {}  # those that the teacher downloaded
        self._read = lru_cache(maxsize=1)(coursework.read_key)
        self.enrolment = lru_cache(maxsize=1)(self._enrol)

    def _opened(self, chosen: Chosen) -> Key | None:
        return self._read(chosen.key) if chosen.key else None

    def _enrol(self, chosen: Chosen) -> Enrolment:
        key = self._without_roster(chosen)
        if key.is_exam or chosen.versions:
            return Enrolment(key._with_versions(chosen.versions or 1), [])
        return coursework.enrol(key, chosen.roster) if chosen.roster else Enrolment(key, [])

    def _without_roster(self, chosen: Chosen) -> Key:
        """The open key under the chosen wording, or else a key with no students."""
        opened = self._opened(chosen)
        if chosen.assignment is None:
            if opened is None:
                raise InputError("tarea", "abre arriba tu tarea o tu clave, o elige otra tarea.")
            return opened
        assignment = coursework.read_assignment(chosen.assignment)
        if opened and opened.assignment.id == assignment.id:
            if not assignment.sets_the_same_problems(opened.assignment):
                raise InputError(None, _OTHER_PROBLEMS)
            return opened.revised(assignment)
        for draft in self._drafts:
            if assignment.sets_the_same_problems(draft.assignment):
                return draft.revised(assignment)
        self._drafts.append(coursework.new_key(assignment))
        return self._drafts[-1]

    def record_saved(self, key: Key) -> None:
        self._saved[key.to_file()] = key

    def is_saved(self, chosen: Chosen) -> bool:
        """Whether the teacher has this very key, wording and names included."""
        key, opened = self.enrolment(chosen).key, self._opened(chosen)
        file = key.to_file()
        return file in self._saved or (opened is not None and file == opened.to_file())

    def notices(self, chosen: Chosen) -> Iterator[Notice]:
        """How these variants stand to those that the teacher may have handed out."""
        key, opened = self.enrolment(chosen).key, self._opened(chosen)
        if opened and opened.assignment.id == key.assignment.id:
            kept, added = len(opened.variants), len(key.variants) - len(opened.variants)
            yield Notice(f"Variantes de tu clave, que no cambian: {kept}. Nuevas: {added}.")
            yield from map(Notice, changes(opened.assignment, key.assignment))
            return
        if opened:
            other = f"La clave abierta es de otra tarea, {quoted(opened.assignment.id)}"
            yield Notice(f"{other}, y aquí no se usa.", "advertencia")
        if not key.variants:
            return
        kind = key.assignment.id, key.is_exam
        saved = [k for k in self._saved.values() if (k.assignment.id, k.is_exam) == kind]
        if any(k.secret != key.secret or k.variants.keys() - key.variants.keys() for k in saved):
            yield Notice(_NOT_THE_SAVED, "advertencia")
        elif not saved:
            yield Notice("Son variantes nuevas. Si ya repartiste esta tarea, abre su clave.")
        elif not self.is_saved(chosen):
            yield Notice("Las variantes de la clave que descargaste no cambian.")


def file_stem(key: Key) -> str:
    """Keys with different variants get different names, so that one cannot replace another."""
    variants = sorted((v.fingerprint, repr(v.answers)) for v in key.variants.values())
    mark = hashlib.sha256(repr(variants).encode()).hexdigest()[:6]
    return f"{key.assignment.id}{'_examen' * key.is_exam}_{mark}"
