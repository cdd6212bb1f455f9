"""What a class handed in: a folder, a ZIP or one spreadsheet."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from calc.core import InputError
from calc.core.progress import with_progress
from calc.core.text import as_sentence, fold, quoted
from calc.files.cells import cell_text
from calc.files.saved import File
from calc.files.typed import is_blank

from .archives import Unreadable, folder_files, is_zip, unpack
from .hand_ins import HandIn, as_answer, read_hand_in
from .key import Key
from .listing import Listing, code_in, find_listing
from .roster import checked_id
from .units import conversion, measure_of
from .variants import solve_all

RIGHT_ANSWERS = "respuestas_correctas"
_SPREADSHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_LABEL = re.compile(
    r"(?:r|respuesta\s*|pregunta\s*)?([0-9]{1,2})[\s._-]?([a-z])(?![^\W_])", re.IGNORECASE
)


class Incident(NamedTuple):
    origin: str
    kind: str  # ilegible, vacía, repetida, desconocida, otra variante or aviso
    detail: str


def read_submissions(sources: Sequence[Path | File], key: Key) -> list[HandIn | Incident]:
    """A faulty sheet that the teacher named is refused; one among other files is only listed."""
    sheets: list[File] = []
    files: list[File | Unreadable] = []
    for source in sources:
        if isinstance(source, Path) and source.is_dir():
            found = folder_files(source)
        else:
            source = File.read(source) if isinstance(source, Path) else source
            if _is_sheet(source):
                sheets.append(source)
                continue
            found = unpack(source) if is_zip(source) else [source]
        if not found:
            raise InputError(None, f"{quoted(source.name)} no tiene ninguna entrega.")
        if (
            len(found) == 1
            and isinstance(found[0], File)
            and found[0].name.lower().endswith(".csv")
        ):
            sheets.append(found[0])  # as a form's answers are downloaded
        else:
            files += found
    if len(sheets) == 1 and not files:
        return _read_spreadsheet(sheets[0], key)
    items = [item for sheet in sheets for item in _filled_rows(sheet, key)]
    for file in with_progress(files, "Leyendo las entregas"):
        items += _read_file(file, key)
    return items


def _is_sheet(file: File) -> bool:
    return file.name.lower().endswith(_SPREADSHEETS)


def _read_file(file: File | Unreadable, key: Key) -> list[HandIn | Incident]:
    if isinstance(file, Unreadable):
        return [Incident(file.name, "ilegible", file.problem)]
    if not file.content.strip():
        return [Incident(file.name, "vacía", "El archivo no tiene contenido.")]
    try:
        # A browser may add .txt to an answer file.
        if _is_sheet(file) and not file.content.lstrip().startswith(b"{"):
            return _filled_rows(file, key)
        return [read_hand_in(file)]
    except InputError as error:
        return [Incident(file.name, "ilegible", as_sentence(error))]


def _filled_rows(file: File, key: Key) -> list[HandIn | Incident]:
    """Beside other files, a blank row is someone who did not hand in on paper."""
    if RIGHT_ANSWERS in file.name.rpartition("/")[2]:
        return [Incident(file.name, "aviso", "Son las respuestas de tu clave; no se calificaron.")]
    rows = [
        item
        for item in _read_spreadsheet(file, key)
        if isinstance(item, Incident) or not all(map(is_blank, item.answers.values()))
    ]
    return rows or [Incident(file.name, "aviso", "No tiene ninguna respuesta; ¿se guardó?")]


def _answer_columns(listing: Listing, key: Key) -> dict[str, int]:
    solution = solve_all(key.assignment, next(iter(key.variants.values())).draws)
    units = {q.label: s.unit(q) for s in solution.values() for q in s.exercise.questions}
    columns: dict[str, int] = {}
    for index, heading in enumerate(map(cell_text, listing.headings)):
        if not (match := _LABEL.match(heading)):
            continue
        label = f"{int(match[1])}{match[2].lower()}"
        if label not in units:
            raise InputError(
                None, f"La tarea no tiene la pregunta de la columna {quoted(heading)}."
            )
        if columns.setdefault(label, index) != index:
            raise InputError(None, f"Hay dos columnas para la pregunta {label}; deja solo una.")
        unit = re.search(r"[(\[](?:en )?([^()\[\]]+)[)\]]$", heading)
        if unit and measure_of(unit[1]) and conversion(unit[1], units[label]) != 1:
            wanted = f"en {units[label]}" if units[label] else "sin unidad"
            raise InputError(None, f"La columna {quoted(heading)} debe venir {wanted}.")
    if missing := [label for label in units if label not in columns]:
        problem = f"Faltan las columnas de estas preguntas: {', '.join(missing[:30])}"
        raise InputError(None, f"{problem}. Cada encabezado empieza con su inciso, como «1a».")
    return columns


def _id_column(listing: Listing, key: Key) -> int:
    """The likeliest that holds the key's ids. One that only counts the rows is a form's own."""
    columns = listing.id_columns()
    codes = {column: [code_in(row[column]) for _, row in listing.body()] for column in columns}
    for column in columns:
        is_count = codes[column] == [str(n) for n in range(1, len(codes[column]) + 1)]
        is_first = column == columns[0]
        if not key.variants.keys().isdisjoint(codes[column]) and (is_first or not is_count):
            return column
    return columns[0]


def _read_spreadsheet(file: File, key: Key) -> list[HandIn | Incident]:
    listing = find_listing(file)
    words = [fold(heading) for heading in listing.headings]
    if words[2:6] == ["calificacion", "puntos", "estado", "observaciones"]:
        raise InputError(None, f"{quoted(file.name)} trae calificaciones, no respuestas.")
    columns, id_column = _answer_columns(listing, key), _id_column(listing, key)
    width = max(index for index, word in enumerate(words) if word) + 1
    name_columns = listing.name_columns()
    telling = "version" if key.is_exam else "variante"
    if key.is_exam and telling not in words:
        raise InputError(None, f"A {quoted(file.name)} le falta la columna «Versión» del examen.")
    found: list[HandIn | Incident] = []
    for line, row in listing.body():
        origin = f"{file.name}, fila {line}"
        try:
            student = checked_id(row[id_column])
            origin += f", {student}"
            # 230,2 unquoted between commas moves every later answer to the next question.
            is_shifted = listing.grid.delimiter == "," and len(row) > len(words)
            if is_shifted or any(str(cell).strip() for cell in row[width:]):
                raise InputError(None, "tiene más celdas que encabezados; ¿sobra una coma?")
        except InputError as error:
            found.append(Incident(origin, "ilegible", as_sentence(error)))
            continue
        mark = cell_text(row[words.index(telling)]).lower() if telling in words else ""
        answers = {label: as_answer(row[index]) for label, index in columns.items()}
        names = (cell_text(row[column])[:100] for column in name_columns)
        found.append(HandIn(origin, "", student, mark, answers, " ".join(filter(None, names))))
    if not found:
        raise InputError(None, f"{quoted(file.name)} no tiene ninguna entrega.")
    return found
