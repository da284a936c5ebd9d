package org.ringcensus.expression.internal.parsing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ringcensus.expression.internal.construction.Budget;

/**
 * One pass through an expression: what its parsers share, and the notes that they take. A name such
 * as i or ω has its customary meaning in it, unless the pass was told to take it as a variable.
 */
final class Reading {
  private static final int MAX_NOTES = 20;
  private static final int MAX_QUOTED = 200;

  final Cursor cursor;
  final Budget budget;
  final Script script;

  /** The places of the customary names that are variables in this pass. */
  final Set<Integer> variables;

  /** Each customary name that was met, by its place. */
  final Map<Integer, Custom> customs = new TreeMap<>();

  /** Where a ring with such names became zero, and the places of those names. */
  final Map<Integer, Set<Integer>> collapses = new TreeMap<>();

  private final Set<Integer> contested = new TreeSet<>();
  private final Set<Integer> restated = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();

  /** A note, and the place of the customary name that it is about, or −1. */
  private record Note(String text, int custom) {}

  Reading(String text, Set<Integer> variables, Budget budget) {
    this.cursor = new Cursor(text);
    this.variables = variables;
    this.budget = budget;
    this.script = new Script(cursor);
  }

  /** Returns whether a name has its customary meaning in this pass. */
  boolean follows(Custom custom) {
    customs.put(custom.at(), custom);
    return !variables.contains(custom.at());
  }

  /**
   * Does the same for a name that is no element if it has that meaning, as the group K4 is none.
   */
  boolean followsUnlessUsed(String name, int at) {
    if (cursor.whole().indexOf(name, at + name.length()) >= 0) {
      contested.add(at);
    }
    return !variables.contains(at);
  }

  /** Says that a relation treats a customary name as a variable. */
  void contest(Custom custom) {
    contested.add(custom.at());
  }

  /** Says that the user has written a name's customary relation, which leaves no doubt. */
  void restate(Custom custom) {
    restated.add(custom.at());
  }

  boolean isImplied(int custom) {
    return !variables.contains(custom) && !restated.contains(custom);
  }

  /** Returns the places of the names that the text treats as variables. */
  Set<Integer> contested() {
    Set<Integer> places = new TreeSet<>(contested);
    places.removeAll(restated);
    return places;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The kernels depend on no library of annotations.
  void note(String format, Object... parts) {
    noteOn(-1, format.formatted(parts));
  }

  /** Takes a note that lapses if the user writes out the relation of the name at a place. */
  void noteOn(int custom, String text) {
    notes.add(new Note(text, custom));
  }

  List<String> notes() {
    return notes.stream()
        .filter(note -> !restated.contains(note.custom))
        .map(Note::text)
        .distinct()
        .limit(MAX_NOTES)
        .toList();
  }

  /** Returns a step that takes back the notes which follow this call. */
  Runnable undoing() {
    int size = notes.size();
    return () -> notes.subList(size, notes.size()).clear();
  }

  /** Returns a text for a note, cut short if it is long. */
  static String quoted(String text) {
    String line = text.strip().replaceAll("\\p{Cc}", " ");
    return line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "…" : line;
  }
}
