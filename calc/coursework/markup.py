"""A statement as HTML, for the forms and for Moodle. Every piece of text is escaped here."""

from html import escape

from calc.core.markup import grid_html
from calc.reports.model import Picture
from calc.reports.rich import html_of, lines_of, rich

from .handout import DataTable, Problem, Prompt, picture_id
from .own_steps import LETTERS


def paragraphs(text: str) -> str:
    return "".join(f"<p>{html_of(line)}</p>" for line in lines_of(text))


def _table(table: DataTable) -> str:
    headings, *rows = table.filas
    style = "cg-table table"  # the second is Moodle's
    has_caption = table.titulo != "Datos"
    return grid_html(
        table.titulo, headings, rows, has_caption=has_caption, style=style, cell=html_of
    )


def image_html(name: str, picture: Picture) -> str:
    """One line, in a form that `hand_ins` can find again."""
    words = escape(" ".join(picture.caption.split()) or "Figura del ejercicio")
    words = words.replace("$", "&#36;")  # a notebook's MathJax reads even here
    return f'<img title="{name}" src="{picture.address}" alt="{words}" style="max-width:100%">'


def _figure(name: str, picture: Picture) -> str:
    absent = "<p>Esta imagen está en el archivo de tu tarea, no en el de tus respuestas.</p>"
    shown = image_html(name, picture) if picture.content else absent
    return f"<figure>{shown}<figcaption>{html_of(picture.caption)}</figcaption></figure>"


def statement_html(problem: Problem, place: int = 0, heading: str = "h4") -> str:
    figures = "".join(_figure(picture_id(place, n), f) for n, f in enumerate(problem.figuras))
    return (
        f"<{heading}>{html_of(problem.titulo)}</{heading}>{paragraphs(problem.enunciado)}"
        + f'<div class="cg-sketches">{figures}</div>' * bool(figures)
        + "".join(map(_table, problem.tablas))
        + f'<p class="cg-source">Fuente: {escape(problem.norma)}.</p>' * bool(problem.norma)
    )


def lettered(prompt: Prompt) -> list[str]:
    return [
        rich(f"{letter} ", text) for letter, text in zip(LETTERS, prompt.opciones, strict=False)
    ]


def questions_html(problem: Problem) -> str:
    """To read, not to answer."""
    return "".join(
        f"<p>{html_of(prompt.shown)} · {prompt.worth}</p>"
        + "".join(f'<p class="cg-option">{html_of(option)}</p>' for option in lettered(prompt))
        for prompt in problem.preguntas
    )
