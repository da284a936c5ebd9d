/**
 * Reads a catalogue of rings or near-rings from Java, with no Spark. Begin with {@link
 * org.ringcensus.catalogue.Catalogue}.
 *
 * <p>May use: {@code internal.catalogue}, {@code internal.parquet}, {@code internal.schema}, {@code
 * nearring}, {@code ring}.
 */
package org.ringcensus.catalogue;
