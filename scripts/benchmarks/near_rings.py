"""Near-rings: against Golev's Algorithm 3, and the cost of a row as the catalogue grows."""

from __future__ import annotations

import os
import statistics

from harness import Report, parquet_bytes, ringcensus, timed
from traces import java_program, traced


def against_algorithm_3(report: Report) -> None:
    """NATIVE_ALGORITHM_3 may name another program for it, which takes n. The faster one counts."""
    direct = traced("near-rings", "29", "--method", "direct", "--threads=1")
    baseline = direct.timing.seconds
    report.figure("Algorithm 3 counting on Z_29, one thread", baseline, "s")
    if native := os.environ.get("NATIVE_ALGORITHM_3"):
        seconds = timed([native, "29"]).seconds
        report.figure("  the native program", seconds, "s")
        baseline = min(baseline, seconds)

    def compare(what: str, seconds: float, target: float) -> None:
        report.figure(what, seconds, "s")
        report.figure(f"  {what}: times as fast", baseline / seconds, "x", at_least=target)

    search = ringcensus("near-rings", "29", "--method", "search", repeat=3)
    compare("near-rings 29 --method search", search.seconds, 8)
    compare("near-rings 1..29", ringcensus("near-rings", "1..29", repeat=3).seconds, 10)
    out = report.scratch / "catalogue"
    compare(
        "near-rings 29 --out", ringcensus("near-rings", "29", "--out", out, heap="2g").seconds, 2
    )
    report.figure("  size", parquet_bytes(out) / 1e6, "MB")
    report.figure("  verify", ringcensus("verify", out, heap="2g").seconds, "s")

    # Z_24 goes first, so that no shard of Z_29 pays for loading and compiling the code.
    sharded = traced("near-rings", "24,29", "--out", out, "--overwrite", "--shards", "64")
    shards = sharded.task_seconds("near-rings 29: writing")
    report.figure(
        "slowest of 64 shards over the mean", max(shards) / statistics.mean(shards), "x", at_most=4
    )
    for orders in ("1..47", "1..64"):
        report.figure(f"near-rings {orders}", ringcensus("near-rings", orders).seconds, "s")


def flatness(report: Report) -> None:
    """Z_16 to Z_22 go first when timing, so that the code is compiled."""
    costs, heaps = [], []
    for n in (23, 24, 26, 28, 29):
        out = report.scratch / str(n)
        run = traced("near-rings", f"16..22,{n}", "--out", out, options="-Xmx600m")
        rows = run.result("classes")
        costs.append(1e6 * sum(run.task_seconds(f"near-rings {n}: writing")) / rows)
        live = java_program("LiveHeap", "near-rings", str(n), "--out", out, "--overwrite")
        heaps.append(int(live.output) / 1e6)
        report.figure(f"Z_{n}, {rows} rows: task time for each row", costs[-1], "us")
        report.figure("  largest live heap, driver and executors together", heaps[-1], "MB")
    report.figure("time for each row, Z_29 over Z_23", costs[-1] / costs[0], "x", at_most=1.5)
    report.figure("heap, largest over Z_23", max(heaps) / heaps[0], "x", at_most=1.5)
