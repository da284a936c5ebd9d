package org.ringcensus.linalg.internal;

import java.util.ArrayList;
import java.util.List;

/** Lists a small abelian group, for the tests that try every element. */
public final class Enumeration {
  private Enumeration() {}

  /** Returns the coefficients of every element of the group with the given orders. */
  public static List<int[]> elements(int[] orders) {
    List<int[]> elements = new ArrayList<>();
    for (int index = 0; index < AbelianGroup.orderOf(orders).intValueExact(); index++) {
      int[] element = new int[orders.length];
      for (int k = 0, rest = index; k < orders.length; rest /= orders[k++]) {
        element[k] = rest % orders[k];
      }
      elements.add(element);
    }
    return elements;
  }
}
