package org.ringcensus.internal.input;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.ring.Ring;

/** Reads the arguments RING M [N] of the module commands. */
public final class ModuleReader {
  private static final String AUTO = "auto";

  private ModuleReader() {}

  /**
   * Returns the modules that some arguments give: each a file, {@code -}, or JSON itself.
   *
   * @param ringArgument any RING, or {@code auto} for modules given by their operators
   */
  public static List<FiniteModule> read(
      String ringArgument, InputStream standardInput, String... arguments) {
    int piped = Collections.frequency(Arrays.asList(arguments), "-");
    if (piped + (ringArgument.equals("-") ? 1 : 0) > 1) {
      throw new InvalidInputException("only one argument can be -, the standard input");
    }
    Ring ring =
        ringArgument.equalsIgnoreCase(AUTO) ? null : RingReader.read(ringArgument, standardInput);
    List<FiniteModule> modules = new ArrayList<>();
    for (String argument : arguments) {
      TextSource source =
          argument.stripLeading().startsWith("{")
              ? TextSource.of(modules.isEmpty() ? "module M" : "module N", argument)
              : TextSource.read(argument, standardInput);
      List<JsonValue> values = JsonValue.parse(source);
      modules.add(Messages.at(source.name(), () -> module(ring, onlyObject(values))));
    }
    return modules;
  }

  private static JsonValue onlyObject(List<JsonValue> values) {
    if (values.size() != 1 || !values.get(0).isObject()) {
      throw new InvalidInputException(
          "expected one module, as {\"orders\":[...],\"action\":[...]}"
              + " or {\"orders\":[...],\"generators\":[...]}");
    }
    return values.get(0);
  }

  private static FiniteModule module(@Nullable Ring ring, JsonValue object) {
    if (object.has("action") && object.has("generators")) {
      throw object.error("has both \"action\" and \"generators\"; keep one");
    }
    if (ring == null && object.has("action")) {
      throw new InvalidInputException(
          "\"action\" needs a ring in place of auto; for bare operators, write \"generators\"");
    }
    if (ring != null && object.has("generators")) {
      throw new InvalidInputException(
          "\"generators\" needs auto for RING; over a given ring, write \"action\"");
    }
    int[] orders = object.get("orders").orders();
    return ring == null
        ? FiniteModule.ofOperators(orders, matrices(object.get("generators"), orders))
        : FiniteModule.of(ring, orders, matrices(object.get("action"), orders));
  }

  /** Keeps whatever shape the matrices have, since {@link FiniteModule} explains a wrong one. */
  private static int[][][] matrices(JsonValue list, int[] orders) {
    List<JsonValue> items = list.items();
    int[][][] matrices = new int[items.size()][][];
    for (int i = 0; i < matrices.length; i++) {
      List<JsonValue> rows = items.get(i).items();
      matrices[i] = new int[rows.size()][];
      for (int j = 0; j < rows.size(); j++) {
        if (!rows.get(j).isList()) {
          throw rows.get(j).error("must be a row of a matrix; one matrix alone is [[[...],...]]");
        }
        List<JsonValue> entries = rows.get(j).items();
        matrices[i][j] = new int[entries.size()];
        for (int k = 0; k < Math.min(entries.size(), orders.length); k++) {
          matrices[i][j][k] = entries.get(k).modulo(orders[k]);
        }
      }
    }
    return matrices;
  }
}
