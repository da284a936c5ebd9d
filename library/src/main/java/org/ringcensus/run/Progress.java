package org.ringcensus.run;

import java.time.Duration;
import java.util.Optional;

/**
 * How far one stage of some work has come.
 *
 * @param stage what is being done, such as {@code rings 128: counting}
 * @param done how many of its steps are finished
 * @param total how many steps it has, or 0 if it only waits for something
 * @param elapsed the time since the stage began
 * @param left the time that the stage still needs at its pace so far. It is unknown until a step is
 *     finished, and again when the steps under way have outlasted what was last foreseen
 */
public record Progress(
    String stage, int done, int total, Duration elapsed, Optional<Duration> left) {}
