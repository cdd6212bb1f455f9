import json
import re
from xml.etree import ElementTree

import nbformat
import pytest

from calc import coursework
from calc.core import InputError
from calc.core.sources import packages
from calc.coursework import Student
from calc.coursework.bundles import set_problems
from calc.coursework.entries import is_number
from calc.coursework.hand_ins import as_answer, read_for_form
from calc.coursework.marking import mark_answers
from calc.files.saved import File
from tests.calc.coursework import course
from tests.calc.reports.reading import poppler

MISSPELT = 'errores = [{ nombre = "Plano", pasos = { Css = 1 } }]\ndatos.angulo'


def test_the_frozen_assignment_draws_by_the_documented_rule():
    for code, variant in course.key(12).variants.items():
        assert variant.draws == course.draws(code)
        assert variant.answers == pytest.approx(course.Case(code).right)


def test_the_frozen_key_and_hand_ins_still_open_and_grade():
    frozen = coursework.read_key(File.read(course.SAMPLES / "clave.json"))
    assert {n: v.draws for n, v in frozen.variants.items()} == {n: course.draws(n) for n in "123"}
    assert frozen.with_students(course.students(4)).variants["4"].draws == course.draws(4)
    grades = coursework.grade(frozen, course.SAMPLES)
    assert [graded.grade for graded in grades.students] == [10, 9, None]
    for name, typed in (("cuaderno.ipynb", "180.0000"), ("respuestas.json", "100")):
        handout, answers = read_for_form(File.read(course.SAMPLES / name))
        assert (handout.tarea, answers["1a"]) == ("muestra", typed)


def test_adding_a_student_changes_no_one_else():
    before = course.key(3)
    shuffled = [Student("99"), Student("3", "Estudiante 3"), Student("00001")]
    for start in (before, coursework.new_key(course.assignment(), course.SECRET)):
        after = start.with_students(shuffled)
        assert all(after.variants[n].draws == before.variants[n].draws for n in "13")
    other = coursework.new_key(course.assignment()).with_students(course.students(3))
    assert other.variants["1"].draws != before.variants["1"].draws


def test_a_draw_that_the_calculation_refuses_is_drawn_again():
    source = """formato = 1
    id = "otra"
    titulo = "Comercios"
    [[ejercicios]]
    calculo = "ntc.carga_viva"
    enunciado = "Un comercio con {Wm}."
    datos = { destino = "comercios", Wm = [200, 300, 400] }
    preguntas = ["Wa"]"""  # note 6 asks for 350 kg/m² at least
    assignment = coursework.read_assignment(File("t.toml", source.encode()))
    key = coursework.new_key(assignment, course.SECRET).with_students(course.students(20))
    assert {v.answers["1a"] for v in key.variants.values()} == {360}
    never = coursework.read_assignment(File("t.toml", source.replace(", 400", "").encode()))
    with pytest.raises(InputError, match=r"Ejercicio 1: ningún sorteo.*350"):
        coursework.new_key(never).with_students(course.students(1))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("formato = 1", "formato = 3", "actualiza Cargas"),
        ("formato = 1", "", "formato = 2"),
        ("tolerancia = 0.5", "tolerancia = 0,5", "línea 5"),
        ("tolerancia = 0.5", "tolerancias = 0.5", "«tolerancia»"),
        ("tolerancia = 0.5", "tolerancia = nan", "entre 0 y 50"),
        ('"ntc.granizo"', '"ntc.granizos"', "ejercicio 3.*«ntc.granizo»"),
        ('= "oficinas"', '= ["oficinas", "ofisinas"]', "«ofisinas» no es una opción"),
        ("a = 40, paso = 1", "a = 100, paso = 1", "100 está fuera de rango"),
        ("a = 40, paso = 1", "a = 40, paso = 0", "positivo"),
        ("a = 40, paso = 1", "a = 40, paso = 1e-12", "«paso» es demasiado pequeño"),
        ("de = 10, a = 40", "de = 40, a = 10", "«de» no puede pasar de «a».$"),
        (
            "tolerancia = ",
            "tolerancia\xa0= ",
            "línea 5, columna 11.*un espacio especial",
        ),
        ("a = 40, paso", "a = 40,\u200bpaso", "línea 29.*un carácter invisible"),
        ('2023."', '2023\xa0." x', "línea 4.*comillas rectas"),
        ("datos.angulo", MISSPELT, "Ejercicio 3: el error «Plano» usa el paso «Css».*«Cs»"),
        ("{muerta}", "{viva_maxima}", "revelaría"),
        ("{largo}", "algo", "nadie conocería"),
        ("{angulo}.", 'algo."\nocultar = ["angulo"]\ntitulo = "', "nadie conocería"),
        ("largo * ancho", "largo * alto", "«alto», que no se ha definido"),
        ("largo * ancho", "open('x')", "solo admite"),
        ("largo * ancho", "9^9^9^9", "no da un número"),
        ("viva.Wm", "granizo.Wg", "no se ha definido antes"),
        ('["Wa",', '["Wx",', "No existe el paso «Wx»"),
        ('"Wm", puntos', '"Wm", unidad = "t", puntos', "se calcula en kg/m²"),
    ],
)
def test_a_faulty_assignment_is_refused_with_its_cause(old, new, message):
    with pytest.raises(InputError, match=message):
        coursework.new_key(course.assignment(old, new)).with_students(course.students(1))


