package org.ringcensus.library;

/** The formats of a listing. */
public enum ListFormat {
  /** A table for a person: the main columns, and those that the condition names. */
  TEXT,
  /** JSON Lines, with every column. */
  JSON,
  /** CSV under a header, with every column. */
  CSV,
  /** The assignment of a list in GAP. */
  GAP,
  /** The notation of the literature, a line for each row. */
  PAPER
}
