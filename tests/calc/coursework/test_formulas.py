import math

import pytest

from calc.core import InputError
from calc.coursework.formulas import read_formula

DATA = {"L": 6, "b": 2.5, "y": 4, "uso": "Oficinas", "α": 30}


def value(source):
    return read_formula(source).evaluate(lambda owner, name: DATA[name] * (10 if owner else 1))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1200 * L^2 / 8", 5400),
        ("=1200 × L² ÷ 8 − b", 5397.5),
        ("-2^2 + 2^3^2", 508),
        ("raiz(L^2 + 8^2) + RAÍZ(9) + √(4)", 15),
        ("min(L; b; 7) + máx(1, b) + abs(-L)", 11),
        ("sen(α) + cos(60) + tan(45)", 2),
        ("asen(0.5) + acos(0.5) + atan(1)", 135),
        ("ln(exp(2)) + log10(1000) + 1e2", 105),
        ("techo(0.1 * 3 * 10) + piso(b)", 5),
        ("redondear(b) + redondear(-b) + redondear(1.005, 2)", 1.01),
        ("pi * b + pi() + π", 4.5 * math.pi),
        ("si(L > 2 * b, 1, raiz(-1))", 1),
        ('si(uso = "oficinas" y y >= 4, 250, 190)', 250),
        ('si(uso <> "oficinas" o 1 < b < 2, 250, 190)', 190),
        ("0.1 * 3 <= 0.3", True),
        ("otro.L + y", 64),
    ],
)
def test_a_formula_gives_what_a_calculator_would(source, expected):
    assert value(source) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("1,5 * L", "decimales con punto"),
        ("max(1,5 * L, 2)", "decimales con punto"),
        ("2L", "los productos llevan"),
        ("L b", "cada producto lleve"),
        ("L(b + 1)", "¿falta un"),
        ("rais(L)", "«raiz»"),
        ("log(L)", "«log10»"),
        ("raiz(L, 3)", "da 2 valores a raiz, que lleva 1"),
        ("L / (b - 2.5)", "no da un número"),
        ("raiz(-L)", "no da un número"),
        ("(-L)^0.5", "no da un número"),
        ("9^9^9^9", "no da un número"),
        ("tan(90) * 2", "no da un número"),
        ("uso * 2", "no da un número"),
        ("si(L, 1, 2)", "donde va una condición"),
        ("L # 2", "mal escrita"),
        ("L % 2", "solo admite"),
        ("[L][0]", "solo admite"),
        ("open('x')", "como función"),
        ("L + " * 100 + "1", "300 caracteres"),
    ],
)
def test_a_faulty_formula_says_why(source, message):
    with pytest.raises(InputError, match=message):
        value(source)
