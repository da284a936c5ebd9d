package org.ringcensus.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.ringcensus.library.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code identify}: the catalogue's row for each ring, with no catalogue. */
@Command(
    name = "identify",
    description = "Print the id, name and invariants of rings and near-rings.",
    footer = {
      "%nA RING is one of these, typed in place, or in a file, or - for standard input:",
      "  an id          R4_4_2   N6_g1_131313131313",
      "  an expression  Z/12   GF(8)   2Z/16Z   Z[i]/(4)   M(2, Z/4)   GF(2)[D8]",
      "  relations      GF(3)<s,t>/(s^2, t^2, st+ts)   <a | 4a=0, a^2=2a>",
      "  a set          {0,3,6,9} in Z/12   {[[s,t],[0,0]] : s,t in Z/3}",
      "  constants      {\"orders\":[4],\"products\":[[[2]]]}   or   [4] (2)",
      "  a near-ring    (0 0 0 1)   or   {\"pi\":[0,0,0,1]}",
      "  two tables     {\"add\":[[0,1],[1,0]],\"mul\":[[0,0],[0,1]]}, or CSV, or text,",
      "                 or as GAP, SONATA, Sage, Mace4, UACalc and LaTeX print them",
      "A file may hold many rings, one on each line.",
      "%nExamples:",
      "  ringcensus identify 'Z/4[x]/(x^4+1, 2x+2)'",
      "  ringcensus identify tables.csv",
      "  ringcensus identify --json rings.jsonl"
    })
final class IdentifyCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "RING", description = "The rings; see below.")
  List<String> arguments = new ArrayList<>();

  private int printed;

  @Mixin NearRingOptions nearRings = new NearRingOptions();

  @Override
  int run(Console console) {
    Report.identifyEach(
        arguments.stream().map(argument -> nearRings.applyTo(input(argument, console))).toList(),
        running(),
        row -> {
          console.out().println(json ? row.json() : printed > 0 ? "\n" + row.text() : row.text());
          // Asking flushes the output, so it is done only now and then.
          return ++printed % 256 > 0 || !console.out().checkError();
        });
    return ExitStatus.OK;
  }

  @Override
  String howToGoOn() {
    return printed == 0
        ? "raise it, or use describe, which does not wait for a hard id"
        : "raise it, and go on from ring " + (printed + 1) + ", since those before it are printed";
  }
}
