"""Genera una tarea distinta para cada estudiante, y la califica."""

import argparse
from dataclasses import replace
from pathlib import Path

from calc import coursework
from calc.core import InputError
from calc.core.text import quoted
from calc.coursework import saving
from calc.coursework.bundles import GRADEBOOK
from calc.coursework.folder import locked, write_missing
from calc.coursework.key import KEY_NAME, SAMPLE_LIST, Key, changes, checked_secret
from calc.coursework.moodle import how_to_use
from calc.coursework.writing import with_its_images
from calc.files.saved import File, output_format, write_whole

from ._progress import progress_bar
from ._workers import workers

_TASK = "un archivo .toml, o el nombre de una de «cargas tarea ejemplos»"
_SECRET = "frase de la que salen las variantes; sin ella se inventa una"
_INCIDENTS_SHOWN = 20
_REWRITTEN = "Cargas trae ahora otra tarea con ese nombre; aquí se siguió usando la de tu clave."


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="accion", metavar="ACCIÓN", required=True)

    def action(name: str, summary: str) -> argparse.ArgumentParser:
        return actions.add_parser(name, help=summary, description=summary)

    def output(of: argparse.ArgumentParser, metavar: str, help: str, default: str = "") -> None:
        of.add_argument("-o", "--salida", metavar=metavar, help=help, default=default or None)

    examples = action("ejemplos", "lista las tareas incluidas, o las copia para editarlas")
    output(examples, "CARPETA", "copia ahí las tareas y una lista")

    review = action("revisar", "sortea muchas variantes y avisa de lo que conviene corregir")
    review.add_argument("tarea", metavar="TAREA", help=_TASK)
    review.add_argument("--variantes", metavar="N", type=int, default=100, help="por omisión, 100")

    generate = action("generar", "escribe los archivos de cada estudiante, y tu clave")
    generate.add_argument(
        "tarea", metavar="TAREA", help=f"{_TASK}; o un {KEY_NAME}, para añadir gente"
    )
    generate.add_argument("lista", metavar="LISTA", help="el grupo, en CSV o Excel")
    output(generate, "CARPETA", "por omisión, el id de la tarea")
    generate.add_argument("--secreto", metavar="FRASE", help=_SECRET)
    generate.add_argument("--sin-pdf", action="store_true", help="solo cuadernos y HTML")

    exam = action("examen", "escribe unas pocas versiones para imprimir, y su clave")
    exam.add_argument("tarea", metavar="TAREA", help=_TASK)
    exam.add_argument("--versiones", metavar="N", type=int, default=4, help="por omisión, 4")
    output(exam, "CARPETA", "por omisión, el id de la tarea y «-examen»")
    exam.add_argument("--secreto", metavar="FRASE", help=_SECRET)

    grade = action("calificar", "escribe las calificaciones y los comentarios")
    grade.add_argument("clave", metavar="CLAVE", help=f"el {KEY_NAME}, o la carpeta que se generó")
    grade.add_argument(
        "entregas",
        metavar="ENTREGAS",
        nargs="+",
        help="carpetas, archivos ZIP u hojas de cálculo; se califican juntos",
    )
    output(grade, "CARPETA", "por omisión, «calificaciones»", "calificaciones")
    grade.add_argument(
        "--tarea", metavar="TAREA", help="la misma tarea, con otros puntos o tolerancias"
    )
    grade.add_argument("--pdf", action="store_true", help="comentarios en PDF, en vez de HTML")
    grade.add_argument(
        "--con-soluciones", action="store_true", help="pone la solución en los comentarios"
    )

    moodle = action("moodle", "escribe un banco de preguntas en XML de Moodle")
    moodle.add_argument("tarea", metavar="TAREA", help=_TASK)
    moodle.add_argument("--variantes", metavar="N", type=int, default=30, help="por omisión, 30")
    output(moodle, "ARCHIVO", "un archivo .xml")
    moodle.add_argument("--secreto", metavar="FRASE", help=_SECRET)


def run(arguments: argparse.Namespace) -> None:
    actions = {"ejemplos": _examples, "generar": _generate, "calificar": _grade, "moodle": _moodle}
    actions |= {"revisar": _review, "examen": _exam}
    with progress_bar(), workers():
        lines = actions[arguments.accion](arguments)
    print("\n".join("".join(c if c.isprintable() else " " for c in line) for line in lines))


def _is_shipped(name: str) -> bool:
    return not (Path(name).suffix or Path(name).is_file())


def _assignment(name: str) -> coursework.Assignment:
    file = coursework.example_file(name) if _is_shipped(name) else with_its_images(Path(name))
    return coursework.read_assignment(file)


def _as_it_was_set(
    name: str, assignment: coursework.Assignment, key: Key | None
) -> coursework.Assignment:
    """A shipped assignment may have been rewritten since a class got it under that name."""
    is_same = key and _is_shipped(name) and key.assignment.id == assignment.id
    if key and is_same and key.assignment._version < assignment._version:
        return key.assignment
    return assignment


def _review(arguments: argparse.Namespace) -> list[str]:
    notices = coursework.review(_assignment(arguments.tarea), arguments.variantes)
    return [
        f"Variantes sorteadas: {arguments.variantes}. Avisos: {len(notices)}.",
        *(n.texto for n in notices),
    ]


