"""Marking one student's answers. What cannot be told for sure is left for the teacher."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from calc.core.text import fold, format_number, with_unit
from calc.files.typed import is_blank
from calc.reports.rich import rich

from . import mistakes
from .assignment import Assignment, Exercise, Question, Slip
from .entries import is_number
from .hand_ins import Typed
from .own_steps import LETTERS
from .solving import REPLAY_FAULTS, Solution, Solved, solve
from .statements import prompt_of
from .typed_answers import Reading, read_answer
from .units import across_systems, twin
from .variants import Draws

Status = Literal["correcta", "con arrastre", "parcial", "incorrecta", "en blanco", "por revisar"]
_Verdict = tuple[Status, str, str]  # with its note and its mistake


@dataclass(frozen=True)
class Mark:
    question: Question
    asked: str  # the question, as the student read it
    typed: Typed
    reading: Reading
    expected: Any
    unit: str
    status: Status
    points: float | None  # None until the teacher decides
    note: str = ""  # the student may read it, so it never holds the right value
    mistake: str = ""
    options: tuple[str, ...] = ()  # as this student saw them

    def with_words(self, letter: Any) -> str:
        """An option's letter, followed by its text."""
        return rich(f"{letter} ", self.options[LETTERS.index(letter)])


def mark_answers(
    assignment: Assignment, draws: Draws, solution: Solution, answers: Mapping[str, Typed]
) -> dict[str, Mark]:
    """A mark for every question. One that `answers` lacks is doubtful, not blank."""
    marker = _Marker(assignment, draws, solution)
    for solved in solution.values():
        order = {step.id: index for index, step in enumerate(solved.result.pasos)}
        for question in sorted(solved.exercise.questions, key=lambda q: order[solved.step(q).id]):
            marker.mark(solved, question, answers.get(question.label))
    return {label: marker.marks[label] for label in assignment.questions}


def _value(solved: Solved | None, question: Question) -> Any:
    try:
        return solved.step(question).value if solved else None
    except ValueError:  # another branch, which lacks that step
        return None


