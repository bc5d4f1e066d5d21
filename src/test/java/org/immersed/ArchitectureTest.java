package org.immersed;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("grid"),
          List.of("transform", "linear"),
          List.of("geometry"),
          List.of(
              "elliptic", "potential", "diffusion", "flow", "membrane", "bubble", "rod", "wave"),
          List.of("input", "output"),
          List.of("command"),
          List.of("imagej", "cli", "api", "cluster"));
  private static final int EXCHANGE = 4;
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
          .importPackages("org.immersed");

  private static String[] packages(int fromFloor, int toFloor) {
    return FLOORS.subList(fromFloor, toFloor).stream()
        .flatMap(List::stream)
        .map(name -> "org.immersed." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyClassIsOnAFloor() {
    classes().should().resideInAnyPackage(packages(0, FLOORS.size())).check(PRODUCT);
  }

  @Test
  void noPackageImportsFromAbove() {
    for (int floor = 1; floor < FLOORS.size(); floor++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, floor))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(floor, FLOORS.size()))
          .check(PRODUCT);
    }
  }

  @Test
  void numericsKnowNoHost() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, EXCHANGE))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..", "net.imglib2..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.immersed.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
