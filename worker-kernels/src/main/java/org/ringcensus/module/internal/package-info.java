/**
 * What the module algorithms share: a module as matrices, its p-parts, the checks of a user's input
 * and of each answer, and the limits.
 *
 * <p>May use: {@code arithmetic.internal}, {@code linalg.internal}, {@code
 * linalg.internal.operators}, {@code ring}.
 */
package org.ringcensus.module.internal;
