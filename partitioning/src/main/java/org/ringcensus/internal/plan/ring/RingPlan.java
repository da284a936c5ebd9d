package org.ringcensus.internal.plan.ring;

import java.util.Optional;
import org.ringcensus.ring.internal.census.Level;

/** The limits of one method of counting the rings of a prime-power order. */
public interface RingPlan {
  /** Returns the method's name, such as {@code extension}. */
  String label();

  /** Says at once why the method cannot take a level at any cost, if it cannot. */
  Optional<String> obstacle(Level level);

  /** Returns whether the method's counts are split by the number of layers. */
  default boolean tellsLayers() {
    return false;
  }

  /** Returns, at once, whether a level takes a few seconds at most, so that Spark would not pay. */
  boolean isQuick(Level level);
}
