package org.ringcensus.library;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.internal.comparison.Comparison;

/** Decides which of the kernels' comparisons two structures need, and finds why they differ. */
final class Verdicts {
  private Verdicts() {}

  static Verdict of(NamedStructure first, NamedStructure second) {
    if (isTabled(first) || isTabled(second)) {
      return first.order().equals(second.order())
          ? ofNearRings(beside(first, second), beside(second, first))
          : difference("order", first.order(), second.order());
    }
    if (first instanceof NamedNearRing a && second instanceof NamedNearRing b) {
      return ofNearRings(a, b);
    }
    Optional<NamedRing> a = Input.asRing(first);
    Optional<NamedRing> b = Input.asRing(second);
    if (a.isEmpty() || b.isEmpty()) {
      return difference(
          "the right distributive law",
          a.isEmpty() ? "fails" : "holds",
          a.isEmpty() ? "holds" : "fails");
    }
    Comparison found = Comparison.of(a.get().ring(), b.get().ring());
    return found instanceof Comparison.Different apart
        ? difference(apart.invariant(), apart.first(), apart.second())
        : new Verdict.RingMap(((Comparison.Same) found).map());
  }

  private static boolean isTabled(NamedStructure structure) {
    return structure instanceof NamedNearRing given
        && !(given.nearRing() instanceof CyclicNearRing);
  }

  private static NamedNearRing beside(NamedStructure structure, NamedStructure nearRing) {
    return structure instanceof NamedRing ring
        ? NamedNearRing.of(ring, ((NamedNearRing) nearRing).right())
        : (NamedNearRing) structure;
  }

  private static Verdict ofNearRings(NamedNearRing first, NamedNearRing second) {
    NearRing a = first.nearRing();
    NearRing b = second.nearRing();
    boolean tabled = isTabled(first) || isTabled(second);
    if (tabled && !a.smallGroup().equals(b.smallGroup())) {
      return difference("additive_group", NearRingText.group(a), NearRingText.group(b));
    }
    Optional<IntStream> map =
        a instanceof CyclicNearRing x && b instanceof CyclicNearRing y
            ? x.isomorphismTo(y).stream().mapToObj(unit -> multiples(unit, x.order())).findAny()
            : a.isomorphismTo(b).map(IntStream::of);
    if (map.isPresent()) {
      return new Verdict.NearRingMap(first, second, map.get().boxed().toList());
    }
    Map<String, @Nullable Object> ours = NearRingColumn.describe(a);
    Map<String, @Nullable Object> theirs = NearRingColumn.describe(b);
    Function<@Nullable Object, String> written = tabled ? PlainText::text : String::valueOf;
    return invariants(tabled)
        .map(Column::label)
        .filter(label -> !Objects.equals(ours.get(label), theirs.get(label)))
        .map(
            label ->
                difference(label, written.apply(ours.get(label)), written.apply(theirs.get(label))))
        .findFirst()
        .orElseGet(() -> difference("id", a.id(), b.id()));
  }

  private static IntStream multiples(int unit, int order) {
    return IntStream.range(0, order).map(x -> x * unit % order);
  }

  private static Stream<NearRingColumn> invariants(boolean tabled) {
    return tabled
        ? Stream.concat(
            NearRingColumn.ON_GROUPS.stream().filter(column -> column.type() == Column.Type.FLAG),
            Stream.of(NearRingColumn.IDEMPOTENTS, NearRingColumn.AUTOMORPHISMS))
        : NearRingColumn.CYCLIC.stream()
            .filter(column -> column != NearRingColumn.ID && column != NearRingColumn.PI);
  }

  private static Verdict difference(String invariant, Object first, Object second) {
    return new Verdict.Difference(invariant, first.toString(), second.toString());
  }
}
