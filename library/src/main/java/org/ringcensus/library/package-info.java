/**
 * What the commands do, for a Java program. It starts no Spark.
 *
 * <p>An {@link org.ringcensus.library.Input} reads rings, near-rings and modules in any form. A
 * {@link org.ringcensus.library.Report} identifies or describes one, a {@link
 * org.ringcensus.library.Verdict} compares two, and a {@link org.ringcensus.library.RingFormat}
 * writes one.
 *
 * <p>May use: {@code arithmetic.internal}, {@code expression}, {@code expression.internal.naming},
 * {@code group}, {@code internal.input}, {@code internal.input.modules}, {@code internal.job},
 * {@code internal.schema}, {@code internal.text}, {@code linalg.internal}, {@code module}, {@code
 * nearring}, {@code ring}, {@code ring.internal.comparison}, {@code ring.internal.small}, {@code
 * ring.internal.structure}, {@code run}.
 */
package org.ringcensus.library;
