package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What the text of a ring says about its names and numbers, beyond their values. It passes from a
 * ring to those that are built on it, and never to a neighbour. Only a fresh copy is changed.
 */
final class Lexicon {
  /** The n of the innermost Z/n, or 0. */
  BigInteger modulus = BigInteger.ZERO;

  /** Whether that was written Z_p, as the p-adic integers are. */
  boolean adic;

  /** Whether the ring has a group. */
  boolean group;

  /** Whether the ring has a group that was written Z_n. */
  boolean additiveGroup;

  /** The order of the innermost coefficients if they were written as a field, or 0. */
  int fieldOrder;

  /** The name of the root that generates those, or "". */
  String generator = "";

  /** Other spellings of elements, without spaces. */
  final Map<String, Formula> aliases = new LinkedHashMap<>();

  /** The variables that are nothing but that, so that a bar over one can only mean its class. */
  final Set<String> variables = new HashSet<>();

  /** The names that were declared or quoted, and so leave no doubt. */
  final Set<String> explicit = new HashSet<>();

  /** The letters of a sum such as F2 + uF2, whose relations were supplied. */
  final Set<String> supplied = new HashSet<>();

  /** The names that have a customary meaning. */
  final Map<String, Custom> customs = new LinkedHashMap<>();

  /** The products of the numbers whose square roots have been adjoined. */
  final List<BigInteger> radicands = new ArrayList<>(List.of(BigInteger.ONE));

  /** The degrees of the other algebraic numbers that have been adjoined, or 0 where unknown. */
  final Set<Integer> degrees = new HashSet<>();

  /** Those of a direct product's factors. */
  List<Lexicon> factors = List.of();

  static Lexicon ofProduct(List<Lexicon> factors) {
    Lexicon product = new Lexicon();
    product.factors = factors;
    return factors.size() == 1 ? factors.get(0) : product;
  }

  boolean hasNames() {
    return !(generator.isEmpty()
        && variables.isEmpty()
        && explicit.isEmpty()
        && customs.isEmpty()
        && aliases.isEmpty());
  }

  Lexicon factor(int index) {
    return index < factors.size() ? factors.get(index) : new Lexicon();
  }

  /** Returns a copy in which some names have changed. One that changes to "" is forgotten. */
  Lexicon renamed(Map<String, String> newNames) {
    UnaryOperator<String> now = name -> newNames.getOrDefault(name, name);
    Lexicon copy = new Lexicon();
    copy.modulus = modulus;
    copy.adic = adic;
    copy.group = group;
    copy.additiveGroup = additiveGroup;
    copy.fieldOrder = fieldOrder;
    copy.generator = now.apply(generator);
    copy.factors = factors;
    aliases.forEach((text, value) -> copy.aliases.put(text, value.renamed(newNames)));
    copy.aliases.values().removeIf(value -> value.names().contains(""));
    variables.forEach(name -> copy.variables.add(now.apply(name)));
    supplied.forEach(name -> copy.supplied.add(now.apply(name)));
    explicit.forEach(name -> copy.explicit.add(now.apply(name)));
    customs.forEach((name, custom) -> copy.customs.put(now.apply(name), custom));
    copy.customs.remove("");
    copy.radicands.addAll(radicands.subList(1, radicands.size()));
    copy.degrees.addAll(degrees);
    return copy;
  }
}
