package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.internal.cli.Main;
import org.ringcensus.library.Input;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;

/** What the workbench's tests share: running commands, and naive arithmetic on small rings. */
final class Workbench {
  static final ObjectMapper JSON = new ObjectMapper();

  private Workbench() {}

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String succeed(Cli run) {
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  static JsonNode identify(Object ring) {
    return parse(succeed(Cli.run("identify", "--json", ring)));
  }

  static String id(Object ring) {
    return identify(ring).get("id").asText();
  }

  /** Returns the ids of what a text on standard input holds. */
  static List<String> ids(String text) {
    return succeed(Cli.runWithInput(text, "identify", "--json", "-"))
        .lines()
        .map(line -> parse(line).get("id").asText())
        .toList();
  }

  static Ring ring(String argument) {
    return Input.argument(argument, InputStream.nullInputStream())
        .notingTo(note -> {})
        .ring()
        .ring();
  }

  static String idOf(Ring ring) {
    return CanonicalForm.of(ring).id();
  }

  static void assertRefused(Cli run, String cause) {
    assertEquals(2, run.status(), run.out() + run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
  }

  /** Returns the command that runs this build in a JVM of its own. */
  static List<String> javaCommand(String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return command;
  }

  /** Lists the elements, with the first coefficient running fastest. */
  static List<int[]> elements(int[] orders) {
    List<int[]> elements = new ArrayList<>(List.of(new int[orders.length]));
    for (int k = 0; k < orders.length; k++) {
      int before = elements.size();
      for (int at = 0; at < before * (orders[k] - 1); at++) {
        int[] next = elements.get(at).clone();
        next[k]++;
        elements.add(next);
      }
    }
    return elements;
  }

  static int index(int[] element, int[] orders) {
    int index = 0;
    for (int k = orders.length - 1; k >= 0; k--) {
      index = index * orders[k] + element[k];
    }
    return index;
  }

  /** Returns the image of an element under a map that is given on the generators. */
  static int[] apply(int[][] map, int[] x, int[] orders) {
    int[] image = new int[orders.length];
    for (int i = 0; i < map.length; i++) {
      for (int k = 0; k < orders.length; k++) {
        image[k] = (int) ((image[k] + (long) x[i] * map[i][k]) % orders[k]);
      }
    }
    return image;
  }

  /** Returns the same ring on a random basis, whose generators come in a random order. */
  static Ring disguise(Ring ring, Random random) {
    int[] old = ring.orders();
    List<Integer> shuffled = new ArrayList<>(IntStream.of(old).boxed().toList());
    Collections.shuffle(shuffled, random);
    int[] orders = shuffled.stream().mapToInt(m -> m).toArray();
    List<int[]> elements = elements(orders);
    while (true) {
      int[][] basis = new int[old.length][old.length];
      for (int i = 0; i < old.length; i++) {
        for (int k = 0; k < old.length; k++) {
          int step = 1;
          while (step * orders[i] % old[k] != 0) {
            step++;
          }
          basis[i][k] = random.nextInt(old[k]) * step % old[k];
        }
      }
      Map<Integer, int[]> coordinates = new HashMap<>();
      elements.forEach(x -> coordinates.put(index(apply(basis, x, old), old), x));
      if (coordinates.size() == elements.size()) {
        return Ring.of(
            orders,
            Arrays.stream(basis)
                .flatMap(x -> Arrays.stream(basis).map(y -> ring.multiply(x, y)))
                .flatMapToInt(product -> IntStream.of(coordinates.get(index(product, old))))
                .toArray());
      }
    }
  }

  /** Returns the addition and the multiplication table, with the elements in a random order. */
  static int[][][] tables(Ring ring, Random random) {
    int[] orders = ring.orders();
    List<int[]> elements = elements(orders);
    int size = elements.size();
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, random);
    int[][][] tables = new int[2][size][size];
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        int sum = index(ring.add(elements.get(x), elements.get(y)), orders);
        int product = index(ring.multiply(elements.get(x), elements.get(y)), orders);
        tables[0][numbers.get(x)][numbers.get(y)] = numbers.get(sum);
        tables[1][numbers.get(x)][numbers.get(y)] = numbers.get(product);
      }
    }
    return tables;
  }

  static String json(int[][][] tables) {
    return "{\"add\":%s,\"mul\":%s}"
        .formatted(Arrays.deepToString(tables[0]), Arrays.deepToString(tables[1]));
  }
}
