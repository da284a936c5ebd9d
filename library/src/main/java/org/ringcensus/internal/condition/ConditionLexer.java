package org.ringcensus.internal.condition;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a condition into words, numbers, texts and signs, and is the parser's place among them. */
final class ConditionLexer {
  /** What a piece is. */
  enum LexemeKind {
    WORD,
    QUOTED_WORD,
    NUMBER,
    SUPERSCRIPT,
    TEXT,
    SIGN,
    END
  }

  /** A piece of the text. Words are in lower case, and each sign has its plainest spelling. */
  record Lexeme(LexemeKind kind, String text, int at, int end) {}

  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]++|/\\*(?s:.*?)\\*/");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)--(?: ++\\p{L}.*+| *+(?=\\n|$))");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}_0-9]*+");
  private static final Pattern QUOTED_WORD = Pattern.compile("`[^`]++`");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)((?:\\d++(?:\\.(?!\\.)\\d*+)?|\\.\\d++)(?:e[+-]?\\d{1,5})?)(?:bd|[lsydf])?");
  private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴-⁹]++");
  private static final Pattern QUOTE = Pattern.compile("[rR]?['\"]|[‘“]");
  private static final Pattern SIGN =
      Pattern.compile("<=>|<<|>>|[<>=!]=|<>|![<>]|!\\|(?!\\|)|->|\\*\\*|&&|\\|\\||::|\\.\\.|--|.");
  private static final Map<String, String> SYNONYMS = synonyms();

  private final List<Lexeme> lexemes = new ArrayList<>();
  private final String text;
  private int offset;
  private int next;

  ConditionLexer(String text, Consumer<String> notes) {
    this.text = text;
    while (offset < text.length()) {
      if (match(COMMENT) != null) {
        notes.accept("the words after -- are a comment");
      } else if (match(SPACE) == null) {
        lexemes.add(read(offset));
      }
    }
    lexemes.add(new Lexeme(LexemeKind.END, "", offset, offset));
  }

  private static Map<String, String> synonyms() {
    Map<String, String> synonyms = new HashMap<>();
    for (String line :
        List.of(
            "= ==",
            "!= <> ≠",
            "<= ≤ ⩽",
            ">= ≥ ⩾",
            "^ **",
            "* × · ⋅",
            "/ ÷",
            "- −",
            "| ∣",
            "and && ∧",
            "or ∨",
            "not ¬",
            "in ∈",
            "rlike regexp")) {
      List<String> spellings = List.of(line.split(" ", -1));
      spellings.forEach(spelling -> synonyms.put(spelling, spellings.get(0)));
    }
    return synonyms;
  }

  private @Nullable MatchResult match(Pattern pattern) {
    Matcher matcher =
        pattern.matcher(text).region(offset, text.length()).useTransparentBounds(true);
    if (!matcher.lookingAt()) {
      return null;
    }
    offset = matcher.end();
    return matcher;
  }

  private Lexeme read(int at) {
    MatchResult found = match(QUOTE);
    if (found != null) {
      String quoted = quoted(found.group(), at);
      return new Lexeme(LexemeKind.TEXT, quoted, at, offset);
    }
    if ((found = match(NUMBER)) != null) {
      if (match(WORD) != null) {
        throw new ConditionFault(at, "a product needs its sign, as in `ring_order = 2 * units`");
      }
      if (found.group().length() > 1000 || found.group().matches("0\\d.*")) {
        throw new ConditionFault(
            at, "write a number with no leading zero or separator, in at most 1000 digits");
      }
      return new Lexeme(LexemeKind.NUMBER, found.group(1), at, offset);
    }
    if ((found = match(SUPERSCRIPT)) != null) {
      String digits = Normalizer.normalize(found.group(), Normalizer.Form.NFKC).replace('−', '-');
      return new Lexeme(LexemeKind.SUPERSCRIPT, digits, at, offset);
    }
    if (match(QUOTED_WORD) != null) {
      String word = text.substring(at + 1, offset - 1).toLowerCase(Locale.ROOT);
      return new Lexeme(LexemeKind.QUOTED_WORD, word, at, offset);
    }
    LexemeKind kind = match(WORD) != null ? LexemeKind.WORD : LexemeKind.SIGN;
    if (kind == LexemeKind.SIGN && match(SIGN) == null) {
      offset++;
    }
    String piece = text.substring(at, offset).toLowerCase(Locale.ROOT);
    return new Lexeme(kind, SYNONYMS.getOrDefault(piece, piece), at, offset);
  }

  /** A backslash escapes a quote or itself. Any other stays, for LaTeX and regular expressions. */
  private String quoted(String opening, int at) {
    boolean raw = opening.length() > 1;
    char quote = opening.replace('‘', '’').replace('“', '”').charAt(raw ? 1 : 0);
    StringBuilder content = new StringBuilder();
    while (offset < text.length()) {
      char c = text.charAt(offset++);
      char after = offset < text.length() ? text.charAt(offset) : ' ';
      if (!raw && ((c == quote && after == quote) || (c == '\\' && "'\"\\".indexOf(after) >= 0))) {
        c = text.charAt(offset++);
      } else if (c == quote) {
        return content.toString();
      }
      content.append(c);
    }
    throw new ConditionFault(at, "this quote is not closed");
  }

  Lexeme peek(int ahead) {
    return lexemes.get(Math.min(next + ahead, lexemes.size() - 1));
  }

  int at() {
    return peek(0).at;
  }

  /** Returns whether no space comes before the next piece. */
  boolean touches() {
    return lexemes.get(next - 1).end == at();
  }

  /** Returns a piece as it was written, in lower case. */
  String spelling(Lexeme lexeme) {
    return text.substring(lexeme.at, lexeme.end).toLowerCase(Locale.ROOT);
  }

  Lexeme take() {
    return lexemes.get(next < lexemes.size() - 1 ? next++ : next);
  }

  /** Returns whether the piece so far ahead is one of some words or signs. */
  boolean sees(int ahead, String... texts) {
    Lexeme lexeme = peek(ahead);
    return (lexeme.kind == LexemeKind.WORD || lexeme.kind == LexemeKind.SIGN)
        && List.of(texts).contains(lexeme.text);
  }

  boolean accept(String... texts) {
    boolean found = sees(0, texts);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String wanted) {
    if (!accept(wanted)) {
      throw unexpected(wanted);
    }
  }

  /** Returns the error for the next piece, with advice if SQL and paper disagree on it. */
  ConditionFault unexpected(String wanted) {
    Lexeme found = peek(0);
    String advice =
        switch (found.kind == LexemeKind.TEXT ? "" : found.text) {
          case "--" ->
              "-- may be two signs or a comment; write `units = 5 - (-3)`, or `local -- a comment`";
          case "~" -> "~ has no meaning here; for a negation, write `not local`";
          case "!<", "!>" ->
              "write `not units < 6` for a negation, or `3! < units` for a factorial";
          case "!|" -> "write `not 2 | units` for a negation, or `3! | units` for a factorial";
          case "select" -> "a subquery is not allowed; a condition sees one row at a time";
          case "(" -> "a product needs its sign, as in `ring_order = 2 * (units + 1)`";
          default -> "";
        };
    String piece = text.substring(found.at, Math.min(found.end, found.at + 40));
    return new ConditionFault(
        found.at,
        !advice.isEmpty()
            ? advice
            : "expected %s, but %s"
                .formatted(
                    wanted,
                    found.kind == LexemeKind.END ? "the condition ends" : "found " + piece));
  }
}
