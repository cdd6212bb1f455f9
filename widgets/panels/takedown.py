"""The panel of a whole building: a project in tables, its takedown, and its reports."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Any, get_args

import traitlets

from calc import edificio
from calc.core import Input, InputError, calculations
from calc.core.inputs import Field, fields_of
from calc.core.text import fold
from calc.edificio.anexos import MAX_CALCULOS
from calc.edificio.archivo import EJEMPLOS, MAX_BYTES, archivo_de_ejemplo
from calc.edificio.proyecto import CAMPOS
from calc.edificio.secciones import PROPIO, secciones_de
from calc.files.faults import at_row
from calc.files.saved import File
from calc.files.stored import toml_pairs
from calc.normas import PERFILES
from calc.normas.perfil import Dato
from calc.reports import render
from calc.reports.takedown import project_report
from widgets.kit.base import KitWidget, script
from widgets.kit.form import read_form, typed_state
from widgets.kit.panel import SCRIPTS, Panel, Upload, Values, View, report_buttons

from . import takedown_lateral as lateral
from .takedown_draft import draft_state, draft_text, is_draft, listed_inputs
from .takedown_view import Choices, takedown_view

STATIC = Path(__file__).with_name("static")
_SAVE = "Guardar el proyecto"
_ZONES = (
    "Una zona es un eje (B o 2), un cruce (B2) o lo que hay entre dos cruces (A1:C2); también "
    "perímetro, letras o números. Sepáralas con comas, y quita partes con «salvo»."
)
_LAST_WINS = " Donde dos filas coinciden, manda la de más abajo."
_COVER = ("nombre", "ubicacion", "responsable", "cedula")
_TABS = {
    "Obra": (
        ["norma", "grupo", "reducir", "area_de_reduccion", *_COVER],
        "",
    ),
    "Ejes y niveles": (["claros_x", "claros_y", "niveles"], "Escribe un claro por renglón."),
    "Capas": (["capas"], "Las capas de igual nombre forman un sistema de piso o de muro."),
    "Usos": (["usos"], "Dale un nombre a cada uso; en «Losas» se asigna a los tableros."),
    "Losas": (["tableros", "volados"], _ZONES + _LAST_WINS),
    "Estructura": (["vigas", "columnas", "muros"], _ZONES + _LAST_WINS),
    "Otras cargas": (["tabiques", "puntuales"], _ZONES),
    "Sismo": (
        [field.name for field in lateral.QUAKE],
        "Elige una norma. El peso y las medidas de cada nivel salen de la bajada.",
    ),
    "Viento": (
        [field.name for field in lateral.WIND],
        "Solo con la E.020: escribe la velocidad para tener sus fuerzas por nivel. Si hay sótanos, "
        "el nivel de la base se da en «Sismo».",
    ),
    "Memoria": (["calculos"], "La memoria ya incluye toda la bajada; aquí se le añaden cálculos."),
}


@dataclass(frozen=True)
class _ListedCalculation:
    calculo: Annotated[str, Input("Cálculo")]
    titulo: Annotated[str, Input("Título")] = ""
    datos: Annotated[str, Input("Datos")] = ""


@dataclass(frozen=True)
class _Extras:
    calculos: Annotated[
        Sequence[_ListedCalculation],
        Input(
            "Otros cálculos",
            help="Elige un cálculo de la lista, y cambia sus datos de ejemplo por los tuyos.",
            min_rows=0,
            max_rows=MAX_CALCULOS,
        ),
    ] = ()
    ver_nivel: Annotated[str, Input("Planta que se muestra")] = ""
    ver_apoyo: Annotated[str, Input("Columna o muro que se detalla")] = ""


class _LongText(Field):
    """A calculation's inputs may hold whole tables."""

    def _check_text(self, value: Any) -> str:
        if not isinstance(value, str) or len(value) > MAX_BYTES:
            raise self.error("es demasiado largo.")
        return value


_FIELDS = CAMPOS | lateral.FIELDS | fields_of(_Extras)
_FIELDS["calculos"].columns["datos"] = _LongText("datos", Annotated[str, Input("Datos")], "")
_SAVED = CAMPOS | {"calculos": _FIELDS["calculos"]}


def _form_values(project: edificio.Proyecto) -> Values:
    listed = [vars(c) | {"datos": toml_pairs(c.datos)} for c in project.calculos]
    sections = lateral.form_values(secciones_de(project))
    return {name: getattr(project, name) for name in CAMPOS} | sections | {"calculos": listed}


