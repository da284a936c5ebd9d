package org.ringcensus.ring.internal.invariants;

import static java.math.BigInteger.ONE;
import static org.ringcensus.ring.internal.small.SmallPGroup.MAX_RANK;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.linalg.internal.AbelianGroupNames;
import org.ringcensus.ring.RingProperties;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.canonical.RingTables;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;
import org.ringcensus.ring.internal.small.Span;
import org.ringcensus.ring.internal.structure.RingArithmetic;

/**
 * Computes the {@link RingProperties} of rings of prime-power order.
 *
 * <p>Everything is counted on the core V = R/K. K is central and nilpotent, and each idempotent of
 * V lifts to exactly one of R. One instance per thread.
 */
public final class Inspector {
  /** How many elements may try to tell a ring from its opposite, before a canonical form does. */
  private static final int SCREENED_ELEMENTS = 64;

  private static final RingProperties ZERO_RING =
      new RingProperties(
          "C1", ONE, true, true, true, false, true, false, true, ONE, 1, ONE, ONE, ONE, ONE);

  private final Canoniser canoniser;
  private final RingTables tables;
  private final Decomposer decomposer;
  private final Span span;
  private final int[] row;
  private final int[] otherRow;
  private final boolean[] marks;
  private final int[] radical = new int[MAX_RANK];
  private final int[] power = new int[MAX_RANK];
  private final int[] nextPower = new int[MAX_RANK];
  private int radicalRank;

  // Rings come sorted, so their additive group seldom changes.
  private @Nullable SmallPGroup lastGroup;
  private String lastName = "";

  /** Works with a canoniser, whose results each inspection overwrites. */
  public Inspector(Canoniser canoniser) {
    this.canoniser = canoniser;
    tables = canoniser.tables;
    int capacity = tables.project.length;
    decomposer = new Decomposer(tables);
    span = new Span(capacity);
    row = new int[capacity];
    otherRow = new int[capacity];
    marks = new boolean[capacity];
  }

  /** Inspects a ring that is in canonical form, and does not live in the canoniser. */
  public RingProperties inspect(SmallPRing ring) {
    boolean commutative = ring.isCommutative();
    canoniser.load(ring);
    boolean selfOpposite = commutative;
    if (!commutative && looksSelfOpposite()) {
      selfOpposite = canoniser.hasForm(ring.opposite(), ring);
      tables.load(ring);
    }
    int size = tables.core.size;
    int cosetSize = tables.ring.size / size;
    int central = 0;
    int idempotents = 0;
    int nilpotents = 0;
    boolean nilpotent = tables.isNilpotent();
    for (int x = 0; x < size; x++) {
      marks[x] = nilpotent || tables.isNilpotent(x);
      nilpotents += marks[x] ? 1 : 0;
      idempotents += tables.project[tables.square[x]] == x ? 1 : 0;
      central += commutative || isCentral(x) ? 1 : 0;
    }
    findRadical(nilpotent);
    int radicalOrder = span.size() * cosetSize;
    int units = countUnits();
    return new RingProperties(
        nameOf(ring.group()),
        BigInteger.valueOf(tables.ring.orderOf[tables.ring.size - 1]),
        commutative,
        units > 0,
        radicalOrder == tables.ring.size,
        // By Wedderburn's little theorem, R/J is a field when all else are units.
        units > 0 && units + radicalOrder == tables.ring.size,
        radicalOrder == 1,
        decomposer.split().isEmpty(),
        selfOpposite,
        BigInteger.valueOf(radicalOrder),
        radicalOrder == 1 ? 1 : nilpotencyIndex(),
        BigInteger.valueOf((long) central * cosetSize),
        BigInteger.valueOf(units),
        BigInteger.valueOf(idempotents),
        BigInteger.valueOf((long) nilpotents * cosetSize));
  }

  private String nameOf(SmallPGroup group) {
    if (!group.equals(lastGroup)) {
      lastGroup = group;
      lastName = AbelianGroupNames.of(group.orders());
    }
    return lastName;
  }

  /** Returns the properties of a product of nonzero p-parts for distinct primes, maybe of none. */
  public static RingProperties product(String additiveGroup, List<RingProperties> parts) {
    RingProperties product = parts.isEmpty() ? ZERO_RING : parts.get(0);
    for (int i = 1; i < parts.size(); i++) {
      RingProperties part = parts.get(i);
      product =
          new RingProperties(
              additiveGroup,
              product.characteristic().multiply(part.characteristic()),
              product.commutative() && part.commutative(),
              product.unital() && part.unital(),
              product.nilpotent() && part.nilpotent(),
              /* local= */ false,
              product.semisimple() && part.semisimple(),
              /* indecomposable= */ false,
              product.selfOpposite() && part.selfOpposite(),
              product.radicalOrder().multiply(part.radicalOrder()),
              Math.max(product.nilpotencyIndex(), part.nilpotencyIndex()),
              product.centerOrder().multiply(part.centerOrder()),
              product.units().multiply(part.units()),
              product.idempotents().multiply(part.idempotents()),
              product.nilpotents().multiply(part.nilpotents()));
    }
    return product;
  }

