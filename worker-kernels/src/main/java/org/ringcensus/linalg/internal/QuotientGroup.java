package org.ringcensus.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A quotient of an {@link AbelianGroup}, as a direct sum of cyclic groups of prime-power order: by
 * rising prime, and for each prime by falling order. Immutable.
 */
public final class QuotientGroup {
  private final List<PrimaryPart> parts;
  private final List<PrimaryQuotient> quotients = new ArrayList<>();
  private final int[] orders;

  /** Divides the group with the given orders by a subgroup. */
  public QuotientGroup(int[] whole, Subgroup subgroup) {
    parts = PrimaryPart.allOf(whole);
    for (PrimaryPart part : parts) {
      quotients.add(
          PrimaryQuotient.of(
              part.group(), Arrays.stream(subgroup.basis()).map(part::project).toList()));
    }
    int[] found = new int[0];
    for (PrimaryQuotient quotient : quotients) {
      found = Subgroup.withOrders(found, quotient.group());
    }
    this.orders = found;
  }

  /** Returns the orders of the quotient's generators, each a prime power above 1. */
  public int[] orders() {
    return orders.clone();
  }

  /** Returns the class of an element of the whole group, by its coefficients in the quotient. */
  public int[] project(int[] element) {
    int[] coefficients = new int[orders.length];
    int next = 0;
    for (int i = 0; i < parts.size(); i++) {
      PrimaryGroup group = quotients.get(i).group();
      int[] image = quotients.get(i).projection().apply(parts.get(i).project(element));
      System.arraycopy(group.unpack(image), 0, coefficients, next, group.rank());
      next += group.rank();
    }
    return coefficients;
  }

  /** Returns an element of the whole group in the class of each of the quotient's generators. */
  public int[][] lifts() {
    int[][] lifts = new int[orders.length][];
    int next = 0;
    for (int i = 0; i < parts.size(); i++) {
      for (int[] lift : quotients.get(i).lifts().rows) {
        lifts[next++] = parts.get(i).embed(lift);
      }
    }
    return lifts;
  }
}
