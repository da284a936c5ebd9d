package org.ringcensus.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.ringcensus.internal.spark.Logging;

/** This test is the host: were the JVM ended, it would not finish. */
class HostedRunTest {
  @Test
  void aHostKeepsItsSparkContextAndItsLocale() {
    Logging.configure(false);
    SparkConf conf =
        new SparkConf()
            .setMaster("local[1]")
            .setAppName("host")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1");
    PrintStream stdout = System.out;
    Locale locale = Locale.getDefault();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (JavaSparkContext host = new JavaSparkContext(conf)) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      Main.main("rings 4 --method extension --master local[1] --json".split(" "));
      // OEIS A027623.
      assertTrue(printed.toString(UTF_8).contains("\"classes\":\"11\""), printed::toString);
      assertThrown("already runs on local[1]", "rings 4 --method extension --master local[2]");
      assertEquals(2, host.parallelize(new ArrayList<>(List.of(1, 2))).count());
      assertNull(host.getLocalProperty("spark.job.description"));
      assertEquals(locale, Locale.getDefault());
    } finally {
      System.setOut(stdout);
    }
  }

  @Test
  void aFailureIsAnExceptionWithTheReasonAndTheStatus() {
    assertThrown("(status 2)", "rings 0");
    assertThrown("the answer is no", "isomorphic Z/4 GF(4)");
  }

  @Test
  void sparkConnectIsRefusedBeforeAnyWork() {
    System.setProperty("spark.remote", "sc://127.0.0.1");
    try {
      Cli refused = Cli.run("rings", 8, "--method", "extension");
      assertEquals(2, refused.status());
      assertEquals("", refused.out());
      assertTrue(refused.err().contains("Spark Connect"), refused.err());
    } finally {
      System.clearProperty("spark.remote");
    }
  }

  private static void assertThrown(String words, String command) {
    String message =
        assertThrows(RuntimeException.class, () -> Main.main(command.split(" "))).getMessage();
    assertTrue(message.contains(words), message);
  }
}