def _exam(arguments: argparse.Namespace) -> list[str]:
    assignment = _assignment(arguments.tarea)
    folder = Path(arguments.salida or f"{assignment.id}-examen")
    with locked(folder):
        earlier = saving.stored_key(folder)
        start = _starting_key(assignment, None, earlier, arguments.secreto)
        key = start._with_versions(arguments.versiones)
        notes = saving.save_assignment(folder, key, earlier, pdf=True)
    teacher = folder / saving.TEACHER
    return [
        assignment.title,
        f"Versiones: {', '.join(variant.student.id for variant in key.variants.values())}.",
        *(changes(earlier.assignment, assignment) if earlier else []),
        *notes,
        *key.cautions(),
        f"Imprime lo que hay en {(folder / saving.STUDENTS).as_posix()}.",
        f"Las respuestas, las soluciones y la hoja de captura están en {teacher.as_posix()}.",
    ]


def _examples(arguments: argparse.Namespace) -> list[str]:
    titles = coursework.examples()
    lines = [f"{name:<24} {title}" for name, title in titles.items()]
    if arguments.salida is None:
        return lines
    files = [*map(coursework.example_file, titles), SAMPLE_LIST]
    write_missing(Path(arguments.salida), files)
    return [
        *lines,
        f"Están en {quoted(arguments.salida)}, con {SAMPLE_LIST.name}; no se sobrescribió nada.",
    ]


def _generate(arguments: argparse.Namespace) -> list[str]:
    is_key = arguments.tarea.lower().endswith((".json", ".zip"))
    given = coursework.read_key(File.read(arguments.tarea)) if is_key else None
    assignment = given.assignment if given else _assignment(arguments.tarea)
    listed = File.read(arguments.lista)
    folder = Path(arguments.salida or assignment.id)
    with locked(folder):
        earlier = saving.stored_key(folder)
        asked, assignment = assignment, _as_it_was_set(arguments.tarea, assignment, earlier)
        start = _starting_key(assignment, given, earlier, arguments.secreto)
        key, reading = coursework.enrol(start, listed)
        notes = saving.save_assignment(folder, key, earlier, pdf=not arguments.sin_pdf)
    before, teacher = len(start.variants), folder / saving.TEACHER
    kept = f", y {before} que ya estaban y no cambian" if before else ""
    return [
        assignment.title,
        f"Variantes nuevas: {len(key.variants) - before}{kept}.",
        *reading,
        *(changes(earlier.assignment, assignment) if earlier else []),
        *[_REWRITTEN] * (asked is not assignment),
        *notes,
        *key.cautions(),
        f"Reparte lo que hay en {(folder / saving.STUDENTS).as_posix()}.",
        f"Guarda {(teacher / KEY_NAME).as_posix()} y no compartas esa carpeta: con él se califica.",
    ]


def _starting_key(
    assignment: coursework.Assignment, given: Key | None, earlier: Key | None, secret: str | None
) -> Key:
    """From the key that was named, the one in the folder, both or neither."""
    if earlier and given:
        key = replace(
            earlier.revised(assignment),
            variants=earlier.variants | given.variants,
            id_column=earlier.id_column or given.id_column,
        )
    elif earlier:
        key = earlier.revised(assignment)
    else:
        key = given or coursework.new_key(assignment, secret)
    if (given and given.secret != key.secret) or (secret and checked_secret(secret) != key.secret):
        raise InputError(
            None, "Ya hay una clave con otro secreto; genera en otra carpeta, con el .toml."
        )
    return key


def _grade(arguments: argparse.Namespace) -> list[str]:
    path, folder = Path(arguments.clave), Path(arguments.salida)
    if path.is_dir():
        path = path / KEY_NAME if (path / KEY_NAME).exists() else path / saving.TEACHER / KEY_NAME
    key = coursework.read_key(File.read(path))
    before = key.assignment
    if arguments.tarea:
        key = key.revised(_as_it_was_set(arguments.tarea, _assignment(arguments.tarea), key))
    saving.check_ungraded(folder)
    grades = coursework.grade(key, [Path(source) for source in arguments.entregas])
    notes = saving.save_grades(
        folder, grades, pdf=arguments.pdf, solutions=arguments.con_soluciones
    )
    listed = [f"  {i.origin} ({i.kind}): {i.detail}" for i in grades.incidents[:_INCIDENTS_SHOWN]]
    listed += ["  …"] * (len(grades.incidents) > _INCIDENTS_SHOWN)
    notes += changes(before, key.assignment)
    return [*grades.summary(), *listed, *notes, f"Abre {(folder / GRADEBOOK).as_posix()}."]


def _moodle(arguments: argparse.Namespace) -> list[str]:
    if arguments.salida is not None:
        output_format(arguments.salida, ["xml"], arguments.tarea)
    assignment = _assignment(arguments.tarea)
    bank = coursework.moodle_bank(assignment, arguments.variantes, arguments.secreto)
    path = Path(arguments.salida or bank.name)
    write_whole(path, bank.content)
    saved = f"Se guardó {path.as_posix()}, con {arguments.variantes} variantes y sus respuestas."
    return [saved, *how_to_use(assignment)]
