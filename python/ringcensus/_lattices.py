"""Lattices of ideals and of submodules."""

import contextlib
from collections.abc import Callable, Sequence
from typing import TypeVar, overload

from ._comparisons import Compared
from ._errors import LimitError
from ._jvm import Held, Java, java, quick
from ._work import slow

Member = TypeVar("Member")

_MOST_SHOWN_UNASKED = 200


class Lattice(Held, Compared, Sequence[Member]):
    """Ideals or submodules, by rising order. Jupyter draws the Hasse diagram.

    >>> lattice = rc.ring("Z/6").ideals()
    >>> len(lattice), lattice[1], lattice.covers(3)
    (4, <Ideal (3) of order 2>, [1, 2])
    """

    _instead = "compare with a list, or take len(…) or set(…) of it"

    def __init__(self, lattice: Java, output: Java, member: Callable[[int], Member]) -> None:
        self._java = lattice
        self._output = output
        self._member = quick(member)

    def __len__(self) -> int:
        return int(self._java.size())

    def _is_zero(self) -> bool:
        return False

    def _equals(self, other: object) -> bool | None:
        if not isinstance(other, Lattice | list):
            return None
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def _hash(self) -> int:
        return hash((len(self), self[-1]))

    @overload
    def __getitem__(self, index: int) -> Member: ...

    @overload
    def __getitem__(self, index: slice) -> list[Member]: ...

    def __getitem__(self, index: int | slice) -> Member | list[Member]:
        places = range(len(self))
        if isinstance(index, slice):
            return [self._member(place) for place in places[index]]
        return self._member(places[index])

    @quick
    def covers(self, index: int) -> list[int]:
        """Returns the places of the members that are maximal within one."""
        return [int(place) for place in self._java.covers(range(len(self))[index])]

    def svg(self) -> str:
        """Returns the Hasse diagram as a picture, with the principal members shaded."""
        return self._printed("SVG")

    def dot(self) -> str:
        """Returns the Hasse diagram for Graphviz."""
        return self._printed("DOT")

    @slow
    def _printed(self, form: str) -> str:
        return str(self._output.text(java("library.LatticeDiagram$Format").valueOf(form)))

    def __repr__(self) -> str:
        if len(self) > _MOST_SHOWN_UNASKED:
            return f"<Lattice of {len(self)} members>"
        return self._printed("TEXT").rstrip()

    def _repr_svg_(self) -> str | None:
        if len(self) <= _MOST_SHOWN_UNASKED:
            with contextlib.suppress(LimitError):
                return self.svg()
        return None
