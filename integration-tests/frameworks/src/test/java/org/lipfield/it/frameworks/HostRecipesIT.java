package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Simulation;

/** The other services that a host may want. The host guide quotes these tests. */
final class HostRecipesIT {
  @FrameworkTest
  void projectsAFieldOfAnyRange(Platform platform) {
    DamageUpdate update = platform.service(DamageUpdate.class);
    LipMesh mesh = Bar.mesh();
    double[] field =
        IntStream.range(0, Bar.SIZE).mapToDouble(k -> 300 + 50 * Math.signum(k - 100.0)).toArray();
    double[] smooth = update.project(mesh, field, DamageOptions.ofLength(0.5)); // slope at most 2
    double[] ramp =
        IntStream.range(0, Bar.SIZE)
            .mapToDouble(k -> Math.min(Math.max(100 + 2 * k, 250), 350))
            .toArray();
    assertArrayEquals(ramp, smooth, 1e-3);
  }

  @FrameworkTest
  void regularisesInThreeDimensions(Platform platform) {
    double[] centroids = {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1, 3, 1, 1};
    double[] volumes = {1, 1, 1, 1, 1};
    int[] offsets = {0, 4, 6}; // a tetrahedron, then a link
    int[] vertices = {0, 1, 2, 3, 0, 4};
    LipMesh mesh = LipMesh.of(3, centroids, volumes, offsets, vertices);

    // A regular tetrahedron has no preferred direction, so the field 3 x flattens to x.
    double[] field = {3, 3, -3, -3, 2};
    double[] smooth =
        platform.service(DamageUpdate.class).project(mesh, field, DamageOptions.ofLength(1));
    assertArrayEquals(new double[] {1, 1, -1, -1, 2}, smooth, 1e-4);
  }

  @FrameworkTest
  void runsACaseFile(Platform platform) {
    Simulation simulation = platform.service(Simulation.class);
    Path caseFile = Build.PLATE;
    Path folder = platform.folder();
    Analysis analysis = simulation.load(caseFile, List.of("loading.to=1.2", "loading.steps=2"));
    Outcome outcome = analysis.run(RunOptions.into(folder).withThreads(2));
    double[] force = outcome.history().column("right.fx");
    assertEquals(Outcome.Status.COMPLETED, outcome.status(), outcome.message());
    assertEquals(2, force.length);
    assertTrue(force[1] > 1.99 * force[0] && force[1] < 2 * force[0], "damage has just begun");
    assertTrue(Files.exists(folder.resolve("history.csv")));
  }
}
