package org.ringcensus.cost.internal;

import java.util.function.ObjDoubleConsumer;

/** A search as a {@link TreeSample} sees it. N is the type of its nodes. */
public interface SearchTree<N> {
  /** Returns the root, afresh for each sample. */
  N root();

  /**
   * Does a node's own work, and returns how much that was, in any one unit.
   *
   * @param children takes each child in order, with how many it stands for: 1, unless it was drawn
   */
  double split(N node, ObjDoubleConsumer<N> children);

  /** Guesses the work below a node, in any unit. A good guess only makes a sample vary less. */
  default double guess(N node) {
    return 1;
  }

  /** Returns a node's kind. A sample keeps some of every kind, however rare it is. */
  default int kind(N node) {
    return 0;
  }
}
