package org.lipfield.lib.fem;

import java.util.Arrays;

/**
 * A cursor that evaluates one element, and one of its points, at a time. Each thread has its own.
 */
final class ElementValues {
  /** The most displacement components that an element has, and the stride of its stiffness. */
  static final int MAX_COMPONENTS = 8;

  /** At the current point: xx, yy and the engineering shear. */
  final double[] strain = new double[3];

  final double[] stress = new double[3];
  final double[] tangent = new double[9];

  private final Body body;
  private final ShapeGradients quadrature;
  private final double[] displacement = new double[MAX_COMPONENTS];
  private int index;
  private int corners;
  private int point;

  ElementValues(Body body) {
    this.body = body;
    quadrature = body.quadrature;
  }

  /** Goes to an element, displaced by some unknowns at a load of 1, or by a step at a load of 0. */
  void select(int element, double[] unknowns, double load) {
    index = element;
    corners = body.mesh.cornerCount(element);
    double direction = body.direction();
    for (int corner = 0; corner < corners; corner++) {
      int x = 2 * body.mesh.node(element, corner);
      displacement[2 * corner] = direction * body.kinematics.displacement(x, unknowns, load);
      displacement[2 * corner + 1] =
          direction * body.kinematics.displacement(x + 1, unknowns, load);
    }
  }

  int points() {
    return ShapeGradients.points(corners);
  }

  /** Goes to a point, computes its strain, and returns its weight. */
  double moveTo(int number) {
    point = quadrature.start(index, corners, number);
    double xx = 0;
    double yy = 0;
    double shear = 0;
    // Relative to a corner, so that the translation of a loose piece leaves no round-off.
    for (int corner = 1; corner < corners; corner++) {
      double x = displacement[2 * corner] - displacement[0];
      double y = displacement[2 * corner + 1] - displacement[1];
      xx += quadrature.alongX(point, corner) * x;
      yy += quadrature.alongY(point, corner) * y;
      shear += quadrature.alongY(point, corner) * x + quadrature.alongX(point, corner) * y;
    }
    strain[0] = xx;
    strain[1] = yy;
    strain[2] = shear;
    return quadrature.weight(point);
  }

  /** Computes stress and tangent at the current point, and returns the stored energy density. */
  double respond() {
    return body.material(index).respond(strain, body.damage(index), stress, tangent);
  }

  /** Adds the current point's share, times a factor, to the nodal forces of the whole mesh. */
  void addForces(double factor, double[] forces) {
    double weight = factor * quadrature.weight(point);
    for (int corner = 0; corner < corners; corner++) {
      double x = weight * quadrature.alongX(point, corner);
      double y = weight * quadrature.alongY(point, corner);
      int node = body.mesh.node(index, corner);
      forces[2 * node] += x * stress[0] + y * stress[2];
      forces[2 * node + 1] += y * stress[1] + x * stress[2];
    }
  }

  /** Writes the element's tangent stiffness, with rows {@link #MAX_COMPONENTS} apart. */
  void stiffness(double[] out) {
    Arrays.fill(out, 0);
    for (int number = 0; number < points(); number++) {
      double weight = moveTo(number);
      respond();
      for (int corner = 0; corner < corners; corner++) {
        double x = weight * quadrature.alongX(point, corner);
        double y = weight * quadrature.alongY(point, corner);
        addRow(x, 0, y, 2 * corner, out);
        addRow(0, y, x, 2 * corner + 1, out);
      }
    }
  }

  /** Adds the nodal forces that a strain causes to a row of the stiffness. */
  private void addRow(double xx, double yy, double shear, int row, double[] out) {
    double first = tangent[0] * xx + tangent[1] * yy + tangent[2] * shear;
    double second = tangent[3] * xx + tangent[4] * yy + tangent[5] * shear;
    double third = tangent[6] * xx + tangent[7] * yy + tangent[8] * shear;
    for (int corner = 0; corner < corners; corner++) {
      double x = quadrature.alongX(point, corner);
      double y = quadrature.alongY(point, corner);
      out[MAX_COMPONENTS * row + 2 * corner] += x * first + y * third;
      out[MAX_COMPONENTS * row + 2 * corner + 1] += y * second + x * third;
    }
  }
}
