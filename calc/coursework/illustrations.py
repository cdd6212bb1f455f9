"""The pictures of one student's statement."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

from calc.core import Figure, InputError
from calc.core.text import format_number, quoted, with_unit
from calc.core.units import unit_label
from calc.files.faults import at
from calc.reports.model import Picture
from calc.reports.sketches import sketch

from .assignment import Variable
from .beams import Beam, beam_figure
from .building_statement import building_figures
from .drawings import Drawing
from .entries import is_number
from .formulas import Formula
from .rules import Fixed, leaves
from .solving import REPLAY_FAULTS, Solved, value_in
from .subjects import Building
from .veiling import Veil

_NO_SUCH = "se pide la figura {}, y con estos datos el cálculo da {}."
_OFF_SCALE = 0.8  # an answer is drawn at this share of its size, so that measuring it is no use


def pictures_of(solved: Solved, earlier: Mapping[str, Solved]) -> Iterator[Picture]:
    if isinstance(building := solved.exercise.calculation, Building):
        for part in building_figures(building.takedown(solved.inputs)):
            yield Picture(part.title, sketch(part))
    for drawing, figure in zip(solved.exercise.drawings, figures_of(solved, earlier), strict=True):
        if figure:
            yield Picture(drawing.caption or figure.title, sketch(figure))
        elif image := drawing.image:
            yield Picture(drawing.caption, image.content, image.kind, (image.width, image.height))


def figures_of(solved: Solved, earlier: Mapping[str, Solved]) -> Iterator[Figure | None]:
    """For each drawing that the exercise lists; None for an image."""
    for number, drawing in enumerate(solved.exercise.drawings, 1):
        with at(f"figura {number}"):
            if drawing.beam:
                figure: Figure | None = _beam(drawing.beam, solved, earlier)
            else:
                figure = None if drawing.image else _of_the_calculation(drawing, solved)
        yield figure


def check_figures(solved: Solved, earlier: Mapping[str, Solved]) -> None:
    """That each can be drawn. A calculation's own need only exist."""
    count, has_one = len(solved.result._sheet.figures), bool(solved.result.calculo.fields)
    for number, drawing in enumerate(solved.exercise.drawings, 1):
        with at(f"figura {number}"):
            if drawing.beam:
                _beam(drawing.beam, solved, earlier)
            elif not drawing.image and count < drawing.number:
                problem = (
                    _NO_SUCH.format(drawing.number, count) if has_one else "falta un «calculo»."
                )
                raise InputError(None, problem)


def _beam(beam: Beam, solved: Solved, earlier: Mapping[str, Solved]) -> Figure:
    exercise = solved.exercise

    def is_given(formula: Formula) -> bool:
        sources = ((earlier[o].exercise if o else exercise, n) for o, n in formula.references())
        return all(source.is_datum(n) and n not in source.withheld for source, n in sources)

    @cache
    def value(formula: Formula) -> Any:
        if not is_number(found := formula.evaluate(partial(value_in, solved, earlier))):
            raise InputError(None, f"{quoted(formula.source)} no es un número.")
        return found if is_given(formula) else None

    def unit_of(formula: Formula) -> str:
        """That of its one datum. A load times anything may be another kind of load."""
        is_alone = re.fullmatch(r"-? *[\w.]+", formula.source) or formula is beam.length
        units = set()
        for owner, datum in formula.references() if is_alone else ():
            source = earlier[owner] if owner else solved
            field = source.exercise.calculation.fields.get(datum)
            own = unit_label(field.spec.unit, source.result.sistema) if field else ""
            units |= {source.exercise.captions.get(datum, Variable(own)).unit} - {""}
        return units.pop() if len(units) == 1 else ""

    def name(formula: Formula, unit: str) -> str:
        """A load that is a result goes by its name alone."""
        if (size := value(formula)) is None:
            return formula.bare_name or "?"
        shown = with_unit(format_number(abs(size), 10), unit or unit_of(formula))
        if not formula.bare_name:
            return shown
        return f"{formula.bare_name} = {shown}" if size >= 0 else f"|{formula.bare_name}| = {shown}"

    for place in (each for each in beam.places if not is_given(each)):
        problem = "es un resultado, y las cotas lo revelarían; quita de la figura lo que va ahí"
        raise InputError(None, f"{quoted(place.source)} {problem}.")
    return beam_figure(beam, value, name, unit_of(beam.length) or "m")


def _of_the_calculation(drawing: Drawing, solved: Solved) -> Figure:
    exercise, right = solved.exercise, solved.result
    asked = [q for q in exercise.questions if not q.is_own and is_number(solved.step(q).value)]
    steps = {solved.step(q).id: _OFF_SCALE * solved.step(q).value for q in asked}
    try:
        figures = (drawn := exercise.calculation.replay(solved.inputs, steps)).figuras
    except REPLAY_FAULTS:
        figures = []
    if len(figures) < drawing.number:
        drawn, figures = right, right.figuras
    if len(figures) < drawing.number:  # as it may be when a key takes a revised assignment
        raise InputError(None, _NO_SUCH.format(drawing.number, len(figures)))
    answers = [solved.step(q).value for q in exercise.questions if q.formulas or not q.options]
    true = {step.id: step.value for step in right.pasos if is_number(step.value)}
    # What is off scale is wrong, and must not pass for a datum that it happens to equal.
    off = [s.value for s in drawn.pasos if is_number(s.value) and s.value != true.get(s.id)]
    figure = Veil(list(_data_shown(solved)), answers + off, answers).figure(
        figures[drawing.number - 1]
    )
    return replace(figure, title=f"{figure.title} (esquema)")


def _data_shown(solved: Solved) -> Iterator[tuple[Any, str]]:
    """Each with its unit. What a formula gives is to be worked out, unless the words tell it."""
    exercise, system = solved.exercise, solved.result.sistema
    for name, value in (solved.result.entradas | solved.data).items():
        field, is_said = exercise.calculation.fields.get(name), name in exercise.said
        if name in exercise.unlisted and not is_said:
            continue
        for path, rule in leaves({name: exercise.rules.get(name, Fixed(value))}).items():
            cell = field.columns.get(path.rpartition(".")[2], field) if field else None
            unit = unit_label(cell.spec.unit, system) if cell else ""
            given = rule.value if isinstance(rule, Fixed) else solved.drawn.get(path)
            yield value if is_said else given, exercise.captions.get(name, Variable(unit)).unit
