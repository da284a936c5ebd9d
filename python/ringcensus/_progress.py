"""The progress bar: an element of the page in Jupyter, and a redrawn line on a terminal."""

import html
import sys
from typing import Any

from ._jvm import Java

_WIDTH = 20


class Stage:
    """Listens to a runner, and keeps its latest `Progress` for another thread to show."""

    progress: Java = None

    def update(self, progress: Java) -> None:
        self.progress = progress

    def stageEnded(self) -> None:  # noqa: N802
        self.progress = None


class ProgressBar:
    """Shows nothing before the first line, and nothing once it is closed."""

    def __init__(self) -> None:
        self._line = ""
        self._display: Any = None

    def __enter__(self) -> "ProgressBar":
        return self

    def __exit__(self, *failure: object) -> None:
        self._draw("", "")

    def show(self, progress: Java, seconds: float) -> None:
        """Shows a runner's progress, or with None that a call has taken so many seconds."""
        if progress is None or progress.total() < 2:
            stage = "working" if progress is None else f"{progress.stage()},"
            taken = seconds if progress is None else progress.elapsed().toSeconds()
            line = f"{stage} for {_time(taken)}"
            self._draw(line, f"<progress></progress> {html.escape(line)}")
            return
        stage, done, total = str(progress.stage()), progress.done(), progress.total()
        steps = f"{done}/{total}"
        if progress.left().isPresent():
            steps += f", {_time(progress.left().get().toMillis() / 1000)} left"
        self._draw(
            f"{stage} [{'#' * (_WIDTH * done // total):.<{_WIDTH}}] {steps}",
            f'<progress value="{done}" max="{total}"></progress> {html.escape(stage)} {steps}',
        )

    def _draw(self, line: str, markup: str) -> None:
        if line == self._line:
            return
        self._line = line
        ipython = sys.modules.get("IPython")
        if ipython is not None and hasattr(ipython.get_ipython(), "kernel"):
            bundle = {"text/html": markup, "text/plain": line} if line else {}
            if self._display is None:
                self._display = ipython.display.display(bundle, raw=True, display_id=True)
            else:
                self._display.update(bundle, raw=True)
        elif sys.stderr is not None and sys.stderr.isatty():
            print(f"\r{line}\x1b[K", end="", file=sys.stderr, flush=True)


def _time(seconds: float) -> str:
    if seconds < 120:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 7200 else f"{seconds / 3600:.0f} h"
