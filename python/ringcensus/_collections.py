"""Which of Python's collections are read by place, and which by key. Nothing gets some order."""

import sys
from collections.abc import Iterable, Mapping, Set
from typing import Any


def keyed(value: Any) -> Mapping[Any, Any] | None:
    """Returns a dictionary, or a pandas Series whose index is more than its places, by its keys."""
    if isinstance(value, Mapping):
        return value
    pandas = sys.modules.get("pandas")
    if pandas is None or not isinstance(value, pandas.Series):
        return None
    if value.index.equals(pandas.RangeIndex(len(value))):
        return None
    if not value.index.is_unique:
        raise ValueError("the index of this Series has a key twice")
    return dict(value.items())


def in_order(values: Iterable[Any], what: str) -> list[Any]:
    """Returns items whose places matter, as a list."""
    if isinstance(values, str | bytes):
        raise TypeError(f"expected a list of {what}, not one text")
    if isinstance(values, Set) or keyed(values) is not None or hasattr(values, "columns"):
        raise TypeError(
            f"expected a list of {what}, not a {type(values).__name__}: their order matters"
        )
    return list(values)
