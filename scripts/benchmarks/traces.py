"""Runs a census with its trace on, or one of the Java programs that serve the benchmarks."""

from __future__ import annotations

import functools
import json
import os
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harness import LAUNCHER, ROOT, Timing, timed


@dataclass(frozen=True)
class Traced:
    """A run's timing, and the stages that it went through."""

    timing: Timing
    events: list[dict[str, Any]]

    def stage_seconds(self, prefix: str = "") -> float:
        """The wall time of the stages whose labels begin so."""
        stages = (event for event in self.events if event["label"].startswith(prefix))
        return float(sum(event.get("nanos", 0) for event in stages)) / 1e9

    def task_seconds(self, label: str) -> list[float]:
        return [nanos / 1e9 for nanos in self._event(label)["task_nanos"]]

    def count(self, label: str) -> int:
        return int(self._event(label)["count"])

    def result(self, field: str) -> int:
        """A field of the last line of JSON that the command printed."""
        return int(json.loads(self.timing.output.splitlines()[-1])[field])

    def _event(self, label: str) -> dict[str, Any]:
        return next(event for event in self.events if event["label"] == label)


def traced(*args: str | Path, options: str = "", prefix: Sequence[str] = ()) -> Traced:
    """Runs ringcensus with --json, with more JVM options, and under a command such as taskset."""
    with tempfile.TemporaryDirectory() as folder:
        trace = Path(folder, "trace")
        java = f"{options} -Dringcensus.trace={trace}"
        timing = timed([*prefix, LAUNCHER, *args, "--json"], env={"JAVA_OPTS": java})
        events = [json.loads(line) for line in trace.read_text().splitlines()]
        return Traced(timing, events)


def java_program(name: str, *args: str | Path) -> Timing:
    """Runs a class of the package org.ringcensus.internal.bench, which lies among the tests."""
    home = os.environ.get("JAVA_HOME")
    return timed(
        [
            f"{home}/bin/java" if home else "java",
            "-XX:+UseParallelGC",
            f"@{ROOT / 'config' / 'jvm.options'}",
            "-cp",
            _test_classpath(),
            f"org.ringcensus.internal.bench.{name}",
            *args,
        ]
    )


def kernel(name: str) -> tuple[int, float]:
    """Returns the classes that a kernel finds, and its seconds on one warm thread."""
    classes, seconds = java_program("KernelTimes", name).output.split()
    return int(classes), float(seconds)


@functools.cache
def _test_classpath() -> str:
    timed(["mvn", "-B", "-q", "-f", ROOT / "pom.xml", "test-compile"])
    target = ROOT / "driver" / "target"
    return os.pathsep.join(
        str(target / part) for part in ("ringcensus.jar", "lib/*", "test-classes")
    )
