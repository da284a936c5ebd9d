package org.ringcensus.internal.schema;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.text.GapText;
import org.ringcensus.nearring.NearRing;

/** What the two tables of near-rings share: the command, the counts, and the text for SONATA. */
abstract class NearRingTables<F, C> extends Table<F, C> {
  private static final long serialVersionUID = 1L;

  private static final List<String> COUNTS =
      List.of("classes", "labelled", "zero_symmetric_classes", "zero_symmetric");

  NearRingTables(
      String label,
      List<NearRingColumn> columns,
      Class<F> filterType,
      Class<C> countsType,
      String definition,
      String summary) {
    super(label, columns, filterType, countsType, definition, summary);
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
