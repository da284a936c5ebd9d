/**
 * Reads the rings and near-rings that a user gives: in place, in a file or on standard input, as an
 * id, an expression, JSON or tables. It guesses the layout, and names the place of a slip.
 *
 * <p>May use: {@code expression.internal.construction}, {@code expression.internal.naming}, {@code
 * expression.internal.parsing}, {@code group}, {@code internal.text}, {@code linalg.internal},
 * {@code nearring}, {@code nearring.internal.general.canonical}, {@code ring}, {@code
 * ring.internal.small}.
 */
package org.ringcensus.internal.input;
