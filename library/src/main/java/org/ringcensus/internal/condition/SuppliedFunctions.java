package org.ringcensus.internal.condition;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;

/** Calls a function of {@link Functions}, and carries numbers there and back. */
final class SuppliedFunctions {
  private SuppliedFunctions() {}

  static Phrase call(String name, int at, List<Phrase> arguments) {
    Functions functions =
        ServiceLoader.load(Functions.class, Functions.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new ConditionFault(at, "there is no function " + name));
    Functions.BoundFunction function;
    try {
      function =
          functions.bind(
              name,
              arguments.stream()
                  .map(part -> new Functions.Operand(part.type, outward(part.constant())))
                  .toList());
    } catch (InvalidInputException | ConditionFault e) {
      throw ConditionFault.placed(e, at);
    }
    boolean isFlag = function.type().equals(ValueType.FLAG);
    return Phrase.of(
        name,
        function.type(),
        at,
        arguments,
        row -> {
          try {
            Object value =
                function.apply(arguments.stream().map(part -> outward(part.value(row))).toList());
            return value == null && isFlag ? (Object) false : inward(value);
          } catch (InvalidInputException e) {
            throw ConditionFault.placed(e, at);
          }
        });
  }

  private static @Nullable Object outward(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SuppliedFunctions::outward).toList();
    }
    if (value instanceof GroupType || (value instanceof Reals.Ratio && Reals.isInteger(value))) {
      throw new ConditionFault("this function takes no group, and no integer of more than 63 bits");
    }
    return value instanceof Reals.Ratio || value instanceof Reals.Enclosure
        ? (Object) Reals.approximate(value)
        : value;
  }

  /** A double is taken to have twelve good digits, so that no rounding decides a comparison. */
  private static @Nullable Object inward(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SuppliedFunctions::inward).toList();
    }
    if (value instanceof Double x) {
      double slack = 1e-12 * Math.max(1, Math.abs(x));
      return Reals.around(x - slack, x + slack);
    }
    return value;
  }
}
