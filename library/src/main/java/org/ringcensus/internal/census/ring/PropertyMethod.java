package org.ringcensus.internal.census.ring;

import java.util.List;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.ListingRun;
import org.ringcensus.internal.census.WritingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.PropertyTable;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.RingFilter;

/** The one way to fill the table of properties: from the rings that a catalogue holds. */
public final class PropertyMethod implements WritingMethod<RingFilter, RingTotals> {
  /** The table with its method. */
  public static final Census<RingFilter, RingTotals> CENSUS =
      new Census<>(PropertyTable.INSTANCE, List.of(new PropertyMethod()));

  private PropertyMethod() {}

  /** Returns the job that writes the table, once the rings are there. */
  public static ListingRun.Job<RingFilter, RingTotals> job(RingFilter filter, Scheduler scheduler) {
    PropertyMethod method = new PropertyMethod();
    return new ListingRun.Job<>(
        PropertyTable.INSTANCE, filter, method.label(), method.lister(filter, scheduler));
  }

  @Override
  public String label() {
    return "inspection";
  }

  @Override
  public String description() {
    return "inspects each ring of the catalogue";
  }

  @Override
  public Counter<RingTotals> counter(RingFilter filter, Scheduler scheduler) {
    return RingMethods.CENSUS.counter(null, filter, scheduler);
  }

  @Override
  public Lister<RingTotals> lister(RingFilter filter, Scheduler scheduler) {
    return new PropertyLister(RingMethods.CENSUS.listing(null).lister(filter, scheduler), filter);
  }
}
