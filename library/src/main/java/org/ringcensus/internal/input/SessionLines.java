package org.ringcensus.internal.input;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines of Sage or Macaulay2 that build one ring, rather than name one each. */
final class SessionLines {
  private static final Pattern PROMPT = Pattern.compile("^(sage:|gap>|>|i\\d++ :) *+");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(\\p{L}\\w*+) *+(?:\\.?<([^>]*+)> *+)?:?=");
  private static final int MAX_LINES = 50;

  private SessionLines() {}

  /** Returns the lines as one expression, if the last uses a name that an earlier one gives. */
  static Optional<String> joined(List<Line> lines) {
    if (lines.isEmpty() || lines.size() > MAX_LINES) {
      return Optional.empty();
    }
    List<String> texts =
        lines.stream().map(l -> PROMPT.matcher(l.text()).replaceFirst("")).toList();
    String last = ASSIGNMENT.matcher(texts.get(texts.size() - 1)).replaceFirst("");
    boolean used = false;
    for (String text : texts.subList(0, texts.size() - 1)) {
      Matcher assignment = ASSIGNMENT.matcher(text);
      if (!assignment.lookingAt()) {
        return Optional.empty();
      }
      String declared =
          Objects.requireNonNullElse(assignment.group(2), "").replaceAll("\\W++", "|");
      String names = assignment.group(1) + (last.contains("modulus") ? "|" + declared : "");
      used |= Pattern.compile("\\b(" + names + ")(?![\\w(])").matcher(last).find();
    }
    return used ? Optional.of(String.join("; ", texts)) : Optional.empty();
  }
}
