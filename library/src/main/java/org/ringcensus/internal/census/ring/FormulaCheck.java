package org.ringcensus.internal.census.ring;

import java.util.stream.Stream;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.ring.RingCount;

/** Compares a listing of rings with what the formula says, group by group. */
final class FormulaCheck {
  private FormulaCheck() {}

  /**
   * Compares the classes and the labelled rings on each group.
   *
   * @throws CertificateException if they differ
   */
  static void requireAgreement(RingCount listed, RingCount counted) {
    for (RingCount.OnAdditiveGroup group :
        Stream.concat(listed.groups().stream(), counted.groups().stream()).toList()) {
      if (!listed.groups().contains(group) || !counted.groups().contains(group)) {
        throw new CertificateException(
            "rings " + listed.order(),
            "on %s the listing has %s, and the formula %s"
                .formatted(group.name(), describe(listed, group), describe(counted, group)));
      }
    }
  }

  private static String describe(RingCount totals, RingCount.OnAdditiveGroup like) {
    return totals.groups().stream()
        .filter(group -> group.orders().equals(like.orders()))
        .map(group -> group.classes() + " classes of " + group.labelled() + " products")
        .findFirst()
        .orElse("no ring");
  }
}
