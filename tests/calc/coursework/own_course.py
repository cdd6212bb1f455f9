"""The sample of format 2, drawn by the documented rule and solved by hand."""

import math
from itertools import count, permutations

from calc import coursework
from calc.files.saved import File
from tests.calc.coursework import course

SAMPLES = course.SAMPLES.with_name("formato_2")
OPTIONS = ("Wa", "Wm", "Ninguna")


def draws(student, secret=course.SECRET):
    def among(size, exercise, datum, attempt=0):
        return course.chance(student, exercise, datum, attempt, "propia", secret) % size

    for attempt in count():
        beam = {
            "L": 4 + among(9, "viga", "L", attempt) / 2,
            "w": 800 + 100 * among(13, "viga", "w", attempt),
            "b": (1.5, 2.5)[among(2, "viga", "b", attempt)],
            "c:orden": among(2, "viga", "c:orden", attempt),
        }
        if beam["L"] > 2 * beam["b"]:
            break
    floor = {
        "claros_x.1": 7 + among(5, "piso", "claros_x.1") / 2,
        "claros_y.1": (5.4, 6.2)[among(2, "piso", "claros_y.1")],
        "capas.1.espesor": (0.12, 0.15)[among(2, "piso", "capas.1.espesor")],
    }
    return {"viga": beam, "piso": floor, "e3": {"b:orden": among(6, "e3", "b:orden")}}


def letter(options, order, chosen):
    return f"{'ABC'[list(permutations(options))[order].index(chosen)]})"


class Case:
    """With 5.1.2, note 2 of 6.1.2 and 3.4.1 of the NTC of 2023."""

    def __init__(self, student):
        self.drawn = drawn = draws(student)
        self.L, self.w = drawn["viga"]["L"], drawn["viga"]["w"]
        self.x, self.y, thickness = drawn["piso"].values()
        self.slab, self.M = 2400 * thickness + 20, self.w * self.L**2 / 8
        self.area = (self.x + 8) / 2 * (self.y + 6) / 2
        trapezoid = (self.x - self.y / 2) * self.y / 2
        self.right = {
            "1a": self.M,
            "1b": 1.5 * self.M,
            "1c": self.says(1.5 * self.M > 9000),
            "2a": trapezoid,
            "2b": self.line(trapezoid),
            "2c": self.area,
            "2d": self.axial(self.area),
            "3a": 110 + 850 / math.sqrt(self.area),
            "3b": self.chooses("Wa"),
        }

    def says(self, truth):
        return letter((True, False), self.drawn["viga"]["c:orden"], truth)

    def chooses(self, option):
        return letter(OPTIONS, self.drawn["e3"]["b:orden"], option)

    def line(self, area):
        return area * self.slab / self.x + 288

    def axial(self, area, factors=(1.3, 1.5), own=1):
        frame = 288 * ((self.x + 8) / 2 + (self.y + 6) / 2) + 1500
        return factors[0] * (area * self.slab + own * frame) + factors[1] * 250 * area

    typed = course.Case.typed


def assignment(old="", new=""):
    source = (SAMPLES / "tarea.toml").read_text("utf-8")
    assert old in source
    return coursework.read_assignment(File("t.toml", source.replace(old, new, 1).encode()))


def key(size=3):
    return coursework.new_key(assignment(), course.SECRET).with_students(course.students(size))


def sheet(rows, extra=()):
    """Each row is the cells before the answers, and the answers by label."""
    lines = [
        ["Matrícula", *extra, *Case(1).right],
        *([*who, *typed.values()] for who, typed in rows),
    ]
    return File("hoja.csv", "\n".join(";".join(map(str, line)) for line in lines).encode())


def of_one_exercise(body, top=""):
    source = f'formato = 2\nid = "t"\ntitulo = "T"\n{top}\n[[ejercicios]]\n{body}'
    return coursework.read_assignment(File("t.toml", source.encode()))
