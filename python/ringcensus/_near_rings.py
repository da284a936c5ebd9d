"""Near-rings and their elements."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Integral
from typing import Any

from ._comparisons import Compared
from ._elements import Element, reported
from ._integers import spelt_integer
from ._jvm import Held, Java, java, require_java
from ._rings import Ring
from ._tables import Operation, Table, heading, summary, tabulate
from ._work import slow


class NearRing(Held, Compared):
    """A left near-ring: x * (y + z) = x * y + x * z. `ringcensus.near_ring` makes one.

    >>> N = rc.near_ring("(0 1 0 0)")
    >>> N.id, N.identify()["distributive"]
    ('N4_4_0001', False)
    >>> N(1) * N(3) + N(2)
    1
    """

    _instead = "ringcensus.near_ring reads a near-ring, and ringcensus.isomorphism compares two"

    def __init__(self, given: Java, text: str = "", ring: Ring | None = None) -> None:
        require_java(given, "near_ring")
        self._given = given
        self._java = given.nearRing()
        self._text = text
        self._ring = ring
        self._names = [str(name) for name in given.names()]
        self._places = {name: place for place, name in enumerate(self._names)}

    @property
    def order(self) -> int:
        return len(self._names)

    @property
    def id(self) -> str:
        """The id of its isomorphism class."""
        return str(self.identify()["id"])

    @slow
    def identify(self) -> dict[str, Any]:
        """Returns the fields of `ringcensus identify --near-ring --json`."""
        return reported(java("library.Report").identify(self._given))

    def __call__(self, name: NearRingElement | Element | str | int) -> NearRingElement:
        """Returns the element with a name. An integer is a name too, and no multiple.

        The near-ring of a ring also takes that ring's elements, and the texts that it reads.
        """
        if isinstance(name, NearRingElement):
            if name.near_ring != self:
                raise ValueError(f"{name} is an element of {name.near_ring}, not of {self}")
            return NearRingElement(self, name._place)
        if isinstance(name, Element):
            return self._of_ring(name)
        text = name if isinstance(name, str) else str(operator.index(name))
        for spelling in (text, re.sub(r"\s*([^\w\s])\s*", r"\1", text.strip())):
            if spelling in self._places:
                return NearRingElement(self, self._places[spelling])
        if self._ring is not None and spelt_integer(text) is None:
            return self._of_ring(self._ring(text))
        known = ", ".join(self._names[:8]) + (", …" if self.order > 8 else "")
        raise ValueError(f"'{name}' is not one of the elements {known}")

    def _of_ring(self, element: Element) -> NearRingElement:
        if element.ring != self._ring and of_ring(element.ring, False) != self:
            raise ValueError(f"{element} is an element of {element.ring}, not of {self}")
        name = str(element)
        return NearRingElement(
            self, self._places[name if name in self._places else name.replace(" ", "")]
        )

    def __contains__(self, name: NearRingElement | Element | str | int) -> bool:
        if isinstance(name, NearRingElement):
            return name.near_ring == self
        if isinstance(name, Integral) and str(int(name)) not in self._places and int(name) != 0:
            return False
        return self(name).near_ring is self

    @property
    def zero(self) -> NearRingElement:
        any_element = NearRingElement(self, 0)
        return any_element - any_element

    def _is_zero(self) -> bool:
        return self.order == 1

    def _equals(self, other: object) -> bool | None:
        if not isinstance(other, NearRing):
            return None
        return self is other or (self._names == other._names and self._java.equals(other._java))

    def _hash(self) -> int:
        return hash(tuple(self._names))

    def __iter__(self) -> Iterator[NearRingElement]:
        return (NearRingElement(self, place) for place in range(self.order))

    @slow
    def table(self, operation: Operation = "*") -> Table:
        """Returns the table of the product or the sum, for at most 256 elements."""
        return tabulate(self, operation)

    def __repr__(self) -> str:
        return heading("NearRing", self._text, self.order)

    def _repr_html_(self) -> str:
        return summary(self)


@slow
def of_ring(ring: Ring, right: bool) -> NearRing:
    """Returns a ring as a near-ring, whose elements keep their names."""
    return NearRing(java("expression.NamedNearRing").of(ring._given, right), ring=ring)


@dataclass(frozen=True, repr=False, eq=False)
class NearRingElement(Compared):
    """An element of a near-ring, with `+`, `-` and `*`. The sum need not commute.

    It equals its name: an integer if that is a number, and otherwise a text.
    """

    near_ring: NearRing
    _place: int
    _instead = "make an element first, as in N('1')"

    def _apply(self, operation: Java, other: NearRingElement) -> NearRingElement:
        if other.near_ring != self.near_ring:
            raise ValueError(f"{self} and {other} are elements of different near-rings")
        return NearRingElement(self.near_ring, int(operation(self._place, other._place)))

    def __add__(self, other: NearRingElement) -> NearRingElement:
        if not isinstance(other, NearRingElement):
            return NotImplemented
        return self._apply(self.near_ring._java.add, other)

    def __mul__(self, other: NearRingElement) -> NearRingElement:
        if not isinstance(other, NearRingElement):
            return NotImplemented
        return self._apply(self.near_ring._java.multiply, other)

    def __neg__(self) -> NearRingElement:
        near_ring = self.near_ring._java
        # Z_n may be too large for a table of its group.
        if isinstance(near_ring, java("nearring.CyclicNearRing")):
            place = -self._place % self.near_ring.order
        else:
            place = near_ring.group().inverse(self._place)
        return NearRingElement(self.near_ring, int(place))

    def __sub__(self, other: NearRingElement) -> NearRingElement:
        return self + -other

    def _is_zero(self) -> bool:
        return self._place == self.near_ring.zero._place

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, NearRingElement):
            return self._place == other._place and self.near_ring == other.near_ring
        if isinstance(other, str) and other in self.near_ring._places:
            return str(self) == other if spelt_integer(other) is None else None
        return None

    def _equals_integer(self, number: int) -> bool:
        named = self.near_ring(number)
        if number == 0 and named:
            raise ValueError(
                f"0 may be the element named 0, or the zero, which is named {self.near_ring.zero};"
                " compare with N(0) or N.zero"
            )
        return self == named

    def __hash__(self) -> int:
        # Even the zero hashes as its name.
        number = spelt_integer(str(self))
        return hash(str(self) if number is None else number)

    def __repr__(self) -> str:
        return self.near_ring._names[self._place]
