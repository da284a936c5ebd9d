package org.ringcensus.internal.input.modules;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.input.JsonValue;
import org.ringcensus.internal.input.Messages;
import org.ringcensus.internal.input.Notes;
import org.ringcensus.internal.input.TextSource;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.module.internal.ExtensionField;
import org.ringcensus.ring.Ring;

/**
 * Reads a module in JSON: {@code orders}, {@code action} or {@code generators}, and {@code field}.
 */
final class ModuleJson {
  private static final Set<String> KEYS = Set.of("orders", "action", "generators", "field");
  private static final Pattern FIELD = Pattern.compile("(?:GF\\(|F_?)?(\\d{1,9})\\)?");

  private ModuleJson() {}

  static FiniteModule read(@Nullable Ring ring, TextSource source, Notes notes) {
    List<JsonValue> values = JsonValue.parse(source);
    return Messages.at(source.name(), () -> module(ring, onlyObject(values), notes));
  }

  private static JsonValue onlyObject(List<JsonValue> values) {
    if (values.size() != 1 || !values.get(0).isObject()) {
      throw new InvalidInputException(
          "expected one module, as {\"orders\":[...],\"action\":[...]}"
              + " or {\"orders\":[...],\"generators\":[...]}");
    }
    return values.get(0);
  }

  private static FiniteModule module(@Nullable Ring ring, JsonValue object, Notes notes) {
    object.warnOfOtherKeys(notes, KEYS::contains);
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
    String key = ring == null ? "generators" : "action";
    if (object.has("field")) {
      return overField(object, object.get(key)).over(ring);
    }
    int[] orders = object.get("orders").orders();
    return GivenMatrices.over(
        ring,
        orders,
        matrices(object.get(key), row -> row.residues(k -> k < orders.length ? orders[k] : 1)));
  }

  private static GivenMatrices overField(JsonValue object, JsonValue list) {
    JsonValue field = object.get("field");
    Matcher number = FIELD.matcher(field.text().strip());
    int q = number.matches() ? Integer.parseInt(number.group(1)) : field.order();
    boolean prime = ExtensionField.split(q).exponent() == 1;
    int[][][] matrices =
        matrices(
            list,
            row ->
                prime
                    ? row.residues(k -> q)
                    : row.items().stream().mapToInt(entry -> element(entry, q)).toArray());
    if (matrices.length > 0 && !object.has("orders")) {
      return new GivenMatrices(q, true, matrices[0].length, matrices);
    }
    int[] orders = object.get("orders").orders();
    for (int order : orders) {
      if (order != q) {
        throw new InvalidInputException(
            "with \"field\":%d each of \"orders\" must be %1$d, and one is %d".formatted(q, order));
      }
    }
    return new GivenMatrices(q, true, orders.length, matrices);
  }

  private static int element(JsonValue entry, int q) {
    BigInteger value = entry.integer();
    if (value.abs().compareTo(BigInteger.valueOf(q)) >= 0) {
      throw entry.error(
          "is no element of GF(%d), whose elements are written 0 to %d".formatted(q, q - 1));
    }
    return value.intValue();
  }

  /** Keeps whatever shape the matrices have, since {@link FiniteModule} explains a wrong one. */
  private static int[][][] matrices(JsonValue list, Function<JsonValue, int[]> reader) {
    List<JsonValue> items = list.items();
    int[][][] matrices = new int[items.size()][][];
    for (int i = 0; i < matrices.length; i++) {
      List<JsonValue> rows = items.get(i).items();
      matrices[i] = new int[rows.size()][];
      for (int j = 0; j < rows.size(); j++) {
        if (!rows.get(j).isList()) {
          throw rows.get(j).error("must be a row of a matrix; one matrix alone is [[[...],...]]");
        }
        matrices[i][j] = reader.apply(rows.get(j));
      }
    }
    return matrices;
  }
}
