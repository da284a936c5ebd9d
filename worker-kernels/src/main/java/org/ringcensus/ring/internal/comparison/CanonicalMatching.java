package org.ringcensus.ring.internal.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.PrimeParts.Part;
import org.ringcensus.ring.internal.small.SmallPGroup;

/** Finds an isomorphism prime by prime, through the canonical form that both rings share. */
final class CanonicalMatching {
  private CanonicalMatching() {}

  /** Takes small rings with one additive group. */
  static Optional<Comparison.Same> find(Ring from, Ring to) {
    List<Part> sources = PrimeParts.split(from);
    List<Part> targets = PrimeParts.split(to);
    int[][] map = new int[from.generatorCount()][to.generatorCount()];
    for (int part = 0; part < sources.size(); part++) {
      if (!addPart(sources.get(part), targets.get(part), to.orders(), map)) {
        return Optional.empty();
      }
    }
    return Optional.of(Comparison.Same.checked(from, to, Stream.of(map).map(to::element).toList()));
  }

  private static boolean addPart(Part source, Part target, int[] orders, int[][] map) {
    SmallPGroup group = source.ring().group();
    Canoniser first = new Canoniser(group.size());
    Canoniser second = new Canoniser(group.size());
    if (!Canoniser.match(first, source.ring(), second, target.ring())) {
      return false;
    }
    for (int i = 0; i < group.rank(); i++) {
      int image = second.fromCanonical(first.toCanonical(group.generator(i)));
      int[] row = map[source.origins().get(i)];
      for (int k = 0; k < group.rank(); k++) {
        // The p-component of a generator is its multiple by 1 modulo p^e and 0 modulo the rest.
        int column = target.origins().get(k);
        int rest = orders[column] / group.order(k);
        long component = (long) rest * Integers.inverse(rest, group.order(k));
        row[column] = (int) ((row[column] + component * group.digit(image, k)) % orders[column]);
      }
    }
    return true;
  }
}
