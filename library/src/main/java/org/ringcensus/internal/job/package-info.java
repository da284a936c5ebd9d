/**
 * Runs stages of tasks with a shuffle between them, with progress and checkpoints. It knows no
 * mathematics, and no Spark.
 *
 * <p>May use: {@code arithmetic.internal}, {@code internal.catalogue}, {@code internal.plan},
 * {@code internal.text}, {@code run}.
 */
package org.ringcensus.internal.job;