class _Marker:
    """Questions come in the order of their steps, so `marks` holds only what came before."""

    def __init__(self, assignment: Assignment, draws: Draws, solution: Solution) -> None:
        self.assignment, self.draws, self.solution = assignment, draws, solution
        self.marks: dict[str, Mark] = {}
        self._worlds: dict[tuple[str, bool], Solved | None] = {}
        self._slipped: dict[str, list[tuple[str, Solved | None]]] = {}

    def mark(self, solved: Solved, question: Question, typed: Typed | None) -> None:
        prompt = prompt_of(solved, question)
        if typed is None:
            typed, reading = "", Reading(doubt="No se encontró el renglón de esta respuesta.")
        else:
            reading = read_answer(typed, prompt)
        if is_blank(typed) and not reading.doubt:
            verdict: _Verdict = ("en blanco", "", "")
        elif settled := self._settle(solved, question, reading):
            reading, verdict = settled
        else:
            verdict = self._judge(solved, question, reading)
        status, note, mistake = verdict
        share = {"correcta": 1, "con arrastre": self.assignment.follow_through}.get(status, 0)
        points = None if status == "por revisar" else share * question.points
        facts = (prompt.texto, typed, reading, solved.step(question).value, solved.unit(question))
        outcome = status, points, note, mistake, tuple(prompt.opciones)
        self.marks[question.label] = Mark(question, *facts, *outcome)

    def _settle(
        self, solved: Solved, question: Question, reading: Reading
    ) -> tuple[Reading, _Verdict] | None:
        """`1,284` is the one of its readings that earns points, or else fits a known mistake."""
        judged = [(each, self._judge(solved, question, each)) for each in reading.either]
        fitting = [pair for pair in judged if pair[1][0] in ("correcta", "con arrastre")]
        if len(fitting) > 1 and fitting[0][1][0] != fitting[1][1][0]:
            return None
        if all(status == "incorrecta" for _, (status, _, _) in judged):
            fitting = [pair for pair in judged if pair[1][2]]
        if not fitting:
            return None
        chosen, (status, note, mistake) = fitting[0]
        if is_number(chosen.value):
            read = with_unit(format_number(chosen.value, 10), solved.unit(question))
            note = f"Se leyó como {read}. {note}".strip()
        return chosen, (status, note, mistake)

    def _judge(self, solved: Solved, question: Question, reading: Reading) -> _Verdict:
        exercise, given, expected = solved.exercise, reading.value, solved.step(question).value
        unit = solved.unit(question)
        other_system = mistakes.KG_FOR_KN if "N" in unit or "Pa" in unit else mistakes.KN_FOR_KG
        if reading.doubt:
            return "por revisar", reading.doubt, ""
        if question.options:
            return self._judge_choice(solved, question, given)
        if isinstance(expected, str):
            is_same = fold(given).strip(".") == fold(expected).strip(".")
            return (
                ("correcta", "", "")
                if is_same
                else ("por revisar", "Es una respuesta con palabras.", "")
            )
        if reading.foreign:
            return "incorrecta", f"Se pidió en {unit}.", other_system
        if question.accepts(given, expected):
            if hidden := self._hidden_by_tolerance(exercise, question, reading):
                note = "Cabe en la tolerancia, pero coincide cifra por cifra con este error"
                return "por revisar", f"{note}: {hidden}.", ""
            return "correcta", "", ""

        after_slips = _value(self._own(exercise, only_wrong=True), question)
        after_all = _value(self._own(exercise, only_wrong=False), question)
        if any(question.accepts(given, own) for own in (after_slips, after_all)):
            if after_slips == expected:
                return "correcta", "La diferencia viene de redondear un paso anterior.", ""
            if is_number(given) and given == 0:
                return "por revisar", "Sigue de un error anterior que anula el cálculo.", ""
            if copied := self._repeated(exercise, question, given):
                return "por revisar", f"Repite el valor de {copied}, que es incorrecto.", ""
            return "con arrastre", "El paso está bien hecho, pero parte de un error anterior.", ""
        for value, reason in reading.also:
            if any(question.accepts(value, own) for own in (expected, after_slips, after_all)):
                return "por revisar", f"Se puede leer de dos maneras, según si {reason}.", ""

        names = []
        if is_number(given):  # with only two answers, «no» would fit any mistake
            slipped = self._with_slips(exercise)
            names = [name for name, s in slipped if question.accepts(given, _value(s, question))]
            factors = [] if reading.has_unit else across_systems(twin(unit), unit)
            if any(question.accepts(given * factor, expected) for factor in factors):
                names.append(other_system)
            if question.accepts(-given, expected):
                names.append(mistakes.WRONG_SIGN)
            if not names and reading.shows(expected) and reading.precision <= abs(given) / 20:
                names.append(mistakes.FEW_DIGITS)
        if self._rests_on_a_doubt(exercise, question) or (after_slips is None and not names):
            return "por revisar", "Puede seguir de una respuesta anterior que no se pudo usar.", ""
        return "incorrecta", "", " o ".join(dict.fromkeys(names))

    def _judge_choice(self, solved: Solved, question: Question, given: str) -> _Verdict:
        exercise, feedback = (
            solved.exercise,
            solved.options(question)[LETTERS.index(given)].feedback,
        )
        if given == solved.step(question).value:
            return "correcta", feedback, ""
        if question.formulas:  # which option is right may rest on the student's own figures
            if given == _value(self._own(exercise, only_wrong=True), question):
                return "con arrastre", "Es la que sigue de tus valores, que tienen un error.", ""
            if given == _value(self._own(exercise, only_wrong=False), question):
                return "correcta", "La diferencia viene de redondear un paso anterior.", ""
            if self._rests_on_a_doubt(exercise, question):
                return (
                    "por revisar",
                    "Puede seguir de una respuesta anterior que no se pudo usar.",
                    "",
                )
        return "incorrecta", feedback, ""

    def _hidden_by_tolerance(self, exercise: Exercise, question: Question, reading: Reading) -> str:
        """The known mistakes that give the very digits typed, where the right way does not."""
        expected = self.solution[exercise.id].step(question).value
        if not is_number(expected) or reading.shows(expected, slack=2):
            return ""
        if reading.shows(_value(self._own(exercise, only_wrong=False), question), slack=2):
            return ""
        slipped = self._with_slips(exercise)
        return " o ".join(
            dict.fromkeys(name for name, s in slipped if reading.shows(_value(s, question)))
        )

    def _repeated(self, exercise: Exercise, question: Question, given: Any) -> str:
        """An earlier wrong answer that this one only copies: 1 in every box passes any minimum."""
        expected = self.solution[exercise.id].step(question).value
        for mark in self._earlier(exercise) if is_number(given) else ():
            is_copy = mark.status == "incorrecta" and question.accepts(given, mark.reading.value)
            if is_copy and not question.accepts(mark.expected, expected):
                return mark.question.label
        return ""

    def _earlier(self, exercise: Exercise) -> list[Mark]:
        questions = (q for source in self._chain(exercise) for q in source.questions)
        return [self.marks[q.label] for q in questions if q.label in self.marks]

    def _try(
        self, exercise: Exercise, earlier: Mapping[str, Solved | None], slip: Slip | None
    ) -> Solved | None:
        known = {name: solved for name, solved in earlier.items() if solved}
        try:
            return solve(exercise, self.draws[exercise.id], known, slip)
        except REPLAY_FAULTS:
            return None

    def _same_step(self, source: Exercise, question: Question, exercise: Exercise) -> str:
        """The question's step, if `exercise` has it too: a student works it out only once."""
        step = self.solution[source.id].step(question)
        if source is exercise:
            return step.id
        if question.is_own:  # two formulas may share a name and, by chance, a value
            return ""
        facts = (step.id, step.label, step.value)
        steps = self.solution[exercise.id].result.pasos if is_number(step.value) else ()
        return next((s.id for s in steps if (s.id, s.label, s.value) == facts), "")

    def _typed_steps(self, exercise: Exercise, only_wrong: bool) -> dict[str, Any]:
        marks = {
            name: self.marks[q.label]
            for source in self._chain(exercise)
            for q in source.questions
            if q.label in self.marks and (name := self._same_step(source, q, exercise))
        }
        return {
            name: mark.reading.value
            for name, mark in marks.items()
            if isinstance(mark.reading.value, float | int)
            and mark.status != "por revisar"
            and not (only_wrong and mark.status == "correcta")
        }

    def _own_feeders(self, exercise: Exercise, only_wrong: bool) -> dict[str, Solved | None]:
        for name in exercise.feeders:
            if (name, only_wrong) not in self._worlds:
                self._worlds[name, only_wrong] = self._own(self.solution[name].exercise, only_wrong)
        return {name: self._worlds[name, only_wrong] for name in exercise.feeders}

    def _own(self, exercise: Exercise, only_wrong: bool) -> Solved | None:
        """The exercise carried on from the student's values so far: all, or only the wrong."""
        steps = self._typed_steps(exercise, only_wrong)
        feeders = self._own_feeders(exercise, only_wrong)
        if not steps and all(solved is self.solution[name] for name, solved in feeders.items()):
            return self.solution[exercise.id]
        return self._try(exercise, feeders, Slip("", steps=steps))

    def _chain(self, exercise: Exercise) -> list[Exercise]:
        """Its feeders in order, and then itself."""
        return [*(e for e in self.assignment.exercises if e.id in exercise.feeders), exercise]

    def _after(self, slip: Slip, source: Exercise, exercise: Exercise) -> Solved | None:
        """`exercise` when one slip was made in `source`, and all else was right."""
        world: dict[str, Solved | None] = dict(self.solution)
        for link in self._chain(exercise):
            if link is source or source.id in link.feeders:
                world[link.id] = self._try(link, world, slip if link is source else None)
        return world[exercise.id]

    def _with_slips(self, exercise: Exercise) -> list[tuple[str, Solved | None]]:
        """The exercise under each known mistake, made in it or in taking a value from a feeder."""
        if exercise.id in self._slipped:
            return self._slipped[exercise.id]
        found = self._slipped[exercise.id] = []
        # A feeder's slip cannot reach an exercise that takes only its data.
        for source in reversed(self._chain(exercise) if exercise.withheld else [exercise]):
            for slip in mistakes.slips_of(self.solution[source.id]):
                found.append((slip.name, self._after(slip, source, exercise)))
        feeders = self._own_feeders(exercise, only_wrong=True)
        is_off_track = any(solved is not self.solution[name] for name, solved in feeders.items())
        if is_off_track and (own := self._try(exercise, feeders, None)):
            found += [(s.name, self._try(exercise, feeders, s)) for s in mistakes.slips_of(own)]
        return found

    def _rests_on_a_doubt(self, exercise: Exercise, question: Question) -> bool:
        """Whether an earlier answer that awaits the teacher could change this one."""
        expected = self.solution[exercise.id].step(question).value
        for source in self._chain(exercise):
            for mark in filter(None, (self.marks.get(q.label) for q in source.questions)):
                right = mark.expected
                if mark.status != "por revisar" or isinstance(right, str):
                    continue
                for probe in [not right] if isinstance(right, bool) else [right / 9, right * 9 + 1]:
                    shared = self._same_step(source, mark.question, exercise)
                    slip = Slip("", steps={shared or mark.question.name: probe})
                    after = self._after(slip, exercise if shared else source, exercise)
                    if _value(after, question) != expected:
                        return True
        return False
