"""The teacher's two panels: setting an assignment, and grading it.

A panel's state goes into the page's address, so the secret is never an input. It is made in the
kernel, and leaves only inside the key that the teacher downloads. Files stay in memory.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from html import escape
from typing import Annotated, Any

from calc import coursework
from calc.core import Column, Input, InputError, Notice, Table
from calc.core.inputs import fields_of
from calc.core.markup import notices_html, table_html
from calc.coursework import Grades, Key, Student, gradebook
from calc.coursework.archives import zipped
from calc.coursework.bundles import GRADEBOOK, GRADEBOOK_CSV, set_problems
from calc.coursework.documents import mistakes_figure, questions_table
from calc.coursework.key import SAMPLE_LIST, VERSIONS
from calc.coursework.markup import paragraphs, questions_html, statement_html
from calc.coursework.moodle import how_to_use
from calc.coursework.settling import Decision, settled
from calc.files.faults import at
from calc.files.saved import File
from widgets.kit.base import script
from widgets.kit.long_panel import LongPanel
from widgets.kit.panel import SCRIPTS, Upload, Values, View

from .parts import folded
from .questions import COURSE_CSS, STATIC
from .teacher_doubts import decisions_in, doubts_view
from .teacher_keys import OWN_TASK, Chosen, KeyRing, file_stem

_OWN = "propia"
_PRIVATE = "_docente_NO_COMPARTIR.zip"
_ROWS_SHOWN = 300
_SHEETS = ".csv,.tsv,.txt,.xlsx,.xls,.ods"
_WAYS = {"tarea": "Una variante por estudiante", "examen": "Examen: unas versiones en papel"}
_REVIEWED = 60
_TASKS = coursework.examples() | {_OWN: OWN_TASK}


def _setting_form(
    tarea: Annotated[str, Input("Tarea", options=_TASKS)] = "ntc-cargas-vivas",
    reparto: Annotated[str, Input("Cómo se reparte", options=_WAYS)] = "tarea",
    versiones: Annotated[
        int, Input("Versiones", at_least=1, at_most=len(VERSIONS), when={"reparto": ["examen"]})
    ] = 4,
    pdf: Annotated[bool, Input("Hacer también los PDF", when={"reparto": ["tarea"]})] = True,
    variantes: Annotated[int, Input("Variantes del banco de Moodle", at_least=1, at_most=500)] = 30,
) -> None: ...


def _grading_form(
    pdf: Annotated[bool, Input("Comentarios en PDF, en vez de HTML")] = False,
    soluciones: Annotated[bool, Input("Poner la solución en los comentarios")] = False,
) -> None: ...


class _TeacherPanel(LongPanel):
    _esm = script(*SCRIPTS, "progress") + (STATIC / "teacher.js").read_text("utf-8")
    _css = COURSE_CSS


class SettingPanel(_TeacherPanel):
    keeps_work = False  # with no key, reopening it would pass other variants for the earlier ones

    def __init__(self) -> None:
        self._keys = KeyRing()
        super().__init__(
            "curso.preparar",
            "Preparar una tarea",
            fields_of(_setting_form),
            self._preview,
            uploads={
                "lista": Upload("Abrir la lista del grupo", _SHEETS, removable=True),
                "archivo": Upload("Abrir mi tarea (opcional)", ".toml", removable=True),
                "clave": Upload("Abrir la clave, si ya repartiste", ".json,.zip", removable=True),
            },
            downloads={
                "1. Mi clave y las soluciones": self._for_the_teacher,
                "2. Archivos para el grupo": self._for_the_class,
                "Banco para Moodle": self._bank,
                "La tarea, para editarla": self._source,
                "Lista de ejemplo": lambda _: SAMPLE_LIST,
            },
        )

    def handle_upload(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        if message["field"] == "archivo" and message["name"].lower().endswith((".json", ".zip")):
            # A key stays open whatever assignment comes next, so it goes to its own place.
            if message["last"]:
                self.files["archivo"] = None
                self.send({"type": "received", "field": "archivo", "name": message["name"]})
            message = message | {"field": "clave"}
        super().handle_upload(message, buffers)
        if message["last"] and message["field"] in ("archivo", "clave"):
            self.fill({"tarea": _OWN} | self._way_of_the_key())

    def _way_of_the_key(self) -> Values:
        try:
            key = coursework.read_key(self.files["clave"]) if self.files["clave"] else None
        except InputError:  # the view tells of it
            key = None
        if key and key.is_exam:
            return {"reparto": "examen", "versiones": len(key.variants)}
        return {"reparto": "tarea"} if key else {}

    def handle_remove(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        super().handle_remove(message, buffers)
        if self.state.get("tarea") == _OWN and not (self.files["archivo"] or self.files["clave"]):
            self.fill({"tarea": self.fields["tarea"].default})

    def _full_key(self, values: Values) -> Key:
        if not (key := self._keys.enrolment(_chosen(values)).key).variants:
            raise InputError(None, "Abre primero la lista del grupo.")
        return key

    def _preview(self, values: Values) -> View:
        chosen = _chosen(values)
        key, reading = self._keys.enrolment(chosen)
        assignment = key.assignment
        lines = [f"Ejercicios: {len(assignment.exercises)}. Puntos: {assignment.points:g}."]
        if key.variants:
            lines += [
                f"{'Versiones' if key.is_exam else 'Estudiantes'}: {len(key.variants)}.",
                *reading,
                *key.cautions(),
            ]
            if not self._keys.is_saved(chosen):
                lines.append("Descarga tu clave y guárdala: sin ella no podrás calificar.")
        else:
            lines.append("Abre la lista del grupo, con una columna «Matrícula» y otra «Nombre».")
        sample = key if key.variants else key.with_students([Student("muestra")])
        handout = set_problems(sample, next(iter(sample.variants.values())))[0]
        problems = "".join(
            statement_html(problem, place) + questions_html(problem)
            for place, problem in enumerate(handout.ejercicios)
        )
        details = folded(f"Una variante: {handout.student.shown}", problems, is_open=True)
        details += folded(
            "Si usas el banco para Moodle", paragraphs("\n".join(how_to_use(assignment)))
        )
        if key.variants and not key.is_exam:
            rows = (variant.student for variant in key.variants.values())
            listed = Table.of("Estudiantes", [Column("Matrícula"), Column("Nombre")], rows)
            details += folded("La lista, como se leyó", _shortened_html(listed))
        summary = paragraphs("\n".join(lines)) + notices_html(self._keys.notices(chosen))
        if chosen.assignment and values.get("tarea", _OWN) == _OWN and not chosen.key:
            summary += notices_html(_reviewed(chosen.assignment))
        return View(f"<h4>{escape(assignment.title)}</h4>{summary}", (), details)

    def _for_the_teacher(self, values: Values) -> File:
        key = self._full_key(values)
        files = coursework.teacher_files(key, pdf=values.get("pdf", True))
        return zipped(f"{file_stem(key)}{_PRIVATE}", files)

    def offer(self, file: File) -> None:
        super().offer(file)
        if file.name.endswith(_PRIVATE):
            self._keys.record_saved(coursework.read_key(file))

    def _for_the_class(self, values: Values) -> File:
        key = self._full_key(values)
        if not self._keys.is_saved(_chosen(values)):
            raise InputError(None, "Descarga primero tu clave: sin ella no podrías calificar.")
        files = coursework.student_files(key, pdf=values.get("pdf", True), html=True)
        return zipped(f"{file_stem(key)}_estudiantes.zip", files)

    def _bank(self, values: Values) -> File:
        return coursework.moodle_bank(
            self._keys.enrolment(_chosen(values)).key.assignment, values.get("variantes", 30)
        )

    def _source(self, values: Values) -> File:
        assignment = self._keys.enrolment(_chosen(values)).key.assignment
        return File(f"{assignment.id}.toml", assignment.source.encode())


def _chosen(values: Values) -> Chosen:
    name = values.get("tarea", _OWN)
    assignment = values["archivo"] if name == _OWN else coursework.example_file(name)
    versions = values.get("versiones", 4) if values.get("reparto") == "examen" else 0
    return Chosen(assignment, values["clave"], values["lista"], versions)


@lru_cache(maxsize=1)
def _reviewed(file: File) -> list[Notice]:
    return coursework.review(coursework.read_assignment(file), _REVIEWED)


class GradingPanel(_TeacherPanel):
    _esm = _TeacherPanel._esm + (STATIC / "settling.js").read_text("utf-8")

    def __init__(self) -> None:
        self._graded = lru_cache(maxsize=1)(_grade)
        super().__init__(
            "curso.calificar",
            "Calificar",
            fields_of(_grading_form),
            self._outcome,
            uploads={
                "clave": Upload("Abrir mi clave", ".json,.zip"),
                "entregas": Upload(
                    "Abrir las entregas", f".zip,{_SHEETS},.ipynb,.json", removable=True
                ),
                "papel": Upload(
                    "Añadir lo entregado en papel (opcional)", f".zip,{_SHEETS}", removable=True
                ),
                "ajuste": Upload(
                    "Abrir la tarea corregida o con otros puntos (opcional)",
                    ".toml",
                    removable=True,
                ),
            },
            downloads={
                "Calificaciones en Excel": self._book(GRADEBOOK, gradebook.gradebook_xlsx),
                "Calificaciones en CSV": self._book(GRADEBOOK_CSV, gradebook.gradebook_csv),
                "Todo, con los comentarios": self._everything,
            },
        )

    def _grades(self, values: Values) -> Grades:
        hand_ins = tuple(filter(None, (values["entregas"], values["papel"])))
        if not (values["clave"] and hand_ins):
            raise InputError(None, "Abre primero tu clave y las entregas.")
        marked = self._graded(values["clave"], hand_ins, values["ajuste"])
        decisions = decisions_in(values["state"], marked)
        values["view"].update(doubts_view(marked, decisions))
        return settled(marked, {n: d for n, d in decisions.items() if isinstance(d, Decision)})

    def _beside_the_form(self, state: Mapping[str, Any], view: dict[str, Any]) -> Values:
        return {**self.files, "state": state, "view": view}

    def _outcome(self, values: Values) -> View:
        if values["clave"] is None:
            advice = "Abre tu clave: el ZIP que descargaste al preparar la tarea, o su clave.json."
            return View(paragraphs(advice))
        if not (values["entregas"] or values["papel"]):
            key = coursework.read_key(values["clave"])
            title, advice = (
                key.assignment.title,
                "Abre las entregas: el ZIP de tu plataforma, o una hoja de respuestas.",
            )
            advice = (
                "Abre la hoja de captura, con la versión y las respuestas de cada quien."
                if key.is_exam
                else advice
            )
            return View(f"<h4>{escape(title)}</h4>{paragraphs(advice)}")
        grades = self._grades(values)
        tables = (
            gradebook.incidents_table(grades),
            gradebook.totals_table(grades),
            questions_table(grades),
        )
        figure = mistakes_figure(grades)
        return View(
            f"<h4>{escape(grades.key.assignment.title)}</h4>"
            + paragraphs("\n".join(grades.summary())),
            [figure] if figure else [],
            "".join(_shortened_html(table) for table in tables if table.rows),
        )

    def _book(self, name: str, write: Callable[[Grades], bytes]) -> Callable[[Values], File]:
        return lambda values: File(name, write(self._grades(values)))

    def _everything(self, values: Values) -> File:
        grades = self._grades(values)
        options = {"pdf": values.get("pdf", False), "solutions": values.get("soluciones", False)}
        files = coursework.graded_files(grades, **options)
        return zipped(f"{grades.key.assignment.id}_calificaciones.zip", files)


def _grade(key_file: File, hand_ins: tuple[File, ...], revision: File | None) -> Grades:
    key = coursework.read_key(key_file)
    if revision:
        with at("Corrige o quita la tarea con otros puntos"):
            key = key.revised(coursework.read_assignment(revision))
    return coursework.grade(key, hand_ins)


def _shortened_html(table: Table) -> str:
    rows = [list(row.values()) for row in table.rows[:_ROWS_SHOWN]]
    rest = f"Se muestran {len(rows)} filas de {len(table.rows)}." * (len(rows) < len(table.rows))
    return table_html(Table.of(table.title, list(table.columns.values()), rows)) + paragraphs(rest)
