import math

import pytest

from calc import coursework
from calc.core import calculations, find_calculation
from calc.coursework.handout import Prompt
from calc.coursework.marking import mark_answers
from calc.coursework.practice import can_practise, practice_problem
from calc.coursework.typed_answers import read_answer
from calc.coursework.variants import draw, solve_all
from tests.calc.coursework import course

# 72 m² of offices: Wm = 210.17 kg/m², and 1.3 × 40 000 + 1.5 × 72 Wm = 74 699 kg.
DRAWN = {
    "viva": {"largo": 9, "ancho": 8},
    "columna": {"muerta": 40000},
    "granizo": {"angulo": 31},
    "vivienda": {"area": 100},
}
CASE = course.Case(None, DRAWN)


def marks(changes, assignment=None):
    assignment = assignment or course.assignment()
    return mark_answers(assignment, DRAWN, solve_all(assignment, DRAWN), CASE.typed(changes))


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("230,2", "kg/m²", 230.2),
        ("230.2 kg/m2", "kg/m²", 230.2),
        ("Wm = 230.2kgf/m^2.", "kg/m²", 230.2),
        ("0.2302 T/M²", "kg/m²", 230.2),
        ("0,02302 kg/cm2", "kg/m²", 230.2),
        ("15.64 t", "kg", 15640),
        ("15 640", "kg", 15640),
        ("15,640.0 kg", "kg", 15640),
        ("15.640,0", "kg", 15640),
        ("1.564e4", "kg", 15640),
        ("1.564 x 10^4 kg", "kg", 15640),
        ("− 1.2 ton-m", "kg·m", -1200),
        ("1200 kg.m", "t·m", 1.2),
        ("2.5 cm", "mm", 25),
        ("60 %", "", 0.6),
        (".6", "", 0.6),
        ("30º", "°", 30),
        ("2300 Pa", "kN/m²", 2.3),
        ("25 m/s", "km/h", 90),
    ],
)
def test_an_answer_is_read_as_it_is_typed(typed, unit, value):
    assert read_answer(typed, Prompt("1a", "", unit, "numero", 1)).value == pytest.approx(value)


@pytest.mark.parametrize(
    "typed",
    [
        "61,500",
        "74.699",
        "74.7",
        "74699 kg/m²",
        "74699 lb",
        "74699 o 70000",
        "74699 | 1",
        "7,46,99",
        "52000 + 22699",
        "74699²",
        "74699 2",
        "1e999",
        "nan",
        "no sé",
        "74699 -",
        "74699*",
        "74699/",
    ],
)
def test_what_can_be_read_two_ways_or_not_at_all_goes_to_the_teacher(typed):
    mark = marks({"2a": typed})["2a"]
    assert (mark.status, mark.points) == ("por revisar", None) and mark.note


@pytest.mark.parametrize(
    ("label", "typed", "status", "read"),
    [
        ("2a", "74,699", "correcta", "74\u202f699 kg"),
        ("2a", "74,699 t", "correcta", "74\u202f699 kg"),
        ("1b", "210,174", "correcta", "210.174 kg/m²"),
        ("1b", "250,000", "incorrecta", "250 kg/m²"),  # no reduction
        ("2a", "-74,699", "incorrecta", "-74\u202f699 kg"),
    ],
)
def test_a_comma_before_three_digits_takes_the_one_reading_that_fits(label, typed, status, read):
    mark = marks({label: typed})[label]
    assert (mark.status, mark.note) == (status, f"Se leyó como {read}.")


def test_the_reading_that_fits_is_the_one_carried_forward():
    found = marks({"1b": "250,000", "2a": "79,000"})  # 1.3 × 40 000 + 1.5 × 72 × 250
    assert (found["2a"].status, found["2a"].points) == ("con arrastre", 3)


@pytest.mark.parametrize("name", coursework.examples())
def test_four_figures_with_a_decimal_comma_earn_every_point(name):
    assignment = coursework.read_assignment(coursework.example_file(name))
    key = coursework.new_key(assignment, course.SECRET).with_students(course.students(12))
    for variant in key.variants.values():
        typed = {
            label: ("sí" if value else "no")
            if isinstance(value, bool)
            else (value if isinstance(value, str) else f"{value:.4g}".replace(".", ","))
            for label, value in variant.answers.items()
        }
        found = mark_answers(assignment, variant.draws, solve_all(assignment, variant.draws), typed)
        assert {mark.status for mark in found.values()} == {"correcta"}, typed


