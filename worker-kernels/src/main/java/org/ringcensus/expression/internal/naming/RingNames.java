package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ringcensus.expression.internal.naming.RingName.NamedFactor;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingProperties;
import org.ringcensus.ring.internal.small.PrimeParts;

/**
 * Names a ring by an expression that builds it, such as {@code Z/3 x GF(2)[x]/(x^2)}.
 *
 * <p>A finite ring is a product of indecomposable rings in essentially one way, so each factor is
 * named by itself, from its canonical form. Every commutative ring with identity has a name; so has
 * kZ/nZ, every matrix, triangular or group ring over a named ring, and every product of these. All
 * of them are isomorphic to their opposites. A name depends on the isomorphism class alone, except
 * for some of the {@link LargeRingNames}. Thread-safe.
 */
public final class RingNames {
  private RingNames() {}

  /** Returns the name of a ring on any generators, if it has one. */
  public static Optional<RingName> of(Ring ring) {
    return PrimeParts.excess(ring.orders()).isPresent()
        ? LargeRingNames.of(ring)
        : ofFactors(ring, DirectFactor.allOf(ring), List.of());
  }

  /** Does the same for a ring in canonical form, and dismisses most nameless rings at no cost. */
  public static Optional<String> ofCanonical(
      int[] orders, int[] constants, RingProperties properties) {
    if (!mayHaveName(orders, properties)) {
      return Optional.empty();
    }
    Ring ring = Ring.of(orders, constants);
    return ofFactors(ring, factors(ring, properties), List.of()).map(RingName::text);
  }

  static boolean mayHaveName(int[] orders, RingProperties properties) {
    return properties.selfOpposite()
        && (!properties.indecomposable()
            || properties.unital()
            || (properties.nilpotent() && MatrixAndGroupRings.isHomocyclic(orders)));
  }

  static List<DirectFactor> factors(Ring canonical, RingProperties properties) {
    return properties.indecomposable()
        ? List.of(DirectFactor.whole(canonical))
        : DirectFactor.allOf(canonical);
  }

  /** Names the product of some canonical or cyclic factors, and of others that have their names. */
  static Optional<RingName> ofFactors(
      Ring whole, List<DirectFactor> factors, List<NamedFactor> named) {
    List<DirectFactor> left = new ArrayList<>(factors);
    // A group ring without identity may have factors that have no names alone, as (2Z/8Z)[C6] has.
    // Such a factor takes the smaller ones of its group ring with it, so the largest go first.
    List<DirectFactor> largestFirst = new ArrayList<>(factors);
    largestFirst.sort(Comparator.comparingInt(factor -> -factor.ring().generatorCount()));
    Map<Integer, NamedFactor> byPlace = new TreeMap<>();
    for (DirectFactor factor : largestFirst) {
      if (factor.ring().generatorCount() > 1 && left.contains(factor)) {
        Optional<MatrixAndGroupRings.Match> match = match(factor.ring(), left);
        if (match.isEmpty()) {
          return Optional.empty();
        }
        List<DirectFactor> taken = new ArrayList<>();
        for (Ring wanted : match.get().factors()) {
          taken.add(left.remove(rings(left).indexOf(wanted)));
        }
        byPlace.put(
            factors.indexOf(factor), match.get().name().into(whole, DirectFactor.images(taken)));
      }
    }
    List<NamedFactor> names = new ArrayList<>(CyclicRings.names(whole, left));
    names.addAll(byPlace.values());
    names.addAll(named);
    return Optional.of(RingName.product(whole, names));
  }

  private static Optional<MatrixAndGroupRings.Match> match(Ring factor, List<DirectFactor> left) {
    if (factor.identity().isEmpty()) {
      return MatrixAndGroupRings.withoutIdentity(factor, rings(left));
    }
    return factor.isCommutative()
        ? Optional.of(new MatrixAndGroupRings.Match(LocalRings.name(factor), List.of(factor)))
        : MatrixAndGroupRings.withIdentity(factor);
  }

  private static List<Ring> rings(List<DirectFactor> factors) {
    return factors.stream().map(DirectFactor::ring).toList();
  }
}
