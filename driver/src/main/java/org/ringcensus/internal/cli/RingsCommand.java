package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.ListingRun;
import org.ringcensus.internal.census.ring.PropertyMethod;
import org.ringcensus.internal.census.ring.RingMethods;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.RingFilter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ringcensus rings}. */
@Command(
    description = {
      "Count the rings of some orders up to isomorphism, or write them as a catalogue.",
      "A ring need not be commutative or have an identity. Every count is certified."
    },
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  ringcensus rings 1..31",
      "  ringcensus rings 32 --out catalogue",
      "  ringcensus rings 64 --unital --commutative --json",
      "  ringcensus rings 243 --out catalogue --dry-run"
    })
final class RingsCommand extends CensusCommand {
  /** The values of {@code --method}, for the help and for completion. */
  static final class RingMethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return RingMethods.CENSUS.labels().iterator();
    }
  }

  @Option(names = "--unital", description = "Only rings with an identity.")
  boolean unital;

  @Option(names = "--commutative", description = "Only commutative rings.")
  boolean commutative;

  @Option(names = "--nilpotent", description = "Only nilpotent rings.")
  boolean nilpotent;

  @Option(
      names = "--additive",
      paramLabel = "ORDERS",
      description = "Only rings on one additive group: 2,4,4 is C2xC4xC4.")
  @Nullable String additive;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = RingMethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}; see below.")
  @Nullable String method;

  @Option(
      names = "--properties",
      description =
          "With --out, also write the table ring_properties: the flags, and the numbers of ideals.")
  boolean properties;

  @Override
  List<ListingRun.Job<?, ?>> derived(Scheduler scheduler) {
    return properties ? List.of(PropertyMethod.job(filters(), scheduler)) : List.of();
  }

  @Override
  Census<RingFilter, RingTotals> census() {
    return RingMethods.CENSUS;
  }

  @Override
  CensusRequest<?, ?> request(List<Integer> orders, PrintWriter out) {
    if (properties && this.out == null) {
      throw new InvalidInputException("--properties needs --out");
    }
    RingFilter filter = filters();
    Map<String, RingFilter> narrower = new LinkedHashMap<>();
    List<Integer> group = filter.additive();
    narrower.put("--unital --commutative", new RingFilter(true, true, false, group));
    narrower.put("--unital", new RingFilter(true, commutative, false, group));
    narrower.put("--commutative", new RingFilter(unital, true, nilpotent, group));
    narrower.keySet().removeIf(options -> nilpotent && options.contains("--unital"));
    if (additive == null && orders.size() == 1) {
      smallGroup(orders.get(0))
          .ifPresent(
              factors ->
                  narrower.put(
                      "one --additive group at a time, such as " + factors,
                      filter.on(cyclicOrders(factors))));
    }
    narrower.values().removeIf(filter::equals);
    return new CensusRequest<>(census(), method, filter, narrower, printer(orders, out));
  }

  /** Returns a group on two generators. The cyclic one has only a ring for each divisor. */
  private static Optional<String> smallGroup(int order) {
    int root = (int) Math.sqrt(order);
    while (root > 1 && order % (root * root) != 0) {
      root--;
    }
    return root > 1 ? Optional.of(root + "," + order / root) : Optional.empty();
  }

  private RingFilter filters() {
    RingFilter filter = new RingFilter(unital, commutative, nilpotent, List.of());
    return additive == null ? filter : filter.on(cyclicOrders(additive));
  }

  /** Reads {@code 2,12}, {@code C2xC12} or {@code C2^2 x C3}. */
  private static int[] cyclicOrders(String text) {
    IntStream.Builder factors = IntStream.builder();
    for (String factor : text.split("[,x×]", -1)) {
      // Without a C, 2^3 might be either C8 or C2^3.
      if (!factor.strip().matches("C?[1-9][0-9]{0,8}|C[1-9][0-9]{0,8}\\^[1-9][0-9]?")) {
        throw new InvalidInputException(
            "--additive takes the orders of cyclic factors, such as 2,4,4 or C2 x C4^2, not '"
                + text
                + "'");
      }
      String[] power = factor.strip().replace("C", "").split("\\^", -1);
      for (int copies = power.length > 1 ? Integer.parseInt(power[1]) : 1; copies > 0; copies--) {
        factors.add(Integer.parseInt(power[0]));
      }
    }
    return factors.build().toArray();
  }

  private Consumer<RingTotals> printer(List<Integer> orders, PrintWriter out) {
    return counts -> {
      out.print(counts.order() == orders.get(0) ? "" : System.lineSeparator());
      out.println(heading(counts));
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("additive group", "classes", "labelled"));
      for (RingTotals.GroupTotals group : counts.groups()) {
        rows.add(List.of(group.name(), group.classes().toString(), group.labelled().toString()));
      }
      if (!counts.groups().isEmpty()) {
        TextTable table = TextTable.fitting(rows);
        rows.forEach(row -> out.println("  " + table.line(row)));
      }
    };
  }

  private String heading(RingTotals counts) {
    return counts.classes()
        + filters().adjectives().stream().map(word -> " " + word).collect(Collectors.joining())
        + (counts.classes().bitLength() == 1 ? " ring" : " rings")
        + " of order "
        + counts.order()
        + (additive == null ? "" : " on that group")
        + ", certified complete";
  }
}
