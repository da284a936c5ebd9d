/**
 * How long work runs: on which cores, for how long, and who hears of it. A {@link
 * org.ringcensus.run.Runner} holds those choices as values.
 *
 * <p>May use: nothing.
 */
package org.ringcensus.run;
