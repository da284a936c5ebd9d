package org.ringcensus.nearring.internal;

import static org.ringcensus.nearring.internal.Residues.least;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

/**
 * Counts the near-rings on Z_n, and their classes, without listing them.
 *
 * <p>π is a near-ring exactly when it commutes with multiplication by each of its own values. So
 * the near-rings are sorted by their images, and for a fixed image they are the solutions of a
 * constraint problem ({@link EquivariantMaps}). This is the idea of Algorithm 2 in Golev,
 * "Algorithms for generating near-rings on finite cyclic groups", carried through.
 *
 * <p>Images are not taken one at a time. A {@link ImageFamily family} of them is split on whether
 * some element is a value, but only while commuting with that element would be a new condition.
 * When no such element is left, all the family's images pose one problem, which is solved once.
 * Inclusion and exclusion then enforces the few required values, and Burnside's lemma gives the
 * classes. Instances are immutable.
 */
public final class Formula {
  /** The largest n that the formula takes. */
  public static final int MAX_ORDER = Residues.MAX_ORDER;

  private final Residues residues;

  /** The cyclic groups of units, the trivial one first. */
  private final List<CyclicGroup> groups;

  /** Prepares to count on Z_n, and throws if n is past the limit. */
  public Formula(int n) {
    requireWithinLimit(n);
    residues = new Residues(n);
    groups = CyclicGroup.allIn(residues);
  }

  /** Throws unless 1 ≤ n ≤ {@link #MAX_ORDER}. */
  public static void requireWithinLimit(int n) {
    if (n < 1) {
      throw new InvalidInputException("the order of a near-ring is at least 1, not " + n);
    }
    if (n > MAX_ORDER) {
      throw new LimitExceededException(
          "the formula counts near-rings up to order " + MAX_ORDER + ", not " + n);
    }
  }

  /** Counts on this thread all the near-rings on Z_n, or only the zero-symmetric ones. */
  public static NearRingCounts count(int n, boolean zeroSymmetric) {
    Formula formula = new Formula(n);
    return formula.count(formula.roots(zeroSymmetric));
  }

  /** Returns families that hold each near-ring once: one for each idempotent that π(0) can be. */
  public List<ImageFamily> roots(boolean zeroSymmetric) {
    List<ImageFamily> roots = new ArrayList<>();
    for (int zero = 0; zero < (zeroSymmetric ? 1 : residues.order()); zero++) {
      if (residues.times(zero, zero) == zero) {
        roots.add(new ImageFamily(zero, 0, residues.all(), 0));
      }
    }
    return roots;
  }

  /** Counts the near-rings of disjoint families. */
  public NearRingCounts count(List<ImageFamily> families) {
    NearRingCounts sum = NearRingCounts.NONE;
    for (ImageFamily family : families) {
      Interrupts.check();
      sum = sum.plus(family.undecided() == 0 ? countDecided(family) : count(split(family)));
    }
    return sum;
  }

  /** Returns smaller families that hold each near-ring of the given one once. */
  public List<ImageFamily> split(ImageFamily family) {
    List<ImageFamily> parts = new ArrayList<>();
    EquivariantMaps maps = new EquivariantMaps(residues, family, groups.get(0));
    long implied = family.implied() | maps.semigroup() | (1L << 1);
    long[] domains = maps.domains();
    while (domains != null && canMeet(domains, family.required())) {
      long permitted = union(domains);
      long undecided = permitted & ~implied;
      if (undecided == 0) {
        parts.add(new ImageFamily(family.zero(), family.required(), permitted, implied));
        break;
      }
      int next = withMostMultiples(undecided);
      long following = maps.implied(domains, undecided, next);
      if (following == 0) {
        long required = family.required() | (1L << next);
        parts.add(new ImageFamily(family.zero(), required, permitted, implied));
        domains = maps.without(domains, 1L << next);
      }
      implied |= following;
    }
    return parts;
  }

  /** Such an element constrains π most, and its multiples often need no decision after it. */
  private int withMostMultiples(long elements) {
    int best = least(elements);
    for (long rest = elements; rest != 0; rest &= rest - 1) {
      if (Long.bitCount(residues.solutions(least(rest), 0))
          < Long.bitCount(residues.solutions(best, 0))) {
        best = least(rest);
      }
    }
    return best;
  }

  /** Isomorphic near-rings have one image, so Burnside's lemma holds within each family. */
  private NearRingCounts countDecided(ImageFamily family) {
    BigInteger[] fixed = new BigInteger[groups.size()];
    BigInteger fixedPoints = BigInteger.ZERO;
    long barren = 0;
    for (int i = 0; i < fixed.length; i++) {
      CyclicGroup group = groups.get(i);
      // A group fixes no more maps than any of its subgroups does.
      if ((group.elements() & barren) != 0) {
        fixed[i] = BigInteger.ZERO;
        continue;
      }
      EquivariantMaps maps = new EquivariantMaps(residues, family, group);
      fixed[i] = countMeeting(maps, maps.domains(), family.required());
      fixedPoints = fixedPoints.add(fixed[i].multiply(BigInteger.valueOf(group.generatorCount())));
      barren |= fixed[i].signum() == 0 ? group.generators() : 0;
    }
    BigInteger units = BigInteger.valueOf(Long.bitCount(residues.units()));
    BigInteger[] classes = fixedPoints.divideAndRemainder(units);
    if (classes[1].signum() != 0) {
      throw new IllegalStateException("Burnside's lemma gives a fraction for " + family);
    }
    return NearRingCounts.of(fixed[0], classes[0], family.zero() == 0);
  }

  /** Counts the solutions that take every required value: all, less those that avoid one. */
  private static BigInteger countMeeting(
      EquivariantMaps maps, long @Nullable [] domains, long required) {
    if (domains == null || !canMeet(domains, required)) {
      return BigInteger.ZERO;
    }
    if (required == 0) {
      return maps.count(domains);
    }
    long value = Long.lowestOneBit(required);
    BigInteger all = countMeeting(maps, domains, required & ~value);
    return all.signum() == 0
        ? all
        : all.subtract(countMeeting(maps, maps.without(domains, value), required & ~value));
  }

  private static boolean canMeet(long[] domains, long required) {
    return (required & ~union(domains)) == 0;
  }

  private static long union(long[] domains) {
    long union = 0;
    for (long domain : domains) {
      union |= domain;
    }
    return union;
  }
}
