package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.construction.Budget;

/** A place in an expression: reads brackets and integers, and puts a caret under a slip. */
final class Cursor {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_DIGITS = 1234;
  private static final int MAX_BITS = 4096;
  private static final int SHOWN = 60;
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  private static final Pattern AND = Pattern.compile("(?<=\\s)and\\s");
  private static final Pattern MATRIX = Pattern.compile("\\[ *+\\[|\\( *+\\[\\[(?=[^()]*]] *+\\))");
  private static final Pattern WRAPPED = Pattern.compile("\\[ *+\\[ *+\\[");
  private static final Pattern COMMAND = Pattern.compile("\\\\[A-Za-z]{1,30}");

  private final String typed;
  private final Spellings spellings;
  private final String text;
  private int position;
  private int depth;
  private String advice = "";

  Cursor(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw new LimitExceededException(
          "an expression may have at most " + Budget.grouped(MAX_LENGTH) + " characters");
    }
    this.typed = typed;
    this.spellings = new Spellings(typed);
    this.text = spellings.plain();
  }

  /** Skips spaces, and returns the position of what comes next. */
  int position() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  /** Returns the position, and skips nothing. */
  int offset() {
    return position;
  }

  void moveTo(int target) {
    position = Math.min(target, text.length());
  }

  /** Returns the whole text, in its plain spelling. */
  String whole() {
    return text;
  }

  /** Returns a stretch of the text, without its spaces. */
  String between(int from, int to) {
    return text.substring(from, Math.min(to, text.length())).replaceAll("\\s", "");
  }

  /** Returns the few characters before a place. */
  String before(int at) {
    return between(Math.max(0, at - SHOWN), at);
  }

  /** Returns the few characters from a place on. */
  String after(int at) {
    return between(Math.min(at, text.length()), at + SHOWN);
  }

  /** Returns what was typed from a place to here. */
  String typedSince(int start) {
    return typed.substring(spellings.origin(start), spellings.origin(position));
  }

  String since(int start) {
    return between(start, Math.max(start, position));
  }

  boolean sees(Pattern pattern) {
    return matcher(pattern).lookingAt();
  }

  /** Passes over what a pattern matches, if that comes next. */
  Optional<MatchResult> match(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(position(), text.length()).useTransparentBounds(true);
  }

  boolean seesAnd() {
    return sees(AND);
  }

  boolean acceptAnd() {
    return match(AND).isPresent();
  }

  /** Passes over what parts the items of a list: a comma or a semicolon, "and", or both. */
  boolean acceptSeparator() {
    boolean punctuated = accept(",", ";");
    return acceptAnd() || punctuated;
  }

  /** Passes over a text that has no spaces, if it comes next with or without them. */
  boolean acceptText(String compact) {
    int start = position;
    for (int i = 0; i < compact.length(); i++, position++) {
      if (peek() != compact.charAt(i) || atEnd()) {
        position = start;
        return false;
      }
    }
    return true;
  }

  /** Runs a step that reads, and goes back if it finds a slip. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(unwinding(step));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Runs a step that reads, and goes back before it passes on a slip. */
  <T> T unwinding(Supplier<T> step) {
    int start = position;
    int depthAtStart = depth;
    try {
      return step.get();
    } catch (InvalidInputException e) {
      position = start;
      depth = depthAtStart;
      throw e;
    }
  }

  boolean atEnd() {
    return position() == text.length();
  }

  /** Returns the next character that is no space, or NUL at the end. */
  char peek() {
    position();
    return adjacent(0);
  }

  /** Returns a character at a distance from here, spaces included, or NUL past the end. */
  char adjacent(int offset) {
    return position + offset < text.length() && position + offset >= 0
        ? text.charAt(position + offset)
        : '\0';
  }

  boolean sees(String token) {
    return text.startsWith(token, position());
  }

  boolean seesOneOf(String characters) {
    return characters.indexOf(peek()) >= 0;
  }

  boolean seesDigit() {
    return isDigit(peek());
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Passes over the first of some tokens that comes next, in either case, if one does. */
  boolean accept(String... tokens) {
    for (String token : tokens) {
      if (text.regionMatches(true, position(), token, 0, token.length())) {
        position += token.length();
        return true;
      }
    }
    return false;
  }

  /**
   * Passes over the longest of some names that comes next, and returns it, or "" if none does. So
   * xy is a product unless it is a name itself. A space may follow a comma, as in the cycle (1, 2).
   */
  String longestOf(Collection<String> names) {
    int start = position();
    String longest = "";
    for (String name : names) {
      int end = name.length() > longest.length() ? endOf(name, start) : -1;
      if (end >= 0) {
        longest = name;
        position = end;
      }
    }
    return longest;
  }

  /** Returns where a name ends if it stands at a place, or else −1. */
  private int endOf(String name, int start) {
    int at = start;
    for (int i = 0; i < name.length(); i++) {
      if (at == text.length() || text.charAt(at++) != name.charAt(i)) {
        return -1;
      }
      while (name.charAt(i) == ',' && text.startsWith(" ", at)) {
        at++;
      }
    }
    return at;
  }

  /** Returns whether the brackets that open here hold a comma, outside any inner brackets. */
  boolean seesCommaInBrackets() {
    return outermost(",") >= 0;
  }

  /** Returns where one of some characters stands in the brackets that open here, or else −1. */
  int outermost(String characters) {
    int at = scan(position() + 1, characters);
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? at : -1;
  }

  /** Returns where the brackets that open here close, or the end of the text. */
  int closing() {
    return scan(position() + 1, "");
  }

  /** Returns where one of some characters next stands, or else where the present brackets close. */
  int nextOf(String characters) {
    return scan(position(), characters);
  }

  private int scan(int from, String characters) {
    int open = 1;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean arrow = c == '>' && at > 0 && "-=".indexOf(text.charAt(at - 1)) >= 0;
      open += OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 && !arrow ? -1 : 0;
      if (open == 0 || (open == 1 && characters.indexOf(c) >= 0)) {
        return at;
      }
    }
    return text.length();
  }

  boolean seesMatrix() {
    return sees(MATRIX);
  }

  /** Reads a square matrix as a list of rows, and returns its entries row by row. */
  <T> List<T> matrix(Supplier<T> entry) {
    int start = position();
    if (sees("(") || sees(WRAPPED)) {
      return bracketed("([", () -> matrix(entry));
    }
    List<List<T>> rows = bracketed("[", () -> list(() -> bracketed("[", () -> list(entry))));
    if (rows.stream().anyMatch(row -> row.size() != rows.size())) {
      throw error(start, "this matrix is not square");
    }
    return rows.stream().flatMap(List::stream).toList();
  }

  /** Reads one or more items, with commas between them. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  /** Reads something between a pair of brackets, which opens with one of the given characters. */
  <T> T bracketed(String opening, Supplier<T> inside) {
    if (!seesOneOf(opening)) {
      throw expected("'" + opening.charAt(0) + "'");
    }
    int kind = OPENING.indexOf(text.charAt(position));
    T value =
        nested(
            () -> {
              position++;
              return inside.get();
            });
    expect(CLOSING.substring(kind, kind + 1));
    return value;
  }

  /** Reads something that may hold more of its kind. */
  <T> T nested(Supplier<T> inside) {
    if (++depth > MAX_DEPTH) {
      throw pastLimit(position, "brackets are nested deeper than the limit of " + MAX_DEPTH);
    }
    T value = inside.get();
    depth--;
    return value;
  }

  /** Reads letters, and then any digits and underscores. */
  String word() {
    int start = position();
    while (Character.isLetter(adjacent(0))) {
      position++;
    }
    while (position > start && (isDigit(adjacent(0)) || adjacent(0) == '_')) {
      position++;
    }
    return text.substring(start, position);
  }

  BigInteger digit() {
    if (!seesDigit()) {
      throw expected("a number");
    }
    return BigInteger.valueOf(text.charAt(position++) - '0');
  }

  BigInteger digits() {
    int start = position();
    while (isDigit(adjacent(0))) {
      position++;
    }
    if (position == start) {
      throw expected("a number");
    }
    if (position - start > MAX_DIGITS) {
      throw pastLimit(start, "this number is past the limit of " + MAX_DIGITS + " digits");
    }
    return new BigInteger(text.substring(start, position));
  }

  /** Reads a number such as {@code 8} or {@code 2^3}. */
  BigInteger number() {
    int start = position();
    BigInteger base = digits();
    int end = position;
    if (accept("^") && !sees("op") && !sees("{op")) {
      int exponent = exponent();
      if ((long) base.bitLength() * exponent > MAX_BITS) {
        throw pastLimit(start, "this number is past the limit of " + MAX_BITS + " bits");
      }
      return base.pow(exponent);
    }
    position = end;
    return base;
  }

  /** Reads what follows {@code ^}: digits, perhaps in brackets. */
  int exponent() {
    int start = position();
    return small(start, seesOneOf("({") ? bracketed("({", this::digits) : digits());
  }

  int smallNumber() {
    return small(position(), number());
  }

  /** Returns whether a number is attached to the letter just read, as in Z4, Z_4 or Z_{2^2}. */
  boolean seesSubscript() {
    return adjacent(0) == '_' || isDigit(adjacent(0));
  }

  BigInteger subscript() {
    accept("_");
    return seesOneOf("({") ? bracketed("({", this::number) : digits();
  }

  int smallSubscript() {
    return small(position, subscript());
  }

  private int small(int start, BigInteger number) {
    if (number.bitLength() >= Integer.SIZE) {
      throw pastLimit(start, "this number is past the limit of " + Integer.MAX_VALUE);
    }
    return number.intValue();
  }

  /** Runs a step that reads nothing, and puts a caret under its complaint, if it has one. */
  <T> T blaming(int start, Supplier<T> step) {
    try {
      return step.get();
    } catch (LimitExceededException e) {
      throw pastLimit(start, String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      throw error(start, String.valueOf(e.getMessage()));
    }
  }

  InvalidInputException expected(String what) {
    if (peek() == '\ufffd') {
      return error(position, "this character was lost on its way in; use a UTF-8 locale, or ASCII");
    }
    if (peek() == Spellings.BAR) {
      return error(position, "this bar is not understood here");
    }
    int at = position;
    Optional<MatchResult> command = match(COMMAND);
    if (command.isPresent()) {
      return error(at, "the command " + command.get().group() + " is not understood here");
    }
    return error(
        position, (atEnd() ? "the expression ends early: expected " : "expected ") + what + advice);
  }

  /** Has each later slip name the ways by which another system's own objects come in. */
  void adviseBridges() {
    advice =
        "; only short scripts are read, but the GAP file ringcensus.g takes any ring of GAP, and the"
            + " Python package any of Sage";
  }

  InvalidInputException error(int at, String message) {
    return new InvalidInputException(marked(message, at));
  }

  LimitExceededException pastLimit(int at, String message) {
    return new LimitExceededException(marked(message, at));
  }

  /** A message keeps the first caret that it gets, which is the nearest to its cause. */
  private String marked(String message, int at) {
    return message.contains("\n") ? message : message + caret(at);
  }

  private String caret(int at) {
    int origin = spellings.origin(at);
    int from = Math.max(0, origin - SHOWN);
    int to = Math.min(typed.length(), origin + SHOWN);
    String before = (from > 0 ? "…" : "") + typed.substring(from, origin);
    String line = before + typed.substring(origin, to) + (to < typed.length() ? "…" : "");
    String indent = " ".repeat(before.codePointCount(0, before.length()));
    return "\n  " + line.replaceAll("\\p{Cc}", " ") + "\n  " + indent + "^";
  }
}
