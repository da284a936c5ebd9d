package org.ringcensus.internal.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.census.Amounts;
import org.ringcensus.internal.census.ListingRun;
import org.ringcensus.internal.census.Method;
import org.ringcensus.internal.census.Methods;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.library.Census;
import org.ringcensus.library.Forecast;
import org.ringcensus.library.Orders;
import org.ringcensus.run.Runner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code rings} and {@code near-rings} share. */
abstract class CensusCommand<C> extends RunnerCommand {
  @Parameters(paramLabel = "ORDERS", description = "Such as 16, 1..24, 8,16,27 or 1..15,17..24.")
  String orders = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the catalogue to this folder or Hadoop URI.")
  @Nullable String out;

  @Option(names = "--overwrite", description = "Compute finished orders afresh.")
  boolean overwrite;

  @Option(names = "--dry-run", description = "Print the plan: shards, rows, bytes and time.")
  boolean dryRun;

  @Option(
      names = "--max-rows",
      paramLabel = "N",
      description = "Write no order with more rows. Default: ${DEFAULT-VALUE}.")
  long maxRows = Census.USUAL_MAX_ROWS;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description =
          "Save a count's finished shards in this folder or Hadoop URI, and resume from them.")
  @Nullable String checkpoint;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Cut each search into so many shards. Default: by its size and the cores.")
  @Nullable Integer shards;

  @Mixin EngineOptions engineOptions = new EngineOptions();

  @Override
  final Runner runner() {
    return engineOptions.runner(checkpoint, shards);
  }

  @Override
  final double hours(@Nullable Double asked) {
    return dryRun ? Double.POSITIVE_INFINITY : Objects.requireNonNullElse(asked, 1.0);
  }

  /** Returns the methods that the help describes. */
  abstract Methods<?, ?> methods();

  /** Returns the census that the command's own options ask for. */
  abstract Census<?, C> census(Orders orders);

  /** Returns what prints each order's counts for a person. */
  abstract Consumer<C> printer(Orders orders, PrintWriter out);

  /** Has the help describe the methods. That is worked out only when the help is shown. */
  @Spec
  void describeMethods(CommandSpec command) {
    command.usageMessage().sectionMap().put(SECTION_KEY_FOOTER_HEADING, help -> methodsInWords());
  }

  private String methodsInWords() {
    Method<?, ?> listing = methods().listing(null);
    String heading = "%nMethods (a count takes the quickest):%n";
    StringBuilder text = new StringBuilder(heading.formatted());
    for (Method<?, ?> method : methods().methods()) {
      String usual = method.equals(listing) ? " (the default with --out)" : "";
      text.append("  %s%s %s%n".formatted(method.label(), usual, method.description()));
    }
    return text.toString();
  }

  @Override
  final int run(Console console, Runner runner) throws IOException {
    Orders wanted = Orders.parse(orders);
    checkOptions();
    Census<?, C> census = census(wanted).maxRows(maxRows);
    PrintWriter results = console.out();
    Consumer<Forecast> forecasts = printing(results, plan -> results.println(describe(plan)));
    Consumer<C> counts = printing(results, printer(wanted, results));
    if (dryRun && out == null) {
      census.forecastCount(runner, forecasts);
    } else if (dryRun) {
      census.forecastWrite(runner, forecasts);
    } else if (out == null && checkpoint == null) {
      census.count(runner, counts);
    } else {
      String advice = "ringcensus: stopped; " + ListingRun.RESUME;
      try (Interruption unused = new Interruption(() -> say(advice))) {
        if (out == null) {
          census.count(runner, counts);
        } else {
          (overwrite ? census.overwriting() : census).write(out, runner, counts);
        }
      }
    }
    return ExitStatus.OK;
  }

  private void checkOptions() {
    if (overwrite && out == null) {
      throw new InvalidInputException("--overwrite needs --out");
    }

    if (checkpoint != null && out != null) {
      throw new InvalidInputException(
          "--checkpoint is for a count; with --out, the finished shards are saved there");
    }
  }

  /** Prints each result as it comes, as JSON or as text. */
  private <T> Consumer<T> printing(PrintWriter results, Consumer<T> text) {
    return result -> {
      if (json) {
        results.println(JsonWriter.line(result));
      } else {
        text.accept(result);
      }
      results.flush();
    };
  }

  private String describe(Forecast plan) {
    String hedge = plan.atLeast() ? "at least " : "about ";
    String size =
        plan.bytes() == null
            ? ""
            : hedge + plan.rows() + " rows in " + Amounts.size(plan.bytes().doubleValue()) + ", ";
    return "%s %d: %d shards, %s%s on %d %s %s"
        .formatted(
            spec.name(),
            plan.order(),
            plan.shards(),
            size,
            hedge + Amounts.time(plan.seconds()),
            plan.cores(),
            plan.cores() == 1 ? "core" : "cores",
            plan.spark() ? "with Spark" : "without Spark");
  }
}
