/**
 * Rings, near-rings and rows as text: JSON, GAP, LaTeX, tables, and lines for a person.
 *
 * <p>May use: {@code expression}, {@code group}, {@code nearring}, {@code ring}, {@code
 * ring.internal.structure}.
 */
package org.ringcensus.internal.text;
