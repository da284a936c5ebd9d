package org.ringcensus.expression.internal.construction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/** Rings that are made from two rings, from a ring and its quotients, or from an abelian group. */
public final class Composites {
  /** The name of the element (0, 1) of an idealization. */
  private static final String NILPOTENT = "t";

  private Composites() {}

  /**
   * Returns the tensor product over Z. Its elements are written in both rings' names, or in a1, a2,
   * … for a ring that has no identity or, on the right, has tuples.
   */
  public static Construction tensor(Construction left, Construction right) {
    Budget budget = left.budget();
    Construction first = left.asPart().withIdentity();
    Construction second = right.asPart().withIdentity();
    boolean unital = first.isOwnHull() && second.isOwnHull();
    SparseAlgebra other =
        second.base().names().scope().factors().isEmpty()
            ? second.base()
            : onGenerators(second.base());
    SparseAlgebra product = withoutZeros(first.base().tensor(other, budget), budget);
    if (unital || product.rank() == 0) {
      return Construction.embedded(unital ? product : SparseAlgebra.ZERO, null, budget);
    }
    SparseAlgebra named = onGenerators(product);
    return Construction.embedded(named, work -> Embedding.adjoiningIdentity(named, work), budget);
  }

  private static SparseAlgebra onGenerators(SparseAlgebra ring) {
    Map<String, Polynomial> symbols = new LinkedHashMap<>();
    IntStream.range(0, ring.rank())
        .forEach(i -> symbols.put("a" + (i + 1), Polynomial.generator(i)));
    List<MonomialSum> formulas =
        symbols.keySet().stream()
            .map(name -> MonomialSum.of(BigInteger.ONE, Monomial.of(name, 1)))
            .toList();
    return ring.named(GeneratorNames.of(formulas, new Scope(symbols, Map.of(), List.of())));
  }

  /** Drops the generators of order 1, and reduces the constants. */
  private static SparseAlgebra withoutZeros(SparseAlgebra ring, Budget budget) {
    return PolynomialQuotient.ofIdeal(ring, List.of(), budget);
  }

  /**
   * Returns the endomorphisms of a direct sum of cyclic groups, which act on the left. Its e_ij
   * takes the generator of factor j to the least multiple of that of factor i that it can go to.
   */
  public static Construction endomorphisms(List<BigInteger> orders, Budget budget) {
    int n = orders.size();
    SparseAlgebra units = MultiplicativeBasis.matrices(n).algebra();
    List<BigInteger> common =
        IntStream.range(0, n * n)
            .mapToObj(cell -> orders.get(cell / n).gcd(orders.get(cell % n)))
            .toList();
    List<Polynomial> products = new ArrayList<>(units.products());
    for (int ij = 0; ij < n * n; ij++) {
      for (int k = 0; k < n; k++) {
        int jk = ij % n * n + k;
        int ik = ij - ij % n + k;
        BigInteger scalar =
            orders
                .get(ij % n)
                .multiply(common.get(ik))
                .divide(common.get(ij).multiply(common.get(jk)));
        products.set(ij * n * n + jk, Polynomial.of(new Term(ik), scalar));
      }
    }
    return Construction.embedded(
        withoutZeros(new SparseAlgebra(common, products, units.one(), units.names()), budget),
        null,
        budget);
  }

  /** Returns Nagata's idealization R ⋉ R/I of a settled ring with identity, as R[t]/(t², It). */
  public static Construction idealization(Construction ring, Ideal ideal) {
    Construction larger = ring.over(MultiplicativeBasis.dualNumbers(NILPOTENT));
    return dividing(larger, ring, List.of(ideal.ring().ideal(), ideal));
  }

