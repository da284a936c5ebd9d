package org.ringcensus.internal.schema;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRingCount;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/** The table {@code near_rings}: a row for each near-ring on Z_n, or for each isomorphism class. */
public final class NearRingTable extends NearRingTables<NearRingFilter> {
  /** The table. */
  public static final NearRingTable INSTANCE = new NearRingTable();

  private static final long serialVersionUID = 1L;

  private NearRingTable() {
    super(
        "near_rings",
        NearRingColumn.CYCLIC,
        NearRingFilter.class,
        "pi",
        "id ring_order automorphisms zero_symmetric commutative has_identity pi");
  }

  /** The evidence that a listing is complete: its counts equal those found without listing. */
  public record Agreement(NearRingCounts listing, NearRingCounts formula) {}

  /** Labels counts with their order. */
  public static NearRingCount count(int order, NearRingCounts counts) {
    return count(order, counts, Optional.empty());
  }

  @Override
  public Map<String, Map<String, BigInteger>> countsByGroup(NearRingCount all) {
    return Map.of(
        "C" + all.order(),
        named(all.classes(), all.labelled(), all.zeroSymmetricClasses(), all.zeroSymmetric()));
  }

  @Override
  public CyclicNearRing decode(Map<String, @Nullable Object> row) {
    return CyclicNearRing.of(NearRingColumn.PI.listIn(row));
  }
}
