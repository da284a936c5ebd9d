package org.ringcensus.internal.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.spark.SparkCluster;
import org.ringcensus.run.Runner;
import org.ringcensus.run.Tuning;
import picocli.CommandLine.Option;

/** The options that say where a command's jobs run. The hidden ones serve tests and benchmarks. */
final class EngineOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description =
          "Run everything on this Spark master. Default: local[*], or threads for work of a few seconds.")
  @Nullable String master;

  @Option(names = "--threads", hidden = true)
  @Nullable Integer threads;

  @Option(names = "--spill-bytes", hidden = true)
  long spillBytes;

  @Option(names = "--file-bytes", hidden = true)
  long fileBytes = Tuning.USUAL.fileBytes();

  @Option(names = "--trace", hidden = true)
  @Nullable Path trace;

  /** Returns the runner, which saves shards in a folder if one is given. */
  Runner runner(@Nullable String checkpoint, @Nullable Integer shards) {
    Runner runner =
        threads == null
            ? Runner.onAllCores().using(new SparkCluster(master))
            : Runner.onThreads(threads);
    OptionalInt count = shards == null ? OptionalInt.empty() : OptionalInt.of(shards);
    runner = runner.tunedBy(new Tuning(count, spillBytes, fileBytes, trace));
    return checkpoint == null ? runner : runner.savingIn(checkpoint);
  }
}
