/**
 * The conditions of {@code find} and {@code list}. They are spelt as in SQL, and mean what they
 * would on paper. A text is parsed once into a typed tree, which decides rows exactly, and also
 * tells which columns, orders and filters the condition needs. {@code Condition} is the way in.
 *
 * <p>May use: {@code arithmetic.internal}, {@code expression}, {@code group}, {@code
 * group.internal}, {@code internal.schema}, {@code linalg.internal}, {@code nearring}, {@code
 * ring}, {@code ring.internal.census}, {@code ring.internal.invariants}.
 */
package org.ringcensus.internal.condition;
