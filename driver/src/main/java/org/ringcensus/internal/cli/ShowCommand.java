package org.ringcensus.internal.cli;

import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.internal.text.Combination;
import org.ringcensus.internal.text.TableText;
import org.ringcensus.library.RingFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code show}: one ring or near-ring, on the user's own generators, in any format. */
@Command(
    name = "show",
    description = "Print a ring or near-ring: generators and relations, tables, GAP or LaTeX.",
    footer = {
      "%nEvery format can be read back as a RING.",
      "For the forms of a RING, see ringcensus identify --help.",
      "%nExamples:",
      "  ringcensus show 'Z[i]/(2+2i)'",
      "  ringcensus show 'GF(4)' --format tables",
      "  ringcensus show 'GF(2)[Q8]' --format gap > ring.g"
    })
final class ShowCommand extends Subcommand {
  @Parameters(paramLabel = "RING", description = "The ring or near-ring.")
  String argument = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, tables, gap, latex or paper.")
  @Nullable RingFormat format;

  @Mixin NearRingOptions nearRings = new NearRingOptions();

  @Override
  int run(Console console) {
    RingFormat chosen = format(format, RingFormat.TEXT, RingFormat.JSON);
    NamedStructure structure = nearRings.applyTo(input(argument, console)).one();
    if (chosen == RingFormat.TEXT) {
      console.out().print(running().during("searching for the id", () -> chosen.text(structure)));
    } else {
      chosen.write(structure, console.out()::println);
    }
    // The tables' text is a released format, so the key to all elements is a note beside it.
    if (chosen == RingFormat.TABLES
        && structure instanceof NamedRing ring
        && Combination.legend("a", ring).isPresent()) {
      console.out().flush();
      TableText.writeKey(ring.ring(), Combination.symbols("a", ring), console.err()::println);
    }
    return ExitStatus.OK;
  }
}
