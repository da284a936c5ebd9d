package org.ringcensus.expression.internal.construction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What a formula for an element may mention. Every value is an element of the whole ring, even in
 * the scope of a factor: in R × S, the x of R stands for (x, 0). Nobody changes the collections.
 *
 * @param symbols the names that start with a letter: variables, matrix units, group generators
 * @param permutations the elements of a permutation group, by their cycles
 * @param factors the places of a tuple, if the ring is a direct product or is built on one
 */
public record Scope(
    Map<String, Polynomial> symbols,
    Map<String, Polynomial> permutations,
    List<FactorScope> factors) {
  static final Scope EMPTY = new Scope(Map.of(), Map.of(), List.of());

  /** A direct factor's identity, which is a central idempotent of the whole ring, and its names. */
  public record FactorScope(Polynomial one, Scope scope) {}

  /** Spells a name where (1,2) could be a tuple too: there a permutation is written [1,2]. */
  static String besideTuples(String name) {
    return name.startsWith("(") ? name.replace('(', '[').replace(')', ']') : name;
  }

  /** Returns the values of all names, as they are spelt in a formula. */
  public Map<String, Polynomial> values() {
    Map<String, Polynomial> all = new LinkedHashMap<>(symbols);
    permutations.forEach((name, x) -> all.put(factors.isEmpty() ? name : besideTuples(name), x));
    return all;
  }

  /** Carries every value along a homomorphism. */
  Scope map(UnaryOperator<Polynomial> homomorphism, Budget budget) {
    List<FactorScope> mapped = new ArrayList<>();
    for (FactorScope factor : factors) {
      budget.spend(Budget.KEEP);
      mapped.add(
          new FactorScope(homomorphism.apply(factor.one), factor.scope.map(homomorphism, budget)));
    }
    return new Scope(
        mapValues(symbols, homomorphism), mapValues(permutations, homomorphism), mapped);
  }

  private static Map<String, Polynomial> mapValues(
      Map<String, Polynomial> names, UnaryOperator<Polynomial> homomorphism) {
    Map<String, Polynomial> mapped = new LinkedHashMap<>();
    names.forEach((name, value) -> mapped.put(name, homomorphism.apply(value)));
    return mapped;
  }

  /** Adds the names of a scope that has no factors, and that hides none of this one's names. */
  Scope with(Scope newer) {
    Map<String, Polynomial> allSymbols = new LinkedHashMap<>(symbols);
    allSymbols.putAll(newer.symbols);
    Map<String, Polynomial> allPermutations = new LinkedHashMap<>(permutations);
    allPermutations.putAll(newer.permutations);
    return new Scope(allSymbols, allPermutations, factors);
  }

  /**
   * Returns new names, with primes, that keep this scope's apart from a newer one's. The map is
   * empty if nothing would be hidden.
   */
  Map<String, String> primesAgainst(Scope newer) {
    Map<String, String> newNames = new HashMap<>();
    Collection<String> hiding = newer.symbols.keySet();
    if (!Collections.disjoint(symbols.keySet(), hiding)) {
      symbols.keySet().forEach(name -> newNames.put(name, Labels.primed(name, hiding)));
    }
    if (!newer.permutations.isEmpty()) {
      permutations.keySet().forEach(name -> newNames.put(name, name + "'"));
    }
    // The newer names may have primes of their own, as g' has in C2 × C2.
    Set<String> newest = new HashSet<>(hiding);
    newest.addAll(newer.permutations.keySet());
    Set<String> taken = new HashSet<>(newest);
    taken.addAll(newNames.values());
    for (String name : newNames.keySet().stream().sorted().toList()) {
      String free = newNames.getOrDefault(name, name);
      if (newest.contains(free)) {
        while (!taken.add(free)) {
          free += "'";
        }
        newNames.put(name, free);
      }
    }
    return newNames;
  }

  Scope renamed(Map<String, String> newNames) {
    return new Scope(mapKeys(symbols, newNames), mapKeys(permutations, newNames), factors);
  }

  private static Map<String, Polynomial> mapKeys(
      Map<String, Polynomial> names, Map<String, String> newNames) {
    Map<String, Polynomial> renamed = new LinkedHashMap<>();
    names.forEach((name, value) -> renamed.put(newNames.getOrDefault(name, name), value));
    return renamed;
  }
}
