"""Hace un cálculo y muestra sus pasos."""

import argparse
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from calc.core import InputError, Result, find_calculation
from calc.core.text import fold, quoted
from calc.files.records import read_list
from calc.files.saved import File, output_format, write_whole
from calc.files.stored import parse_json
from calc.files.typed import field_named, read_inputs, reading_hint
from calc.lateral.spectra import Espectral

_LIST_FILES = (".csv", ".tsv", ".txt", ".json", ".xlsx", ".xls", ".ods")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("calculo", metavar="ID", help="como ntc.carga_viva; mira «cargas lista»")
    parser.add_argument(
        "datos",
        metavar="DATO=VALOR",
        nargs="*",
        default=[],
        help="una lista se da en JSON, o como @archivo (CSV, Excel o JSON)",
    )
    parser.add_argument("--json", action="store_true", help="escribe el resultado en JSON")
    parser.add_argument(
        "-o",
        "--salida",
        metavar="ARCHIVO",
        help="guarda además la memoria (.pdf, .docx, .xlsx o .html), o un espectro (.txt)",
    )


def _pairs(words: list[str]) -> dict[str, Any]:
    typed = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or not value.strip():
            raise InputError(None, f"{quoted(word)} no tiene la forma dato=valor.")
        name = "edicion" if fold(name) == "edicion" else name
        if name in typed:
            raise InputError(None, f"El dato {quoted(name)} se dio dos veces.")
        typed[name] = value
    return typed


def run(arguments: argparse.Namespace) -> None:
    calculation = find_calculation(arguments.calculo)
    fields = calculation.fields
    typed = dict(calculation.without_own_edition(_pairs(arguments.datos)))
    lists = {n for n in typed if field_named(fields, n).kind in ("records", "numbers")}
    system = read_inputs(fields, {n: v for n, v in typed.items() if n not in lists}).get("unidades")
    paths = []
    with ExitStack() as files:
        for name in lists:
            field, text = field_named(fields, name), typed[name]
            if text.startswith("@") or text.lower().endswith(_LIST_FILES):
                paths.append(text.removeprefix("@"))
                typed[name] = read_list(field, File.read(paths[-1]), system or "kg")
                files.enter_context(typed[name].placing_errors(field))
        result = calculation(**read_inputs(fields, typed))
    for name, text in typed.items():
        field = field_named(fields, name)
        is_json = field.kind == "records" and isinstance(text, str)
        if hint := reading_hint(field, parse_json(text) if is_json else text):
            result._sheet.note(hint, name)
    saved = None if arguments.salida is None else _save(result, arguments.salida, paths)
    print(result.to_json() if arguments.json else result)
    if saved and not arguments.json:
        print(f"Se guardó {saved} en {quoted(Path(arguments.salida).name)}.")


def _save(result: Result, path: str, inputs: list[str]) -> str:
    """Returns what was saved, in words."""
    if isinstance(result, Espectral) and path.lower().endswith(".txt"):
        output_format(path, ["txt"], *inputs)
        write_whole(Path(path), result.archivo().content)
        return "el espectro"
    from calc import reports  # the plain command starts without it

    reports.save(reports.calculation_report(result), path, inputs=inputs)
    return "la memoria"
