"""Catalogues as DataFrames. Java fetches and checks each file, and Arrow decodes it."""

from __future__ import annotations

import operator
import os
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._jvm import Java, java, java_list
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
    label = table or _usual_table(folder)
    frame, remarks = read_table(folder, label, orders, columns)
    for remark in remarks:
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


def table_names(folder: Folder) -> list[str]:
    return [str(name) for name in java("catalogue.Catalogue").open(location(folder)).tableNames()]


def _usual_table(folder: Folder) -> str:
    names = table_names(folder)
    if "rings" not in names and len(names) > 1:
        raise ValueError(f"{folder} holds {' and '.join(names)}; say which table to read")
    return "rings" if "rings" in names else names[0]


def read_table(
    folder: Folder,
    label: str,
    orders: Orders | None = None,
    columns: Sequence[str] | None = None,
) -> tuple[pandas.DataFrame, list[str]]:
    """Returns some rows and columns of a table, and remarks on what it lacks."""
    import pyarrow

    catalogue = java("internal.catalogue.CatalogueFolder").open(location(folder))
    table = catalogue.table(label)
    known = [str(name) for name in table.types().keySet()]
    wanted = known if columns is None else [columns] if isinstance(columns, str) else list(columns)
    if not wanted or not set(wanted) <= set(known):
        raise ValueError(f"the table {label} has the columns {', '.join(known)}, not {wanted}")
    stored = catalogue.slots(table)
    held = sorted({int(slot.order()) for slot in stored})
    chosen = held if orders is None else numbers(orders)
    if not chosen or not set(chosen) <= set(held):
        raise ValueError(f"the table {label} holds the orders {held}, not {chosen}")

    slots = [slot for slot in stored if slot.order() in chosen]
    checked = java("internal.catalogue.CheckedFiles").of(catalogue, java_list(slots))
    parts = [_decode(file, wanted) for file in checked.files()]
    gaps = java("internal.catalogue.Gaps").notes(
        catalogue, table, lambda order: orders is None or order in chosen
    )
    remarks = [*map(str, gaps)]
    if filters := str(checked.filters()):
        remarks.append(f"the table {label} was written with {filters}")
    return pyarrow.concat_tables(parts).to_pandas(), remarks


def _decode(file: Java, columns: list[str]) -> Any:
    import pyarrow.parquet

    in_path = {"ring_order": file.slot().order(), "group_number": file.slot().group()}
    data = pyarrow.BufferReader(bytes(file.bytes()))
    try:
        parquet = pyarrow.parquet.ParquetFile(data)
        file.requireRows(parquet.metadata.num_rows)
        stored = parquet.read([name for name in columns if name not in in_path])
        return pyarrow.table(
            {
                name: pyarrow.repeat(int(in_path[name]), parquet.metadata.num_rows)
                if name in in_path
                else stored[name]
                for name in columns
            }
        )
    except (pyarrow.ArrowInvalid, OSError, KeyError) as error:
        raise file.damaged(str(error)) from None


def numbers(orders: Orders) -> list[int]:
    """Returns one order, several, or those of a text such as 1..8, as a list."""
    if isinstance(orders, str):
        return [int(order) for order in java("internal.cli.InProcess").orders(orders)]
    return [*map(operator.index, orders if isinstance(orders, Iterable) else [orders])]
