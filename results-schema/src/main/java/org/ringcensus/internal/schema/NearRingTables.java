package org.ringcensus.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.text.GapText;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.nearring.NearRingCount;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;

/** What the two tables of near-rings share: the command, the counts, and the text for SONATA. */
abstract class NearRingTables<F> extends Table<F, NearRingCount> {
  private static final long serialVersionUID = 1L;

  private static final List<String> COUNTS =
      List.of("classes", "labelled", "zero_symmetric_classes", "zero_symmetric");

  NearRingTables(
      String label,
      List<NearRingColumn> columns,
      Class<F> filterType,
      String definition,
      String summary) {
    super(label, columns, filterType, definition, summary);
  }

  private record StoredOrderNumber(int order) {}

  private record StoredGroups(List<NearRingCount.OnSmallGroup> groups) {}

  @Override
  public NearRingCount counts(JsonNode stored) throws IOException {
    return count(
        Json.read(stored, StoredOrderNumber.class).order,
        Json.read(stored, NearRingCounts.class),
        isByGroup() ? Optional.of(Json.read(stored, StoredGroups.class).groups) : Optional.empty());
  }

  static NearRingCount count(
      int order, NearRingCounts all, Optional<List<NearRingCount.OnSmallGroup>> groups) {
    return new NearRingCount(
        order,
        all.labelled(),
        all.zeroSymmetric(),
        all.classes(),
        all.zeroSymmetricClasses(),
        groups);
  }

  @Override
  public String command() {
    return "near-rings";
  }

  @Override
  public List<String> countNames() {
    return COUNTS;
  }

  /** Takes the counts in the order of their names. */
  static Map<String, BigInteger> named(BigInteger... counts) {
    return IntStream.range(0, counts.length)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(COUNTS::get, i -> counts[i]));
  }

  @Override
  public abstract NearRing decode(Map<String, @Nullable Object> row);

  @Override
  public String gapOpening() {
    return GapText.LOAD_SONATA + ";\nnearRings := [";
  }

  @Override
  public String gap(Map<String, @Nullable Object> row) {
    return GapText.expression(decode(row));
  }
}
