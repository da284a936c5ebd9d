package org.ringcensus.internal.cli;

import org.ringcensus.library.Input;
import picocli.CommandLine.Option;

/** The options of the commands that take near-rings as well as rings. */
final class NearRingOptions {
  @Option(names = "--near-ring", description = "Take a ring as a near-ring too.")
  boolean nearRing;

  @Option(
      names = "--right",
      description =
          "A near-ring's tables have (x+y)*z = x*z + y*z. Its id is that of the reversed product.")
  boolean right;

  Input applyTo(Input input) {
    Input sided = right ? input.right() : input;
    return nearRing ? sided.asNearRings() : sided;
  }
}
