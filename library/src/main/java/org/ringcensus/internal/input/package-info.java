/**
 * Reads the rings and near-rings that a user gives: in place, in a file or on standard input, as an
 * id, an expression, JSON or tables. It guesses the layout, and names the place of a slip.
 *
 * <p>May use: {@code expression}, {@code group}, {@code internal.text}, {@code nearring}, {@code
 * ring}, {@code ring.internal.small}, {@code ring.internal.structure}.
 */
package org.ringcensus.internal.input;
