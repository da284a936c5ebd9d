package org.ringcensus.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringcensus.internal.schema.Json;
import org.ringcensus.internal.schema.Manifest;
import org.ringcensus.internal.schema.Schema;
import org.ringcensus.internal.schema.Table;

/**
 * The writer against Jackson's data binding, which the first release wrote with, and against that
 * release's files.
 */
class JsonWriterTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  @Test
  void randomValuesAreWrittenAsJacksonWritesThem() throws IOException {
    Random random = new Random(11);
    for (int trial = 0; trial < 2000; trial++) {
      Map<String, Object> value = object(random, 3);
      assertEquals(JACKSON.writeValueAsString(value), JsonWriter.line(value));
      assertEquals(
          JACKSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n",
          JsonWriter.document(value));
    }
  }

  private static Map<String, Object> object(Random random, int depth) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      fields.put(string(random), value(random, depth - 1));
    }
    return fields;
  }

  private static Object value(Random random, int depth) {
    return switch (random.nextInt(depth > 0 ? 9 : 6)) {
      case 0 -> null;
      case 1 -> random.nextBoolean();
      case 2 -> random.nextLong();
      case 3 -> random.nextInt(1_000_000_000) / 10.0;
      case 4 -> string(random);
      case 5 -> random.ints(random.nextInt(3)).toArray();
      case 6 -> Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(3)).toArray();
      case 7 -> Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(3)).toList();
      default -> object(random, depth);
    };
  }

  private static String string(Random random) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(6), 0, 160)
        .forEach(c -> text.appendCodePoint(c < 150 ? c : c * c * 5));
    return text.toString();
  }

  @Test
  void theFrozenManifestsAreWrittenAgainByteForByte() throws IOException {
    Path folder = Path.of("../driver/src/test/resources/frozen/version-1/catalogue/manifests");
    for (String name : List.of("rings-1", "rings-12", "rings-16", "near_rings-6")) {
      Path file = folder.resolve(name + ".json");
      Manifest manifest = Json.read(Json.parse(Files.readAllBytes(file)), Manifest.class);
      assertEquals(Files.readString(file), manifest.document());
      Table<?, ?> table =
          Schema.TABLES.stream()
              .filter(t -> t.label().equals(manifest.table()))
              .findFirst()
              .orElseThrow();
      assertEquals(manifest.counts().toString(), JsonWriter.line(table.counts(manifest.counts())));
    }
  }

  @Test
  void aLongValueIsPrintedAsItIsMadeAndIsLeftOpenByAFailure() throws IOException {
    List<int[]> rows = Collections.nCopies(50_000, new int[] {1, 2, 3});
    StringWriter whole = new StringWriter();
    JsonWriter.println(new PrintWriter(whole), rows);
    assertEquals(JACKSON.writeValueAsString(rows) + System.lineSeparator(), whole.toString());

    StringWriter cut = new StringWriter();
    assertThrows(
        IllegalArgumentException.class,
        () -> JsonWriter.println(new PrintWriter(cut), List.of(rows, new Object())));
    assertFalse(cut.toString().isEmpty());
    assertThrows(JsonProcessingException.class, () -> JACKSON.readTree(cut.toString()));
  }

  /** A double holds every integer below 2^53 exactly. */
  @Test
  void aCountInARowIsAStringOnlyWhereAReaderMightRoundIt() {
    BigInteger limit = BigInteger.TWO.pow(53);
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("units", limit.subtract(BigInteger.ONE));
    row.put("nilpotents", limit);
    row.put("automorphisms", 6L);
    assertEquals(
        "{\"units\":9007199254740991,\"nilpotents\":\"9007199254740992\",\"automorphisms\":\"6\"}",
        JsonWriter.row(row));
  }
}
