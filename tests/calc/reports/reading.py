"""Reading a report back with something other than what wrote it."""

import io
import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

import pytest
from lxml import etree, html
from python_calamine import CalamineWorkbook

OFFICE = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "x": "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
}


def poppler(tool, content, *options):
    if not shutil.which(tool):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{tool} (poppler-utils) is missing")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "report.pdf")
        path.write_bytes(content)
        command = [
            tool,
            *["-enc", "UTF-8"] * (tool != "pdfimages"),
            *options,
            path,
            *["-"] * (tool == "pdftotext"),
        ]
        return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def find(content, part, path):
    """An XPath query on one part of a Word or Excel file."""
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        return etree.fromstring(package.read(part)).xpath(path, namespaces=OFFICE)


def in_word(content, path):
    return find(content, "word/document.xml", path)


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def page(content):
    return html.fromstring(content.decode())


def squeezed(text):
    """Without the spaces that depend on where a line breaks, and with one kind of minus."""
    return "".join(text.replace("\u200b", "").replace("−", "-").split())


def text_of(content, extension):
    match extension:
        case "pdf":
            pieces = [poppler("pdftotext", content, "-raw")]
        case "docx":
            pieces = in_word(content, "//w:t/text() | //m:t/text()")
            pieces += find(content, "word/footer1.xml", "//w:t/text()")
        case "xlsx":
            pieces = [str(c) for rows in sheets(content).values() for row in rows for c in row]
        case "html":
            pieces = page(content).body.itertext()
    return squeezed("".join(pieces))


def missing(texts, content, extension):
    whole = text_of(content, extension)
    return [text for text in texts if squeezed(text) not in whole]
