package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ringcensus.expression.internal.parsing.Phrase.Brackets;

/** Reads the constructors of Sage, GAP and Magma, and the sentences in which Sage prints a ring. */
final class ProgramNotation {
  private static final Pattern RESIDUES = Pattern.compile("Ring of integers modulo");
  private static final Pattern FIELD =
      Pattern.compile("Finite Field (?:in (\\p{L}++\\d*+) )?of size");
  private static final Pattern UNIVARIATE =
      Pattern.compile("Univariate Quotient Polynomial Ring in (\\p{L}\\w*?)(?:bar)? over");
  private static final Pattern POLYNOMIALS =
      Pattern.compile("(?:Quotient of )?(?:Multi|Uni)variate Polynomial Ring in");
  private static final Pattern MATRICES =
      Pattern.compile("Full MatrixSpace of (\\d{1,4}) by \\1 (?:dense|sparse) matrices over");
  private static final Pattern NAMES = Pattern.compile("names *+=");
  private static final Pattern MAGMA = Pattern.compile("quo *+(?=<)");

  private final ExpressionParser rings;
  private final Reading reading;
  private final Cursor cursor;

  ProgramNotation(ExpressionParser rings) {
    this.rings = rings;
    this.reading = rings.reading;
    this.cursor = rings.cursor;
  }

  /** Reads a ring in one of these forms, if one comes next. */
  Optional<Phrase> ring() {
    int start = cursor.position();
    Supplier<Phrase> arguments;
    if (cursor.accept("PolynomialRing")) {
      arguments = () -> polynomials(start);
    } else if (cursor.accept("MatrixSpace", "MatrixAlgebra", "FullMatrixAlgebra", "MatrixRing")) {
      arguments = () -> matrices(start);
    } else if (cursor.accept("GroupRing")) {
      arguments = () -> new GroupParser(reading).asInGap(first(","));
    } else if (cursor.accept("GroupAlgebra")) {
      arguments = () -> new GroupParser(reading).asInSage(rings::product);
    } else if (cursor.accept("QuotientRing")) {
      arguments = () -> rings.relations.divide(first(","), "", FormulaParser::lastArguments);
    } else if (cursor.match(MAGMA).isPresent()) {
      arguments = () -> rings.relations.divide(first("|"), "", FormulaParser::lastArguments);
    } else {
      return sentence(start);
    }
    cursor.adviseBridges();
    return Optional.of(cursor.bracketed(cursor.since(start).equals("quo") ? "<" : "(", arguments));
  }

  private Phrase first(String separator) {
    Phrase ring = rings.product();
    cursor.expect(separator);
    return ring;
  }

  private Phrase polynomials(int start) {
    Phrase ring = rings.product();
    boolean more = cursor.accept(",");
    int count = more && cursor.seesDigit() ? cursor.smallNumber() : -1;
    VariableList names = new VariableList(reading);
    if (count < 0 ? more : cursor.accept(",")) {
      cursor.match(NAMES);
      names = cursor.seesOneOf("[(") ? cursor.bracketed("[(", names::read) : names.read();
    } else {
      names = cursor.attempt(names::declared).orElse(names);
    }
    if (names.list().isEmpty() || (count >= 0 && count != names.list().size())) {
      throw cursor.error(start, "name each variable, as in PolynomialRing(GF(2), 'x,y')");
    }
    return names.adjoinedTo(ring, Brackets.COMMUTING, start);
  }

  private Phrase matrices(int start) {
    Phrase ring = first(",");
    int size = cursor.smallNumber();
    if (cursor.accept(",") && cursor.smallNumber() != size) {
      throw cursor.error(start, "only square matrices form a ring");
    }
    return cursor.blaming(start, () -> ring.matrices(size));
  }

  private Optional<Phrase> sentence(int start) {
    if (cursor.match(RESIDUES).isPresent()) {
      return Optional.of(Phrase.integers(BigInteger.ONE, cursor.number(), reading.budget));
    }
    Optional<MatchResult> field = cursor.match(FIELD);
    if (field.isPresent()) {
      String name = Objects.requireNonNullElse(field.get().group(1), "");
      return Optional.of(new FieldParser(rings).field(start, cursor.smallNumber(), 1, name));
    }
    Optional<MatchResult> matrices = cursor.match(MATRICES);
    if (matrices.isPresent()) {
      Phrase ring = cursor.nested(rings::factor);
      return Optional.of(
          cursor.blaming(start, () -> ring.matrices(Integer.parseInt(matrices.get().group(1)))));
    }
    VariableList names = new VariableList(reading);
    Optional<MatchResult> univariate = cursor.match(UNIVARIATE);
    if (univariate.isPresent()) {
      names.add(univariate.get().group(1), start);
      return Optional.of(quotient(start, names, "with modulus", FormulaParser::lastArguments));
    }
    if (cursor.match(POLYNOMIALS).isPresent()) {
      names.read();
      cursor.expect("over");
      return Optional.of(quotient(start, names, "by the ideal", FormulaParser::argument));
    }
    return Optional.empty();
  }

  private Phrase quotient(
      int start, VariableList names, String keyword, Function<FormulaParser, Formula> reader) {
    Phrase ring = names.adjoinedTo(cursor.nested(rings::factor), Brackets.COMMUTING, start);
    cursor.expect(keyword);
    return rings.relations.divide(ring, "", reader);
  }
}
