package org.lipfield.it.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a programmer who has only the archive can read and build. */
class NoCheckoutIT {
  private static final Pattern LINK = Pattern.compile("(?:\\]\\(|src=\")([^)\"#:\\s]+)[)\"#]");

  @TempDir static Path folder;
  private static Unpacked archive;

  @BeforeAll
  static void unpack() throws IOException {
    archive = Unpacked.into(folder);
  }

  @Test
  void everyLinkOfTheManualLeadsToAFile() throws IOException {
    List<String> dead = new ArrayList<>();
    int links = 0;
    try (Stream<Path> tree = Files.walk(archive.home())) {
      for (Path page : tree.filter(path -> path.toString().endsWith(".md")).toList()) {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
        for (MatchResult link : LINK.matcher(prose).results().toList()) {
          links++;
          if (!Files.exists(page.resolveSibling(link.group(1)))) {
            dead.add(archive.home().relativize(page) + ": " + link.group(1));
          }
        }
      }
    }
    assertEquals(List.of(), dead, "mend the link, or add the file in features/archive");
    assertTrue(links > 50);
  }

  @Test
  void theLicenceTheNoticesAndTheJavadocAreThere() throws IOException {
    assertHolds("LICENSE", "Apache License");
    assertHolds("NOTICE", "The Lipfield authors");
    assertHolds("CITATION.cff", "Chevaugeon", "Moës");
    assertHolds(
        "THIRD-PARTY-NOTICES.txt",
        "org.apache.felix:org.apache.felix.gogo.shell",
        "net.objecthunter:exp4j",
        "org.ejml:ejml-core",
        "The ANTLR Project",
        "Eclipse Foundation, Inc.",
        "FastDoubleParser");
    assertHolds("docs/api/allclasses-index.html", "DamageUpdate", "LawContract", "Lipfield.html");
  }

  @Test
  void thePlainExampleRunsOnOneJarWithNoWarning() throws Exception {
    assertEquals(
        new Unpacked.Printed(0, archive.block("plain-java.md", "chosen by name"), ""),
        archive.run(archive.block("plain-java.md", "java -cp")));
  }

  /**
   * The peak is 2 √(2 E Yc). At a strain of 4, the damage solves 8 g'(d) + 2 h'(d) = 0, with g = (1
   * − d)² + 0.1 (1 − d) d³ and h = 2d + 3d².
   */
  @Test
  void theCaseBuiltInCodePrintsItsPeakAndDamageAndLeavesNoFile() throws Exception {
    double d = 0;
    for (int pass = 0; pass < 20; pass++) {
      d = (12 - 0.8 * d * d * (3 - 4 * d)) / 28;
    }
    String printed = String.format(Locale.ROOT, "peak 4.000, damage %1$.3f %1$.3f%n", d);
    assertEquals(printed, archive.block("plain-java.md", "peak 4"));
    String command =
        archive.block("plain-java.md", "java -cp").replace("StretchedStrip", "PulledPlate");
    String files = archive.run("find . | sort").out();
    assertEquals(new Unpacked.Printed(0, printed, ""), archive.run(command));
    assertEquals(files, archive.run("find . | sort").out());
  }

  @Test
  void aCopyOfThePlainExampleBuildsWithItsOneDependency() throws Exception {
    String out = maven("plain-java", "compile exec:java");
    assertTrue(out.contains(archive.block("plain-java.md", "chosen by name")), out);
  }

  @Test
  void aCopyOfThePluginBuildsPassesTheTestKitAndLoads() throws Exception {
    maven("plugin", "package");
    assertTrue(Files.exists(folder.resolve("plugin/target/surefire-reports")));
    String services =
        archive.run("sh lipfield services --plugins ../plugin/target").succeeds().out();
    assertTrue(services.contains("sweep"), services);
  }

  /** Builds into a local repository of its own, which copies what this build has downloaded. */
  private static String maven(String example, String goals) throws Exception {
    Unpacked.requireSlowTests("Building examples/" + example + " from the archive");
    Unpacked.copy(archive.home().resolve("examples").resolve(example), folder.resolve(example));
    Files.writeString(
        folder.resolve("settings.xml"),
        Files.readString(Path.of("../frameworks/src/it/settings.xml"))
            .replace(
                "@localRepositoryUrl@",
                Path.of(System.getProperty("maven.downloaded")).toUri().toString()));
    return archive
        .run(
            """
            export MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
            mvn -B -q -s ../settings.xml -Dmaven.repo.local="$PWD/../local" \\
              -Dlipfield.home="$PWD" -f ../%s/pom.xml %s
            """
                .formatted(example, goals))
        .succeeds()
        .out();
  }

  private static void assertHolds(String file, String... texts) throws IOException {
    String content = Files.readString(archive.home().resolve(file));
    for (String text : texts) {
      assertTrue(content.contains(text), file + " lacks " + text);
    }
  }
}
