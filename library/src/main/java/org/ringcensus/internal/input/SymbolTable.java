package org.ringcensus.internal.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.text.Escapes;

/**
 * The square table of one operation, in the user's own symbols.
 *
 * @param rows the element of each row, or nothing if the table does not say
 * @param columns the element of each column, likewise
 * @param place says where a row stands in the input
 */
record SymbolTable(
    List<String> rows, List<String> columns, List<List<String>> body, IntFunction<String> place) {

  /** A number as spreadsheets and NumPy write one: 3.0 or 3.000e+00. */
  private static final Pattern FLOAT =
      Pattern.compile("-?\\d{1,9}(\\.\\d{1,20}|(\\.\\d{1,20})?[eE][-+]0\\d)");

  /**
   * Returns a symbol as it is compared: without spaces or escapes, and a float as a plain number.
   */
  static String symbol(String cell) {
    String symbol = Escapes.read(cell).replace(" ", "");
    return FLOAT.matcher(symbol).matches()
        ? new BigDecimal(symbol).stripTrailingZeros().toPlainString()
        : symbol;
  }

  /** Works out which element each symbol, row and column of a pair of tables stands for. */
  static CayleyTables resolve(SymbolTable add, SymbolTable mul, Notes notes) {
    if (add.body.size() != mul.body.size()) {
      SymbolTable whole = withZero(add, mul, notes);
      if (whole.columns.size() != whole.body.size()) {
        throw new InvalidInputException("the header of the addition table repeats an element");
      }
      return resolve(add.header().isEmpty() ? add.numbered() : add, whole, notes);
    }
    List<String> names = add.header().isEmpty() ? mul.header() : add.header();
    if (names.isEmpty()) {
      names = implied(add, mul);
    }
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (String name : names) {
      if (indices.put(name, indices.size()) != null) {
        throw new InvalidInputException("two elements are both called " + Messages.quote(name));
      }
    }
    return new CayleyTables(names, add.indexed(names, indices), mul.indexed(names, indices));
  }

  /** Completes a product that leaves out the row and the column of zero, as textbooks do. */
  private static SymbolTable withZero(SymbolTable add, SymbolTable mul, Notes notes) {
    int size = add.body.size();
    List<String> names = (add.header().isEmpty() ? add.numbered() : add).header();
    int at = add.body.indexOf(names);
    String zero = at < 0 ? "" : (add.rows.isEmpty() ? names : add.rows).get(at);
    if (at < 0 || mul.body.size() != size - 1 || mul.header().contains(zero)) {
      throw new InvalidInputException(
          "the addition table has %d rows, and the multiplication table %d"
              .formatted(size, mul.body.size()));
    }
    notes.note(
        "the product has no row or column for %s, so all products with it are taken to be zero"
            .formatted(Messages.quote(zero)));
    List<String> columns =
        mul.header().isEmpty()
            ? names.stream().filter(name -> !name.equals(zero)).toList()
            : mul.header();
    List<List<String>> body = mul.body.stream().map(row -> followed(row, zero)).toList();
    return new SymbolTable(
        followed(mul.rows.isEmpty() ? columns : mul.rows, zero),
        followed(columns, zero),
        followed(body, Collections.nCopies(size, zero)),
        x -> mul.place.apply(Math.min(x, size - 2)));
  }

  private SymbolTable numbered() {
    int first = body.get(0).contains("0") ? 0 : 1;
    List<String> numbers =
        IntStream.range(first, first + body.size()).mapToObj(Integer::toString).toList();
    return new SymbolTable(numbers, numbers, body, place);
  }

  private static <T> List<T> followed(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  SymbolTable withoutHeaders() {
    return new SymbolTable(List.of(), List.of(), body, place);
  }

  private List<String> header() {
    return columns.isEmpty() ? rows : columns;
  }

  /** Returns whether no row repeats a symbol, as in a group and in no product of a near-ring. */
  boolean isLatin() {
    int size = body.size();
    return body.stream().allMatch(row -> new HashSet<>(row).size() == size)
        && body.stream().map(row -> row.get(0)).distinct().count() == size
        && IntStream.range(0, size)
            .allMatch(y -> size == 1 || !body.get(0).get(y).equals(body.get(1).get(y)));
  }

  /** Returns the elements of tables that have no headers. */
  private static List<String> implied(SymbolTable add, SymbolTable mul) {
    int size = add.body.size();
    Set<String> symbols = new HashSet<>();
    add.body.forEach(symbols::addAll);
    // A stray number past either end is a slip, which the lookup will then place.
    int first = symbols.contains("0") || !symbols.contains(Integer.toString(size)) ? 0 : 1;
    List<String> numbers =
        IntStream.range(first, first + size).mapToObj(Integer::toString).toList();
    if (symbols.containsAll(numbers) || new HashSet<>(numbers).containsAll(symbols)) {
      return numbers;
    }
    // If e+e, e*x and x*e are all zero, then x ↦ e+x keeps both tables: row e may serve as header.
    for (int e = 0; e < size; e++) {
      int at = e;
      String zero = add.body.get(e).get(e);
      if (mul.body.get(e).stream().allMatch(zero::equals)
          && mul.body.stream().allMatch(row -> row.get(at).equals(zero))) {
        return add.body.get(e);
      }
    }
    if (2 * numbers.stream().filter(symbols::contains).count() > size) {
      return numbers;
    }
    throw new InvalidInputException(
        "the tables do not say which row is which element; number the elements from 0 or 1,"
            + " or list them in a header row (in JSON, as \"elements\")");
  }

  private int[][] indexed(List<String> names, Map<String, Integer> indices) {
    int size = names.size();
    List<String> across = header().isEmpty() ? names : header();
    int[] xs = permutation(rows.isEmpty() ? across : rows, indices, place);
    int[] ys = permutation(across, indices, y -> "the header above " + place.apply(0));
    int[][] table = new int[size][size];
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        Integer value = indices.get(body.get(x).get(y));
        if (value == null) {
          throw noElement(place.apply(x), body.get(x).get(y), names);
        }
        table[xs[x]][ys[y]] = value;
      }
    }
    return table;
  }

  private static int[] permutation(
      List<String> labels, Map<String, Integer> indices, IntFunction<String> place) {
    int[] order = new int[labels.size()];
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < order.length; i++) {
      String label = labels.get(i);
      Integer index = indices.get(label);
      if (index == null || !seen.add(label)) {
        String fault = index == null ? "not among " + abridged(indices.keySet()) : "used twice";
        throw new InvalidInputException(
            place.apply(i) + ": the label " + Messages.quote(label) + " is " + fault);
      }
      order[i] = index;
    }
    return order;
  }

  private static InvalidInputException noElement(String place, String symbol, List<String> names) {
    return new InvalidInputException(
        "%s: %s is not one of the elements %s, so the table is not closed"
            .formatted(place, Messages.quote(symbol), abridged(names)));
  }

  static String abridged(Collection<String> elements) {
    List<String> names = List.copyOf(elements);
    return names.size() > 8
        ? names.get(0) + ", " + names.get(1) + ", …, " + names.get(names.size() - 1)
        : String.join(", ", names);
  }
}
