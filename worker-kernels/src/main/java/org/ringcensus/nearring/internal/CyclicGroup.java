package org.ringcensus.nearring.internal;

import static org.ringcensus.nearring.internal.Residues.least;

import java.util.ArrayList;
import java.util.List;

/** A cyclic group of units of Z_n, with its orbits on Z_n. Instances are immutable. */
final class CyclicGroup {
  private final long elements;
  private final long generators;
  private final byte[] representatives;

  private CyclicGroup(Residues residues, int generator) {
    elements = residues.adjoin(0, generator);
    long found = 0;
    for (long rest = elements; rest != 0; rest &= rest - 1) {
      if (residues.adjoin(0, least(rest)) == elements) {
        found |= Long.lowestOneBit(rest);
      }
    }
    generators = found;
    representatives = new byte[residues.order()];
    for (int x = 0; x < representatives.length; x++) {
      representatives[x] = (byte) least(residues.timesSet(x, elements));
    }
  }

  /** Returns each cyclic group of units once, the smaller ones first. */
  static List<CyclicGroup> allIn(Residues residues) {
    List<CyclicGroup> groups = new ArrayList<>();
    for (long rest = residues.units(); rest != 0; ) {
      CyclicGroup group = new CyclicGroup(residues, least(rest));
      int place = 0;
      while (place < groups.size() && groups.get(place).order() <= group.order()) {
        place++;
      }
      groups.add(place, group);
      rest &= ~group.generators;
    }
    return groups;
  }

  int order() {
    return Long.bitCount(elements);
  }

  long elements() {
    return elements;
  }

  /** Returns the units that generate this group. They all fix the same maps. */
  long generators() {
    return generators;
  }

  int generatorCount() {
    return Long.bitCount(generators);
  }

  /** Returns the least element of the orbit of x. */
  int representative(int x) {
    return representatives[x];
  }
}
