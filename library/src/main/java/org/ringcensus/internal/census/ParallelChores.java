package org.ringcensus.internal.census;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ringcensus.internal.catalogue.FileChores;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.schema.Manifest.DataFile;

/** Moves or removes the files of a publication as tasks, with progress. */
record ParallelChores(Scheduler scheduler, boolean localDisk) implements FileChores {
  /** So few files are not worth starting Spark for. */
  private static final int FEW_FILES = 64;

  private static final int TASKS_PER_CORE = 8;

  private record DoChores(FileChore chore) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      for (DataFile file : Parts.decodeAll(blocks.get(0))) {
        chore.apply(file);
      }
      return new byte[0];
    }
  }

  @Override
  public void run(String label, List<DataFile> files, FileChore chore) throws IOException {
    // A local disk renames a file in less time than a task takes to start.
    if (localDisk || files.size() < 2) {
      for (DataFile file : files) {
        chore.apply(file);
      }
      return;
    }
    Engine engine = scheduler.engine(files.size() <= FEW_FILES);
    long tasks = Math.min(files.size(), (long) TASKS_PER_CORE * engine.cores());
    List<byte[]> shares = new ArrayList<>();
    for (long task = 0; task < tasks; task++) {
      int from = (int) (task * files.size() / tasks);
      shares.add(Parts.encodeAll(files.subList(from, (int) ((task + 1) * files.size() / tasks))));
    }
    engine.collect(label, engine.seed(shares), new DoChores(chore));
  }
}
