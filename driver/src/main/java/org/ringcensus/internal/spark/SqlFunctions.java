package org.ringcensus.internal.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.catalyst.analysis.Analyzer;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.analysis.UnresolvedAttribute;
import org.apache.spark.sql.catalyst.catalog.InMemoryCatalog;
import org.apache.spark.sql.catalyst.catalog.SessionCatalog;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.expressions.Unevaluable;
import org.apache.spark.sql.catalyst.parser.CatalystSqlParser;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LocalRelation$;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.condition.Functions;
import org.ringcensus.internal.condition.ValueType;
import scala.Function1;
import scala.Option;
import scala.Tuple2;

/**
 * Spark SQL's functions of numbers, texts and lists, which Catalyst types and evaluates one call at
 * a time. No Spark session starts, so no port opens and no file is written.
 *
 * <p>No call here has a Scala {@code Seq} in its signature, so the same classes link with Scala
 * 2.12 and 2.13.
 */
public final class SqlFunctions implements Functions {
  /** Spark's own groups of functions. Those that it adds later stay out until they are put here. */
  private static final Set<String> PURE =
      Set.of(
          "array_funcs",
          "bitwise_funcs",
          "collection_funcs",
          "conditional_funcs",
          "conversion_funcs",
          "lambda_funcs",
          "hash_funcs",
          "math_funcs",
          "predicate_funcs",
          "string_funcs");

  private static final Set<String> OF_MANY_ROWS = Set.of("agg_funcs", "window_funcs");

  @Override
  public BoundFunction bind(String name, List<Operand> operands) {
    // This comes before Spark's analysis, which evaluates some arguments.
    Option<? extends Tuple2<ExpressionInfo, ? extends Function1<?, ?>>> known =
        FunctionRegistry.expressions().get(name);
    if (known.isEmpty()) {
      throw new InvalidInputException("there is no function " + name);
    }
    String group = known.get()._1().getGroup();
    if (OF_MANY_ROWS.contains(group)) {
      throw new InvalidInputException(
          name + " works on many rows, and a condition sees one at a time");
    }
    if (!PURE.contains(group)) {
      throw new InvalidInputException(
          name + " is not allowed; use functions of the row's numbers, texts and lists");
    }
    return new SqlCall(name, operands);
  }

  /** A number's type in SQL depends on its value, so a call is analysed for each that it meets. */
  private static final class SqlCall implements BoundFunction {
    private final String name;
    private final List<Operand> operands;
    private final Map<List<DataType>, Expression> analysed = new HashMap<>();
    private final SQLConf settings = new SQLConf();
    private final ValueType type;

    SqlCall(String name, List<Operand> operands) {
      this.name = name;
      this.operands = operands;
      // As in Spark 4, whichever Spark runs: an overflow or a bad cast is an error, and not a null.
      settings.setConfString("spark.sql.ansi.enabled", "true");
      // Otherwise some functions need the optimizer before they can be evaluated.
      settings.setConfString("spark.sql.alwaysInlineCommonExpr", "true");
      // Loading Unicode's case tables would take longer than all the rest.
      settings.setConfString("spark.sql.icu.caseMappings.enabled", "false");
      List<?> constants = operands.stream().map(Operand::constant).toList();
      type = valueType(guarded(() -> expression(types(constants))).dataType());
    }

    @Override
    public ValueType type() {
      return type;
    }

    @Override
    public synchronized @Nullable Object apply(List<?> values) {
      List<DataType> types = types(values);
      GenericInternalRow row = new GenericInternalRow(values.size());
      for (int k = 0; k < values.size(); k++) {
        row.update(k, toSql(values.get(k), types.get(k)));
      }
      return guarded(() -> Optional.ofNullable(evaluate(expression(types), row))).orElse(null);
    }

    private static @Nullable Object evaluate(Expression call, GenericInternalRow row) {
      return fromSql(call.eval(row), call.dataType());
    }

    private <T> T guarded(Supplier<T> work) {
      try {
        return SQLConf.withExistingConf(settings, work::get);
      } catch (Exception e) {
        throw new InvalidInputException(name + ": " + reason(e), e);
      }
    }

    private List<DataType> types(List<?> values) {
      return IntStream.range(0, values.size())
          .mapToObj(k -> sqlType(operands.get(k).type(), Stream.ofNullable(values.get(k))))
          .toList();
    }

    private Expression expression(List<DataType> types) {
      return analysed.computeIfAbsent(types, this::analyse);
    }

