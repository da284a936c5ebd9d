"""What every benchmark shares: timing a command, and reporting figures against their targets."""

from __future__ import annotations

import math
import os
import statistics
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = ROOT / "scripts" / "ringcensus"


@dataclass(frozen=True)
class Timing:
    """One run of a command: wall and CPU seconds, and its standard output."""

    seconds: float
    cpu_seconds: float
    output: str


def timed(
    command: Sequence[str | Path],
    *,
    statuses: Sequence[int] = (0,),
    timeout: float | None = None,
    env: Mapping[str, str] | None = None,
) -> Timing:
    """Runs a command once. Raises on another exit status, or TimeoutExpired on a timeout."""
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=timeout,
        env={**os.environ, **(env or {})},
        check=False,
    )
    seconds, after = time.perf_counter() - start, os.times()
    if done.returncode not in statuses:
        raise RuntimeError(f"{command} exited with {done.returncode}:\n{done.stderr}")
    cpu = after.children_user + after.children_system
    cpu -= before.children_user + before.children_system
    return Timing(seconds, cpu, done.stdout)


def ringcensus(
    *args: str | Path,
    heap: str | None = None,
    repeat: int = 1,
    statuses: Sequence[int] = (0,),
    timeout: float | None = None,
) -> Timing:
    """Times the whole command, JVM start included. Of several runs, returns the median one."""
    env = {"JAVA_OPTS": f"-Xmx{heap}"} if heap else {}
    runs = [
        timed([LAUNCHER, *args], statuses=statuses, timeout=timeout, env=env) for _ in range(repeat)
    ]
    middle = statistics.median_low(run.seconds for run in runs)
    return next(run for run in runs if run.seconds == middle)


def parquet_bytes(catalogue: Path) -> int:
    return sum(file.stat().st_size for file in catalogue.rglob("*.parquet"))


@dataclass
class Report:
    """Prints each figure as it comes, and remembers the targets that were missed."""

    scratch: Path
    """A folder for the benchmark's files, removed when the run ends."""

    release: str
    """What some benchmarks compare with: a commit, or the launcher of a build."""

    peer_seconds: float
    """When a run of another program is stopped. Its time is then a lower bound."""

    modisom: Path | None
    """The folder of the GAP package ModIsom, if it was given."""

    missed: list[str] = field(default_factory=list)

    def patience(self, ours: float, target: float) -> float:
        """Returns how long to wait for a peer: long enough to prove so many times our speed."""
        return max(self.peer_seconds, math.ceil(1.05 * target * ours))

    def figure(
        self,
        what: str,
        value: float,
        unit: str,
        *,
        at_least: float | None = None,
        at_most: float | None = None,
    ) -> None:
        """Reports a figure, with its target if it has one."""
        verdict = ""
        if at_least is not None or at_most is not None:
            met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
            bounds = ((">=", at_least), ("<=", at_most))
            target = ", ".join(f"{sign} {bound:g}" for sign, bound in bounds if bound is not None)
            verdict = f"{'met' if met else 'MISSED'} ({target})"
            if not met:
                self.missed.append(what)
        print(f"  {what:<72}{value:>12,.2f} {unit:<8}{verdict}".rstrip(), flush=True)

    def note(self, text: str) -> None:
        """Reports something that is no figure, such as a peer that is not installed."""
        print(f"  {text}", flush=True)
