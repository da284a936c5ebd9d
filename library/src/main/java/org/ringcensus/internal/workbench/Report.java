package org.ringcensus.internal.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.text.Combination;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/**
 * The fields of an answer, each in two forms: for JSON, and for a person in the ring's own names.
 */
public final class Report {
  private final Map<String, @Nullable Object> json = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> text = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Describes one element. */
  public static Report ofElement(RingElement x) {
    Report report = new Report();
    boolean unit = x.isUnit();
    report.putElement("element", x);
    report.put("unit", unit);
    report.putElement("inverse", unit ? x.inverse() : null);
    report.put("nilpotent", x.isNilpotent());
    report.put("idempotent", x.isIdempotent());
    report.put("central", x.isCentral());
    report.put("additive_order", x.additiveOrder());
    String order = "multiplicative_order";
    if (unit) {
      report.putIfKnown(order, report.attempt(order, () -> x.multiplicativeOrder().orElseThrow()));
    } else {
      report.put(order, null);
    }
    return report;
  }

  /** Describes the ideal that some elements generate on a side. They stay, if no fewer would do. */
  public static Report ofIdeal(Ring ring, List<RingElement> given, Ideal.Side side) {
    Ideal ideal = ring.ideal(side, given);
    List<RingElement> fewest = ideal.generators(side);
    Report report = new Report();
    List<RingElement> generators = given.size() == fewest.size() ? given : fewest;
    boolean twoSided = side == Ideal.Side.TWO_SIDED;
    report.put("order", ideal.order());
    report.put("generators", vectors(generators), list(ring, generators));
    report.put("two_sided", ideal.side() == Ideal.Side.TWO_SIDED);
    report.put("principal", generators.size() < 2);
    report.put("maximal", ideal.isMaximal(side));
    report.put("minimal", ideal.isMinimal(side));
    report.put("nilpotent", ideal.isNilpotent());
    report.putIdeal("square", ideal.times(ideal), side);
    report.putIdeal("left_annihilator", ideal.leftAnnihilator(), twoSided ? side : Ideal.Side.LEFT);
    report.putIdeal(
        "right_annihilator", ideal.rightAnnihilator(), twoSided ? side : Ideal.Side.RIGHT);
    if (ideal.side() == Ideal.Side.TWO_SIDED) {
      report.putRing("quotient", ideal.quotientMap().target());
    } else {
      report.put("quotient", null);
    }
    return report;
  }

  /** Returns the answer as one line of JSON. */
  public String json() {
    return JsonWriter.line(json);
  }

  /** Returns the answer for a person. */
  public String text() {
    return String.join("\n", PlainText.fields(text));
  }

  /** Returns why some fields are unknown. */
  public List<String> notes() {
    return notes;
  }

  /** Writes generators as an ideal, such as {@code (2, x)}. */
  public static String ideal(Ring ring, List<RingElement> generators) {
    return "(" + list(ring, generators) + ")";
  }

  /** The zero ideal is written by the ring's zero, which a table may label as it likes. */
  static String list(Ring ring, List<RingElement> elements) {
    return elements.isEmpty()
        ? ring.zero().toString()
        : elements.stream().map(RingElement::toString).collect(Collectors.joining(", "));
  }

  /** Returns the coefficients of some elements. */
  public static List<int[]> vectors(List<RingElement> elements) {
    return elements.stream().map(RingElement::coefficients).toList();
  }

  void put(String name, @Nullable Object value) {
    put(name, value, value);
  }

  void put(String name, @Nullable Object value, @Nullable Object forPeople) {
    json.put(name, value);
    text.put(name, forPeople);
  }

  void putJson(String name, @Nullable Object value) {
    json.put(name, value);
  }

  void putText(String name, String value) {
    text.put(name, value);
  }

  void putIfKnown(String name, Optional<?> value) {
    put(name, value.orElse(null), value.isPresent() ? value.get() : "unknown");
  }

  void putElement(String name, @Nullable RingElement x) {
    put(name, x == null ? null : x.coefficients(), x);
  }

  private void putIdeal(String name, Ideal ideal, Ideal.Side side) {
    List<RingElement> generators = ideal.generators(side);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("order", ideal.order());
    fields.put("generators", vectors(generators));
    put(name, fields, ideal(ideal.ring(), generators) + ", of order " + ideal.order());
  }

  /** The object reads back as a ring. */
  private void putRing(String name, Ring ring) {
    Map<String, @Nullable Object> row = RingDescription.identification(ring);
    Object id = row.get("id");
    Object expression = row.get("name");
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("order", ring.order());
    fields.put("id", id);
    fields.put("name", expression);
    fields.put("orders", ring.orders());
    fields.put("products", Combination.products(ring));
    Object called = expression != null ? expression : "a ring";
    put(name, fields, called + ", of order " + ring.order());
  }

  /** Computes a value, or notes the limit that it is past. */
  <T> Optional<T> attempt(String name, Supplier<T> value) {
    try {
      return Optional.of(value.get());
    } catch (LimitExceededException e) {
      notes.add(name + " is unknown: " + e.getMessage());
      return Optional.empty();
    }
  }
}
