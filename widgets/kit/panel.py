"""A form beside what it gives. Its inputs are one serialisable `state`, held as typed."""

import itertools
import logging
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import traitlets

from calc.core import Figure, InputError
from calc.core.inputs import MAX_TEXT, Field
from calc.core.text import as_sentence
from calc.files.pasted import Target, paste
from calc.files.records import read_list
from calc.files.saved import MAX_BYTES, File, full_disk, too_large
from calc.files.typed import as_typed, read_value, reading_hint

from .base import KitWidget, script
from .form import describe, read_form, typed_state
from .plot import plot_json

Values = dict[str, Any]
SCRIPTS = (
    *("link", "store", "work", "recent"),
    *("plot", "clipboard", "undo", "suggestions", "fields", "records", "units", "edges", "panel"),
)
_REPORT_FORMATS = {"pdf": "PDF", "docx": "Word", "xlsx": "Excel", "html": "HTML"}
_SUGGESTIONS = 8
MADE: dict[str, Iterator[int]] = defaultdict(itertools.count)
_OUR_FAULT = "Cargas falló con estos datos y no muestra ningún resultado. Por favor, repórtalo."


class View(NamedTuple):
    """`answer` goes beside the form, over the figures; `details` goes below. Both are HTML."""

    answer: str = ""
    figures: Sequence[Figure] = ()
    details: str = ""


class Upload(NamedTuple):
    """A place to choose a file. `show` gets it as a `File`, or None, under the upload's name."""

    label: str
    accept: str = ""  # such as ".csv,.xlsx"
    removable: bool = False


def report_buttons(
    report: Callable[[str, Values], File], extensions: Iterable[str] = _REPORT_FORMATS
) -> dict[str, Callable[[Values], File]]:
    """A panel's downloads of `report(extension, values)`, one for each format."""
    return {f"Memoria en {_REPORT_FORMATS[e]}": partial(report, e) for e in extensions}


