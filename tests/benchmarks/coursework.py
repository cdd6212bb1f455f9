"""Seconds to set and to grade a class: `python -m tests.benchmarks.coursework`.

The targets: 300 students × 10 exercises set in 10 s, and graded in 10 s; ten times the class for
about ten times the cost; and, beside the first release, notebooks and HTML in 1.5 times its
notebooks alone, and PDFs in half its time. Three of our exercises are drawn, and none of its own.
Each run is the whole command, start-up included. A third of the answers are wrong, which costs the
most to mark.
"""

import io
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from tests.calc.coursework import course

ROOT = Path(__file__).parents[2]
FIRST_RELEASE = "5d2da6a"
TARGET = 10


def ten_exercises(tree):
    """With a plan, a beam and a calculation's figure in place of the first release's takedown."""

    def exercises(name):
        source = (tree / f"calc/coursework/assignments/{name}.toml").read_text("utf-8")
        return [f"[[ejercicios]]\n{body}" for body in source.split("[[ejercicios]]\n")[1:]]

    first = exercises("ntc-bajada")
    if tree == ROOT:
        first[1:] = first[1] + 'figuras = [{ tipo = "calculo" }]\n', exercises("ntc-viga")[0]
    bodies = [*first, *exercises("ntc-combinaciones"), *exercises("campeche-mamposteria")]
    assert len(bodies) == 10
    return f'formato = {1 + (tree == ROOT)}\nid = "diez"\ntitulo = "Diez"\n' + "\n".join(bodies)


def timed(tree, folder, *words):
    """Seconds on the clock, and of CPU (0 on Windows)."""
    start, before = time.perf_counter(), os.times()
    command = [sys.executable, "-m", "widgets.app", "tarea", *words]
    variables = os.environ | {"PYTHONPATH": str(tree)}
    subprocess.run(command, cwd=folder, env=variables, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start, sum(os.times()[2:4]) - sum(before[2:4])


def answer(folder):
    chance = random.Random(1)
    key = json.loads((folder / "diez/docente/clave.json").read_bytes())
    notebooks = sorted((folder / "diez/estudiantes").glob("*.ipynb"))
    for student, path in zip(key["estudiantes"], notebooks, strict=True):
        typed = {
            label: ("sí" if value else "no")
            if isinstance(value, bool)
            else f"{value * (chance.uniform(0.5, 1.5) if chance.random() < 1 / 3 else 1):.2f}"
            for label, value in student["respuestas"].items()
        }
        path.write_bytes(course.filled(path.read_bytes(), typed))


def run(count, tree=ROOT, *, pdf=False, exercises_of=None):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "diez.toml").write_text(ten_exercises(exercises_of or tree), "utf-8")
        rows = ["Matrícula,Nombre", *map(",".join, course.students(count))]
        (folder / "lista.csv").write_text("\n".join(rows), "utf-8")
        flags = ["--secreto", course.SECRET, *([] if pdf else ["--sin-pdf"])]
        setting = timed(tree, folder, "generar", "diez.toml", "lista.csv", *flags)
        answer(folder)
        handed_in = map(str, (folder / "diez/estudiantes").glob("*.ipynb"))
        (folder / "entregas").mkdir()
        for path in handed_in:
            shutil.move(path, folder / "entregas")
        grading = timed(tree, folder, "calificar", "diez", "entregas", *["--pdf"] * pdf)
    shown = "".join(f"{clock:9.1f} ({cpu:5.1f})" for clock, cpu in (setting, grading))
    label = f"{count} students" + ", with PDFs" * pdf + f", at {FIRST_RELEASE}" * (tree != ROOT)
    label += ", none drawn" * bool(exercises_of)
    print(f"{label:38}{shown}", flush=True)
    return setting[0], grading[0]


def main():
    print(f"{'seconds (of CPU)':38}{'generate':>17}{'grade':>17}")
    with tempfile.TemporaryDirectory() as name:
        archive = subprocess.run(
            ["git", "archive", "--format=zip", FIRST_RELEASE],
            cwd=ROOT,
            check=True,
            capture_output=True,
        )
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(first := Path(name))
        run(30, first), run(30)  # they also leave the bytecode written
        before, small = run(300, first), run(300)
        printed_before, printed = run(300, first, pdf=True), run(300, pdf=True)
        alike = run(300, pdf=True, exercises_of=first)
    large = run(3000)
    for name, seconds, more in zip(("Generating", "Grading"), small, large, strict=True):
        verdict = "met" if seconds <= TARGET else "MISSED"
        print(f"{name} 300 in {TARGET} s: {verdict}. Ten times the class: ×{more / seconds:.1f}.")
    ratios = {
        "Notebooks and HTML": (small[0] / before[0], 1.5),
        "PDFs": (printed[0] / printed_before[0], 0.5),
        "PDFs of its own exercises": (alike[0] / printed_before[0], 0.5),
    }
    for name, (ratio, target) in ratios.items():
        print(
            f"{name}: ×{ratio:.2f} of the first release; {'met' if ratio <= target else 'MISSED'}."
        )


if __name__ == "__main__":
    main()
