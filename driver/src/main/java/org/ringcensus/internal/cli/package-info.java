/**
 * The command line: options, help, output and exit statuses. Each command only reads its arguments,
 * calls the rest, and prints.
 *
 * <p>May use: {@code arithmetic.internal}, {@code expression.internal.naming}, {@code group},
 * {@code internal.catalogue}, {@code internal.census}, {@code internal.census.nearring}, {@code
 * internal.census.ring}, {@code internal.input}, {@code internal.input.modules}, {@code
 * internal.job}, {@code internal.condition}, {@code internal.listing}, {@code internal.plan},
 * {@code internal.schema}, {@code internal.spark}, {@code internal.text}, {@code
 * internal.workbench}, {@code linalg.internal}, {@code module}, {@code module.internal}, {@code
 * nearring}, {@code nearring.internal.cyclic}, {@code nearring.internal.general}, {@code ring},
 * {@code ring.internal.canonical}, {@code ring.internal.census}, {@code ring.internal.comparison},
 * {@code ring.internal.small}, {@code run}.
 */
package org.ringcensus.internal.cli;
