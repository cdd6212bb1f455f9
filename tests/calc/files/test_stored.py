"""Projects, assignments, keys and answers meet a fault, or another format, in the same way."""

import json

import pytest

from calc import coursework, edificio
from calc.core import InputError
from calc.coursework.hand_ins import read_hand_in
from calc.files.saved import File
from calc.files.stored import parse_json
from tests.calc.coursework.course import SAMPLES
from tests.calc.edificio.test_project_file import FROZEN

TOML_READERS = pytest.mark.parametrize(
    ("read", "sample"),
    [(edificio.leer_proyecto, FROZEN), (coursework.read_assignment, SAMPLES / "tarea.toml")],
)


def changed(sample, line):
    return File("mío.toml", sample.read_bytes().replace(b"formato = 1", line.encode(), 1))


@TOML_READERS
@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("formato = 3", "más nueva: usa el formato 3.*actualiza Cargas"),
        *((f"formato = {n}", "debe empezar con") for n in ("0", "1.5", "true", "nan", "inf")),
        ('formato = "1"', "sin comillas"),
        ("formato = 1\nformato = 1", "ya se había dado"),
        ("formato\xa0= 1", "columna 8: «formato = 1». Ahí hay un espacio especial"),
        ("formato = 1\n\ufeffx = 1", "columna 1.*un carácter invisible"),
        ("formato = 1,0", "«formato = 1,0».*con punto"),
        ("```toml\nformato = 1", "Quita los renglones"),
    ],
)
def test_a_fault_is_named_with_its_file(read, sample, line, words):
    with pytest.raises(InputError, match=f"^«mío.toml»: .*{words}"):
        read(changed(sample, line))


def test_a_project_has_its_own_count_of_formats():
    with pytest.raises(InputError, match="usa el formato 3, y esta lee hasta el 2"):
        edificio.leer_proyecto(changed(FROZEN, "formato = 3"))


@TOML_READERS
def test_a_format_written_with_decimals_is_the_same_format(read, sample):
    found, plain = (vars(read(changed(sample, f"formato = {n}"))) for n in ("1.0", "1"))
    assert [name for name in plain if repr(found[name]) != repr(plain[name])] in ([], ["source"])


@pytest.mark.parametrize(
    ("read", "name"), [(coursework.read_key, "clave.json"), (read_hand_in, "respuestas.json")]
)
@pytest.mark.parametrize(("version", "words"), [(3, "más nueva"), (0, "no parece")])
def test_only_a_later_key_or_answer_file_asks_for_an_update(read, name, version, words):
    data = json.loads((SAMPLES / name).read_bytes()) | {"formato": version}
    with pytest.raises(InputError, match=words):
        read(File(name, json.dumps(data).encode()))


@pytest.mark.parametrize("text", ["a", "]" * 200, "[{" * 200, '"]', "\\", '\\"[', "\\\\"])
def test_json_is_read_to_a_hundred_levels_whatever_its_texts_hold(text):
    nested = text
    for _ in range(50):
        nested = [text, {text: nested}]
    assert parse_json(json.dumps(nested)) == nested
    with pytest.raises(InputError, match="profundo"):
        parse_json(json.dumps([nested]))
