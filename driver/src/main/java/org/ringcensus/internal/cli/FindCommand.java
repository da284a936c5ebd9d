package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.catalogue.Gaps;
import org.ringcensus.internal.census.Admission;
import org.ringcensus.internal.census.Engines;
import org.ringcensus.internal.census.Resources;
import org.ringcensus.internal.census.ring.RingFinder;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.input.Notes;
import org.ringcensus.internal.job.Progress;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.text.JsonText;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.internal.workbench.Structures;
import org.ringcensus.ring.Rings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code find}: the smallest rings that meet a condition, or a proof that there are none. */
@Command(
    name = "find",
    description = "Find the smallest rings that meet a condition, or prove that there are none.",
    sortOptions = false,
    footer = {
      "%nA CONDITION is as for list --where, with ^ a power. It may name what identify prints,",
      "the flags that describe prints, and ideals, left_ideals and right_ideals.",
      "Exit status 1 means that no ring of these orders meets it.",
      "%nExamples:",
      "  ringcensus find 'unital and not commutative'",
      "  ringcensus find 'unital and reversible and not symmetric' --orders 1..128",
      "  ringcensus find 'local and left_ideals = 7' --orders 1..32 --all --json"
    })
final class FindCommand extends Subcommand {
  @Parameters(paramLabel = "CONDITION", description = "Such as 'unital and not self_opposite'.")
  String condition = "";

  @Option(
      names = "--orders",
      paramLabel = "ORDERS",
      description =
          "The orders to search. Default: 1..64, or those that the condition names if all are larger.")
  @Nullable String orders;

  @Option(
      names = "--all",
      description = "Print the rings of every order, and not only of the least.")
  boolean all;

  @Option(
      names = "--max-hours",
      paramLabel = "H",
      description = "Stop before an order that is estimated to end later than this. Default: 1.")
  double maxHours = Admission.DEFAULT_HOURS;

  @Mixin EngineOptions engineOptions = new EngineOptions();

  private long found;

  @Override
  int run(Console console) throws IOException {
    List<Integer> wanted = Orders.parse(orders == null ? "1..64" : orders);
    if (Double.isNaN(maxHours) || maxHours <= 0) {
      throw new InvalidInputException("--max-hours is a positive number, not " + maxHours);
    }
    Progress progress = new Progress(console.err(), console.terminal());
    int searched = 0;
    try (Engines engines = engineOptions.open(progress)) {
      RingFinder finder =
          new RingFinder(condition, new Resources(engines, OptionalInt.empty()), maxHours);
      finder.condition().notes().forEach(Notes::note);
      wanted = searchable(finder.condition(), wanted);
      for (;
          searched < wanted.size() && (all || found == 0) && !console.out().checkError();
          searched++) {
        try {
          List<String> ids = finder.find(wanted.get(searched));
          progress.clear();
          print(ids, wanted.get(searched), console.out());
        } catch (LimitExceededException e) {
          String sofar = searched == 0 ? "" : verdict(wanted.subList(0, searched)) + "; but ";
          throw new LimitExceededException(sofar + e.getMessage());
        }
      }
    }
    (json || found > 0 ? console.err() : console.out())
        .println(verdict(wanted.subList(0, searched)));
    return found > 0 ? ExitStatus.OK : ExitStatus.NO;
  }

  /** Returns the orders to search, and tells of those that the condition asks for in vain. */
  private List<Integer> searchable(Condition read, List<Integer> wanted) {
    List<Integer> beyond = read.ordersBeyond(wanted);
    boolean possible = wanted.stream().anyMatch(read::mayHoldIn);
    if (beyond.isEmpty()) {
      if (!possible && orders == null && read.mayHoldGiven(Map.of())) {
        throw new InvalidInputException(
            "the condition allows none of " + Gaps.named(wanted) + "; give others by --orders");
      }
      return wanted;
    }
    String gap =
        "the condition allows %s, and the search keeps to %s; --orders sets that"
            .formatted(Gaps.named(beyond), Gaps.named(wanted));
    if (possible) {
      Notes.note(gap);
      return wanted;
    }
    if (orders != null) {
      throw new InvalidInputException(gap.replace("allows", "allows only"));
    }
    return beyond;
  }

  private void print(List<String> ids, int order, PrintWriter out) {
    for (int k = 0; k < ids.size() && (k % 256 > 0 || !out.checkError()); k++) {
      Map<String, @Nullable Object> row =
          Structures.withOrder(
              RingColumn.describe(Rings.fromId(ids.get(k))), BigInteger.valueOf(order));
      String gap = found++ > 0 ? "\n" : "";
      out.println(json ? JsonText.object(row) : gap + String.join("\n", PlainText.fields(row)));
    }
    out.flush();
  }

  private String verdict(List<Integer> searched) {
    String subject =
        found == 0
            ? "no ring of order " + Gaps.ranges(searched) + " meets"
            : "in the orders "
                + Gaps.ranges(searched)
                + ", "
                + (found == 1 ? "1 ring meets" : found + " rings meet");
    return subject + " the condition; the search is certified complete";
  }
}