class Panel(KitWidget):
    """`show` and each download take the checked inputs, and may raise `InputError`.

    `examples` holds the starting values, by unit system. `panel_id` names the panel in links.
    """

    _esm = script(*SCRIPTS)
    keeps_work = True  # False where the state means nothing without the files opened beside it
    state = traitlets.Dict().tag(sync=True)
    view = traitlets.Dict().tag(sync=True)

    def __init__(
        self,
        panel_id: str,
        title: str,
        fields: Mapping[str, Field],
        show: Callable[[Values], View],
        *,
        summary: str = "",
        examples: Mapping[str, Mapping[str, Any]] | None = None,
        downloads: Mapping[str, Callable[[Values], File]] | None = None,
        uploads: Mapping[str, Upload] | None = None,
    ) -> None:
        self.fields = fields
        self.downloads = dict(downloads or {})
        self.files: dict[str, File | None] = dict.fromkeys(uploads or {})
        self._show = show
        self._incoming = bytearray()
        self._revision = 0
        self._starts = {s: typed_state(fields, v) for s, v in (examples or {"kg": {}}).items()}
        spec = {
            "id": panel_id,
            "earlier": next(MADE[panel_id]),  # a lesson may show one calculation twice
            "title": title,
            "summary": summary,
            "fields": [describe(field) for field in fields.values()],
            "examples": self._starts,
            "downloads": list(self.downloads),
            "uploads": [{"name": name, **u._asdict()} for name, u in (uploads or {}).items()],
            "keepsWork": self.keeps_work,
            "maxBytes": MAX_BYTES,
        }
        start = next(iter(self._starts.values()))
        super().__init__(spec=spec, state=start, view=self._view_of(start))
        self.observe(lambda _: self.refresh(), "state")

    def refresh(self) -> None:
        self.view = self._view_of(self.state)

    def fill(self, values: Mapping[str, Any]) -> None:
        """Set some inputs, keeping the others."""
        self.state = self.state | {n: as_typed(self.fields[n], v) for n, v in values.items()}

    def begin(self, state: Values, *, is_listed: bool = True) -> None:
        """Show another piece of work. The browser keeps the last one apart, to be reopened.

        One that is not listed, such as an example, joins the recent work only once it is edited.
        """
        self.send({"type": "begin", "state": state, "isListed": is_listed})
        self.state = state

    def _view_of(
        self, state: Mapping[str, Any], show: Callable[[Values], View] | None = None
    ) -> dict[str, Any]:
        self._revision += 1  # an unchanged view would not be sent, and the browser waits for one
        view: dict[str, Any] = {"state": dict(state), "revision": self._revision}
        errors: list[InputError] = []
        hidden: list[str] = []
        try:
            values, errors, hidden = read_form(self.fields, state)
            if not errors:
                shown = (show or self._show)(values | self._beside_the_form(state, view))
                figures = [plot_json(figure) for figure in shown.figures]
                view |= {"answer": shown.answer, "figures": figures, "details": shown.details}
        except Exception as error:  # unseen, it would leave the last answer on screen
            errors = [for_the_user(error)]
        placeable = set(self.fields) - set(hidden)
        hints = {name: reading_hint(field, state.get(name)) for name, field in self.fields.items()}
        lists = (name for name, field in self.fields.items() if field.kind == "numbers")
        return view | {
            "hidden": hidden,
            "untouched": [name for name in lists if self._is_example(name, state.get(name))],
            "files": [name for name, file in self.files.items() if file is not None],
            "errors": [self._placed(error, error.field in placeable) for error in errors],
            "hints": {name: hint for name, hint in hints.items() if hint},
        }

    def _beside_the_form(self, state: Mapping[str, Any], view: dict[str, Any]) -> Values:
        """What `show` and the downloads get besides the inputs. A panel with a script of its own
        may pass on the whole state, and the view, to add to it."""
        return dict(self.files)

    def _placed(self, error: InputError, at_field: bool) -> dict[str, Any]:
        if not at_field or error.field is None:
            return {"field": None, "text": str(error)}
        text = error.problem
        if error.row is not None:
            column = self.fields[error.field].columns.get(error.column or "")
            text = f"fila {error.row + 1}{f', {column.spec.label}' if column else ''}: {text}"
        text = as_sentence(text)
        return {"field": error.field, "row": error.row, "column": error.column, "text": text}

    def _dispatch(self, _: object, message: dict[str, Any], buffers: list[memoryview]) -> None:
        try:
            super()._dispatch(_, message, buffers)
        except Exception as error:
            text = str(for_the_user(error))
            self.send({"type": "problem", "field": message.get("field"), "text": text})

    def handle_download(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        self.offer(self._file_for(message))

    def _file_for(self, message: dict[str, Any]) -> File:
        values, errors, _ = read_form(self.fields, message["state"])
        if errors:
            raise errors[0]
        return self.downloads[message["label"]](
            values | self._beside_the_form(message["state"], {})
        )

    def handle_upload(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        """Files come in chunks, because a large message would close the socket unseen."""
        if message["first"]:
            self._incoming = bytearray()
        is_too_large = max(message["size"], len(self._incoming)) > MAX_BYTES
        if not is_too_large:
            self._incoming += b"".join(buffers)
            if not message["last"]:
                return
        name, file = message["field"], File(message["name"], bytes(self._incoming))
        self._incoming = bytearray()
        if name in self.files:
            self.files[name] = None if is_too_large else file
            self.refresh()
        if is_too_large:
            raise too_large(file.name)
        if field := self.fields.get(name):
            rows = read_list(field, file, self.state.get("unidades", "kg"))
            with rows.placing_errors(field):
                self.fill({name: read_value(field, rows)})
        self.send({"type": "received", "field": name, "name": file.name})

    def handle_remove(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        if message["field"] in self.files:
            self.files[message["field"]] = None
            self.refresh()

    def handle_paste(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        name, system = message["field"], self.state.get("unidades", "kg")
        cell = (message["row"], message.get("column", 0), message.get("shown", ()))
        target = Target(self.state[name], *cell, self._is_example(name, self.state[name]))
        try:
            rows, report = paste(self.fields[name], message["text"], target, system)
        except InputError as error:
            cause = as_sentence(error.problem)
            raise InputError(None, f"No se pegó nada. {cause}") from None
        self.state = self.state | {name: rows}
        self.send({"type": "pasted", "field": name, "text": report})

    def handle_suggest(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        """The reply repeats the text, so that the browser can drop one that comes late."""
        name, text = message["field"], message["text"]
        if suggest := self.fields[name].spec.suggest:
            matches = [list(match) for match in suggest(text[:MAX_TEXT])[:_SUGGESTIONS]]
            self.send({"type": "suggestions", "field": name, "text": text, "matches": matches})

    def _is_example(self, name: str, typed: Any) -> bool:
        return any(typed == start[name] for start in self._starts.values())


def for_the_user(error: Exception) -> InputError:
    if isinstance(error, InputError):
        return error
    if refusal := full_disk(error):
        return refusal
    logging.getLogger(__name__).error("A panel failed", exc_info=error)
    return InputError(None, _OUR_FAULT)
