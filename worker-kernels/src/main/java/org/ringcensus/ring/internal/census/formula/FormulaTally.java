package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.OrbitTree;
import org.ringcensus.ring.internal.census.GroupCount;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.RingCertificate;

/**
 * The sums of a count by the formula: the classes of the wanted order, and the checks for it and
 * for the smaller orders of its parents. The tallies of shards add up. Not safe for several
 * threads.
 */
public final class FormulaTally {
  /** An equation of the certificate. Its two sides come from different steps. */
  enum Equation {
    /** Σ |space|/|group| over the spaces, and the same over the cosets that they were cut into. */
    COSETS(1, "the spaces have the mass %s, and their cosets %s"),
    /** Σ routes(Q)/|Aut Q|, by the forms that led to the parents and by their own cohomology. */
    PARENTS(2, "the routes to the parents have the mass %s, and the parents account for %s"),
    /**
     * The searches for parents, sums of spans and counts of two layers that were due and that were
     * made.
     */
    SEARCHES(3, "%s searches were due, and %s were made");

    private final int number;
    private final String failure;

    Equation(int number, String failure) {
      this.number = number;
      this.failure = failure;
    }
  }

  /** Is told of each family of rings of the wanted order. */
  interface Listener {
    void accept(int layers, List<Integer> group, BigInteger classes, RingFamily family);

    /** Is called often while orbits are listed, and may throw to stop that. */
    default void pulse() {}
  }

  private enum Sum {
    CLASSES,
    /** Σ 1/|Aut R|. */
    MASS,
    /** The semisimple rings. */
    ROOTS,
    EXPECTED,
    FOUND
  }

  /**
   * One sum.
   *
   * @param part the number of layers, or that of the equation
   * @param group empty for the roots and for an equation
   */
  private record SumKey(Sum sum, int exponent, int part, List<Integer> group) {}

  private final Level level;
  private final Listener listener;

  /** Each sum's terms, added up by denominator, since a fraction is dear to reduce. */
  private final Map<SumKey, Map<BigInteger, BigInteger>> sums = new HashMap<>();

  /** Starts with nothing counted. */
  public FormulaTally(Level level) {
    this(level, (layers, group, classes, family) -> {});
  }

  FormulaTally(Level level, Listener listener) {
    this.level = level;
    this.listener = listener;
  }

  /** Adds some classes of the wanted order, which may be a Burnside sum over its group's order. */
  void addFamily(int layers, List<Integer> group, Fraction classes, RingFamily family) {
    BigInteger count = whole(classes, "a Burnside sum");
    add(new SumKey(Sum.CLASSES, level.exponent(), layers, group), classes);
    listener.accept(layers, group, count, family);
  }

  void addMass(int layers, List<Integer> group, Fraction mass) {
    add(new SumKey(Sum.MASS, level.exponent(), layers, group), mass);
  }

  void addRoot(int exponent) {
    add(new SumKey(Sum.ROOTS, exponent, 0, List.of()), Fraction.of(1, 1));
  }

  /** Adds a term to the left side of an equation. */
  void expect(Equation equation, int exponent, Fraction term) {
    add(new SumKey(Sum.EXPECTED, exponent, equation.number, List.of()), term);
  }

  /** Adds a term to the right side of an equation. */
  void find(Equation equation, int exponent, Fraction term) {
    add(new SumKey(Sum.FOUND, exponent, equation.number, List.of()), term);
  }

  /** Lists the orbits on a coset but for the parts that it is told to leave, and weighs both. */
  void forEachOrbit(int exponent, Coset whole, Predicate<Coset> enter, Consumer<Coset> visitor) {
    expect(Equation.COSETS, exponent, whole.mass());
    new OrbitTree(whole)
        .forEach(
            part -> {
              listener.pulse();
              boolean entered = enter.test(part);
              if (!entered) {
                find(Equation.COSETS, exponent, part.mass());
              }
              return entered;
            },
            point -> {
              find(Equation.COSETS, exponent, point.mass());
              visitor.accept(point);
            });
  }

  private void add(SumKey key, Fraction term) {
    sums.computeIfAbsent(key, unused -> new HashMap<>())
        .merge(term.denominator(), term.numerator(), BigInteger::add);
  }

