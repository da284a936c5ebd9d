package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.naming.RingName.NamedFactor;
import org.ringcensus.expression.internal.parsing.ParsedRing;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.structure.BlockForms;

/**
 * Names a ring that is too large for a canonical form.
 *
 * <p>First its blocks are named by what they are: small rings, matrix and triangular rings, and
 * {@linkplain LargeLocalRings some commutative ones}. That works on any basis. Failing that, the
 * given basis is read as a product, and as {@linkplain BasisLayout a group or matrix units} with
 * coefficients. Whether an arbitrary ring is a group ring is not decided.
 */
final class LargeRingNames {
  private LargeRingNames() {}

  /**
   * Returns a name that builds a ring of the right order, which one past the parser's limits does
   * not.
   */
  static Optional<RingName> of(Ring ring) {
    return byBlocks(ring).filter(name -> builds(name.text(), ring)).or(() -> byBasis(ring));
  }

  private static boolean builds(String name, Ring ring) {
    try {
      if (!ParsedRing.of(name).construction().order().equals(ring.order())) {
        throw new IllegalStateException("the name " + name + " builds a ring of another order");
      }
      return true;
    } catch (LimitExceededException e) {
      return false;
    }
  }

  private static Optional<RingName> byBlocks(Ring ring) {
    List<Ideal> blocks;
    try {
      blocks = ring.structure().blocks();
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
    List<DirectFactor> plain = new ArrayList<>();
    List<NamedFactor> names = new ArrayList<>();
    for (int k = blocks.size() - 1; k >= 0; k--) {
      boolean whole = blocks.size() == 1 && ring.generatorCount() == blocks.get(0).basis().size();
      DirectFactor factor = whole ? DirectFactor.whole(ring) : DirectFactor.of(blocks.get(k));
      Ring block = factor.ring();
      if (PrimeParts.excess(block.orders()).isEmpty()) {
        plain.add(factor.canonical(ring));
      } else if (block.generatorCount() == 1) {
        plain.add(factor);
      } else {
        Optional<NamedFactor> name = block.identity().flatMap(one -> ofBlock(block));
        if (name.isEmpty()) {
          return Optional.empty();
        }
        names.add(0, name.get().into(ring, factor.images()));
      }
    }
    plain.sort(DirectFactor.SMALLEST_FIRST);
    return RingNames.ofFactors(ring, plain, names);
  }

  private static Optional<NamedFactor> ofBlock(Ring block) {
    BlockForms forms = new BlockForms(block);
    return block.isCommutative()
        ? LargeLocalRings.name(block, forms)
        : LargeMatrixRings.name(block, forms);
  }

  /** Names the coefficients of a construction, where a prime field is GF(p). */
  static Optional<RingName> ofCoefficients(Ring ring) {
    if (!ring.order().isProbablePrime(64) || ring.identity().isEmpty()) {
      return RingNames.of(ring);
    }
    Map<String, int[]> letters = Map.of("1", ring.identity().get().coefficients());
    return Optional.of(RingName.of(new NamedFactor("GF(" + ring.order() + ")", () -> letters)));
  }

  private static Optional<RingName> byBasis(Ring ring) {
    List<DirectFactor> factors = BasisLayout.factors(ring);
    List<RingName> names = new ArrayList<>();
    for (DirectFactor factor : factors) {
      Ring own = factor.ring();
      (factors.size() == 1 ? Optional.<RingName>empty() : RingNames.of(own))
          .or(() -> BasisLayout.name(own).map(RingName::of))
          .ifPresent(name -> names.add(name.into(ring, factor.images())));
    }
    return Optional.of(RingName.joined(names))
        .filter(name -> names.size() == factors.size() && builds(name.text(), ring));
  }
}
