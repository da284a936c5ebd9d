package org.ringcensus.internal.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.internal.cli.Cli;

/** What a user sees when a request is wrong, too large, or made twice. */
class RequestTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rings 0 | at least 1",
        "rings x | 'x' is not an order",
        "rings 9..3 | write 3..9",
        "rings 1,024 | a comma parts two orders",
        "rings 8, | is not an order",
        "rings 8 --additive 2,2 | does not fit the order 8",
        "rings 8 --additive two | such as 2,4,4",
        "rings 8 --shards 0 | --shards",
        "rings 8 --method magic | --method",
        "rings 8 --overwrite | needs --out",
        "rings 128 --out OUT | rows, and --max-rows is",
        "rings 1..1000 --method extension | rings 256",
        "rings 32 --method direct | it fits without --method",
        "rings 16411 --method extension | 16384",
        "rings 4096 | would take at least",
        "rings 19683 | would take at least",
        "rings 1099511627776 | past the limit",
        "rings 1..2000000000 | at most 100000 orders",
        "near-rings 1000 | 1000",
        "near-rings 64 --method search | formula",
        "near-rings 8 --method formula --out OUT | cannot write",
        "near-rings 25 --out OUT | 4768372",
        "near-rings 12 --out OUT --max-rows 1748 | 1749 rows, and --max-rows is 1748",
        "rings 16 --out OUT --max-rows 389 | 390 rows, and --max-rows is 389",
        "rings 576 --out OUT | --max-rows",
        "verify OUT | does not exist"
      })
  void aBadRequestGetsOneLineAndExits2(String request, String cause) throws IOException {
    Path out = scratch.resolve("out");
    assertRefused(
        cause, Stream.of(request.split(" ")).map(arg -> arg.equals("OUT") ? out : arg).toArray());
    assertEquals(Map.of(), files());
  }

  @Test
  void anOutThatIsAFileOrCannotBeWrittenIsRefused() throws IOException {
    Path file = Files.writeString(scratch.resolve("notes"), "mine");
    assertRefused("is a file", "rings", 4, "--out", file);
    assertRefused("cannot write", "rings", 4, "--out", file.resolve("below"));
    assertEquals("mine", Files.readString(file));
  }

  @Test
  void theSameRequestKeepsTheOrderAndOverwriteReplacesIt() throws IOException {
    JsonNode counts = Runs.json("rings", 8, "--out", scratch).get(0);
    Map<String, String> before = files();
    assertEquals(
        counts,
        Runs.json("rings", 8, "--out", scratch, "--method", "direct", "--shards", 5).get(0));
    assertEquals(before, files());
    assertEquals(counts, Runs.json("rings", 8, "--out", scratch, "--overwrite").get(0));
    assertNotEquals(before, files());
    assertEquals(before.size(), files().size());
  }

  @Test
  void otherFiltersAreRefusedInTheSameTableOnly() throws IOException {
    Runs.json("rings", 8, "--unital", "--out", scratch);
    Runs.json("near-rings", 4, "--out", scratch);
    Map<String, String> before = files();
    assertRefused("holds rings with --unital", "rings", 9, "--out", scratch);
    assertRefused("one set of filters", "rings", 8, "--out", scratch, "--overwrite");
    assertRefused("--labelled", "near-rings", 5, "--labelled", "--out", scratch);
    assertEquals(before, files());
  }

  @Test
  void filesThatAreNotOursAreNeverTouched() throws IOException {
    for (String name :
        new String[] {"notes.txt", "manifests/mine.json", "rings/ring_order=9/mine.parquet"}) {
      Files.createDirectories(scratch.resolve(name).getParent());
      Files.writeString(scratch.resolve(name), name);
    }
    Map<String, String> theirs = files();
    Runs.json("rings", 8, "--out", scratch);
    Runs.json("rings", 8, "--out", scratch, "--overwrite");
    assertRefused("mine.parquet", "rings", 9, "--out", scratch, "--overwrite");
    assertTrue(files().entrySet().containsAll(theirs.entrySet()));
  }

  @Test
  void theFindersFileBlocksNeitherARerunNorVerify() throws IOException {
    Runs.json("rings", 4, "--out", scratch);
    Files.createFile(scratch.resolve("rings/.DS_Store"));
    Files.createFile(scratch.resolve("rings/ring_order=4/.DS_Store"));
    assertEquals(2, Runs.json("rings", "4,8", "--out", scratch).size());
    assertEquals(2, Runs.json("verify", scratch).size());
    assertEquals(1, Runs.json("rings", 4, "--out", scratch, "--overwrite").size());
  }

  @ParameterizedTest
  @CsvSource({"counts, groups, 4", "certificate, parts, 8"})
  void aDamagedFieldOfAStoredOrderIsNamed(String field, String key, int order) throws IOException {
    Runs.json("rings", 4, "--out", scratch);
    Path manifest = scratch.resolve("manifests/rings-4.json");
    Files.writeString(manifest, Files.readString(manifest).replace(key, "lost"));
    assertRefused(
        "rings-4.json: its field " + field + " cannot be read", "rings", order, "--out", scratch);
    Runs.json("rings", 4, "--out", scratch, "--overwrite");
    Runs.json("rings", order, "--out", scratch);
  }

  @Test
  void anIdFarPastTheLimitIsRefusedBeforeItIsDecoded() {
    String group = String.join("x", Collections.nCopies(256, "2"));
    assertRefused("2^256 elements", "identify", "R" + BigInteger.TWO.pow(256) + "_" + group + "_0");
  }

  @Test
  void aMasterThatSparkCannotUseIsBadInput() {
    Cli run = Cli.run("rings", 4, "--master", "nonsense");
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains("Spark did not start on nonsense"), run.err());
  }

  @ParameterizedTest
  @CsvSource({"rings, 32, 19373", "rings, 243, 534083", "near-rings, 23, 198808"})
  void aDryRunSizesTheRowsAndWritesNothing(String command, int order, double rows) {
    JsonNode plan = Runs.json(command, order, "--dry-run", "--out", scratch.resolve("out")).get(0);
    assertEquals(0, Math.log(plan.get("rows").asDouble() / rows), Math.log(2));
    assertFalse(Files.exists(scratch.resolve("out")));
  }

  private static void assertRefused(String cause, Object... args) {
    Cli run = Runs.onThreads(args);
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertEquals(
        1,
        run.err().lines().filter(line -> !line.matches(".* [0-9]+/[0-9]+(,.* left)?")).count(),
        run.err());
    assertTrue(run.err().contains(cause), run.err());
  }

  /** Returns each file's size and time. */
  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(scratch)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            scratch.relativize(path).toString(),
            Files.size(path) + " " + Files.getLastModifiedTime(path));
      }
    }
    return files;
  }
}
