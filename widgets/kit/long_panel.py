"""A panel for work that may take long: it shows its progress, and can be cancelled."""

import threading
import time
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import traitlets

from calc.core.progress import Cancelled, watching

from .base import script
from .panel import SCRIPTS, Panel, View, for_the_user

QUICK_SECONDS = 0.3  # work that ends sooner shows no bar
_SECONDS_BETWEEN_REPORTS = 0.1


class Job(NamedTuple):
    is_over: threading.Event  # set when it has ended, or is no longer wanted
    run: Callable[[Callable[[], None]], None]  # it calls its argument at each report
    show_bar: Callable[[], None]


class LongPanel(Panel):
    """Takes what `Panel` takes. `show` and the downloads run in a thread, one at a time.

    They move the bar through `calc.core.progress`, and stop at their next report once the user
    cancels or changes an input. The starting inputs run at once, so keep them quick.
    """

    _esm = script(*SCRIPTS, "progress")
    progress = traitlets.Dict().tag(sync=True)  # empty, {share, doing} or {cancelled}

    def __init__(self, *args: Any, **options: Any) -> None:
        self._job = threading.Event()  # set when it has ended, or is no longer wanted
        self._job.set()
        self._is_downloading = False
        self._next_download: dict[str, Any] | None = None  # asked for before the answer came
        self._working = threading.Lock()
        self._publishing = threading.RLock()
        super().__init__(*args, **options)

    def wait(self, seconds: float | None = None) -> bool:
        """Wait for the current work, and say whether it is over."""
        return self._job.wait(seconds)

    def refresh(self) -> None:
        self._stop()
        state = dict(self.state)
        form = self._view_of(state, lambda _: View())
        form = {k: v for k, v in form.items() if k not in ("answer", "figures", "details")}
        if form["errors"]:
            self.view = form
        else:
            self._start(
                lambda: partial(setattr, self, "view", self._view_of(state)),
                meanwhile=partial(setattr, self, "view", form),
            )

    def handle_download(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        def build() -> Callable[[], None]:
            try:
                return partial(self.offer, self._file_for(message))
            except Exception as error:
                return partial(self._say, str(for_the_user(error)))

        with self._publishing:
            if not (self.wait(0) or self._is_downloading):
                self._next_download = message
                return
        if self.wait(0):
            self._is_downloading = True
            self._start(build, meanwhile=lambda: None)
        else:
            self._say("Espera a que termine lo anterior, o cancélalo.")

    def handle_cancel(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        with self._publishing:
            leaves_no_answer = not (self.wait(0) or self._is_downloading)
            self._stop()
            if leaves_no_answer:
                self.progress = {"cancelled": True}

    def handle_retry(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        self.refresh()

    def _say(self, text: str) -> None:
        self.send({"type": "problem", "field": None, "text": text})

    def _stop(self) -> None:
        with self._publishing:
            if self._next_download or (self._is_downloading and not self.wait(0)):
                self._say("Se canceló la descarga.")
            self._job.set()
            self._is_downloading, self._next_download = False, None
            self.progress = {}

    def _start(self, work: Callable[[], Callable[[], None]], meanwhile: Callable[[], None]) -> None:
        """`work` returns what publishes its outcome, which is dropped if no longer wanted."""
        job = self._job = threading.Event()

        def show_bar() -> None:
            with self._publishing:
                if not job.is_set():
                    meanwhile()
                    self.progress = {"share": None, "doing": ""}

        self.launch(Job(job, partial(self._run, job, work), show_bar))

    def launch(self, job: Job) -> None:
        """The static site, which has no threads, replaces this."""
        threading.Thread(target=job.run, args=(lambda: None,), daemon=True).start()
        job.is_over.wait(QUICK_SECONDS)
        job.show_bar()

    def _run(
        self,
        job: threading.Event,
        work: Callable[[], Callable[[], None]],
        on_report: Callable[[], None],
    ) -> None:
        next_report = 0.0

        def watch(share: float, doing: str) -> None:
            nonlocal next_report
            with self._publishing:
                if job.is_set():
                    raise Cancelled
                if self.progress and time.monotonic() >= next_report:  # the bar is up
                    next_report = time.monotonic() + _SECONDS_BETWEEN_REPORTS
                    self.progress = {"share": float(share), "doing": doing}
                    on_report()

        try:
            with self._working, watching(watch):
                if job.is_set():
                    return
                publish = work()
        except Cancelled:
            return
        with self._publishing:
            if job.is_set():
                return
            publish()
            self.progress = {}
            job.set()
            waiting, self._next_download = self._next_download, None
        if waiting:
            self.handle_download(waiting, [])
