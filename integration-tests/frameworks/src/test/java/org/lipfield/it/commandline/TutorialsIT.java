package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.it.frameworks.Build;

/** Follows the two guides, with the commands and the output that they show. */
@Tag("slow")
final class TutorialsIT {
  private static final String PROVIDER_GUIDE = "writing-a-provider.md";
  private static final String HOST_GUIDE = "host-integration.md";
  private static final String JAR = "examples/plugin/target/org.example.plugin-0.1.0.jar";

  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void layOutACheckout() throws Exception {
    program = Program.in(folder);
    link("lipfield", program.launcher());
    link("examples/plate-with-hole", Build.PLATE.getParent());
    link(JAR, Build.EXAMPLE_PLUGIN);
    link("examples/host/target/org.example.host-1.0.0.jar", Build.exampleHost());
  }

  @Test
  void theExampleHostDrawsItsCrack() throws Exception {
    String picture = block(HOST_GUIDE, "....");
    String out = program.script(block(HOST_GUIDE, "host:law")).succeeds().out();
    assertEquals(picture + picture, out.replaceAll("(?m)^[^.].*\n", ""));
  }

  @Test
  void theLawIsCheckedAndRunByName() throws Exception {
    program
        .script(block(PROVIDER_GUIDE, "mkdir -p plugins"))
        .succeeds()
        .prints("exponential", "sweep");
    Results results = new Results(folder.resolve("exponential-results"));
    assertTrue(results.read("summary.json").replace(" ", "").contains("\"pruner\":\"sweep\""));
    double[] damage = results.column("max_damage");
    assertTrue(damage[damage.length - 1] > 0.99, "the plate has broken");

    String refusal = block(PROVIDER_GUIDE, "out of range").strip();
    program
        .run(
            "check",
            Build.PLATE.toString(),
            "--plugins",
            "plugins",
            "--set",
            "material.eta=",
            "--set",
            "material.law=exponential",
            "--set",
            "material.k=20")
        .exits(2)
        .says(refusal);
  }

  @Test
  void thePluginIsSwappedIntoARun() throws Exception {
    Files.createDirectory(folder.resolve("live"));
    // With so many steps, the run cannot end before the test has had its turn.
    String command = block(PROVIDER_GUIDE, "--plugins live").replace("steps=2000", "steps=100000");
    try (Running run =
        program.start(command.replaceFirst("(?s).*[.]/lipfield ", "").strip().split("\\s+", -1))) {
      run.await(() -> new Results(folder.resolve("live-results")).steps() > 0);
      List<String> log = block(PROVIDER_GUIDE, "provider is now").lines().toList();
      List<String> actions = block(PROVIDER_GUIDE, "jar live").lines().toList();
      assertEquals(actions.size(), log.size());
      for (int k = 0; k < actions.size(); k++) {
        program.script(actions.get(k)).succeeds();
        run.await(log.get(k).replaceFirst(".*step \\d+", ""));
      }
    }
  }

  /** Returns the first fenced block of a page that holds some words. */
  private static String block(String page, String words) throws IOException {
    return Pattern.compile("(?ms)^```[a-z]*\\n(.*?)^```")
        .matcher(Files.readString(Build.CHECKOUT.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .filter(text -> text.contains(words))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " has no block with " + words));
  }

  private void link(String name, Path target) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.createSymbolicLink(folder.resolve(name), target);
  }
}
