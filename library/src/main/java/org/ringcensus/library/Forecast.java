package org.ringcensus.library;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What one order of a census would take.
 *
 * @param rows those of a listing, or null if only the run can tell
 * @param bytes the size of their files, or null likewise
 * @param seconds the time on so many cores
 * @param spark whether the work would go to the runner's cluster
 * @param atLeast whether the sample was cut short, so that the figures are lower bounds
 */
public record Forecast(
    int order,
    int shards,
    @Nullable BigInteger rows,
    @Nullable BigInteger bytes,
    double seconds,
    int cores,
    boolean spark,
    boolean atLeast) {}
