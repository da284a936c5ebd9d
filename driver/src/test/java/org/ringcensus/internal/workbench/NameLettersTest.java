package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.workbench.Workbench.assertRefused;
import static org.ringcensus.internal.workbench.Workbench.parse;
import static org.ringcensus.internal.workbench.Workbench.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.expression.Expressions;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.library.Input;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.Rings;

/** What the commands say of a name's letters, and the rings that are given by an id. */
class NameLettersTest {
  private static Optional<String> line(String command, String ring) {
    return succeed(Cli.run(command, ring))
        .lines()
        .filter(line -> line.startsWith("name_generators"))
        .map(line -> line.substring("name_generators".length()).strip())
        .findFirst();
  }

  private static NamedRing given(String ring) {
    return Input.text(ring).ring();
  }

  @ParameterizedTest
  @CsvSource({
    "Z/4[x]/(x^2-2x), x^2 - 1",
    "GF(3)[x]/((x-1)^2), x^2",
    "GF(2)[x]/(x^16+1), x^16",
    "Z[i]/(2), x^2"
  })
  void aLetterThatIsNotTheUsersIsShown(String ring, String relation) {
    String shown = line("describe", ring).orElseThrow();
    assertTrue(shown.startsWith("x -> "), shown);
    String x = shown.substring("x -> ".length());
    assertTrue(given(ring).element(relation.replace("x", "(" + x + ")")).isZero());
    JsonNode field = parse(succeed(Cli.run("describe", "--json", ring))).get("name_generators");
    assertEquals(
        Arrays.toString(given(ring).element(x).coefficients()).replace(" ", ""),
        field.get(0).get("x").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Z/12", "Z/9[x]/(x^2)", "Z/4 x GF(4)", "M(2, Z/4)", "2Z/8Z", "R16_2x2x4_nrhup"})
  void theUsersOwnLettersAreNotShown(String ring) {
    assertEquals(Optional.empty(), line("identify", ring));
    assertEquals(Optional.empty(), line("describe", ring));
  }

  @Test
  void eachFactorHasItsElements() {
    assertEquals(Optional.of("(1, 0) -> (0, 1), (0, 1) -> (1, 0)"), line("identify", "Z/4 x Z/2"));
    assertEquals(
        "[{\"1\":[0,1]},{\"1\":[1,0]}]",
        Workbench.identify("Z/4 x Z/2").get("name_generators").toString());
    // Here a·a = 6a, and so 3a squares to twice itself.
    assertEquals("[{\"1\":[3]}]", Workbench.identify("[8] (6)").get("name_generators").toString());
    assertEquals(3, Workbench.identify("(Z/2)^3").get("name_generators").size());
  }

  @Test
  void aRingWithoutANameHasNull() {
    String ring = "GF(2)<x,y>/(x^2, y^2, (xy)^5)";
    JsonNode description = parse(succeed(Cli.run("describe", "--json", ring)));
    assertTrue(description.get("name").isNull() && description.get("name_generators").isNull());
  }

  @Test
  void whatIdentifyPrintsIsReadWithoutAWarning() {
    Cli again = Cli.runWithInput(succeed(Cli.run("identify", "--json", "GF(4)")), "identify", "-");
    assertEquals("", again.err());
  }

  @Test
  void anIdReadsAndPrintsTheLettersOfItsName() {
    for (int order : new int[] {1, 4, 6, 8, 9, 12}) {
      RingCensus.ofOrder(order).stream().toList().forEach(ring -> checkId(Workbench.idOf(ring)));
    }
    Stream.of("(2Z/8Z)[C2]", "(Z/2)^3 x GF(4)", "M(2, Z/2) x 2Z/8Z", "GF(2)[D8]")
        .forEach(ring -> checkId(Workbench.id(ring)));
  }

  /** The printed texts must add and multiply in the ring of the name as the elements do. */
  private static void checkId(String id) {
    NamedRing given = given(id);
    Ring ring = given.ring();
    assertEquals(Rings.fromId(id), ring);
    NamedRing named = Expressions.parse(Expressions.name(ring).orElseThrow());
    Function<RingElement, RingElement> read = x -> named.element(x.toString());
    List<RingElement> generators = ring.generators();
    for (int i = 0; i < generators.size(); i++) {
      RingElement x = generators.get(i);
      assertEquals(x, given.element("a" + (i + 1)), id);
      assertEquals(x, given.element(Arrays.toString(x.coefficients())), id);
      for (RingElement y : generators) {
        assertEquals(read.apply(x.times(y)), read.apply(x).times(read.apply(y)), id);
        assertEquals(read.apply(x.plus(y)), read.apply(x).plus(read.apply(y)), id);
        assertEquals(x.plus(y), given.element(x.plus(y).toString()), id);
        assertEquals(
            x.times(y).minus(y), given.element("a%d*(%s) - (%2$s)".formatted(i + 1, y)), id);
      }
    }
  }

  @Test
  void theLettersOfAnIdAreThoseThatIdentifyGives() {
    String id = "R16_2x2x4_nrhup";
    JsonNode element = parse(succeed(Cli.run("element", "--json", id, "x")));
    assertEquals(
        Workbench.identify(id).get("name_generators").get(0).get("x"), element.get("element"));
    assertTrue(succeed(Cli.run("ideals", id)).contains("(x)"));
  }

  @Test
  void theLetterAIsNoGenerator() {
    NamedRing field = given(Workbench.id("GF(4)"));
    assertTrue(field.element("a^2 + a + 1").isZero());
    assertEquals(field.element("a").times(field.ring().generators().get(1)), field.element("a a2"));
    assertEquals(field.ring().generators().get(0), field.element("a_1"));
    assertRefused(Cli.run("element", Workbench.id("GF(4)"), "a3"), "^");
    assertRefused(Cli.run("element", Workbench.id("GF(4) x Z/2"), "(0, a1)"), "^");
  }
}
