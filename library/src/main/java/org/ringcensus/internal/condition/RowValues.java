package org.ringcensus.internal.condition;

import org.jspecify.annotations.Nullable;

/** The values of one row. A condition asks only for those that it needs, so they may be lazy. */
@FunctionalInterface
public interface RowValues {
  /** Returns a column's value: a Boolean, Long, BigInteger, String, int[] or GroupType. */
  @Nullable Object get(String label);
}
