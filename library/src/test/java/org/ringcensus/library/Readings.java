package org.ringcensus.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/** What the tests of the readers share. */
final class Readings {
  private Readings() {}

  /** Takes a text as a file would hold it, and hears no note. */
  static Input saved(String text) {
    return Input.stream(new ByteArrayInputStream(text.getBytes(UTF_8))).notingTo(note -> {});
  }

  static List<String> ids(String text) {
    return saved(text).all().map(Readings::idOf).toList();
  }

  static String id(String text) {
    return idOf(Input.text(text).notingTo(note -> {}).one());
  }

  static String id(Path file) {
    return idOf(Input.file(file).one());
  }

  private static String idOf(NamedStructure read) {
    return read instanceof NamedRing ring
        ? idOf(ring.ring())
        : ((NamedNearRing) read).nearRing().id();
  }

  static String idOf(Ring ring) {
    return CanonicalForm.of(ring).id();
  }

  static Ring ring(String text) {
    return Input.text(text).notingTo(note -> {}).ring().ring();
  }

  /** Returns the notes on a text that is read, a line for each. */
  static String notes(String text) {
    StringBuilder notes = new StringBuilder();
    saved(text).notingTo(note -> notes.append(note).append('\n')).all().forEach(read -> {});
    return notes.toString();
  }

  /** Returns the complaint about an input, which must name a cause. */
  static String assertRefused(Input input, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> input.all().forEach(read -> {}))
            .getMessage();
    assertTrue(message.contains(cause) && !message.contains("Exception"), message);
    return message;
  }

  /** Returns the addition and the multiplication table, with the elements in a random order. */
  static int[][][] tables(Ring ring, Random random) {
    List<RingElement> elements = new ArrayList<>(List.of(ring.zero()));
    for (int k = 0; k < ring.generatorCount(); k++) {
      int added = elements.size() * (ring.orders()[k] - 1);
      for (int at = 0; at < added; at++) {
        elements.add(elements.get(at).plus(ring.generators().get(k)));
      }
    }
    Collections.shuffle(elements, random);
    int[][][] tables = new int[2][elements.size()][elements.size()];
    for (int x = 0; x < elements.size(); x++) {
      for (int y = 0; y < elements.size(); y++) {
        tables[0][x][y] = elements.indexOf(elements.get(x).plus(elements.get(y)));
        tables[1][x][y] = elements.indexOf(elements.get(x).times(elements.get(y)));
      }
    }
    return tables;
  }

  static String json(int[][][] tables) {
    return "{\"add\":%s,\"mul\":%s}"
        .formatted(Arrays.deepToString(tables[0]), Arrays.deepToString(tables[1]));
  }
}
