package org.ringcensus.internal.condition;

import org.ringcensus.InvalidInputException;

/** What is wrong with a condition, and where. {@link Condition} shows it to the user. */
final class ConditionFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The place in the text, or -1 until a part of the tree supplies its own. */
  final int at;

  ConditionFault(int at, String problem) {
    super(problem, null, false, false);
    this.at = at;
  }

  ConditionFault(String problem) {
    this(-1, problem);
  }

  /** Returns a complaint with a place, unless it has one already. */
  static ConditionFault placed(RuntimeException complaint, int at) {
    return complaint instanceof ConditionFault fault && fault.at >= 0
        ? fault
        : new ConditionFault(at, String.valueOf(complaint.getMessage()));
  }

  /** Returns the error for the user, with a caret under the place. */
  InvalidInputException shown(String text, String prefix) {
    int place = Math.max(0, Math.min(at, text.length()));
    int from = Math.max(0, place - 60);
    String line = text.substring(from, Math.min(text.length(), place + 60));
    String message = prefix + getMessage();
    // The reader of a ring has put its own caret, within that ring's text.
    return new InvalidInputException(
        message.contains("\n")
            ? message
            : "%s\n  %s\n  %s^"
                .formatted(
                    printable(message),
                    printable(line),
                    " ".repeat(text.codePointCount(from, place))));
  }

  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
  }
}
