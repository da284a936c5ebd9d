package org.ringcensus.internal.condition;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The connectives. There are two truth values, and parts are decided from left to right. */
final class Logic {
  private Logic() {}

  /** Returns a part, and throws unless it is true or false. */
  static Phrase flag(Phrase part) {
    if (!part.is(ValueType.FLAG)) {
      throw part.fault(
          "this must be true or false, but it is " + part.type + "; compare it with something");
    }
    return part;
  }

  static Phrase not(Phrase part) {
    return Phrase.of("not", ValueType.FLAG, part.at, List.of(flag(part)), row -> !part.isTrue(row));
  }

  static Phrase negatedIf(boolean negated, Phrase part) {
    return negated ? not(part) : part;
  }

  /** Joins some parts by "and" or by "or". */
  static Phrase junction(String op, int at, List<Phrase> parts) {
    Phrase[] flags = parts.stream().map(Logic::flag).toArray(Phrase[]::new);
    boolean decisive = op.equals("or");
    return Phrase.of(
        op,
        ValueType.FLAG,
        at,
        parts,
        row -> {
          for (Phrase flag : flags) {
            if (flag.isTrue(row) == decisive) {
              return decisive;
            }
          }
          return !decisive;
        });
  }

  /** Returns the result of the first test that holds, or else the last of the results. */
  static Phrase choice(int at, List<Phrase> tests, List<Phrase> results) {
    List<Phrase> parts = Stream.concat(tests.stream().map(Logic::flag), results.stream()).toList();
    ValueType type = Conversions.commonType(results);
    boolean isFlag = type.equals(ValueType.FLAG);
    return Phrase.of(
        "case",
        type,
        at,
        parts,
        row -> {
          int k = 0;
          while (k < tests.size() && !tests.get(k).isTrue(row)) {
            k++;
          }
          return isFlag ? (Object) results.get(k).isTrue(row) : results.get(k).value(row);
        });
  }

  /** Returns false only if a part cannot have the wanted truth in any row with these values. */
  static boolean mayBe(boolean wanted, Phrase part, Map<String, Object> known) {
    if (part.op.equals("not")) {
      return mayBe(!wanted, part.parts.get(0), known);
    }
    if (part.op.equals("and") || part.op.equals("or")) {
      return part.op.equals("and") == wanted
          ? part.parts.stream().allMatch(inner -> mayBe(wanted, inner, known))
          : part.parts.stream().anyMatch(inner -> mayBe(wanted, inner, known));
    }
    try {
      return !known.keySet().containsAll(part.columns) || part.isTrue(known::get) == wanted;
    } catch (ConditionFault e) {
      // Another part may keep every row from this one. If not, the first row reports the error.
      return true;
    }
  }
}
