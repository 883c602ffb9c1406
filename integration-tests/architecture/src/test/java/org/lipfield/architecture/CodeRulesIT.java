package org.lipfield.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.annotation.versioning.Version;

/** What the classes in the built bundles must be like. */
class CodeRulesIT {
  private static final String API = Bundle.API + "..";
  private static final JavaClasses CODE =
      Bundle.classesIn(Bundle.ours().stream().map(Bundle::jar))
          .that(JavaClass.Predicates.resideInAPackage("org.lipfield.."));

  @Test
  void apiUsesNoLibraryAndNoOsgiType() {
    classes()
        .that()
        .resideInAPackage(API)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API, "java..", "org.osgi.annotation..", "org.jspecify.annotations")
        .check(CODE);
  }

  @Test
  void eachApiPackageHasAVersionOfItsOwn() {
    for (String name : Bundle.api().packages()) {
      assertTrue(CODE.getPackage(name).isAnnotatedWith(Version.class), name + " has no @Version");
    }
  }

  @Test
  void eachApiInterfaceSaysWhoImplementsIt() {
    classes()
        .that()
        .resideInAPackage(API)
        .and()
        .areInterfaces()
        .and()
        .arePublic()
        .and()
        .areNotAnnotations()
        .should()
        .beAnnotatedWith(ProviderType.class)
        .orShould()
        .beAnnotatedWith(ConsumerType.class)
        .check(CODE);
  }

  @Test
  void noPackagesDependOnEachOtherInACycle() {
    slices().matching("org.lipfield.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void noStateIsStatic() {
    assertEquals(List.of(), StaticState.in(CODE), "Static fields must be constants");
  }

  @Test
  void noPackageIsACatchAll() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..utils..", "..common..", "..commons..", "..misc..")
        .check(CODE);
  }
}
