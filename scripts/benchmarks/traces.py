"""Runs a census with its trace on, or one of the Java programs that serve the benchmarks."""

from __future__ import annotations

import functools
import json
import os
import statistics
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harness import LAUNCHER, ROOT, Timing, timed

LOOPBACK = "127.0.0.1"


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
        command = [*prefix, LAUNCHER, *args, "--json", f"--trace={trace}"]
        timing = timed(command, env={"JAVA_OPTS": options})
        events = [json.loads(line) for line in trace.read_text().splitlines()]
        return Traced(timing, events)


@dataclass(frozen=True)
class Logged(Traced):
    """A traced run, with what Spark's event log says of its stages."""

    stages: dict[str, list[float]]
    """The seconds of each task from its launch to its end, by the label of its stage."""
    stage_wall_seconds: float
    launches: list[float]

    def serial_seconds(self) -> float:
        """The time in which no stage ran."""
        return self.timing.seconds - self.stage_wall_seconds

    def launch_seconds(self) -> float:
        """What a task spends with the scheduler, as a rule."""
        return statistics.median(self.launches)

    def spark_seconds(self, label: str) -> float:
        """What a stage's tasks spend outside our code, above all in writing the shuffle."""
        return sum(self.stages[label]) - sum(self.task_seconds(label))


def logged(*args: str | Path, home: Path | None = None) -> Logged:
    """Runs ringcensus on Spark with its event log on. A local cluster needs Spark's home."""
    with tempfile.TemporaryDirectory() as folder:
        settings = {
            "enabled": "true",
            "dir": folder,
            "compress": "false",
            "rolling.enabled": "false",
        }
        options = " ".join(f"-Dspark.eventLog.{key}={value}" for key, value in settings.items())
        cluster: dict[str, str | Path] = {}
        if home:
            scala = next(home.glob("jars/spark-core_*")).name.split("_")[1].split("-")[0]
            cluster = {"SPARK_HOME": home, "SPARK_SCALA_VERSION": scala}
            cluster |= {"SPARK_LOCAL_IP": LOOPBACK, "SPARK_LOCAL_HOSTNAME": LOOPBACK}
            options += " -Dspark.ui.enabled=false -Dspark.executor.memory=3g"
            options += " -Dspark.executor.extraJavaOptions=-XX:+UseParallelGC"
        prefix = ["env", *(f"{key}={value}" for key, value in cluster.items())]
        run = traced(*args, options=f"-Xmx4g {options}", prefix=prefix)
        (log,) = (file for file in Path(folder).iterdir() if not file.name.startswith("."))
        return read_log(run, log)


def read_log(run: Traced, log: Path) -> Logged:
    events = [json.loads(line) for line in log.read_text().splitlines()]
    ended = [e["Stage Info"] for e in events if e["Event"] == "SparkListenerStageCompleted"]
    labels = {stage["Stage ID"]: stage["Stage Name"] for stage in ended}
    stages: dict[str, list[float]] = {}
    launches = []
    for task in (e for e in events if e["Event"] == "SparkListenerTaskEnd"):
        info, metrics = task["Task Info"], task["Task Metrics"]
        seconds = (info["Finish Time"] - info["Launch Time"]) / 1e3
        stages.setdefault(labels[task["Stage ID"]], []).append(seconds)
        inside = metrics["Executor Run Time"] + metrics["Executor Deserialize Time"]
        launches.append(seconds - inside / 1e3)
    wall = sum(stage["Completion Time"] - stage["Submission Time"] for stage in ended) / 1e3
    return Logged(run.timing, run.events, stages, wall, launches)


def spark_home() -> Path | None:
    """Spark's distribution, from the environment or else from pyspark."""
    homes = [Path(os.environ["SPARK_HOME"])] if "SPARK_HOME" in os.environ else []
    return next(iter([*homes, *ROOT.glob(".venv/lib/*/site-packages/pyspark")]), None)


def java_command(main_class: str, *options: str) -> list[str]:
    """The command that runs a class, with the benchmarks' classes on its path."""
    home = os.environ.get("JAVA_HOME")
    return [
        f"{home}/bin/java" if home else "java",
        "-XX:+UseParallelGC",
        f"@{ROOT / 'config' / 'jvm.options'}",
        *options,
        "-cp",
        _test_classpath(),
        main_class,
    ]


def java_program(name: str, *args: str | Path) -> Timing:
    """Runs a class of the module benchmarks."""
    return timed([*java_command(f"org.ringcensus.internal.bench.{name}"), *args])


def kernel(name: str) -> tuple[int, float]:
    """Returns the classes that a kernel finds, and its seconds on one warm thread."""
    classes, seconds = java_program("KernelTimes", name).output.split()
    return int(classes), float(seconds)


@functools.cache
def _test_classpath() -> str:
    timed(["mvn", "-B", "-q", "-f", ROOT / "pom.xml", "test-compile"])
    target = ROOT / "driver" / "target"
    parts = [target / part for part in ("ringcensus.jar", "lib/*", "test-classes")]
    return os.pathsep.join(map(str, [*parts, ROOT / "benchmarks" / "target" / "test-classes"]))
