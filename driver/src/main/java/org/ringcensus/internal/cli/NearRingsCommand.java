package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.Engines;
import org.ringcensus.internal.census.NearRingCensus;
import org.ringcensus.internal.census.NearRingCensus.Method;
import org.ringcensus.internal.schema.NearRingTotals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ringcensus near-rings}. */
@Command(
    description = {
      "Count the near-rings on the cyclic groups Z_n, or write them as a catalogue.",
      "They are left distributive: x*(y+z) = x*y + x*z, so x*y = pi(x)y mod n for a map pi."
          + " For the right distributive convention, read each product backwards."
    },
    sortOptions = false,
    footer = {
      "%nLimits: n up to 128 for the formula, 47 for search and 43 for direct.",
      "%nExamples:",
      "  ringcensus near-rings 1..47",
      "  ringcensus near-rings 12 --out catalogue",
      "  ringcensus near-rings 20 --zero-symmetric --method search --json"
    })
final class NearRingsCommand extends CensusCommand<NearRingTotals> {
  private static final List<String> HEADINGS =
      List.of("n", "labelled", "zero-symmetric", "classes", "zero-sym. classes");

  @Option(names = "--zero-symmetric", description = "Only near-rings with 0*y = 0.")
  boolean zeroSymmetric;

  @Option(names = "--labelled", description = "Write every map pi, not one for each class.")
  boolean labelled;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "formula counts without listing, search lists, and direct is Golev's Algorithm 3."
              + " Default: search with --out, and formula without.")
  @Nullable Method method;

  @Override
  Census<NearRingTotals> census(OptionalInt shards, Engines engines) {
    if (method == Method.FORMULA && out != null) {
      throw new InvalidInputException(
          "--method formula lists nothing, so it cannot write; use --method search, or drop --out");
    }
    Method usual = out == null ? Method.FORMULA : Method.SEARCH;
    NearRingCensus.Filters filters = new NearRingCensus.Filters(zeroSymmetric, labelled);
    return new NearRingCensus(filters, method == null ? usual : method, shards, engines);
  }

  @Override
  Consumer<NearRingTotals> printer(List<Integer> orders, PrintWriter out) {
    int digits = orders.stream().mapToInt(NearRingsCommand::expectedDigits).max().orElse(0);
    TextTable table =
        new TextTable(
            HEADINGS.stream()
                .mapToInt(name -> name.length() == 1 ? 2 : Math.max(name.length(), digits))
                .toArray());
    return counts -> {
      if (counts.order() == orders.get(0)) {
        out.println(table.line(HEADINGS));
      }
      out.println(
          table.line(
              List.of(
                  counts.order(),
                  counts.labelled(),
                  counts.zeroSymmetric(),
                  counts.classes(),
                  counts.zeroSymmetricClasses())));
    };
  }

  /** Lines are printed as they come. Where d² divides n, about d^(n−d) maps have π² = 0. */
  private static int expectedDigits(int n) {
    int d = (int) Math.sqrt(n);
    while (n % (d * d) != 0) {
      d--;
    }
    return 2 + (int) ((n - d) * Math.log10(Math.max(2, d)));
  }
}
