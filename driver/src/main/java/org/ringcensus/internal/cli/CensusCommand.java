package org.ringcensus.internal.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.internal.census.Admission;
import org.ringcensus.internal.census.Amounts;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.CountingMethod;
import org.ringcensus.internal.census.DryRun;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.ListingRun;
import org.ringcensus.internal.census.WritingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.job.ShardedCounts;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.run.Runner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code rings} and {@code near-rings} share. */
abstract class CensusCommand extends Subcommand {
  private static final String RESUME =
      "run the same command again to resume from the finished shards";

  /** Work that saves its finished shards. */
  private interface ResumableWork {
    void run() throws IOException;
  }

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
  long maxRows = 50_000_000;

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

  private @Nullable ShardedCounts counted;

  @Override
  final Runner runner() {
    return engineOptions.runner(checkpoint);
  }

  @Override
  final double hours(@Nullable Double asked) {
    return dryRun ? Double.POSITIVE_INFINITY : Objects.requireNonNullElse(asked, 1.0);
  }

  @Override
  final String howToGoOn() throws IOException {
    if (out != null || checkpoint != null) {
      return "raise it, and " + RESUME;
    }
    Optional<Path> saved = counted == null ? Optional.empty() : counted.rescue();
    return saved
        .map(folder -> "the finished shards are saved, so raise it and add --checkpoint " + folder)
        .orElse("there is no finished shard of a count to save; raise it");
  }

  /** Returns the census whose methods the help describes. */
  abstract Census<?, ?> census();

  /** Returns what the command's own options ask for. */
  abstract CensusRequest<?, ?> request(List<Integer> orders, PrintWriter out);

  /** Returns the tables to write after the request's own, from its rows. */
  List<ListingRun.Job<?, ?>> derived(Scheduler scheduler) {
    return List.of();
  }

  /** Has the help describe the methods. That is worked out only when the help is shown. */
  @Spec
  void describeMethods(CommandSpec command) {
    command.usageMessage().sectionMap().put(SECTION_KEY_FOOTER_HEADING, help -> methods());
  }

  private String methods() {
    CountingMethod<?, ?> listing = census().listing(null);
    String heading = "%nMethods (a count takes the quickest):%n";
    StringBuilder text = new StringBuilder(heading.formatted());
    for (CountingMethod<?, ?> method : census().methods()) {
      String usual = method.equals(listing) ? " (the default with --out)" : "";
      text.append("  %s%s %s%n".formatted(method.label(), usual, method.description()));
      method.limits().forEach(line -> text.append("    %s%n".formatted(line)));
    }
    return text.toString();
  }

  @Override
  final int run(Console console) throws IOException {
    Optional<BigInteger> huge = Orders.tooLarge(orders);
    List<Integer> wanted = huge.isPresent() ? List.of() : Orders.parse(orders);
    checkOptions();
    try (Scheduler scheduler = engineOptions.open(running(), shards)) {
      counted = scheduler.counts();
      CensusRequest<?, ?> request = request(wanted, console.out());
      if (huge.isPresent()) {
        throw refuse(huge.get(), request, scheduler);
      }
      carryOut(request, wanted, scheduler, console.out());
    }
    return ExitStatus.OK;
  }

  private <F, C> void carryOut(
      CensusRequest<F, C> request, List<Integer> wanted, Scheduler scheduler, PrintWriter results)
      throws IOException {

    DryRun forecasts =
        new DryRun(scheduler, printing(results, plan -> results.println(describe(plan))));
    Admission admission = admission(request, scheduler);
    Consumer<C> counts = printing(results, request.printer());
    if (out == null) {
      Counter<C> counter = request.census().counter(request.method(), request.filters(), scheduler);
      if (dryRun) {
        forecasts.count(counter, wanted);
      } else if (checkpoint == null) {
        counter.countAll(wanted, admission, counts);
      } else {
        resumably("the count", () -> counter.countAll(wanted, admission, counts));
      }
      return;
    }
    WritingMethod<F, C> method = request.census().listing(request.method());
    Lister<C> lister = method.lister(request.filters(), scheduler);
    if (dryRun) {
      forecasts.write(lister, wanted);
      return;
    }

    ListingRun.Job<F, C> job =
        new ListingRun.Job<>(request.census().table(), request.filters(), method.label(), lister);
    ListingRun.Target target = new ListingRun.Target(out, overwrite, maxRows, admission);
    try {
      List<ListingRun.Job<?, ?>> derived = derived(scheduler);
      for (ListingRun.Job<?, ?> later : derived) {
        ListingRun.check(later, wanted, target, scheduler);
      }
      resumably(
          out,
          () -> {
            ListingRun.run(job, wanted, target, scheduler, counts);
            for (ListingRun.Job<?, ?> later : derived) {
              ListingRun.run(later, wanted, target, scheduler, same -> {});
            }
          });
    } catch (CertificateException e) {
      throw new IOException(e.getMessage() + "; nothing of it is published", e);
    }
    running().note("catalogue in " + out + ", after " + Amounts.time(running().seconds()));
  }

  private <F> InvalidInputException refuse(
      BigInteger huge, CensusRequest<F, ?> request, Scheduler scheduler) throws IOException {
    return admission(request, scheduler)
        .refuseHuge(huge, request.sizing(request.filters(), out != null, scheduler), out != null);
  }

  private Admission admission(CensusRequest<?, ?> request, Scheduler scheduler) {
    return new Admission(spec.name(), scheduler, request.alternatives(out != null, scheduler));
  }

  private void checkOptions() {
    if (shards != null && (shards < 1 || shards > ShardCounts.MAX)) {
      throw new InvalidInputException(
          "--shards is from 1 to " + ShardCounts.MAX + ", not " + shards);
    }
    if (maxRows < 0) {
      throw new InvalidInputException("--max-rows cannot be negative");
    }
    if (overwrite && out == null) {
      throw new InvalidInputException("--overwrite needs --out");
    }

    if (checkpoint != null && out != null) {
      throw new InvalidInputException(
          "--checkpoint is for a count; with --out, the finished shards are saved there");
    }
  }

  /** Says how to resume if the work fails or is stopped. */
  private void resumably(String what, ResumableWork work) throws IOException {
    try (Interruption unused =
        new Interruption(() -> running().note("ringcensus: stopped; " + RESUME))) {
      work.run();
    } catch (IOException e) {
      throw new IOException("cannot finish " + what + ": " + e.getMessage() + "; " + RESUME, e);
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

  private String describe(DryRun.Forecast plan) {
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
