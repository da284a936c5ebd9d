package org.ringcensus.internal.census;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 bytes",
    "997040, 1 MB",
    "3.44e8, 340 MB",
    "2.3e16, 23 PB",
    "3.3e78, 10^78 bytes"
  })
  void aSizeIsShortHoweverLarge(double bytes, String words) {
    assertEquals(words, Amounts.size(bytes));
  }

  @ParameterizedTest
  @CsvSource({"40, 40 s", "1368000, 380 h", "3.8e8, 12 years", "4e16, 10^9 years"})
  void soIsATime(double seconds, String words) {
    assertEquals(words, Amounts.time(seconds));
  }
}