  /**
   * Returns the matrices whose entry (i, j) lies in R/I_ij, for a settled ring R with identity.
   *
   * @param cells the I_ij, row by row. An entry that is always 0 has none
   */
  public static Construction matrices(Construction ring, List<Optional<Ideal>> cells) {
    int n = (int) Math.sqrt(cells.size());
    for (int triple = 0; triple < n * n * n; triple++) {
      int i = triple / n / n;
      int j = triple / n % n;
      int k = triple % n;
      Optional<Ideal> left = cells.get(i * n + j);
      Optional<Ideal> right = cells.get(j * n + k);
      Optional<Ideal> product = cells.get(i * n + k);
      if (cells.get(i * n + i).isEmpty()) {
        throw new InvalidInputException("each entry on the diagonal must be a ring, and not 0");
      }
      if (left.isPresent()
          && right.isPresent()
          && product
              .filter(own -> own.contains(left.get()) && own.contains(right.get()))
              .isEmpty()) {
        throw new InvalidInputException(
            "entries (%d, %d) and (%2$d, %d) do not multiply into entry (%1$d, %3$d), which must be a quotient of both"
                .formatted(i + 1, j + 1, k + 1));
      }
    }
    List<Integer> used =
        IntStream.range(0, n * n).filter(cell -> cells.get(cell).isPresent()).boxed().toList();
    return dividing(
        ring.over(MultiplicativeBasis.matrixUnits(n, used)),
        ring,
        cells.stream().flatMap(Optional::stream).toList());
  }

  /**
   * Divides a ring of coefficients over a basis by an ideal of the coefficients for each element.
   */
  private static Construction dividing(Construction larger, Construction ring, List<Ideal> ideals) {
    List<Polynomial> zeros = new ArrayList<>();
    for (int b = 0; b < ideals.size(); b++) {
      for (Polynomial x : basis(ring, ideals.get(b))) {
        zeros.add(x.shifted(b * ring.base().rank(), ring.budget()));
      }
    }
    return Construction.embedded(
        PolynomialQuotient.ofIdeal(larger.base(), zeros, ring.budget()), null, ring.budget());
  }

  /** Returns a settled ring modulo an ideal of what it {@linkplain #finite builds}. */
  public static Construction quotient(Construction ring, Ideal ideal) {
    Budget budget = ring.budget();
    SparseAlgebra quotient =
        PolynomialQuotient.ofIdeal(ring.withOwnNames(), basis(ring, ideal), budget);
    if (ring.isOwnHull()) {
      return Construction.embedded(quotient, null, budget);
    }
    return quotient.rank() == 0
        ? Construction.embedded(SparseAlgebra.ZERO, null, budget)
        : Construction.embedded(
            quotient, work -> Embedding.adjoiningIdentity(quotient, work), budget);
  }

  private static List<Polynomial> basis(Construction ring, Ideal ideal) {
    return ideal.basis().stream()
        .map(
            x ->
                ring.element(
                    Arrays.stream(x.coefficients()).mapToObj(BigInteger::valueOf).toList()))
        .toList();
  }

  /** Builds a settled ring on its own generators. */
  public static Ring finite(Construction ring) {
    if (ring.orders().stream().anyMatch(order -> order.bitLength() >= Integer.SIZE)) {
      throw new LimitExceededException("here the limit for a ring's characteristic is 2^31 - 1");
    }
    return ring.build().ring();
  }

  /** Returns an element of a settled ring in what that builds. */
  public static RingElement element(Construction ring, Ring finite, Polynomial x) {
    return finite.element(
        ring.coefficients(ring.sum(List.of(x))).stream().mapToInt(BigInteger::intValue).toArray());
  }

  /** Returns a ring as coefficients for matrices and groups. Its identity, if any, is not known. */
  public static Construction coefficients(Ring ring, Budget budget) {
    int n = ring.generatorCount();
    List<Polynomial> products = new ArrayList<>();
    for (int cell = 0; cell < n * n; cell++) {
      Polynomial.Accumulator product = new Polynomial.Accumulator(budget);
      for (int k = 0; k < n; k++) {
        product.add(new Term(k), BigInteger.valueOf(ring.constant(cell / n, cell % n, k)));
      }
      products.add(product.build());
    }
    List<BigInteger> orders = Arrays.stream(ring.orders()).mapToObj(BigInteger::valueOf).toList();
    SparseAlgebra named =
        onGenerators(new SparseAlgebra(orders, products, null, SparseAlgebra.ZERO.names()));
    return Construction.embedded(named.named(named.names().in(Scope.EMPTY)), null, budget);
  }
}
