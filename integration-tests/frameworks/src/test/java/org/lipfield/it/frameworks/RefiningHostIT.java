package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.api.refinement.MeshRefiner;
import org.lipfield.api.refinement.Refinement;

/** A host that refines a strip where it has a wedge of damage. */
final class RefiningHostIT {
  private static final double LENGTH = 1;

  @FrameworkTest
  void carriesItsFieldsToAFinerMesh(Platform platform) {
    MeshRefiner refiner = platform.service(MeshRefiner.class);
    LipMeshBuilder builder = platform.service(LipMeshBuilder.class);
    DamageUpdate update = platform.service(DamageUpdate.class);
    DamageOptions options = DamageOptions.ofLength(LENGTH);
    Mesh strip =
        Mesh.of(
            2, new double[] {-2, 0, 2, 0, 2, 1, -2, 1}, new int[] {0, 4}, new int[] {0, 1, 2, 3});
    Refinement current = refiner.start(strip).refine(new double[] {0.3, 0.3}, 10_000);
    LipMesh coarser = builder.build(current.mesh());
    double[] previous = wedge(coarser);
    double[] displacement = coordinates(current.mesh());
    double[] sizes =
        Arrays.stream(previous).map(d -> d > 0.2 ? LENGTH / 8 : Double.POSITIVE_INFINITY).toArray();

    current = current.refine(sizes, 2_000_000);
    LipMesh finer = builder.build(current.mesh());
    DamageSolver solver = update.open(finer, options);
    displacement = current.interpolate(displacement, 2);
    previous = current.transferDamage(previous, 0.99, coarser, finer, options, solver);

    assertTrue(finer.vertexCount() > 1.5 * coarser.vertexCount());
    assertEquals(finer.vertexCount(), current.parents().length);
    assertArrayEquals(coordinates(current.mesh()), displacement);
    assertArrayEquals(wedge(finer), previous, 0.1);
    SlopeConstraints constraints = SlopeConstraints.of(finer, options);
    for (int c = 0; c < constraints.count(); c++) {
      assertTrue(constraints.slope(c, previous) <= 1 + DamageSolver.SLOPE_TOLERANCE);
    }
  }

  private static double[] wedge(LipMesh mesh) {
    return IntStream.range(0, mesh.vertexCount())
        .mapToDouble(v -> Math.max(0, 0.6 - Math.abs(mesh.coordinate(v, 0)) / LENGTH))
        .toArray();
  }

  private static double[] coordinates(Mesh mesh) {
    return IntStream.range(0, 2 * mesh.nodeCount())
        .mapToDouble(i -> mesh.coordinate(i / 2, i % 2))
        .toArray();
  }
}
