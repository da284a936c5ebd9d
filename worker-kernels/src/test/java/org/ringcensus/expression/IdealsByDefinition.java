package org.ringcensus.expression;

import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/**
 * A ring whose elements are listed, with its ideals as sets. Nothing here knows of generators of
 * products, or of Gröbner bases.
 *
 * @param text writes an element as a polynomial
 */
record IdealsByDefinition(
    int size, IntBinaryOperator add, IntBinaryOperator multiply, IntFunction<String> text) {
  /** Takes integer combinations modulo n of a basis, whose products are in it or are 0 (−1). */
  static IdealsByDefinition over(int n, List<String> basis, IntBinaryOperator table) {
    int rank = basis.size();
    int size = (int) Math.pow(n, rank);
    int[][] digits = new int[size][rank];
    for (int x = 0; x < size; x++) {
      for (int i = 0, rest = x; i < rank; i++, rest /= n) {
        digits[x][i] = rest % n;
      }
    }
    int[][] sums = new int[size][size];
    int[][] products = new int[size][size];
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        int[] product = new int[rank + 1];
        for (int cell = 0; cell < rank * rank; cell++) {
          product[1 + table.applyAsInt(cell / rank, cell % rank)] +=
              digits[x][cell / rank] * digits[y][cell % rank];
        }
        for (int i = rank - 1; i >= 0; i--) {
          sums[x][y] = sums[x][y] * n + (digits[x][i] + digits[y][i]) % n;
          products[x][y] = products[x][y] * n + product[1 + i] % n;
        }
      }
    }
    IntFunction<String> text =
        x -> {
          StringJoiner sum = new StringJoiner("+").setEmptyValue("0");
          for (int i = 0; i < rank; i++) {
            String c = Integer.toString(digits[x][i]);
            if (digits[x][i] > 0) {
              sum.add(
                  basis.get(i).equals("1")
                      ? c
                      : c.equals("1") ? basis.get(i) : c + "*" + basis.get(i));
            }
          }
          return sum.toString();
        };
    return new IdealsByDefinition(size, (x, y) -> sums[x][y], (x, y) -> products[x][y], text);
  }

  /** Returns the least set that holds an element, its sums, and its multiples on some sides. */
  BitSet ideal(int element, boolean left, boolean right) {
    BitSet members = new BitSet();
    members.set(element);
    for (BitSet last = new BitSet(); !last.equals(members); ) {
      last = (BitSet) members.clone();
      for (int x : last.stream().toArray()) {
        for (int r = 0; r < size; r++) {
          members.set(left ? multiply.applyAsInt(r, x) : x);
          members.set(right ? multiply.applyAsInt(x, r) : x);
        }
      }
    }
    return span(members);
  }

  BitSet sum(BitSet first, BitSet second) {
    return all(first, second, add);
  }

  BitSet product(BitSet first, BitSet second) {
    return span(all(first, second, multiply));
  }

  private BitSet span(BitSet elements) {
    BitSet span = new BitSet();
    span.set(0);
    for (int x : elements.stream().toArray()) {
      BitSet one = new BitSet();
      one.set(x);
      for (BitSet coset = sum(span, one); !coset.get(0); coset = sum(coset, one)) {
        span.or(coset);
      }
    }
    return span;
  }

  private static BitSet all(BitSet first, BitSet second, IntBinaryOperator operation) {
    BitSet values = new BitSet();
    first.stream()
        .forEach(x -> second.stream().forEach(y -> values.set(operation.applyAsInt(x, y))));
    return values;
  }
}
