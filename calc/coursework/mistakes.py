"""The mistakes that any exercise can be checked for, found from its inputs and steps."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calc.core import Expr, InputError, Result
from calc.core.expr import value_of
from calc.core.text import quoted, suggestion
from calc.edificio.metrado import MUERTA_DE_PISO, PESO_PROPIO

from .assignment import Assignment, Slip
from .solving import REPLAY_FAULTS, Solved, solve
from .subjects import Building, OwnFormulas
from .variants import draw

OTHER_EDITION = "Otra edición de la norma"
OTHER_GROUP = "Otro grupo de estructura"
NO_REDUCTION = "Sin reducción por área"
WA_FOR_WM = "Wa en lugar de Wm"
WM_FOR_WA = "Wm en lugar de Wa"
NO_LOAD_FACTOR = "Falta un factor de carga"
NO_OWN_WEIGHT = "Sin el peso propio de vigas, muros o columnas"
NO_INCREASE = "Sin los incrementos que la norma añade al peso de la losa"
KN_FOR_KG = "kN en lugar de kg"
KG_FOR_KN = "kg en lugar de kN"
WRONG_SIGN = "Signo cambiado"
FEW_DIGITS = "Redondeo a muy pocas cifras"

_ALLOWS_REDUCTION = ("reducible", "sereduce")
_LOAD_FACTORS = ("FC", "Fc")
_COMBINING = ("envolvente", "combinaciones")
_TRIAL_DRAWS = 200  # a step may exist in only a few variants


def slips_of(solved: Solved) -> Iterator[Slip]:
    yield from solved.exercise.slips
    result = solved.result
    fields, inputs = result.calculo.fields, result.entradas
    steps = {step.id: step.value for step in result.pasos}
    for name, mistake in (("edicion", OTHER_EDITION), ("grupo", OTHER_GROUP)):
        options = fields[name].options if name in fields else ()
        yield from (Slip(mistake, {name: other}) for other in options if other != inputs[name])
    for name in _ALLOWS_REDUCTION:
        if steps.get(name) is True:
            yield Slip(NO_REDUCTION, steps={name: False})
    if "Wa" in steps and "Wm" in steps:
        yield Slip(WA_FOR_WM, steps={"Wm": steps["Wa"]})
        for maximum in {steps["Wm"], steps.get("Wm0", steps["Wm"])}:
            yield Slip(WM_FOR_WA, steps={"Wa": maximum})
    if inputs.get("viva_instantanea") is not None and "viva_maxima" in inputs:
        yield Slip(WA_FOR_WM, {"viva_maxima": inputs["viva_instantanea"]})
        yield Slip(WM_FOR_WA, {"viva_instantanea": inputs["viva_maxima"]})
    yield from (Slip(NO_LOAD_FACTOR, steps={name: 1}) for name in _LOAD_FACTORS if name in steps)
    if isinstance(result.calculo, Building):
        yield from _of_a_building(result.calculo, solved, steps)
    if any(word in result.calculo.id for word in _COMBINING):
        yield from _unfactored(result)


def _of_a_building(building: Building, solved: Solved, steps: Mapping[str, Any]) -> Iterator[Slip]:
    yield from [Slip(NO_REDUCTION, {"reducir": False})] * solved.result.entradas["reducir"]
    if own := [name for name in steps if name.startswith(PESO_PROPIO)]:
        yield Slip(NO_OWN_WEIGHT, steps=dict.fromkeys(own, 0))
    systems = building.takedown(solved.inputs).descenso.sistemas
    if bare := {
        name: value - weight.incremento
        for system, weight in systems.items()
        for name, value in steps.items()
        if weight.incremento and name.rpartition(":")[0] == f"{MUERTA_DE_PISO}{system}"
    }:
        yield Slip(NO_INCREASE, steps=bare)
    for name, service in building.unfactored(solved.inputs):
        yield Slip(NO_LOAD_FACTOR, steps={name: service})


def check_slips(assignment: Assignment, excused: Assignment | None = None) -> None:
    """Refuse a step of `errores` that no variant has, as its mistake would never be named.

    Those of `excused` pass: a stored key must stay usable.
    """
    stored = {
        (e.id, n) for e in (excused.exercises if excused else ()) for s in e.slips for n in s.steps
    }
    for exercise in assignment.exercises:
        so_far = replace(assignment, exercises=assignment.exercises[: exercise.number])
        for slip in exercise.slips:
            if names := {name for name in slip.steps if (exercise.id, name) not in stored}:
                _check_steps(so_far, slip, names)


def _check_steps(assignment: Assignment, slip: Slip, names: set[str]) -> None:
    exercise, seen = assignment.exercises[-1], dict[str, None]()
    for number in range(_TRIAL_DRAWS):
        draws, solution = draw(assignment, "", f"prueba {number}")
        results = [solution[exercise.id].result]
        # Its other inputs, or its other steps, may open the branch that has this one.
        for steps in ({}, {name: value for name, value in slip.steps.items() if name in seen}):
            with suppress(*REPLAY_FAULTS):
                trial = replace(slip, steps=steps)
                results.append(solve(exercise, draws[exercise.id], solution, trial).result)
        for result in results:
            seen |= dict.fromkeys([*(step.id for step in result.pasos), *result.salidas])
        if names <= seen.keys():
            return
        if isinstance(exercise.calculation, Building | OwnFormulas):  # every draw has the same
            break
    name = min(names - seen.keys())
    problem = f"el error {quoted(slip.name)} usa el paso {quoted(name)}, que no existe"
    hint = suggestion(name, (known for known in seen if ":" not in known and "(" not in known))
    raise InputError(None, f"Ejercicio {exercise.number}: {problem}. {hint}")


def _unfactored(result: Result) -> Iterator[Slip]:
    """Each governing sum without any of its factors, and without each one."""
    for step in result.pasos:
        products = step.expr.args if step.expr is not None and step.expr.op == "+" else ()
        if not products or not all(isinstance(p, Expr) and p.op == "*" for p in products):
            continue
        terms = [[value_of(operand) for operand in product.args] for product in products]
        excesses = [(factor - math.copysign(1, factor)) * v for factor, v in terms if factor]
        for excess in dict.fromkeys([sum(excesses), *excesses]):
            yield Slip(NO_LOAD_FACTOR, steps={step.id: step.value - excess})
