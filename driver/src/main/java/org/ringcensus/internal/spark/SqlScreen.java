package org.ringcensus.internal.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.catalyst.analysis.ExpressionWithUnresolvedIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.analysis.MultiAlias;
import org.apache.spark.sql.catalyst.analysis.Star;
import org.apache.spark.sql.catalyst.analysis.UnresolvedAttribute;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.PlanExpression;
import org.ringcensus.InvalidInputException;
import scala.Function1;
import scala.Option;
import scala.Tuple2;
import scala.runtime.BoxedUnit;

/**
 * Refuses a parsed condition that looks beyond one row. It comes before Spark's analysis, which
 * evaluates some arguments and opens what a subquery names.
 */
final class SqlScreen {
  /** Spark's own groups of functions. Those that it adds later stay out until they are put here. */
  private static final Set<String> PURE =
      Set.of(
          "array_funcs",
          "bitwise_funcs",
          "collection_funcs",
          "conditional_funcs",
          "conversion_funcs",
          "hash_funcs",
          "lambda_funcs",
          "map_funcs",
          "math_funcs",
          "predicate_funcs",
          "string_funcs",
          "struct_funcs");

  private static final Set<String> OF_MANY_ROWS = Set.of("agg_funcs", "window_funcs");

  /** Spark's parser takes a minute to fail on thousands of nested brackets. */
  private static final int MAX_DEPTH = 32;

  private SqlScreen() {}

  /** Refuses what is not worth parsing. */
  static void checkText(String sql) {
    if (sql.isBlank()) {
      throw refusal("the condition is empty");
    }
    String unquoted = sql.replaceAll("'[^']*+'|\"[^\"]*+\"", "");
    int depth = 0;
    for (int i = 0; i < unquoted.length(); i++) {
      depth += unquoted.charAt(i) == '(' ? 1 : unquoted.charAt(i) == ')' ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw refusal("brackets may be nested " + MAX_DEPTH + " deep at most");
      }
    }
  }

  static void check(Expression condition, Set<String> columns) {
    nodes(condition).forEach(node -> checkNode(node, columns));
  }

  /** Returns an expression and all that it holds, parents first. */
  static List<Expression> nodes(Expression expression) {
    List<Expression> nodes = new ArrayList<>();
    expression.foreach(
        node -> {
          nodes.add(node);
          return BoxedUnit.UNIT;
        });
    return nodes;
  }

  private static void checkNode(Expression node, Set<String> columns) {
    if (node instanceof PlanExpression<?>) {
      throw refusal("a subquery is not allowed; a condition sees one row at a time");
    }
    if (node instanceof Alias || node instanceof MultiAlias) {
      // Spark reads "unital local" as "unital AS local".
      throw refusal("the last word is left over; an AND, an OR or an operand is missing");
    }
    if (node instanceof ExpressionWithUnresolvedIdentifier) {
      throw refusal("IDENTIFIER is not allowed; write the name itself");
    }
    if (node instanceof Star) {
      throw refusal("* is not a column; name one");
    }
    if (node instanceof UnresolvedAttribute column
        && !columns.contains(column.name().toLowerCase(Locale.ROOT))) {
      throw refusal(
          "there is no column %s; text needs single quotes, and the columns are %s"
              .formatted(column.name(), String.join(", ", columns)));
    }
    if (node instanceof UnresolvedFunction function) {
      checkFunction(function.prettyName().toLowerCase(Locale.ROOT));
    }
  }

  private static void checkFunction(String name) {
    Option<? extends Tuple2<ExpressionInfo, ? extends Function1<?, ?>>> known =
        FunctionRegistry.expressions().get(name);
    if (known.isEmpty()) {
      throw refusal("Spark SQL has no function " + name);
    }
    String group = known.get()._1().getGroup();
    if (OF_MANY_ROWS.contains(group)) {
      throw refusal(name + " works on many rows, and a condition sees one at a time");
    }
    if (!PURE.contains(group)) {
      throw refusal(name + " is not allowed; use functions of the row's numbers, texts and lists");
    }
  }

  /** Returns the error for a condition, on one line. */
  static InvalidInputException refusal(String problem) {
    return new InvalidInputException("--where: " + problem.replaceAll("[\\s\\p{Cc}]+", " "));
  }
}
