package org.ringcensus.internal.census;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.ringcensus.internal.catalogue.DamagedException;
import org.ringcensus.internal.catalogue.PartFile;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.schema.Manifest.DataFile;

/**
 * Joins the small files of an order before it is published, so that their size follows the data and
 * not the shards. Only neighbours are joined, which keeps the rows in order.
 */
final class SmallFiles {
  private static final String STAGE = "join";

  /** An order gets about so many files, as far as the sizes below allow. */
  private static final int FEW_FILES = 4;

  /** A file should have at least this part of the largest size. */
  private static final int LEAST_PART = 8;

  /** Files that are on average within this factor of the wanted size are not worth copying. */
  private static final int SLACK = 4;

  /** A task reads no more files than this, one after another. A further round joins the rest. */
  private static final int MOST_PIECES = 512;

  /** Reports the files that hold the rows of some, or nothing if one of those is lost. */
  private record JoinFiles(Staging staging) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      List<DataFile> pieces = Parts.decodeAll(blocks.get(0));
      try {
        return pieces.size() == 1 ? blocks.get(0) : Parts.encodeAll(staging.join(pieces));
      } catch (DamagedException | FileNotFoundException | EOFException e) {
        if (staging.holds(pieces) && e instanceof IOException passing) {
          throw passing;
        }
        return new byte[0];
      }
    }
  }

  private SmallFiles() {}

  /**
   * Returns files with the same rows as some staged ones. The pieces stay until the order is
   * published, so nothing is joined unless a second copy fits into the free bytes.
   */
  static List<DataFile> join(Staging staging, List<DataFile> files, Engine engine, long free)
      throws IOException {
    long total = files.stream().mapToLong(DataFile::bytes).sum();
    long most = staging.fileBytes();
    long wanted = Math.min(most, Math.max(most / LEAST_PART, total / FEW_FILES));
    if (files.size() == 1 || total > free || SLACK * total / files.size() >= wanted) {
      return files;
    }
    List<byte[]> groups = groups(files, wanted);
    if (groups.size() == files.size()) {
      return files;
    }
    Checkpoints checkpoints = new Checkpoints(staging);
    List<byte[]> reports =
        checkpoints
            .run(
                engine,
                staging.slot() + ": joining files",
                stageOf(groups),
                groups.size(),
                () -> engine.seed(groups),
                0,
                new JoinFiles(staging))
            .reports();
    if (reports.stream().anyMatch(report -> report.length == 0)) {
      checkpoints.forget(STAGE);
      checkpoints.forget(Parts.WRITE_STAGE);
      throw new IOException(
          "a file that a task wrote for " + staging.slot() + " is lost or damaged");
    }
    return join(staging, Parts.worthKeeping(reports), engine, free - total);
  }

  /** Names a stage after its input, which differs once a stopped run's files are written again. */
  private static String stageOf(List<byte[]> groups) {
    MessageDigest digest = PartFile.newDigest();
    groups.forEach(digest::update);
    return STAGE + "-" + HexFormat.of().formatHex(digest.digest(), 0, 8);
  }

  private static List<byte[]> groups(List<DataFile> files, long wanted) {
    List<byte[]> groups = new ArrayList<>();
    for (int from = 0, to; from < files.size(); from = to) {
      long bytes = files.get(from).bytes();
      int end = Math.min(files.size(), from + MOST_PIECES);
      for (to = from + 1; to < end && bytes + files.get(to).bytes() <= wanted; to++) {
        bytes += files.get(to).bytes();
      }
      groups.add(Parts.encodeAll(files.subList(from, to)));
    }
    return groups;
  }
}
