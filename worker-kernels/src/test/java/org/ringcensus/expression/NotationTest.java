package org.ringcensus.expression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.expression.ParsedRings.assertReadsBack;
import static org.ringcensus.expression.ParsedRings.assertRefused;
import static org.ringcensus.expression.ParsedRings.idOf;
import static org.ringcensus.expression.ParsedRings.ring;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringcensus.ring.RingElement;

/** Rings as papers, forums and other programs write them, and the notes on two readings. */
class NotationTest {
  /** Each line has a text, the same ring in the plainest notation, and what its note must say. */
  static Stream<String> readings() throws IOException {
    return lines("readings.txt");
  }

  static Stream<String> lines(String resource) throws IOException {
    try (InputStream file = NotationTest.class.getResourceAsStream(resource)) {
      String text = new String(file.readAllBytes(), UTF_8);
      return text.lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }
  }

  @ParameterizedTest
  @MethodSource("readings")
  void aTextIsReadAsItWasMeant(String line) {
    String[] parts = line.split(" +§ *", -1);
    if (parts[1].equals("refused")) {
      assertRefused(() -> ring(parts[0]), parts[2]);
      return;
    }
    NamedRing read = Expressions.parse(parts[0]);
    assertEquals(idOf(ring(parts[1])), idOf(read.ring()), line);
    if (parts.length == 2) {
      assertEquals(List.of(), read.notes(), line);
    } else {
      assertTrue(String.join("\n", read.notes()).contains(parts[2]), line + read.notes());
    }
    assertReadsBack(read);
    RingElement sum = read.ring().zero();
    for (RingElement generator : read.ring().generators()) {
      sum = sum.minus(generator);
      assertEquals(generator, read.element(generator.toString()), line);
      assertEquals(sum, read.element(sum.toString()), line);
    }
  }
}
