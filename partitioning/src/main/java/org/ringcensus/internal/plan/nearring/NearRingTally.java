package org.ringcensus.internal.plan.nearring;

import java.util.List;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.nearring.internal.cyclic.CyclicRow;
import org.ringcensus.nearring.internal.cyclic.NearRingCounter;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;

/** Counts the near-rings that some rows stand for, from the rows themselves. */
public final class NearRingTally {
  private final boolean labelled;

  private final NearRingCounter rows = new NearRingCounter();

  /** Prepares for a row for each π, or else for each class. */
  public NearRingTally(boolean labelled) {
    this.labelled = labelled;
  }

  /** Adds up the reports of tasks that share no near-ring. */
  public static NearRingCounts sum(List<byte[]> reports) {
    NearRingCounts sum = NearRingCounts.NONE;
    for (byte[] report : reports) {
      sum = sum.plus(NearRingCounts.fromBytes(report));
    }
    return sum;
  }

  /**
   * Returns the sum of a listing's reports, if it is what the formula gives without listing.
   *
   * @throws CertificateException if it is not
   */
  public static NearRingCounts certify(int n, List<byte[]> reports, NearRingCounts formula) {
    NearRingCounts listed = sum(reports);
    if (!listed.equals(formula)) {
      throw new CertificateException(
          "near-rings " + n,
          "the listing has " + describe(listed) + ", and the formula " + describe(formula));
    }
    return listed;
  }

  private static String describe(NearRingCounts counts) {
    return "%s maps (%s zero-symmetric) in %s classes (%s)"
        .formatted(
            counts.labelled(),
            counts.zeroSymmetric(),
            counts.classes(),
            counts.zeroSymmetricClasses());
  }

  /** Counts one row. */
  public void add(CyclicRow row) {
    rows.add(row.isZeroSymmetric(), labelled ? 1 : row.classSize(), row.isCanonical() ? 1 : 0);
  }

  /** Returns the counts as a task's report. */
  public byte[] toBytes() {
    return rows.counts().toBytes();
  }
}
