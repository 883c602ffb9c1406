package org.lipfield.output;

import static org.lipfield.output.MadeUpCase.joined;
import static org.lipfield.output.MadeUpCase.offsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Step;

/** A 2 by 1 plate with a slit from its left edge, along which a crack grows. */
record Plate(Mesh mesh, LipMesh lipMesh, String grip, int steps, int every) implements MadeUpCase {
  static final double SLIT = 0.5;
  static final double LENGTH = 0.2;

  /** Which cells the plate has. Mixed is quadrilaterals on the left, and triangles on the right. */
  enum Cells {
    TRIANGLES,
    QUADRILATERALS,
    MIXED
  }

  static Plate small(String grip) {
    return of(20, Cells.MIXED, grip, 6);
  }

  /** Returns a plate with a number of rows, a multiple of 4, and twice as many columns. */
  static Plate of(int rows, Cells cells, String grip, int steps) {
    int columns = 2 * rows;
    DoubleStream.Builder xy = DoubleStream.builder();
    Random random = new Random(1);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        boolean free = row % (rows / 2) != 0 && column % columns != 0;
        xy.add((column + (free ? random.nextDouble(-0.2, 0.2) : 0)) / rows);
        xy.add((row + (free ? random.nextDouble(-0.2, 0.2) : 0)) / rows);
      }
    }
    int upperLip = (rows + 1) * (columns + 1);
    for (int column = 0; column < SLIT * rows; column++) {
      xy.add((double) column / rows).add(0.5);
    }
    List<int[]> elements = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int corner = row * (columns + 1) + column;
        boolean lip = row == rows / 2;
        int a = lip && column < SLIT * rows ? upperLip + column : corner;
        int b = lip && column + 1 < SLIT * rows ? upperLip + column + 1 : corner + 1;
        int d = corner + columns + 1;
        if (cells == Cells.QUADRILATERALS || (cells == Cells.MIXED && column < rows)) {
          elements.add(new int[] {a, b, d + 1, d});
        } else {
          elements.add(new int[] {a, b, d + 1});
          elements.add(new int[] {a, d + 1, d});
        }
      }
    }
    Mesh mesh = Mesh.of(2, xy.build().toArray(), offsets(elements), joined(elements));
    return new Plate(mesh, lipMesh(mesh, rows), grip, steps, 1);
  }

  /** Joins each element to the next in its row and to the one above, with one link at the end. */
  private static LipMesh lipMesh(Mesh mesh, int rows) {
    int count = mesh.elementCount();
    int perRow = count / rows;
    double[] centroids = new double[2 * count];
    double[] areas = new double[count];
    List<int[]> simplices = new ArrayList<>();
    for (int e = 0; e < count; e++) {
      for (int corner = 0; corner < mesh.cornerCount(e); corner++) {
        for (int axis = 0; axis < 2; axis++) {
          centroids[2 * e + axis] +=
              mesh.coordinate(mesh.node(e, corner), axis) / mesh.cornerCount(e);
        }
      }
      areas[e] = (mesh.cornerCount(e) - 2) / 2.0 / rows / rows;
      if (e + perRow < count && (e + 1) % perRow != 0) {
        simplices.add(new int[] {e, e + 1, e + perRow});
      }
    }
    simplices.add(new int[] {count - 2, count - 1});
    return LipMesh.of(2, centroids, areas, offsets(simplices), joined(simplices));
  }

  /** Returns this case with {@code [output] every}. */
  Plate savingEvery(int count) {
    return new Plate(mesh, lipMesh, grip, steps, count);
  }

  /** The load rises, and then falls. */
  @Override
  public History history(int rows) {
    List<String> columns = new ArrayList<>(List.of("step", "load"));
    boundaries().forEach(name -> columns.addAll(List.of(name + ".fx", name + ".fy")));
    columns.addAll(List.of("elastic_energy", "dissipated_energy", "max_damage", "iterations"));
    boundaries().forEach(name -> columns.addAll(List.of(name + ".ux", name + ".uy")));
    columns.addAll(List.of("external_work", "crack_length"));
    History history = History.of(columns);
    for (int step = 1; step <= rows; step++) {
      double t = (double) step / steps;
      double u = 0.01 * Math.sin(2.2 * t);
      double f = 3e4 * u * (1.05 - t * t);
      double stored = f * u / 2;
      history =
          history.with(
              step, u, 0, -f, 1e-13, f, stored, t * t, 1, 7, 0, 0, 0, u, stored + t * t, t);
    }
    return history;
  }

  @Override
  public Step step(int number) {
    double tip = SLIT + 1.2 * number / steps;
    double[] damage = new double[mesh.elementCount()];
    for (int e = 0; e < damage.length; e++) {
      double x = lipMesh.coordinate(e, 0);
      double dx = x - Math.max(SLIT, Math.min(tip, x));
      double dy = lipMesh.coordinate(e, 1) - 0.5;
      damage[e] = Math.max(0, Math.min(1, 1.02 - Math.sqrt(dx * dx + dy * dy) / LENGTH));
    }
    double[] displacement = new double[2 * mesh.nodeCount()];
    for (int e = 0; e < damage.length; e++) {
      for (int corner = 0; corner < mesh.cornerCount(e); corner++) {
        int node = mesh.node(e, corner);
        double behind = Math.max(0, tip - mesh.coordinate(node, 0));
        double side = Math.signum(lipMesh.coordinate(e, 1) - 0.5);
        displacement[2 * node] = 0.006 * behind * Math.abs(mesh.coordinate(node, 1) - 0.5);
        displacement[2 * node + 1] = 0.003 * side * behind * behind;
      }
    }
    return new Fields(history(number), mesh, lipMesh, displacement, damage);
  }

  @Override
  public Map<String, Object> settings() {
    return Map.of(
        "material",
        Map.of("young", 3500.0, "law", "quadratic", "length", LENGTH),
        "boundary",
        List.of(Map.of("on", grip, "rigid", true)),
        "output",
        Map.of("every", (long) every),
        "loading",
        Map.of("steps", List.of(steps)));
  }
}
