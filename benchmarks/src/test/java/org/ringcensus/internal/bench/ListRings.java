package org.ringcensus.internal.bench;

import java.util.Arrays;
import java.util.List;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;

/** For {@code scripts/bench}: prints the orders and constants of each ring of an order. */
public final class ListRings {
  private ListRings() {}

  public static void main(String[] args) {
    for (Ring ring : RingCensus.ofOrder(Integer.parseInt(args[0])).stream().toList()) {
      System.out.println(
          List.of(Arrays.toString(ring.orders()), Arrays.toString(ring.constants())));
    }
  }
}
