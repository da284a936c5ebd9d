package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.catalogue.Gaps;
import org.ringcensus.internal.census.ring.RingFinder;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.ring.Rings;
import org.ringcensus.run.Runner;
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

  @Mixin EngineOptions engineOptions = new EngineOptions();

  private long found;

  private List<Integer> wanted = List.of();
  private int searched;

  /** The rings of the orders that are printed to the end. */
  private long settled;

  @Override
  Runner runner() {
    return engineOptions.runner(null);
  }

  @Override
  double hours(@Nullable Double asked) {
    return Objects.requireNonNullElse(asked, 1.0);
  }

  @Override
  String howToGoOn() {
    found = settled;

    String sofar = searched == 0 ? "" : verdict(wanted.subList(0, searched)) + "; ";
    return sofar
        + "raise it, and go on with --orders "
        + Gaps.ranges(wanted.subList(searched, wanted.size()));
  }

  @Override
  int run(Console console) throws IOException {
    wanted = Orders.parse(orders == null ? "1..64" : orders);

    try (Scheduler scheduler = engineOptions.open(running(), null)) {
      RingFinder finder = new RingFinder(condition, scheduler);
      finder.condition().notes().forEach(note -> tell("note: " + note));
      wanted = searchable(finder.condition(), wanted);
      for (;
          searched < wanted.size() && (all || found == 0) && !console.out().checkError();
          searched++) {
        try {
          List<String> ids = finder.find(wanted.get(searched));

          print(ids, wanted.get(searched), console.out());
          settled = found;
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
      tell("note: " + gap);
      return wanted;
    }
    if (orders != null) {
      throw new InvalidInputException(gap.replace("allows", "allows only"));
    }
    return beyond;
  }

  private void print(List<String> ids, int order, PrintWriter out) {
    for (int k = 0; k < ids.size() && (k % 256 > 0 || !out.checkError()); k++) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put(Table.ID, ids.get(k));
      row.put(Table.ORDER, order);
      row.putAll(RingColumn.describe(Rings.fromId(ids.get(k))));
      String gap = found++ > 0 ? "\n" : "";
      out.println(json ? JsonWriter.row(row) : gap + String.join("\n", PlainText.fields(row)));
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
