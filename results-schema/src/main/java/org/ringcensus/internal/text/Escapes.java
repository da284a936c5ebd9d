package org.ringcensus.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes users' names for elements so that they stay names, on a terminal and in a table. */
public final class Escapes {
  private static final String UNSEEN = "[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[\\x00-\\uffff]]";
  private static final Pattern IN_TEXT = Pattern.compile(UNSEEN);

  /** These would also part a cell, make its row a comment, or fold its line. */
  private static final Pattern IN_CELL = Pattern.compile(UNSEEN + "|[\\p{Zs}|│┃║]|^/(?=/)|\\\\$");

  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|^\\\\#");

  private Escapes() {}

  /** Returns a text with each control character as a backslash, a u and four hexadecimal digits. */
  public static String visible(String text) {
    return text.chars().allMatch(c -> c >= ' ' && c <= '~') ? text : escape(IN_TEXT, text);
  }

  /** Returns a name as the cell of a table, which {@link #read} turns back into the name. */
  static String cell(String name) {
    return (name.startsWith("#") ? "\\" : "") + escape(IN_CELL, name.isEmpty() ? " " : name);
  }

  private static String escape(Pattern characters, String text) {
    return characters
        .matcher(text)
        .replaceAll(c -> "\\\\u%04x".formatted((int) c.group().charAt(0)));
  }

  /** Returns the name that a cell stands for. */
  public static String read(String cell) {
    return cell.indexOf('\\') < 0
        ? cell
        : ESCAPE
            .matcher(cell)
            .replaceAll(
                found ->
                    found.group(1) == null
                        ? "#"
                        : Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
