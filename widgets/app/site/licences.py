"""The licences of all that a site holds."""

import json
import re
from collections.abc import Iterator, Sequence
from importlib.metadata import distribution
from typing import NamedTuple

from calc import __version__

from .outside import LICENCE_TEXTS, PYODIDE, Package, files_of

_LICENCE = re.compile(r"(^|\.dist-info/.*)(LICEN[CS]E|COPYING|NOTICE)[^/]*$", re.IGNORECASE)
# Of a wheel that carries no licence: whose it is, and the standard texts that it declares.
_UNCARRIED = {
    "latex2mathml": (
        "Copyright (c) Ronie Martinez. Su tabla unimathsymbols.txt: © 2011 Günter Milde.",
        ("MIT", "LPPL-1.3c"),
    )
}


class Licence(NamedTuple):
    title: str
    text: str
    source: str = ""


def _standard_texts(*names: str) -> list[str]:
    paths = [f"licenses/{name}.json" for name in names]
    files = files_of(LICENCE_TEXTS, paths.__contains__)
    return [json.loads(files[path])["licenseText"] for path in paths]


def licences(packages: Sequence[Package]) -> Iterator[Licence]:
    ours = distribution("cargas").read_text("licenses/LICENSE")
    yield Licence(f"Cargas {__version__}", ours or "MIT")
    mozilla, python = _standard_texts("MPL-2.0", "Python-2.0.1")
    yield Licence(PYODIDE.title, mozilla, "https://github.com/pyodide/pyodide")
    yield Licence("Python 3.14, dentro de Pyodide", python, "https://github.com/python/cpython")
    for package in packages:
        files = files_of(package, lambda path: bool(_LICENCE.search(path)))
        texts = [f"{path}\n\n{text.decode('utf-8', 'replace')}" for path, text in files.items()]
        if declared := _UNCARRIED.get(package.title.split()[0]):
            texts += [declared[0], *_standard_texts(*declared[1])]
        yield Licence(package.title, "\n\n".join(texts))
