"""Writing a student's statements from the solved exercises, with none of their answers."""

from collections.abc import Iterator, Mapping
from typing import Any

from calc.core.inputs import Field
from calc.core.notation import TEXT
from calc.core.units import unit_label
from calc.reports.rich import rich

from .assignment import Assignment, Question, Variable
from .building_statement import building_rules, building_tables
from .entries import is_number
from .formulas import Formula
from .handout import DataTable, Handout, Problem, Prompt
from .illustrations import pictures_of
from .reading import WEIGHTS
from .roster import Student
from .rules import Rows, build, leaves
from .solving import Solution, Solved, shown_value
from .subjects import Building

_TO_WORK_OUT = "por calcular"


def make_handout(
    assignment: Assignment, student: Student, fingerprint: str, solution: Solution
) -> Handout:
    problems = [problem_of(solved, solution) for solved in solution.values()]
    about = (assignment.id, assignment.title, assignment.instructions)
    return Handout(*about, student.id, student.name, fingerprint, problems, assignment._version)


def problem_of(solved: Solved, earlier: Mapping[str, Solved]) -> Problem:
    exercise, statement = solved.exercise, solved.filled(solved.exercise.statement)
    if isinstance(building := exercise.calculation, Building):
        asked = [question.member for question in exercise.questions if question.member]
        rules = building_rules(building.takedown(solved.inputs), asked)
        statement = rich(statement, "\n" * bool(statement), rules)
    return Problem(
        rich(f"Ejercicio {exercise.number}", ". " * bool(exercise.title), exercise.title),
        statement,
        solved.result.fuente.name,
        list(_tables(solved)),
        [prompt_of(solved, question) for question in exercise.questions],
        list(pictures_of(solved, earlier)),
    )


def prompt_of(solved: Solved, question: Question) -> Prompt:
    step, options = solved.step(question), [option.text for option in solved.options(question)]
    kind = "numero" if is_number(step.value) else "opcion" if options else "texto"
    kind = "si_no" if isinstance(step.value, bool) else kind
    if question.text:
        text = solved.filled(question.text) if solved.exercise.version > 1 else question.text
    elif question.formula:
        text = TEXT.symbol(step.symbol)
    else:
        text = f"{step.label}, {TEXT.symbol(step.symbol)}" if kind == "numero" else step.label
    return Prompt(question.label, text, solved.unit(question), kind, question.points, options)


def _variables(solved: Solved) -> Iterator[list[str]]:
    """Those that no word or drawing gives. One that is a cell of a building stands in that cell."""
    exercise, told = solved.exercise, solved.exercise.said | solved.exercise.unlisted
    if isinstance(exercise.calculation, Building):
        told |= {r.bare_name for r in leaves(exercise.inputs).values() if isinstance(r, Formula)}
    for name, rule in exercise.variables.items():
        if name not in told and not isinstance(rule, Formula):
            label = exercise.captions.get(name, Variable()).label
            yield [rich(label, ", " * bool(label), TEXT.symbol(name)), solved.shown(name)]


def _tables(solved: Solved) -> Iterator[DataTable]:
    """The inputs that the statement leaves unsaid, defaults included: the answer rests on them."""
    exercise, result = solved.exercise, solved.result
    said = {"edicion", "unidades", *exercise.unlisted, *exercise.said}
    rows, lists = list(_variables(solved)), []
    if isinstance(building := exercise.calculation, Building):
        takedown = building.takedown(solved.inputs)
        (title, general), *others = building_tables(takedown, WEIGHTS not in exercise.unlisted)
        tables = [(title, general + rows), *others]
        yield from (DataTable(title, cells) for title, cells in tables if len(cells) > 1)
        return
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
            rows.append([label, shown_value(field, value, result.sistema)])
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
        return "—" if value is None else shown_value(columns[name], value)

    rows = [
        [str(number), *(cell(name, row, hidden) for name in columns)]
        for number, (row, hidden) in enumerate(zip(values, is_formula, strict=True), 1)
    ]
    return DataTable(field.spec.label, [["N.º", *headings], *rows])