    private Expression analyse(List<DataType> types) {
      StructType schema = new StructType();
      StringJoiner call = new StringJoiner(",", "`" + name + "`(", ")");
      for (int k = 0; k < types.size(); k++) {
        schema = schema.add("c" + k, types.get(k), true);
        call.add("c" + k);
      }
      Expression parsed =
          new CatalystSqlParser()
              .parseExpression(call.toString())
              .mapChildren(column -> withConstant((UnresolvedAttribute) column, types));
      InMemoryCatalog nothing = new InMemoryCatalog(new SparkConf(false), new Configuration(false));
      Analyzer analyzer = new Analyzer(new SessionCatalog(nothing, FunctionRegistry.builtin()));
      LogicalPlan plan =
          analyzer.execute(new Filter(new IsNull(parsed), LocalRelation$.MODULE$.apply(schema)));
      analyzer.checkAnalysis(plan);
      if (!(plan instanceof Filter filter) || !filter.condition().deterministic()) {
        throw new InvalidInputException("a condition must depend on the row alone");
      }
      return ready(((IsNull) filter.condition()).child());
    }

    /** Some functions take only a constant in some places. */
    private Expression withConstant(UnresolvedAttribute column, List<DataType> types) {
      int k = Integer.parseInt(column.name().substring(1));
      Object constant = operands.get(k).constant();
      return constant == null ? column : new Literal(toSql(constant, types.get(k)), types.get(k));
    }
  }

  /** Makes an expression ready to evaluate: columns become positions in the row. */
  private static Expression ready(Expression node) {
    if (node instanceof RuntimeReplaceable shorthand) {
      return ready(shorthand.replacement());
    }
    if (node instanceof AttributeReference column) {
      return new BoundReference(
          Integer.parseInt(column.name().substring(1)), column.dataType(), true);
    }
    if (node instanceof Unevaluable) {
      throw new InvalidInputException("it cannot be used in a condition on one row");
    }
    return node.mapChildren(SqlFunctions::ready);
  }

  /** Returns the narrowest type that holds some values. */
  private static DataType sqlType(ValueType type, Stream<?> values) {
    ValueType entry = type.entry();
    if (entry != null) {
      Stream<?> entries =
          values.flatMap(list -> ((List<?>) list).stream()).filter(Objects::nonNull);
      return DataTypes.createArrayType(sqlType(entry, entries), true);
    }
    if (type.equals(ValueType.NUMBER)) {
      List<?> wide = values.filter(x -> !(x instanceof Long n && n == n.intValue())).toList();
      return wide.isEmpty()
          ? DataTypes.IntegerType
          : wide.stream().allMatch(Long.class::isInstance)
              ? DataTypes.LongType
              : DataTypes.DoubleType;
    }
    return type.equals(ValueType.FLAG)
        ? DataTypes.BooleanType
        : type.equals(ValueType.NOTHING) ? DataTypes.NullType : DataTypes.StringType;
  }

  private static ValueType valueType(DataType type) {
    if (type instanceof ArrayType list) {
      return valueType(list.elementType()).list();
    } else if (type instanceof NumericType) {
      return ValueType.NUMBER;
    } else if (type instanceof StringType) {
      return ValueType.TEXT;
    } else if (type.equals(DataTypes.BooleanType)) {
      return ValueType.FLAG;
    } else if (type.equals(DataTypes.NullType)) {
      return ValueType.NOTHING;
    }
    throw new InvalidInputException(
        "a condition has numbers, texts, flags and lists, and no " + type.typeName());
  }

  private static @Nullable Object toSql(@Nullable Object value, DataType type) {
    if (value instanceof List<?> list) {
      DataType entry = ((ArrayType) type).elementType();
      return new GenericArrayData(list.stream().map(x -> toSql(x, entry)).toArray());
    } else if (value instanceof Long n && type.equals(DataTypes.IntegerType)) {
      return n.intValue();
    } else if (value instanceof Long n && type.equals(DataTypes.DoubleType)) {
      return n.doubleValue();
    }
    return value instanceof String text ? UTF8String.fromString(text) : value;
  }

  private static @Nullable Object fromSql(@Nullable Object value, DataType type) {
    if (value instanceof ArrayData list) {
      DataType entry = ((ArrayType) type).elementType();
      return Arrays.stream(list.toObjectArray(entry)).map(x -> fromSql(x, entry)).toList();
    } else if (value instanceof Decimal decimal) {
      return decimal.scale() == 0
          ? (Object) decimal.toJavaBigInteger().longValueExact()
          : (Object) decimal.toDouble();
    } else if (value instanceof Number n) {
      return n instanceof Double || n instanceof Float
          ? (Object) n.doubleValue()
          : (Object) n.longValue();
    }
    return value instanceof UTF8String text ? text.toString() : value;
  }

  /**
   * Returns Spark's message without its codes, its copy of the query and its advice on settings.
   */
  private static String reason(Exception failure) {
    String message =
        failure instanceof AnalysisException analysis
            ? analysis.message()
            : String.valueOf(failure.getMessage());
    return message
        .strip()
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\[[A-Z_.\\d]+] ", "")
        .replaceFirst(" ?(SQLSTATE: |If necessary set ).*", "");
  }
}
