package org.ringcensus.ring.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingFlag;
import org.ringcensus.ring.RingHomomorphism;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.structure.BlockForms;

/**
 * Compares rings that are too large for a canonical form.
 *
 * <p>A finite ring is a product of indecomposable blocks in one way only, so two are isomorphic
 * when their blocks pair off. Small blocks pair off by their ids, fields by a root of a polynomial,
 * and M(n, S) by S. Any other large block pairs only with the same presentation. What is neither
 * paired nor told apart by an invariant is left open.
 */
final class BlockMatching {
  /** A block as a ring of its own, with its inclusion, and its id if it is small. */
  private record Block(Ring ring, RingHomomorphism inclusion, Optional<String> id) {
    static Block of(Ideal ideal) {
      RingHomomorphism inclusion = ideal.inclusion();
      Ring ring = inclusion.source();
      return new Block(
          ring,
          inclusion,
          isSmall(ring) ? Optional.of(CanonicalForm.of(ring).id()) : Optional.empty());
    }
  }

  private BlockMatching() {}

  static boolean isSmall(Ring ring) {
    return PrimeParts.excess(ring.orders()).isEmpty();
  }

  /** Compares rings with one additive group, or throws {@link LimitExceededException}. */
  static Comparison compare(Ring a, Ring b) {
    if (a.equals(b)) {
      return Comparison.Same.checked(a, b, b.generators());
    }
    Optional<Comparison> difference = LargeInvariants.plainDifference(a, b);
    if (difference.isPresent()) {
      return difference.get();
    }
    try {
      return byBlocks(a, b);
    } catch (LimitExceededException open) {
      return LargeInvariants.subtleDifference(a, b).orElseThrow(() -> open);
    }
  }

  private static Comparison byBlocks(Ring a, Ring b) {
    List<Ideal> ideals = a.structure().blocks();
    if (ideals.size() == 1) {
      return ofBlocks(a, b);
    }
    List<Block> first = ideals.stream().map(Block::of).toList();
    List<Block> second = b.structure().blocks().stream().map(Block::of).toList();
    List<Block> unpaired = new ArrayList<>(second);
    for (Block block : first) {
      long own = first.stream().filter(other -> other.id.equals(block.id)).count();
      long others = second.stream().filter(other -> other.id.equals(block.id)).count();
      if (block.id.isPresent() && own != others) {
        return new Comparison.Different("blocks with the id " + block.id.get(), own, others);
      }
    }
    List<RingElement> sources = new ArrayList<>();
    List<RingElement> targets = new ArrayList<>();
    for (Block block : first) {
      Optional<List<RingElement>> images = takePartner(block, unpaired);
      if (images.isEmpty()) {
        return new Comparison.Different(
            "a block of order " + block.ring.order(), "one", "none left that is isomorphic to it");
      }
      sources.addAll(block.inclusion.images());
      targets.addAll(images.get());
    }
    return Comparison.Same.checked(a, b, extended(a, b, sources, targets));
  }

  /**
   * Returns the images of a block's generators in its partner, or nothing if it surely has none.
   */
  private static Optional<List<RingElement>> takePartner(Block block, List<Block> candidates) {
    LimitExceededException open = null;
    for (int k = 0; k < candidates.size(); k++) {
      Block other = candidates.get(k);
      try {
        if (other.id.equals(block.id)
            && Comparison.of(block.ring, other.ring) instanceof Comparison.Same same) {
          candidates.remove(k);
          return Optional.of(same.map().images().stream().map(other.inclusion::apply).toList());
        }
      } catch (LimitExceededException e) {
        open = e;
      }
    }
    if (open != null) {
      throw open;
    }
    return Optional.empty();
  }

