package org.ringcensus.internal.input;

import java.io.InputStream;
import java.util.List;
import org.ringcensus.InvalidInputException;
import org.ringcensus.ring.Ring;

/** Reads a RING argument. */
public final class RingReader {
  private RingReader() {}

  /** Returns the one ring that an argument gives, on the user's own generators. */
  public static Ring read(String argument, InputStream standardInput) {
    TextSource source =
        argument.startsWith("{")
            ? TextSource.of("the argument", argument)
            : TextSource.read(argument, standardInput);
    List<JsonValue> values = JsonValue.parse(source);
    if (values.size() != 1) {
      throw new InvalidInputException(source.name() + " holds " + values.size() + " rings, not 1");
    }
    return Messages.at(source.name(), () -> ring(values.get(0)));
  }

  private static Ring ring(JsonValue object) {
    int[] orders = object.get("orders").orders();
    int n = orders.length;
    return Ring.of(
        orders,
        object.get("products").items(n).stream()
            .flatMap(row -> row.items(n).stream())
            .map(product -> product.items(n))
            .flatMapToInt(
                w -> java.util.stream.IntStream.range(0, n).map(k -> w.get(k).modulo(orders[k])))
            .toArray());
  }
}
