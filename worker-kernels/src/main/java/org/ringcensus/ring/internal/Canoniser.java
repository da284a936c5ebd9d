package org.ringcensus.ring.internal;

import static org.ringcensus.ring.internal.PrimeGroup.MAX_RANK;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts rings of prime-power order into canonical form, and counts their automorphisms.
 *
 * <p>{@link #load} tabulates and colours a ring, which is enough for {@link #prefers}. {@link
 * #canonise} then runs the search. The results hold until the next load. One instance per thread.
 */
public final class Canoniser {
  final RingTables tables;
  private final Refiner refiner;
  private final Relations relations;
  private final BasisSearch search;
  private final Colouring start;
  private final Span span;
  private final int[] basis = new int[MAX_RANK];
  private final int[] products = new int[MAX_RANK * MAX_RANK];
  private final int[] factors = new int[3 * MAX_RANK];
  private int factorCount;
  private final int[] rivals;
  private final int[] finerValues;

  /** Makes room for rings of up to the given order. */
  public Canoniser(int capacity) {
    tables = new RingTables(capacity);
    refiner = new Refiner(tables, capacity);
    relations = new Relations(tables, capacity);
    search = new BasisSearch(tables, refiner, relations, capacity);
    start = new Colouring(capacity);
    span = new Span(capacity);
    rivals = new int[capacity];
    finerValues = new int[capacity];
  }

  /** Takes the next ring, which must stay unchanged until the next load. */
  public void load(PrimeRing ring) {
    tables.load(ring);
    refiner.start(start);
  }

  /**
   * Returns whether a deep minimal ideal, given by an element, is among the ring's preferred ones.
   *
   * <p>The preferred ones are the {@linkplain PrimeGroup#isDeep deep} lines of K with the least
   * invariant. Failing those, they are such deep ideals of order p and square zero, and failing
   * those, all deep ideals. Each ring with a radical has a preferred ideal of square zero, so a
   * census that builds rings from those alone loses no class. The choice has no part in the id.
   */
  public boolean prefers(int element) {
    int count = listNullLines();
    boolean eligible = span.contains(element);
    if (count == 0) {
      count = listIdealLines();
      eligible = spansIdeal(element);
    }
    if (count == 0 || !eligible) {
      return count == 0;
    }
    count = keepTies(element, start.values, count);
    if (count > 1) {
      Arrays.fill(finerValues, 0, tables.ring.size, 0);
      refiner.hashFactorisations(start, finerValues);
      count = keepTies(element, finerValues, count);
    }
    return count > 0;
  }

  /** Spans the deep part of K, and lists one element of each of its lines as a rival. */
  private int listNullLines() {
    span.clear(tables.ring);
    for (int k = 0; k < tables.nullRank; k++) {
      // K is in echelon form, so its deep part is spanned by the deep vectors of its basis.
      if (tables.ring.isDeep(tables.nullBasis[k])) {
        span.add(tables.nullBasis[k]);
      }
    }
    int count = 0;
    for (int first = 1; first < span.size(); first *= tables.ring.prime) {
      System.arraycopy(span.elements, first, rivals, count, first);
      count += first;
    }
    return count;
  }

  /** Lists as rivals the elements of the deep ideals of order p with square zero. */
  private int listIdealLines() {
    int count = 0;
    for (int z = 1; z < tables.ring.size; z++) {
      if (tables.ring.timesPrime[z] == 0 && tables.ring.isDeep(z) && spansIdeal(z)) {
        rivals[count++] = z;
      }
    }
    return count;
  }

  /** Returns whether the multiples of an element of order p are an ideal with square zero. */
  private boolean spansIdeal(int z) {
    int x = tables.project[z];
    span.clear(tables.ring);
    boolean ideal = tables.square[x] == 0 && span.add(z);
    for (int g = 0; ideal && g < tables.core.rank; g++) {
      ideal = span.contains(tables.left[g][x]) && span.contains(tables.right[g][x]);
    }
    return ideal;
  }

  /** Keeps the rivals that tie with the element's line. Returns 0 if one of them is less. */
  private int keepTies(int element, int[] values, int count) {
    int own = lineInvariant(element, values);
    int ties = 0;
    for (int r = 0; r < count; r++) {
      int invariant = lineInvariant(rivals[r], values);
      if (invariant < own) {
        return 0;
      }
      if (invariant == own) {
        rivals[ties++] = rivals[r];
      }
    }
    return ties;
  }

  private int lineInvariant(int element, int[] values) {
    int sum = 0;
    for (int z = element; z != 0; z = tables.ring.add(z, element)) {
      sum += Colouring.mix(values[z]);
    }
    return sum;
  }

  /** Returns the loaded ring on its canonical basis. The next call overwrites the result. */
  public PrimeRing canonise() {
    search.run(start);
    factorCount = relations.appendStabiliser(factors, search.writeOrbitSizes(factors));
    relations.liftBasis(basis);
    PrimeGroup group = tables.ring;
    int n = group.rank;
    span.clear(group);
    for (int i = 0; i < n; i++) {
      span.add(basis[i]);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int product = tables.product(tables.project[basis[i]], tables.project[basis[j]]);
        products[i * n + j] = span.positionOf(product);
      }
    }
    return new PrimeRing(group, products);
  }

  /** Loads a ring and returns its canonical form. The next call overwrites the result. */
  public PrimeRing canonise(PrimeRing ring) {
    load(ring);
    return canonise();
  }

  /** Returns the image of an element of the loaded ring in its canonical form. */
  public int toCanonical(int element) {
    return span.positionOf(element);
  }

  /** Returns the element of the loaded ring that an element of its canonical form stands for. */
  public int fromCanonical(int element) {
    return span.elements[element];
  }

  /** Returns the number of automorphisms, and throws if it passes 2^63. */
  public long automorphismCount() {
    long count = 1;
    for (int f = 0; f < factorCount; f++) {
      count = Math.multiplyExact(count, factors[f]);
    }
    return count;
  }

  /** Returns the number of automorphisms. */
  public BigInteger automorphisms() {
    BigInteger count = BigInteger.ONE;
    for (int f = 0; f < factorCount; f++) {
      count = count.multiply(BigInteger.valueOf(factors[f]));
    }
    return count;
  }

  /** Returns generators of the loaded ring's automorphisms, as images of its generators. */
  public List<int[]> automorphismGenerators() {
    PrimeGroup group = tables.ring;
    List<int[]> generators = new ArrayList<>();
    int[] image = new int[MAX_RANK];
    int[] table = new int[group.size];
    for (int s = 0; s < search.equivalentCount(); s++) {
      search.readEquivalent(s);
      relations.liftBasis(image);
      group.tabulate(image, group, table);
      int[] images = new int[group.rank];
      Arrays.setAll(images, i -> table[toCanonical(group.generators[i])]);
      generators.add(images);
    }
    generators.addAll(CentralAutomorphisms.generators(tables));
    return generators;
  }

  /** Returns whether the loaded ring is nilpotent. */
  public boolean isNilpotent() {
    return tables.isNilpotent();
  }
}
