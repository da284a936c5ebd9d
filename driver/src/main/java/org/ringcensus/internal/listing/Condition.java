package org.ringcensus.internal.listing;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses rows. A row maps a column's label to a String, Boolean, Long, int[] or null. */
public interface Condition {
  /** Chooses every row. */
  Condition ALWAYS =
      new Condition() {
        @Override
        public Set<String> columns() {
          return Set.of();
        }

        @Override
        public boolean mayHoldIn(int order) {
          return true;
        }

        @Override
        public boolean holds(Map<String, @Nullable Object> row) {
          return true;
        }
      };

  /** Returns the labels of the columns that it looks at. */
  Set<String> columns();

  /** Returns false only if no row of an order can be chosen, so that its files can stay shut. */
  boolean mayHoldIn(int order);

  /** Returns whether a row is chosen. */
  boolean holds(Map<String, @Nullable Object> row);
}
