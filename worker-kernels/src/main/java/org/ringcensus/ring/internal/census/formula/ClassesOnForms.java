package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;

/**
 * The conjugacy classes of GL(d, p), and the Jordan form of each on the linear forms A and on the
 * bilinear forms B. No matrix of the group is built.
 *
 * <p>A class gives a module over F_q[[x]] to each irreducible polynomial of degree e, where q =
 * p^e. An eigenvalue is held as a logarithm, so that the roots of a polynomial are a·p^j modulo q −
 * 1, and a product of eigenvalues is a sum. A Jordan block on B is the product of two eigenvalues
 * times a block of the tensor product of two unipotent ones.
 */
final class ClassesOnForms {
  /**
   * What one irreducible polynomial has in A and in B, as columns in the sense of {@link
   * Subspaces}. They are cut off where a subspace of the wanted dimension cannot reach.
   */
  record PrimaryForms(int degree, List<Integer> linear, List<Integer> bilinear) {}

  /** A polynomial in a class, by its least root. */
  private record Divisor(int degree, int root, List<Integer> module) {}

  /** One Jordan block over the algebraic closure. */
  private record JordanBlock(long eigenvalue, int size) {}

  private final int prime;
  private final int d;
  private final boolean symmetric;
  private final int most;
  private final BigInteger order;
  private final int[][] roots;
  private final List<List<List<Integer>>> modules = new ArrayList<>();
  private final Map<List<Integer>, int[]> tensors = new HashMap<>();
  private final Map<Divisor, BigInteger> centralisers = new HashMap<>();
  private final Map<Map<PrimaryForms, Integer>, BigInteger> sizes = new HashMap<>();

  /**
   * Prepares to look for invariant subspaces up to a dimension.
   *
   * @param symmetric whether B holds only the symmetric forms
   */
  ClassesOnForms(int prime, int d, boolean symmetric, int most) {
    this.prime = prime;
    this.d = d;
    this.symmetric = symmetric;
    this.most = most;
    order = Subspaces.generalLinear(d, prime);
    roots = new int[d + 1][];
    for (int e = 0; e <= d; e++) {
      int degree = e;
      int units = Integers.power(prime, e) - 1;
      roots[e] =
          IntStream.range(0, units)
              .filter(a -> degreeOfLeast(a, units, degree) == degree)
              .toArray();
      modules.add(Subspaces.modules(e));
    }
  }

  /** Returns how many elements of the group have each multiset of primary parts. */
  Map<Map<PrimaryForms, Integer>, BigInteger> sizes() {
    choose(new ArrayList<>(), d, 1, 0);
    return sizes;
  }

  /**
   * Returns an eigenvalue's degree if it is the least of its conjugates and within a bound, or 0.
   */
  private int degreeOfLeast(long eigenvalue, long modulus, int bound) {
    long conjugate = eigenvalue;
    for (int degree = 1; degree <= bound; degree++) {
      conjugate = conjugate * prime % modulus;
      if (conjugate <= eigenvalue) {
        return conjugate == eigenvalue ? degree : 0;
      }
    }
    return 0;
  }

  private void choose(List<Divisor> chosen, int rest, int leastDegree, int firstRoot) {
    if (rest == 0) {
      add(chosen);
    }
    for (int degree = leastDegree; degree <= rest; degree++) {
      for (int r = degree == leastDegree ? firstRoot : 0; r < roots[degree].length; r++) {
        for (int length = 1; length * degree <= rest; length++) {
          for (List<Integer> module : modules.get(length)) {
            chosen.add(new Divisor(degree, roots[degree][r], module));
            choose(chosen, rest - length * degree, degree, r + 1);
            chosen.remove(chosen.size() - 1);
          }
        }
      }
    }
  }

  private void add(List<Divisor> divisors) {
    int modulus = 1;
    BigInteger size = order;
    for (Divisor divisor : divisors) {
      int units = Integers.power(prime, divisor.degree()) - 1;
      modulus = modulus / Integers.gcd(modulus, units) * units;
      size =
          size.divide(
              centralisers.computeIfAbsent(
                  new Divisor(divisor.degree(), 0, divisor.module()),
                  type -> Subspaces.automorphisms(type.module(), units + 1L)));
    }
    List<JordanBlock> blocks = blocks(divisors, modulus);
    Map<Long, int[][]> columns = new HashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      JordanBlock left = blocks.get(i);
      addColumns(columns, left.eigenvalue(), modulus, 0, tensor(left.size(), 1, false));
      for (int j = symmetric ? i : 0; j < blocks.size(); j++) {
        JordanBlock right = blocks.get(j);
        long product = (left.eigenvalue() + right.eigenvalue()) % modulus;
        addColumns(
            columns, product, modulus, 1, tensor(left.size(), right.size(), symmetric && i == j));
      }
    }
    Map<PrimaryForms, Integer> parts = new HashMap<>();
    for (Map.Entry<Long, int[][]> part : columns.entrySet()) {
      int degree = degreeOfLeast(part.getKey(), modulus, most);
      int[][] both = part.getValue();
      parts.merge(
          new PrimaryForms(degree, cut(both[0], degree), cut(both[1], degree)), 1, Integer::sum);
    }
    sizes.merge(parts, size, BigInteger::add);
  }

  private List<JordanBlock> blocks(List<Divisor> divisors, long modulus) {
    List<JordanBlock> blocks = new ArrayList<>();
    for (Divisor divisor : divisors) {
      long eigenvalue = divisor.root() * (modulus / (Integers.power(prime, divisor.degree()) - 1));
      for (int j = 0; j < divisor.degree(); j++, eigenvalue = eigenvalue * prime % modulus) {
        List<Integer> module = divisor.module();
        for (int i = 0; i < module.size(); i++) {
          int count = module.get(i) - Subspaces.column(module, i + 1);
          blocks.addAll(Collections.nCopies(count, new JordanBlock(eigenvalue, i + 1)));
        }
      }
    }
    return blocks;
  }

  private void addColumns(
      Map<Long, int[][]> columns, long eigenvalue, long modulus, int side, int[] more) {
    if (degreeOfLeast(eigenvalue, modulus, most) > 0) {
      int[] own = columns.computeIfAbsent(eigenvalue, unused -> new int[2][most])[side];
      Arrays.setAll(own, i -> own[i] + more[i]);
    }
  }

  private List<Integer> cut(int[] columns, int degree) {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < most / degree && columns[i] > 0; i++) {
      kept.add(columns[i]);
    }
    return kept;
  }

  /**
   * Returns the columns of the tensor product of two unipotent blocks, or of its symmetric part.
   */
  private int[] tensor(int a, int b, boolean symmetricPart) {
    return tensors.computeIfAbsent(
        List.of(a, b, symmetricPart ? 1 : 0),
        unused -> {
          PrimeField field = PrimeField.of(prime);
          int[][] nilpotent = field.tensor(unipotent(a), unipotent(b));
          int[][] image = Matrices.identity(a * b);
          for (int i = 0; i < a * b; i++) {
            nilpotent[i][i] = 0;
            image[i][symmetricPart ? i % a * a + i / a : i] = 1;
          }
          image = field.echelon(image);
          int[] columns = new int[most];
          for (int i = 0; i < most; i++) {
            int before = image.length;
            image = field.echelon(field.multiply(image, nilpotent));
            columns[i] = before - image.length;
          }
          return columns;
        });
  }

  private static int[][] unipotent(int size) {
    int[][] block = Matrices.identity(size);
    for (int i = 1; i < size; i++) {
      block[i - 1][i] = 1;
    }
    return block;
  }
}
