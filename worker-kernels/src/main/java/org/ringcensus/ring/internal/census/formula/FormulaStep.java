package org.ringcensus.ring.internal.census.formula;

import java.util.function.Consumer;
import org.ringcensus.threads.internal.Interrupts;

/**
 * A piece of the count. It adds to a tally, and may leave further pieces. A step depends on nothing
 * that changes, so it may run on any thread, and more than once.
 */
interface FormulaStep {

  void run(FormulaTally tally, Consumer<FormulaStep> further);

  /**
   * Guesses the work of this step and all it leaves, in parents with children. That steers shards
   * and samples, so every machine must find the same bits: {@link StrictMath} promises them, and
   * Math does not.
   */
  double weight();

  /** Returns whether the weight is near enough that a sample need not run the step. */
  default boolean isPredictable() {
    return false;
  }

  /** Returns whether the step, or one that it leaves, may need a sweep that is past the limit. */
  default boolean isVast() {
    return false;
  }

  /** Runs the step, and all that it leaves. */
  default void finish(FormulaTally tally) {
    Interrupts.check();
    run(tally, step -> step.finish(tally));
  }

  /**
   * Guesses the weight of a ring whose descendants may have so many more factors p.
   *
   * @param generators the dimension that their first layer may have, if their second is still to
   *     come, and otherwise 0. That layer is where the tree branches most
   */
  static double subtreeWeight(int prime, int room, int generators) {
    double branching = StrictMath.pow(prime, Math.min(generators * (room - 1), 30));
    return branching * StrictMath.pow(4.0 * prime, Math.min(room, 6) - 1);
  }
}
