package org.ringcensus.nearring.internal;

import static org.ringcensus.nearring.internal.Residues.contains;
import static org.ringcensus.nearring.internal.Residues.least;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The maps π that could belong to a family of images: π(0) is its zero, all values are permitted,
 * and π(sx) = s·π(x) for s in the semigroup S that the required values and the zero generate. Only
 * maps that are constant on the orbits of a given group of units are taken.
 *
 * <p>This is a constraint problem. Each orbit is a variable, named by its least element, whose
 * domain is a set of values; each generator s of S gives an arc from x to sx. Domains are kept arc
 * consistent. The variables that still have a choice then fall into components with no arc between
 * them, whose counts multiply. A component is counted by trying each value of one variable, and is
 * remembered by its domains. One instance per problem and thread.
 */
final class EquivariantMaps {
  private final Residues residues;
  private final long semigroup;
  private final ImageFamily family;
  private final CyclicGroup group;
  private final int[] generators;
  private final long variables;

  /** For each variable, the others that an arc joins it to, in either direction. */
  private final long[] neighbours;

  /** For each variable, the others that have an arc to it. */
  private final long[] predecessors;

  private final Map<Component, BigInteger> memo = new HashMap<>();

  EquivariantMaps(Residues residues, ImageFamily family, CyclicGroup group) {
    this.residues = residues;
    this.family = family;
    this.group = group;
    long rest = family.required() | (1L << family.zero());
    generators = new int[Long.bitCount(rest)];
    long generated = 0;
    for (int i = 0; rest != 0; i++, rest &= rest - 1) {
      generators[i] = least(rest);
      generated = residues.adjoin(generated, generators[i]);
    }
    semigroup = generated;
    int n = residues.order();
    neighbours = new long[n];
    predecessors = new long[n];
    long representatives = 0;
    for (int x = 0; x < n; x++) {
      if (group.representative(x) == x) {
        representatives |= 1L << x;
        for (int s : generators) {
          int y = target(s, x);
          if (y != x) {
            neighbours[x] |= 1L << y;
            neighbours[y] |= 1L << x;
            predecessors[y] |= 1L << x;
          }
        }
      }
    }
    variables = representatives;
  }

  /** Returns S. */
  long semigroup() {
    return semigroup;
  }

  private int target(int s, int x) {
    return group.representative(residues.times(s, x));
  }

  /** Returns the consistent domains of the whole problem, or null if it has no solution. */
  long @Nullable [] domains() {
    int n = residues.order();
    long[] domains = new long[n];
    int[] firstMultiplier = new int[n];
    for (long rest = variables; rest != 0; rest &= rest - 1) {
      int x = least(rest);
      // If sx and tx are one variable, then s·π(x) = t·π(x). Here t may be 1.
      long domain = family.permitted() & (x == 0 ? 1L << family.zero() : -1L);
      long seen = 1L << x;
      firstMultiplier[x] = 1 % n;
      for (long multipliers = semigroup; multipliers != 0; multipliers &= multipliers - 1) {
        int s = least(multipliers);
        int y = target(s, x);
        if (contains(seen, y)) {
          domain &= residues.equaliser(s, firstMultiplier[y]);
        } else {
          seen |= 1L << y;
          firstMultiplier[y] = s;
        }
      }
      if (domain == 0) {
        return null;
      }
      domains[x] = domain;
    }
    return propagate(domains, variables, variables) ? domains : null;
  }

  /** Returns the consistent domains that lack some values, or null if no solution lacks them. */
  long @Nullable [] without(long[] domains, long values) {
    long[] narrowed = domains.clone();
    long changed = 0;
    for (long rest = variables; rest != 0; rest &= rest - 1) {
      int x = least(rest);
      if ((narrowed[x] & values) != 0) {
        narrowed[x] &= ~values;
        if (narrowed[x] == 0) {
          return null;
        }
        changed |= (1L << x) | predecessors[x];
      }
    }
    return propagate(narrowed, changed, variables) ? narrowed : null;
  }

  /**
   * Returns candidates s for which every solution has π(sx) = s·π(x), or 0 as soon as that cannot
   * be shown for the wanted one. It is shown when each choice of π(x) settles π(sx) as it should.
   * The group must be trivial. The units then permute the solutions, so x need only divide n.
   */
  long implied(long[] domains, long candidates, int wanted) {
    int n = residues.order();
    long implied = candidates;
    long[] probe = new long[n];
    for (int divisor = 1; divisor <= n; divisor++) {
      int x = divisor % n;
      for (long values = n % divisor == 0 ? domains[x] : 0; values != 0; values &= values - 1) {
        if (settle(domains, x, least(values), variables, probe)) {
          for (long rest = implied; rest != 0; rest &= rest - 1) {
            int s = least(rest);
            if (probe[residues.times(s, x)] != 1L << residues.times(s, least(values))) {
              implied &= ~(1L << s);
            }
          }
        }
        if (!contains(implied, wanted)) {
          return 0;
        }
      }
    }
    return implied;
  }

