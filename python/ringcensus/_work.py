"""Calls that may take long. Each runs on another thread, so that Ctrl-C reaches the caller."""

import contextlib
import functools
import gc
import queue
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from numbers import Integral, Real
from typing import Any

from ._errors import Note
from ._jvm import Java, P, T, fields, java, quick, start
from ._progress import ProgressBar

_POLL_SECONDS = 0.1
_QUIET_SECONDS = 1.0
_SECONDS_TO_STOP = 2.0
_ERASE = "\x1b[K"


class _Worker(threading.Thread):
    """Runs one call at a time, and keeps what Java says meanwhile as a command would print it."""

    def __init__(self) -> None:
        super().__init__(name="ringcensus", daemon=True)
        self.calls: queue.SimpleQueue[tuple[Callable[[], Any], Future[Any]] | None]
        self.calls = queue.SimpleQueue()
        self.messages: Java = java("java.io.StringWriter")()
        self.errand: Future[tuple[Callable[[], Any], Future[Any]]] = Future()
        self._java_thread: Future[Java] = Future()
        self.start()

    def run(self) -> None:
        threads = java("java.lang.Thread")
        threads.attachAsDaemon()
        self._java_thread.set_result(threads.currentThread())
        while (call := self.calls.get()) is not None:
            self._answer(*call)
        threads.detach()

    def _answer(self, function: Callable[[], Any], answer: Future[Any]) -> None:
        try:
            result = function()
        except BaseException as error:
            answer.set_exception(error)
        else:
            answer.set_result(result)

    def note(self, text: Java) -> None:
        self.messages.write(f"ringcensus: {text}\n")

    def last_line(self) -> str:
        """Returns the line of progress that a terminal would now show."""
        said = self.messages.getBuffer()
        line = str(said.substring(said.lastIndexOf("\r") + 1))
        return line.removesuffix(_ERASE) if line.endswith(_ERASE) else ""

    def take_notes(self) -> list[str]:
        lines = [line.rpartition(_ERASE)[2] for line in str(self.messages).split("\n")]
        self.messages.getBuffer().setLength(0)
        return [
            line.removeprefix("ringcensus: ").removeprefix("note: ")
            for line in lines
            if line.startswith("ringcensus: ")
        ]

    def retire(self) -> None:
        """Interrupts the call, and ends this thread after it."""
        self.calls.put(None)
        if not self.errand.cancel():
            self.errand.result()[1].cancel()
        self._java_thread.result().interrupt()


_idle: queue.SimpleQueue[_Worker] = queue.SimpleQueue()


def slow(function: Callable[P, T]) -> Callable[P, T]:
    """Marks a function that calls Java and may take long, or give notes."""
    translated = quick(function)

    @functools.wraps(function)
    def awaited(*args: P.args, **kwargs: P.kwargs) -> T:
        if isinstance(threading.current_thread(), _Worker):
            return translated(*args, **kwargs)
        start()
        answer: Future[T] = Future()
        with _no_collection_beside_pari():
            try:
                worker = _idle.get_nowait()
            except queue.Empty:
                worker = _Worker()
            try:
                worker.calls.put((lambda: translated(*args, **kwargs), answer))
                _watch(worker, answer)
            except BaseException:
                worker.retire()
                wait([answer], _SECONDS_TO_STOP)
                raise
        notes = worker.take_notes()
        _idle.put(worker)
        for text in notes:
            warnings.warn(text, Note, stacklevel=2)
        error = answer.exception()
        if error is not None:
            raise error.with_traceback(None) if isinstance(error, ValueError) else error
        return answer.result()

    return awaited


@contextlib.contextmanager
def _no_collection_beside_pari() -> Iterator[None]:
    """Keeps Python from collecting garbage on a worker: PARI, in Sage, must free on its own."""
    paused = "cypari2" in sys.modules and gc.isenabled()
    if paused:
        gc.disable()
    try:
        yield
    finally:
        if paused:
            gc.enable()


def _watch(worker: _Worker, answer: Future[Any]) -> None:
    began = time.monotonic()
    with ProgressBar() as bar:
        while answer not in wait([answer, worker.errand], _POLL_SECONDS, FIRST_COMPLETED).done:
            if worker.errand.done():
                _run_errand(worker)
            seconds = time.monotonic() - began
            if seconds > _QUIET_SECONDS:
                bar.show(worker.last_line() or f"working for {seconds:.0f} s")


def _run_errand(worker: _Worker) -> None:
    function, reply = worker.errand.result()
    try:
        outcome = functools.partial(reply.set_result, function())
    except Exception as error:
        outcome = functools.partial(reply.set_exception, error)
    worker.errand = Future()
    outcome()


def on_callers_thread(function: Callable[[], T]) -> T:
    """Runs code that must stay on the user's thread, as Sage's must: PARI crashes on another."""
    worker = threading.current_thread()
    if not isinstance(worker, _Worker):
        return function()
    reply: Future[T] = Future()
    worker.errand.set_result((function, reply))
    return reply.result()


def _current() -> _Worker:
    worker = threading.current_thread()
    assert isinstance(worker, _Worker), "only a slow function may call this"
    return worker


def note(text: Java) -> None:
    """Gives the caller of the running slow function a warning."""
    _current().note(text)


def _spelt(value: object) -> str:
    """Writes a number so that Java reads it: 1e7 as an integer, and infinity by its name."""
    if isinstance(value, Real) and not isinstance(value, Integral):
        real = float(value)
        return str(int(real)) if real.is_integer() else str(real).replace("inf", "Infinity")
    return str(value)


def command(name: str, argument: str, **options: object) -> list[dict[str, Any]]:
    """Returns a command's lines of JSON. An option that is None or False is left out."""
    given = [
        f"--{option.replace('_', '-')}" + ("" if value is True else f"={_spelt(value)}")
        for option, value in options.items()
        if value is not None and value is not False
    ]
    arguments = [name, "--json", *given, "--", argument]
    printed = java("internal.cli.InProcess").run(_current().messages, *arguments)
    return [fields(line) for line in str(printed).split("\n") if line]
