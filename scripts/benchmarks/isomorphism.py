"""Isomorphisms and automorphisms of large rings, their growth, and the GAP package ModIsom."""

from __future__ import annotations

import collections
import json
import math
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from harness import Report, ringcensus, timed
from traces import java_program

RINGS = 500
ABELIAN_OF_ORDER_32 = (1, 3, 16, 21, 36, 45, 51)
HEAPS = ("16m", "32m", "64m", "128m", "256m", "512m", "1g", "2g")
PAST_OLD_LIMITS = (
    "GF(2^128)",
    "GF(2)[x]/(x^256+x^241+x^178+x^121+1)",
    "GF(11)[A6]",
    "GF(2)[C257]",
)


class Seeded(NamedTuple):
    """A line that SeededRings prints."""

    seed: str
    kind: str
    bits: str
    seconds: str
    unital: str
    local: str
    recipe: str


def seeded(report: Report) -> None:
    """Each ring against a copy on a random basis, with the start of the JVM added to its time."""
    unit = ringcensus("describe", "GF(2)[S5]", repeat=5).seconds
    start = ringcensus("isomorphic", "Z/4[x]/(x^6)", "Z/4[x]/((x+1)^6)", repeat=5).seconds
    report.figure("describe GF(2)[S5]", unit, "s")
    report.figure("a small isomorphic, which stands for the start", start, "s")
    report.note("  two warm JVMs take half of the rings each, and time each by their whole CPU")
    limit = 20 * unit - start

    def matched(seeds: str) -> list[str]:
        return java_program("SeededRings", str(limit), seeds).output.splitlines()

    matched("0")  # This builds the program, which two threads must not do at once.
    with ThreadPoolExecutor(2) as pool:
        halves = pool.map(matched, (f"0-{RINGS // 2 - 1}", f"{RINGS // 2}-{RINGS - 1}"))
        rows = [Seeded(*line.split("\t")) for half in halves for line in half]
    missed = [row for row in rows if row.seconds == "open" or float(row.seconds) > limit]
    times = sorted(float(row.seconds) for row in rows if row not in missed)
    report.figure(f"of {RINGS} rings, matched in 20 times as long", len(times), "", at_least=490)
    report.figure("  the median, without the start", 1000 * times[len(times) // 2], "ms")
    report.figure("  the slowest of them", times[-1], "s")
    kinds = collections.Counter((row.unital, row.local) for row in rows)
    report.note(
        f"  {kinds['false', 'false']} have no identity, {kinds['true', 'true']} are local,"
        f" and {kinds['true', 'false']} are neither"
    )
    for row in missed:
        report.note(f"  missed: seed {row.seed}, {row.kind}, about 2^{row.bits}: {row.recipe}")


def growth(report: Report) -> None:
    """The dihedral groups have the most layers, and the elementary abelian ones the widest."""
    for family in ("DihedralGroup({n})", "C2^{k}"):
        seconds = {}
        for k in range(5, 9):
            ring = f"GF(2)[{family.format(n=2**k, k=k)}]"
            seconds[k] = ringcensus("automorphisms", ring, repeat=3).seconds
            heap = least_heap("automorphisms", ring)
            report.figure(f"automorphisms {ring}, which runs in -Xmx{heap}", seconds[k], "s")
        power = math.log2(seconds[8] / seconds[7])
        report.figure("  from 128 to 256, time grows as the dimension to the", power, "")
    pair = ("GF(2)[DihedralGroup(256)]", "GF(2)[Q256]")
    report.figure(
        "tell D256 from Q256", ringcensus("isomorphic", *pair, statuses=(1,)).seconds, "s"
    )

    unit = ringcensus("describe", "GF(2)[S5]", heap="2g", repeat=3).seconds
    for ring in PAST_OLD_LIMITS:
        ratio = ringcensus("describe", ring, heap="2g").seconds / unit
        report.figure(f"describe {ring}, over GF(2)[S5]", ratio, "times", at_most=10)


def least_heap(*arguments: str) -> str:
    for heap in HEAPS:
        if ringcensus(*arguments, heap=heap, statuses=(0, 1, 2, 3)).output:
            return heap
    raise RuntimeError(f"{arguments} fails in every heap")


def beside_modisom(report: Report) -> None:
    """Whole commands with their checked generators, against ModIsom's calls without GAP's start."""
    gap = shutil.which("gap")
    if not gap or report.modisom is None:
        report.note("skipped, since it needs gap on the path, and --modisom FOLDER")
        return
    order_32 = [(2, 32, k) for k in range(1, 52) if k not in ABELIAN_OF_ORDER_32]
    for what, groups in ("the 44 of order 32", order_32), ("81,7", [(3, 81, 7)]):
        rings = [f"GF({p})[SmallGroup({n},{k})]" for p, n, k in groups]
        ours = ringcensus("automorphisms", *rings, "--json", repeat=3)
        script = report.scratch / "modisom.g"
        script.write_text(
            f"""SetPrintFormattingStatus("*stdout*", false);
            SetPackagePath("modisom", {json.dumps(str(report.modisom.resolve()))});
            LoadPackage("modisom", false);;
            for g in {[list(group) for group in groups]} do
              start := Runtime();
              found := CanoFormWithAutGroupOfRad(GroupRing(GF(g[1]), SmallGroup(g[2], g[3])));
              Print("order ", found.auto.size, " in ", Runtime() - start, "\\n");
            od;
            QUIT;
            """
        )
        # The packages that it needs may lie beside it, in a folder named pkg.
        root = f"{report.modisom.resolve().parent.parent};"
        output = timed([gap, "-q", "-b", "--quitonbreak", "-l", root, script]).output
        results = re.findall(r"order (\d+) in (\d+)", output)
        if [order for order, _ in results] != [
            json.loads(line)["order"] for line in ours.output.splitlines()
        ]:
            raise RuntimeError(f"ModIsom disagrees on {what}:\n{output}")
        theirs = sum(int(milliseconds) for _, milliseconds in results) / 1000
        report.figure(f"automorphisms of group algebras, {what}", ours.seconds, "s")
        report.figure("  ModIsom", theirs, "s")
        report.figure(f"  {what}: speed-up", theirs / ours.seconds, "x", at_least=10)
