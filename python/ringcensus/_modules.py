"""Finite modules and their maps."""

from __future__ import annotations

from dataclasses import dataclass

from ._comparisons import Compared, ComparedMap, Record
from ._jvm import Held, Java, integer, java, matrix, require, require_java
from ._lattices import Lattice
from ._rings import Ring
from ._tables import heading
from ._work import slow


@dataclass(frozen=True, eq=False)
class ModuleMap(ComparedMap):
    """A homomorphism of modules. Row j is the image of element j of the source's basis."""

    source: Module
    target: Module
    matrix: list[list[int]]

    def _is_zero(self) -> bool:
        return not any(map(any, self.matrix))

    def _joins_zeros(self) -> bool:
        return not self.source and not self.target

    def _equals(self, other: object) -> bool | None:
        if not isinstance(other, ModuleMap):
            return None
        return (self.source, self.target, self.matrix) == (other.source, other.target, other.matrix)

    def _hash(self) -> int:
        return hash((self.source, self.target))


@dataclass(frozen=True, eq=False)
class Summand(Record):
    """An indecomposable summand, with an embedding of each copy."""

    module: Module
    multiplicity: int
    embeddings: list[ModuleMap]


@dataclass(frozen=True, eq=False)
class CompositionFactor(Record):
    """A simple module, and how often it is a composition factor."""

    module: Module
    multiplicity: int
    endomorphism_field_order: int


@dataclass(frozen=True, eq=False)
class Hom(Record):
    """The group of all homomorphisms between two modules."""

    order: int
    generators: list[ModuleMap]

    def _is_zero(self) -> bool:
        return self.order == 1


class Module(Held, Compared):
    """A finite left module. `ringcensus.module` makes one. Its elements are lists of coefficients.

    >>> M = rc.module("R", over=rc.ring("GF(2)[S3]"))
    >>> sorted((part.module.order, part.multiplicity) for part in M.decompose())
    [(4, 1), (4, 2)]
    >>> len(M.submodules())
    15
    """

    _instead = "ringcensus.module reads a module, and ringcensus.isomorphism compares two"

    def __init__(self, given: Java, ring: Ring | None = None, text: str = "") -> None:
        require_java(given, "module")
        self._ring = ring
        self._given = given
        self._java = given.module()
        self._text = text

    @property
    def ring(self) -> Ring | None:
        """The ring that acts, or None for a group with operators."""
        return self._ring

    @property
    def order(self) -> int:
        return integer(self._java.order())

    @property
    def orders(self) -> list[int]:
        """The additive order of each element of the basis that coefficients refer to."""
        return [int(order) for order in self._java.orders()]

    @property
    def action(self) -> list[list[list[int]]]:
        """A matrix for each element of the ring's basis, or for each operator."""
        return [matrix(rows) for rows in self._java.action()]

    @slow
    def generators(self) -> list[list[int]]:
        """Returns as few elements as generate it."""
        return matrix(java("module.ModuleGenerators").of(self._java).generators())

    @slow
    def decompose(self) -> list[Summand]:
        """Returns the indecomposable modules whose direct sum it is."""
        summands = []
        for summand in java("module.ModuleDecomposition").of(self._java).summands():
            part = self._unnamed(summand.module())
            embeddings = [ModuleMap(part, self, matrix(f.matrix())) for f in summand.embeddings()]
            summands.append(Summand(part, int(summand.multiplicity()), embeddings))
        return summands

    @slow
    def composition_factors(self) -> list[CompositionFactor]:
        return [
            CompositionFactor(
                self._unnamed(factor.module()),
                int(factor.multiplicity()),
                integer(factor.endomorphismFieldOrder()),
            )
            for factor in java("module.CompositionFactors").of(self._java).factors()
        ]

    @slow
    def submodules(self) -> Lattice[ModuleMap]:
        """Returns the inclusion of each submodule."""
        lattice = java("module.Submodules").of(self._java)

        def inclusion(index: int) -> ModuleMap:
            into = self._java.submodule(lattice.generators(index))
            return ModuleMap(self._unnamed(into.source()), self, matrix(into.matrix()))

        output = java("library.LatticeDiagram").of(self._given, lattice)
        return Lattice(lattice, output, inclusion)

    @slow
    def hom(self, target: Module) -> Hom:
        self._require_comparable(target)
        group = java("module.HomGroup").of(self._java, target._java)
        maps = [ModuleMap(self, target, matrix(f.matrix())) for f in group.generators()]
        return Hom(integer(group.order()), maps)

    @slow
    def common_summand(self, other: Module) -> tuple[ModuleMap, ModuleMap]:
        """Returns the embeddings of a largest common direct summand in this and the other."""
        self._require_comparable(other)
        found = java("module.CommonSummand").of(self._java, other._java)
        summand = self._unnamed(found.summand())
        return (
            ModuleMap(summand, self, matrix(found.intoFirst().matrix())),
            ModuleMap(summand, other, matrix(found.intoSecond().matrix())),
        )

    def __repr__(self) -> str:
        return heading("Module", self._text, self.order)

    def _is_zero(self) -> bool:
        return self.order == 1

    def _equals(self, other: object) -> bool | None:
        if not isinstance(other, Module):
            return None
        if self._ring != other._ring or self.order != other.order:
            return False
        bases = [given.basis() for given in (self._given, other._given)]
        named = [matrix(basis.get()) for basis in bases if basis.isPresent()]
        if self._java.equals(other._java) and named[:1] == named[-1:]:
            return True
        if len(self.action) == len(other.action) and self._is_isomorphic(other):
            raise ValueError(
                "these modules are isomorphic, but their bases differ; ask ringcensus.isomorphism,"
                " or compare them as ideals of the ring"
            )
        return False

    @slow
    def _is_isomorphic(self, other: Module) -> bool:
        return bool(java("module.ModuleIsomorphism").of(self._java, other._java).map().isPresent())

    def _hash(self) -> int:
        return int(self._java.hashCode())

    def _require_comparable(self, other: Module) -> None:
        require(other, Module)
        if self._ring is not None:
            self._ring._require_same(other._ring)

    def _unnamed(self, module: Java) -> Module:
        return Module(java("expression.NamedModule").unnamed(module), self._ring)
