package org.ringcensus.internal.census;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;

/** Times and sizes, however large, as a person would say them. */
public final class Amounts {
  private static final double HOUR = 3600;
  private static final double YEAR = 365.25 * 24 * HOUR;
  private static final String[] UNITS = {"bytes", "kB", "MB", "GB", "TB", "PB"};

  private Amounts() {}

  /** Returns a time such as {@code 40 s}, {@code 380 h}, {@code 12 years} or {@code 10^9 years}. */
  public static String time(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 120) {
      return seconds < 9.95 ? Math.round(10 * seconds) / 10.0 + " s" : whole + " s";
    }
    if (seconds < 100 * HOUR) {
      return whole < 7200 ? (whole + 30) / 60 + " min" : (whole + 1800) / 3600 + " h";
    }
    if (seconds < 2 * YEAR) {
      return figures(seconds / HOUR, 2) + " h";
    }
    double years = Math.min(seconds, Double.MAX_VALUE) / YEAR;
    return (years < 1e6 ? figures(years, 2) : "10^" + (int) Math.log10(years)) + " years";
  }

  /** Returns a limit in hours, as it was typed. */
  public static String hours(Duration limit) {
    return figures((limit.getSeconds() + limit.getNano() / 1e9) / HOUR, 6);
  }

  /** Returns a size to two figures, such as {@code 340 MB}. */
  public static String size(double bytes) {
    double rounded = Double.parseDouble(figures(bytes, 2));
    int digits = (int) Math.log10(Math.max(1, rounded));
    int unit = digits / 3;
    return unit >= UNITS.length
        ? "10^" + digits + " bytes"
        : figures(rounded / Math.pow(1000, unit), 2) + " " + UNITS[unit];
  }

  private static String figures(double value, int count) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count))
        .stripTrailingZeros()
        .toPlainString();
  }
}
