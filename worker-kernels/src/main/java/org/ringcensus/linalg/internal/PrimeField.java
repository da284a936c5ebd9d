package org.ringcensus.linalg.internal;

import java.util.Arrays;
import java.util.List;
import org.ringcensus.arithmetic.internal.Integers;

/**
 * Matrices over F_p, as arrays of rows.
 *
 * <p>Unless a method says otherwise, arguments may be negative or unreduced and are left as they
 * are; results are reduced and belong to the caller. Instances are immutable.
 */
public final class PrimeField {
  private final int prime;

  private PrimeField(int prime) {
    this.prime = prime;
  }

  /** Returns the field with a prime number of elements. */
  public static PrimeField of(int prime) {
    return new PrimeField(prime);
  }

  /** Returns the nonzero rows of the reduced row echelon form, by rising pivot column. */
  public int[][] echelon(int[][] matrix) {
    PrimaryGroup space = rowSpace(matrix);
    Echelon span = span(space, matrix);
    span.reduceAbovePivots();
    return unpack(space, span.rows());
  }

  /** Returns a basis of the x with x · matrix = 0: the linear relations among the rows. */
  public int[][] kernel(int[][] matrix) {
    return unpack(space(matrix.length), map(matrix).kernel());
  }

  /**
   * Returns a basis of the x with Σ_k equation[k] · x[k] = 0 for every equation. Each has 1 at its
   * own column without a pivot, and 0 at the other such columns.
   */
  public int[][] nullSpace(int[][] equations, int unknowns) {
    PrimaryGroup space = space(unknowns);
    Echelon span = span(space, equations);
    span.reduceAbovePivots();
    int[][] basis = new int[unknowns - span.length()][unknowns];
    int next = 0;
    for (int free = 0; free < unknowns; free++) {
      if (span.pivot(free) != 1) {
        int[] solution = basis[next++];
        solution[free] = 1;
        for (int k = 0; k < free; k++) {
          solution[k] =
              span.pivot(k) == 1 ? (prime - space.packing().get(span.row(k), free)) % prime : 0;
        }
      }
    }
    return basis;
  }

  /** Returns the inverse of an invertible matrix. */
  public int[][] inverse(int[][] matrix) {
    PrimaryGroup space = rowSpace(matrix);
    return unpack(space, List.of(map(matrix).preimages(space.identity())));
  }

  /** Returns left · right. */
  public int[][] multiply(int[][] left, int[][] right) {
    PrimaryGroup middle = space(right.length);
    PrimaryGroup target = rowSpace(right);
    int[][] product = middle.apply(pack(middle, left), pack(target, right), target.words());
    return unpack(target, List.of(product));
  }

  /** Returns the minimal polynomial of a matrix that is not empty, from its constant term up. */
  public int[] minimalPolynomial(int[][] matrix) {
    // With the highest power first, the last relation in echelon form has the least degree.
    int n = matrix.length;
    int[][] powers = new int[n + 1][];
    int[][] power = Matrices.identity(n);
    for (int e = 0; e <= n; e++) {
      powers[n - e] = Matrices.flatten(power);
      power = e < n ? multiply(power, matrix) : power;
    }
    int[][] relations = echelon(kernel(powers));
    int[] least = relations[relations.length - 1];
    int degree = n;
    while (least[n - degree] == 0) {
      degree--;
    }
    int[] polynomial = new int[degree + 1];
    for (int e = 0; e <= degree; e++) {
      polynomial[e] = least[n - e];
    }
    return polynomial;
  }

  /** Returns a positive power. */
  public int[][] power(int[][] matrix, int exponent) {
    if (exponent == 1) {
      return matrix;
    }
    int[][] even = power(multiply(matrix, matrix), exponent / 2);
    return exponent % 2 == 0 ? even : multiply(even, matrix);
  }

  /** Returns Σ coefficients[k]·matrices[k], for reduced matrices of the given size. */
  public int[][] combine(int[] coefficients, int[][][] matrices, int size) {
    int[][] sum = new int[size][size];
    for (int k = 0; k < matrices.length; k++) {
      for (int i = 0; i < size && coefficients[k] != 0; i++) {
        for (int j = 0; j < size; j++) {
          sum[i][j] = (int) ((sum[i][j] + (long) coefficients[k] * matrices[k][i][j]) % prime);
        }
      }
    }
    return sum;
  }

  /** Returns the Kronecker product of reduced matrices. */
  public int[][] tensor(int[][] a, int[][] b) {
    int size = a.length * b.length;
    int[][] product = new int[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        product[i][j] =
            (int) ((long) a[i / b.length][j / b.length] * b[i % b.length][j % b.length] % prime);
      }
    }
    return product;
  }

  /** Adds scalar·y to x. All three are reduced. */
  public void addMultiple(int[] x, int scalar, int[] y) {
    if (scalar == 0) {
      return;
    }
    if (prime == 2) {
      for (int k = 0; k < y.length; k++) {
        x[k] ^= y[k];
      }
      return;
    }
    for (int k = 0; k < y.length; k++) {
      x[k] = y[k] == 0 ? x[k] : (int) ((x[k] + (long) scalar * y[k]) % prime);
    }
  }

  /** Returns vector·matrix, for a matrix with so many columns. Both are reduced. */
  public int[] apply(int[] vector, int[][] matrix, int columns) {
    int[] image = new int[columns];
    for (int i = 0; i < vector.length; i++) {
      addMultiple(image, vector[i], matrix[i]);
    }
    return image;
  }

  /** Returns left·right, likewise. On a few sparse rows this is quicker than packing. */
  public int[][] apply(int[][] left, int[][] right, int columns) {
    int[][] product = new int[left.length][];
    for (int i = 0; i < product.length; i++) {
      product[i] = apply(left[i], right, columns);
    }
    return product;
  }

  /** Returns the first generator of the units of a field of matrices, given by a basis over F_p. */
  public int[][] primitiveElement(int[][][] basis) {
    int size = basis[0].length;
    int units = Integers.power(prime, basis.length) - 1;
    for (int x = 1; ; x++) {
      int[][] candidate = combine(Integers.digits(x, prime, basis.length), basis, size);
      if (Integers.factor(units).stream()
          .map(part -> power(candidate, units / part.prime()))
          .noneMatch(power -> Arrays.deepEquals(power, Matrices.identity(size)))) {
        return candidate;
      }
    }
  }

  private PrimaryGroup space(int dimension) {
    return PrimaryGroup.free(Packing.of(prime, 1), dimension);
  }

  private PrimaryGroup rowSpace(int[][] matrix) {
    return space(matrix.length == 0 ? 0 : matrix[0].length);
  }

  private PrimaryMap map(int[][] matrix) {
    PrimaryGroup target = rowSpace(matrix);
    PrimaryGroup source = space(matrix.length);
    return new PrimaryMap(source, pack(target, matrix), target.words());
  }

  private Echelon span(PrimaryGroup space, int[][] matrix) {
    Echelon span = new Echelon(space.packing(), space.words());
    for (int[] row : matrix) {
      span.absorb(space.pack(row));
    }
    return span;
  }

  private static int[][] pack(PrimaryGroup space, int[][] matrix) {
    int[][] rows = new int[matrix.length][];
    for (int j = 0; j < rows.length; j++) {
      rows[j] = space.pack(matrix[j]);
    }
    return rows;
  }

  private static int[][] unpack(PrimaryGroup space, List<int[]> rows) {
    int[][] matrix = new int[rows.size()][];
    for (int j = 0; j < matrix.length; j++) {
      matrix[j] = space.unpack(rows.get(j));
    }
    return matrix;
  }
}
