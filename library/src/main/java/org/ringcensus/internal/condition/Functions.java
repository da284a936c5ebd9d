package org.ringcensus.internal.condition;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;

/**
 * Supplies the functions that conditions do not have of their own. It is found as a service, and
 * loaded only when a condition names such a function.
 *
 * <p>A value here is null, a Boolean, a Long, a Double, a String, or a List of one of these.
 */
public interface Functions {
  /**
   * An argument as the text gives it.
   *
   * @param constant its value, if that is the same in every row, and else null
   */
  record Operand(ValueType type, @Nullable Object constant) {}

  /** A function on arguments of known types. Threads may share it. */
  interface BoundFunction {
    ValueType type();

    /** Returns its value, or throws an {@link InvalidInputException} if it has none. */
    @Nullable Object apply(List<?> values);
  }

  /** Returns a function, or throws an {@link InvalidInputException} that says why there is none. */
  BoundFunction bind(String name, List<Operand> operands);
}
