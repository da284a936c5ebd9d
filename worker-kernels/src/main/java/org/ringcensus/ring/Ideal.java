package org.ringcensus.ring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.linalg.internal.QuotientGroup;
import org.ringcensus.linalg.internal.Subgroup;
import org.ringcensus.ring.internal.structure.Closures;
import org.ringcensus.ring.internal.structure.CosetRepresentatives;
import org.ringcensus.ring.internal.structure.RingAnalysis;

/**
 * A left, right or two-sided ideal of a {@link Ring} of any size, with or without an identity.
 *
 * <p>An ideal is a set, and its {@link #side} is a fact about that set, checked when it is made. So
 * a left ideal that happens to be closed on the right too is two-sided, has a quotient, and equals
 * the two-sided ideal with the same members. Instances are immutable.
 */
public final class Ideal extends Subring {
  /** The sides from which multiplication by the ring keeps an ideal I within itself. */
  public enum Side {
    /** R·I lies in I. */
    LEFT,
    /** I·R lies in I. */
    RIGHT,
    /** Both R·I and I·R lie in I. */
    TWO_SIDED
  }

  private final Side side;

  private Ideal(Ring ring, Subgroup members, Side side) {
    super(ring, members);
    this.side = side;
  }

  /** Takes a result of Closures. The refusal calls it by the given description. */
  static Ideal of(Ring ring, Subgroup members, String description) {
    Closures closures = ring.closures();
    int[][] basis = members.basis();
    boolean left = closures.leftIdeal(basis).order().equals(members.order());
    boolean right = closures.rightIdeal(basis).order().equals(members.order());
    return of(ring, members, description, left, right);
  }

  /** Does the same more quickly, where a few generators of the ring are known. */
  static Ideal of(Ring ring, Subgroup members, String description, RingAnalysis analysis) {
    int[][] basis = members.basis();
    boolean left = analysis.isClosed(basis, Side.LEFT);
    return of(ring, members, description, left, analysis.isClosed(basis, Side.RIGHT));
  }

  private static Ideal of(
      Ring ring, Subgroup members, String description, boolean left, boolean right) {
    if (!left && !right) {
      throw new InvalidInputException(description + " is neither a left nor a right ideal");
    }
    return new Ideal(ring, members, !right ? Side.LEFT : !left ? Side.RIGHT : Side.TWO_SIDED);
  }

  /** Returns {@link Side#TWO_SIDED} if this is closed on both sides, and else its one side. */
  public Side side() {
    return side;
  }

  /**
   * Returns as few generators as possible, of this as an ideal on a side. For 0 there are none.
   *
   * @throws InvalidInputException if this is not closed on that side
   */
  public List<RingElement> generators(Side as) {
    Ring ring = ring();
    boolean unit =
        vectors.length > 0 && order().equals(ring.order()) && ring.identity().isPresent();
    return unit
        ? List.of(ring.identity().orElseThrow())
        : ring.elementsOf(analysis(as).fewestGenerators(vectors, as));
  }

  /**
   * Returns whether this is maximal among the proper ideals on a side.
   *
   * @throws InvalidInputException if this is not closed on that side
   */
  public boolean isMaximal(Side as) {
    return analysis(as).length(ring().vectorsOf(ring().generators()), vectors, as) == 1;
  }

  /**
   * Returns whether this is minimal among the nonzero ideals on a side.
   *
   * @throws InvalidInputException if this is not closed on that side
   */
  public boolean isMinimal(Side as) {
    return analysis(as).length(vectors, new int[0][], as) == 1;
  }

  /** Returns whether some power of this is 0, which is so when it lies in the radical. */
  public boolean isNilpotent() {
    return ring().structure().radical().contains(this);
  }

  /** Returns the x with xI = 0, where I is this ideal. They are at least a left ideal. */
  public Ideal leftAnnihilator() {
    return ring().structure().ideal(analysis(side).annihilator(vectors, Side.LEFT));
  }

  /** Returns the x with Ix = 0, where I is this ideal. They are at least a right ideal. */
  public Ideal rightAnnihilator() {
    return ring().structure().ideal(analysis(side).annihilator(vectors, Side.RIGHT));
  }

  private RingAnalysis analysis(Side as) {
    if (side != Side.TWO_SIDED && side != as) {
      throw new InvalidInputException(
          "this ideal is closed only on the " + (side == Side.LEFT ? "left" : "right"));
    }
    return ring().structure().analysis;
  }

  /**
   * Returns I + J, where I is this ideal.
   *
   * @throws InvalidInputException if that is no ideal, which needs a left and a right one
   */
  public Ideal plus(Ideal other) {
    int[][] both =
        Stream.concat(Arrays.stream(vectors), Arrays.stream(ring().vectorsOf(other)))
            .toArray(int[][]::new);
    return of(ring(), ring().closures().span(both), "the sum of these ideals");
  }

  /**
   * Returns I ∩ J, where I is this ideal.
   *
   * @throws InvalidInputException if that is no ideal, which needs a left and a right one
   */
  public Ideal intersection(Ideal other) {
    AbelianGroup whole = ring().arithmetic().group();
    int[][] common =
        Arrays.stream(other.preimageIn(AbelianGroup.of(members.orders()), vectors, ring()))
            .map(coordinates -> whole.combine(coordinates, vectors))
            .toArray(int[][]::new);
    return of(ring(), ring().closures().span(common), "the intersection of these ideals");
  }

  /**
   * Returns IJ, the sums of products xy with x in this ideal I and y in J. It is closed on the left
   * if I is, and on the right if J is.
   *
   * @throws InvalidInputException if that is no ideal, which needs a right I and a left J
   */
  public Ideal times(Ideal other) {
    Subgroup products = ring().closures().product(vectors, ring().vectorsOf(other));
    return of(ring(), products, "the product of these ideals");
  }

  /**
   * Builds R/I, and returns the map of R onto it, whose kernel is this ideal. The generators of the
   * map's {@linkplain RingHomomorphism#target target} have prime-power orders, and each of its
   * elements prints as a representative of its coset.
   *
   * @throws InvalidInputException unless this ideal is two-sided
   */
  public RingHomomorphism quotientMap() {
    if (side != Side.TWO_SIDED) {
      throw new InvalidInputException(
          "a quotient ring needs a two-sided ideal, and this one is closed only on the "
              + (side == Side.LEFT ? "left" : "right"));
    }
    Ring ring = ring();
    QuotientGroup group = new QuotientGroup(ring.orders(), members);
    int[][] cosets =
        ring.generators().stream().map(a -> group.project(a.vector)).toArray(int[][]::new);
    CosetRepresentatives representatives =
        new CosetRepresentatives(ring.orders(), group.orders(), cosets);
    Ring quotient =
        new Ring(group.orders(), ring.arithmetic().constantsOn(group.lifts(), group::project))
            .withNotation(coset -> ring.write(representatives.of(coset)));
    return new RingHomomorphism(ring, quotient, cosets);
  }

  /**
   * Returns generators of what an additive map takes into this ideal: the kernel of the map that
   * goes on to R/I.
   *
   * @param images the images of the source's generators, in a target that must be this ideal's ring
   */
  int[][] preimageIn(AbelianGroup source, int[][] images, Ring target) {
    target.requireSame(ring(), "ideal");
    QuotientGroup group = new QuotientGroup(target.orders(), members);
    int[][] cosets = Arrays.stream(images).map(group::project).toArray(int[][]::new);
    return new AbelianMap(source, AbelianGroup.of(group.orders()), cosets).kernel().basis();
  }
}
