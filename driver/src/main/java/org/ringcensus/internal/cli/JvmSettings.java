package org.ringcensus.internal.cli;

import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;

/**
 * Prints how this JVM was started, so that a program can start one like it through JNI.
 *
 * <p>JNI takes fewer options than {@code java} does, and a bad one may end its host. By now {@code
 * java} has checked them, read their files, and put them in the forms that JNI takes.
 */
public final class JvmSettings {
  private JvmSettings() {}

  /** Prints the JVM's library, the class path and the options, with a NUL around each. */
  public static void main(String[] args) {
    StringJoiner settings = new StringJoiner("\0", "\0", "\0");
    String library = System.mapLibraryName("jvm");
    settings.add(Path.of(System.getProperty("java.home"), "lib", "server", library).toString());
    settings.add(System.getProperty("java.class.path"));
    // The others are the lines of a file that -XX:Flags names.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-"))
        .forEach(settings::add);
    System.out.writeBytes(settings.toString().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
