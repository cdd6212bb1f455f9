"""A student's notebook: writing it, and reading its cells back as text. Nothing is ever run."""

import base64
import html
import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from calc.core import InputError
from calc.files.numbers import parse_number
from calc.files.stored import parse_json
from calc.reports.rich import Math, RichText, parts_of

from .entries import Entries
from .handout import DataTable, Handout, Problem, Prompt, picture_id
from .markup import image_html, lettered
from .roster import checked_id

IDENTITY = ("tarea", "matricula", "variante")
_IDENTITY_TITLE = "# Identifica tu tarea"
_HOW_TO_ANSWER = (
    "Anota cada respuesta entre sus comillas, guarda el cuaderno y entrégalo. No hace falta "
    "ejecutar nada. Puedes añadir celdas para tus cuentas, pero solo se lee lo que está escrito "
    "en los renglones de respuesta. Si no tienes Jupyter, abre este archivo en la página "
    "«Responder una tarea» de Cargas."
)
_LINE = re.compile(
    r"(r[0-9]{1,2}[a-z]|tarea|matricula|variante)\s*([-+*/]*=)(?!=)(.*)", re.IGNORECASE
)
_PROMPT = re.compile(r"^# ([0-9]{1,2}[a-z])\) (.*) · ([0-9.]{1,12}) puntos?[ \t]*$", re.MULTILINE)
_HOW_ASKED = re.compile(r"(.*) \((?:en ([^()]*(?:\([^()]*\))?)|(sí o no)|(con palabras))\)")
_QUOTES = "\"'“”‘’"


def _escaped(part: str | Math) -> str:
    if isinstance(part, Math):
        sign = "$" * (1 + part.is_block)
        latex = part.latex.replace("<", "\\lt ").replace(">", "\\gt ").replace("|", "\\vert ")
        return f"{sign}{latex.strip()}{sign}"
    escaped = re.sub(r"[\\`*_\[\]<>#|&~]", lambda sign: f"&#{ord(sign[0])};", part)
    return escaped.replace("$", "<span>&#36;</span>").replace("\n", "\n\n")


def _markdown(text: str) -> str:
    """But for its formulas, text that Markdown, HTML and MathJax all leave alone."""
    return "".join(map(_escaped, parts_of(text)))


def _markdown_table(table: DataTable) -> str:
    head, *body = (
        "| " + " | ".join(" ".join(_markdown(c).split()) for c in row) + " |" for row in table.filas
    )
    title = "" if table.titulo == "Datos" else f"**{_markdown(table.titulo)}**\n\n"
    return title + "\n".join((head, "|" + ":--|" * len(table.filas[0]), *body))


def _problem_cells(place: int, problem: Problem) -> Iterator[tuple[str, str]]:
    parts = [f"## {_markdown(problem.titulo)}", _markdown(problem.enunciado)]
    for number, picture in enumerate(problem.figuras):
        parts += [image_html(picture_id(place, number), picture), _markdown(picture.caption)]
    parts += map(_markdown_table, problem.tablas)
    parts += [f"Fuente: {_markdown(problem.norma)}."] * bool(problem.norma)
    # A comment in code has no room for options, and shows no formula.
    if any(p.opciones or isinstance(p.texto, RichText) for p in problem.preguntas):
        for prompt in problem.preguntas:
            parts += [f"**{prompt.inciso})** {_markdown(prompt.texto)}"]
            parts += (f"> {_markdown(option)}" for option in lettered(prompt))
    yield "markdown", "\n\n".join(parts)
    lines = (f'# {p.shown} · {p.worth}\nr{p.inciso} = ""' for p in problem.preguntas)
    yield "code", "\n\n".join(lines)


