package org.ringcensus.internal.listing;

/** The formats of a listing. */
public enum ListFormat {
  TEXT,
  JSON,
  CSV,
  GAP,
  PAPER
}
