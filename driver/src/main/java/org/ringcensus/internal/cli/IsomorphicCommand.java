package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.input.RingReader;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.text.Combination;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.workbench.NearRingComparison;
import org.ringcensus.internal.workbench.Structures;
import org.ringcensus.ring.internal.comparison.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code isomorphic}: a checked map, or an invariant that differs. */
@Command(
    name = "isomorphic",
    description = "Decide whether two rings or near-rings are isomorphic.",
    footer = {
      "%nYes (exit 0) comes with the image of each generator, as `show` lists them.",
      "No (exit 1) comes with an invariant that differs.",
      "For large rings with neither, the exit status is 2.",
      "For the forms of a RING, see ringcensus identify --help.",
      "%nExamples:",
      "  ringcensus isomorphic 'GF(2)[S3]' 'M(2, GF(2)) x GF(2)[C2]'",
      "  ringcensus isomorphic mine.csv 'Z[i]/(4)' --json",
      "  ringcensus isomorphic '(0 0 0 1)' '(0 1 0 0)'"
    })
final class IsomorphicCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "RING", description = "The first ring.")
  String firstArgument = "";

  @Parameters(index = "1", paramLabel = "RING", description = "The second ring.")
  String secondArgument = "";

  @Mixin NearRingOptions nearRings = new NearRingOptions();

  @Override
  int run(Console console) {
    if (firstArgument.equals("-") && secondArgument.equals("-")) {
      throw new InvalidInputException("only one of the two rings can come from standard input");
    }
    RingReader reader =
        new RingReader(console.in(), Structures::requireFewGenerators, nearRings.reading());
    Structure first = reader.one(firstArgument);
    Structure second = reader.one(secondArgument);
    Optional<NearRingComparison> onGroups = NearRingComparison.of(first, second, nearRings.right);
    if (onGroups.isPresent()) {
      NearRingComparison found = onGroups.get();
      console
          .out()
          .println(json ? JsonWriter.row(found.fields()) : String.join("\n", found.lines()));
      return found.comparison() instanceof Comparison.Same ? ExitStatus.OK : ExitStatus.NO;
    }
    Comparison comparison = running().during("comparing", () -> Structures.compare(first, second));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("isomorphic", comparison instanceof Comparison.Same);
    if (comparison instanceof Comparison.Different different) {
      fields.put("reason", different.reason());
      console
          .out()
          .println(json ? JsonWriter.row(fields) : "not isomorphic\n  " + different.reason());
      return ExitStatus.NO;
    }
    List<int[]> map = ((Comparison.Same) comparison).map();
    fields.put("map", map);
    if (json) {
      console.out().println(JsonWriter.row(fields));
    } else {
      print(map, first, second, console.out());
    }
    return ExitStatus.OK;
  }

  private static void print(List<int[]> map, Structure first, Structure second, PrintWriter out) {
    out.println("isomorphic");
    List<String> from = first.symbols("a");
    List<String> to = second.symbols("b");
    int width = from.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < map.size(); i++) {
      String padding = " ".repeat(width - from.get(i).length());
      out.println("  " + from.get(i) + padding + " -> " + Combination.of(map.get(i), to, " + "));
    }
    first.legend("a").ifPresent(legend -> out.println("where " + legend));
    second.legend("b").ifPresent(legend -> out.println("where " + legend));
  }
}
