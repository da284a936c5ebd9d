package org.ringcensus.internal.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Tells the user what a reader passed over, or which of two readings it took. Each text is told
 * once, however many lines of a file give cause for it. Safe for several threads.
 */
public final class Notes {
  private static final int MAX_TOLD = 100;
  private static final int MAX_QUOTED_LINES = 3;

  private final Consumer<String> listener;
  private final Set<String> told;
  private final String place;

  /** Sends each note to a listener. */
  public Notes(Consumer<String> listener) {
    this(listener, new HashSet<>(), "");
  }

  private Notes(Consumer<String> listener, Set<String> told, String place) {
    this.listener = listener;
    this.told = told;
    this.place = place;
  }

  /** Returns notes to the same listener that name a place. */
  public Notes at(String place) {
    return new Notes(listener, told, place);
  }

  /** Says which of two readings was taken. */
  public void note(String text) {
    tell("note: ", text);
  }

  /** Says that something was not understood, and has no part in the answer. */
  public void warn(String text) {
    tell("warning: ", text);
  }

  /** Names the lines, if there are any, that were taken for titles or remarks. */
  public void passedOver(List<Line> lines) {
    if (!lines.isEmpty()) {
      int more = lines.size() - MAX_QUOTED_LINES;
      note(
          "passed over "
              + lines.stream()
                  .limit(MAX_QUOTED_LINES)
                  .map(line -> "line " + line.number() + ", " + Messages.quote(line.text()))
                  .collect(Collectors.joining("; "))
              + (more > 0 ? "; and " + more + " more" : ""));
    }
  }

  private void tell(String kind, String text) {
    synchronized (told) {
      if (told.size() <= MAX_TOLD && told.add(text)) {
        listener.accept(
            told.size() > MAX_TOLD
                ? "warning: there are more than " + MAX_TOLD + " notes, and the rest are not shown"
                : kind + (place.isEmpty() ? "" : place + ": ") + text);
      }
    }
  }
}
