package org.ringcensus.internal.census.ring;

import java.util.List;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.plan.ring.DirectPlan;
import org.ringcensus.internal.plan.ring.ExtensionPlan;
import org.ringcensus.internal.plan.ring.RingFormulaPlan;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.RingFilter;

/** The methods of the census of rings. */
public final class RingMethods {
  /** Every method, the default first. */
  static final List<RingMethod> ALL =
      List.of(
          new RingFormulaMethod(new RingFormulaPlan()),
          new TowerMethod(new ExtensionPlan(), "builds each ring from a quotient of it"),
          new TowerMethod(new DirectPlan(), "tries every product, as a slow cross-check"));

  /** The table of rings with those methods. */
  public static final Census<RingFilter, RingTotals> CENSUS =
      new Census<>(RingTable.INSTANCE, List.copyOf(ALL));

  private RingMethods() {}
}
