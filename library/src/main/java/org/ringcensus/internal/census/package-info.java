/**
 * Carries out a request for any table and by any method: a count, a listing into a catalogue, a dry
 * run, or the verification of what was written. A method gives a {@code Counter}, and if it lists,
 * a {@code Lister}.
 *
 * <p>May use: {@code arithmetic.internal}, {@code internal.catalogue}, {@code internal.job}, {@code
 * internal.parquet}, {@code internal.plan}, {@code internal.schema}, {@code internal.text}, {@code
 * run}.
 */
package org.ringcensus.internal.census;