  /** Compares two large indecomposable rings whose invariants agree. */
  private static Comparison ofBlocks(Ring a, Ring b) {
    if (Integers.primePowers(a.orders()).length == 1) {
      return ofCyclic(a, b);
    }
    if (a.identity().isPresent()) {
      BlockForms first = new BlockForms(a);
      if (a.structure().has(RingFlag.FIELD).orElseThrow()) {
        List<int[]> images = first.fieldIsomorphismTo(new BlockForms(b));
        return Comparison.Same.checked(a, b, images.stream().map(b::element).toList());
      }
      if (first.matrixSize() > 1) {
        return ofMatrixRings(a, first, b, new BlockForms(b));
      }
    }
    int prime = Integers.factor(Arrays.stream(a.orders()).max().orElseThrow()).get(0).prime();
    String known = "the rings agree in " + LargeInvariants.NAMES;
    throw new LimitExceededException(
        "cannot decide: %s. Past %d elements, a block is compared in full only if it is a matrix ring or a field, and one of order %d^%d is neither"
            .formatted(known, CanonicalForm.MAX_PART_ORDER, prime, length(a, prime)));
  }

  private static int length(Ring ring, int prime) {
    return Arrays.stream(ring.orders()).map(order -> Integers.valuation(order, prime)).sum();
  }

  /** With a² = ka and b² = lb, the map a ↦ ub needs ul = k, and the squares' orders are equal. */
  private static Comparison ofCyclic(Ring a, Ring b) {
    RingHomomorphism first = LargeInvariants.whole(a).inclusion();
    RingHomomorphism second = LargeInvariants.whole(b).inclusion();
    int order = a.order().intValueExact();
    int k = first.source().constant(0, 0, 0);
    int l = second.source().constant(0, 0, 0);
    int common = Integers.gcd(order, k);
    long unit = k == 0 ? 1 : (long) (k / common) * Integers.inverse(l / common, order / common);
    return Comparison.Same.checked(
        a, b, extended(a, b, first.images(), List.of(second.images().get(0).times(unit))));
  }

  /** The map takes v_i·s·u_j to the same in the second ring, for each s in the ring of entries. */
  private static Comparison ofMatrixRings(Ring a, BlockForms first, Ring b, BlockForms second) {
    RingHomomorphism from = entries(a, first);
    RingHomomorphism to = entries(b, second);
    Comparison inner = Comparison.of(from.source(), to.source());
    if (inner instanceof Comparison.Different different) {
      return new Comparison.Different(
          different.invariant() + " of S, where the ring is M(" + first.matrixSize() + ", S)",
          different.first(),
          different.second());
    }
    List<RingElement> images =
        ((Comparison.Same) inner).map().images().stream().map(to::apply).toList();
    return Comparison.Same.checked(
        a, b, extended(a, b, placed(a, first, from.images()), placed(b, second, images)));
  }

  private static RingHomomorphism entries(Ring ring, BlockForms forms) {
    return ring.subring(
            forms.matrixEntries().stream().map(ring::element).toArray(RingElement[]::new))
        .inclusion();
  }

  private static List<RingElement> placed(Ring ring, BlockForms forms, List<RingElement> entries) {
    BlockForms.MatrixUnits units = forms.matrixUnits();
    List<RingElement> matrices = new ArrayList<>();
    for (int[] v : units.column()) {
      for (RingElement entry : entries) {
        RingElement left = ring.element(v).times(entry);
        units.row().forEach(u -> matrices.add(left.times(ring.element(u))));
      }
    }
    return matrices;
  }

  /**
   * Returns the images of a ring's generators under the additive map that takes a basis to some.
   */
  private static List<RingElement> extended(
      Ring a, Ring b, List<RingElement> basis, List<RingElement> images) {
    AbelianGroup sums =
        AbelianGroup.of(basis.stream().mapToInt(x -> x.additiveOrder().intValueExact()).toArray());
    AbelianMap inFirst = new AbelianMap(sums, AbelianGroup.of(a.orders()), vectors(basis));
    AbelianMap inSecond = new AbelianMap(sums, AbelianGroup.of(b.orders()), vectors(images));
    return a.generators().stream()
        .map(x -> b.element(inSecond.apply(inFirst.solve(x.coefficients()).orElseThrow())))
        .toList();
  }

  private static int[][] vectors(List<RingElement> elements) {
    return elements.stream().map(RingElement::coefficients).toArray(int[][]::new);
  }
}
