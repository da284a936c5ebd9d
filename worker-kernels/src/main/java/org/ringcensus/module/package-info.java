/**
 * Finite modules over finite rings: homomorphisms, isomorphism, direct summands, composition
 * factors, submodules and least generating sets.
 *
 * <p>The algorithms are the MeatAxe, and those of Ciocănea-Teodorescu, "The module isomorphism
 * problem for finite rings and related results". They never list the elements of a ring or a
 * module. The same input always gives the same output.
 *
 * <pre>{@code
 * int[] orders = {8, 8};
 * FiniteModule a = FiniteModule.ofOperators(orders, new int[][] {{1, 2}, {0, 1}});
 * FiniteModule b = FiniteModule.ofOperators(orders, new int[][] {{1, 0}, {6, 1}});
 * ModuleMap map = ModuleIsomorphism.of(a, b).map().orElseThrow();
 * int[][] p = map.matrix(); // A·P = P·B modulo 8
 * }</pre>
 *
 * <p>May use: {@code arithmetic.internal}, {@code linalg.internal}, {@code
 * linalg.internal.operators}, {@code module.internal}, {@code module.internal.hom}, {@code
 * module.internal.radical}, {@code module.internal.splitter}, {@code module.internal.summands},
 * {@code ring}.
 */
package org.ringcensus.module;
