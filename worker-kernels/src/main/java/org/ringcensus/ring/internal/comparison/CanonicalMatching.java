package org.ringcensus.ring.internal.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
      if (!addPart(sources.get(part), targets.get(part), to, map)) {
        return Optional.empty();
      }
    }
    return Optional.of(Comparison.Same.checked(from, to, Stream.of(map).map(to::element).toList()));
  }

  private static boolean addPart(Part source, Part target, Ring to, int[][] map) {
    SmallPGroup group = source.ring().group();
    Canoniser first = new Canoniser(group.size());
    Canoniser second = new Canoniser(group.size());
    if (!Canoniser.match(first, source.ring(), second, target.ring())) {
      return false;
    }
    for (int i = 0; i < group.rank(); i++) {
      int image = second.fromCanonical(first.toCanonical(group.generator(i)));
      int row = source.origins().get(i);
      map[row] = to.add(map[row], target.lift(image, to.orders()));
    }
    return true;
  }
}
