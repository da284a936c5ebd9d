package org.ringcensus.internal.input;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user what a reader passed over, or which of two readings it took.
 *
 * <p>Every command installs a listener for as long as it runs, so no reader can be called in a way
 * that loses a note. The listener belongs to a thread, and {@link #bound} carries it to another.
 * Each text is told once, however many lines of a file give cause for it.
 */
public final class Notes {
  private static final int MAX_TOLD = 100;
  private static final int MAX_QUOTED_LINES = 3;
  private static final ThreadLocal<@Nullable Notes> CURRENT = new ThreadLocal<>();

  private final Consumer<String> listener;
  private final Set<String> told;
  private final String place;

  private Notes(Consumer<String> listener, Set<String> told, String place) {
    this.listener = listener;
    this.told = told;
    this.place = place;
  }

  /** The time for which a listener hears this thread's notes. */
  public interface Hearing extends AutoCloseable {
    @Override
    void close();
  }

  /** Sends each note of this thread to a listener, which must be thread-safe. */
  public static Hearing sendTo(Consumer<String> listener) {
    return install(new Notes(listener, ConcurrentHashMap.newKeySet(), ""));
  }

  private static Hearing install(Notes notes) {
    Notes before = CURRENT.get();
    CURRENT.set(notes);
    return () -> CURRENT.set(before);
  }

  /** Returns a step whose notes name a place, and reach the present listener from any thread. */
  public static <T> Supplier<T> bound(String place, Supplier<T> step) {
    Notes notes = CURRENT.get();
    if (notes == null) {
      return step;
    }
    return () -> {
      Hearing hearing = install(new Notes(notes.listener, notes.told, place));
      try (hearing) {
        return step.get();
      }
    };
  }

  /** Says which of two readings was taken. */
  public static void note(String text) {
    tell("note: ", text);
  }

  /** Says that something was not understood, and has no part in the answer. */
  public static void warn(String text) {
    tell("warning: ", text);
  }

  /** Names the lines, if there are any, that were taken for titles or remarks. */
  public static void passedOver(List<Line> lines) {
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

  private static void tell(String kind, String text) {
    Notes notes = CURRENT.get();
    if (notes != null && notes.told.size() <= MAX_TOLD && notes.told.add(text)) {
      notes.listener.accept(
          notes.told.size() > MAX_TOLD
              ? "warning: there are more than " + MAX_TOLD + " notes, and the rest are not shown"
              : kind + (notes.place.isEmpty() ? "" : notes.place + ": ") + text);
    }
  }
}
