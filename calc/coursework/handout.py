"""What a student is given: statements and questions as plain text, and never an answer."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from calc.core import InputError, format_number
from calc.core.inputs import Field
from calc.core.notation import TEXT
from calc.core.text import format_value, with_unit
from calc.core.units import unit_label

from .assignment import MAX_EXERCISES, PLACEHOLDER, Assignment, Question
from .entries import Entries, is_number
from .roster import Student, checked_id
from .rules import Formula, Rows, build
from .variants import Solution, Solved

HOW_TO_TYPE = (
    "Escribe cada respuesta como un número, con punto o coma decimal y sin separar los millares. "
    "Si no pones unidad, se entiende la de la pregunta. Conserva al menos cuatro cifras."
)
_TO_WORK_OUT = "por calcular"
_DIGITS = 12  # a datum is shown as it was drawn


# The fields of these classes are the keys of the answer file.
@dataclass(frozen=True)
class Prompt:
    inciso: str
    texto: str
    unidad: str
    clase: str  # numero, si_no or texto
    puntos: float

    @property
    def shown(self) -> str:
        how = {"si_no": "sí o no", "texto": "con palabras"}.get(self.clase)
        how = how or (f"en {self.unidad}" if self.unidad else "")
        return f"{self.inciso}) {self.texto}" + (f" ({how})" if how else "")

    @property
    def worth(self) -> str:
        return f"{format_number(self.puntos)} punto{'s' * (self.puntos != 1)}"


@dataclass(frozen=True)
class DataTable:
    titulo: str
    filas: list[list[str]]  # the first holds the headings


@dataclass(frozen=True)
class Problem:
    titulo: str
    enunciado: str
    norma: str
    tablas: list[DataTable]
    preguntas: list[Prompt]


@dataclass(frozen=True)
class Handout:
    tarea: str
    titulo: str
    instrucciones: str
    matricula: str
    nombre: str
    variante: str
    ejercicios: list[Problem]

    @property
    def student(self) -> Student:
        return Student(self.matricula, self.nombre)

    @property
    def prompts(self) -> list[Prompt]:
        return [prompt for problem in self.ejercicios for prompt in problem.preguntas]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def make_handout(
    assignment: Assignment, student: Student, fingerprint: str, solution: Solution
) -> Handout:
    problems = [problem_of(solved) for solved in solution.values()]
    about = (assignment.id, assignment.title, assignment.instructions)
    return Handout(*about, student.id, student.name, fingerprint, problems)


def problem_of(solved: Solved) -> Problem:
    exercise, result = solved.exercise, solved.result
    fields = exercise.calculation.fields

    def fill(name: str) -> str:
        return _shown(fields.get(name), solved.data[name], result.sistema)

    return Problem(
        f"Ejercicio {exercise.number}. {exercise.title}",
        PLACEHOLDER.sub(lambda match: fill(match[1]), exercise.statement),
        result.fuente.name,
        list(_tables(solved)),
        [prompt_of(solved, question) for question in exercise.questions],
    )


def prompt_of(solved: Solved, question: Question) -> Prompt:
    step = solved.step(question)
    kind = "numero" if is_number(step.value) else "texto"
    kind = "si_no" if isinstance(step.value, bool) else kind
    text = f"{step.label}, {TEXT.symbol(step.symbol)}" if kind == "numero" else step.label
    return Prompt(
        question.label, question.text or text, solved.unit(question), kind, question.points
    )


def _shown(field: Field | None, value: Any, system: str | None = None) -> str:
    """With its unit, if a system is given."""
    if field and field.kind == "option":
        return field.options[field.check(value)]
    text = format_value(value, _DIGITS)
    return with_unit(text, unit_label(field.spec.unit, system)) if field and system else text


def _tables(solved: Solved) -> Iterator[DataTable]:
    """The inputs that the statement leaves unsaid, defaults included: the answer rests on them."""
    exercise, result = solved.exercise, solved.result
    said = {"edicion", "unidades", *exercise.unlisted, *PLACEHOLDER.findall(exercise.statement)}
    rows, lists = [], []
    for name, field in exercise.calculation.fields.items():
        rule, value = exercise.inputs.get(name), result.entradas[name]
        if name in said or isinstance(rule, Formula) or not field.applies(result.entradas):
            continue
        if isinstance(rule, Rows):
            lists.append(_list_table(field, rule, solved.data[name], result.sistema))
        elif rule is not None or (
            value not in (None, "") and field.kind not in ("records", "numbers")
        ):
            label = field.spec.label
            label += f", {TEXT.symbol(field.spec.symbol)}" if field.spec.symbol else ""
            rows.append([label, _shown(field, value, result.sistema)])
    yield from [DataTable("Datos", [["Dato", "Valor"], *rows])] if rows else []
    yield from lists


def _list_table(field: Field, rule: Rows, values: list[Any], system: str) -> DataTable:
    is_formula = build(rule, "", lambda _, leaf: isinstance(leaf, Formula))
    if field.kind == "numbers":
        columns: Mapping[str, Field] = {"": field}
        values, is_formula = [{"": v} for v in values], [{"": f} for f in is_formula]
    else:
        columns = {n: c for n, c in field.columns.items() if any(n in row for row in values)}
    headings = [
        ", ".join(filter(None, (column.spec.label, unit_label(column.spec.unit, system))))
        for column in columns.values()
    ]

    def cell(name: str, row: Mapping[str, Any], hidden: Mapping[str, bool]) -> str:
        value = row.get(name, columns[name].default)
        if hidden.get(name):
            return _TO_WORK_OUT
        return "—" if value is None else _shown(columns[name], value)

    rows = [
        [str(number), *(cell(name, row, hidden) for name in columns)]
        for number, (row, hidden) in enumerate(zip(values, is_formula, strict=True), 1)
    ]
    return DataTable(field.spec.label, [["N.º", *headings], *rows])


def read_handout(given: Any) -> Handout:
    """From a student's file, which anyone may have edited."""
    entries = Entries(given)
    return Handout(
        entries.text("tarea"),
        entries.text("titulo"),
        entries.text("instrucciones"),
        checked_id(entries.text("matricula")),
        entries.text("nombre"),
        entries.text("variante"),
        [_read_problem(Entries(problem)) for problem in entries.items("ejercicios", MAX_EXERCISES)],
    )


def _read_problem(entries: Entries) -> Problem:
    tables = [Entries(table) for table in entries.items("tablas", 20, 0)]
    prompts = [Entries(prompt) for prompt in entries.items("preguntas", 26)]
    return Problem(
        entries.text("titulo"),
        entries.text("enunciado", longest=50_000),
        entries.text("norma"),
        [
            DataTable(t.text("titulo"), [_read_row(r) for r in t.items("filas", 5_000)])
            for t in tables
        ],
        [
            Prompt(
                p.text("inciso"),
                p.text("texto"),
                p.text("unidad"),
                p.text("clase"),
                p.number("puntos"),
            )
            for p in prompts
        ],
    )


def _read_row(row: Any) -> list[str]:
    if not isinstance(row, list) or not all(isinstance(cell, str) for cell in row):
        raise InputError(None, "una de sus tablas está dañada.")
    return row
