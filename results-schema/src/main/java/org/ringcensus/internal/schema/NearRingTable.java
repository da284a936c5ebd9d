package org.ringcensus.internal.schema;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/** The table {@code near_rings}: a row for each near-ring on Z_n, or for each isomorphism class. */
public final class NearRingTable extends NearRingTables<NearRingFilter, NearRingTotals> {
  /** The table. */
  public static final NearRingTable INSTANCE = new NearRingTable();

  private static final long serialVersionUID = 1L;

  private NearRingTable() {
    super(
        "near_rings",
        NearRingColumn.CYCLIC,
        NearRingFilter.class,
        NearRingTotals.class,
        "pi",
        "id ring_order automorphisms zero_symmetric commutative has_identity pi");
  }

  @Override
  public Map<String, Map<String, BigInteger>> countsByGroup(NearRingTotals all) {
    return Map.of(
        "C" + all.order(),
        named(all.classes(), all.labelled(), all.zeroSymmetricClasses(), all.zeroSymmetric()));
  }

  @Override
  public CyclicNearRing decode(Map<String, @Nullable Object> row) {
    return CyclicNearRing.of(NearRingColumn.PI.listIn(row));
  }
}
