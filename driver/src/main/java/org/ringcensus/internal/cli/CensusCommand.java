package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.CensusRun;
import org.ringcensus.internal.census.CertificateException;
import org.ringcensus.internal.census.Engines;
import org.ringcensus.internal.census.Sizes;
import org.ringcensus.internal.job.Progress;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.internal.schema.Json;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code rings} and {@code near-rings} share. C is the type of one order's counts. */
abstract class CensusCommand<C> extends Subcommand {
  private static final String RESUME =
      "run the same command again to resume from the finished shards";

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
      description = "Write no order with more rows. Default: 50000000.")
  long maxRows = 50_000_000;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Cut each search into so many shards. Default: by its size and the cores.")
  @Nullable Integer shards;

  @Mixin EngineOptions engineOptions = new EngineOptions();

  /** Returns the census that the options ask for. */
  abstract Census<C> census(OptionalInt shards, Engines engines);

  /** Returns what prints each order's counts for a person. */
  abstract Consumer<C> printer(List<Integer> orders, PrintWriter out);

  @Override
  final int run(Console console) throws IOException {
    long start = System.nanoTime();
    List<Integer> wanted = Orders.parse(orders);
    checkOptions();
    Progress progress = new Progress(console.err(), console.terminal());
    try (Engines engines = engineOptions.open(progress)) {
      Census<C> census =
          census(shards == null ? OptionalInt.empty() : OptionalInt.of(shards), engines);
      CensusRun<C> run = new CensusRun<>(census, wanted, engines, progress);
      PrintWriter results = console.out();
      if (dryRun) {
        run.plan(out != null, printing(results, plan -> results.println(describe(plan))));
      } else if (out == null) {
        run.count(printing(results, printer(wanted, results)));
      } else {
        write(run, out, progress, printing(results, printer(wanted, results)));
        progress.say(
            "catalogue in "
                + out
                + ", after "
                + Progress.duration((System.nanoTime() - start) / 1e9));
      }
    }
    return ExitStatus.OK;
  }

  private void checkOptions() {
    if (shards != null) {
      ShardCounts.requireValid(shards);
    }
    if (maxRows < 0) {
      throw new InvalidInputException("--max-rows cannot be negative");
    }
    if (overwrite && out == null) {
      throw new InvalidInputException("--overwrite needs --out");
    }
  }

  private void write(CensusRun<C> run, String folder, Progress progress, Consumer<C> results)
      throws IOException {
    try (Interruption unused =
        new Interruption(() -> progress.say("ringcensus: stopped; " + RESUME))) {
      run.write(new CensusRun.Output(folder, overwrite, maxRows, Main.release()), results);
    } catch (CertificateException e) {
      throw new IOException(e.getMessage() + "; nothing of it is published", e);
    } catch (IOException e) {
      throw new IOException("cannot finish " + folder + ": " + e.getMessage() + "; " + RESUME, e);
    }
  }

  /** Prints each result as it comes, as JSON or as text. */
  private <T> Consumer<T> printing(PrintWriter results, Consumer<T> text) {
    return result -> {
      if (json) {
        results.println(Json.line(result));
      } else {
        text.accept(result);
      }
      results.flush();
    };
  }

  private String describe(CensusRun.Plan plan) {
    String size =
        plan.bytes() == null
            ? ""
            : "about " + plan.rows() + " rows in " + Sizes.of(plan.bytes().doubleValue()) + ", ";
    return "%s %d: %d shards, %sabout %s on %d cores %s"
        .formatted(
            spec.name(),
            plan.order(),
            plan.shards(),
            size,
            Progress.duration(plan.seconds()),
            plan.cores(),
            plan.spark() ? "with Spark" : "without Spark");
  }
}
