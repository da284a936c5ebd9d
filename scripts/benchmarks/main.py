"""Runs the named benchmarks, and lists the targets that they miss."""

from __future__ import annotations

import argparse
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import atlas
import catalogues
import formula
import group_near_rings
import isomorphism
import laws
import limits
import mace4_laws
import modules
import near_rings
import one_structure
import peers
import projection
import python_package
import release
import rings
import scaling
import structure
import workbench
from harness import Report, ringcensus

# One run of these gives the figures in docs/speed.md.
USUAL: dict[str, Callable[[Report], None]] = {
    "rings": rings.small_orders,
    "rings-64": rings.order_64,
    "formula": formula.beside_listing,
    "formula-orders": formula.larger_orders,
    "rings-256": formula.largest_orders,
    "rings-512": formula.order_512,
    "random": formula.random_rings,
    "rings-128": projection.order_128,
    "scaling": scaling.cores,
    "resume": scaling.resume,
    "refusals": limits.refusals,
    "laws": laws.beside_listing,
    "laws-large": laws.large_rings,
    "near-rings": near_rings.against_algorithm_3,
    "near-rings-groups": group_near_rings.counts,
    "near-rings-planar": one_structure.planar,
    "near-ring-ideals": one_structure.ideals_beside_sonata,
    "workbench": workbench.run,
    "structure": structure.run,
    "structure-gap": structure.beside_gap,
    "isomorphism": isomorphism.seeded,
    "automorphisms": isomorphism.growth,
    "modisom": isomorphism.beside_modisom,
    "modules": modules.small_summands,
    "modules-gap": modules.beside_gap,
    "modules-named": one_structure.named_generators,
    "atlas": atlas.beside_listing,
    "python": python_package.beside_the_command,
    "mace4": peers.mace4,
    "mace4-laws": mace4_laws.run,
}

# These guard the estimates, the long runs and the speed of the last release. Most take minutes.
FURTHER: dict[str, Callable[[Report], None]] = {
    "release": release.beside,
    "dry-run": scaling.dry_run,
    "estimates": limits.estimates,
    "max-executors": limits.max_executors,
    "scaling-64": scaling.cores_at_64,
    "flatness": near_rings.flatness,
    "lookup": catalogues.lookup,
    "rings-c2-7": catalogues.elementary_128,
    "rings-7776": catalogues.product_7776,
    "near-rings-reach": group_near_rings.reach,
    "forms": structure.forms,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument(
        "names",
        nargs="*",
        metavar="NAME",
        help=f"by default {', '.join(USUAL)}. Only if named: {', '.join(FURTHER)}",
    )
    parser.add_argument(
        "--release",
        default=release.LAST_RELEASE,
        help="a commit, or the launcher of a build, to compare with (default: %(default)s)",
    )
    parser.add_argument(
        "--peer-seconds",
        type=float,
        default=60,
        help="when a run of GAP or Mace4 is stopped (default: %(default)s)",
    )
    parser.add_argument("--modisom", type=Path, help="the folder of the GAP package ModIsom")
    options = parser.parse_args()
    benchmarks = USUAL | FURTHER
    names = options.names or list(USUAL)
    for name in names:
        if name not in benchmarks:
            parser.error(f"there is no benchmark {name}; choose from {', '.join(benchmarks)}")
    print(ringcensus("--version").output.strip(), flush=True)
    missed: list[str] = []
    for name in names:
        print(name, flush=True)
        with tempfile.TemporaryDirectory(prefix="ringcensus-bench-") as scratch:
            try:
                benchmarks[name](
                    Report(
                        Path(scratch),
                        options.release,
                        options.peer_seconds,
                        options.modisom,
                        missed,
                    )
                )
            except RuntimeError as failure:
                print(f"  {failure}", flush=True)
                missed.append(f"{name}, which failed")
    for what in missed:
        print(f"missed: {what}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
