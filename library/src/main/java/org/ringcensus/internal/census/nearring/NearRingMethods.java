package org.ringcensus.internal.census.nearring;

import java.util.List;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.schema.NearRingTable;
import org.ringcensus.internal.schema.NearRingTotals;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/** The methods of the census of near-rings on Z_n. */
public final class NearRingMethods {
  /** The table of near-rings with every method, the default first. */
  public static final Census<NearRingFilter, NearRingTotals> CENSUS =
      new Census<>(
          NearRingTable.INSTANCE,
          List.of(
              new NearRingFormulaMethod(), new NearRingSearchMethod(), new NearRingDirectMethod()));

  private NearRingMethods() {}
}