def test_a_no_break_space_in_a_formula_is_a_space():
    assignment = course.assignment("largo * ancho", "largo\xa0*\xa0ancho")
    key = coursework.new_key(assignment, course.SECRET).with_students(course.students(1))
    assert key.variants["1"].answers == pytest.approx(course.Case(1).right)


def test_a_stored_key_with_a_misspelt_step_still_works():
    misspelt = course.assignment("datos.angulo", MISSPELT)
    data = json.loads(course.key().to_file().content) | {"tarea": misspelt.source}
    stored = coursework.read_key(File("clave.json", json.dumps(data).encode()))
    grown = stored.revised(misspelt).with_students(course.students(4))
    assert grown.variants["4"].draws == course.draws(4)
    assert [g.grade for g in coursework.grade(stored, course.SAMPLES).students] == [10, 9, None]
    assert coursework.moodle_bank(misspelt, 1).name == "muestra_moodle.xml"
    with pytest.raises(InputError, match="«Css»"):
        course.key().revised(misspelt)


def test_a_mistake_may_name_a_step_that_only_some_variants_have():
    source = """formato = 1
    id = "otra"
    titulo = "Pisos"
    [[ejercicios]]
    calculo = "ntc.carga_viva"
    enunciado = "Un piso."
    datos = { destino = ["aulas", "reunion", "estadios", "garajes", "oficinas"], area = 50 }
    errores = [{ nombre = "Sin reducir", pasos = { reducible = false } }]
    preguntas = ["Wm"]"""  # of these, only offices have a reduction
    assignment = coursework.read_assignment(File("t.toml", source.encode()))
    assert coursework.new_key(assignment).assignment.id == "otra"


def test_an_altered_key_or_another_assignment_is_refused():
    key = course.key()
    data = json.loads(key.to_file().content)
    data["estudiantes"][1]["datos"]["granizo"]["angulo"] += 1
    with pytest.raises(InputError, match="«00002» están alterados"):
        coursework.read_key(File("clave.json", json.dumps(data).encode()))
    with pytest.raises(InputError, match="otros datos"):
        key.revised(course.assignment("a = 40", "a = 41"))
    assert key.revised(course.assignment("puntos = 3", "puntos = 5")).assignment.points == 12


