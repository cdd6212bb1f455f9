"""The student's two panels: answering an assignment, and practising a chapter."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import Annotated, Any, Protocol

from calc.core import Input, InputError, Step, find_calculation
from calc.core.inputs import Field
from calc.core.markup import math_html, notices_html, steps_html
from calc.core.notation import MATHML
from calc.core.sources import packages
from calc.core.text import quoted
from calc.coursework.entries import is_number
from calc.coursework.hand_ins import Typed, answer_file, as_answer, read_for_form
from calc.coursework.handout import HOW_TO_TYPE, Handout, Problem, Prompt
from calc.coursework.marking import Mark
from calc.coursework.markup import lettered, paragraphs, statement_html
from calc.coursework.own_steps import LETTERS
from calc.coursework.practice import Practice, can_practise, practice_problem
from calc.coursework.typed_answers import echo, read_answer
from calc.files.faults import at
from calc.files.saved import File
from calc.files.typed import is_blank
from calc.reports.rich import html_of, rich
from widgets.kit.base import KitWidget, script
from widgets.kit.panel import SCRIPTS, Panel, Upload, Values, View

STATIC = Path(__file__).with_name("static")
COURSE_CSS = KitWidget._css + (STATIC / "course.css").read_text("utf-8")
State = Mapping[str, Any]


def _kept(state: State, sheet: str, name: str) -> dict[str, Any]:
    """What the state holds under `name`, if it belongs to this sheet. A link may hold anything."""
    kept = state.get(name)
    return kept if state.get("hoja") == sheet and isinstance(kept, dict) else {}


def _answers(state: State, sheet: str) -> dict[str, Typed]:
    return {label: as_answer(v) for label, v in _kept(state, sheet, "respuestas").items()}


def _sheet(sheet_id: str, problems: Sequence[Problem]) -> dict[str, Any]:
    def question(prompt: Prompt) -> dict[str, Any]:
        options = zip(LETTERS, map(html_of, lettered(prompt)), strict=False)
        return {"label": prompt.inciso, "html": html_of(prompt.shown), "options": list(options)}

    return {
        "id": sheet_id,
        "problems": [
            {
                "html": statement_html(problem, place),
                "questions": list(map(question, problem.preguntas)),
            }
            for place, problem in enumerate(problems)
        ],
    }


class _QuestionsPanel(Panel):
    """`_ask` gives the view, and what questions.js needs beside it."""

    _esm = script(*SCRIPTS) + (STATIC / "questions.js").read_text("utf-8")
    _css = COURSE_CSS

    def _ask(self, values: Values, state: State) -> tuple[View, dict[str, Any]]:
        raise NotImplementedError

    def _view_of(self, state: State, show: Any = None) -> dict[str, Any]:
        more: dict[str, Any] = {}

        def ask(values: Values) -> View:
            view, asked = self._ask(values, state)
            more.update(asked)
            return view

        return super()._view_of(state, ask) | more


class AnswerForm(_QuestionsPanel):
    """It says how each answer is read. It cannot say whether it is right: no file of a student's
    holds that."""

    def __init__(self) -> None:
        self._read: tuple[File, Handout, dict[str, Typed]] | None = None
        self._openings = 0
        super().__init__(
            "curso.responder",
            "Tus respuestas",
            {},
            lambda _: View(),
            uploads={
                "archivo": Upload("Abrir mi tarea o mis respuestas", ".ipynb,.html,.htm,.json")
            },
            downloads={"Descargar mis respuestas": self._download},
        )

    def _opened(self) -> tuple[Handout, dict[str, Typed]]:
        if (file := self.files["archivo"]) is None:
            raise InputError(None, "Abre primero el cuaderno (.ipynb) que recibiste.")
        if self._read is None or self._read[0] is not file:
            with at(quoted(file.name)):
                self._read = file, *read_for_form(file)
        return self._read[1:]

    def handle_upload(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        super().handle_upload(message, buffers)
        if not message["last"] or self.view["errors"]:
            return
        handout = self._opened()[0]
        if self.state.get("hoja") == handout.variante:
            self.state = self._with_the_files(self.state)
        else:
            self.begin(self._with_the_files({}), is_listed=False)
        self._openings += 1
        self.refresh()

    def handle_resume(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        """The browser has put in the state what was typed on this sheet in another visit."""
        if self.state.get("hoja") == self._opened()[0].variante:
            self.state = self._with_the_files(self.state)

    def _with_the_files(self, state: State) -> Values:
        """What was typed stays, and the file fills the rest. Where they differ, the page asks."""
        handout, saved = self._opened()
        saved = {label: answer for label, answer in saved.items() if not is_blank(answer)}
        typed = _answers(state, handout.variante)
        return {
            **state,
            "hoja": handout.variante,
            "nombre": f"{handout.titulo} · {handout.matricula}",
            "respuestas": saved | typed,
            "otras": {n: answer for n, answer in saved.items() if typed.get(n, answer) != answer},
        }

    def _download(self, _: Values) -> File:
        handout = self._opened()[0]
        if self.state.get("hoja") != handout.variante:
            raise InputError(None, "Abre primero el cuaderno de esta tarea.")
        return answer_file(handout, _answers(self.state, handout.variante))

    def _ask(self, values: Values, state: State) -> tuple[View, dict[str, Any]]:
        if self.files["archivo"] is None or state.get("hoja") != self._opened()[0].variante:
            waiting = "Abre el cuaderno (.ipynb) o el HTML que recibiste, o tus respuestas."
            of = f" en {quoted(state['nombre'])}" if state.get("nombre") else ""
            kept = f"Lo que habías escrito{of} volverá al abrirlo." if state.get("hoja") else ""
            return View(paragraphs(f"{waiting}\n{kept}")), {}
        handout = self._opened()[0]
        answers = _answers(state, handout.variante)
        marks = {p.inciso: _as_read(answers.get(p.inciso, ""), p) for p in handout.prompts}
        done = sum(not is_blank(answers.get(label, "")) for label in marks)
        head = f"<h4>{escape(handout.titulo)}</h4>" + paragraphs(
            rich(f"{handout.student.shown}\n", handout.instrucciones, f"\n{handout.how_to_type}")
        )
        foot = (
            f"Llevas {done} de {len(marks)}. Descarga el archivo y entrégalo: nada se envía solo."
        )
        sheet = _sheet(handout.variante, handout.ejercicios)
        asked = {"sheet": sheet, "marks": marks, "opening": self._openings}
        return View(head, details=f"<h4>{foot}</h4>"), asked


def _as_read(typed: Typed, prompt: Prompt) -> dict[str, str]:
    reading = read_answer(typed, prompt)
    tone = "doubt" if reading.doubt or reading.foreign else "plain"
    chosen = {"chosen": reading.value} if prompt.opciones else {}
    return {"text": echo(reading, prompt), "tone": tone} | chosen


class Chapter(Protocol):
    @property
    def path(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def calculations(self) -> tuple[str, ...]: ...


# A whole building or a table of forces is no problem to do by hand, but one column or row is.
_BY_HAND = {
    "proyecto/03_bajada_de_cargas.ipynb": ("edificio.columna",),
    "proyecto/04_envolventes.ipynb": ("ntc.envolvente", "e020.envolvente"),
}


class PracticePanel(_QuestionsPanel):
    def __init__(self, chapters: Sequence[Chapter], start: str) -> None:
        self._chapters = {c.path: c for c in chapters if c.calculations or c.path in _BY_HAND}
        titles = {}
        for path, chapter in self._chapters.items():
            folder = path.partition("/")[0]
            section = packages()[folder].short if folder in packages() else folder.capitalize()
            titles[path] = f"{section} · {chapter.title}"
        field = Field("capitulo", Annotated[str, Input("Capítulo", options=titles)], start)
        super().__init__("curso.practicar", "Un problema", {"capitulo": field}, lambda _: View())

    def _ask(self, values: Values, state: State) -> tuple[View, dict[str, Any]]:
        chapter = self._chapters[values.get("capitulo", self.fields["capitulo"].default)]
        topics = _topics(_BY_HAND.get(chapter.path, chapter.calculations))
        if not topics:
            return View(paragraphs("Este capítulo no tiene cálculos que se hagan a mano.")), {}
        topic = str(state.get("tema")) if str(state.get("tema")) in topics else next(iter(topics))
        number = int(state["problema"]) if is_number(state.get("problema")) else 1
        practice, sheet_id = _problem(topic, number), f"{topic}:{number}"
        marks = practice.mark(_answers(state, sheet_id))
        helps = _kept(state, sheet_id, "ayudas")
        shown = {
            label: _verdict(mark) | _help(practice.solved.step(mark.question), helps.get(label))
            for label, mark in marks.items()
        }
        right = sum(mark.status == "correcta" for mark in marks.values())
        score = f"Pasos correctos: {right} de {len(marks)}."
        score += " ¡Resuelto! Pide otro problema." if right == len(marks) else ""
        result = practice.solved.result
        is_over = all(m.status == "correcta" or not shown[n]["more"] for n, m in marks.items())
        whole = f"<h4>Solución completa</h4>{steps_html(result)}{notices_html(result.avisos)}"
        view = View(
            f"<h4>{score}</h4>" + paragraphs(f"{HOW_TO_TYPE} Se acepta una diferencia de 1 %."),
            details=whole if is_over else "",
        )
        return view, {
            "sheet": _sheet(sheet_id, [practice.problem]),
            "marks": shown,
            "topics": {"all": [list(pair) for pair in topics.items()], "chosen": topic},
        }


@lru_cache
def _topics(names: tuple[str, ...]) -> dict[str, str]:
    return {c.id: c.title for c in map(find_calculation, names) if can_practise(c)}


@lru_cache(maxsize=8)
def _problem(topic: str, number: int) -> Practice:
    return practice_problem(find_calculation(topic), number)


def _verdict(mark: Mark) -> dict[str, str]:
    if mark.status == "correcta":
        return {"text": f"✓ Correcto. {mark.note}".strip(), "tone": "right"}
    if mark.status == "incorrecta":
        named = f"Coincide con este error: {mark.mistake}." if mark.mistake else ""
        return {"text": f"✗ Todavía no. {named}".strip(), "tone": "wrong"}
    return {"text": mark.note, "tone": "doubt"}


def _help(step: Step, level: Any) -> dict[str, str]:
    """A hint first: where to look, and the formula without its numbers. Then the worked step."""
    if not is_number(level) or level < 1:
        return {"help": "", "more": "Pista"}
    working = [math_html(piece) for piece in step.working(MATHML)]
    origin = "; ".join(filter(None, (step.clause, step.detail)))
    where = paragraphs(f"Consulta: {origin}." if origin else "Sale de los datos del problema.")
    if level < 2:
        return {"help": where + "".join(working[:1]), "more": "Ver la solución"}
    sign = " → " if step.kind == "condicion" else " = "
    return {"help": where + sign.join([*working, f"<b>{escape(step.shown())}</b>"]), "more": ""}
