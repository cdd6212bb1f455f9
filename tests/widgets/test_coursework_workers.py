import os
from functools import partial

import pytest

from calc import coursework
from calc.core import InputError
from calc.coursework.sharing import each
from tests.calc.coursework import course
from tests.calc.coursework import own_course as own
from widgets.app.commands import _workers


@pytest.fixture(autouse=True)
def two_cores_and_a_small_class(monkeypatch):
    monkeypatch.setattr(_workers, "cores", lambda: 2)
    monkeypatch.setattr(_workers, "_WORTH_IT", 2)
    monkeypatch.setattr(_workers, "_BATCH", 1)


def a_round():
    key = own.key(5)
    solutions = [
        file for file in coursework.teacher_files(key, pdf=False) if "xlsx" not in file.name
    ]
    rows = [([n], own.Case(n).typed({"1a": 5, "3b": own.Case(n).chooses("Wm")})) for n in (1, 2, 2)]
    grades = coursework.grade(key, own.sheet(rows))
    comments = list(coursework.graded_files(grades, solutions=True))[3:]
    return (
        solutions,
        list(coursework.student_files(key, pdf=False, html=True)),
        grades.students,
        grades.incidents,
        comments,
    )


def test_other_processes_give_the_same_files_marks_and_errors():
    with _workers.workers():
        assert os.getpid() not in set(each(_pid, [0, 1], ""))
        shared = a_round()
        with pytest.raises(InputError, match="Ejercicio 1: ningún sorteo"):
            coursework.Key(own.assignment("2 * b", "9 * b"), "").with_students(course.students(2))
    assert shared == a_round()


def _pid(_):
    return os.getpid()


def _dies_elsewhere(home, number):
    return number if os.getpid() == home or number < 2 else os._exit(1)


def test_the_command_finishes_what_a_dead_worker_left():
    with _workers.workers():
        assert list(each(partial(_dies_elsewhere, os.getpid()), range(6), "")) == [*range(6)]
