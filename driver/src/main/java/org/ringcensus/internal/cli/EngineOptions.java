package org.ringcensus.internal.cli;

import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.census.Engines;
import org.ringcensus.internal.job.Progress;
import picocli.CommandLine.Option;

/** The option that says where a command's jobs run. */
final class EngineOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description =
          "Run everything on this Spark master. Default: local[*], or threads for work of a few seconds.")
  @Nullable String master;

  Engines open(Progress progress) {
    return new Engines(master, progress);
  }
}
