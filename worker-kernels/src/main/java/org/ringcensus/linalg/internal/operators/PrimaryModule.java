package org.ringcensus.linalg.internal.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryMap;

/** An abelian p-group with operators. The ring is whatever they and the identity generate. */
public record PrimaryModule(PrimaryGroup group, List<AdditiveMap> operators) {

  /** Returns M/pM, over F_p. */
  public PrimaryModule modPrime() {
    List<AdditiveMap> reduced = new ArrayList<>();
    for (AdditiveMap operator : operators) {
      reduced.add(Operators.modPrime(operator));
    }
    return new PrimaryModule(Operators.modPrime(group), reduced);
  }

  /** Returns the rising orders, then the traces on M/pM. Isomorphic modules have the same. */
  public List<Integer> fingerprint() {
    List<Integer> fingerprint = new ArrayList<>();
    for (int k = 0; k < group.rank(); k++) {
      fingerprint.add(group.order(k));
    }
    fingerprint.sort(null);
    for (AdditiveMap operator : operators) {
      long trace = 0;
      for (int k = 0; k < group.rank(); k++) {
        trace += group.coefficient(operator.rows[k], k);
      }
      fingerprint.add((int) (trace % group.packing().prime()));
    }
    return fingerprint;
  }

  /** Returns the group of characters, with the adjoint operators. Over F_p they are transposes. */
  public PrimaryModule dual() {
    List<AdditiveMap> adjoints = new ArrayList<>();
    for (AdditiveMap operator : operators) {
      adjoints.add(adjoint(operator));
    }
    return new PrimaryModule(group, adjoints);
  }

  /** Returns the map that takes a character χ of the target to χ∘map. */
  public static AdditiveMap adjoint(AdditiveMap map) {
    return new AdditiveMap(
        /* source= */ map.target, /* target= */ map.source, map.target.transpose(map.rows));
  }

  /** Returns the source of an injection as a module, given that its image is a submodule. */
  public PrimaryModule restrictedTo(AdditiveMap inclusion) {
    PrimaryGroup subgroup = inclusion.source;
    PrimaryMap solver = inclusion.solver();
    List<AdditiveMap> restricted = new ArrayList<>();
    for (AdditiveMap operator : operators) {
      int[][] rows = solver.preimages(inclusion.then(operator).rows);
      restricted.add(new AdditiveMap(subgroup, subgroup, rows));
    }
    return new PrimaryModule(subgroup, restricted);
  }

  /** Returns the subquotient on a range of generators, given that the operators are triangular. */
  public PrimaryModule diagonalBlock(int from, int to) {
    int[] orders = new int[to - from];
    Arrays.setAll(orders, k -> group.order(from + k));
    Packing packing = group.packing();
    PrimaryGroup block = new PrimaryGroup(packing, orders);
    List<AdditiveMap> cut = new ArrayList<>();
    for (AdditiveMap operator : operators) {
      int[][] rows = new int[orders.length][block.words()];
      for (int j = 0; j < rows.length; j++) {
        for (int k = 0; k < rows.length; k++) {
          packing.set(rows[j], k, packing.get(operator.rows[from + j], from + k));
        }
      }
      cut.add(new AdditiveMap(block, block, rows));
    }
    return new PrimaryModule(block, cut);
  }

  /** Returns whether a map from this module to another commutes with the operators. */
  public boolean isHomomorphism(AdditiveMap map, PrimaryModule target) {
    for (int i = 0; i < operators.size(); i++) {
      if (operators.get(i).then(map).firstDifference(map.then(target.operators.get(i))) >= 0) {
        return false;
      }
    }
    return true;
  }

  public boolean isZero() {
    return group.rank() == 0;
  }
}
