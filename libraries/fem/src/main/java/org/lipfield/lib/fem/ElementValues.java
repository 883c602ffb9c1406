package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.SolveException;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;

/**
 * A cursor that evaluates one element, and one of its points, at a time. Each thread has its own.
 */
final class ElementValues {
  /** The most components of displacement that an element has. */
  static final int MAX_DOFS = 24;

  /** Each component of each corner's displacement. */
  final double[] displacement = new double[MAX_DOFS];

  /** The current point. Its strain is B u, less the thermal strain. */
  MaterialPoint point;

  private final Body body;
  private final double[] shape;
  private final int dimension;
  private final int normals;
  private final boolean drives;
  private final double[] unit = new double[MAX_DOFS];
  private final double[] column;
  private final double[] response;

  /** The materials that {@link #points} were made for, and a point of each. */
  private MaterialModel[] models = new MaterialModel[0];

  private MaterialPoint[] points = new MaterialPoint[0];
  private int zone;
  private int index;
  private int corners;
  private int number;
  private int at;
  private double thermalStrain;

  /** Creates a cursor; if it {@code drives}, each point also gives what drives damage. */
  ElementValues(Body body, boolean drives) {
    this.body = body;
    this.drives = drives;
    shape = body.gradients.data;
    dimension = body.dimension;
    normals = body.components == 3 ? 2 : 3;
    column = new double[body.components];
    response = new double[column.length];
    point = body.models()[0].newPoint();
  }

  /** Goes to an element, displaced by some unknowns under the body's loads. */
  void select(int element, double[] unknowns) {
    select(element, unknowns, body.loads);
  }

  /** Goes to an element, displaced by some unknowns under some loads. */
  void select(int element, double[] unknowns, AppliedLoads loads) {
    enter(element, loads);
    for (int corner = 0, dof = 0; corner < corners; corner++) {
      int first = dimension * body.mesh.node(element, corner);
      for (int axis = 0; axis < dimension; axis++) {
        displacement[dof++] = body.dofs.displacement(first + axis, unknowns, loads.imposed);
      }
    }
  }

  /** Goes to an element, given each component of the mesh's displacement. */
  void selectDisplaced(int element, double[] nodal) {
    enter(element, body.loads);
    for (int corner = 0, dof = 0; corner < corners; corner++) {
      int first = dimension * body.mesh.node(element, corner);
      for (int axis = 0; axis < dimension; axis++) {
        displacement[dof++] = nodal[first + axis];
      }
    }
  }

  /** Goes to a point of an element, whose strain the caller sets. */
  void selectPoint(int element, int which) {
    enter(element, body.loads);
    number = which;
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

  MaterialModel model() {
    return models[zone];
  }

  /** Goes to a point, computes its strain, and returns its weight. */
  double moveTo(int which) {
    number = which;
    at = body.gradients.start(index, corners, which);
    strainOf(displacement, thermalStrain, point.strain);
    return shape[at];
  }

  /**
   * Computes stress and tangent D at the current point.
   *
   * @throws SolveException if its model throws, or answers with what is not finite
   */
  void respond() {
    point.damage = body.damage(index);
    if (body.isTrusted(zone)) {
      models[zone].respond(point);
    } else {
      body.states.load(index, number, point);
      ModelGuard.respond(body, index, models[zone], point);
    }
  }

  /** Adds the current point's share to the element's mean of each driving energy. */
  void addDriving(double[][] means) {
    double share = corners == dimension + 1 ? 1 : shape[at] / body.gradients.volume(index);
    for (int kind = 0; kind < point.driving.length; kind++) {
      means[kind][index] = (number == 0 ? 0 : means[kind][index]) + share * point.driving[kind];
    }
  }

  /** Writes the state that the current point has reached into an array of all the states. */
  void storeState(double[] all) {
    if (point.state.length > 0) {
      body.states.store(index, number, point, all);
    }
  }

  /** Adds the current point's share of ∫ Bᵀ σ dV to the forces on the element's corners. */
  void addForces(double[] forces) {
    body.operator.addForces(shape, at + 1, corners, shape[at], point.stress, forces, 0);
  }

  /**
   * Adds the same for the stress at another displacement and thermal strain, as the current point's
   * tangent foretells it: σ + D (ε′ − ε). In an elastic material σ = D ε.
   */
  void addForetoldForces(double[] u, double thermal, double[] forces) {
    strainOf(u, thermal, column);
    if (model().linearity() == Behaviour.Linearity.GENERAL) {
      for (int k = 0; k < column.length; k++) {
        column[k] -= point.strain[k];
      }
      addForces(forces);
    }
    addForcesOfColumn(forces, 0);
  }

  /** Writes the tangent stiffness ∫ Bᵀ D B dV, in rows of {@link #dofs} values. */
  void stiffness(double[] out) {
    Arrays.fill(out, 0, dofs() * dofs(), 0);
    for (int which = 0; which < points(); which++) {
      moveTo(which);
      respond();
      addStiffness(out);
    }
  }

  /** Adds the share of the current point, with the tangent that it has. */
  void addStiffness(double[] out) {
    for (int dof = 0, size = dofs(); dof < size; dof++) {
      unit[dof] = 1;
      strainOf(unit, 0, column);
      addForcesOfColumn(out, size * dof);
      unit[dof] = 0;
    }
  }

  private void enter(int element, AppliedLoads loads) {
    if (models != body.models()) {
      models = body.models();
      points = Arrays.stream(models).map(MaterialModel::newPoint).toArray(MaterialPoint[]::new);
      Arrays.stream(points).forEach(each -> each.drives = drives);
    }
    index = element;
    corners = body.mesh.cornerCount(element);
    zone = body.zoneIndex(element);
    point = points[zone];
    thermalStrain = body.thermalStrain(element, loads);
  }

  /** Computes B u − α ΔT I at the current point. */
  private void strainOf(double[] u, double thermal, double[] out) {
    body.operator.strain(shape, at + 1, corners, u, out);
    for (int k = 0; thermal != 0 && k < normals; k++) {
      out[k] -= thermal;
    }
  }

  private void addForcesOfColumn(double[] forces, int to) {
    double[] tangent = point.tangent;
    for (int i = 0, k = 0; i < column.length; i++) {
      double sum = 0;
      for (int j = 0; j < column.length; j++) {
        sum += tangent[k++] * column[j];
      }
      response[i] = sum;
    }
    body.operator.addForces(shape, at + 1, corners, shape[at], response, forces, to);
  }
}
