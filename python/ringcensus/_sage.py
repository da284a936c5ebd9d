"""Writes Sage's finite rings and their elements in forms that the commands read.

A ring becomes an expression where there is one that keeps its names, and otherwise structure
constants. Sage's classes are known by name, since an installation may hold only some of them.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable
from dataclasses import dataclass
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias

from ._errors import LimitError

if TYPE_CHECKING:
    from ._rings import Ring

Sage: TypeAlias = Any
"""An object of Sage's."""

_MOST_GENERATORS = 256
_POLYNOMIALS = (
    "PolynomialRing_commutative",
    "MPolynomialRing_libsingular",
    "MPolynomialRing_polydict",
)
# Other names are words of an expression, or have a meaning there, as i and e12 have.
_PLAIN_NAME = re.compile(r"[a-df-hl-zTUVXY][0-9]*")


def is_sage(value: object) -> bool:
    return is_a(value, "SageObject")


def is_a(value: object, *classes: str) -> bool:
    return any(
        each.__name__ in classes and each.__module__.startswith("sage.")
        for each in type(value).__mro__
    )


@dataclass(frozen=True)
class Translation:
    """A ring as `ringcensus.ring` takes it, and the text there of each of Sage's elements."""

    source: str | dict[str, Any]
    text: Callable[[Sage], str]


Reader: TypeAlias = Callable[[Translation], "Ring"]


def translate(ring: Sage, read: Reader) -> Translation:
    """Translates a ring. `read` builds the rings that it is made of, where they are needed."""
    if (presented := _presentation(ring)) is not None:
        return Translation(presented.expression(), presented.text)
    if is_a(ring, "QuotientRing_generic") and is_a(ring.cover_ring(), "Order"):
        return _number_ring_quotient(ring)
    if is_a(ring, "MatrixSpace"):
        return _matrices(ring, read)
    if is_a(ring, "FiniteDimensionalAlgebra"):
        return _algebra(ring, ring.basis(), lambda x: x.vector(), read)
    if is_a(ring, "QuaternionAlgebra_ab"):
        return _algebra(ring, ring.basis(), lambda x: x.coefficient_tuple(), read)
    if is_a(ring, "CombinatorialFreeModule"):
        _require_few(ring.basis().cardinality())
        keys = list(ring.basis().keys())
        return _algebra(ring, map(ring.monomial, keys), lambda x: [x[key] for key in keys], read)
    if is_a(ring, "CartesianProduct"):
        return _product(ring, read)
    raise TypeError(
        f"cannot read Sage's {ring} as a finite ring; give an expression, or its tables"
    )


@dataclass(frozen=True)
class _Presentation:
    """A commutative ring as polynomials over Z or Z/n, modulo some relations."""

    integers: str
    names: list[str]
    relations: list[str]
    text: Callable[[Sage], str]

    def expression(self) -> str:
        variables = f"[{','.join(self.names)}]" if self.names else ""
        ideal = f"/({', '.join(self.relations)})" if self.relations else ""
        return self.integers + variables + ideal

    def adjoin(self, wanted: list[str]) -> _Presentation:
        names = list(self.names)
        for name in wanted:
            spare = (f"t{k}" for k in itertools.count(1) if f"t{k}" not in (*names, *wanted))
            names.append(name if _PLAIN_NAME.fullmatch(name) and name not in names else next(spare))
        new = names[len(self.names) :]

        def term(exponents: Sage, coefficient: Sage) -> str:
            powers = zip(
                new, [exponents] if isinstance(exponents, Integral) else exponents, strict=True
            )
            factors = [name if k == 1 else f"{name}^{k}" for name, k in powers if k]
            scalar = self.text(coefficient)
            if scalar != "1" or not factors:
                factors.insert(0, scalar if scalar.isalnum() else f"({scalar})")
            return "*".join(factors)

        def text(polynomial: Sage) -> str:
            return " + ".join(itertools.starmap(term, polynomial.dict().items())) or "0"

        return _Presentation(self.integers, names, self.relations, text)

    def modulo(self, generators: list[Sage], lift: Callable[[Sage], Sage]) -> _Presentation:
        relations = [*self.relations, *map(self.text, generators)]
        return _Presentation(self.integers, self.names, relations, lambda x: self.text(lift(x)))


def _presentation(ring: Sage) -> _Presentation | None:
    if is_a(ring, "IntegerRing_class"):
        return _Presentation("Z", [], [], str)
    if is_a(ring, "IntegerModRing_generic"):
        return _Presentation(f"Z/{ring.order()}", [], [], lambda x: str(x.lift()))
    if is_a(ring, "FiniteField"):
        prime = _Presentation(f"Z/{ring.characteristic()}", [], [], lambda x: str(int(x)))
        polynomials = prime.adjoin([ring.variable_name()])
        return polynomials.modulo([ring.modulus()], lambda x: x.polynomial())
    if is_a(ring, *_POLYNOMIALS):
        base = _presentation(ring.base_ring())
        return None if base is None else base.adjoin(list(ring.variable_names()))
    if is_a(ring, "QuotientRing_generic") and (cover := _presentation(ring.cover_ring())):
        return cover.modulo(list(ring.defining_ideal().gens()), lambda x: x.lift())
    return None


