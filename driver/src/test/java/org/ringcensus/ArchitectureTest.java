package org.ringcensus;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The arrows between modules and packages. Each package declares its own arrows, in the "May use"
 * line of its {@code package-info}.
 */
class ArchitectureTest {
  private static final String ROOT = "org.ringcensus";
  private static final Pattern MAY_USE = Pattern.compile("(?s)<p>May use:(.*?)(?:<p>|\\*/)");
  private static final Pattern NAME = Pattern.compile("\\{@code[\\s*]+([a-z0-9.]+)}");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z]");

  private static final Map<String, Set<String>> MODULE_ARROWS =
      Map.of(
          "worker-kernels", Set.of("worker-kernels"),
          "partitioning", Set.of("worker-kernels", "partitioning"),
          "results-schema", Set.of("worker-kernels", "results-schema"),
          "library", Set.of("worker-kernels", "partitioning", "results-schema", "library"),
          "driver",
              Set.of("worker-kernels", "partitioning", "results-schema", "library", "driver"));

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);
  private static final List<SourceFile> SOURCES = SourceFile.all();
  private static final List<SourceFile> MAIN =
      SOURCES.stream().filter(file -> !file.isTest()).toList();

  /** The module of each package. The collector throws if two modules share one. */
  private static final Map<String, String> MODULES =
      MAIN.stream()
          .map(file -> Map.entry(file.packageName(), file.module()))
          .distinct()
          .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));

  /**
   * The packages that each may use, beside the root, {@code threads.internal} and {@code
   * cost.internal}.
   */
  private static final Map<String, List<String>> ARROWS = declaredArrows();

  private static Map<String, List<String>> declaredArrows() {
    Map<String, List<String>> arrows = new TreeMap<>();
    for (SourceFile file : MAIN) {
      Matcher line = MAY_USE.matcher(file.text());
      if (file.path().endsWith("package-info.java") && line.find()) {
        arrows.put(
            file.packageName(),
            NAME.matcher(line.group(1)).results().map(name -> ROOT + "." + name.group(1)).toList());
      }
    }
    return arrows;
  }

  private static void assertNone(Collection<String> faults) {
    assertTrue(faults.isEmpty(), () -> "\n" + String.join("\n", new TreeSet<>(faults)));
  }

  @Test
  void everyPackageSaysWhatItMayUse() {
    assertNone(MODULES.keySet().stream().filter(name -> !ARROWS.containsKey(name)).toList());
  }

  /** A constant is copied into the class that uses it, so only the source shows that arrow. */
  @Test
  void aPackageUsesOnlyWhatItSays() {
    List<String> faults = new ArrayList<>();
    BiConsumer<String, String> check =
        (from, to) -> {
          if (to.startsWith(ROOT + ".")
              && !to.equals(from)
              && !to.equals(ROOT + ".threads.internal")
              && !to.equals(ROOT + ".cost.internal")
              && !ARROWS.getOrDefault(from, List.of()).contains(to)) {
            faults.add(from + " uses " + to + ", which its package-info does not allow");
          }
        };
    for (SourceFile file : MAIN) {
      file.importedPackages().forEach(used -> check.accept(file.packageName(), used));
    }
    for (JavaClass type : ALL) {
      for (Dependency arrow : type.getDirectDependenciesFromSelf()) {
        check.accept(
            type.getPackageName(), arrow.getTargetClass().getBaseComponentType().getPackageName());
      }
    }
    assertNone(faults);
  }

  @Test
  void theDeclaredArrowsLeadToPackagesInModulesBelow() {
    List<String> faults = new ArrayList<>();
    ARROWS.forEach(
        (from, targets) ->
            targets.stream()
                .filter(
                    to ->
                        !MODULE_ARROWS
                            .get(MODULES.get(from))
                            .contains(MODULES.getOrDefault(to, "none")))
                .forEach(to -> faults.add(from + " cannot use " + to)));
    assertNone(faults);
  }

  @Test
  void theKernelsAndThePlansUseNoLibrary() {
    classes()
        .that()
        .resideInAnyPackage(
            MAIN.stream()
                .filter(ArchitectureTest::isMathematics)
                .map(SourceFile::packageName)
                .distinct()
                .toArray(String[]::new))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(ROOT + "..", "java..", "org.jspecify..", "")
        .check(ALL);
  }

  @Test
  void theKernelsAndThePlansNameNoOptionOfTheCommandLine() {
    assertNone(
        MAIN.stream()
            .filter(ArchitectureTest::isMathematics)
            .flatMap(
                file ->
                    file.strings().stream()
                        .filter(text -> OPTION.matcher(text).find())
                        .map(text -> file.path().getFileName() + ": " + text))
            .toList());
  }

  private static boolean isMathematics(SourceFile file) {
    return Set.of("worker-kernels", "partitioning").contains(file.module());
  }

  @Test
  void noPackagesFormACycle() {
    // The commands are internal, and yet they lie above the public library.
    slices()
        .matching("org.ringcensus.(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("..internal.cli.."), alwaysTrue())
        .check(ALL);
    slices().matching("org.ringcensus.internal.(*)..").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void sparkAndPicocliEachStayInTheirPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(ALL);
  }

  @Test
  void thePublicApiNamesNoInternalType() {
    assertEquals(
        List.of(),
        ALL.stream()
            .filter(
                type ->
                    !type.getPackageName().contains("internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(
                unit ->
                    unit.getModifiers().contains(JavaModifier.PUBLIC)
                        && unit.getAllInvolvedRawTypes().stream()
                            .anyMatch(type -> type.getPackageName().contains("internal")))
            .toList());
  }
}
