package org.example.plain;

import static org.lipfield.api.law.Hypothesis.PLANE_STRAIN;

import java.util.Locale;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.embedded.Lipfield;

/**
 * A strip of unit squares whose middle column is stretched, first hard and then until it breaks.
 */
public final class StretchedStrip {
  private static final int COLUMNS = 13;
  private static final int ROWS = 3;
  private static final int ELEMENTS = COLUMNS * ROWS;

  private StretchedStrip() {}

  /** Prints the damage along the strip after each stretch, and the projector that found it. */
  public static void main(String[] arguments) {
    Map<String, Double> values = Map.of("young", 1.0, "poisson", 0.0, "length", 5.0, "Yc", 1.0);
    DamageOptions options = DamageOptions.ofLength(5).withSwapListener(StretchedStrip::print);
    try (Lipfield lipfield = Lipfield.start()) {
      LipMesh lipMesh = lipfield.service(LipMeshBuilder.class).build(mesh());
      Material material = Material.of(lipfield.service(DamageLaw.class), PLANE_STRAIN, values);
      DamageSolver solver = lipfield.service(DamageUpdate.class).open(lipMesh, options);
      double[] damage = solver.update(material.potential(strains(8)), new double[ELEMENTS]);
      print(damage);
      lipfield.choose(Services.PROJECTOR, "interior-point");
      print(solver.update(material.potential(strains(40)), damage));
    }
  }

  private static Mesh mesh() {
    double[] coordinates = new double[2 * (COLUMNS + 1) * (ROWS + 1)];
    for (int node = 0; node < coordinates.length / 2; node++) {
      coordinates[2 * node] = node % (COLUMNS + 1);
      coordinates[2 * node + 1] = node / (COLUMNS + 1);
    }
    int[] offsets = new int[ELEMENTS + 1];
    int[] nodes = new int[4 * ELEMENTS];
    for (int element = 0; element < ELEMENTS; element++) {
      int first = element + element / COLUMNS;
      int[] corners = {first, first + 1, first + COLUMNS + 2, first + COLUMNS + 1};
      System.arraycopy(corners, 0, nodes, 4 * element, 4);
      offsets[element + 1] = 4 * (element + 1);
    }
    return Mesh.of(2, coordinates, offsets, nodes);
  }

  /** Stands for a solver of equilibrium: (xx, yy, 2xy) for each element. */
  private static double[] strains(double stretch) {
    double[] strains = new double[3 * ELEMENTS];
    for (int row = 0; row < ROWS; row++) {
      strains[3 * (row * COLUMNS + COLUMNS / 2)] = stretch;
    }
    return strains;
  }

  private static void print(double[] damage) {
    for (int column = 0; column < COLUMNS; column++) {
      System.out.printf(Locale.ROOT, column < COLUMNS - 1 ? "%.2f " : "%.2f%n", damage[column]);
    }
  }

  private static void print(Swap swap) {
    if (swap.role().equals(Services.PROJECTOR)) {
      System.out.println(swap.reason());
    }
  }
}