def _project(values: Values) -> edificio.Proyecto:
    listed = []
    for index, row in enumerate(values.get("calculos", ())):
        with at_row("calculos", index):
            inputs = listed_inputs(row.datos)
        listed.append(edificio.Calculo(calculo=row.calculo, titulo=row.titulo, datos=inputs))
    building = {name: value for name, value in values.items() if name in CAMPOS}
    return edificio.Proyecto(**building, **lateral.sections_of(values), calculos=listed)


def _stem(values: Values) -> str:
    words = (filter(str.isalnum, fold(word)) for word in values.get("nombre", "").split())
    return "_".join(filter(None, map("".join, words)))[:60] or "proyecto"


def _project_text(state: Values) -> str:
    """Whatever the form holds can be saved: if it is no project yet, as it was typed."""
    values, errors, _ = read_form(_FIELDS, state)
    if not errors:
        with suppress(InputError):
            return edificio.texto_de_proyecto(_project(values))
    return draft_text(_SAVED, state)


def _state_of(file: File) -> Values:
    try:
        return typed_state(_FIELDS, _form_values(edificio.leer_proyecto(file)))
    except InputError:
        if not is_draft(file):
            raise
    return typed_state(_FIELDS, {}) | draft_state(_SAVED, file)


@cache
def _example_state(name: str) -> Values:
    return _state_of(archivo_de_ejemplo(name))


def _report(extension: str, values: Values) -> File:
    document = project_report(edificio.bajada(_project(values)), extension)
    return File(f"memoria_{_stem(values)}.{extension}", render(document, extension))


class TakedownPanel(Panel):
    _esm = script(*SCRIPTS) + (STATIC / "takedown.js").read_text("utf-8")
    _css = KitWidget._css + (STATIC / "takedown.css").read_text("utf-8")
    layout_spec = traitlets.Dict().tag(sync=True)

    def __init__(self, example: str) -> None:
        self._choices: Choices = {}
        super().__init__(
            "edificio.bajada",
            "Bajada de cargas de un edificio",
            _FIELDS,
            self._show_takedown,
            summary="Parte de un ejemplo y cambia lo que quieras: los resultados, más abajo, se "
            "actualizan solos.",
            examples={"kg": _form_values(edificio.ejemplo(example))},
            downloads=report_buttons(_report),
            uploads={"proyecto": Upload("Abrir un proyecto", ".toml,.txt")},
        )
        tabs = [{"name": name, "fields": f, "help": text} for name, (f, text) in _TABS.items()]
        self.layout_spec = {
            "tabs": tabs,
            "examples": list(EJEMPLOS.items()),
            "save": _SAVE,
            "norms": {
                key: {"uses": [*p.destinos], "inputs": [*p.datos], "quakes": [*p.sismos, PROPIO]}
                for key, p in PERFILES.items()
            },
            "normInputs": get_args(Dato),
        }

    def _show_takedown(self, values: Values) -> View:
        try:
            takedown = edificio.bajada(_project(values))
        except InputError as error:
            error.field = lateral.field_at_fault(error, values.get(lateral.NORM))
            raise
        view, self._choices = takedown_view(
            takedown, values.get("ver_nivel"), values.get("ver_apoyo")
        )
        return view

    def _view_of(self, *args: Any, **options: Any) -> dict[str, Any]:
        return super()._view_of(*args, **options) | {"choices": self._choices}

    def _file_for(self, message: dict[str, Any]) -> File:
        # Not among the kit's downloads, which wait for a result.
        if message["label"] != _SAVE:
            return super()._file_for(message)
        state = message["state"]
        return File(f"{_stem(state)}.toml", _project_text(state).encode("utf-8"))

    def _is_example(self, name: str, typed: Any) -> bool:
        return any(typed == _example_state(example)[name] for example in EJEMPLOS)

    def handle_example(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        self.begin(_example_state(message["name"]), is_listed=False)

    def handle_new(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        """Nothing of an example stays, to be signed unseen. Only the norm does."""
        blank = typed_state(self.fields, {}) | {"norma": self.state["norma"]}
        self.begin(blank, is_listed=False)

    def handle_calculations(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        """Sent when first wanted, since listing them imports every norm."""
        listed = [[c.id, c.title, toml_pairs(c.example())] for c in calculations().values()]
        self.send({"type": "calculations", "listed": listed})

    def handle_upload(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        super().handle_upload(message, buffers)
        file, self.files["proyecto"] = self.files["proyecto"], None
        if file is not None:
            self.begin(_state_of(file))


def takedown_panel(example: str = "oficinas") -> TakedownPanel:
    return TakedownPanel(example)