  /** Writes to {@code result} the consistent domains in which x has one value, if there are any. */
  private boolean settle(long[] domains, int x, int value, long scope, long[] result) {
    System.arraycopy(domains, 0, result, 0, domains.length);
    result[x] = 1L << value;
    return propagate(result, (1L << x) | predecessors[x], scope);
  }

  /** Returns the number of solutions within consistent domains. */
  BigInteger count(long[] domains) {
    return countAmong(domains, variables);
  }

  /** Revises the arcs out of the pending variables until none changes a domain. */
  private boolean propagate(long[] domains, long start, long scope) {
    long pending = start & scope;
    while (pending != 0) {
      int x = least(pending);
      pending &= pending - 1;
      for (int s : generators) {
        int y = target(s, x);
        long targets = domains[y];
        long supported = 0;
        long reached = 0;
        for (long rest = domains[x]; rest != 0; rest &= rest - 1) {
          long product = (1L << residues.times(s, least(rest))) & targets;
          reached |= product;
          supported |= product == 0 ? 0 : Long.lowestOneBit(rest);
        }
        if (supported == 0) {
          return false;
        }
        if (supported != domains[x]) {
          domains[x] = supported;
          pending |= ((1L << x) | predecessors[x]) & scope;
        }
        if (reached != targets) {
          domains[y] = reached;
          pending |= ((1L << y) | predecessors[y]) & scope;
        }
      }
    }
    return true;
  }

  private BigInteger countAmong(long[] domains, long scope) {
    // Consistency has already enforced every arc that has a settled end.
    long open = 0;
    for (long rest = scope; rest != 0; rest &= rest - 1) {
      if (Long.bitCount(domains[least(rest)]) > 1) {
        open |= Long.lowestOneBit(rest);
      }
    }
    BigInteger product = BigInteger.ONE;
    long smallFactor = 1;
    while (open != 0) {
      long component = componentOf(least(open), open);
      open &= ~component;
      if (Long.bitCount(component) == 1) {
        if (smallFactor > Long.MAX_VALUE / Residues.MAX_ORDER) {
          product = product.multiply(BigInteger.valueOf(smallFactor));
          smallFactor = 1;
        }
        smallFactor *= Long.bitCount(domains[least(component)]);
      } else {
        product = product.multiply(countComponent(domains, component));
        if (product.signum() == 0) {
          return product;
        }
      }
    }
    return product.multiply(BigInteger.valueOf(smallFactor));
  }

  private long componentOf(int x, long open) {
    long component = 1L << x;
    for (long pending = component; pending != 0; ) {
      long fresh = neighbours[least(pending)] & open & ~component;
      pending = (pending & (pending - 1)) | fresh;
      component |= fresh;
    }
    return component;
  }

  private BigInteger countComponent(long[] domains, long component) {
    Component key = new Component(domains, component);
    BigInteger known = memo.get(key);
    if (known != null) {
      return known;
    }
    int pivot = mostConnected(component);
    BigInteger sum = BigInteger.ZERO;
    long[] narrowed = new long[domains.length];
    for (long values = domains[pivot]; values != 0; values &= values - 1) {
      if (settle(domains, pivot, least(values), component, narrowed)) {
        sum = sum.add(countAmong(narrowed, component));
      }
    }
    memo.put(key, sum);
    return sum;
  }

  private int mostConnected(long component) {
    int best = 0;
    int bestDegree = -1;
    for (long rest = component; rest != 0; rest &= rest - 1) {
      int degree = Long.bitCount(neighbours[least(rest)] & component);
      if (degree > bestDegree) {
        best = least(rest);
        bestDegree = degree;
      }
    }
    return best;
  }

  /** A set of variables with their domains. */
  private static final class Component {
    private final long[] words;

    Component(long[] domains, long variables) {
      words = new long[Long.bitCount(variables) + 1];
      words[0] = variables;
      int size = 1;
      for (long rest = variables; rest != 0; rest &= rest - 1) {
        words[size++] = domains[least(rest)];
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Component component && Arrays.equals(words, component.words);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : words) {
        hash = (Long.rotateLeft(hash, 23) + word) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> Integer.SIZE);
    }
  }
}
