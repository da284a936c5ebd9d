"""Module isomorphism by both methods, beside the MeatAxe of GAP where the ring holds a field."""

from __future__ import annotations

import json
import math
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from harness import Report, ringcensus
from module_inputs import OVER_FIELDS, OVER_Z4, Family, Module

DIMENSIONS = (25, 50, 100, 200)
TIMES_FASTER_THAN_GAP = {50: 5, 100: 20}
MINUTE = 60

GAP_SCRIPT = """
field := GF({prime});;
module := list -> GModuleByMats(List(list, m -> ImmutableMatrix(field, m * One(field))), field);;
first := module({first});;
second := module({second});;
Print("ready\\n");
start := NanosecondsSinceEpoch();;
map := MTX.IsomorphismModules(first, second);;
Print(NanosecondsSinceEpoch() - start, " ", map <> fail, "\\n");
QUIT;
"""


@dataclass(frozen=True)
class Case:
    """Files that hold a ring, a module, a disguised copy of it, and one with a summand changed."""

    ring: Path
    first: Path
    copy: Path
    changed: Path
    by_generators: tuple[Module, Module]


def write_case(family: Family, dimension: int, folder: Path) -> Case:
    folder.mkdir(parents=True)
    first, copy, changed = (folder / f"{name}.json" for name in ("first", "copy", "changed"))
    summands = family.draw(dimension, seed=dimension)
    pair = family.write_sum(summands, 1, first), family.write_sum(summands, 2, copy)
    family.write_sum([family.kinds[1], *summands[1:]], 3, changed)
    return Case(family.write_ring(folder / "ring.json"), first, copy, changed, pair)


def seconds(case: Case, *, isomorphic: bool, method: str = "splitter", repeat: int = 1) -> float:
    """Times the whole command in a 2 GiB heap, and raises if its answer is wrong."""
    files = case.ring, case.first, case.copy if isomorphic else case.changed
    timing = ringcensus(
        *("module", "isomorphic", *files, "--method", method, "--json"),
        heap="2g",
        repeat=repeat,
        statuses=(0 if isomorphic else 1,),
        timeout=MINUTE if method == "radical" else None,
    )
    if json.loads(timing.output)["isomorphic"] != isomorphic:
        raise RuntimeError(f"wrong answer for {files}")
    return timing.seconds


def gap_seconds(case: Case, prime: int, patience: float) -> float | None:
    """Times GAP's call alone, on the group's two generators. Returns None if it takes too long."""
    first, second = (module.matrices for module in case.by_generators)
    script = case.ring.with_name("meataxe.g")
    script.write_text(GAP_SCRIPT.format(prime=prime, first=first, second=second))
    command = ["gap", "-q", "-b", "--quitonbreak", "-o", "6g", str(script)]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as gap:
        if gap.stdout is None or gap.stdout.readline() != b"ready\n":
            raise RuntimeError("GAP could not read the modules")
        try:
            gap.wait(patience)
        except subprocess.TimeoutExpired:
            gap.kill()
            return None
        nanoseconds, found = gap.stdout.read().split()
    if found != b"true":
        raise RuntimeError("GAP found no isomorphism")
    return int(nanoseconds) / 1e9


def compare_with_gap(report: Report, family: Family, size: int, case: Case, ours: float) -> None:
    target = TIMES_FASTER_THAN_GAP[size]
    patience = max(MINUTE / 2, 2 * target * ours)
    theirs = gap_seconds(case, family.modulus, patience)
    what = f"{family.name}, dimension {size}"
    bound = " (at least; GAP was stopped)" if theirs is None else ""
    report.figure(f"{what}: GAP's call{bound}", theirs or patience, "s")
    report.figure(f"{what}: speed-up{bound}", (theirs or patience) / ours, "x", at_least=target)


def time_splitter(report: Report, family: Family, cases: dict[int, Case], gap: bool) -> None:
    for isomorphic in (True, False):
        pair = "isomorphic" if isomorphic else "not isomorphic"
        times: dict[int, float] = {}
        for size, case in cases.items():
            times[size] = seconds(case, isomorphic=isomorphic, repeat=3 if size < 200 else 1)
            limit = MINUTE if size == 200 else None
            report.figure(
                f"{family.name}, dimension {size}, {pair}", times[size], "s", at_most=limit
            )
            if gap and isomorphic and size in TIMES_FASTER_THAN_GAP:
                compare_with_gap(report, family, size, case, times[size])
        # Dimension 25 is nearly all start-up, which would hide the growth.
        growth = (times[200] - times[25]) / max(times[100] - times[25], 0.01)
        report.figure(f"{family.name}, {pair}: exponent, 100 to 200", math.log2(growth), "")


def time_radical(report: Report, family: Family, cases: dict[int, Case]) -> None:
    for size, case in cases.items():
        what = f"{family.name}, dimension {size}, radical method"
        try:
            taken = seconds(case, isomorphic=True, method="radical")
        except subprocess.TimeoutExpired:
            if size == DIMENSIONS[0]:
                raise
            report.note(f"{what}: over a minute")
            return
        except RuntimeError as failure:
            if size == DIMENSIONS[0] or "the radical method's limit" not in str(failure):
                raise
            report.note(f"{what}: refused, as End(N) is past the limit")
            return
        report.figure(what, taken, "s")


def run(report: Report) -> None:
    gap = shutil.which("gap") is not None
    if not gap:
        report.note("GAP is not installed (Debian: gap-core), so the MeatAxe is not timed")
    for number, family in enumerate([*OVER_FIELDS, OVER_Z4]):
        folder = report.scratch / f"modules-{number}"
        cases = {size: write_case(family, size, folder / str(size)) for size in DIMENSIONS}
        time_splitter(report, family, cases, gap and family in OVER_FIELDS)
        time_radical(report, family, cases)
