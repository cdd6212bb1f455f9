"""An assignment, as `reading.py` gives it from its TOML file."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from calc.core import Calculation, Result

from .drawings import Drawing
from .entries import is_number
from .formulas import Formula
from .rules import Choice, Range, Rule, leaves
from .wording import names_in

MAX_EXERCISES = 50
MAX_QUESTIONS = 26  # one to a letter
MAX_OPTIONS = 8
MAX_HIDDEN = 50
MAX_CONDITIONS = 20
MAX_SLIPS = 20


class Option(NamedTuple):
    text: str
    is_right: bool | Formula
    feedback: str = ""

    @property
    def goes_last(self) -> bool:
        """As «Ninguna de las anteriores» must."""
        return "anteriores" in self.text.lower()


class Variable(NamedTuple):
    """How a variable is shown."""

    unit: str = ""
    label: str = ""


@dataclass(frozen=True)
class Question:
    label: str  # «2b»: what a student's answer is filed under
    name: str  # an output, a step id, or the id that the teacher gave it
    points: float = 1
    tolerance: float = 1  # per cent
    margin: float = 0  # in the answer's unit
    text: str = ""
    unit: str = ""  # for a step that has none of its own
    formula: Formula | None = None
    options: tuple[Option, ...] = ()
    shuffles: bool = False
    member: tuple[str, ...] = ()  # of a building: its kind, place and level, and which value

    @property
    def is_own(self) -> bool:
        """Whether the teacher, and no calculation, says what is right."""
        return bool(self.formula or self.options)

    @property
    def order_path(self) -> str:
        """Where a draw holds the order of its options."""
        return f"{self.label[-1]}:orden"

    @property
    def formulas(self) -> list[Formula]:
        candidates = (self.formula, *(option.is_right for option in self.options))
        return [each for each in candidates if isinstance(each, Formula)]

    def allowance(self, expected: float) -> float:
        return max(abs(expected) * self.tolerance / 100, self.margin) * (1 + 1e-9) + 1e-12

    def accepts(self, given: Any, expected: Any) -> bool:
        if is_number(given) and is_number(expected):
            return bool(abs(given - expected) <= self.allowance(expected))
        return type(given) is type(expected) and given == expected


@dataclass(frozen=True)
class Slip:
    """A way to go wrong: other inputs, or other values or formulas for steps and variables."""

    name: str
    inputs: Mapping[str, Any] = field(default_factory=dict)
    steps: Mapping[str, Any] = field(default_factory=dict)
    variables: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Exercise:
    id: str
    number: int
    title: str
    statement: str
    calculation: Calculation[..., Result]
    variables: Mapping[str, Rule]
    inputs: Mapping[str, Rule]
    questions: tuple[Question, ...]
    slips: tuple[Slip, ...] = ()
    unlisted: frozenset[str] = frozenset()  # inputs to leave out of the table of data
    feeders: frozenset[str] = frozenset()  # every exercise that it draws on, directly or not
    withheld: frozenset[str] = frozenset()  # data and questions that rest on an earlier answer
    captions: Mapping[str, Variable] = field(default_factory=dict)
    conditions: tuple[Formula, ...] = ()
    drawings: tuple[Drawing, ...] = ()
    version: int = 1  # of its format

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {**self.variables, **self.inputs}

    @cached_property
    def drawn(self) -> dict[str, Choice | Range]:
        drawn = {path: r for path, r in leaves(self.rules).items() if isinstance(r, Choice | Range)}
        for question in (each for each in self.questions if each.shuffles):
            orders = math.factorial(len(question.options))
            drawn[question.order_path] = Range(Decimal(0), Decimal(1), orders)
        return drawn

    def texts(self) -> Iterator[str]:
        """Those that a student reads, and that may name data."""
        yield self.statement
        for question in self.questions if self.version > 1 else ():
            yield from (question.text, *(option.text for option in question.options))

    @cached_property
    def said(self) -> frozenset[str]:
        """The data that its words or its drawings give."""
        named = (name for text in self.texts() for name in names_in(text, self.version > 1))
        return frozenset([*named, *(name for drawing in self.drawings for name in drawing.shown)])

    def is_datum(self, name: str) -> bool:
        """Whether `exercise.name`, in a formula, means a datum rather than a result."""
        return name in self.rules and all(q.name != name for q in self.questions)


@dataclass(frozen=True)
class Assignment:
    id: str
    title: str
    exercises: tuple[Exercise, ...]
    instructions: str = ""
    scale: float = 10
    follow_through: float = 1  # the share of the points that a step right but for a slip earns
    source: str = ""

    @property
    def _version(self) -> int:
        return self.exercises[0].version

    @cached_property
    def questions(self) -> dict[str, Question]:
        return {q.label: q for exercise in self.exercises for q in exercise.questions}

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions.values())

    def sets_the_same_problems(self, other: "Assignment") -> bool:
        """True if they differ at most in wording, points, tolerances, known mistakes, and what
        the teacher says is right."""

        def problems(assignment: Assignment) -> list[Any]:
            return [
                (e.id, e.calculation.id, e.rules, e.drawn, [_shape(q) for q in e.questions])
                for e in assignment.exercises
            ]

        if self.id != other.id or problems(self) != problems(other):
            return False
        pairs = zip(self.exercises, other.exercises, strict=True)
        return not any(map(_were_swapped, _own_texts(self), _own_texts(other))) and all(
            _units(one) == _units(another) for one, another in pairs
        )


def _shape(question: Question) -> tuple[Any, ...]:
    kind = question.formula is not None, [o.goes_last for o in question.options], question.member
    return question.name, question.unit, kind


def _units(exercise: Exercise) -> dict[str, str]:
    return {name: caption.unit for name, caption in exercise.captions.items() if caption.unit}


def _own_texts(assignment: Assignment) -> Iterator[list[str]]:
    """Lists in which only the place tells the entries apart."""
    own = [question for question in assignment.questions.values() if question.is_own]
    yield [question.text or question.label for question in own]
    yield from ([option.text for option in question.options] for question in own)


def _were_swapped(before: Sequence[str], after: Sequence[str]) -> bool:
    """What a student answered would then mean something else."""
    return any(new != old and new in before for old, new in zip(before, after, strict=True))
