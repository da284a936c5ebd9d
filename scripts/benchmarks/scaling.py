"""What more cores give, what Spark costs, and how good resuming and sizing are."""

from __future__ import annotations

import json
import os
import shutil
import statistics
import subprocess

from harness import LAUNCHER, Report, parquet_bytes, ringcensus
from traces import Traced, traced

BY_LISTING = ("--method", "extension")


def cores(report: Report) -> None:
    whole = traced("rings", "243", *BY_LISTING)
    report.figure("rings 243", whole.timing.seconds, "s")
    report.figure("  CPU time", whole.timing.cpu_seconds, "s", at_most=400 / 2)
    forms = whole.count("rings 243: canonical forms") / whole.result("classes")
    report.figure("  canonical forms for each class", forms, "", at_most=1.5)
    _compare(report, 243, shards=32, rounds=5, most_cost=20)


def cores_at_64(report: Report) -> None:
    _compare(report, 64, shards=64, rounds=3, most_cost=10)


def _compare(report: Report, order: int, *, shards: int, rounds: int, most_cost: float) -> None:
    """Times one order on one core, on two, and on two plain threads, in turns.

    Spark's start ends with a first, trivial census, for which it loads the code that runs jobs.
    """
    if not shutil.which("taskset") or len(os.sched_getaffinity(0)) < 2:
        report.note("skipped the comparison, which needs taskset and two cores")
        return
    trivial = 5

    def run(cpus: str, *args: str) -> Traced:
        request = ("rings", f"{trivial},{order}", "--shards", str(shards), *BY_LISTING, *args)
        return traced(*request, prefix=("taskset", "-c", cpus))

    # Pinned, or the compiler and the collector of a one-core run would use the other core.
    first, second = map(str, sorted(os.sched_getaffinity(0))[:2])
    on_one, on_two, on_threads = [], [], []
    for _ in range(rounds):
        on_one.append(run(first, "--master", "local[1]"))
        on_two.append(run(f"{first},{second}", "--master", "local[2]"))
        on_threads.append(run(f"{first},{second}", "--threads=2"))
    one, two, threads = (
        statistics.median(r.stage_seconds() - r.stage_seconds(f"rings {trivial}:") for r in runs)
        for runs in (on_one, on_two, on_threads)
    )
    report.figure(f"order {order} on two cores, Spark's start left out", two, "s")
    report.figure(f"  {order}: times as fast as on one", one / two, "x", at_least=1.8)
    cost = 100 * (two / threads - 1)
    report.figure(f"  {order}: Spark's cost over plain threads", cost, "%", at_most=most_cost)
    first_jobs = statistics.median(r.stage_seconds(f"rings {trivial}:") for r in on_two)
    report.figure("  the trivial census, which counts as start", first_jobs, "s")


def resume(report: Report) -> None:
    whole = ringcensus(
        "rings", "243", "--out", report.scratch / "whole", "--overwrite", repeat=2
    ).seconds
    request = ("rings", "243", "--out", str(report.scratch / "killed"))
    quiet = subprocess.DEVNULL
    with subprocess.Popen([LAUNCHER, *request], stdout=quiet, stderr=quiet) as run:
        try:
            run.wait(0.8 * whole)
            raise RuntimeError("the run ended before four fifths of its time")
        except subprocess.TimeoutExpired:
            run.kill()
    report.figure("rings 243 --out", whole, "s")
    rest = ringcensus(*request).seconds
    report.figure(
        "  share of that to resume, when killed at four fifths", rest / whole, "", at_most=0.5
    )
    ringcensus("verify", request[-1])


def dry_run(report: Report) -> None:
    for command, order in (("rings", "32"), ("rings", "243"), ("near-rings", "29")):
        request = (command, order, "--json", "--out", str(report.scratch / order))
        plan = json.loads(ringcensus(*request, "--dry-run").output)
        run = ringcensus(*request)
        size = parquet_bytes(report.scratch / order)
        rows = int(plan["rows"]) / int(json.loads(run.output)["classes"])
        what = f"{command} {order} --out, planned over real:"
        report.figure(f"{what} rows", rows, "x", at_least=1 / 2, at_most=2)
        report.figure(f"{what} time", plan["seconds"] / run.seconds, "x", at_least=1 / 3, at_most=3)
        report.figure(f"{what} bytes", int(plan["bytes"]) / size, "x")
    out = str(report.scratch / "refused")
    for refused in (
        ("rings", "128"),
        ("rings", "1099511627776"),
        ("rings", "576"),
        ("near-rings", "25"),
    ):
        seconds = ringcensus(*refused, "--out", out, statuses=(2,)).seconds
        report.figure(f"refusing {' '.join(refused)} --out", seconds, "s", at_most=10)
