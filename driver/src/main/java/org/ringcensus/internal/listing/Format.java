package org.ringcensus.internal.listing;

/** The formats of a listing. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  GAP,
  PAPER
}
