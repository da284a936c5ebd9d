package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.Elements;
import org.ringcensus.expression.internal.construction.IdealProducts;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.expression.internal.construction.Scope;
import org.ringcensus.expression.internal.parsing.Formula.Kind;

/** Evaluates formulas in a ring with identity that is under construction. */
final class Polynomials extends Evaluator<Polynomial> {
  private final Construction ring;
  private final Scope scope;

  /** The identity of the factor whose names these are, or null for the whole ring's. */
  private final @Nullable Polynomial part;

  private final Map<String, Polynomial> values;

  Polynomials(Cursor cursor, Construction ring) {
    this(cursor, ring, ring.scope(), null);
  }

  private Polynomials(Cursor cursor, Construction ring, Scope scope, @Nullable Polynomial part) {
    super(cursor);
    this.ring = ring;
    this.scope = scope;
    this.part = part;
    this.values = scope.values();
  }

  /** Returns the quotient of a ring, with or without an identity, by an ideal. */
  static Construction quotient(Cursor cursor, Construction ring, Formula ideal) {
    return cursor.blaming(
        ideal.at(),
        () -> IdealProducts.quotient(ring, products -> ideals(cursor, products).generators(ideal)));
  }

  private static Ideals<Polynomial> ideals(Cursor cursor, IdealProducts products) {
    Polynomials elements = new Polynomials(cursor, products.ring());
    return new Ideals<>(cursor) {
      @Override
      Polynomial element(Formula formula) {
        return elements.element(formula);
      }

      @Override
      List<Polynomial> times(List<Polynomial> left, List<Polynomial> right) {
        return products.times(left, right);
      }

      @Override
      List<Polynomial> power(List<Polynomial> generators, int exponent) {
        return products.power(generators, exponent);
      }
    };
  }

  @Override
  Polynomial name(String name) {
    return Optional.ofNullable(values.get(name))
        .orElseThrow(() -> new InvalidInputException("this ring no longer has the name " + name));
  }

  @Override
  int rank() {
    return (int) IntStream.iterate(1, i -> values.containsKey("a" + i), i -> i + 1).count();
  }

  @Override
  Polynomial array(Formula f) {
    if (f.is(Kind.MATRIX)) {
      return matrix(f);
    }
    List<Polynomial> entries = new ArrayList<>();
    for (Scope.FactorScope factor : scope.factors()) {
      Polynomial entry =
          new Polynomials(cursor, ring, factor.scope(), factor.one())
              .element(f.part(entries.size()));
      entries.add(ring.multiply(factor.one(), entry));
    }
    return ring.sum(entries);
  }

  /** Reads a list of rows as a sum of multiples of matrix units. */
  private Polynomial matrix(Formula f) {
    int n = (int) Math.sqrt(f.parts().size());
    if (!values.containsKey(unit(n, n, n)) || values.containsKey(unit(n + 1, n + 1, n))) {
      throw new InvalidInputException("this ring has no %d×%1$d matrices".formatted(n));
    }
    List<Polynomial> terms = new ArrayList<>();
    for (int cell = 0; cell < n * n; cell++) {
      Formula entry = f.part(cell);
      if (entry.nodes().stream()
          .anyMatch(x -> x.is(Kind.MATRIX) || x.text().matches("e\\d++(_\\d++)?"))) {
        throw cursor.error(
            entry.at(),
            "an entry is a coefficient; the units of an inner matrix have primes, as e12' has");
      }
      Polynomial unit = values.get(unit(cell / n + 1, cell % n + 1, n));
      if (unit != null) {
        terms.add(ring.multiply(element(entry), unit));
      } else if (!element(entry).isZero()) {
        throw new InvalidInputException("this matrix is not upper triangular");
      }
    }
    return ring.sum(terms);
  }

  private static String unit(int row, int column, int size) {
    return "e" + row + (size > 9 ? "_" : "") + column;
  }

  @Override
  Polynomial integer(BigInteger number) {
    return ring.integer(number);
  }

  @Override
  Polynomial sum(List<Polynomial> terms) {
    return ring.sum(terms);
  }

  @Override
  Polynomial negate(Polynomial x) {
    return ring.negate(x);
  }

  @Override
  Polynomial times(Polynomial x, Polynomial y) {
    return ring.multiply(x, y);
  }

  @Override
  Polynomial power(Polynomial x, int exponent) {
    return ring.power(x, exponent);
  }

  /** In a place of a tuple, x need only be a unit of that factor. */
  @Override
  Polynomial inverse(Polynomial x) {
    Polynomial one = ring.integer(BigInteger.ONE);
    Polynomial own = Objects.requireNonNullElse(part, one);
    return Elements.inverse(ring, ring.sum(List.of(ring.multiply(own, x), one, ring.negate(own))));
  }

  @Override
  boolean isZero(Polynomial x) {
    return x.isZero();
  }
}
