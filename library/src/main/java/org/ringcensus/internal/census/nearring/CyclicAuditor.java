package org.ringcensus.internal.census.nearring;

import java.util.Arrays;
import java.util.List;
import org.ringcensus.InvalidInputException;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.census.Auditor;
import org.ringcensus.internal.parquet.PartReader;
import org.ringcensus.internal.plan.nearring.NearRingTally;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.internal.cyclic.CyclicRow;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
import org.ringcensus.nearring.internal.cyclic.NearRingRow;

/** Computes a near-ring's row again from its π: the law, the canonical form and every column. */
final class CyclicAuditor implements Auditor<NearRingRow> {
  static Factory factory(int order, NearRingFilter filters) {
    return new Factory(() -> new CyclicAuditor(order, filters), Costs.CYCLIC_AUDIT);
  }

  private final int order;
  private final NearRingFilter filters;
  private final CyclicRow row;
  private final NearRingTally tally;

  private CyclicAuditor(int order, NearRingFilter filters) {
    this.order = order;
    this.filters = filters;
    row = new CyclicRow(order, true);
    tally = new NearRingTally(filters.labelled());
  }

  @Override
  public List<? extends Column<NearRingRow>> columns() {
    return NearRingColumn.CYCLIC;
  }

  @Override
  public CyclicRow expected(PartReader stored) {
    int[] pi = (int[]) stored.require(NearRingColumn.PI);
    if (pi.length != order) {
      throw new InvalidInputException("pi has " + pi.length + " values, not " + order);
    }
    row.load(CyclicNearRing.of(pi).pi());
    if (filters.zeroSymmetric() && !row.isZeroSymmetric()) {
      throw new InvalidInputException("the table's filters exclude " + Arrays.toString(pi));
    }
    if (!filters.labelled() && !row.isCanonical()) {
      throw new InvalidInputException(Arrays.toString(pi) + " is not in canonical form");
    }
    tally.add(row);
    return row;
  }

  @Override
  public byte[] key() {
    return toKey(row.definition());
  }

  static byte[] toKey(int[] pi) {
    byte[] key = new byte[pi.length];
    for (int x = 0; x < pi.length; x++) {
      key[x] = (byte) pi[x];
    }
    return key;
  }

  @Override
  public byte[] tally() {
    return tally.toBytes();
  }
}
