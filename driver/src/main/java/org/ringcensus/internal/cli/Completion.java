package org.ringcensus.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh. The build puts it in the archive. */
public final class Completion {
  private Completion() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, false, UTF_8);
    Console console = new Console(System.in, out, out, false);
    out.print(AutoComplete.bash("ringcensus", Main.everyCommand(console)));
    out.flush();
  }
}
