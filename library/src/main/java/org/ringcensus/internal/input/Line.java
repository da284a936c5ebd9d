package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ringcensus.LimitExceededException;

/** A line that is not blank, without the spaces at its ends, and its number from 1. */
public record Line(int number, String text) {
  private static final int MAX_LINES = 1_000_000;

  /** Returns the lines of a source that are neither blank nor comments. */
  static List<Line> of(TextSource source) {
    List<Line> lines = new ArrayList<>();
    String text = source.text();
    int number = 1;
    for (int start = 0; start < text.length(); number++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, end).strip();
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
        lines.add(new Line(number, line));
      }
      if (lines.size() > MAX_LINES) {
        throw new LimitExceededException(
            String.format(
                Locale.ROOT,
                "%s has more than the limit of %,d lines; split it",
                source.name(),
                MAX_LINES));
      }
      start = end + 1;
    }
    return lines;
  }
}
