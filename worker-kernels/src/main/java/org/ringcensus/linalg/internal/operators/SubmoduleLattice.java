package org.ringcensus.linalg.internal.operators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ringcensus.LimitExceededException;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.PrimaryPart;

/**
 * The subgroups of a finite abelian group that some operators keep: the ideals of a ring on a side,
 * or the submodules of a module. It is the product of the lattices of the p-parts.
 *
 * <p>The members are numbered by rising order, so the first is 0 and the last is the whole. The
 * ring is whatever the operators and the identity generate. Immutable.
 */
public final class SubmoduleLattice {
  /** The most members. */
  public static final int MAX_SIZE = 100_000;

  /** The most 32-bit words that the bases of all the members may take, at full rank each. */
  private static final long MAX_WORDS = 1L << 25;

  private final int[] orders;
  private final List<PrimaryPart> parts;
  private final List<PrimaryLattice> lattices = new ArrayList<>();

  /**
   * A member's code has its node in each part as a digit. These go from numbers to codes, and back.
   */
  private final int[] codes;

  private final int[] numbers;

  private SubmoduleLattice(int[] orders, int[][][] operators, String noun) {
    this.orders = orders.clone();
    parts = PrimaryPart.allOf(orders);
    long words = 1;
    for (PrimaryPart part : parts) {
      words = Math.max(words, (long) part.group().rank() * part.group().words());
    }
    int most = (int) Math.min(MAX_SIZE, MAX_WORDS / words);
    String limit = most == MAX_SIZE ? "the limit" : "the limit for so many additive generators";
    int size = 1;
    for (PrimaryPart part : parts) {
      PrimaryModule module =
          new PrimaryModule(part.group(), AdditiveMap.restrictions(operators, part));
      PrimaryLattice lattice =
          new PrimaryLattice(
              module,
              most / size,
              () ->
                  new LimitExceededException(
                      "there are more than " + most + " " + noun + ", which is " + limit));
      lattices.add(lattice);
      size *= lattice.size();
    }
    BigInteger[] sizes = new BigInteger[size];
    Arrays.setAll(sizes, this::orderAt);
    codes =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparing(code -> sizes[code]))
            .mapToInt(code -> code)
            .toArray();
    numbers = new int[size];
    for (int number = 0; number < size; number++) {
      numbers[codes[number]] = number;
    }
  }

  /**
   * Finds the lattice.
   *
   * @param orders the orders of the group's generators
   * @param operators endomorphisms, whose row j is the image of generator j; the fewer the faster
   * @param noun what a refusal calls the members, such as "left ideals"
   * @throws LimitExceededException past {@link #MAX_SIZE} members, or fewer in a large group
   */
  public static SubmoduleLattice of(int[] orders, int[][][] operators, String noun) {
    return new SubmoduleLattice(orders, operators, noun);
  }

  /** Returns the number of members. */
  public int size() {
    return codes.length;
  }

  /** Returns the number of elements of a member. */
  public BigInteger order(int member) {
    return orderAt(codes[member]);
  }

  /** Returns additive generators of a member. */
  public int[][] additiveGenerators(int member) {
    int[] nodes = nodes(codes[member]);
    List<int[]> rows = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      lattices.get(i).rows(nodes[i]).stream().map(parts.get(i)::embed).forEach(rows::add);
    }
    return rows.toArray(new int[0][]);
  }

  /** Finds as few generators of a member as possible. For 0 there are none. */
  public int[][] generators(int member) {
    int[] nodes = nodes(codes[member]);
    List<List<int[]>> byPart = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      byPart.add(lattices.get(i).generators(nodes[i]));
    }
    return FewestGenerators.joinPrimes(orders, parts, byPart);
  }

  /** Returns the members that one covers, which are the maximal ones within it, rising. */
  public int[] covers(int member) {
    int[] nodes = nodes(codes[member]);
    IntStream.Builder covered = IntStream.builder();
    for (int i = 0, place = 1; i < nodes.length; place *= lattices.get(i++).size()) {
      for (int node : lattices.get(i).covered(nodes[i])) {
        covered.add(numbers[codes[member] + (node - nodes[i]) * place]);
      }
    }
    return covered.build().sorted().toArray();
  }

  private BigInteger orderAt(int code) {
    int[] nodes = nodes(code);
    BigInteger order = BigInteger.ONE;
    for (int i = 0; i < nodes.length; i++) {
      order = order.multiply(lattices.get(i).order(nodes[i]));
    }
    return order;
  }

  private int[] nodes(int code) {
    int[] nodes = new int[lattices.size()];
    for (int i = 0, rest = code; i < nodes.length; rest /= lattices.get(i++).size()) {
      nodes[i] = rest % lattices.get(i).size();
    }
    return nodes;
  }
}
