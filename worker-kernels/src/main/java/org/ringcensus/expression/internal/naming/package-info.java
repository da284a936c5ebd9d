/**
 * Finds an expression that builds a given ring, and that depends on its isomorphism class alone.
 *
 * <p>May use: {@code arithmetic.internal}, {@code expression.internal.construction}, {@code
 * expression.internal.parsing}, {@code group}, {@code group.internal}, {@code linalg.internal},
 * {@code ring}, {@code ring.internal.invariants}, {@code ring.internal.small}, {@code
 * ring.internal.structure}.
 */
package org.ringcensus.expression.internal.naming;
