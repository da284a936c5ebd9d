/**
 * What the commands on single rings and near-rings share: the catalogue's row for one, the
 * comparison of two, and lattices.
 *
 * <p>May use: {@code arithmetic.internal}, {@code expression.internal.naming}, {@code group},
 * {@code internal.input}, {@code internal.input.modules}, {@code internal.schema}, {@code
 * internal.text}, {@code linalg.internal}, {@code module}, {@code nearring}, {@code
 * nearring.internal.general.canonical}, {@code ring}, {@code ring.internal.comparison}, {@code
 * ring.internal.small}, {@code ring.internal.structure}, {@code run}.
 */
package org.ringcensus.internal.workbench;
