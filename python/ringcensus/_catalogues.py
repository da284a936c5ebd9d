"""Catalogues as DataFrames. Java fetches and checks each file, and Arrow decodes it."""

from __future__ import annotations

import operator
import os
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._jvm import Java, java
from ._work import note, slow

if TYPE_CHECKING:
    import pandas

Folder: TypeAlias = str | os.PathLike[str]
Orders: TypeAlias = int | Iterable[int] | str


@slow
def read_catalogue(
    folder: Folder,
    table: str | None = None,
    *,
    orders: Orders | None = None,
    columns: Sequence[str] | None = None,
) -> pandas.DataFrame:
    """Returns a table of a catalogue, after checking its manifests and its files' checksums.

    The table is `rings` unless the catalogue holds only one other. Naming `orders` and `columns`
    saves memory.

    >>> rc.write_rings(range(1, 9), "small")
    >>> rc.read_catalogue("small", orders=8, columns=["id", "unital"]).shape
    (52, 2)
    """
    catalogue = java("catalogue.Catalogue").open(location(folder))
    names = [str(name) for name in catalogue.tableNames()]
    if not table and "rings" not in names and len(names) > 1:
        raise ValueError(f"{folder} holds {' and '.join(names)}; say which table to read")
    label = table or ("rings" if "rings" in names else names[0])
    stored = catalogue.table(label)

    known = [str(name) for name in stored.columns().keySet()]
    wanted = known if columns is None else [columns] if isinstance(columns, str) else list(columns)
    if not wanted or not set(wanted) <= set(known):
        raise ValueError(f"the table {label} has the columns {', '.join(known)}, not {wanted}")
    held = [int(order) for order in stored.orders()]
    chosen = held if orders is None else numbers(orders)
    if not chosen or not set(chosen) <= set(held):
        raise ValueError(f"the table {label} holds the orders {held}, not {chosen}")

    frame = as_frame(stored.batches(lambda order: order in chosen), wanted)
    for remark in stored.notes(lambda order: orders is None or order in chosen):
        note(remark)
    return frame


def location(folder: Folder) -> str:
    """Returns a URI as it is, and a path as a URI in full.

    Java does not follow Python's `chdir`, and Hadoop puts a bare path on its default file system.
    """
    text = os.path.expanduser(folder)
    if re.match(r"[A-Za-z][A-Za-z0-9+.-]*:/|$", text):
        return text
    return "file:/" + os.path.abspath(text).lstrip("/")


def as_frame(batches: Sequence[Java], columns: list[str] | None = None) -> pandas.DataFrame:
    """Returns some columns, or all, of one table's batches of rows."""
    import pyarrow

    wanted = columns or [str(name) for name in batches[0].columns().keySet()]
    frame: pandas.DataFrame = pyarrow.concat_tables(
        [_decode(batch, wanted) for batch in batches]
    ).to_pandas()
    return frame


def _decode(batch: Java, columns: list[str]) -> Any:
    import pyarrow.parquet

    in_path = {"ring_order": batch.order(), "group_number": batch.groupNumber()}
    data = pyarrow.BufferReader(bytes(batch.parquet()))
    try:
        parquet = pyarrow.parquet.ParquetFile(data)
        rows = parquet.metadata.num_rows
        if rows != batch.rowCount():
            raise batch.damaged(f"it has {rows} rows, not {batch.rowCount()}")
        stored = parquet.read([name for name in columns if name not in in_path])
        return pyarrow.table(
            {
                name: pyarrow.repeat(int(in_path[name]), rows) if name in in_path else stored[name]
                for name in columns
            }
        )
    except (pyarrow.ArrowInvalid, OSError, KeyError) as error:
        raise batch.damaged(str(error)) from None


def numbers(orders: Orders) -> list[int]:
    """Returns one order, several, or those of a text such as 1..8, as a list."""
    if isinstance(orders, str):
        return [int(order) for order in java("library.Orders").parse(orders).list()]
    return [*map(operator.index, orders if isinstance(orders, Iterable) else [orders])]
