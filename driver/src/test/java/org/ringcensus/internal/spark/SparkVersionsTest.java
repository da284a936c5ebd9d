package org.ringcensus.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The driver runs the other modules on Spark's libraries, so they are built against the same. */
class SparkVersionsTest {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "<dependency>\\s*<groupId>.*\\s*<artifactId>(.*)</artifactId>\\s*<version>([0-9].*)</version>");

  @Test
  void theModulesAskForTheVersionsThatSparkBrings() throws IOException {
    Set<String> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getName())
            .collect(Collectors.toSet());
    Matcher declared =
        DEPENDENCY.matcher(
            Files.readString(Path.of("../results-schema/pom.xml"))
                + Files.readString(Path.of("../library/pom.xml")));
    List<String> wanted =
        declared.results().map(jar -> jar.group(1) + "-" + jar.group(2) + ".jar").toList();
    assertFalse(wanted.isEmpty());
    assertEquals(List.of(), wanted.stream().filter(jar -> !jars.contains(jar)).toList());
  }
}