def test_nothing_that_a_student_gets_holds_an_answer_or_the_secret():
    files = list(coursework.student_files(course.key(2)))
    assert [file.name for file in files[:2]] == [
        f"00001_Estudiante_01.{e}" for e in ("ipynb", "pdf")
    ]
    nbformat.validate(nbformat.reads(files[0].content.decode(), 4))
    case = course.Case(1)
    for text in (files[0].content.decode(), poppler("pdftotext", files[1].content)):
        text = re.sub(r"(?<=\d)\s(?=\d{3})|v[0-9a-f]{8}", "", text)
        numbers = [float(number) for number in re.findall(r"\d+\.?\d*", text)]
        assert case.dead in numbers and course.SECRET not in text
        for secret in (*case.right.values(), case.Wm * case.area):
            assert secret != pytest.approx(min(numbers, key=lambda n: abs(n - secret)), rel=1e-3)


def test_a_name_stays_text_and_cannot_leave_the_folder():
    names = ["../../<b>x</b> $a$ #[y]", "../../<b>x</b> $a$ #(y)"]
    listed = [Student("a/1", names[0]), Student("a.1", names[1]), Student("CON")]
    key = coursework.new_key(course.assignment()).with_students(listed)
    files = list(coursework.student_files(key))
    assert len({file.name.lower() for file in files}) == 6
    assert all(re.fullmatch(r"\w+_[\w-]+\.(pdf|ipynb)", file.name) for file in files)
    assert names[0] in poppler("pdftotext", files[1].content)
    heading = "".join(json.loads(files[0].content)["cells"][0]["source"])
    assert "<b>" not in heading and "$" not in heading


@pytest.mark.parametrize("name", coursework.examples())
def test_a_shipped_assignment_sets_varied_problems(name):
    assignment = coursework.read_assignment(coursework.example_file(name))
    key = coursework.new_key(assignment, course.SECRET).with_students(course.students(20))
    assert (assignment.id, assignment.points) == (name, 10)
    assert len({tuple(variant.answers.values()) for variant in key.variants.values()}) >= 18
    for variant in key.variants.values():
        assert all("{" not in p.enunciado for p in set_problems(key, variant)[0].ejercicios)
        drawn = [v for data in variant.draws.values() for v in data.values() if is_number(v)]
        assert all(float(f"{value:.3g}") == value for value in drawn)
        # Four figures, as the statement asks, must earn every point.
        typed = {
            label: as_answer(f"{value:.4g}" if is_number(value) else value)
            for label, value in variant.answers.items()
        }
        marks = mark_answers(assignment, variant.draws, set_problems(key, variant)[1], typed)
        assert {mark.status for mark in marks.values()} == {"correcta"}


def test_the_shipped_assignments_cover_every_source():
    names = coursework.examples()
    assert len(names) >= 8
    assert {name.split("-")[0] for name in names} == set(packages()) - {"comparar", "edificio"}


def test_the_moodle_bank_keeps_chained_exercises_together_and_its_numbers_are_right():
    bank = coursework.moodle_bank(course.assignment("Usa la", "{1:NM:=2} <i>"), 2, course.SECRET)
    quiz = ElementTree.fromstring(bank.content)
    assert [e.text for e in quiz.findall("*/category/text")] == [
        f"$course$/top/muestra/Ejercicio{rest}" for rest in ("s 1, 2", " 3", " 4")
    ]
    texts = [e.text for e in quiz.findall("*[@type='cloze']/questiontext/text")]
    boxes = re.findall(r"\{(\d+):NUMERICAL:=([\d.]+):([\d.]+)\}", texts[1])
    right = course.Case("banco 2").right
    assert all("con punto decimal" in text for text in texts)
    assert len(texts) == 6 and texts[1].count("{") == 3 and "<i>" not in texts[1]
    assert [tuple(map(float, box)) for box in boxes] == [
        pytest.approx((course.FULL[n], right[n], right[n] / 200)) for n in ("1a", "1b", "2a")
    ]
