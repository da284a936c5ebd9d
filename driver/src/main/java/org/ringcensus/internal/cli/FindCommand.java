package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.library.Census;
import org.ringcensus.library.Orders;
import org.ringcensus.library.RingSearch;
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
final class FindCommand extends RunnerCommand {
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

  private long printed;

  @Override
  Runner runner() {
    return engineOptions.runner(null, null);
  }

  @Override
  double hours(@Nullable Double asked) {
    return Objects.requireNonNullElse(asked, 1.0);
  }

  @Override
  int run(Console console, Runner runner) throws IOException {
    RingSearch search =
        orders == null
            ? RingSearch.of(condition)
            : Census.ofRings(Orders.parse(orders)).where(condition);
    RingSearch.Searched searched =
        search.visit(
            all,
            runner.notingTo(note -> say("ringcensus: " + note)),
            ring -> print(ring, console.out()));
    (json || searched.found() > 0 ? console.err() : console.out()).println(searched);
    return searched.found() > 0 ? ExitStatus.OK : ExitStatus.NO;
  }

  private boolean print(RingSearch.FoundRing ring, PrintWriter out) {
    Map<String, @Nullable Object> row = ring.values();
    String gap = printed++ > 0 ? "\n" : "";
    out.println(json ? JsonWriter.row(row) : gap + String.join("\n", PlainText.fields(row)));
    return !out.checkError();
  }
}
