package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.it.frameworks.Build;

/** Jars that come and go in the plugins folder of a real run. */
final class HotSwapIT {
  private static final Pattern SWAP =
      Pattern.compile(
          "\"role\": ?\"(.*)\",\\s*\"from\": ?\"(.*)\",\\s*\"to\": ?\"(.*)\",\\s*\"reason\": ?\"(.*)\"");

  @TempDir Path folder;

  @Test
  void aJarTakesOverAndTheRunSurvivesItsRemovalInTheMiddleOfASolve() throws Exception {
    Program program = Program.in(folder);
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.write(plugins.resolve("brake.jar"), Build.plugin("Brake"));
    byte[] visitor = Build.plugin("Visitor");

    try (Running run =
        program.start("run", Build.PLATE.toString(), "--out", "swapped", "--plugins", "plugins")) {
      run.await(() -> Files.exists(folder.resolve("braking")));
      Files.write(plugins.resolve("corrupt.jar"), Arrays.copyOf(visitor, visitor.length / 2));
      run.await("corrupt.jar is ignored");
      WatchedFiles.write(plugins.resolve("visitor.jar"), visitor);
      run.await(() -> Files.exists(folder.resolve("solving")));
      Files.delete(plugins.resolve("visitor.jar"));
      run.finish().succeeds().says("visitor ranks highest", "visitor was removed");
    }

    Results swapped = new Results(folder.resolve("swapped"));
    assertEquals(
        List.of(
            "projector warm-start>visitor: visitor ranks highest",
            "projector visitor>warm-start: visitor was removed"),
        SWAP.matcher(swapped.read("summary.json"))
            .results()
            .map(
                swap ->
                    "%s %s>%s: %s"
                        .formatted(swap.group(1), swap.group(2), swap.group(3), swap.group(4)))
            .toList());

    program.run("run", Build.PLATE.toString(), "--out", "undisturbed").succeeds();
    Results undisturbed = new Results(folder.resolve("undisturbed"));
    for (String column : List.of("right.fx", "dissipated_energy", "max_damage")) {
      double[] expected = undisturbed.column(column);
      assertArrayEquals(
          expected,
          swapped.column(column),
          0.01 * Arrays.stream(expected).max().orElseThrow(),
          column);
    }
  }
}
