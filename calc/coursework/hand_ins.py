"""A student's answer file, and reading it or a notebook as a hand-in."""

import json
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from calc.core import InputError
from calc.files.faults import at
from calc.files.saved import File
from calc.files.stored import check_format, parse_json
from calc.reports.model import Picture

from .entries import FORMAT, Entries, is_number
from .handout import Handout, read_handout
from .notebooks import IDENTITY, answers_in, cell_texts, handout_in, identity_in, sheet_in

KIND = "respuestas de tarea de Cargas"
MAX_ANSWER = 200
PAGE_DATA = '<script type="application/json" id="cargas-tarea">'
_PICTURE = re.compile(r'<img title="(figura-[0-9-]+)" src="([^"]*)"')
Typed = str | float  # a number where the file itself says that it is one


class HandIn(NamedTuple):
    origin: str  # the file, or the row of a spreadsheet
    assignment: str  # this and the fingerprint are empty where the source has none
    student: str
    fingerprint: str
    answers: dict[str, Typed]
    name: str = ""  # only an exam's sheet needs to say it


def answer_data(
    handout: Handout, answers: Mapping[str, Typed], holds: Callable[[Picture], bool]
) -> dict[str, Any]:
    return {
        "tipo": KIND,
        "formato": handout.formato,
        "respuestas": {p.inciso: answers.get(p.inciso, "") for p in handout.prompts},
        "hoja": handout.to_dict(holds),
    }


def answer_file(handout: Handout, answers: Mapping[str, Typed]) -> File:
    """It carries the statements too, so that the form can open it again; but no photograph,
    since a class's files must fit in one ZIP."""
    data = answer_data(handout, answers, lambda picture: picture.kind == "svg+xml")
    content = json.dumps(data, ensure_ascii=False, indent=1).encode("utf-8", "replace")
    return File(f"respuestas_{handout.student.stem}.json", content)


def _is_page(file: File) -> bool:
    """Whether it is the HTML that a student was given, which never holds what they typed."""
    return b"<html" in file.content[:400].lower() and PAGE_DATA.encode() in file.content


def _parsed(file: File) -> tuple[Mapping[str, Any], Entries]:
    """The whole file, and the part of it that is ours."""
    is_json = b"{" in file.content[:200] and not file.content.startswith((b"%PDF", b"PK"))
    with at("el archivo está dañado o incompleto"):
        if _is_page(file):
            data = Entries(
                parse_json(file.text().partition(PAGE_DATA)[2].partition("</script>")[0])
            ).table
        else:
            data = parse_json(text) if is_json and (text := file.text()).lstrip()[:1] == "{" else {}
    if isinstance(data.get("cells"), list):
        kept = Entries(Entries(data).mapping("metadata")).mapping("cargas_tarea")
        ours = Entries(kept or sheet_in(cell_texts(data["cells"])))
    elif data.get("tipo") == KIND:
        ours = Entries(data)
    else:
        raise InputError(None, "no es el cuaderno de una tarea ni un archivo de respuestas.")
    if ours.table:
        check_format(ours.table, FORMAT)
    return data, ours


def read_hand_in(file: File) -> HandIn:
    data, ours = _parsed(file)
    sheet = Entries(ours.mapping("hoja"))
    if "cells" in data:
        texts = cell_texts(data["cells"])
        found = identity_in(texts)
        identity = [sheet.text(name, "") or found[name] for name in IDENTITY]
        # A classmate's notebook under one's own id must not count as the classmate's.
        identity[1] = found["matricula"] or identity[1]
        answers = {label: as_answer(text) for label, text in answers_in(texts).items()}
    else:
        identity = [sheet.text(name) for name in IDENTITY]
        answers = {label: as_answer(v) for label, v in ours.mapping("respuestas").items()}
    if not all(identity):
        raise InputError(None, "no dice de qué tarea, matrícula y variante es.")
    return HandIn(file.name, identity[0], identity[1], identity[2], answers)


def read_for_form(file: File) -> tuple[Handout, dict[str, Typed]]:
    data, ours = _parsed(file)
    if "hoja" in ours.table:
        shown = "\n".join(cell_texts(data["cells"])) if "cells" in data else file.text()
        version = 2 if ours.table.get("formato") == 2 else 1
        handout = read_handout(ours.table["hoja"], version, dict(_PICTURE.findall(shown)))
    elif "cells" in data:  # as Colab saves it
        handout = handout_in(cell_texts(data["cells"]))
    else:
        raise InputError(None, "no trae los enunciados; abre el cuaderno tal como lo recibiste.")
    return handout, read_hand_in(file).answers


def as_answer(value: Any) -> Typed:
    if isinstance(value, bool):
        return "sí" if value else "no"
    if is_number(value):
        return float(value)
    text = "" if value is None else str(value).strip()
    text = text if len(text) <= MAX_ANSWER else text[:MAX_ANSWER] + "…"
    return text.encode("utf-8", "replace").decode()
