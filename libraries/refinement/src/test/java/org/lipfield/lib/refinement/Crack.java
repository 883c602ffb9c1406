package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.bounds.DijkstraPruner;
import org.lipfield.damage.LipschitzUpdate;
import org.lipfield.lib.topology.Point;
import org.lipfield.projector.activeset.ActiveSetProjector;
import org.lipfield.projector.interiorpoint.InteriorPointProjector;
import org.lipfield.projector.warmstart.WarmStartProjector;
import org.lipfield.sparse.MultifrontalSolver;

/** A straight band of damage through a unit block, and its transfer to a finer mesh. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Crack(Mesh mesh, LipMesh lipMesh, double[] damage) {
  static final double LENGTH = 0.3;
  static final DamageOptions OPTIONS = DamageOptions.ofLength(LENGTH);

  /** Returns the signed distance from the middle of the band. */
  static double offset(Point p) {
    return 0.96 * (p.x() - 0.5) + 0.28 * (p.y() - 0.5);
  }

  /** Gives a peak to each element that the middle crosses, and the least damage to the others. */
  static Crack through(Mesh mesh, LipMeshBuilder builder, double peak) {
    double[] floor = new double[mesh.elementCount()];
    for (int e = 0; e < floor.length; e++) {
      Point[] corners = Geometry.points(mesh, Geometry.nodes(mesh, e));
      floor[e] = Arrays.stream(corners).map(p -> offset(p) > 0).distinct().count() == 2 ? peak : 0;
    }
    LipMesh lipMesh = builder.build(mesh);
    Potential dissipation =
        new Potential() {
          @Override
          public int size() {
            return floor.length;
          }

          @Override
          public double value(int vertex, double d) {
            return 2 * d + 3 * d * d;
          }

          @Override
          public double slope(int vertex, double d) {
            return 2 + 6 * d;
          }

          @Override
          public double curvature(int vertex, double d) {
            return 6;
          }
        };
    return new Crack(mesh, lipMesh, solver(lipMesh).update(dissipation, floor));
  }

  Crack onto(RefinableMesh.Refined refined, LipMeshBuilder builder, double broken) {
    LipMesh finer = builder.build(refined.mesh().mesh());
    DamageTransfer transfer =
        new DamageTransfer(refined.lineage(), lipMesh, finer, vertex -> LENGTH);
    return new Crack(refined.mesh().mesh(), finer, transfer.apply(damage, broken, solver(finer)));
  }

  double dissipated() {
    return IntStream.range(0, damage.length)
        .mapToDouble(e -> lipMesh.measure(e) * damage[e] * (2 + 3 * damage[e]))
        .sum();
  }

  double steepest() {
    SlopeConstraints constraints = SlopeConstraints.of(lipMesh, OPTIONS);
    return IntStream.range(0, constraints.count())
        .mapToDouble(c -> constraints.slope(c, damage))
        .max()
        .orElseThrow();
  }

  private static DamageSolver solver(LipMesh lipMesh) {
    LipschitzUpdate update = new LipschitzUpdate();
    update.addProjector(new WarmStartProjector(), named("warm-start", 2));
    update.addProjector(new ActiveSetProjector(), named("active-set", 1));
    update.addProjector(new InteriorPointProjector(), named("interior-point", 0));
    update.addPruner(new DijkstraPruner(), named("dijkstra", 0));
    update.addLinearSolver(new MultifrontalSolver(), named("multifrontal", 0));
    return update.open(lipMesh, OPTIONS);
  }

  private static Map<String, Object> named(String name, int ranking) {
    return Map.of(Services.NAME, name, "service.ranking", ranking);
  }
}
