package org.lipfield.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.version.VersionRange;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manifests and component descriptions of the built bundles must say. */
class BundleRulesIT {
  private static final String PROVIDERS = "org.lipfield.architecture.Bundle#providers";

  /** What any provider may import: the API, OSGi's specifications, and the Java runtime. */
  private static final List<String> OPEN_TO_ALL =
      List.of(Bundle.API, "org.osgi", "javax", "org.w3c.dom", "org.xml.sax");

  /** Our own code, and a library that is too small and too private for a bundle of its own. */
  private static final List<String> EMBEDDED = List.of("org.lipfield", "net.objecthunter.exp4j");

  private static final Map<String, List<String>> LIBRARIES =
      Map.of(
          "org.lipfield.mesh.med", List.of("io.jhdf"),
          "org.lipfield.mesh.exodus", List.of("io.jhdf"),
          "org.lipfield.lipmesh", List.of("org.locationtech.jts"),
          "org.lipfield.sparse", List.of("org.ejml"),
          "org.lipfield.simulation", List.of("org.tomlj"),
          "org.lipfield.output", List.of("com.fasterxml.jackson.core"),
          "org.lipfield.cli", List.of("picocli", "com.fasterxml.jackson.core", "org.apache.felix"));

  @ParameterizedTest
  @MethodSource(PROVIDERS)
  void providerExportsNothing(Bundle provider) {
    assertEquals(Set.of(), provider.header("Export-Package").keySet());
  }

  @ParameterizedTest
  @MethodSource(PROVIDERS)
  void providerImportsOnlyTheApiAndItsLibrary(Bundle provider) {
    List<String> library = LIBRARIES.getOrDefault(provider.name(), List.of());
    List<String> strangers =
        Stream.of("Import-Package", "DynamicImport-Package", "Require-Bundle", "Fragment-Host")
            .flatMap(header -> provider.header(header).keySet().stream())
            .filter(name -> !within(name, OPEN_TO_ALL) && !within(name, library))
            .toList();
    assertEquals(List.of(), strangers, provider + " may reach other bundles only through the API");
  }

  @ParameterizedTest
  @MethodSource(PROVIDERS)
  void providerImportsTheApiUpToItsNextMajorVersionAtMost(Bundle provider) {
    provider
        .header("Import-Package")
        .forEach(
            (name, attributes) -> {
              if (within(name, List.of(Bundle.API))) {
                VersionRange range = new VersionRange(attributes.getOrDefault("version", "0"));
                assertTrue(range.getHigh().getMajor() <= range.getLow().getMajor() + 1, name);
              }
            });
  }

  @ParameterizedTest
  @MethodSource(PROVIDERS)
  void providerIsMadeOfComponentsThatEclipseStarts(Bundle provider) throws IOException {
    assertFalse(provider.components().isEmpty(), provider + " has no component");
    assertEquals(Set.of(), provider.header("Bundle-Activator").keySet());
    assertEquals(Set.of("lazy"), provider.header("Bundle-ActivationPolicy").keySet());
  }

  @Test
  void onlyTheLibrariesAreCopiedIntoSeveralBundles() {
    Map<String, Bundle> owners = new HashMap<>();
    for (Bundle bundle : Bundle.ours()) {
      for (String name : bundle.packages()) {
        if (!within(name, List.of("org.lipfield.lib"))) {
          assertEquals(bundle, owners.computeIfAbsent(name, first -> bundle), name);
          assertTrue(within(name, EMBEDDED), bundle + " embeds " + name);
        }
      }
    }
  }

  @Test
  void eachProviderHasANameOfItsOwn() throws IOException {
    Set<String> taken = new HashSet<>();
    for (Bundle provider : Bundle.providers()) {
      for (Xml component : provider.components()) {
        String type = component.text("//implementation/@class");
        String name = component.text("//property[@name='lipfield.name']/@value");
        for (String service : component.texts("//provide/@interface")) {
          String simpleName = service.substring(service.lastIndexOf('.') + 1);
          if (within(service, List.of(Bundle.API))) {
            assertFalse(name.isEmpty(), type + " has no lipfield.name");
            assertTrue(taken.add(simpleName + " " + name), type + " has a name that is taken");
          }
        }
      }
    }
    assertTrue(taken.contains("ConvexProjector interior-point"), taken::toString);
  }

  @Test
  void apiExportsEachOfItsPackages() {
    Bundle api = Bundle.api();
    assertEquals(api.packages(), api.header("Export-Package").keySet());
  }

  @Test
  void apiImportsNothingButItself() {
    Bundle api = Bundle.api();
    for (String name : api.header("Import-Package").keySet()) {
      assertTrue(api.packages().contains(name), "The API imports " + name);
    }
  }

  private static boolean within(String name, List<String> roots) {
    return roots.stream().anyMatch(root -> name.equals(root) || name.startsWith(root + "."));
  }
}
