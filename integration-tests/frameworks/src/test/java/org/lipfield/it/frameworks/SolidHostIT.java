package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.ConvexProjector;
import org.osgi.framework.Bundle;

/** A host with a solid: a bar of unit cubes, one cross-section of which is torn open. */
final class SolidHostIT {
  private static final int LONG = 15;
  private static final int WIDE = 3;
  private static final int TORN = 7;
  private static final double LENGTH = 4;

  @FrameworkTest
  void getsAWedgeWhileTheProjectorLeavesAndReturns(Platform platform) throws Exception {
    LipMeshBuilder builder = platform.service(LipMeshBuilder.class);
    DamageUpdate update = platform.service(DamageUpdate.class);
    DamageLaw law = platform.service(DamageLaw.class, "quadratic");
    Map<String, Double> values = Map.of("young", 1.0, "poisson", 0.2, "length", LENGTH, "Yc", 1.0);
    double[] coordinates = coordinates();
    int[] nodes = nodes();
    int[] offsets = IntStream.rangeClosed(0, nodes.length / 8).map(e -> 8 * e).toArray();
    double[] strains = new double[6 * LONG * WIDE * WIDE];
    Arrays.setAll(strains, k -> k % 6 == 0 && k / 6 % LONG == TORN ? 1e3 : 0);

    LipMesh mesh = builder.build(Mesh.of(3, coordinates, offsets, nodes));
    Potential potential = Material.of(law, Hypothesis.SOLID, values).potential(strains);

    List<Swap> swaps = new ArrayList<>();
    DamageSolver solver =
        update.open(mesh, DamageOptions.ofLength(LENGTH).withSwapListener(swaps::add));
    double[] none = new double[mesh.vertexCount()];
    double[] wedge = new double[none.length];
    Arrays.setAll(wedge, e -> Math.max(0, 1 - Math.abs(e % LONG - TORN) / LENGTH));
    double[] damage = solver.update(potential, none);
    assertArrayEquals(wedge, damage, 1e-3);

    Bundle activeSet = platform.provider(ConvexProjector.class, "active-set");
    activeSet.stop();
    try {
      assertArrayEquals(damage, solver.update(potential, none), 1e-5);
    } finally {
      activeSet.start();
    }
    assertArrayEquals(damage, solver.update(potential, none));
    assertEquals(
        List.of(">active-set", "active-set>warm-start", "warm-start>active-set"),
        swaps.stream()
            .filter(swap -> swap.role().equals(Services.PROJECTOR))
            .map(swap -> swap.from() + ">" + swap.to())
            .toList());
  }

  private static double[] coordinates() {
    return IntStream.range(0, (LONG + 1) * (WIDE + 1) * (WIDE + 1))
        .flatMap(
            n ->
                IntStream.of(
                    n % (LONG + 1), n / (LONG + 1) % (WIDE + 1), n / (LONG + 1) / (WIDE + 1)))
        .asDoubleStream()
        .toArray();
  }

  private static int[] nodes() {
    int row = LONG + 1;
    int layer = row * (WIDE + 1);
    int[] base = {0, 1, row + 1, row};
    return IntStream.range(0, LONG * WIDE * WIDE)
        .map(e -> e % LONG + e / LONG % WIDE * row + e / LONG / WIDE * layer)
        .flatMap(first -> IntStream.range(0, 8).map(k -> first + base[k % 4] + k / 4 * layer))
        .toArray();
  }
}
