"""The panel of one calculation: inputs, answer, figures and worked steps."""

import hashlib
import logging
import typing
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from calc.core import Calculation, Figure, InputError, Result
from calc.core.inputs import Field, unknown_input
from calc.core.markup import answer_html, notices_html, steps_html, table_html
from calc.core.own import OwnCalculation
from calc.files.saved import File
from calc.lateral.spectra import BOTON, Espectral

from .form import read_form, typed_state
from .panel import Panel, Values, View, report_buttons

# The newest panel of each calculation, for a table's rows to fill in.
CALCULATORS: dict[str, Panel] = {}


def result_view(result: Result) -> View:
    tables = "".join(map(table_html, result.tablas))
    steps = f"<details open><summary>Paso a paso</summary>{steps_html(result)}</details>"
    answer = answer_html(result.salidas, result.rige, result.fuente, result.clausula)
    return View(answer + notices_html(result.avisos), result.figuras, tables + steps)


def report_downloads(calculate: Callable[..., Result]) -> dict[str, Callable[[Values], File]]:
    """A panel's buttons for the report of `calculate(**values)`, one per format."""

    def download(extension: str, values: Values) -> File:
        from calc import reports  # a page opens without it

        result = calculate(**values)
        name = f"memoria_{result.calculo.id.replace('.', '_')}.{extension}"
        return File(name, reports.render(reports.calculation_report(result), extension))

    return report_buttons(download)


def _spectrum_download(calculation: Calculation[..., Any]) -> dict[str, Callable[[Values], File]]:
    gives = typing.get_type_hints(calculation._function).get("return")
    if not (isinstance(gives, type) and issubclass(gives, Espectral)):
        return {}
    return {BOTON: lambda values: calculation(**values).archivo()}


def starting_values(calculation: Calculation[..., Result], start: Values) -> dict[str, Values]:
    """The calculation's example changed by `start`, for each unit system; the first is shown."""
    fields = calculation.fields
    system = fields["unidades"].check(start.get("unidades", "kg")) if "unidades" in fields else "kg"
    examples = {system: calculation.example(system) | start}
    if "unidades" in fields:
        other = "SI" if system == "kg" else "kg"
        in_both = {name: value for name, value in start.items() if not fields[name].has_dual_unit}
        examples[other] = calculation.example(other) | in_both | {"unidades": other}
    return examples


def calculator(calculation: Calculation[..., Result], /, **start: Any) -> Panel:
    """A calculation's panel. It starts from the calculation's example, changed by `start`."""
    if not isinstance(calculation, Calculation):
        advice = 'pon @calculation("Título") sobre tu función, y da su nombre sin paréntesis'
        raise InputError(None, f"calculator necesita un cálculo: {advice}.")
    if isinstance(calculation, OwnCalculation):
        return _own_calculator(calculation, start)
    panel = CALCULATORS[calculation.id] = Panel(
        calculation.id,
        calculation.title,
        calculation.fields,
        lambda values: result_view(calculation(**values)),
        summary=calculation.summary,
        examples=starting_values(calculation, start),
        downloads=_spectrum_download(calculation) | report_downloads(calculation),
    )
    return panel


def _meaning(fields: Mapping[str, Field]) -> list[Any]:
    return sorted(
        (name, f.kind, str(f.spec.unit), _meaning(f.columns)) for name, f in fields.items()
    )


def _own_view(result: Result) -> View:
    view = result_view(result)
    if not all(isinstance(figure, Figure) for figure in view.figures):
        advice = "muestra las de plotly o matplotlib en otra celda"
        raise InputError(None, f"sheet.figure solo admite un Figure de Cargas; {advice}.")
    return view


def _own_calculator(calculation: Calculation[..., Result], start: Values) -> Panel:
    fields = calculation.fields
    for name in start.keys() - fields.keys():
        raise unknown_input(name, fields)
    examples = starting_values(calculation, start)
    values, errors, _ = read_form(fields, typed_state(fields, next(iter(examples.values()))))
    if not errors:  # a slip in the function stops its cell, with the traceback
        with suppress(InputError):  # the panel tells these
            _own_view(calculation(**values))

    def show(values: Values) -> View:
        try:
            return _own_view(calculation(**values))
        except InputError:
            raise
        except Exception as error:
            logging.getLogger(__name__).exception("%s failed", calculation.id)
            cause = f"falló con estos datos ({type(error).__name__})"
            raise InputError(None, f"Este cálculo propio {cause}. Avisa a su autor.") from error

    # The browser keeps inputs by this id, and 2000 kg/m must not come back as 2000 t/m.
    mark = hashlib.sha256(repr(_meaning(fields)).encode()).hexdigest()[:6]
    return Panel(
        f"{calculation.id}-{mark}",
        calculation.title,
        fields,
        show,
        summary=calculation.summary,
        examples=examples,
        downloads=report_downloads(calculation),
    )