  private Fraction get(SumKey key) {
    return sums.getOrDefault(key, Map.of()).entrySet().stream()
        .map(term -> new Fraction(term.getValue(), term.getKey()))
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  /** Adds another tally of the same level. */
  public void add(FormulaTally other) {
    other.sums.keySet().forEach(key -> add(key, other.get(key)));
  }

  /** Adds what {@link #write} gave. */
  public void add(String written) {
    for (String line : written.lines().toList()) {
      String[] words = line.split(" ", -1);
      List<Integer> group = Arrays.stream(words).skip(4).map(Integer::valueOf).toList();
      add(
          new SumKey(
              Sum.valueOf(words[1]), Integer.parseInt(words[2]), Integer.parseInt(words[3]), group),
          Fraction.parse(words[0]));
    }
  }

  /** Returns the sums as text, one to a line. */
  public String write() {
    List<String> lines = new ArrayList<>();
    for (SumKey key : sums.keySet()) {
      StringBuilder line =
          new StringBuilder(get(key) + " " + key.sum() + " " + key.exponent() + " " + key.part());
      key.group().forEach(order -> line.append(' ').append(order));
      lines.add(line.toString());
    }
    Collections.sort(lines);
    return String.join("\n", lines);
  }

  /** Returns the classes with so many layers that have been counted. */
  BigInteger classes(int layers) {
    return sums.keySet().stream()
        .filter(key -> key.sum() == Sum.CLASSES && key.part() == layers)
        .map(key -> get(key).numerator())
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns Σ 1/|Aut R| over the rings with one group and so many layers. */
  Fraction mass(int layers, List<Integer> group) {
    return get(new SumKey(Sum.MASS, level.exponent(), layers, group));
  }

  /**
   * Returns the count of the level, if this is the whole tally. The roots and the equations of
   * every smaller power of the prime are checked too.
   *
   * @throws CertificateException if a check fails
   */
  public LevelCount certify() {
    for (int exponent = 0; exponent < level.exponent(); exponent++) {
      certify(exponent);
    }
    RingCertificate certificate = certify(level.exponent());
    List<GroupCount> groups = new ArrayList<>();
    classesByLayers().forEach((group, byLayers) -> groups.add(count(group, byLayers)));
    return new LevelCount(level, groups, Optional.of(certificate));
  }

  private RingCertificate certify(int exponent) {
    Fraction left = Fraction.ZERO;
    Fraction right = Fraction.ZERO;
    for (Equation equation : Equation.values()) {
      Fraction expected = get(new SumKey(Sum.EXPECTED, exponent, equation.number, List.of()));
      Fraction found = get(new SumKey(Sum.FOUND, exponent, equation.number, List.of()));
      if (!expected.equals(found)) {
        throw new CertificateException(
            subject(exponent), equation.failure.formatted(expected, found));
      }
      left = left.plus(expected);
      right = right.plus(found);
    }
    long roots = get(new SumKey(Sum.ROOTS, exponent, 0, List.of())).numerator().longValueExact();
    return new RingCertificate(level.at(exponent), right, left, roots);
  }

  private GroupCount count(List<Integer> group, List<BigInteger> byLayers) {
    int[] orders = group.stream().mapToInt(order -> order).toArray();
    Fraction bases = Fraction.of(AbelianGroup.automorphisms(level.prime(), orders));
    BigInteger labelled = BigInteger.ZERO;
    for (int layers = 0; layers < byLayers.size(); layers++) {
      labelled =
          labelled.add(whole(mass(layers, group).times(bases), "the number of labelled rings"));
    }
    BigInteger classes = byLayers.stream().reduce(BigInteger.ZERO, BigInteger::add);
    return new GroupCount(group, classes, labelled, List.copyOf(byLayers));
  }

  /** Returns the classes that have been counted, by group and number of layers. */
  private Map<List<Integer>, List<BigInteger>> classesByLayers() {
    Map<List<Integer>, List<BigInteger>> groups = new HashMap<>();
    for (SumKey key : sums.keySet()) {
      if (key.sum() == Sum.CLASSES) {
        List<BigInteger> byLayers =
            groups.computeIfAbsent(key.group(), unused -> new ArrayList<>());
        while (byLayers.size() <= key.part()) {
          byLayers.add(BigInteger.ZERO);
        }
        byLayers.set(key.part(), get(key).numerator());
      }
    }
    return groups;
  }

  private BigInteger whole(Fraction value, String what) {
    return value
        .whole()
        .orElseThrow(
            () ->
                new CertificateException(
                    subject(level.exponent()), what + " is the fraction " + value));
  }

  private String subject(int exponent) {
    return "rings " + level.at(exponent).order();
  }
}
