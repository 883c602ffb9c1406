package org.lipfield.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Step;

/**
 * A unit cube that is struck. A crack grows along x in the plane y = 1/2, from nothing at step 1 to
 * the whole width at the last. It stays within 1/4 &lt; z &lt; 3/4, so only its ends can be seen
 * from outside.
 */
public record Block(Mesh mesh, LipMesh lipMesh, int rows, int steps) implements MadeUpCase {
  static final double TIME_STEP = 2.5e-6;

  /** The ways to fill a cell, by its corners in Gmsh's order. Each has elements of either hand. */
  public enum Filling {
    HEXAHEDRA("01234567"),
    MIRRORED_HEXAHEDRA("45670123"),
    WEDGES("012456", "032476"),
    PYRAMIDS("01236", "01546", "03746"),
    TETRAHEDRA("0126", "0326", "0376", "0476", "0456", "0156");

    private final String elements;

    Filling(String... elements) {
      this.elements = String.join(" ", elements);
    }
  }

  /** Returns a cube of an odd number of rows, whose cells are filled in some ways by turns. */
  public static Block of(int rows, int steps, Filling... fillings) {
    int n = rows + 1;
    double[] xyz = new double[3 * n * n * n];
    int[] strides = {1, n, n * n};
    Arrays.setAll(xyz, k -> (double) (k / 3 / strides[k % 3] % n) / rows);
    int[] corners = {0, 1, n + 1, n, n * n, n * n + 1, n * n + n + 1, n * n + n};
    List<int[]> elements = new ArrayList<>();
    for (int cell = 0; cell < rows * rows * rows; cell++) {
      int first = cell % rows + n * (cell / rows % rows + n * (cell / rows / rows));
      for (String element : fillings[cell % fillings.length].elements.split(" ", -1)) {
        elements.add(element.chars().map(digit -> first + corners[digit - '0']).toArray());
      }
    }
    Mesh mesh = Mesh.of(3, xyz, MadeUpCase.offsets(elements), MadeUpCase.joined(elements));
    double[] centres = new double[3 * elements.size()];
    for (int k = 0; k < centres.length; k++) {
      for (int node : elements.get(k / 3)) {
        centres[k] += xyz[3 * node + k % 3] / elements.get(k / 3).length;
      }
    }
    double[] volumes = new double[elements.size()];
    Arrays.fill(volumes, 1.0 / volumes.length);
    return new Block(mesh, LipMesh.of(3, centres, volumes, new int[1], new int[0]), rows, steps);
  }

  @Override
  public String grip() {
    return "top";
  }

  @Override
  public History history(int count) {
    String columns =
        "step time bottom.fx bottom.fy bottom.fz top.fx top.fy top.fz elastic_energy"
            + " dissipated_energy max_damage iterations bottom.ux bottom.uy bottom.uz top.ux top.uy"
            + " top.uz external_work crack_area kinetic_energy";
    History history = History.of(List.of(columns.split(" ")));
    for (int k = 1; k <= count; k++) {
      double t = (double) k / steps;
      double f = 100 * t * (1.1 - t);
      double u = 0.01 * t;
      double[] row = {
        k,
        k * TIME_STEP,
        0,
        -f,
        0,
        0,
        f,
        0,
        f * u,
        t,
        1,
        1,
        0,
        0,
        0,
        0,
        u,
        0,
        f * u + 1.5 * t,
        tip(k) / 2,
        t / 2
      };
      history = history.with(row);
    }
    return history;
  }

  private double tip(int step) {
    return (step - 1.0) / (steps - 1);
  }

  @Override
  public Step step(int number) {
    double[] damage = new double[mesh.elementCount()];
    for (int e = 0; number > 1 && e < damage.length; e++) {
      double dx = Math.max(0, lipMesh.coordinate(e, 0) - tip(number));
      double dy = Math.max(0, Math.abs(lipMesh.coordinate(e, 1) - 0.5) - 0.5 / rows);
      double dz = Math.max(0, Math.abs(lipMesh.coordinate(e, 2) - 0.5) - 0.25);
      damage[e] = Math.max(0, 1 - Math.sqrt(dx * dx + dy * dy + dz * dz) / 0.2);
    }
    double[] displacement = new double[3 * mesh.nodeCount()];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      double behind = Math.max(0, tip(number) - mesh.coordinate(node, 0));
      displacement[3 * node + 1] = 0.01 * behind * Math.signum(mesh.coordinate(node, 1) - 0.5);
      displacement[3 * node + 2] = -0.001 * mesh.coordinate(node, 2);
    }
    return new Fields(history(number), mesh, lipMesh, displacement, damage);
  }

  @Override
  public Map<String, Object> settings() {
    return Map.of("dynamics", Map.of("steps", steps));
  }
}
