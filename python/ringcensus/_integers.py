"""Which element of a ring an integer stands for, and which integer an element hashes as."""

from __future__ import annotations

import functools
import math
import re
from decimal import Decimal
from typing import TYPE_CHECKING

from ._elements import Element
from ._jvm import Java, java

if TYPE_CHECKING:
    from ._rings import Ring

_FREE_NUMBER = re.compile(r"(?<![\w^])[0-9]{1,100}")


def spelt_integer(text: str) -> int | None:
    """Returns the integer that Python would print as this text."""
    return int(text) if re.fullmatch(r"0|-?[1-9][0-9]{0,99}", text) else None


class Integers:
    """The integers in one ring. A number means what the ring reads it as, when it is a text.

    A table reads only its labels. There a number is also that multiple of the identity, unless the
    identity is labelled with another number than 1.
    """

    def __init__(self, ring: Ring) -> None:
        self._ring = ring
        self._one = one = ring.one
        self._labelled = ring._labelled
        self._written = functools.lru_cache(maxsize=1024)(self._read)
        self._are_multiples = (
            one is not None
            and spelt_integer(str(one)) in (None, 1)
            and (self._labelled or self._written(1) is not None)
        )

    def element(self, number: int) -> Element | None:
        """Returns None for a number outside the ring, and raises for one with two meanings."""
        found, multiple = self._meanings(number)
        if found is not None and multiple is not None and found != multiple:
            raise ValueError(
                f"{number} may be the element labelled {number}, or that multiple of the identity,"
                f" which is labelled {multiple}; give a label as a text, such as '{number}'"
            )
        return found

    def equals(self, element: Element, number: int) -> bool:
        found = self.element(number)
        if found is None and self._one is not None and element == self._one * number:
            raise ValueError(
                f"{number} is no element of this ring, though {element} is that multiple of its"
                f" identity {self._one}; compare with a multiple of the ring's `one`"
            )
        return found is not None and element == found

    def of(self, element: Element) -> int | None:
        """Returns the integer that an element hashes as.

        That is the least one from 0 up that it equals, or in a ring such as 2Z/10Z the one that it
        prints as. Where that has two meanings, a set that holds it then raises as `==` does.
        """
        times = self._times_identity(element)
        if self._are_multiples and not self._labelled:
            return times
        text = str(element)
        label = spelt_integer(text)
        for number in (times, label, *map(int, _FREE_NUMBER.findall(text))):
            if number is not None and self._meanings(number) in (
                (element, element),
                (element, None),
            ):
                return number
        return times if label is None else label

    def _meanings(self, number: int) -> tuple[Element | None, Element | None]:
        """Returns the element that a number stands for, and that multiple of the identity."""
        multiple = None if self._one is None else self._one * number
        if number == 0:
            multiple = self._ring.zero
        if self._are_multiples and not self._labelled:
            return multiple, multiple
        written = self._written(number)
        if written is None and (self._are_multiples or number == 0):
            return multiple, multiple
        return written, multiple

    @functools.cached_property
    def _quiet(self) -> Java:
        """The user did not write these texts, so a note on how one was read would puzzle."""
        return self._ring._given.notingTo(lambda _: None)

    def _read(self, number: int) -> Element | None:
        try:
            # Decimal has no limit on the digits.
            return Element(self._ring, self._quiet.element(f"{Decimal(number):f}"))
        except java("LimitExceededException"):
            raise
        except java("InvalidInputException"):
            return None

    @functools.cached_property
    def _identity(self) -> list[tuple[int, int]]:
        assert self._one is not None
        return list(zip(self._one.coefficients, self._ring.orders, strict=True))

    def _times_identity(self, element: Element) -> int | None:
        """Returns the least n ≥ 0 with n·1 = element, by solving one coefficient at a time."""
        if self._one is None:
            return None
        least, period = 0, 1
        for wanted, (unit, order) in zip(element.coefficients, self._identity, strict=True):
            common = math.gcd(period * unit, order)
            steps, rest = divmod(wanted - least * unit, common)
            if rest:
                return None
            modulus = order // common
            least += period * (steps * pow(period * unit // common, -1, modulus) % modulus)
            period *= modulus
        return least
