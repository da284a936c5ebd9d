package org.ringcensus.nearring.internal.cyclic.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the solutions of one {@link EquivariantMaps} problem.
 *
 * <p>In a consistent state, every arc with a settled end holds already. The other variables fall
 * into components with no arc between them, whose counts multiply. A component is counted by trying
 * each value of its best connected variable, and is remembered by its domains.
 */
final class SolutionCounter {
  private final EquivariantMaps maps;
  private final ResidueSet[] neighbours;
  private final int[] variables;
  private final Map<ComponentKey, BigInteger> memo = new HashMap<>();

  SolutionCounter(EquivariantMaps maps, int variableCount) {
    this.maps = maps;
    neighbours = new ResidueSet[variableCount];
    variables = new int[variableCount];
    for (int x = 0; x < variableCount; x++) {
      neighbours[x] = maps.neighbours(x);
      variables[x] = x;
    }
  }

  /** Counts the solutions that take every required value: all, less those that avoid one. */
  BigInteger countTaking(Domain @Nullable [] state, ResidueSet required) {
    if (state == null) {
      return BigInteger.ZERO;
    }
    if (required.isEmpty()) {
      return count(state, variables);
    }
    if (!required.minus(EquivariantMaps.available(state)).isEmpty()) {
      return BigInteger.ZERO;
    }
    int value = required.least();
    ResidueSet others = required.without(value);
    BigInteger all = countTaking(state, others);
    return all.signum() == 0 ? all : all.subtract(countTaking(maps.avoiding(state, value), others));
  }

  private BigInteger count(Domain[] state, int[] scope) {
    ResidueSet open = ResidueSet.EMPTY;
    for (int x : scope) {
      open = state[x].size > 1 ? open.with(x) : open;
    }
    BigInteger product = BigInteger.ONE;
    long smallFactor = 1;
    while (!open.isEmpty() && product.signum() != 0) {
      ResidueSet component = componentOf(open.least(), open);
      open = open.minus(component);
      if (component.size() > 1) {
        product = product.multiply(countComponent(state, component));
      } else if (smallFactor <= Long.MAX_VALUE / ResidueSet.CAPACITY) {
        smallFactor *= state[component.least()].size;
      } else {
        product = product.multiply(BigInteger.valueOf(state[component.least()].size));
      }
    }
    return product.multiply(BigInteger.valueOf(smallFactor));
  }

  private ResidueSet componentOf(int x, ResidueSet open) {
    ResidueSet component = ResidueSet.of(x);
    for (ResidueSet frontier = component; !frontier.isEmpty(); ) {
      int y = frontier.least();
      ResidueSet fresh = neighbours[y].intersection(open).minus(component);
      frontier = frontier.without(y).union(fresh);
      component = component.union(fresh);
    }
    return component;
  }

  private BigInteger countComponent(Domain[] state, ResidueSet component) {
    int[] members = component.elements();
    ComponentKey key = new ComponentKey(state, members);
    BigInteger sum = memo.get(key);
    if (sum == null) {
      sum = BigInteger.ZERO;
      int pivot = bestConnected(component, members);
      for (int value : state[pivot].values.elements()) {
        Domain[] next = maps.settling(state, pivot, value);
        sum = next == null ? sum : sum.add(count(next, members));
      }
      memo.put(key, sum);
    }
    return sum;
  }

  private int bestConnected(ResidueSet component, int[] members) {
    int best = members[0];
    int bestDegree = 0;
    for (int x : members) {
      int degree = neighbours[x].intersection(component).size();
      if (degree > bestDegree) {
        best = x;
        bestDegree = degree;
      }
    }
    return best;
  }

  /** Some variables with their domains. */
  private static final class ComponentKey {
    private final int[] codes;

    ComponentKey(Domain[] state, int[] members) {
      codes = new int[members.length];
      for (int i = 0; i < members.length; i++) {
        codes[i] = Math.multiplyExact(state[members[i]].id, ResidueSet.CAPACITY) + members[i];
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ComponentKey component && Arrays.equals(codes, component.codes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(codes);
    }
  }
}
