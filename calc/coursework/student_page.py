"""A student's assignment as one HTML file, which needs no server and no network."""

import base64
import hashlib
import json
from functools import cache
from html import escape
from pathlib import Path

from calc.reports.layout import printable
from calc.reports.rich import html_of
from calc.reports.writers.page import POLICY

from .hand_ins import MAX_ANSWER, PAGE_DATA, answer_data
from .handout import Handout, Problem, Prompt
from .markup import lettered, paragraphs, statement_html
from .own_steps import LETTERS

_NO_SCRIPT = (
    "Este visor solo deja leer la tarea: no guarda respuestas. Abre el archivo con un navegador, "
    "o en la página «Responder una tarea» de Cargas."
)
_HOW_TO_HAND_IN = (
    "Al terminar, guarda tus respuestas y entrega <b>el archivo que se descarga</b>, no este. "
    "Nada se envía solo."
)


@cache
def _asset(extension: str) -> str:
    return Path(__file__).with_suffix(extension).read_text("utf-8")


def _question(prompt: Prompt) -> str:
    name, asked = escape(prompt.inciso), f"{html_of(prompt.shown)} <small>{prompt.worth}</small>"
    if prompt.clase in ("opcion", "si_no"):
        options = zip(LETTERS, lettered(prompt), strict=False) if prompt.opciones else ()
        boxes = "".join(
            f'<label><input type="radio" name="{name}" value="{value}"> '
            f"<span>{html_of(text)}</span></label>"
            for value, text in list(options) or [("sí", "Sí"), ("no", "No")]
        )
        clear = f'<button type="button" data-clear="{name}">Dejar en blanco</button>'
        return f'<fieldset class="question"><legend>{asked}</legend>{boxes}{clear}</fieldset>'
    box = f'<input name="{name}" maxlength="{MAX_ANSWER}" autocomplete="off" spellcheck="false">'
    return f'<label class="question"><span>{asked}</span>{box}</label>'


def _exercise(place: int, problem: Problem) -> str:
    questions = "".join(map(_question, problem.preguntas))
    return f"<section>{statement_html(problem, place, 'h2')}{questions}</section>\n"


def student_page(handout: Handout) -> bytes:
    script = _asset(".js")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"{POLICY}; script-src 'sha256-{digest}'"
    data = answer_data(handout, {}, lambda _: False)
    stored = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    title, student = escape(handout.titulo), handout.student
    body = (
        f"<h1>{title}</h1><p><b>{escape(student.shown)}</b></p>"
        f'<p class="warning" id="warning" role="status">{_NO_SCRIPT}</p>'
        f"{paragraphs(handout.instrucciones)}{paragraphs(handout.how_to_type)}\n"
        + "".join(_exercise(*pair) for pair in enumerate(handout.ejercicios))
        + f'<section id="end"><p id="count"></p><p>{_HOW_TO_HAND_IN}</p>'
        f'<button type="button" id="save" data-name="respuestas_{student.stem}.json">'
        "Guardar mis respuestas</button> "
        '<button type="button" id="open">Abrir respuestas guardadas</button>'
        '<input type="file" id="file" hidden><p id="status" role="status"></p></section>'
    )
    page = (
        '<!doctype html>\n<html lang="es"><head><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title}</title><style>{_asset('.css')}</style></head>\n"
        f"<body><main>{body}</main>\n{PAGE_DATA}{stored}</script>\n"
    )
    return f"{printable(page)}<script>{script}</script></body></html>\n".encode()
