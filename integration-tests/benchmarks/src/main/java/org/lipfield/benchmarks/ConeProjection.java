package org.lipfield.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.lipfield.api.InputException;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.bounds.DijkstraPruner;
import org.lipfield.damage.LipschitzUpdate;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lipmesh.NeighbourLipMeshBuilder;
import org.lipfield.mesh.abaqus.AbaqusReader;
import org.lipfield.mesh.gmsh.GmshReader;
import org.lipfield.projector.activeset.ActiveSetProjector;
import org.lipfield.sparse.MultifrontalSolver;

/**
 * Times the projection of a cone in a solid against three factorisations of its stiffness, on one
 * thread. The cone is that of the paper's appendix: of height 1, a quarter of the body in radius,
 * and four times too steep. The projection starts from nothing, and its set-up is counted; the
 * factorisation's analysis is not. Each side reports its best of a few repeats.
 */
public final class ConeProjection {
  private static final int REPEATS = 4;
  private static final int CELLS = 22;

  private ConeProjection() {}

  /** Takes a file of tetrahedra, or else makes a cube of 63,888. */
  public static void main(String[] arguments) {
    try {
      Mesh mesh =
          arguments.length == 0
              ? cube()
              : MeshFiles.read(
                  Path.of(arguments[0]),
                  List.of(new GmshReader(), new AbaqusReader()),
                  System.err::println);
      if (mesh.dimension() != 3
          || IntStream.range(0, mesh.elementCount()).anyMatch(e -> mesh.cornerCount(e) != 4)) {
        throw new InputException(
            arguments[0], "it is not all tetrahedra", "Give another mesh, or none.");
      }
      new ForkJoinPool(1).submit(() -> compare(mesh)).join();
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static void compare(Mesh mesh) {
    LipschitzUpdate update = new LipschitzUpdate();
    update.addProjector(new ActiveSetProjector(), Map.of());
    update.addPruner(new DijkstraPruner(), Map.of());
    update.addLinearSolver(new MultifrontalSolver(), Map.of());
    Domain domain = new Domain(mesh);
    LipMesh links = new NeighbourLipMeshBuilder().build(mesh);
    Point least = new Point(domain.least(0), domain.least(1), domain.least(2));
    Point apex =
        new Point(domain.greatest(0), domain.greatest(1), domain.greatest(2))
            .plus(least)
            .times(0.5);
    double[] cone = new double[mesh.elementCount()];
    Arrays.setAll(
        cone, e -> Math.max(0, 1 - 4 * domain.centre(e).distance(apex) / domain.extent()));
    double projection =
        best(() -> update.project(links, cone, DamageOptions.ofLength(domain.extent())));
    Matrix stiffness = stiffness(domain);
    Cholesky cholesky = stiffness.factoredBy(new MultifrontalSolver());
    double factorisation = best(() -> cholesky.factor(stiffness.values()));
    System.out.printf(
        Locale.ROOT,
        "%10d     tetrahedra%n%10d     links%n%10.0f ms  projection%n%10.0f ms  factorisation of %d unknowns%n"
            + "%10.2f     projection / three factorisations%n",
        mesh.elementCount(),
        links.simplexCount(),
        1e3 * projection,
        1e3 * factorisation,
        stiffness.pattern().size(),
        projection / (3 * factorisation));
  }

  private static double best(Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, 1e-9 * (System.nanoTime() - start));
    }
    return best;
  }

  /**
   * Returns a unit cube with shaken nodes, each cell of which is six tetrahedra round a diagonal.
   */
  private static Mesh cube() {
    int side = CELLS + 1;
    int[] strides = {1, side, side * side};
    Random random = new Random(1);
    double[] xyz = new double[3 * side * side * side];
    Arrays.setAll(
        xyz, i -> (i / 3 / strides[i % 3] % side + random.nextDouble(-0.15, 0.15)) / CELLS);
    IntStream.Builder corners = IntStream.builder();
    for (int cell = 0; cell < CELLS * CELLS * CELLS; cell++) {
      int node = cell % CELLS + cell / CELLS % CELLS * side + cell / CELLS / CELLS * side * side;
      for (int k = 0; k < 6; k++) {
        int second = node + strides[k / 2];
        corners.add(node).add(second).add(second + strides[(k / 2 + 1 + k % 2) % 3]);
        corners.add(node + 1 + side + side * side);
      }
    }
    int[] nodes = corners.build().toArray();
    return Mesh.of(
        3, xyz, IntStream.rangeClosed(0, nodes.length / 4).map(e -> 4 * e).toArray(), nodes);
  }

  /** Returns the stiffness for λ = μ = 1, with a spring at each unknown in place of supports. */
  private static Matrix stiffness(Domain domain) {
    Mesh mesh = domain.mesh();
    double[] places = new double[9 * mesh.nodeCount()];
    Arrays.setAll(places, i -> mesh.coordinate(i / 9, i % 3));
    int[] unknowns = new int[12 * mesh.elementCount()];
    Arrays.setAll(unknowns, i -> 3 * mesh.node(i / 12, i / 3 % 4) + i % 3);
    int[] offsets = IntStream.rangeClosed(0, mesh.elementCount()).map(e -> 12 * e).toArray();
    SparsePattern pattern = SparsePattern.ofBlocks(3, places, offsets, unknowns);
    double[] values = new double[pattern.entryCount()];
    for (int unknown = 0; unknown < pattern.size(); unknown++) {
      values[pattern.start(unknown)] = 1e-6 * domain.extent();
    }
    for (int e = 0; e < mesh.elementCount(); e++) {
      Point[] edges = new Point[3];
      for (int k = 0; k < 3; k++) {
        edges[k] = domain.node(mesh.node(e, k + 1)).minus(domain.node(mesh.node(e, 0)));
      }
      // Each normal is the gradient of a shape function, times six volumes.
      Point[] normals = {
        new Point(0, 0),
        edges[1].cross(edges[2]),
        edges[2].cross(edges[0]),
        edges[0].cross(edges[1])
      };
      normals[0] = normals[1].plus(normals[2]).plus(normals[3]).times(-1);
      double scale = 1 / (6 * Math.abs(edges[0].dot(normals[1])));
      for (int k = 0; k < 144; k++) {
        int row = unknowns[12 * e + k / 12];
        int column = unknowns[12 * e + k % 12];
        Point a = normals[k / 36];
        Point b = normals[k % 12 / 3];
        int i = row % 3;
        int j = column % 3;
        if (row >= column) {
          values[pattern.entry(row, column)] +=
              scale * (a.along(i) * b.along(j) + a.along(j) * b.along(i) + (i == j ? a.dot(b) : 0));
        }
      }
    }
    return new Matrix(pattern, values);
  }
}
