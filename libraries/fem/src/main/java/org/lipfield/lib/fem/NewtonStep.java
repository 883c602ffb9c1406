package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.LineSearch;

/**
 * Moves a state toward the solution of its tangent system, as far as lowers the energy most.
 *
 * <p>The quadratic model is exact for every linear element, so the line search visits only the
 * others. It is what keeps a broken element from being driven through itself as a crack closes.
 */
final class NewtonStep {
  private final Body body;
  private final ElementValues element;
  private final AppliedLoads unloaded;
  private final double[] step;

  /** The number of components of a strain. */
  private final int size;

  /** For each nonlinear point: its weight, its strain, and the strain's change in a full step. */
  private double[] points = new double[0];

  /** For each of them, its element and then its number there. */
  private final IntList owners = new IntList();

  NewtonStep(Body body) {
    this.body = body;
    element = new ElementValues(body, false);
    unloaded = body.loads.none();
    step = new double[body.dofs.count()];
    size = body.components;
  }

  /** Moves the state, and returns the Newton decrement: twice the energy that the model saves. */
  double take(FactoredSystem system, double[] state) {
    int[] unknowns = system.stiffness().unknowns();
    double[] target = system.solution();
    double[] direction = new double[unknowns.length];
    boolean moves = false;
    for (int k = 0; k < unknowns.length; k++) {
      step[unknowns[k]] = direction[k] = target[k] - state[unknowns[k]];
      moves |= direction[k] != 0;
    }
    double decrement = 0;
    double length = 1;
    if (moves && !body.nonlinear().isEmpty()) {
      double[] forces = system.stiffness().times(direction);
      for (int k = 0; k < unknowns.length; k++) {
        decrement += forces[k] * direction[k];
      }
      length = search(state, decrement);
    }
    for (int k = 0; k < unknowns.length; k++) {
      state[unknowns[k]] = length == 1 ? target[k] : state[unknowns[k]] + length * direction[k];
    }
    return decrement;
  }

  private double search(double[] state, double decrement) {
    double linearCurvature = decrement - collect(state);
    double linearSlope = -decrement - nonlinearSlope(0);
    return LineSearch.minimise(
        length -> linearSlope + length * linearCurvature + nonlinearSlope(length), -decrement);
  }

  /** Lists the nonlinear points, and returns their share of the model's curvature, Σ δεᵀ D δε. */
  private double collect(double[] state) {
    BitSet nonlinear = body.nonlinear();
    int stride = 1 + 2 * size;
    owners.clear();
    double curvature = 0;
    for (int e = nonlinear.nextSetBit(0); e >= 0; e = nonlinear.nextSetBit(e + 1)) {
      element.select(e, step, unloaded);
      int first = stride * owners.size() / 2;
      if (points.length < first + stride * element.points()) {
        points = Arrays.copyOf(points, 2 * (first + stride * element.points()));
      }
      for (int point = 0, at = first; point < element.points(); point++, at += stride) {
        points[at] = element.moveTo(point);
        System.arraycopy(element.point.strain, 0, points, at + 1 + size, size);
      }
      element.select(e, state);
      for (int point = 0, at = first; point < element.points(); point++, at += stride) {
        element.moveTo(point);
        element.respond();
        System.arraycopy(element.point.strain, 0, points, at + 1, size);
        owners.add(e);
        owners.add(point);
        curvature += points[at] * quadraticForm(at + 1 + size);
      }
    }
    return curvature;
  }

  private double quadraticForm(int at) {
    double sum = 0;
    for (int i = 0, k = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum += element.point.tangent[k++] * points[at + i] * points[at + j];
      }
    }
    return sum;
  }

  /** Returns Σ σ · δε over the nonlinear points, a length along the step. */
  private double nonlinearSlope(double length) {
    double sum = 0;
    for (int point = 0, at = 0; point < owners.size(); point += 2, at += 1 + 2 * size) {
      element.selectPoint(owners.get(point), owners.get(point + 1));
      for (int k = 0; k < size; k++) {
        element.point.strain[k] = points[at + 1 + k] + length * points[at + 1 + size + k];
      }
      element.respond();
      double power = 0;
      for (int k = 0; k < size; k++) {
        power += element.point.stress[k] * points[at + 1 + size + k];
      }
      sum += points[at] * power;
    }
    return sum;
  }
}
