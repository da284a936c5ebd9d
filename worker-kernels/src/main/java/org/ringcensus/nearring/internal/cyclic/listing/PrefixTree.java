package org.ringcensus.nearring.internal.cyclic.listing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ringcensus.nearring.internal.cyclic.NearRingCounter;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.threads.internal.Interrupts;

/**
 * The tree that a listing walks: a node at depth q is a prefix π(0), …, π(q−1) that the method has
 * not ruled out, and the leaves are near-rings, in lexicographic order.
 *
 * <p>This class confines a walk to a range of leaves, or to one node's children, and keeps the
 * counts; a subclass is the method. One instance per thread.
 */
public abstract class PrefixTree {
  /** A node with fewer positions left than this is too small to look for an interrupt. */
  private static final int QUIET_LEVELS = 10;

  final int n;
  final Residues residues;
  final boolean labelled;
  final int[] pi;

  /** For each position, the values that the current walk may give it. */
  final long[] allowed;

  /** The depth at which the current walk turns back. */
  int horizon;

  @Nullable NearRingSink sink;

  private final long rootValues;
  private NearRingCounter found = new NearRingCounter();
  private long children;

  PrefixTree(ListingRequest listing) {
    n = listing.order();
    residues = new Residues(n);
    labelled = listing.labelled();
    pi = new int[n];
    allowed = new long[n];
    rootValues = listing.zeroSymmetric() ? 1 : residues.all();
  }

  /** Walks from the root, within {@link #allowed}, and reports each node at {@link #horizon}. */
  abstract void walk();

  /** Returns, as a bit mask, the values that extend a node of the given depth to a child. */
  public final long children(byte[] prefix, int depth) {
    children = 0;
    horizon = depth + 1;
    sink = null;
    walkBelow(prefix, depth, residues.all());
    return children;
  }

  /**
   * Lists the near-rings with from ≤ π &lt; to, and counts them. A class is counted in the range
   * that holds its canonical π, so the counts of adjoining ranges add up.
   *
   * @param from n values, or the bound that {@link #end} gives
   * @param to likewise
   * @param receiver null to count only
   */
  public final NearRingCounts list(byte[] from, byte[] to, @Nullable NearRingSink receiver) {
    found = new NearRingCounter();
    horizon = n;
    sink = receiver;
    if (Arrays.compare(from, to) < 0) {
      // The range is the subtrees to the right of one path, and those to the left of the other.
      int fork = Arrays.mismatch(from, to);
      if (fork < n - 1) {
        walkBelow(from, n - 1, 1L << from[n - 1]);
        for (int q = n - 1; q > fork; q--) {
          walkBelow(from, q, ~below(from[q] + 1));
        }
      }
      walkBelow(from, fork, below(to[fork]) & ~below(from[fork] + (fork < n - 1 ? 1 : 0)));
      for (int q = fork + 1; q < n; q++) {
        walkBelow(to, q, below(to[q]));
      }
    }
    return found.counts();
  }

  /** Returns the bound that lies after every π on Z_n. The bound before them all is n zeros. */
  public static byte[] end(int n) {
    byte[] end = new byte[n];
    end[0] = (byte) n;
    return end;
  }

  private void walkBelow(byte[] prefix, int depth, long values) {
    for (int q = 0; q < n; q++) {
      allowed[q] = q < depth ? 1L << prefix[q] : residues.all();
    }
    allowed[depth] &= values;
    allowed[0] &= rootValues;
    if (allowed[depth] != 0) {
      walk();
    }
  }

  private static long below(int value) {
    return (1L << value) - 1;
  }

  /** Notes a node at the horizon. */
  final void reached() {
    children |= 1L << pi[horizon - 1];
  }

  /** Adds to the counts on behalf of the current π. No walk is long enough to overflow them. */
  final void count(int mapCount, int classCount) {
    found.add(pi[0] == 0, mapCount, classCount);
  }

  final void checkInterrupt(int depth) {
    if (n - depth >= QUIET_LEVELS) {
      Interrupts.check();
    }
  }
}
