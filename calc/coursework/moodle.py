"""A bank of variants as Moodle XML: Cloze questions with a numerical box for each value."""

import math
import re
from collections.abc import Sequence
from html import escape
from xml.etree import ElementTree

import numpy as np

from calc.core import InputError, format_number
from calc.core.progress import with_progress
from calc.files.saved import MAX_BYTES, File
from calc.reports.layout import printable
from calc.reports.rich import html_of

from .assignment import Assignment, Exercise, Question
from .key import checked_secret
from .markup import lettered, paragraphs, statement_html
from .own_steps import LETTERS
from .solving import Solution, Solved
from .statements import problem_of
from .variants import draw

MAX_VARIANTS = 500
# Under es_mx and en, Moodle gives no points to a decimal comma.
_HOW_TO_TYPE = (
    "Escribe solo el número, en la unidad que se pide, con punto decimal (2.5, no 2,5) y sin "
    "separar los millares."
)


def moodle_bank(assignment: Assignment, count: int = 30, secret: str | None = None) -> File:
    """A category for each chain of exercises, since Moodle draws each question on its own."""
    if not 1 <= count <= MAX_VARIANTS:
        raise InputError(None, f"El banco lleva de 1 a {MAX_VARIANTS} variantes.")
    images = (d.image.content for e in assignment.exercises for d in e.drawings if d.image)
    if (size := sum(map(len, images)) * 4 / 3) * count > MAX_BYTES:
        problem = f"Cada variante lleva las imágenes, y el banco pasaría de {MAX_BYTES // 2**20} MB"
        raise InputError(None, f"{problem}; pide a lo más {int(MAX_BYTES / size)} variantes.")
    secret = checked_secret(secret)
    numbers = with_progress(range(1, count + 1), "Sorteando las variantes")
    # No student's id holds a space, so these variants are nobody's.
    solutions = [draw(assignment, secret, f"banco {number}")[1] for number in numbers]
    quiz = ElementTree.Element("quiz")
    for chain in _chains(assignment):
        name = _category(chain)
        category = ElementTree.SubElement(quiz, "question", type="category")
        _add_text(category, "category", f"$course$/top/{assignment.id}/{name}")
        for number, solution in enumerate(solutions, 1):
            question = ElementTree.SubElement(quiz, "question", type="cloze")
            _add_text(question, "name", f"{assignment.id} · {name} · variante {number:03}")
            _add_text(question, "questiontext", _body(assignment, chain, solution), format="html")
    ElementTree.indent(quiz)
    content = ElementTree.tostring(quiz, "utf-8", xml_declaration=True)
    return File(f"{assignment.id}_moodle.xml", content)


def how_to_use(assignment: Assignment) -> list[str]:
    """A quiz gives a random question 1 point, whatever the bank says that it is worth."""
    lines = [
        "Pon en el cuestionario una pregunta aleatoria de cada categoría. "
        "Moodle le da 1 punto a cada una: cambia su puntuación máxima por esta."
    ]
    for chain in _chains(assignment):
        points = round(sum(q.points for exercise in chain for q in exercise.questions), 6)
        lines.append(f"{_category(chain)}: {format_number(points)} punto{'s' * (points != 1)}.")
    return lines


def _category(chain: Sequence[Exercise]) -> str:
    return f"Ejercicio{'s' * (len(chain) > 1)} {', '.join(str(e.number) for e in chain)}"


def _add_text(parent: ElementTree.Element, tag: str, text: str, **attributes: str) -> None:
    element = ElementTree.SubElement(parent, tag, attributes)
    ElementTree.SubElement(element, "text").text = printable(text)


def _chains(assignment: Assignment) -> list[list[Exercise]]:
    chains: list[list[Exercise]] = []
    for exercise in assignment.exercises:
        joined = [c for c in chains if any(e.id in exercise.feeders for e in c)]
        chains = [chain for chain in chains if chain not in joined]
        chains.append(sorted([exercise, *(e for c in joined for e in c)], key=lambda e: e.number))
    return sorted(chains, key=lambda chain: chain[0].number)


def _inert(html: str) -> str:
    """A brace in a statement must not open a Cloze box."""
    return html.replace("{", "&#123;").replace("}", "&#125;")


def _body(assignment: Assignment, chain: Sequence[Exercise], solution: Solution) -> str:
    # Cloze weights are whole numbers.
    hundredths = {q.label: round(q.points * 100) for e in chain for q in e.questions}
    unit = math.gcd(100, *hundredths.values())
    has_numbers = any(not question.options for e in chain for question in e.questions)
    parts = [_inert(paragraphs(assignment.instructions) + paragraphs(_HOW_TO_TYPE * has_numbers))]
    for exercise in chain:
        solved = solution[exercise.id]
        problem = problem_of(solved, solution)
        parts.append(_inert(statement_html(problem, exercise.number - 1)))
        for prompt, question in zip(problem.preguntas, exercise.questions, strict=True):
            box = f"{{{hundredths[question.label] // unit}:{_answer(solved, question)}}}"
            parts.append(f"<p>{_inert(html_of(prompt.shown))} {box}</p>")
            parts += (_inert(paragraphs(option)) for option in lettered(prompt))
    return "".join(parts)


def _feedback(text: str) -> str:
    """Moodle decodes its entities once before it takes it for HTML."""
    twice = escape(html_of(text).replace("\\", "&#92;"))
    return f"#{_inert(twice).replace('~', '&#126;')}" if text else ""


def _answer(solved: Solved, question: Question) -> str:
    value = solved.step(question).value
    if question.options:
        options = zip(LETTERS, solved.options(question), strict=False)
        listed = ("=" * (n == value) + n + _feedback(option.feedback) for n, option in options)
        return f"MULTICHOICE:{'~'.join(listed)}"
    if isinstance(value, bool):
        return "MULTICHOICE:=Sí~No" if value else "MULTICHOICE:Sí~=No"
    if isinstance(value, str):
        return "SHORTANSWER:=" + re.sub(r'([}#~/"\\*])', r"\\\1", escape(value, quote=False))
    shown = (
        np.format_float_positional(number, precision=8, fractional=False, trim="-")
        for number in (float(value), question.allowance(value))
    )
    return "NUMERICAL:={}:{}".format(*shown)
