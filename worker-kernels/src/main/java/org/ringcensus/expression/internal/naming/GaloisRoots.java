package org.ringcensus.expression.internal.naming;

import java.util.Arrays;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingHomomorphism;
import org.ringcensus.ring.internal.structure.BlockForms;

/** Finds the generator of the Galois subring in a commutative local ring of any size. */
final class GaloisRoots {
  private GaloisRoots() {}

  /**
   * Returns a root of a monic polynomial that is irreducible modulo p, and has the residue field's
   * degree. A root in that field is simple, so Newton's method lifts it.
   *
   * @param f the coefficients, the constant term first
   */
  static int[] of(Ring ring, int[] f, int prime) {
    // On a basis 1, x, x², … the answer is often at hand.
    RingElement x = ring.generators().get(1);
    long[] whole = Arrays.stream(f).asLongStream().toArray();
    if (value(whole, x).isZero()) {
      return x.coefficients();
    }
    RingHomomorphism residues = ring.structure().radical().quotientMap();
    Ring field = residues.target();
    int[] reduced = Arrays.stream(f).map(c -> Math.floorMod(c, prime)).toArray();
    x = residues.preimage(field.element(new BlockForms(field).root(reduced))).orElseThrow();
    long[] derivative = new long[f.length - 1];
    Arrays.setAll(derivative, e -> (e + 1L) * f[e + 1]);
    for (RingElement error = value(whole, x); !error.isZero(); error = value(whole, x)) {
      x = x.minus(error.times(value(derivative, x).inverse()));
    }
    return x.coefficients();
  }

  private static RingElement value(long[] f, RingElement x) {
    RingElement one = x.ring().identity().orElseThrow();
    RingElement value = x.ring().zero();
    for (int e = f.length - 1; e >= 0; e--) {
      value = value.times(x).plus(one.times(f[e]));
    }
    return value;
  }
}
