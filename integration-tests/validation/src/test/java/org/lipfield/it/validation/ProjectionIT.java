package org.lipfield.it.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lipmesh.JtsLipMeshBuilder;

/** The paper's appendix: a steep cone on the unit square, projected in L² with l = 1. */
class ProjectionIT {
  private static final double RADIUS = 0.25;
  private static final double PROJECTED_HEIGHT = Math.cbrt(RADIUS * RADIUS);
  private static final DamageOptions TRIANGLES = DamageOptions.ofLength(1);

  private final DamageUpdate update = Wiring.defaults().update();

  @Test
  void onlyTheTriangleConstraintConvergesAtFirstOrder() throws IOException {
    double[] divisions = Series.of(Size.pick(2, 4), k -> 16 << k);
    List<LipMesh> meshes =
        Arrays.stream(divisions)
            .mapToObj(n -> new JtsLipMeshBuilder().build(square((int) n)))
            .toList();
    double[] triangle = meshes.stream().mapToDouble(mesh -> error(mesh, TRIANGLES)).toArray();
    double[] edge =
        meshes.stream().mapToDouble(mesh -> error(mesh, TRIANGLES.withEdgeConstraints())).toArray();
    Manual.chart(
        "projection",
        "element size h",
        Series.map(divisions, n -> 1 / n),
        "relative L² error",
        Manual.line("triangle constraint", triangle),
        Manual.line("edge constraint", edge));

    Findings errors =
        new Findings(
            "projection",
            Arrays.stream(divisions).mapToObj(n -> "h = 1/" + (int) n).toArray(String[]::new));
    errors.converging(
        "Error, triangle constraint", 0, 0.9, Series.map(divisions, n -> 1 / n), triangle);
    errors.row("Error, edge constraint", Bound.atLeast(0.1), edge);
    errors.publish();
  }

  /** Returns the relative L² distance from the projection to its closed form, at the centroids. */
  private double error(LipMesh mesh, DamageOptions options) {
    double[] radii =
        Series.of(
            mesh.vertexCount(), v -> Math.hypot(mesh.coordinate(v, 0), mesh.coordinate(v, 1)));
    double[] projected =
        update.project(mesh, Series.map(radii, r -> Math.max(0, 1 - r / RADIUS)), options);
    double error = 0;
    double norm = 0;
    for (int vertex = 0; vertex < radii.length; vertex++) {
      double exact = Math.max(0, PROJECTED_HEIGHT - radii[vertex]);
      error += mesh.measure(vertex) * Math.pow(projected[vertex] - exact, 2);
      norm += mesh.measure(vertex) * exact * exact;
    }
    return Math.sqrt(error / norm);
  }

  /** Returns the unit square about the origin, cut into n × n × 2 triangles. */
  private static Mesh square(int n) {
    int row = n + 1;
    double[] coordinates =
        Series.of(2 * row * row, k -> (k % 2 == 0 ? k / 2 % row : k / 2 / row) / (double) n - 0.5);
    int[] nodes =
        IntStream.range(0, n * n)
            .map(cell -> cell / n * row + cell % n)
            .flatMap(k -> IntStream.of(k, k + 1, k + row + 1, k, k + row + 1, k + row))
            .toArray();
    return Mesh.ofTriangles(coordinates, nodes);
  }
}
