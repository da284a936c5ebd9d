package org.ringcensus.internal.listing;

import java.util.regex.Pattern;

/** Makes stored text safe to print. */
public final class Cells {
  /** What could end a line, steer a terminal, or in GAP join two lines. No name has these. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\\\]");

  private Cells() {}

  /** Returns a stored text, which someone may have edited, fit to stand within a line. */
  public static String oneLine(String text) {
    return UNSAFE.matcher(text).replaceAll("?");
  }
}
