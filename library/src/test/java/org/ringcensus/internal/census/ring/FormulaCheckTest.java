package org.ringcensus.internal.census.ring;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.ring.RingCount;
import org.ringcensus.ring.internal.census.GroupCount;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.OrderCount;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.SerialCensus;
import org.ringcensus.ring.internal.census.formula.RingFormula;

class FormulaCheckTest {
  private static final Level EIGHT = new Level(2, 3, RingFilter.ALL);

  private static RingCount totals(List<GroupCount> groups) {
    return new OrderCount(List.of(new LevelCount(EIGHT, groups, Optional.empty()))).totals(false);
  }

  @Test
  void aListingThatLacksAClassOrAGroupIsRefused() {
    RingCount counted = new OrderCount(List.of(RingFormula.count(EIGHT))).totals(false);
    List<GroupCount> listed =
        new ArrayList<>(new SerialCensus(2, RingFilter.ALL).count(3).groups());
    FormulaCheck.requireAgreement(totals(listed), counted);

    GroupCount cyclic =
        listed.stream().filter(group -> group.orders().size() == 1).findFirst().orElseThrow();
    listed.remove(cyclic);
    assertRefused("on C8 the listing has no ring", totals(listed), counted);
    listed.add(new GroupCount(cyclic.orders(), BigInteger.valueOf(3), cyclic.labelled()));
    assertRefused("3 classes of 8 products, and the formula 4 classes", totals(listed), counted);
  }

  private static void assertRefused(String words, RingCount listed, RingCount counted) {
    String message =
        assertThrows(
                CertificateException.class, () -> FormulaCheck.requireAgreement(listed, counted))
            .getMessage();
    assertTrue(message.contains(words), message);
  }
}
