package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;

/**
 * Reads each model in the output of Mace4, or of its filters in the styles standard, standard2 and
 * portable. What stands between the models is Mace4's log.
 */
final class Mace4Models {
  private static final Pattern MODEL =
      Pattern.compile(
          "\\binterpretation\\s*+\\(\\s*+([^,\\s]{1,20})\\s*+,"
              + "|\\[\\s*+(\\d{1,20})\\s*+,\\s*+\\[\\s*+\"=\\(number");
  private static final Pattern STANDARD =
      Pattern.compile(
          "\\b(function|relation)\\s*+\\(\\s*+([^\\s(,\\[]{1,200}+)\\s*+(\\([_,\\s]{1,200}+\\))?"
              + "\\s*+,\\s*+\\[([^\\[\\]]*+)]");
  private static final Pattern PORTABLE =
      Pattern.compile(
          "\"(function|relation)\"\\s*+,\\s*+\"([^\"]{1,200}+)\"\\s*+,\\s*+(\\d)\\s*+,"
              + "([\\d\\s,\\[\\]-]*+)");
  private static final Pattern ENTRY = Pattern.compile("\\b(function|relation)\\s*+[(\"]");
  private static final Pattern END = Pattern.compile("]\\s*+\\)\\s*+\\.|={10}");
  private static final Pattern COMMENT = Pattern.compile("(?m)^ *+%[^\\n]*+");
  private static final Pattern VALUE = Pattern.compile("[^\\s,\\[\\]]++");

  private Mace4Models() {}

  static boolean occurIn(TextSource source) {
    String text = source.text();
    return text.contains("== Mace4 ==")
        || ((text.contains("interpretation") || text.contains("=(number"))
            && MODEL.matcher(text).find());
  }

  /** The portable style is JSON too, but a list of lists rather than of objects. */
  static boolean isPortable(List<Line> lines) {
    return lines.size() > 1
        && lines.get(0).text().equals("[")
        && lines.get(1).text().startsWith("[");
  }

  static List<TableFormat.FoundTables> read(TextSource source) {
    String text = COMMENT.matcher(source.text()).replaceAll("");
    List<MatchResult> starts = MODEL.matcher(text).results().toList();
    if (starts.isEmpty()) {
      throw new InvalidInputException("there is no model in it, as interpretation(…)");
    }
    List<TableFormat.FoundTables> models = new ArrayList<>();
    int line = 1;
    for (int i = 0; i < starts.size(); i++) {
      MatchResult start = starts.get(i);
      String before = text.substring(i == 0 ? 0 : starts.get(i - 1).start(), start.start());
      line += (int) before.chars().filter(c -> c == '\n').count();
      String body =
          text.substring(
              start.end(), i + 1 < starts.size() ? starts.get(i + 1).start() : text.length());
      Matcher end = END.matcher(body);
      models.add(model(start, end.find() ? body.substring(0, end.end()) : body, line).found());
    }
    return models;
  }

  private static FiniteModel model(MatchResult start, String body, int line) {
    boolean portable = start.group(1) == null;
    FiniteModel model = new FiniteModel(line, start.group(portable ? 2 : 1));
    List<MatchResult> entries = (portable ? PORTABLE : STANDARD).matcher(body).results().toList();
    if (entries.size() != ENTRY.matcher(body).results().count()) {
      throw new InvalidInputException(
          "the model at line " + line + " has a function that is cut short or misspelt");
    }
    for (MatchResult entry : entries) {
      String places = Objects.requireNonNullElse(entry.group(3), "");
      if (entry.group(1).equals("relation")) {
        model.addRelation(entry.group(2));
      } else {
        model.addOperation(
            entry.group(2),
            portable
                ? Integer.parseInt(places)
                : (int) places.chars().filter(c -> c == '_').count(),
            VALUE.matcher(entry.group(4)).results().map(value -> value.group().intern()).toList());
      }
    }
    return model;
  }
}
