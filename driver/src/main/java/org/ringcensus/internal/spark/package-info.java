/**
 * All that touches Spark: the engine that runs stages on it, its settings, and the functions that
 * conditions borrow from Spark SQL.
 *
 * <p>May use: {@code internal.job}, {@code internal.condition}, {@code internal.plan}, {@code run}.
 */
package org.ringcensus.internal.spark;
