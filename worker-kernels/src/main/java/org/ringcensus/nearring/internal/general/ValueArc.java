package org.ringcensus.nearring.internal.general;

import java.util.function.IntUnaryOperator;

/**
 * A constraint π(f(y)) = F(π(y)) for all y. For a multiplier s, f is s and F is s∘·. For an
 * automorphism a that must fix π, f is a and F is conjugation. Immutable.
 */
public final class ValueArc {
  /** For each position, the positions that f takes to it. */
  private final long[] fibres;

  private final long image;

  /** F, on the places of one list of values. The list's length stands for any other value. */
  final int[] targets;

  ValueArc(int n, IntUnaryOperator f, int[] targets) {
    this.targets = targets;
    fibres = new long[n];
    long reached = 0;
    for (int y = 0; y < n; y++) {
      int z = f.applyAsInt(y);
      fibres[z] |= 1L << y;
      reached |= 1L << z;
    }
    image = reached;
  }

  /** Copies f, for another list of values. */
  ValueArc(ValueArc arc, int[] targets) {
    this.targets = targets;
    fibres = arc.fibres;
    image = arc.image;
  }

  /** Returns the positions that f takes into a set, and perhaps bits past the last position. */
  public long preimage(long positions) {
    long flip = Long.bitCount(image & positions) > Long.bitCount(image & ~positions) ? -1 : 0;
    long preimage = 0;
    for (long rest = (positions ^ flip) & image; rest != 0; rest &= rest - 1) {
      preimage |= fibres[Long.numberOfTrailingZeros(rest)];
    }
    return preimage ^ flip;
  }

  /** Returns those of some positions that f reaches from outside a set. */
  public long reachedFromOutside(long positions, long sources) {
    if (sources == 0) {
      return positions & image;
    }
    long reached = 0;
    for (long rest = positions & image; rest != 0; rest &= rest - 1) {
      reached |= (fibres[Long.numberOfTrailingZeros(rest)] & ~sources) != 0 ? rest & -rest : 0;
    }
    return reached;
  }
}