def _matrices(ring: Sage, read: Reader) -> Translation:
    if ring.nrows() != ring.ncols():
        raise ValueError(f"Sage's {ring} is no ring, since its matrices are not square")
    base = _presentation(ring.base_ring())
    if base is None or ring.nrows() < 2:
        return _algebra(ring, ring.basis(), lambda x: x.list(), read)
    return Translation(
        f"M({ring.nrows()}, {base.expression()})",
        lambda x: _listed([_listed([base.text(entry) for entry in row]) for row in x.rows()]),
    )


def _product(ring: Sage, read: Reader) -> Translation:
    factors = ring.cartesian_factors()
    parts = [translate(factor, read) for factor in factors]

    def texts(x: Sage) -> list[str]:
        return [part.text(entry) for part, entry in zip(parts, x.cartesian_factors(), strict=True)]

    if all(isinstance(part.source, str) for part in parts) and not any(
        is_a(factor, "CartesianProduct") for factor in factors
    ):
        expression = " x ".join(f"({part.source})" for part in parts)
        return Translation(expression, lambda x: f"({', '.join(texts(x))})")
    rings = [read(part) for part in parts]
    basis = [(place, b) for place, each in enumerate(rings) for b in each.basis]
    _require_few(len(basis))
    zeros = [[0] * len(each.orders) for each in rings]
    products = [
        [
            _joined([*zeros[:i], (a * b).coefficients, *zeros[i + 1 :]] if i == j else zeros)
            for j, b in basis
        ]
        for i, a in basis
    ]
    return _constants(
        _joined([each.orders for each in rings]),
        products,
        lambda x: _joined(
            [each(text).coefficients for each, text in zip(rings, texts(x), strict=True)]
        ),
    )


def _algebra(
    ring: Sage, basis: Sage, coordinates: Callable[[Sage], Sage], read: Reader
) -> Translation:
    """Translates a free module over its base ring, whose basis commutes with the scalars.

    The additive basis is b·e, for each e of the given basis and then each b of the base ring's.
    """
    part = translate(ring.base_ring(), read)
    base, basis = read(part), list(basis)
    scalars = base.basis
    _require_few(len(basis) * len(scalars))
    known: dict[tuple[str, int, int], list[int]] = {}

    def multiple(text: str, k: int, m: int) -> list[int]:
        if (text, k, m) not in known:
            known[text, k, m] = (scalars[k] * scalars[m] * base(text)).coefficients
        return known[text, k, m]

    def texts(x: Sage) -> list[str]:
        if x.parent() != ring:
            raise ValueError(f"Sage's {ring} is not closed under its product")
        return [part.text(c) if c else "0" for c in coordinates(x)]

    places = range(len(scalars))
    products = []
    for e in basis:
        row = [texts(e * f) for f in basis]
        for k in places:
            products.append(
                [_joined([multiple(c, k, m) for c in each]) for each in row for m in places]
            )
    return _constants(
        base.orders * len(basis),
        products,
        lambda x: _joined([base(c).coefficients for c in texts(x)]),
    )


def _number_ring_quotient(ring: Sage) -> Translation:
    """Takes a Z-basis of the order, multiples of which are one of the ideal: its Smith form."""
    from sage.matrix.constructor import matrix
    from sage.rings.integer_ring import ZZ

    field = ring.cover_ring().number_field()
    _, number, vector = field.absolute_vector_space()
    integral = [field(b) for b in ring.cover_ring().basis()]
    rational = matrix([vector(b) for b in integral])
    spanning = [vector(field(g) * b) for g in ring.defining_ideal().gens() for b in integral]
    ideal = matrix(ZZ, matrix(spanning) * ~rational) if spanning else None
    if ideal is None or ideal.is_zero():
        raise ValueError(f"Sage's {ring} is infinite")
    diagonal, _, change = ideal.smith_form()
    orders = {k: int(diagonal[k, k]) for k in range(len(integral)) if diagonal[k, k] != 1}
    to_smith = ~rational * change
    basis = [number(row) for k, row in enumerate((~to_smith).rows()) if k in orders]

    def coefficients(x: Sage) -> list[int]:
        whole = vector(field(x)) * to_smith
        return [int(ZZ(whole[k])) % order for k, order in orders.items()]

    products = [[coefficients(a * b) for b in basis] for a in basis]
    return _constants(list(orders.values()), products, lambda x: coefficients(x.lift()))


def _constants(
    orders: list[int], products: list[list[list[int]]], coefficients: Callable[[Sage], list[int]]
) -> Translation:
    return Translation({"orders": orders, "products": products}, lambda x: str(coefficients(x)))


def _require_few(generators: Sage) -> None:
    if generators > _MOST_GENERATORS:
        raise LimitError(
            f"a ring from Sage may have {_MOST_GENERATORS} additive generators, not {generators}"
        )


def _joined(lists: list[list[int]]) -> list[int]:
    return list(itertools.chain.from_iterable(lists))


def _listed(texts: list[str]) -> str:
    return f"[{', '.join(texts)}]"