def test_tolerance_is_a_share_of_the_right_value():
    found = [marks({"1a": typed})["1a"].points for typed in ("179", "179.1", "180.900", "181", "")]
    assert found == [0, 1, 1, 0, 0]


@pytest.mark.parametrize(
    ("label", "value", "mistake"),
    [
        ("1b", 250, "Sin reducción por área"),
        ("1b", 180, "Wa en lugar de Wm"),
        ("1a", 250, "Wm en lugar de Wa"),
        ("1b", 1.1 + 8.5 / math.sqrt(72), "kN en lugar de kg"),
        ("2a", "732.5 kN", "kN en lugar de kg"),
        ("2a", 74699 * 9.81 / 1000, "kN en lugar de kg"),
        ("4a", 100 + 420 / 10, "Otra edición de la norma"),
        ("2a", CASE.axial(CASE.Wm, (1.5, 1.7)), "Otro grupo de estructura"),
        ("3b", 900 * 0.165 * 0.6, "Otro grupo de estructura"),
        ("2a", CASE.axial(CASE.Wm, (1, 1)), "Falta un factor de carga"),
        ("2a", CASE.axial(CASE.Wm, (1.3, 1)), "Falta un factor de carga"),
        ("2a", CASE.axial(180), "Wa en lugar de Wm"),  # though 1b is right
        ("2a", -74699, "Signo cambiado"),
        ("2a", 12345, ""),
    ],
)
def test_a_known_mistake_is_named(label, value, mistake):
    found = marks({label: value})
    assert (found[label].status, found[label].mistake, found[label].points) == (
        "incorrecta",
        mistake,
        0,
    )


def test_a_step_that_follows_from_a_slip_earns_its_points():
    slips = {"1b": 222, "2a": CASE.axial(222), "3a": 0.5, "3b": 900 * 0.125 * 0.5}
    assert [m.points for m in marks(slips).values()] == [1, 0, 3, 0, 2, 1]
    half = course.assignment("tolerancia = 0.5", "tolerancia = 0.5\narrastre = 0.5")
    assert [m.points for m in marks(slips, half).values()] == [1, 0, 1.5, 0, 1, 1]
    twice = marks({"1b": 222, "2a": CASE.axial(222, (1, 1))})["2a"]
    assert (twice.points, twice.mistake) == (0, "Falta un factor de carga")


def test_an_answer_that_may_follow_from_a_doubtful_one_waits_too():
    found = marks({"1b": "222 ¿?", "2a": CASE.axial(222), "4a": 77})
    assert [found[n].points for n in ("1b", "2a", "4a")] == [None, None, 0]
    assert marks({"1a": "222 ¿?", "2a": CASE.axial(222)})["2a"].points == 0  # Wa plays no part


def test_a_teachers_own_mistake_is_named():
    mine = 'errores = [{ nombre = "Sin pendiente", pasos = { Cs = 1 } }]\ndatos.angulo'
    assert (
        marks({"3b": 112.5}, course.assignment("datos.angulo", mine))["3b"].mistake
        == "Sin pendiente"
    )


def test_practice_marks_each_step_against_the_norm():
    problems = [practice_problem(find_calculation("e020.viento"), number) for number in range(20)]
    assert len({repr(problem.solved.data) for problem in problems}) > 15
    for problem in problems:
        data = problem.solved.data
        assert data["V"] % 5 == 0 and data["altura"] % 1 == 0
        Vh = max(data["V"], 75) * (data["altura"] / 10) ** 0.22  # art. 12
        label = next(p.inciso for p in problem.problem.preguntas if "Vh" in p.texto)
        statuses = [problem.mark({label: f"{v:.1f}"})[label].status for v in (Vh, Vh * 1.02)]
        assert statuses == ["correcta", "incorrecta"]


