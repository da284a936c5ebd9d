package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.workbench.Workbench.assertRefused;
import static org.ringcensus.internal.workbench.Workbench.id;
import static org.ringcensus.internal.workbench.Workbench.ids;
import static org.ringcensus.internal.workbench.Workbench.parse;
import static org.ringcensus.internal.workbench.Workbench.succeed;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.internal.text.GapText;

/** Whatever the commands print for a ring, a near-ring or a group is also read. */
class PrintedFormsTest {
  private static final String KLEIN = "[[0,1,2,3],[1,0,3,2],[2,3,0,1],[3,2,1,0]]";

  /** The near-ring on Klein's group with xy = y. */
  private static final String RIGHT_ZERO = "[[0,1,2,3],[0,1,2,3],[0,1,2,3],[0,1,2,3]]";

  private static final String NEAR_RING = "{\"add\":" + KLEIN + ",\"mul\":" + RIGHT_ZERO + "}";

  private static final List<String> FORMATS =
      List.of("text", "json", "tables", "gap", "latex", "paper");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z/1",
        "2Z/4Z",
        "Z/12 x GF(4)",
        "T(2, Z/4)",
        "<a,b | 2a=2b=0, a^2=a, ab=b, ba=b^2=0>",
        "(0 1 0 0)",
        NEAR_RING
      })
  void everyFormatOfShow(String ring) {
    for (String format : FORMATS) {
      assertEquals(
          List.of(id(ring)), ids(succeed(Cli.run("show", "--format", format, ring))), format);
    }
    assertEquals(List.of(id(ring), id(ring)), ids(succeed(Cli.run("identify", ring, ring))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "gap", "latex"})
  void aLargeRingKeepsItsGenerators(String format) {
    String ring = "M(2, Z/9[x]/(x^3-3))";
    String shown = succeed(Cli.run("show", "--format", format, ring));
    assertEquals(Workbench.ring(ring), Workbench.ring(shown));
  }

  @Test
  void aDescriptionIsReadByItsIdOrItsName() {
    assertEquals(List.of(id("Z/9")), ids(succeed(Cli.run("describe", "Z/9"))));
    assertEquals(
        Workbench.ring("M(3, Z/4)"), Workbench.ring(succeed(Cli.run("describe", "M(3, Z/4)"))));
  }

  @ParameterizedTest
  @CsvSource({"text, a2*a2 = 2a1, a2*a2 = -2a1", "latex, 2a_{1}, 2b_{1}", "gap, '[[2],', '[[3],'"})
  void anEditIsNotPassedOver(String format, String before, String after) {
    String shown = succeed(Cli.run("show", "--format", format, "Z[i]/(2+2i)"));
    assertTrue(shown.contains(before), shown);
    assertRefused(Cli.runWithInput(shown.replace(before, after), "identify", "-"), "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#1",
        "//a",
        "a|b",
        "a\\",
        "\u001b[2J",
        "a\nb",
        "a\tb",
        "\u202eab",
        "\"",
        "(",
        "--",
        "+"
      })
  void anyNameReadsBackFromTables(String name) throws JsonProcessingException {
    List<String> names = List.of("o", name, "b", "c");
    String named =
        NEAR_RING.replaceFirst("}$", ",\"elements\":")
            + Workbench.JSON.writeValueAsString(names)
            + "}";
    String tables = succeed(Cli.runWithInput(named, "show", "--format", "tables", "-"));
    assertEquals(13, tables.lines().count());
    assertTrue(tables.replace("\n", "").matches("[ -~]*"), tables);
    assertEquals(List.of(id(NEAR_RING)), ids(tables));
    assertEquals(
        name,
        parse(succeed(Cli.runWithInput(tables, "show", "--json", "-")))
            .get("elements")
            .get(1)
            .asText());
  }

  @Test
  void controlCharactersInARingsLabelsAreEscaped() {
    String ring =
        "{\"add\":[[0,1],[1,0]],\"mul\":[[0,0],[0,1]],\"elements\":[\"o\",\"\\u001b[2J\\n\"]}";
    for (Cli run :
        List.of(
            Cli.run("show", "--format", "tables", ring),
            Cli.run("ideals", ring),
            Cli.run("describe", ring),
            Cli.run("element", ring, "\\u001b[2J\\u000a"))) {
      String all = succeed(run) + run.err();
      assertTrue(all.contains("\\u001b[2J\\u000a") && !all.contains("\u001b"), all);
    }
  }

  @Test
  void aListForGapIsRead() {
    String list =
        "rings := [\n  %s,  # R4_4_1  Z/4\n  %s,  # R2_2_1  Z/2\n];;\n"
            .formatted(
                GapText.expression(Workbench.ring("Z/4")),
                GapText.expression(Workbench.ring("Z/2")));
    assertEquals(List.of("R4_4_1", "R2_2_1"), ids(list));
  }

  /** There are 8 rings on C2 x C2, 3 on C4 and 2 on C3, and counts for coprime parts multiply. */
  @ParameterizedTest
  @CsvSource({
    "1, C1, 1",
    "4, C2^2, 8",
    "12, C2^2 x C3, 16",
    "12, C2 x C6, 16",
    "12, C3xC4, 6",
    "4, C2 × C2, 8"
  })
  void anAdditiveGroupIsReadAsItIsPrinted(int order, String group, String classes) {
    Cli run = Cli.onThreadsWithInput("", "rings", order, "--additive", group, "--json");
    assertEquals(classes, parse(succeed(run)).get("classes").asText());
  }

  @Test
  void everySmallGroupIsReadAsItIsPrinted() {
    for (String line : succeed(Cli.run("groups", "1..32")).lines().skip(1).toList()) {
      String[] printed = line.split(" +", -1);
      SmallGroup group = SmallGroup.named(printed[0]);
      assertEquals(printed[1], group.name());
      assertEquals(group, SmallGroup.named(group.toString()));
      // A name that several groups share is refused, with their numbers.
      if (SmallGroup.ofOrder(group.order()).stream()
              .filter(g -> g.name().equals(printed[1]))
              .count()
          == 1) {
        assertEquals(group, SmallGroup.named(printed[1]));
      }
    }
    assertEquals(SmallGroup.of(16, 2), SmallGroup.named("C4^2"));
    assertEquals(SmallGroup.of(24, 15), SmallGroup.named("C2^3 x C3"));
  }
}
