import io
import json

import pytest
import xlsxwriter

from calc import coursework
from calc.core import InputError
from calc.coursework import Student
from calc.files.saved import File
from tests.calc.coursework import course

LISTED = [Student("00123", "Estudiante Ñ, Número 1"), Student("A45", "Estudiante 2")]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('Matrícula,Nombre\n00123,"Estudiante Ñ, Número 1"\nA45,Estudiante 2\n', "utf-8-sig"),
        (
            "Estructuras I;;\r\nClave;1502;\r\n;;\r\nNo.;No. de cuenta;Nombre del alumno\r\n"
            "1;00123;Estudiante Ñ, Número 1\r\n2;A45 ;Estudiante  2\r\n;;\r\n",
            "cp1252",
        ),
        (
            "Nombre\tApellido(s)\tNúmero de ID\tDirección de correo\n"
            'Estudiante\tÑ, Número 1\t"=""00123"""\ta@example.org\nEstudiante\t2\tA45\t\n',
            "utf-16",
        ),
    ],
)
def test_a_list_is_read_as_it_is_saved(text, encoding):
    assert coursework.read_roster(File("lista.csv", text.encode(encoding))) == LISTED


def test_zeros_that_excel_only_displays_are_kept():
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        book.add_worksheet("Notas")
        sheet = book.add_worksheet("Grupo")
        for line, row in enumerate([["Lista"], ["Nombre", "Código"], *(s[::-1] for s in LISTED)]):
            sheet.write_row(line, 1, row)
        sheet.write_number(2, 2, 123, book.add_format({"num_format": "00000"}))
    assert coursework.read_roster(File("lista.xlsx", stream.getvalue())) == LISTED


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("No.,Nombre\n1,Estudiante\n", "falta una columna.*Se leyó: «No.», «Nombre»"),
        ("", "está vacío"),
        ("ID,Nombre\n1,A\nFirma del titular,\n", "fila 3: «Firma del titular» no es una matrícula"),
        ('ID,Nombre\n1,"A\n2,B\n3,C\n', "fila 2: hay unas comillas sin cerrar"),
        (
            "Cuenta,Correo\n1,a@example.org\n,b@example.org\n",
            "fila 3: falta la matrícula en «Cuenta»",
        ),
        ("ID,Nombre\n007,A\n7,B\n", "fila 3: la matrícula «7» ya está en la 2"),
        ("ID,Nombre\n2.02E+11,A\n", "perdió cifras"),
        ("ID,Nombre\n1,A\n,B\n", "fila 3: falta la matrícula"),
        ("Nombre,ID\nA,B,1\n", "sobra una coma"),
        ("ID,Nombre\n", "no tiene estudiantes"),
        ("ID\n" + "\n".join(map(str, range(5001))), "hasta 5000"),
    ],
    ids=lambda value: value[:20],
)
def test_a_doubtful_list_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        coursework.read_roster(File("lista.csv", text.encode()))


CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Examen (5)
,,,,,Manual Posting
    Points Possible,,,,,20.00
