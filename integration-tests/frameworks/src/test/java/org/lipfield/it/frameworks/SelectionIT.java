package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.simulation.Outcome;
import org.osgi.framework.Bundle;

/** Providers that Config Admin chooses by name while a case runs. */
final class SelectionIT {
  @FrameworkTest
  void solversChangeWithinAStepAndTheResultDoesNot(Platform platform) {
    Plate plate = new Plate(platform);
    Outcome undisturbed = plate.run();
    Map<String, String> names =
        Map.of(
            Services.PROJECTOR,
            "interior-point",
            Services.PRUNER,
            "sweep",
            Services.LINEAR,
            "ejml");
    Outcome outcome =
        plate.run(
            step -> {
              if (step == 2) {
                platform.install(Files.readAllBytes(Build.EXAMPLE_PLUGIN));
                platform.choose(names);
              } else if (step == 3) {
                platform.choose(Map.of(Services.PRUNER, "dijkstra"));
              }
            });
    Plate.assertSameResult(undisturbed, outcome);
    assertEquals(
        List.of(
            "2 linear multifrontal>ejml: ejml was chosen by name",
            "2 projector warm-start>interior-point: interior-point was chosen by name",
            "2 pruner dijkstra>sweep: sweep was chosen by name",
            "3 linear ejml>multifrontal: multifrontal ranks highest",
            "3 projector interior-point>warm-start: warm-start ranks highest",
            "3 pruner sweep>dijkstra: dijkstra was chosen by name"),
        Plate.swaps(outcome).stream().sorted().toList());
  }

  @FrameworkTest
  void theLatestWordWins(Platform platform) throws Exception {
    platform.choose(Map.of(Services.LINEAR, "multifrontal"));
    Outcome outcome =
        new Plate(platform, "solver.linear=ejml")
            .run(
                step -> {
                  if (step == 2) {
                    platform.choose(Map.of(Services.LINEAR, "absent"));
                  }
                });
    assertEquals(
        List.of(
            "2 linear ejml>multifrontal: absent is not available, and multifrontal ranks highest"),
        Plate.swaps(outcome));
  }

  @FrameworkTest
  void aLawChangesOnlyByNameAndOnlyBetweenSteps(Platform platform) throws Exception {
    Plate plate = new Plate(platform);
    double[] quadratic = plate.run().history().column("max_damage");
    Outcome outcome =
        plate.run(
            step -> {
              if (step == 1) {
                platform.offer(
                    DamageLaw.class, "eager", platform.service(DamageLaw.class, "linear"));
              } else if (step == 2) {
                platform.install(Files.readAllBytes(Build.EXAMPLE_PLUGIN));
                platform.choose(Map.of(Services.LAW, "exponential", Services.PRUNER, "dijkstra"));
              }
            });
    assertEquals(
        List.of("3 law quadratic>exponential: exponential was chosen by name"),
        Plate.swaps(outcome));
    double[] swapped = outcome.history().column("max_damage");
    assertArrayEquals(Arrays.copyOf(quadratic, 2), Arrays.copyOf(swapped, 2));
    // Its h' = 2 exp(d) is below the quadratic law's 2 + 6 d, so damage comes cheaper.
    assertTrue(swapped[2] > quadratic[2] + 0.05, () -> Arrays.toString(swapped));
  }

  @FrameworkTest
  void noLawStandsInForOneThatHasLeft(Platform platform) throws Exception {
    Bundle plugin = platform.install(Files.readAllBytes(Build.EXAMPLE_PLUGIN));
    Outcome outcome =
        new Plate(platform, "material.law=exponential", "material.eta=")
            .run(
                step -> {
                  if (step == 2) {
                    plugin.uninstall();
                  }
                });
    assertEquals(Outcome.Status.FAILED, outcome.status());
    assertTrue(outcome.message().contains("law \"exponential\""), outcome.message());
    assertEquals(2, outcome.history().size());
  }
}
