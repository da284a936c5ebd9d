package org.ringcensus.expression.internal.naming;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.expression.internal.naming.RingName.NamedFactor;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/** Names rings on cyclic groups. The one of order m with a·a = ka, k dividing m, is kZ/kmZ. */
final class CyclicRings {
  private record Cyclic(BigInteger k, BigInteger order, List<DirectFactor> parts) {
    static Cyclic of(DirectFactor factor) {
      BigInteger order = factor.ring().order();
      return new Cyclic(order.gcd(square(factor)), order, List.of(factor));
    }

    Cyclic times(Cyclic coprime) {
      List<DirectFactor> both = Stream.concat(parts.stream(), coprime.parts.stream()).toList();
      return new Cyclic(k.multiply(coprime.k), order.multiply(coprime.order), both);
    }

    /** Returns a generator g with g·g = kg. In a part with a·a = ca, it is ua, where uc = k. */
    int[] generator(Ring whole) {
      RingElement sum = whole.zero();
      for (DirectFactor part : parts) {
        BigInteger common = part.ring().order().gcd(k);
        BigInteger rest = part.ring().order().divide(common);
        BigInteger unit = k.divide(common).multiply(square(part).divide(common).modInverse(rest));
        // Where every product is 0, every generator serves.
        sum = sum.plus(whole.element(part.images()[0]).times(unit.max(BigInteger.ONE)));
      }
      return sum.coefficients();
    }

    private static BigInteger square(DirectFactor factor) {
      return BigInteger.valueOf(factor.ring().constant(0, 0, 0));
    }

    String name() {
      return k.equals(BigInteger.ONE) ? "Z/" + order : k + "Z/" + k.multiply(order) + "Z";
    }
  }

  private CyclicRings() {}

  /** Names a product of cyclic rings of prime-power order, and joins coprime factors. */
  static List<NamedFactor> names(Ring whole, List<DirectFactor> factors) {
    Comparator<Cyclic> unitalFirst = Comparator.comparing(Cyclic::k);
    List<Cyclic> joined = new ArrayList<>();
    Map<Integer, Integer> used = new HashMap<>();
    for (Cyclic factor :
        factors.stream()
            .map(Cyclic::of)
            .sorted(unitalFirst.thenComparing(Cyclic::order, Comparator.reverseOrder()))
            .toList()) {
      int prime = Integers.factor(factor.order.intValueExact()).get(0).prime();
      int place = used.merge(prime, 1, Integer::sum) - 1;
      if (place == joined.size()) {
        joined.add(factor);
      } else {
        joined.set(place, joined.get(place).times(factor));
      }
    }
    return joined.stream()
        .sorted(unitalFirst.thenComparing(Cyclic::order))
        .map(c -> new NamedFactor(c.name(), () -> Map.of(c.k.toString(), c.generator(whole))))
        .toList();
  }

  /** Returns the name of kZ/kmZ. */
  static String name(int k, int order) {
    return new Cyclic(BigInteger.valueOf(k), BigInteger.valueOf(order), List.of()).name();
  }
}
