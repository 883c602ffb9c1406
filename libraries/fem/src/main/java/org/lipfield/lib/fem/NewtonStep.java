package org.lipfield.lib.fem;

import java.util.BitSet;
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
  private final double[] step;

  /** For each nonlinear point: its weight, its strain, and the strain's change in a full step. */
  private double[] points = new double[0];

  private int[] owners = new int[0];
  private int count;

  NewtonStep(Body body) {
    this.body = body;
    element = new ElementValues(body);
    step = new double[body.kinematics.count()];
  }

  /** Moves the state, and returns the Newton decrement: twice the energy that the model saves. */
  double take(FactoredSystem system, double[] state) {
    int[] unknowns = system.stiffness().unknowns();
    double[] target = system.solution();
    if (body.nonlinear().isEmpty()) {
      for (int k = 0; k < unknowns.length; k++) {
        state[unknowns[k]] = target[k];
      }
      return 0;
    }
    double[] direction = new double[unknowns.length];
    for (int k = 0; k < unknowns.length; k++) {
      step[unknowns[k]] = direction[k] = target[k] - state[unknowns[k]];
    }
    double[] forces = system.stiffness().times(direction);
    double decrement = 0;
    for (int k = 0; k < unknowns.length; k++) {
      decrement += forces[k] * direction[k];
    }
    double length = search(state, decrement);
    for (int k = 0; k < unknowns.length; k++) {
      state[unknowns[k]] += length * direction[k];
    }
    return decrement;
  }

  private double search(double[] state, double decrement) {
    double linearCurvature = decrement - collect(state);
    double linearSlope = -decrement - nonlinearSlope(0);
    return LineSearch.minimise(
        length -> linearSlope + length * linearCurvature + nonlinearSlope(length), -decrement);
  }

  /** Lists the nonlinear points, and returns their share of the model's curvature. */
  private double collect(double[] state) {
    BitSet nonlinear = body.nonlinear();
    if (owners.length < 4 * nonlinear.cardinality()) {
      owners = new int[6 * nonlinear.cardinality()];
      points = new double[7 * owners.length];
    }
    count = 0;
    double curvature = 0;
    for (int e = nonlinear.nextSetBit(0); e >= 0; e = nonlinear.nextSetBit(e + 1)) {
      element.select(e, step, 0);
      for (int point = 0; point < element.points(); point++) {
        points[7 * (count + point)] = element.moveTo(point);
        System.arraycopy(element.strain, 0, points, 7 * (count + point) + 4, 3);
      }
      element.select(e, state, 1);
      for (int point = 0; point < element.points(); point++, count++) {
        double weight = element.moveTo(point);
        element.respond();
        System.arraycopy(element.strain, 0, points, 7 * count + 1, 3);
        owners[count] = e;
        for (int k = 0; k < 9; k++) {
          curvature +=
              weight
                  * element.tangent[k]
                  * points[7 * count + 4 + k / 3]
                  * points[7 * count + 4 + k % 3];
        }
      }
    }
    return curvature;
  }

  private double nonlinearSlope(double length) {
    double[] strain = element.strain;
    double[] stress = element.stress;
    double sum = 0;
    for (int point = 0, at = 0; point < count; point++, at += 7) {
      for (int k = 0; k < 3; k++) {
        strain[k] = points[at + 1 + k] + length * points[at + 4 + k];
      }
      body.material(owners[point])
          .respond(strain, body.damage(owners[point]), stress, element.tangent);
      sum +=
          points[at]
              * (stress[0] * points[at + 4]
                  + stress[1] * points[at + 5]
                  + stress[2] * points[at + 6]);
    }
    return sum;
  }
}
