package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.workbench.Workbench.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringcensus.internal.cli.Cli;

/** What the commands say beside their answers, on standard error. */
class NotesTest {
  private static Cli identify(String text) {
    return Cli.runWithInput(text, "identify", "--json", "-");
  }

  @Test
  void theProgramsOwnOutputNeedsNoWarning() {
    for (String ring : List.of("Z/4[x]/(x^2)", "N4_4_0001")) {
      assertEquals("", identify(Cli.run("identify", "--json", ring).out()).err());
      assertEquals("", identify(Cli.run("show", "--json", ring).out()).err());
      assertEquals("", identify(Cli.run("show", "--format", "tables", ring).out()).err());
    }
  }

  @Test
  void printedTablesHaveAKeyInTheUsersNames() {
    Cli run = Cli.run("show", "Z/4[x]/(x^4+1, 2x+2)", "--format", "tables");
    assertEquals(32, run.err().lines().count());
    assertTrue(run.err().contains("# a1+a2 = 2 + x\n"), run.err());
  }

  @Test
  void aNoteOnAnExpressionGoesToStandardError() {
    Cli run = Cli.run("identify", "--json", "Z[ω]/(5, ω-2)");
    assertEquals("Z/5", Workbench.parse(Workbench.succeed(run)).get("name").asText());
    assertTrue(run.err().startsWith("ringcensus: note: ω is read as a variable"), run.err());
  }

  @Test
  void aNoteOnManyLinesOrArgumentsIsPrintedOnce() {
    String row = "{\"orders\":[4],\"products\":[[[1]]],\"modulus\":2}";
    for (Cli run :
        List.of(identify((row + "\n").repeat(3)), Cli.run("identify", "--json", row, row, row))) {
      assertEquals(3, Workbench.succeed(run).lines().count());
      assertEquals(1, run.err().lines().count(), run.err());
      assertTrue(run.err().contains("the key 'modulus' is not understood"), run.err());
    }
  }

  @Test
  void theRingsBeforeAFaultAreAnswered() {
    Cli run = identify("Z/4\n\nGF(6)\nZ/5");
    assertRefused(run, "standard input, line 3: no field has 6 elements");
    assertEquals(1, run.out().lines().count());
    assertRefused(Cli.runWithInput("Z/4\nZ/5", "show", "-"), "holds 2 rings");
  }
}
