package org.ringcensus.internal.census;

import java.math.BigDecimal;
import java.math.MathContext;

/** Sizes of files, as a person would say them. */
public final class Sizes {
  private static final String[] UNITS = {"bytes", "kB", "MB", "GB", "TB", "PB"};

  private Sizes() {}

  /** Returns a size to two figures, such as {@code 340 MB}. */
  public static String of(double bytes) {
    int unit = (int) Math.min(UNITS.length - 1, Math.log10(Math.max(1, bytes)) / 3);
    BigDecimal rounded = BigDecimal.valueOf(bytes / Math.pow(1000, unit)).round(new MathContext(2));
    return rounded.stripTrailingZeros().toPlainString() + " " + UNITS[unit];
  }
}
