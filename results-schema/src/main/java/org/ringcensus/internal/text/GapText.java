package org.ringcensus.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.Ring;

/**
 * Writes a ring as one line that GAP evaluates, and a near-ring as one that needs SONATA. Only
 * numbers go in, so no text of a user's can become code.
 */
public final class GapText {
  /** The statement that must come before any near-ring. */
  public static final String LOAD_SONATA = "LoadPackage(\"sonata\", false);";

  private GapText() {}

  /** Returns an expression for the ring. Its generator i is GAP's {@code R.i}. */
  public static String expression(Ring ring) {
    int n = ring.generatorCount();
    if (n == 0) {
      return expression(Ring.of(new int[] {1}, 0));
    }
    // GAP's table lists each product's positions and coefficients, then a symmetry flag and zero.
    StringJoiner table = new StringJoiner(", ", "[", ", 0, 0]");
    for (int i = 0; i < n; i++) {
      StringJoiner row = new StringJoiner(",", "[", "]");
      for (int j = 0; j < n; j++) {
        List<Integer> positions = new ArrayList<>();
        List<Integer> coefficients = new ArrayList<>();
        for (int k = 0; k < n; k++) {
          if (ring.constant(i, j, k) != 0) {
            positions.add(k + 1);
            coefficients.add(ring.constant(i, j, k));
          }
        }
        row.add(List.of(positions, coefficients).toString().replace(" ", ""));
      }
      table.add(row.toString());
    }
    return "RingByStructureConstants(" + Arrays.toString(ring.orders()) + ", " + table + ", \"a\")";
  }

  /**
   * Returns an expression for the near-ring, on the permutations x ↦ x + k of its elements. So the
   * element k is the permutation that takes the zero's point to k + 1.
   */
  public static String expression(NearRing nearRing) {
    if (nearRing instanceof CyclicNearRing cyclic) {
      return onCycle(cyclic);
    }
    int n = nearRing.order();
    StringJoiner sums = new StringJoiner(",", "[", "]");
    StringJoiner products = new StringJoiner(",", "[", "]");
    for (int x = 0; x < n; x++) {
      int k = x;
      sums.add(Arrays.toString(IntStream.range(0, n).map(y -> nearRing.add(y, k) + 1).toArray()));
      products.add(
          Arrays.toString(IntStream.range(0, n).map(y -> nearRing.multiply(k, y) + 1).toArray()));
    }
    return ("CallFuncList({e, t} -> ExplicitMultiplicationNearRing(Group(e),"
            + " {x, y} -> e[t[%d^x][%1$d^y]]), [List(%s, PermList), %s])")
        .formatted(
            nearRing.group().identity() + 1,
            sums.toString().replace(" ", ""),
            products.toString().replace(" ", ""));
  }

  /** Returns an expression for the near-ring, on the group of the powers of an n-cycle. */
  private static String onCycle(CyclicNearRing nearRing) {
    // The element k is the permutation that takes 1 to k + 1.
    int n = nearRing.order();
    String group = "Group(PermList([1.." + n + "] mod " + n + " + 1))";
    String product = "{x, y} -> y^(" + Arrays.toString(nearRing.pi()) + "[1^x])";
    return "ExplicitMultiplicationNearRing(" + group + ", " + product + ")";
  }
}
