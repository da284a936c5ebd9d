package org.ringcensus.internal.embedded;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.text.NearRingText;
import org.ringcensus.internal.workbench.NearRingComparison;
import org.ringcensus.internal.workbench.Structures;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.internal.comparison.Comparison;

/** A near-ring on any group, with its elements numbered from 0 and named as the user had them. */
public record NearRingView(
    Structure structure,
    List<String> names,
    IntBinaryOperator sum,
    IntUnaryOperator negative,
    IntBinaryOperator product) {

  /** Views a structure that was read as a near-ring. */
  public static NearRingView of(Structure structure) {
    if (structure instanceof Structure.OfNearRing cyclic) {
      CyclicNearRing nearRing = cyclic.nearRing();
      int n = nearRing.order();
      List<String> names =
          cyclic.names().isEmpty()
              ? IntStream.range(0, n).mapToObj(Integer::toString).toList()
              : cyclic.names();
      return new NearRingView(
          structure, names, (x, y) -> (x + y) % n, x -> (n - x) % n, nearRing::multiply);
    }
    NearRing nearRing = ((Structure.OfGroupNearRing) structure).nearRing();
    return new NearRingView(
        structure,
        NearRingText.names(nearRing),
        nearRing::add,
        nearRing.group()::inverse,
        nearRing::multiply);
  }

  /** Compares as {@code isomorphic} does. A map has one entry: the image of each element. */
  public Comparison compare(NearRingView other) {
    NearRingComparison found =
        NearRingComparison.of(structure, other.structure, false).orElse(null);
    if (found != null) {
      return found.comparison();
    }
    Comparison comparison = Structures.compare(structure, other.structure);
    if (!(comparison instanceof Comparison.Same same)) {
      return comparison;
    }
    int unit = same.map().get(0)[0];
    int n = names.size();
    return new Comparison.Same(List.of(IntStream.range(0, n).map(x -> x * unit % n).toArray()));
  }
}
