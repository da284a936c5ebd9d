/**
 * What work costs, and how it is saved: the one sampler of search trees, the one table that turns
 * counted work into seconds, the one cache, and a value that is worked out once. It knows no
 * mathematics. Every package may use it.
 *
 * <p>May use: nothing.
 */
package org.ringcensus.cost.internal;
