package org.ringcensus.internal.census;

import java.math.BigInteger;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;

/**
 * The size of one order's census. Times are those of one core.
 *
 * @param exact whether the rows were counted, rather than sampled
 * @param quick whether counting alone would run on threads
 * @param bytes the size of the Parquet files
 * @param workBytes the size of the checkpoints, which are removed at the end
 * @param atLeast whether the sample was cut short, so that the rows and times are lower bounds
 */
public record Estimate(
    int shards,
    BigInteger rows,
    boolean exact,
    boolean quick,
    double bytes,
    double workBytes,
    double searchSeconds,
    double writeSeconds,
    boolean atLeast) {
  /** Stands for rows that take as long to count as the run itself. */
  public static final BigInteger UNKNOWN = BigInteger.valueOf(-1);

  private static final double LONGEST = 1e300;

  /** Returns the estimate of a count that knows only its time. */
  public static Estimate ofCount(double coreSeconds, Scheduler scheduler) {
    int shards = scheduler.counts().shards(coreSeconds, scheduler.cores());
    boolean quick = scheduler.isQuick(coreSeconds);
    return new Estimate(shards, UNKNOWN, false, quick, 0, 0, coreSeconds, 0, false);
  }

  /** Returns this as a lower bound, if the sample was cut short. */
  public Estimate lowerBoundIf(boolean cutShort) {
    return cutShort
        ? new Estimate(
            shards, rows, exact, false, bytes, workBytes, searchSeconds, writeSeconds, true)
        : this;
  }

  /** Returns what is left when these shares of the search and of the writing are still to do. */
  public Estimate times(double search, double write) {
    return new Estimate(
        shards,
        rows,
        exact,
        quick,
        bytes,
        workBytes,
        search * searchSeconds,
        write * writeSeconds,
        atLeast);
  }

  /** Returns the time of a count or of a listing on so many cores, which is finite. */
  public double seconds(boolean writes, int cores) {
    double work = searchSeconds + (writes ? writeSeconds : 0);
    return Math.min(LONGEST, work / Math.max(1, Math.min(cores, shards)));
  }

  byte[] toBytes() {
    Packer out = new Packer().number(shards).text(rows.toString());
    out.number(exact ? 1 : 0).number(quick ? 1 : 0);
    for (double value : new double[] {bytes, workBytes, searchSeconds, writeSeconds}) {
      out.number(Double.doubleToLongBits(value));
    }
    return out.take();
  }

  static Estimate fromBytes(byte[] saved) {
    Unpacker in = new Unpacker(saved);
    return new Estimate(
        in.integer(),
        new BigInteger(in.text()),
        in.number() == 1,
        in.number() == 1,
        Double.longBitsToDouble(in.number()),
        Double.longBitsToDouble(in.number()),
        Double.longBitsToDouble(in.number()),
        Double.longBitsToDouble(in.number()),
        false);
  }
}
