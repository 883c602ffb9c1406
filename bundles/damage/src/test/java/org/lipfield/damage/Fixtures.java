package org.lipfield.damage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.bounds.DijkstraPruner;
import org.lipfield.bounds.NoPruner;
import org.lipfield.laws.QuadraticLaw;
import org.lipfield.lipmesh.JtsLipMeshBuilder;
import org.lipfield.lipmesh.NeighbourLipMeshBuilder;
import org.lipfield.projector.activeset.ActiveSetProjector;
import org.lipfield.projector.interiorpoint.InteriorPointProjector;
import org.lipfield.projector.warmstart.WarmStartProjector;
import org.lipfield.sparse.MultifrontalSolver;

/** Meshes, potentials and a wired service. */
final class Fixtures {
  private Fixtures() {}

  static LipschitzUpdate service() {
    LipschitzUpdate update = new LipschitzUpdate();
    update.addProjector(new WarmStartProjector(), named("warm-start", 2));
    update.addProjector(new InteriorPointProjector(), named("interior-point", 1));
    update.addProjector(new ActiveSetProjector(), named("active-set", 1));
    update.addPruner(new DijkstraPruner(), named("dijkstra", 2));
    update.addPruner(new NoPruner(), named("none", 1));
    update.addLinearSolver(new MultifrontalSolver(), named("multifrontal", 1));
    return update;
  }

  static Map<String, Object> named(String name, int ranking) {
    return Map.of(Services.NAME, name, "service.ranking", ranking);
  }

  /** Returns the Lip-mesh of a square of n × n × 2 triangles with shaken nodes. */
  static LipMesh square(int n, double side, long seed) {
    return new JtsLipMeshBuilder().build(triangles(n, side, seed));
  }

  /** Returns the links of a unit square or cube of n cells along each side, with shaken nodes. */
  static LipMesh links(int dimension, int n, long seed) {
    return new NeighbourLipMeshBuilder()
        .build(dimension == 2 ? triangles(n, 1, seed) : cube(n, seed));
  }

  private static Mesh cube(int n, long seed) {
    Random random = new Random(seed);
    int m = n + 1;
    int[] strides = {1, m, m * m};
    double[] xyz = new double[3 * m * m * m];
    Arrays.setAll(xyz, i -> (i / 3 / strides[i % 3] % m + random.nextDouble(-0.2, 0.2)) / n);
    int[] corners = {0, 1, m + 1, m};
    int[] nodes =
        IntStream.range(0, n * n * n)
            .map(cell -> cell % n + cell / n % n * m + cell / n / n * m * m)
            .flatMap(
                first -> IntStream.range(0, 8).map(k -> first + corners[k % 4] + k / 4 * m * m))
            .toArray();
    return Mesh.of(3, xyz, IntStream.rangeClosed(0, n * n * n).map(e -> 8 * e).toArray(), nodes);
  }

  private static Mesh triangles(int n, double side, long seed) {
    Random random = new Random(seed);
    double[] xy = new double[2 * (n + 1) * (n + 1)];
    for (int node = 0; node < xy.length / 2; node++) {
      int row = node / (n + 1);
      xy[2 * node] = side * (node % (n + 1) + random.nextDouble(-0.2, 0.2)) / n;
      xy[2 * node + 1] = side * (row + random.nextDouble(-0.2, 0.2)) / n;
    }
    int[] triangles =
        IntStream.range(0, n * n)
            .map(cell -> cell + cell / n)
            .flatMap(a -> IntStream.of(a, a + 1, a + n + 2, a, a + n + 2, a + n + 1))
            .toArray();
    return Mesh.ofTriangles(xy, triangles);
  }

  /** Returns energies over Yc that damage a few scattered elements, some to breaking. */
  static double[] spikes(int size, Random random) {
    double[] energies = random.doubles(size, 0, 0.9).toArray();
    for (int spike = 0; spike < 4; spike++) {
      energies[random.nextInt(size)] = Math.pow(10, random.nextDouble(0.5, 6));
    }
    return energies;
  }

  static Potential potential(double[] energies, double yc) {
    return Material.of(
            new QuadraticLaw(),
            Hypothesis.PLANE_STRAIN,
            Map.of("young", 1.0, "poisson", 0.2, "length", 1.0, "Yc", yc))
        .potential(
            Arrays.stream(energies).map(energy -> yc * energy).toArray(),
            new double[energies.length]);
  }

  static double steepest(LipMesh mesh, DamageOptions options, double[] field) {
    SlopeConstraints constraints = SlopeConstraints.of(mesh, options);
    return IntStream.range(0, constraints.count())
        .mapToDouble(c -> constraints.slope(c, field))
        .max()
        .orElseThrow();
  }
}
