package org.ringcensus.internal.condition;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A node of a condition's tree, whose types have been checked. It is immutable, so threads may
 * share it. A part that names no column is worked out when it is made.
 *
 * <p>A value is a Boolean, one of {@link Reals}, a String, a {@link GroupType} or a List. Null is
 * the value of what does not exist, such as the third entry of a list of two. A flag is never null:
 * what is said of a thing that does not exist is false.
 */
final class Phrase {
  private static final int MAX_DEPTH = 300;

  /** Finds a value from the row. */
  interface Evaluation {
    @Nullable Object of(RowValues row);
  }

  /** Finds a value from those of the parts, none of which is null. */
  interface Formula {
    @Nullable Object of(Object[] values);
  }

  /** The operator or function, or for a column its label. */
  final String op;

  final ValueType type;

  /** Its place in the text. */
  final int at;

  final List<Phrase> parts;

  /** The labels of the columns, and of the variables of enclosing lambdas, that it depends on. */
  final Set<String> columns;

  private final int depth;
  private final Evaluation evaluation;

  Phrase(
      String op,
      ValueType type,
      int at,
      List<Phrase> parts,
      Set<String> columns,
      Evaluation evaluation) {
    this.op = op;
    this.type = type;
    this.at = at;
    this.parts = List.copyOf(parts);
    this.columns = Set.copyOf(columns);
    this.evaluation = evaluation;
    depth = 1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0);
    if (depth > MAX_DEPTH) {
      throw new ConditionFault(at, "operations may be nested " + MAX_DEPTH + " deep at most");
    }
  }

  static Phrase constant(ValueType type, int at, @Nullable Object value) {
    return new Phrase("literal", type, at, List.of(), Set.of(), row -> value);
  }

  static Phrase of(String op, ValueType type, int at, List<Phrase> parts, Evaluation evaluation) {
    Set<String> columns = new HashSet<>();
    parts.forEach(part -> columns.addAll(part.columns));
    Phrase phrase = new Phrase(op, type, at, parts, columns, evaluation);
    if (!phrase.isConstant()) {
      return phrase;
    }
    Object value = phrase.constant();
    return new Phrase(op, type, at, parts, columns, row -> value);
  }

  /** Returns an operation that has no value where one of its parts has none. */
  static Phrase strict(String op, ValueType type, int at, List<Phrase> parts, Formula formula) {
    Phrase[] operands = parts.toArray(Phrase[]::new);
    Boolean missing = type.equals(ValueType.FLAG) ? false : null;
    return of(
        op,
        type,
        at,
        parts,
        row -> {
          Object[] values = new Object[operands.length];
          for (int k = 0; k < values.length; k++) {
            Object value = operands[k].value(row);
            if (value == null) {
              return missing;
            }
            values[k] = value;
          }
          return formula.of(values);
        });
  }

  /** Returns a dear function of this part. Neighbouring rows are alike, so it keeps its last. */
  Phrase converted(ValueType target, UnaryOperator<Object> reader) {
    AtomicReference<Map.@Nullable Entry<Object, Object>> kept = new AtomicReference<>();
    return strict(
        "converted",
        target,
        at,
        List.of(this),
        values -> {
          Map.Entry<Object, Object> last = kept.get();
          if (last == null || !last.getKey().equals(values[0])) {
            last = Map.entry(values[0], reader.apply(values[0]));
            kept.set(last);
          }
          return last.getValue();
        });
  }

  @Nullable Object value(RowValues row) {
    try {
      return evaluation.of(row);
    } catch (ConditionFault e) {
      throw ConditionFault.placed(e, at);
    }
  }

  boolean isTrue(RowValues row) {
    return value(row) instanceof Boolean value && value;
  }

  boolean isConstant() {
    return columns.isEmpty();
  }

  /** Returns the value of a constant, and null for any other part. */
  @Nullable Object constant() {
    return isConstant() ? value(label -> null) : null;
  }

  boolean is(ValueType wanted) {
    return type.equals(wanted);
  }

  boolean isColumn(String label) {
    return op.equals(label) && columns.contains(label) && parts.isEmpty();
  }

  ConditionFault fault(String problem) {
    return new ConditionFault(at, problem);
  }
}
