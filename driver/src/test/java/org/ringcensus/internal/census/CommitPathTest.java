package org.ringcensus.internal.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.internal.census.FaultyFileSystem.Disk;
import org.ringcensus.internal.cli.Cli;

/** Stops a run at each change that it makes to the file system. */
class CommitPathTest extends CatalogueFixture {
  private static final String COMMAND = "near-rings 6 --shards 2";
  private static final String FOLDER = "near_rings/ring_order=6";
  private static final String MANIFEST = "manifests/near_rings-6.json";
  private static final String WORK = "_ringcensus_work/near_rings-6";

  /** OEIS A037221. */
  private static final String VERIFIED = "verified, 60 rows";

  @ParameterizedTest(name = "{0}, overwrite {1}, dies {2}")
  @CsvSource({
    "viewfs, false, true",
    "viewfs, true, true",
    "viewfs, true, false",
    "store, false, true",
    "store, true, true"
  })
  void everyStopLeavesAWholeOrderAndTheSameCommandFinishes(
      String scheme, boolean overwrite, boolean dies) throws IOException {
    Path start = Files.createDirectory(dir.resolve("start"));
    if (overwrite) {
      assertStatus(0, write(COMMAND, start));
    }
    Map<String, Long> old = sizes(start.resolve(FOLDER));
    String command = COMMAND + (overwrite ? " --overwrite" : "");
    for (int step = 1; ; step++) {
      Path out = dir.resolve("step" + step);
      FileUtils.copyDirectory(start.toFile(), out.toFile());
      String uri = scheme + "://" + out;
      int failing = step;
      AtomicInteger changes = new AtomicInteger();
      Cli stopped =
          write(
              command,
              uri,
              change -> {
                if (changes.incrementAndGet() == failing || (dies && changes.get() > failing)) {
                  throw new IOException("stopped at " + change);
                }
              });
      if (changes.get() < step) {
        assertStatus(0, stopped);
        assertTrue(step > 25, "a run makes only " + step + " changes");
        return;
      }
      assertStatus(3, stopped, "stopped at", "same command again");
      if (scheme.equals(Disk.SCHEME)) {
        assertWholeOrAbsent(out, old);
      } else {
        assertOldFilesOutlastTheirManifest(out, old);
      }
      if (!dies) {
        assertStatus(0, Cli.run("verify", uri), VERIFIED);
      }
      assertStatus(0, write(step % 2 == 0 ? command : COMMAND, uri));
      assertStatus(0, Cli.run("verify", uri), VERIFIED);
      assertEquals(Set.of("manifests", "near_rings"), sizes(out).keySet(), stopped.err());
    }
  }

  private static void assertWholeOrAbsent(Path out, Map<String, Long> old) throws IOException {
    Map<String, Long> seen = sizes(out.resolve(FOLDER));
    Path announced = out.resolve(WORK + "/new.json");
    if (!Files.exists(out.resolve(FOLDER))) {
      assertEquals(old, sizes(out.resolve(WORK + "/old")), out.toString());
    } else if (old.isEmpty() || !seen.equals(old)) {
      assertEquals(listed(Files.exists(announced) ? announced : out.resolve(MANIFEST)), seen);
    }
  }

  private static void assertOldFilesOutlastTheirManifest(Path out, Map<String, Long> old)
      throws IOException {
    Map<String, Long> seen = sizes(out.resolve(FOLDER));
    if (!seen.entrySet().containsAll(old.entrySet())) {
      assertTrue(seen.entrySet().containsAll(listed(out.resolve(MANIFEST)).entrySet()));
    }
  }

  @Test
  void theOldOrderComesBackIfTheNewFilesAreLostHalfWay() throws IOException {
    assertStatus(0, write(COMMAND, dir));
    Map<String, Long> old = sizes(dir.resolve(FOLDER));
    assertStatus(3, write(COMMAND + " --overwrite", onDisk(), deathAt("rename .*ring_order=6")));
    assertFalse(Files.exists(dir.resolve(FOLDER)));
    assertStatus(1, Cli.run("verify", dir), "run its command again");
    FileUtils.deleteDirectory(dir.resolve(WORK + "/new").toFile());

    assertStatus(0, write(COMMAND, dir), "kept");
    assertEquals(old, sizes(dir.resolve(FOLDER)));
  }

  @Test
  void aDeadRunsOrderIsNotPassedOffUnderOtherFilters() {
    String filtered = COMMAND + " --zero-symmetric";
    assertStatus(3, write(filtered, onDisk(), deathAt("rename .*ring_order=6")));

    assertStatus(2, write(COMMAND, dir), "--zero-symmetric", "one set of filters");
    assertStatus(0, write(filtered, dir));
  }

  @Test
  void aStrangersFileSurvivesTheEndOfADeadRunsPublication() throws IOException {
    assertStatus(0, write(COMMAND, dir));
    assertStatus(3, write(COMMAND + " --overwrite", onDisk(), deathAt("rename .*/old")));
    Path notes = Files.writeString(dir.resolve(FOLDER + "/notes.txt"), "mine");

    assertStatus(2, write(COMMAND + " --overwrite", dir), "notes.txt", "left alone");
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  void aRunThatBeginsATableMeanwhileDecidesItsFilters() {
    Cli late =
        write(
            COMMAND,
            onDisk(),
            change -> {
              if (change.matches("create .*new.json.*")) {
                assertStatus(0, write("near-rings 5 --zero-symmetric", dir));
              }
            });

    assertStatus(2, late, "one set of filters");
    assertFalse(Files.exists(dir.resolve(FOLDER)));
    assertStatus(0, write(COMMAND + " --zero-symmetric", dir));
    assertStatus(0, Cli.run("verify", dir));
  }

  @Test
  void aDamagedManifestIsNamedWithTheWayOut() throws IOException {
    assertStatus(0, write(COMMAND, dir));
    Files.writeString(dir.resolve(MANIFEST), "{");

    assertStatus(2, write(COMMAND + " --overwrite", dir), MANIFEST, FOLDER + " away");
  }

  @Test
  void aFileSystemWithoutItsJarsIsRefused() {
    assertStatus(2, write(COMMAND, "nosuch://bucket/a"), "nosuch", "RINGCENSUS_CLASSPATH");
  }
}
