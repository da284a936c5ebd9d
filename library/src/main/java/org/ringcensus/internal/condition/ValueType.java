package org.ringcensus.internal.condition;

import org.jspecify.annotations.Nullable;

/**
 * The type of a part of a condition.
 *
 * @param name how a message speaks of it
 * @param entry the type of the entries, if it is a list
 */
public record ValueType(String name, @Nullable ValueType entry) {
  public static final ValueType FLAG = new ValueType("a flag", null);
  public static final ValueType NUMBER = new ValueType("a number", null);
  public static final ValueType TEXT = new ValueType("a text", null);
  public static final ValueType GROUP = new ValueType("a group", null);

  /** The type of {@code null}, and of the entries of the empty list. It fits every other. */
  public static final ValueType NOTHING = new ValueType("null", null);

  /** Returns the type of lists of this type. */
  public ValueType list() {
    return new ValueType("a list", this);
  }

  boolean isList() {
    return entry != null;
  }

  /** Returns the type that values of both types have, if there is one. */
  @Nullable ValueType common(ValueType other) {
    if (entry != null && other.entry != null) {
      ValueType both = entry.common(other.entry);
      return both == null ? null : both.list();
    }
    return equals(NOTHING) ? other : other.equals(NOTHING) || equals(other) ? this : null;
  }

  @Override
  public String toString() {
    return entry == null || entry.equals(NOTHING)
        ? name
        : "a list of " + entry.name.substring(2) + "s";
  }
}
