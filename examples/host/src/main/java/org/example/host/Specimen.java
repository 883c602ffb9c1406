package org.example.host;

import java.util.function.DoubleFunction;

/**
 * The host's own finite elements: a strip of linear triangles that narrows toward its middle, and
 * is pulled at its ends. This class knows nothing of Lipfield.
 */
final class Specimen {
  static final int COLUMNS = 41;
  static final int ROWS = 5;
  static final double SPAN = 4;

  /** The stiffness of the springs that impose displacements. */
  private static final double GRIP = 1e20;

  private final double[] coordinates = new double[2 * (COLUMNS + 1) * (ROWS + 1)];
  private final int[] triangles = new int[6 * COLUMNS * ROWS];

  /** Meshes a strip that is 1 high at its ends, and {@code waist} high at its middle. */
  Specimen(double waist) {
    for (int column = 0; column <= COLUMNS; column++) {
      double along = (double) column / COLUMNS;
      double height = waist + (1 - waist) * Math.abs(2 * along - 1);
      for (int row = 0; row <= ROWS; row++) {
        int here = node(column, row);
        coordinates[2 * here] = SPAN * along;
        coordinates[2 * here + 1] = height * ((double) row / ROWS - 0.5);
        if (column < COLUMNS && row < ROWS) {
          int across = node(column + 1, row);
          int[] pair = {here, across, across + 1, here, across + 1, here + 1};
          System.arraycopy(pair, 0, triangles, 3 * element(column, row), pair.length);
        }
      }
    }
  }

  /** Returns the first of the two triangles in a cell of the grid. */
  static int element(int column, int row) {
    return 2 * (column * ROWS + row);
  }

  /** Returns x and y of each node. */
  double[] coordinates() {
    return coordinates.clone();
  }

  /** Returns the three nodes of each element. */
  int[] triangles() {
    return triangles.clone();
  }

  /**
   * Finds equilibrium, and returns the strain (xx, yy, 2xy) of one element after another.
   *
   * @param pull how far the ends are moved apart
   * @param moduli the matrix from strain to stress at a damage, row by row
   */
  double[] strains(double pull, double[] damage, DoubleFunction<double[]> moduli) {
    BandMatrix stiffness = new BandMatrix(coordinates.length, 2 * (ROWS + 3));
    for (int element = 0; element < damage.length; element++) {
      assemble(element, moduli.apply(damage[element]), stiffness);
    }
    double[] displacement = new double[coordinates.length];
    for (int row = 0; row <= ROWS; row++) {
      hold(stiffness, 2 * node(0, row));
      hold(stiffness, 2 * node(COLUMNS, row));
      displacement[2 * node(COLUMNS, row)] = GRIP * pull;
    }
    hold(stiffness, 2 * node(0, 0) + 1);
    hold(stiffness, 2 * node(COLUMNS, 0) + 1);
    stiffness.solve(displacement);

    double[] strains = new double[3 * damage.length];
    for (int element = 0; element < damage.length; element++) {
      for (int local = 0; local < 6; local++) {
        double[] unit = unitStrain(element, local);
        for (int k = 0; k < 3; k++) {
          strains[3 * element + k] += unit[k] * displacement[unknown(element, local)];
        }
      }
    }
    return strains;
  }

  private void assemble(int element, double[] moduli, BandMatrix stiffness) {
    double area = area(element);
    for (int a = 0; a < 6; a++) {
      double[] first = unitStrain(element, a);
      for (int b = 0; b < 6; b++) {
        double[] second = unitStrain(element, b);
        double work = 0;
        for (int k = 0; k < moduli.length; k++) {
          work += first[k / 3] * moduli[k] * second[k % 3];
        }
        stiffness.add(unknown(element, a), unknown(element, b), area * work);
      }
    }
  }

  /** Returns the strain when one of an element's six unknowns is 1 and the others are 0. */
  private double[] unitStrain(int element, int local) {
    double dx = -side(element, local / 2, 1) / (2 * area(element));
    double dy = side(element, local / 2, 0) / (2 * area(element));
    return local % 2 == 0 ? new double[] {dx, 0, dy} : new double[] {0, dy, dx};
  }

  private double area(int element) {
    return (side(element, 0, 0) * side(element, 1, 1) - side(element, 0, 1) * side(element, 1, 0))
        / 2;
  }

  /** Returns a component of the side that faces a corner. */
  private double side(int element, int corner, int axis) {
    int from = triangles[3 * element + (corner + 1) % 3];
    int to = triangles[3 * element + (corner + 2) % 3];
    return coordinates[2 * to + axis] - coordinates[2 * from + axis];
  }

  private int unknown(int element, int local) {
    return 2 * triangles[3 * element + local / 2] + local % 2;
  }

  private static void hold(BandMatrix stiffness, int unknown) {
    stiffness.add(unknown, unknown, GRIP);
  }

  private static int node(int column, int row) {
    return column * (ROWS + 1) + row;
  }
}
