"""Elements of rings."""

from __future__ import annotations

import operator
from numbers import Integral
from typing import TYPE_CHECKING, Any

from ._comparisons import Compared
from ._jvm import Held, Java, big_integer, integer, java, plain, quick
from ._work import note, slow

if TYPE_CHECKING:
    from ._rings import Ring


class Element(Held, Compared):
    """An element of a ring, with Python's operators. An integer n stands for n times the identity.

    >>> R = rc.ring("M(2, Z/4)")
    >>> x = R("1 + 2e12 + e21")
    >>> x * x - 3
    2e21
    >>> x ** -1
    3e11 + 2e12 + e21 + 3e22
    """

    __slots__ = ("_ring",)
    _instead = "make an element first, as in R('1 + x')"

    def __init__(self, ring: Ring, element: Java) -> None:
        self._ring = ring
        self._java = element

    @property
    def ring(self) -> Ring:
        return self._ring

    @property
    def coefficients(self) -> list[int]:
        """Its coefficients on the ring's `basis`, as the commands' JSON has them."""
        return [int(c) for c in self._java.coefficients()]

    @quick
    def __add__(self, other: Element | int) -> Element:
        if not isinstance(other, Element | Integral):
            return NotImplemented
        return Element(self._ring, self._java.plus(self._ring(other)._java))

    __radd__ = __add__

    def __neg__(self) -> Element:
        return Element(self._ring, self._java.negate())

    def __pos__(self) -> Element:
        return self

    def __sub__(self, other: Element | int) -> Element:
        return (
            self + -self._ring(other) if isinstance(other, Element | Integral) else NotImplemented
        )

    def __rsub__(self, other: int) -> Element:
        return -self + other

    @quick
    def __mul__(self, other: Element | int) -> Element:
        if isinstance(other, Element):
            return Element(self._ring, self._java.times(self._ring(other)._java))
        if isinstance(other, Integral):
            return Element(self._ring, self._java.times(big_integer(int(other))))
        return NotImplemented

    def __rmul__(self, other: int) -> Element:
        return self.__mul__(other)

    def __truediv__(self, other: Element | int) -> Element:
        """Multiplies on the right by the inverse."""
        if not isinstance(other, Element | Integral):
            return NotImplemented
        return self * self._ring(other) ** -1

    def __rtruediv__(self, other: int) -> Element:
        if not isinstance(other, int | Integral):
            return NotImplemented
        return self._ring(other) / self

    @quick
    def __pow__(self, exponent: int) -> Element:
        return Element(self._ring, self._java.power(big_integer(operator.index(exponent))))

    @quick
    def _is_zero(self) -> bool:
        return bool(self._java.isZero())

    @quick
    def _equals(self, other: object) -> bool | None:
        if not isinstance(other, Element):
            return None
        return self._ring._shares(other._ring) and bool(self._java.equals(other._java))

    @quick
    def _equals_integer(self, number: int) -> bool:
        return self._ring._integers.equals(self, number)

    @quick
    def _hash(self) -> int:
        number = self._ring._integers.of(self)
        return hash(tuple(self.coefficients) if number is None else number)

    def __repr__(self) -> str:
        return str(self._java.toString())

    @quick
    def is_unit(self) -> bool:
        return bool(self._java.isUnit())

    @quick
    def is_nilpotent(self) -> bool:
        return bool(self._java.isNilpotent())

    @quick
    def is_idempotent(self) -> bool:
        return bool(self._java.isIdempotent())

    @quick
    def is_central(self) -> bool:
        return bool(self._java.isCentral())

    @quick
    def additive_order(self) -> int:
        return integer(self._java.additiveOrder())

    @slow
    def multiplicative_order(self) -> int | None:
        """Returns the order of a unit, and None for any other element."""
        order = self._java.multiplicativeOrder()
        return integer(order.get()) if order.isPresent() else None

    @slow
    def describe(self) -> dict[str, Any]:
        """Returns the fields of `ringcensus element --json`."""
        return reported(java("library.Report").ofElement(self._java))


def reported(report: Java) -> dict[str, Any]:
    """Returns a report's fields, and warns of those that are past a limit."""
    for text in report.notes():
        note(text)
    values: dict[str, Any] = plain(report.fields())
    return values
