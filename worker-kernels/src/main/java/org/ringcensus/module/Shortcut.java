package org.ringcensus.module;

/**
 * Whether homomorphisms from a fixed pseudo-random sequence are tried before the systematic search.
 * That changes the time and the maps found, but no answer.
 */
enum Shortcut {
  ON(16),
  OFF(0);

  /** How many are drawn from one group of homomorphisms. */
  final int samples;

  Shortcut(int samples) {
    this.samples = samples;
  }
}
