package org.ringcensus.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.text.GapText;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCount;
import org.ringcensus.ring.internal.census.RingFilter;

/** The table {@code rings}: a row for each isomorphism class of rings. */
public class RingTable extends Table<RingFilter, RingCount> {
  /** The table. */
  public static final RingTable INSTANCE =
      new RingTable(
          "rings",
          List.of(RingColumn.values()),
          "orders structure_constants",
          "id ring_order additive_group commutative unital radical_order automorphisms name");

  private static final long serialVersionUID = 1L;

  RingTable(String label, List<Column<?>> columns, String definition, String summary) {
    super(label, columns, RingFilter.class, definition, summary);
  }

  private record StoredGroup(List<Integer> orders, BigInteger classes, BigInteger labelled) {
    RingCount.OnAdditiveGroup count() {
      return new RingCount.OnAdditiveGroup(orders, classes, labelled, Optional.empty());
    }
  }

  private record StoredCount(
      int order, BigInteger classes, List<StoredGroup> groups, boolean certified) {}

  @Override
  public RingCount counts(JsonNode stored) throws IOException {
    StoredCount count = Json.read(stored, StoredCount.class);
    return new RingCount(
        count.order,
        count.classes,
        count.groups.stream().map(StoredGroup::count).toList(),
        count.certified);
  }

  @Override
  public Map<String, Map<String, BigInteger>> countsByGroup(RingCount counts) {
    Map<String, Map<String, BigInteger>> groups = new LinkedHashMap<>();
    for (RingCount.OnAdditiveGroup group : counts.groups()) {
      groups.put(group.name(), Map.of("classes", group.classes(), "labelled", group.labelled()));
    }
    return groups;
  }

  @Override
  public List<String> countNames() {
    return List.of("classes", "labelled");
  }

  @Override
  public Ring decode(Map<String, @Nullable Object> row) {
    return Ring.of(RingColumn.ORDERS.listIn(row), RingColumn.STRUCTURE_CONSTANTS.listIn(row));
  }

  @Override
  public String gapOpening() {
    return "rings := [";
  }

  @Override
  public String gap(Map<String, @Nullable Object> row) {
    return GapText.expression(decode(row));
  }
}
