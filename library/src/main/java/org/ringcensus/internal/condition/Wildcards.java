package org.ringcensus.internal.condition;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.group.SmallGroup;

/** The patterns of like, ilike and rlike. */
final class Wildcards {
  private Wildcards() {}

  /**
   * Returns the expression that is found in just the texts that match a pattern.
   *
   * @param group whether the text is a group's name, in which case is of no account and a number is
   *     whole: %C2% matches C2xC3, and not C25
   */
  static Pattern compile(String word, String pattern, char escape, boolean group) {
    if (word.equals("rlike")) {
      try {
        return Pattern.compile(pattern);
      } catch (PatternSyntaxException e) {
        throw new ConditionFault("this is no regular expression: " + e.getDescription());
      }
    }
    // Each piece between two % is taken where it first fits, so nothing is tried twice.
    StringBuilder regex = new StringBuilder("\\A(?>");
    for (int k = 0; k < pattern.length(); k++) {
      char c = pattern.charAt(k);
      if (c == escape && k + 1 < pattern.length()) {
        regex.append(Pattern.quote(String.valueOf(pattern.charAt(++k))));
      } else if (c == '%') {
        regex.append(group && k > 0 && Character.isDigit(pattern.charAt(k - 1)) ? "(?!\\d)" : "");
        regex.append(")(?>.*?");
        boolean digit = k + 1 < pattern.length() && Character.isDigit(pattern.charAt(k + 1));
        regex.append(group && digit ? "(?<!\\d)" : "");
      } else {
        regex.append(c == '_' ? "." : Pattern.quote(String.valueOf(c)));
      }
    }
    int flags = group || word.equals("ilike") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    return Pattern.compile(regex + "\\z)", flags | Pattern.DOTALL);
  }

  /** Returns whether a table can hold a group whose name matches. If not, no row proves nothing. */
  static boolean fitsSomeGroup(String pattern, char escape, Vocabulary vocabulary) {
    int[] numbers = GroupType.numbers(pattern.replaceAll("_\\d+|\\d+_", ""));
    if (vocabulary.isOfRings()) {
      // Its names are prime powers in rising order. C_2 is a subscript, and no wildcard.
      return pattern.matches("(?i)(?!.*C_\\d)[Cx\\d%_]*+")
          && (Arrays.equals(numbers, new int[] {1})
              || (Arrays.stream(numbers).allMatch(n -> n > 0)
                  && Arrays.equals(numbers, Integers.primePowers(numbers))));
    }
    Stream<String> names =
        vocabulary.table().isByGroup()
            ? SmallGroup.orders().stream()
                .flatMap(n -> SmallGroup.ofOrder(n).stream())
                .map(SmallGroup::name)
            : IntStream.concat(IntStream.range(1, 1000), Arrays.stream(numbers))
                .mapToObj(n -> "C" + n);
    return names.anyMatch(compile("like", pattern, escape, true).asPredicate());
  }
}
