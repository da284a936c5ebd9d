package org.ringcensus.internal.bench;

import java.util.Arrays;
import java.util.List;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.library.Input;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.module.ModuleIsomorphism;

/**
 * Prints the median seconds that a warm JVM takes to find two modules, given as files, isomorphic.
 */
public final class ModuleKernel {
  private static final int WARMING = 100;
  private static final int TIMED = 21;

  private ModuleKernel() {}

  /** Takes the two files. Each round starts from plain matrices, so it pays for packing them. */
  public static void main(String[] args) {
    List<NamedModule> given =
        Input.argument(args[0], System.in).modules(null, Input.argument(args[1], System.in));
    double[] seconds = new double[WARMING + TIMED];
    for (int round = 0; round < seconds.length; round++) {
      FiniteModule first = copy(given.get(0).module());
      FiniteModule second = copy(given.get(1).module());
      long start = System.nanoTime();
      ModuleIsomorphism.of(first, second).map().orElseThrow();
      seconds[round] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds, WARMING, seconds.length);
    System.out.println(seconds[WARMING + TIMED / 2]);
  }

  private static FiniteModule copy(FiniteModule module) {
    return FiniteModule.ofOperators(module.orders(), module.action());
  }
}
