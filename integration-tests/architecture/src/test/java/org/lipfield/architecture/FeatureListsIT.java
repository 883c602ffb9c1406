package org.lipfield.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same bundles are listed for Maven, Karaf, Eclipse and the reader. These tests align them. */
class FeatureListsIT {
  private static final Xml KARAF = Xml.file("features/karaf/src/main/features.xml");
  private static final Xml PINS = Xml.file("target-platform/pom.xml");

  /** One is copied into the bundles that use it, and the other is for third parties' tests. */
  private static final Set<String> NEVER_INSTALLED = Set.of("contract");

  /** These are no bundles: bnd copies them into the one that uses them. */
  private static final Set<String> EMBEDDED = Set.of("exp4j");

  @Test
  void standAloneProgramShipsEveryBundle() {
    Set<String> built =
        Xml.file("bundles/pom.xml").texts("//module").stream()
            .filter(module -> !NEVER_INSTALLED.contains(module))
            .map(module -> Xml.file("bundles/" + module + "/pom.xml").text("/project/artifactId"))
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(built, names(Bundle.ours()), "features/standalone/pom.xml");
  }

  @Test
  void fullFeatureHasTheBundlesOfTheStandAloneProgram() {
    assertEquals(
        onlyOurs(names(Bundle.onClassPath())),
        onlyOurs(karafBundles("/features/feature")),
        "features/karaf/src/main/features.xml");
  }

  @ParameterizedTest
  @CsvSource({"lipfield-host, org.lipfield.host", "lipfield, org.lipfield"})
  void eclipseFeatureHasTheBundlesOfTheKarafFeature(String karaf, String eclipse) {
    String file = "features/eclipse/src/main/features/" + eclipse + "/feature.xml";
    assertEquals(
        onlyOurs(karafBundles(feature(karaf))),
        new TreeSet<>(Xml.file(file).texts("//plugin/@id")),
        file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lipfield-host", "lipfield"})
  void manualListsTheBundlesOfTheKarafFeature(String feature) throws IOException {
    String row =
        Files.readAllLines(Path.of("../../docs/installing.md")).stream()
            .filter(line -> line.startsWith("| Bundles of `" + feature + "`"))
            .collect(Collectors.joining());
    assertEquals(
        karafBundles(feature(feature)),
        Pattern.compile("`([^`]+)`")
            .matcher(row)
            .results()
            .skip(1)
            .map(name -> name.group(1))
            .collect(Collectors.toCollection(TreeSet::new)),
        "docs/installing.md");
  }

  @Test
  void karafFeaturesUseThePinnedVersions() {
    Set<String> pins = coordinates(PINS.nodes("//dependencyManagement//dependency"));
    for (String url : KARAF.texts("//bundle[not(starts-with(., 'mvn:org.lipfield/'))]")) {
      assertTrue(pins.contains(url), url + " is not what target-platform/pom.xml pins");
    }
  }

  @Test
  void targetFileHasEveryPinButThoseThatAreWrappedOrEmbedded() {
    Set<String> wrapped =
        PINS.texts("//module").stream()
            .map(module -> Xml.file("target-platform/" + module + "/pom.xml"))
            .flatMap(
                pom -> pom.texts("/project/dependencies/dependency[optional]/artifactId").stream())
            .collect(Collectors.toSet());
    List<Xml> bundles =
        PINS.nodes("//dependencyManagement//dependency").stream()
            .filter(pin -> !wrapped.contains(pin.text("artifactId")))
            .filter(pin -> !EMBEDDED.contains(pin.text("artifactId")))
            .toList();
    assertEquals(
        coordinates(bundles),
        coordinates(Xml.file("target-platform/lipfield.target").nodes("//dependency")),
        "target-platform/lipfield.target must repeat the pins of target-platform/pom.xml");
  }

  private static String feature(String name) {
    return "/features/feature[@name='" + name + "']";
  }

  /** Returns artifact ids, which for our bundles are also their symbolic names. */
  private static Set<String> karafBundles(String features) {
    return sorted(KARAF.texts(features + "/bundle").stream().map(url -> url.split("/", -1)[1]));
  }

  private static Set<String> coordinates(List<Xml> dependencies) {
    return sorted(
        dependencies.stream()
            .map(
                d ->
                    "mvn:"
                        + d.text("groupId")
                        + "/"
                        + d.text("artifactId")
                        + "/"
                        + d.text("version")));
  }

  private static Set<String> names(List<Bundle> bundles) {
    return sorted(bundles.stream().map(Bundle::name));
  }

  private static Set<String> onlyOurs(Set<String> names) {
    return sorted(names.stream().filter(name -> name.startsWith("org.lipfield.")));
  }

  private static Set<String> sorted(Stream<String> names) {
    return names.collect(Collectors.toCollection(TreeSet::new));
  }
}
