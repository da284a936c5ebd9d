package org.ringcensus.naming.internal;

import java.util.Arrays;
import org.ringcensus.ring.internal.PrimeGroup;

/**
 * A subgroup that grows one generator at a time, and lists its elements so that each one's place,
 * in mixed radix, spells its coefficients. A reusable workspace for one thread.
 */
final class Chain {
  private final PrimeGroup group;
  private final int[] elements;
  private final int[] places;
  private int size = 1;

  Chain(PrimeGroup group) {
    this.group = group;
    this.elements = new int[group.size()];
    this.places = new int[group.size()];
    clear();
  }

  void clear() {
    Arrays.fill(places, 1, places.length, -1);
    size = 1;
  }

  int size() {
    return size;
  }

  /** Returns an element's place, or -1 if it lies outside. */
  int place(int element) {
    return places[element];
  }

  /** Adds a generator, and returns its order modulo the subgroup before it: its radix. */
  int extend(int generator) {
    int before = size;
    for (int multiple = generator;
        places[multiple] < 0;
        multiple = group.add(multiple, generator)) {
      for (int i = 0; i < before; i++) {
        elements[size] = group.add(elements[i], multiple);
        places[elements[size]] = size;
        size++;
      }
    }
    return size / before;
  }
}
