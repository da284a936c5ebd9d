package org.ringcensus.internal.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ringcensus.internal.cli.Cli;

/** Several runs into one catalogue. */
class LockTest extends CatalogueFixture {
  private static final String COMMAND = "near-rings 6";
  private static final String WRITING = "create .*/parts/part-00000.*";

  private Path work() {
    return dir.resolve("_ringcensus_work");
  }

  @Test
  void aSecondRunIsRefusedThatOrderAndNoOther() {
    Cli[] rivals = new Cli[2];
    Cli first =
        write(
            COMMAND,
            onDisk(),
            change -> {
              if (change.matches(WRITING)) {
                rivals[0] = write(COMMAND + " --overwrite", dir);
                rivals[1] = write("near-rings 7", dir);
              }
            });

    assertStatus(0, first);
    assertStatus(2, rivals[0], "another run is writing near-rings 6");
    assertStatus(0, rivals[1]);
    assertStatus(0, Cli.run("verify", dir), "near-rings 6: verified", "near-rings 7: verified");
  }

  @Test
  void ofRunsThatStartTogetherOneAtLeastEndsWellAndNoneFails() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    Callable<Cli> run = () -> write(COMMAND + " --overwrite", dir);
    int finished = 0;
    for (Future<Cli> result : pool.invokeAll(List.of(run, run, run))) {
      if (result.get().status() == 0) {
        finished++;
      } else {
        assertStatus(2, result.get(), "another run is writing");
      }
    }
    pool.shutdown();

    assertTrue(finished > 0);
    assertStatus(0, Cli.run("verify", dir));
    assertEquals(Set.of("manifests", "near_rings"), sizes(dir).keySet());
  }

  @Test
  void aRunThatWasTakenForDeadDoesNotPublish() {
    Cli ousted =
        write(
            COMMAND,
            onDisk(),
            change -> {
              for (String name : sizes(work()).keySet()) {
                if (change.matches(WRITING) && name.contains(".lock.")) {
                  Files.delete(work().resolve(name));
                }
              }
            });

    assertStatus(3, ousted, "another run has taken over");
    assertFalse(Files.exists(dir.resolve("near_rings")));
  }

  @Test
  @Tag("slow")
  void theLockOfARunThatDiedOnAnotherMachineIsOutlasted() throws IOException {
    Files.createDirectory(work());
    Files.createFile(work().resolve("near_rings-6.lock.elsewhere.1.0123456789ab"));

    assertStatus(0, write(COMMAND, dir));
    assertFalse(Files.exists(work()));
  }
}