def notebook(handout: Handout) -> bytes:
    intro = [f"# {_markdown(handout.titulo)}", f"**{_markdown(handout.student.shown)}**"]
    intro += [_markdown(handout.instrucciones), _HOW_TO_ANSWER, handout.how_to_type]
    intro += ["Donde haya opciones, escribe la letra."] * any(p.opciones for p in handout.prompts)
    ours = {"formato": handout.formato, "hoja": handout.to_dict(holds=lambda _: False)}
    if handout.formato > 1:  # an editor that drops the metadata keeps a comment
        intro.append(
            f"<!-- cargas_tarea {base64.b64encode(json.dumps(ours).encode()).decode()} -->"
        )
    # In a cell as well as in the metadata, which some editors drop.
    identity = [f'{name} = "{getattr(handout, name)}"' for name in IDENTITY]
    cells = [
        ("markdown", "\n\n".join(filter(None, intro))),
        ("code", "\n".join((f"{_IDENTITY_TITLE}: no cambies esta celda.", *identity))),
        *(cell for pair in enumerate(handout.ejercicios) for cell in _problem_cells(*pair)),
    ]
    data = {
        "cells": [
            {"cell_type": kind, "id": f"c{index}", "metadata": {}, "source": text.splitlines(True)}
            | ({"execution_count": None, "outputs": []} if kind == "code" else {})
            for index, (kind, text) in enumerate(cells, 1)
        ],
        "metadata": {
            "cargas_tarea": ours,
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
            "language_info": {"name": "python"},
        },
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(data, ensure_ascii=False, indent=1).encode()


def cell_texts(cells: list[Any]) -> list[str]:
    sources = (Entries(cell).table.get("source", "") for cell in cells)
    texts = ("".join(map(str, s)) if isinstance(s, list) else str(s) for s in sources)
    return [text.encode("utf-8", "replace").decode() for text in texts]


def _assigned(texts: Iterable[str]) -> dict[str, str]:
    """What each `r1a = ...` line says. Two lines that disagree are both kept, for the teacher."""
    found: dict[str, dict[str, None]] = {}
    for line in (line.strip() for text in texts for line in text.splitlines()):
        if match := _LINE.match(line):
            name, sign, rest = match.groups()
            value = _written(rest) if sign == "=" else line
            found.setdefault(name.lower(), {}).update({value: None} if value else {})
    return {name: " | ".join(values) for name, values in found.items()}


def _written(rest: str) -> str:
    code, mark, comment = rest.partition("#")
    code = code.strip()
    pieces = [piece.strip() for piece in re.split(f"[{_QUOTES}]", code) if piece.strip()]
    if not pieces:  # an answer may have been put in the comment
        return f"{mark}{comment}".strip()
    return pieces[0] if len(pieces) == 1 else code


def answers_in(texts: list[str]) -> dict[str, str]:
    return {name[1:]: text for name, text in _assigned(texts).items() if name not in IDENTITY}


def identity_in(texts: list[str]) -> dict[str, str]:
    """From the identity cell alone: a student's own code may well use the name `tarea`."""
    cells = [text for text in texts if _IDENTITY_TITLE in text and "matricula" in _assigned([text])]
    cells = cells or [text for text in texts if _assigned([text]).keys() >= set(IDENTITY)]
    found = _assigned(cells)
    return {name: found.get(name, "") for name in IDENTITY}


def sheet_in(texts: list[str]) -> dict[str, Any]:
    """What the metadata held, from the copy that format 2 keeps in a cell."""
    for text in texts:
        if found := re.search(r"<!-- cargas_tarea ([A-Za-z0-9+/=]+) -->", text):
            with suppress(ValueError):
                return dict(Entries(parse_json(base64.b64decode(found[1]).decode())).table)
    return {}


def handout_in(texts: list[str]) -> Handout:
    """The statements of a copy that lost our metadata, from the cells that show them."""
    identity = identity_in(texts)
    prompts = {line[1]: _prompt(*line.groups()) for t in texts for line in _PROMPT.finditer(t)}
    problems: dict[str, Problem] = {}
    for text in texts:
        if heading := re.match(r"## Ejercicio ([0-9]+)\. .*\n\nFuente: ", text, re.DOTALL):
            asked = [prompt for label, prompt in prompts.items() if label[:-1] == heading[1]]
            problems.setdefault(heading[1], _problem(text, asked))
    shown = {prompt.inciso for problem in problems.values() for prompt in problem.preguntas}
    intro = next((t for t in texts if t.startswith("# ") and _HOW_TO_ANSWER[:25] in t), "")
    parts = intro.partition(_HOW_TO_ANSWER[:25])[0].strip().split("\n\n")
    # A question that the form did not show would be missing from the file that it gives.
    is_whole = shown and shown >= answers_in(texts).keys() and len(parts) > 1
    if not (is_whole and all(identity.values())):
        raise InputError(
            None,
            "a esta copia le faltan enunciados o la celda que la identifica. Abre aquí el cuaderno "
            "tal como lo recibiste y copia tus respuestas; o, si conserva esa celda, entrégala "
            "como está.",
        )
    title, student, *instructions = parts
    return Handout(
        identity["tarea"],
        _plain(title.removeprefix("# ")),
        _plain("\n".join(instructions)),
        checked_id(identity["matricula"]),
        _plain(student.strip("*")).partition(" · ")[2],
        identity["variante"],
        list(problems.values()),
    )


def _plain(markdown: str) -> str:
    return html.unescape(markdown.replace("<span>&#36;</span>", "$"))


def _prompt(label: str, shown: str, points: str) -> Prompt:
    how = _HOW_ASKED.fullmatch(shown)
    text, unit, yes_or_no, in_words = how.groups("") if how else (shown, "", "", "")
    kind = "si_no" if yes_or_no else "texto" if in_words else "numero"
    return Prompt(label, text, unit, kind, parse_number(points))


def _problem(markdown: str, prompts: list[Prompt]) -> Problem:
    body, _, source = markdown.strip().rpartition("\n\nFuente: ")
    heading, *parts = body.split("\n\n")
    paragraphs, tables, title = [], [], "Datos"
    for part in parts:
        if part.startswith("**"):
            title = _plain(part.strip("*"))
        elif part.startswith("|"):
            lines = (line for line in part.splitlines() if not line.startswith("|:--"))
            rows = [[_plain(cell.strip()) for cell in line.split("|")[1:-1]] for line in lines]
            tables += [DataTable(title, rows)] if rows else []
            title = "Datos"
        else:
            paragraphs.append(_plain(part))
    norm = _plain(source.removesuffix("."))
    return Problem(_plain(heading[3:]), "\n".join(paragraphs), norm, tables, prompts)
