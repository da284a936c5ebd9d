/**
 * Rings as text: from an expression to a ring that keeps its elements' names, and from a ring to an
 * expression.
 *
 * <pre>{@code
 * NamedRing r = Expressions.parse("Z/4[x]/(x^2)");
 * Ideal m = r.ideal("2", "x");
 * RingHomomorphism onto = m.quotientMap();
 * Expressions.name(onto.target());   // Optional[Z/2]
 * r.element("1 + x").inverse();      // 1 + 3x
 * }</pre>
 *
 * <p>May use: {@code expression.internal.construction}, {@code expression.internal.naming}, {@code
 * expression.internal.parsing}, {@code group}, {@code linalg.internal}, {@code module}, {@code
 * nearring}, {@code ring}, {@code ring.internal.structure}.
 */
package org.ringcensus.expression;
