package org.ringcensus.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.Table;

/**
 * What a column holds, and so which method of {@link CatalogueRow} reads it. Later releases may add
 * types.
 */
public enum ColumnType {
  /** A string, for {@link CatalogueRow#text}. */
  TEXT,

  /** A string that may be missing, for {@link CatalogueRow#optionalText}. */
  OPTIONAL_TEXT,

  /** True or false, for {@link CatalogueRow#flag}. */
  FLAG,

  /** A 64-bit integer, for {@link CatalogueRow#count}. */
  COUNT,

  /** A list of integers, for {@link CatalogueRow#list}. */
  LIST;

  static Map<String, ColumnType> of(Table<?, ?> table) {
    Map<String, ColumnType> columns = new LinkedHashMap<>();
    table.types().forEach((name, type) -> columns.put(name, of(type)));
    return Collections.unmodifiableMap(columns);
  }

  static ColumnType of(Column.Type stored) {
    return switch (stored) {
      case KEY, TEXT -> TEXT;
      case NOTE -> OPTIONAL_TEXT;
      case FLAG -> FLAG;
      case COUNT -> COUNT;
      case LIST -> LIST;
    };
  }
}