  /** Returns whether the ring that the canoniser has loaded has an identity. */
  public boolean isUnital() {
    return identity() >= 0;
  }

  /**
   * The first colours do not tell left from right. So an isomorphism to the opposite ring keeps
   * each cell, and changes the sign of the cell's total {@link #lopsidedness}, which must be zero.
   */
  private boolean looksSelfOpposite() {
    int[] colours = canoniser.start.colours;
    int size = tables.core.size;
    Arrays.fill(marks, 0, size, false);
    int budget = SCREENED_ELEMENTS;
    for (int first = 1; first < size; first++) {
      if (marks[first]) {
        continue;
      }
      int sum = 0;
      for (int x = first; x < size; x++) {
        if (colours[x] == colours[first]) {
          if (budget-- == 0) {
            return true;
          }
          marks[x] = true;
          sum += lopsidedness(x);
        }
      }
      if (sum != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a hash of the products xy, less the same hash of the products yx. */
  private int lopsidedness(int x) {
    int[] colours = canoniser.start.colours;
    int[] values = canoniser.start.values;
    tables.leftMultiples(x, row);
    tables.rightMultiples(x, otherRow);
    int sum = 0;
    for (int y = 1; y < tables.core.size; y++) {
      int xy = values[row[y]] + colours[tables.project[row[y]]];
      int yx = values[otherRow[y]] + colours[tables.project[otherRow[y]]];
      sum += (xy - yx) * ((colours[y] + 3 * colours[tables.core.add(x, y)]) | 1);
    }
    return sum;
  }

  private boolean isCentral(int x) {
    for (int g = 0; g < tables.core.rank; g++) {
      if (tables.left[g][x] != tables.right[g][x]) {
        return false;
      }
    }
    return true;
  }

  /** Spans the radical of V: the x with xV nil. {@link #marks} holds the nilpotent elements. */
  private void findRadical(boolean nilpotent) {
    span.clear(tables.core);
    radicalRank = 0;
    for (int x = 1; x < tables.core.size; x++) {
      if (marks[x] && !span.contains(x) && (nilpotent || hasNilMultiples(x))) {
        span.add(x);
        radical[radicalRank++] = x;
      }
    }
  }

  private boolean hasNilMultiples(int x) {
    tables.leftMultiples(x, row);
    for (int y = 1; y < tables.core.size; y++) {
      if (!marks[tables.project[row[y]]]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the identity, or −1. A ring with one has K = 0, so V is R. */
  private int identity() {
    if (tables.nullRank > 0) {
      return -1;
    }
    RingArithmetic ring = new RingArithmetic(tables.ring.orders, tables.source.constants());
    return ring.identity().map(tables.ring::element).orElse(-1);
  }

  /** Counts the units, testing one element in each coset of the radical, which the span holds. */
  private int countUnits() {
    int identity = identity();
    if (identity < 0) {
      return 0;
    }
    int radicalOrder = span.size();
    for (int g = 0; g < tables.core.rank; g++) {
      span.add(tables.core.generators[g]);
    }
    int units = 0;
    for (int position = 0; position < tables.core.size; position += radicalOrder) {
      tables.leftMultiples(span.elements[position], row);
      int y = 0;
      while (y < tables.core.size && row[y] != identity) {
        y++;
      }
      units += y < tables.core.size ? radicalOrder : 0;
    }
    return units;
  }

  /** Multiplies generators of J^k by those of a nonzero radical J until nothing is left. */
  private int nilpotencyIndex() {
    System.arraycopy(radical, 0, power, 0, radicalRank);
    int rank = radicalRank;
    int index = 1;
    do {
      span.clear(tables.ring);
      int nextRank = 0;
      for (int i = 0; i < rank; i++) {
        for (int j = 0; j < radicalRank && power[i] != 0; j++) {
          int product = tables.product(power[i], radical[j]);
          if (span.add(product)) {
            nextPower[nextRank++] = tables.project[product];
          }
        }
      }
      System.arraycopy(nextPower, 0, power, 0, nextRank);
      rank = nextRank;
      index++;
    } while (rank > 0);
    return index;
  }
}
