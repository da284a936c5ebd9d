package org.ringcensus.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.group.internal.GroupSpellings;

/** Reads the numbers and names that {@link SmallGroup#named} takes. */
final class SmallGroupNames {
  private static final int LARGEST_ORDER = 81;
  private static final int LONGEST_NAME = 100;
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:SmallGroup)?[(\\[]?([0-9]{1,9}),([0-9]{1,9})[)\\]]?");
  private static final Pattern POWER = Pattern.compile("(.+)\\^([0-9]{1,9})");
  private static final Pattern FAMILY = Pattern.compile("([A-Z]+)/?\\(?([0-9]{1,9})\\)?");

  private final String text;

  private SmallGroupNames(String text) {
    this.text = text.length() <= LONGEST_NAME ? text : text.substring(0, LONGEST_NAME) + "...";
  }

  static SmallGroup parse(String text) {
    SmallGroupNames reader = new SmallGroupNames(text);
    String name = GroupSpellings.plain(reader.text);
    SmallGroup listed = reader.listed(name);
    return listed != null ? listed : SmallGroup.of(reader.product(name));
  }

  /** Returns the group that has this number, or that the library calls by this very name. */
  private @Nullable SmallGroup listed(String name) {
    Matcher number = NUMBER.matcher(name);
    if (number.matches()) {
      return SmallGroup.of(Integer.parseInt(number.group(1)), Integer.parseInt(number.group(2)));
    }
    List<SmallGroup> found = new ArrayList<>();
    for (int order : SmallGroup.orders()) {
      for (SmallGroup group : SmallGroup.ofOrder(order)) {
        if (group.name().equalsIgnoreCase(name)) {
          found.add(group);
        }
      }
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          "several groups are called %s; give the number of one: %s"
              .formatted(name, String.join(", ", found.stream().map(String::valueOf).toList())));
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private FiniteGroup product(String name) {
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && (c == 'x' || c == '+')) {
        return times(factor(name.substring(0, i)), product(name.substring(i + 1)));
      }
    }
    return factor(name);
  }

  private FiniteGroup factor(String name) {
    SmallGroup listed = listed(name);
    if (listed != null) {
      return listed.group();
    }
    Matcher power = POWER.matcher(name);
    if (power.matches()) {
      FiniteGroup base = factor(power.group(1));
      FiniteGroup result = FiniteGroup.cyclic(1);
      for (int k = Integer.parseInt(power.group(2)); k > 0 && base.order() > 1; k--) {
        result = times(result, base);
      }
      return result;
    }
    if (name.startsWith("(") && name.endsWith(")")) {
      return product(name.substring(1, name.length() - 1));
    }
    Matcher family = FAMILY.matcher(name.toUpperCase(Locale.ROOT));
    if (!family.matches()) {
      throw unknown();
    }
    return member(family.group(1), Integer.parseInt(family.group(2)));
  }

  private FiniteGroup member(String family, int n) {
    return switch (family) {
      case "C", "Z" -> FiniteGroup.cyclic(small(n));
      case "D" -> FiniteGroup.dihedral(small(n));
      case "Q" -> FiniteGroup.quaternion(small(n));
      case "DIC" -> n == 1 ? FiniteGroup.cyclic(4) : FiniteGroup.quaternion(small(4L * n));
      case "S" -> FiniteGroup.symmetric(n);
      case "A" -> FiniteGroup.alternating(n);
      default -> factor(synonym(family + n));
    };
  }

  private String synonym(String name) {
    return switch (name) {
      case "K4", "V4" -> "C2xC2";
      case "SD16", "SD32", "SD64" -> "Q" + name.substring(1);
      case "M16" -> "16,6";
      case "M27" -> "27,4";
      case "M32" -> "32,17";
      case "M64" -> "64,51";
      case "M81" -> "81,6";
      case "F20" -> "20,3";
      case "F21" -> "21,1";
      default -> throw unknown();
    };
  }

  private FiniteGroup times(FiniteGroup left, FiniteGroup right) {
    small((long) left.order() * right.order());
    return left.times(right);
  }

  private int small(long order) {
    if (order > LARGEST_ORDER) {
      throw new LimitExceededException(
          "'%s' is too large: the small groups are those of orders 1 to 32, 49, 64 and 81"
              .formatted(text));
    }
    return (int) order;
  }

  private InvalidInputException unknown() {
    return new InvalidInputException(
        "no group is called '%s'; give a name such as S3, C4xC2 or Q8, or a number such as 16,11"
            .formatted(text));
  }
}
