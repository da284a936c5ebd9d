package org.ringcensus.group.internal;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;

/** Makes the name of a group plain, whether it came in Unicode or in LaTeX. */
public final class GroupSpellings {
  /** The exponent in Z_{2^3} or Z/(2^3) belongs to the order, and not to the group. */
  private static final Pattern INNER_POWER =
      Pattern.compile("(?<=[{(]) *(\\d{1,9}) *\\^ *(?:(\\d{1,2})|\\{ *(\\d{1,2}) *}) *(?=[})])");

  private GroupSpellings() {}

  /** Returns a name with x for each product, no spaces or braces, and Z8 for Z_{2^3}. */
  public static String plain(String text) {
    String name =
        Normalizer.normalize(text.replaceAll("[⁰¹²³⁴-⁹]+", "^$0"), Normalizer.Form.NFKC)
            .replaceAll("\\\\(?:times|oplus)|[×⊕*+X]", "x")
            .replaceAll("\\\\rtimes|⋊", ":")
            .replaceAll("\\\\math(?:bb|bf|rm)|\\$", "");
    name =
        INNER_POWER
            .matcher(name)
            .replaceAll(
                power ->
                    new BigInteger(power.group(1))
                        .pow(Integer.parseInt(power.group(power.group(2) == null ? 3 : 2)))
                        .toString());
    String joined = name.replaceAll("[\\s_{}]", "");
    if (Pattern.compile("\\d[\\s_{}]+\\d").matcher(name).find()
        || Pattern.compile("/\\d+Z?\\^|\\^\\d+\\^").matcher(joined).find()) {
      throw new InvalidInputException(
          "'%s' can be read in two ways; write a group as `'C8'`, `'C2^3'` or `'C2 x C4'`"
              .formatted(text));
    }
    return joined;
  }
}
