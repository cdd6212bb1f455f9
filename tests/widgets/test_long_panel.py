import threading
import time

import pytest

from calc.core import InputError
from calc.core.progress import report_progress, watching, with_progress
from calc.files.saved import File
from tests.calc.files.test_reading import FIELDS
from widgets.kit.long_panel import LongPanel
from widgets.kit.panel import View

SLOW, REFUSED = 7, 8


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture
def panel():
    """Its download, and its answer for `SLOW`, stay half done until `release` is set."""
    release, ended, sent = threading.Event(), threading.Event(), []

    def linger():
        try:
            while not release.wait(0.01):
                report_progress(1, 2, "Esperando")
        finally:
            ended.set()

    def show(values):
        if values["factor"] == REFUSED:
            raise InputError("factor", "no sirve.")
        if values["factor"] == SLOW:
            linger()
        return View(f"{values['factor']:g}")

    def download(values):
        linger()
        return File("a.txt", str(1 / values["factor"]).encode())

    fields, examples = {"factor": FIELDS["factor"]}, {"kg": {"factor": 2}}
    panel = LongPanel("x", "X", fields, show, examples=examples, downloads={"Bajar": download})
    panel.send = lambda message, buffers=None: sent.append((message, buffers))
    panel.tell = lambda kind, **more: panel._dispatch(None, {"type": kind, **more}, [])
    panel.release, panel.ended, panel.sent = release, ended, sent
    yield panel
    release.set()


def test_a_loop_reports_only_to_who_watches():
    seen = []
    with watching(lambda share, doing: seen.append((share, doing))):
        assert list(with_progress("ab", "Leyendo")) == ["a", "b"]
    report_progress(1, 1)
    assert seen == [(0, "Leyendo"), (0.5, "Leyendo")]


def test_long_work_clears_the_old_answer_and_shows_progress(panel):
    assert panel.view["answer"] == "2"
    panel.fill({"factor": SLOW})
    assert "answer" not in panel.view and panel.view["state"] == panel.state
    until(lambda: panel.progress == {"share": 0.5, "doing": "Esperando"})
    panel.release.set()
    assert panel.wait(30) and (panel.view["answer"], panel.progress) == ("7", {})


def test_cancelling_stops_the_work_and_it_can_be_run_again(panel):
    panel.fill({"factor": SLOW})
    panel.tell("cancel")
    assert panel.ended.wait(30)
    assert panel.progress == {"cancelled": True} and "answer" not in panel.view
    panel.release.set()
    panel.tell("retry")
    assert panel.wait(30) and panel.view["answer"] == "7"


@pytest.mark.parametrize(("typed", "answer"), [("3", "3"), ("nada", None), (str(REFUSED), None)])
def test_new_inputs_replace_the_work_in_hand(panel, typed, answer):
    panel.fill({"factor": SLOW})
    panel.state = {"factor": typed}
    assert panel.ended.wait(30) and panel.wait(30)
    assert (panel.view.get("answer"), panel.progress) == (answer, {})
    assert [error["field"] for error in panel.view["errors"]] == ([] if answer else ["factor"])


def test_a_download_can_be_cancelled_and_keeps_the_answer(panel):
    panel.tell("download", label="Bajar", state=panel.state)
    panel.tell("cancel")
    assert panel.ended.wait(30) and (panel.view["answer"], panel.progress) == ("2", {})
    assert [message["text"] for message, _ in panel.sent] == ["Se canceló la descarga."]
    panel.release.set()
    panel.tell("download", label="Bajar", state=panel.state)
    assert panel.wait(30) and panel.sent[-1] == ({"type": "save", "name": "a.txt"}, [b"0.5"])


def test_a_download_that_fails_says_so(panel):
    panel.release.set()
    panel.tell("download", label="Bajar", state={"factor": "0"})
    assert panel.wait(30) and "falló" in panel.sent[-1][0]["text"]


def test_a_download_asked_for_before_the_answer_follows_it(panel):
    panel.fill({"factor": SLOW})
    panel.tell("download", label="Bajar", state={"factor": "4"})
    assert panel.sent == []
    panel.release.set()
    until(lambda: panel.sent)
    assert panel.sent == [({"type": "save", "name": "a.txt"}, [b"0.25"])]


def test_new_inputs_cancel_a_download_that_was_waiting(panel):
    panel.fill({"factor": SLOW})
    panel.tell("download", label="Bajar", state=panel.state)
    panel.fill({"factor": 3})
    panel.release.set()
    assert panel.ended.wait(30) and panel.wait(30)
    assert [message["text"] for message, _ in panel.sent] == ["Se canceló la descarga."]
