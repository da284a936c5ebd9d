/**
 * The {@code list} command: chooses rows of a catalogue, and prints them in one of several formats.
 *
 * <p>May use: {@code internal.catalogue}, {@code internal.condition}, {@code internal.schema},
 * {@code internal.text}, {@code ring}, {@code ring.internal.census}, {@code
 * ring.internal.invariants}, {@code ring.internal.small}.
 */
package org.ringcensus.internal.listing;