@pytest.mark.slow
@pytest.mark.parametrize("calculation", calculations().values(), ids=lambda c: c.id)
def test_any_calculation_can_be_practised_and_marked(calculation):
    if not can_practise(calculation):
        pytest.skip("it has no step to do by hand")
    for number in range(3):
        practice = practice_problem(calculation, number)
        prompts = practice.problem.preguntas
        nonsense = {p.inciso: "98765.4" if p.clase == "numero" else "tal vez" for p in prompts}
        first = practice.mark(nonsense)[prompts[0].inciso]
        assert not first.points
        # What the solution shows must be accepted when it is typed back, with its unit.
        solved = practice.solved
        shown = {q.label: solved.step(q).shown() for q in solved.exercise.questions}
        assert {mark.status for mark in practice.mark(shown).values()} == {"correcta"}, shown


def shipped(name, drawn, answers):
    assignment = coursework.read_assignment(coursework.example_file(name))
    draws = draw(assignment, course.SECRET, "1")[0] | drawn
    typed = dict.fromkeys(assignment.questions, "") | answers
    return mark_answers(assignment, draws, solve_all(assignment, draws), typed)


@pytest.mark.parametrize("name", coursework.examples())
@pytest.mark.parametrize("guess", ["1", "0.001", "777"])
def test_one_number_in_every_box_earns_no_follow_through(name, guess):
    labels = coursework.read_assignment(coursework.example_file(name)).questions
    found = shipped(name, {}, dict.fromkeys(labels, guess))
    assert [label for label, mark in found.items() if mark.status == "con arrastre"] == []


def test_the_larger_of_two_moments_follows_from_a_wrong_one():
    beam = {"vigueta": {"claro": 6, "ancho": 2}}  # 250 × 2 × 6² / 8 = 2250 kg·m governs
    assert shipped("ntc-cargas-vivas", beam, {"3a": "2400", "3c": "2400"})["3c"].points == 1


def test_a_slip_carries_into_a_later_exercise_that_has_the_same_step():
    roof = {"techo": {"grupo": "B", "angulo": 31}, "valle": {"Lph": 10}}  # Cs is 0.6
    valley = f"{900 * 0.125 * (1 - 0.5) * 10}"  # ec. 7.3.3.1
    found = [shipped("ntc-granizo", roof, {"1b": Cs, "2a": valley}) for Cs in ("0.5", "0.6", "¿?")]
    assert [each["2a"].status for each in found] == ["con arrastre", "incorrecta", "por revisar"]
    assert shipped("ntc-granizo", roof, {"1b": "0.5", "2a": "450"})["2a"].status == "correcta"


def test_a_known_mistake_inside_the_tolerance_goes_to_the_teacher():
    # In 38 m² of offices, 110 + 850/√38 = 247.9 kg/m² is within 1 % of the unreduced 250.
    assignment = course.assignment("tolerancia = 0.5", "tolerancia = 1")
    drawn = DRAWN | {"viva": {"largo": 9.5, "ancho": 4}}
    solution = solve_all(assignment, drawn)
    found = [
        mark_answers(assignment, drawn, solution, {"1a": "180", "1b": typed})["1b"]
        for typed in ("247.9", "248", "247", "248.6", "250")
    ]
    assert [mark.points for mark in found] == [2, 2, 2, 2, None]
    assert "Sin reducción por área" in found[-1].note


def test_too_few_digits_are_named():
    drawn = DRAWN | {"granizo": {"angulo": 28}}  # Cs = 1 − 23/65 = 0.6462
    assignment = course.assignment()
    solution = solve_all(assignment, drawn)
    found = [
        mark_answers(assignment, drawn, solution, {"3a": typed})["3a"].mistake
        for typed in ("0.65", "6.5e-1", "0.66", "1")
    ]
    assert found == ["Redondeo a muy pocas cifras"] * 2 + ["", ""]


@pytest.mark.parametrize(
    ("typed", "unit", "meant"),
    [
        (1234.0, "", 1.234),  # «1.234», in a spreadsheet that writes decimal commas
        (5.88, "cm²", 5880),  # «5,880», in the same one
        ("0.588", "cm²", 5880),
        ("0.02", "%", 2),
        ("25", "km/h", 90),
        ("2300", "kN/m²", 2.3),
    ],
)
def test_another_likely_meaning_is_kept_for_the_teacher(typed, unit, meant):
    reading = read_answer(typed, Prompt("1a", "", unit, "numero", 1))
    assert pytest.approx(meant) in [value for value, _ in reading.also]
