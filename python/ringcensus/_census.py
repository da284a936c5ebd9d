"""Counts, lists and searches. Each runs a command in this process, on this machine's cores."""

from __future__ import annotations

import operator
import tempfile
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypedDict, Unpack

from ._catalogues import Folder, Orders, location, numbers, read_table, table_names
from ._collections import in_order
from ._jvm import java
from ._work import command, slow

if TYPE_CHECKING:
    import pandas

_ROWS_IN_MEMORY = 1_000_000


class RingOptions(TypedDict, total=False):
    """The options of `ringcensus rings` that every call on rings takes."""

    unital: Literal[True] | None
    commutative: Literal[True] | None
    nilpotent: Literal[True] | None
    additive: Sequence[int] | str | None
    method: str | None
    max_hours: float | None


class NearRingOptions(TypedDict, total=False):
    """The options of `ringcensus near-rings` that every call on near-rings takes."""

    group: str | Sequence[int] | None
    unital: Literal[True] | None
    local: Literal[True] | None
    near_fields: Literal[True] | None
    zero_symmetric: Literal[True] | None
    labelled: bool
    method: str | None
    max_hours: float | None


@slow
def count_rings(order: int, **options: Unpack[RingOptions]) -> int:
    """Returns the certified number of rings of an order, up to isomorphism.

    The filters are `unital`, `commutative`, `nilpotent` and `additive`, such as `(2, 4)`. A count
    that would take longer than `max_hours`, 1 by default, raises LimitError.

    >>> rc.count_rings(16), rc.count_rings(16, unital=True, commutative=True)
    (390, 37)
    """
    (counts,) = _run("rings", operator.index(order), options)
    return int(counts["classes"])


@slow
def count_rings_by_group(order: int, **options: Unpack[RingOptions]) -> dict[tuple[int, ...], int]:
    """Returns `count_rings` for each additive group that has some, by its cyclic factors.

    >>> rc.count_rings_by_group(8)
    {(2, 2, 2): 28, (2, 4): 20, (8,): 4}
    """
    (counts,) = _run("rings", operator.index(order), options)
    return {tuple(group["orders"]): group["classes"] for group in counts["groups"]}


@slow
def count_near_rings(order: int, **options: Unpack[NearRingOptions]) -> int:
    """Returns the number of near-rings on Z_n up to isomorphism, or with `labelled` all products.

    `group` is "all", a name such as "D8", or a small group's numbers such as `(8, 3)`. The filters
    are `unital`, `local`, `near_fields` and `zero_symmetric`.

    >>> rc.count_near_rings(8), rc.count_near_rings(8, group="all")
    (135, 3856)
    """
    (counts,) = _run("near-rings", operator.index(order), {**options, "labelled": None})
    return int(counts["labelled" if options.get("labelled") else "classes"])


@slow
def rings(
    orders: Orders,
    *,
    properties: bool = False,
    max_rows: int = _ROWS_IN_MEMORY,
    **options: Unpack[RingOptions],
) -> pandas.DataFrame:
    """Returns one row for each ring of some orders, with the catalogue's columns.

    It takes the options of `count_rings`. `properties` adds the columns of `ring_properties`.
    An order with more than `max_rows` raises LimitError; `write_rings` takes larger ones.

    >>> frame = rc.rings(16, unital=True)
    >>> len(frame), int(frame.commutative.sum())
    (50, 37)
    """
    with tempfile.TemporaryDirectory(prefix="ringcensus-") as folder:
        write_rings(orders, folder, properties=properties, max_rows=max_rows, **options)
        frame, _ = read_table(folder, "rings")
        if not properties:
            return frame
        more, _ = read_table(folder, "ring_properties")
        return frame.merge(more, on=["id", "ring_order"], how="left", validate="one_to_one")


@slow
def near_rings(
    orders: Orders, *, max_rows: int = _ROWS_IN_MEMORY, **options: Unpack[NearRingOptions]
) -> pandas.DataFrame:
    """Returns one row for each near-ring. It takes the options of `count_near_rings`.

    >>> len(rc.near_rings(6, group="S3"))
    39
    """
    with tempfile.TemporaryDirectory(prefix="ringcensus-") as folder:
        write_near_rings(orders, folder, max_rows=max_rows, **options)
        (table,) = table_names(folder)
        return read_table(folder, table)[0]


@slow
def write_rings(
    orders: Orders,
    folder: Folder,
    *,
    properties: bool = False,
    overwrite: bool = False,
    max_rows: int | None = None,
    **options: Unpack[RingOptions],
) -> None:
    """Writes a catalogue as `ringcensus rings --out` does. After Ctrl-C, the same call resumes."""
    own = {"out": location(folder), "overwrite": bool(overwrite), "max_rows": max_rows}
    _run("rings", orders, options, properties=bool(properties), **own)


@slow
def write_near_rings(
    orders: Orders,
    folder: Folder,
    *,
    overwrite: bool = False,
    max_rows: int | None = None,
    **options: Unpack[NearRingOptions],
) -> None:
    """Writes a catalogue as `ringcensus near-rings --out` does."""
    own = {"out": location(folder), "overwrite": bool(overwrite), "max_rows": max_rows}
    _run("near-rings", orders, options, **own)


@slow
def find(
    condition: str,
    *,
    orders: Orders | None = None,
    all_orders: bool = False,
    max_hours: float | None = None,
) -> pandas.DataFrame:
    """Returns the smallest rings that meet a condition, or with `all_orders` all.

    The orders are 1 to 64 by default. No row means that no ring of those orders meets it.

    >>> rc.find("unital and not commutative").name.tolist()
    ['T(2, GF(2))']
    """
    import pandas

    searched = None if orders is None else _listed(orders)
    rows = command("find", condition, orders=searched, all=bool(all_orders), max_hours=max_hours)
    columns = [str(name) for name in java("internal.schema.RingTable").INSTANCE.types().keySet()]
    return pandas.DataFrame(rows, columns=columns)


def _run(name: str, orders: Orders, options: Any, **own: object) -> list[dict[str, Any]]:
    types = (RingOptions if name == "rings" else NearRingOptions).__annotations__
    given: dict[str, object] = {}
    for option, value in options.items():
        if option not in types:
            raise TypeError(f"there is no option {option}; the options are {', '.join(types)}")
        if option in ("additive", "group"):
            if isinstance(value, Iterable) and not isinstance(value, str):
                value = in_order(value, f"numbers for {option}")
            given[option] = None if value is None else _listed(value)
        elif (
            option in ("method", "max_hours")
            or value is None
            or value is True
            or (option == "labelled" and value is False)
        ):
            given[option] = value
        else:
            raise ValueError(
                f"{option} is True or None, not {value!r}: a filter cannot ask for the opposite"
            )
    return command(name, _listed(orders), **given, **own)


def _listed(orders: Orders) -> str:
    return orders if isinstance(orders, str) else ",".join(map(str, numbers(orders)))
