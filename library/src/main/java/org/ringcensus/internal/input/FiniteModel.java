package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;

/** A set 0 to n − 1 with named operations, as model finders and UACalc give one. */
final class FiniteModel {
  /** An operation's values, with its last argument running fastest. */
  private record NamedOperation(String name, int arity, List<String> values) {}

  private final int line;
  private final int size;
  private final List<NamedOperation> operations = new ArrayList<>();
  private final List<String> relations = new ArrayList<>();
  private List<String> labels = List.of();

  FiniteModel(int line, String size) {
    if (!size.matches("[1-9]\\d{0,8}")) {
      throw new InvalidInputException(
          "line " + line + ": " + Messages.quote(size) + " is no number of elements");
    }
    this.line = line;
    this.size = Integer.parseInt(size);
  }

  void addOperation(String name, int arity, List<String> values) {
    operations.add(new NamedOperation(name, arity, values));
  }

  void addRelation(String name) {
    relations.add(name);
  }

  void label(List<String> names) {
    labels = names;
  }

  TableFormat.FoundTables found() {
    return new TableFormat.FoundTables(line, this::tables);
  }

  private CayleyTables tables(Notes notes) {
    List<NamedOperation> binary = operations.stream().filter(op -> op.arity == 2).toList();
    List<NamedOperation> chosen =
        binary.size() == 2
            ? binary
            : binary.stream().filter(op -> TableBlock.kind(op.name) != 0).toList();
    if (chosen.size() != 2
        || (binary.size() > 2
            && TableBlock.kind(chosen.get(0).name) == TableBlock.kind(chosen.get(1).name))) {
      throw new InvalidInputException(
          "a ring needs two binary operations, best called + and *, and this has "
              + (binary.isEmpty() ? "none" : quoted(binary.stream().map(op -> op.name))));
    }
    TableBlock first = block(chosen.get(0));
    TableBlock second = block(chosen.get(1));
    CayleyTables tables = first.with(second, notes);
    List<String> others = new ArrayList<>(relations);
    operations.stream()
        .filter(op -> !chosen.contains(op) && !isImplied(op, first) && !isImplied(op, second))
        .forEach(op -> others.add(op.name));
    if (!others.isEmpty()) {
      notes.warn(
          "the ring is that of %s, without %s"
              .formatted(quoted(chosen.stream().map(op -> op.name)), quoted(others.stream())));
    }
    return labels.size() == size ? tables.labelled(labels) : tables;
  }

  /** Returns whether an operation is just the identity, or the inverse, of a table. */
  private boolean isImplied(NamedOperation operation, TableBlock block) {
    List<String> elements = numbers();
    List<List<String>> table = block.table().body();
    int identity = table.indexOf(elements);
    if (identity < 0 || operation.arity > 1) {
      return false;
    }
    String one = elements.get(identity);
    return operation.values.equals(
        operation.arity == 0
            ? List.of(one)
            : table.stream().map(row -> Integer.toString(row.indexOf(one))).toList());
  }

  private List<String> numbers() {
    return IntStream.range(0, size).mapToObj(Integer::toString).toList();
  }

  private TableBlock block(NamedOperation operation) {
    String name = Messages.quote(operation.name);
    if (operation.values.size() != (long) size * size) {
      throw new InvalidInputException(
          "%s has %d values, but %d elements need %d"
              .formatted(name, operation.values.size(), size, (long) size * size));
    }
    List<List<String>> body =
        IntStream.range(0, size)
            .mapToObj(x -> operation.values.subList(x * size, (x + 1) * size))
            .toList();
    return new TableBlock(
        line,
        TableBlock.kind(operation.name),
        new SymbolTable(numbers(), numbers(), body, x -> "row " + x + " of " + name));
  }

  private static String quoted(Stream<String> names) {
    return SymbolTable.abridged(names.map(Messages::quote).toList());
  }
}
