"""A practice problem holds all that its questions need, and its hints name nothing unknown."""

import re

import pytest

from calc import ntc
from calc.core import Expr, Step, calculations, find_calculation
from calc.core.notation import TEXT
from calc.coursework.practice import can_practise, practice_problem


def operands(expr):
    if isinstance(expr, Expr):
        yield from [expr] if expr.op == "symbol" else (o for a in expr.args for o in operands(a))


def stated(problem):
    """The rows of the statement's tables of two columns."""
    return [row for t in problem.tablas if t.filas[0] == ["Dato", "Valor"] for row in t.filas[1:]]


def faults(practice):
    problem, solved = practice.problem, practice.solved
    texts = [prompt.texto for prompt in problem.preguntas]
    yield from (f"asks twice for {text}" for text in texts if texts.count(text) > 1)
    yield from (
        f"{p.texto} is no question"
        for p in problem.preguntas
        if p.clase == "si_no" and "?" not in p.texto
    )
    names = [name for name, _ in stated(problem)]
    yield from (f"gives {name} twice" for name in names if names.count(name) > 1)
    known = {name: value.replace("\u202f", "") for name, value in stated(problem)}
    earlier = []
    for question in solved.exercise.questions:
        step = solved.step(question)
        hint = "".join(step.working()[:1])
        if not (hint or step.clause or step.detail):
            yield f"{step.id} has no hint"
        for operand in operands(step.expr):
            symbol = TEXT.symbol(operand.args[0])
            is_asked = any(operand is other for other in earlier)
            if isinstance(operand.value, bool):
                if not (isinstance(operand, Step) and re.sub("[¿?]", "", operand.label) in hint):
                    yield f"{hint} does not put {symbol} in words"
                elif not (is_asked or operand.kind == "dato" or operand.label in known):
                    yield f"{hint} needs {operand.label}"
                continue
            given = [
                float(re.match(r"[-\d.e+]+", value)[0])
                for name, value in known.items()
                if name.endswith(f", {symbol}")
            ]
            if not (is_asked or pytest.approx(operand.value, rel=1e-5) in given):
                yield f"{hint} needs {symbol}"
        earlier.append(step)


@pytest.mark.parametrize("calculation", calculations().values(), ids=lambda c: c.id)
def test_each_step_follows_from_the_statement_and_the_earlier_steps(calculation):
    if not can_practise(calculation):
        pytest.skip("it has no step to do by hand")
    for number in range(1, 3 if calculation.package == "estudio" else 7):
        assert list(faults(practice_problem(calculation, number))) == [], number


def test_a_tank_states_the_depth_of_both_edges():
    practice = practice_problem(ntc.empuje_de_liquido, 1)
    data = dict(stated(practice.problem))
    assert data["Profundidad del borde superior, z1"] == "0 m"
    depth, weight = (practice.solved.data[name] for name in ("profundidad", "peso_volumetrico"))
    thrust = weight * depth**2 / 2  # on one metre of vertical wall
    marks = practice.mark({"a": "0", "b": f"{weight * depth:.1f}", "d": f"{thrust:.1f}"})
    assert [marks[label].status for label in "abd"] == ["correcta"] * 3


@pytest.mark.parametrize("number", range(1, 9))
def test_a_no_is_stated_as_a_yes_is(number):
    data = dict(stated(practice_problem(ntc.hundimientos_omisibles, number).problem))
    assert {"Hay equipo sensible a los hundimientos", "No hay arcillas expansivas"} <= set(data)


def test_conditions_are_joined_in_words():
    result = ntc.hundimientos_omisibles(hundimiento_maximo=15, experiencia_local=True)
    assert result.paso("omisible").working() == [
        "(«Se hunde poco, en buen suelo» o «El apoyo es firme» o «Lo respalda la experiencia») "
        "y «Está libre de equipo sensible»",
        "(no o no o sí) y sí",
    ]


def test_a_datum_is_given_and_not_asked_back():
    practice = practice_problem(find_calculation("e020.deriva"), 1)
    assert [question.name for question in practice.solved.exercise.questions] == [
        "he",
        "Δmáx",
        "r",
        "cumple",
    ]
    assert "Desplazamiento relativo, Δ" in dict(stated(practice.problem))
