package org.lipfield.lib.fem;

import java.util.Arrays;

/**
 * A cursor that evaluates one element, and one of its points, at a time. Each thread has its own.
 */
final class ElementValues {
  /** The most components of displacement that an element has. */
  static final int MAX_DOFS = 24;

  /** At the current point: B u, less the thermal strain. */
  final double[] strain;

  final double[] stress;
  final double[] tangent;

  /** Each component of each corner's displacement. */
  final double[] displacement = new double[MAX_DOFS];

  private final Body body;
  private final double[] shape;
  private final int dimension;
  private final int normals;
  private final double[] unit = new double[MAX_DOFS];
  private final double[] column;
  private final double[] response;
  private int index;
  private int corners;
  private int point;
  private double thermalStrain;

  ElementValues(Body body) {
    this.body = body;
    shape = body.gradients.data;
    dimension = body.dimension;
    normals = body.components == 3 ? 2 : 3;
    strain = new double[body.components];
    stress = new double[strain.length];
    column = new double[strain.length];
    response = new double[strain.length];
    tangent = new double[strain.length * strain.length];
  }

  /** Goes to an element, displaced by some unknowns under the body's loads. */
  void select(int element, double[] unknowns) {
    select(element, unknowns, body.loads);
  }

  /** Goes to an element, displaced by some unknowns under some loads. */
  void select(int element, double[] unknowns, AppliedLoads loads) {
    index = element;
    corners = body.mesh.cornerCount(element);
    thermalStrain = body.thermalStrain(element, loads);
    for (int corner = 0, dof = 0; corner < corners; corner++) {
      int first = dimension * body.mesh.node(element, corner);
      for (int axis = 0; axis < dimension; axis++) {
        displacement[dof++] = body.dofs.displacement(first + axis, unknowns, loads.imposed);
      }
    }
  }

  int points() {
    return body.gradients.points(corners);
  }

  /** Returns the number of components of displacement that the element has. */
  int dofs() {
    return dimension * corners;
  }

  double thermalStrain() {
    return thermalStrain;
  }

  /** Goes to a point, computes its strain, and returns its weight. */
  double moveTo(int number) {
    point = body.gradients.start(index, corners, number);
    strainOf(displacement, thermalStrain, strain);
    return shape[point];
  }

  /** Computes B u − α ΔT I at the current point. */
  void strainOf(double[] u, double thermal, double[] out) {
    body.operator.strain(shape, point + 1, corners, u, out);
    for (int k = 0; thermal != 0 && k < normals; k++) {
      out[k] -= thermal;
    }
  }

  /** Computes stress and tangent D at the current point, and returns the stored energy density. */
  double respond() {
    return respondAs(index);
  }

  /** Does what {@link #respond} does, for the current strain in another element. */
  double respondAs(int element) {
    return body.material(element).respond(strain, body.damage(element), stress, tangent);
  }

  /** Adds the current point's share of ∫ Bᵀ σ dV to the forces on the element's corners. */
  void addForces(double[] forces) {
    body.operator.addForces(shape, point + 1, corners, shape[point], stress, forces, 0);
  }

  /** Adds the current point's share of ∫ Bᵀ D (B u − α ΔT I) dV to some forces. */
  void addLinearForces(double[] u, double thermal, double[] forces, int to) {
    strainOf(u, thermal, column);
    for (int i = 0, k = 0; i < column.length; i++) {
      double sum = 0;
      for (int j = 0; j < column.length; j++) {
        sum += tangent[k++] * column[j];
      }
      response[i] = sum;
    }
    body.operator.addForces(shape, point + 1, corners, shape[point], response, forces, to);
  }

  /** Writes the tangent stiffness ∫ Bᵀ D B dV, in rows of {@link #dofs} values. */
  void stiffness(double[] out) {
    int size = dofs();
    Arrays.fill(out, 0, size * size, 0);
    for (int number = 0; number < points(); number++) {
      moveTo(number);
      respond();
      for (int dof = 0; dof < size; dof++) {
        unit[dof] = 1;
        addLinearForces(unit, 0, out, size * dof);
        unit[dof] = 0;
      }
    }
  }
}
