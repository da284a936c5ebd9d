package org.ringcensus.internal.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.input.NearRingReading;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.text.NearRingText;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.internal.comparison.Comparison;

/**
 * Two structures, of which one at least is a near-ring on a group that is not cyclic: an
 * isomorphism, or an invariant that differs.
 *
 * @param comparison whose map has one entry: the image of each element
 * @param fields what {@code --json} prints: the map takes the place of each element in {@code from}
 *     to that of its image in {@code to}
 * @param lines the same for a person
 */
public record NearRingComparison(
    Comparison comparison, Map<String, Object> fields, List<String> lines) {
  private static final List<String> INVARIANTS =
      Stream.concat(
              NearRingColumn.ON_GROUPS.stream().filter(column -> column.type() == Column.Type.FLAG),
              Stream.of(NearRingColumn.IDEMPOTENTS, NearRingColumn.AUTOMORPHISMS))
          .map(Column::label)
          .toList();

  /**
   * Compares two structures, if one is such a near-ring.
   *
   * @param right whether near-rings were read with their products reversed, as a ring must then be
   */
  public static Optional<NearRingComparison> of(Structure first, Structure second, boolean right) {
    if (!(first instanceof Structure.OfGroupNearRing)
        && !(second instanceof Structure.OfGroupNearRing)) {
      return Optional.empty();
    }
    if (!first.order().equals(second.order())) {
      return Optional.of(differing("order", first.order(), second.order()));
    }
    return Optional.of(compare(nearRing(first, right), nearRing(second, right)));
  }

  private static NearRing nearRing(Structure given, boolean right) {
    Structure structure = new NearRingReading(true, right).applyTo(given);
    if (structure instanceof Structure.OfNearRing cyclic) {
      return cyclic.nearRing();
    }
    return ((Structure.OfGroupNearRing) structure).nearRing();
  }

  private static NearRingComparison compare(NearRing first, NearRing second) {
    if (!first.smallGroup().equals(second.smallGroup())) {
      return differing("additive_group", groupOf(first), groupOf(second));
    }
    Optional<int[]> map = first.isomorphismTo(second);
    if (map.isPresent()) {
      return same(NearRingText.names(first), NearRingText.names(second), map.get());
    }
    Map<String, @Nullable Object> ours = NearRingColumn.describe(first);
    Map<String, @Nullable Object> theirs = NearRingColumn.describe(second);
    for (String label : INVARIANTS) {
      if (!Objects.equals(ours.get(label), theirs.get(label))) {
        return differing(label, PlainText.text(ours.get(label)), PlainText.text(theirs.get(label)));
      }
    }
    return differing("id", first.id(), second.id());
  }

  private static String groupOf(NearRing nearRing) {
    return nearRing.smallGroup().name() + " = " + nearRing.smallGroup();
  }

  private static NearRingComparison differing(String invariant, Object first, Object second) {
    Comparison.Different different = new Comparison.Different(invariant, first, second);
    String reason = different.reason();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("isomorphic", false);
    fields.put("reason", reason);
    return new NearRingComparison(different, fields, List.of("not isomorphic", "  " + reason));
  }

  private static NearRingComparison same(List<String> from, List<String> to, int[] map) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("isomorphic", true);
    fields.put("map", map);
    fields.put("from", from);
    fields.put("to", to);
    List<String> lines = new ArrayList<>(List.of("isomorphic"));
    int width = from.stream().mapToInt(String::length).max().orElse(0);
    for (int x = 0; x < map.length; x++) {
      String padding = " ".repeat(width - from.get(x).length());
      lines.add("  " + from.get(x) + padding + " -> " + to.get(map[x]));
    }
    return new NearRingComparison(new Comparison.Same(List.of(map)), fields, lines);
  }
}
