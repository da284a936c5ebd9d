package org.ringcensus.internal.input;

import java.util.function.Supplier;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

/** The parts that messages about input share. */
public final class Messages {
  private static final int MAX_QUOTED = 40;

  private Messages() {}

  /** Quotes a user's text, cut short and without control characters. */
  public static String quote(String text) {
    String cut = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text;
    return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Runs a step, and puts the place, unless it is empty, before any complaint about input. */
  public static <T> T at(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      if (place.isEmpty()) {
        throw e;
      }
      String message = place + ": " + e.getMessage();
      throw e instanceof LimitExceededException
          ? new LimitExceededException(message)
          : new InvalidInputException(message, e);
    }
  }
}
