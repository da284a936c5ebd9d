package org.ringcensus.cost.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first wanted, on any thread. */
public final class Lazy<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  /** Calls the source at most once. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** Returns the value. */
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
