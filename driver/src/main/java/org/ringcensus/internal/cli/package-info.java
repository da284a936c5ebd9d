/**
 * The command line: options, help, output and exit statuses. Each command only reads its arguments,
 * calls the rest, and prints.
 *
 * <p>May use: {@code arithmetic.internal}, {@code expression}, {@code group}, {@code
 * internal.catalogue}, {@code internal.census}, {@code internal.census.nearring}, {@code
 * internal.census.ring}, {@code internal.condition}, {@code internal.job}, {@code
 * internal.listing}, {@code internal.plan}, {@code internal.schema}, {@code internal.spark}, {@code
 * internal.text}, {@code library}, {@code linalg.internal}, {@code module}, {@code
 * module.internal}, {@code nearring}, {@code nearring.internal.cyclic}, {@code
 * nearring.internal.general}, {@code ring}, {@code ring.internal.census}, {@code run}.
 */
package org.ringcensus.internal.cli;