"01, Estudiante",71,C1,a@example.org,A,
"02, Estudiante",72,C2,b@example.org,A,
"Student, Test",99,,f00d,A,
"""
MOODLE = """Nombre,Apellido(s),Número de ID,Dirección de correo
Estudiante,01,{},a@example.org
Estudiante,02,{},b@example.org
"""
MAILS = ["a@example.org", "b@example.org"]


def listed(text):
    return File("lista.csv", text.encode())


def enrolled(*lists, key=None):
    key = key or coursework.new_key(course.assignment(), course.SECRET)
    for text in lists:
        key, notes = coursework.enrol(key, listed(text))
        key = coursework.read_key(key.to_file())
    return key, notes


def ids(key):
    return [variant.student.id for variant in key.variants.values()]


def as_first_released(key):
    data = json.loads(key.to_file().content)
    del data["columna"]
    return coursework.read_key(File("clave.json", json.dumps(data).encode()))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (CANVAS, ["C1", "C2"]),
        (CANVAS.replace("C1", "").replace("C2", ""), MAILS),
        (MOODLE.format("", ""), MAILS),
        (MOODLE.format("7", ""), MAILS),
        (MOODLE.format("7", "8"), ["7", "8"]),
        ("Nombre,Dirección Email,Grupos\nA,a@example.org,\nB,b@example.org,\n", MAILS),
        ("Last Name,First Name,Username,Student ID\nA,B,u1,\nC,D,u2,\n", ["u1", "u2"]),
        ("Identificador,Nombre completo,Correo\nParticipante 5,A,a@example.org\n", MAILS[:1]),
        ("Identificador,Nombre completo,Correo\nP5,A,a@example.org\n", ["P5"]),
        ("ID,Nombre\n1,A\nTotal:,1\n", ["1"]),
        ("Nombre,Código\nSuma Total,1\nTotal,1\n", ["1"]),
        ("No.,Cuenta,Nombre\n1,77,A\n2,,\nFirma:,,\n", ["77"]),
    ],
)
def test_the_id_is_the_best_column_that_is_filled_in(text, expected):
    assert [student.id for student in coursework.read_roster(listed(text))] == expected


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Ap. Paterno,Ap. Materno,Nombre del(a) alumno(a)", "X,X,Y Z"),
        ("A. Paterno,A. Materno,Nombre(s)", "X,X,Y Z"),
        ("1er Apellido,2do Apellido,Nombres", "X,X,Y Z"),
        ("Apellido 1,Apellido 2,Nombre completo", "X,X,Y Z"),
        ("Nombre,Apellidos,Nombre completo", "Y Z,X X,X X Y Z"),
    ],
)
def test_a_name_is_read_whole_and_once(headings, cells):
    text = f"Matrícula,{headings}\n001,{cells}\nTotal de alumnos: 1,,,\n"
    assert coursework.read_roster(listed(text)) == [Student("001", "X X Y Z")]


def test_the_columns_and_rows_used_and_ignored_are_named():
    assert enrolled(CANVAS)[1] == [
        "La matrícula se tomó de «SIS User ID»; el nombre, de «Student».",
        "Columnas que no se usaron: «ID», «SIS Login ID», «Section», «Examen (5)».",
        "Filas que no son estudiantes: 2 («Manual Posting»), 3 («Points Possible»), "
        "6 («Student, Test»).",
    ]
    assert "«Número de ID» (incompleta)" in enrolled(MOODLE.format("7", ""))[1][1]
    assert "no se encontró una columna con el nombre" in enrolled("ID\n1\n")[1][0]


def test_a_key_keeps_its_id_column_when_a_better_one_is_filled_in_later():
    first, late = MOODLE.format("", ""), "Estudiante,03,9,c@example.org\n"
    for later in (MOODLE.format("7", "8"), MOODLE.splitlines(True)[0]):
        assert ids(enrolled(first, later + late)[0]) == [*MAILS, "c@example.org"]


def test_a_key_that_names_no_column_keeps_the_one_that_holds_its_ids():
    old = as_first_released(enrolled('Student,ID\n"01, Estudiante",71\n')[0])
    key = enrolled(CANVAS, key=old)[0]
    assert (ids(key), key.id_column) == (["71", "72"], "ID")
    assert key.variants["71"] == old.variants["71"]


def test_a_column_of_row_numbers_is_not_taken_for_the_keys_ids():
    key = enrolled("ID,Matrícula,Nombre\n1,40,Estudiante 40\n", key=course.key(2))[0]
    assert [v.student for v in key.variants.values()] == [
        *course.students(2),
        Student("40", "Estudiante 40"),
    ]


@pytest.mark.parametrize(
    ("later", "message"),
    [
        ("Matrícula\n7\n8\n9\n", "por la columna «Dirección de correo», que «lista.csv» no tiene"),
        ("Matrícula,Nombre\n9,Estudiante 03\n", "por la columna «Dirección de correo»"),
        (MOODLE.format("", "").replace(".org", ".net"), "Estudiante 01 es a@example.org en la"),
        (MOODLE.format("", "") + "Estudiante,03,9,\n", "fila 4: falta la matrícula en «Dirección"),
    ],
)
def test_a_class_is_never_enrolled_twice(later, message):
    with pytest.raises(InputError, match=message):
        enrolled(MOODLE.format("", ""), later)


def test_one_namesake_is_enrolled_with_a_notice():
    key, notes = enrolled("ID,Nombre\n9,Estudiante 01\n", key=course.key(2))
    assert len(key.variants) == 3 and "se llama como 00001" in notes[-1]


def test_a_name_that_changes_is_reported():
    notes = enrolled("ID,Nombre\n1,Otro\n2,Estudiante 02\n", key=course.key(2))[1]
    assert notes[-1] == "Nombres que cambian: 00001 · Estudiante 01 → Otro."


def test_a_sheet_of_answers_is_read_by_the_keys_ids():
    key = enrolled(MOODLE.format("", ""))[0]
    typed = ",".join(course.Case(MAILS[1]).typed().values())
    sheet = f"ID,Número de ID,Correo,{','.join(course.LABELS)}\n1,8,{MAILS[1]},{typed}\n"
    assert [graded.grade for graded in coursework.grade(key, listed(sheet)).students] == [None, 10]
