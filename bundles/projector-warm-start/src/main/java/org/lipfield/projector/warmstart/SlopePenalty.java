package org.lipfield.projector.warmstart;

import org.lipfield.lib.numerics.LineSearch;
import org.lipfield.lib.numerics.projection.NormalMatrix;
import org.lipfield.lib.numerics.projection.SlopeOperator;

/**
 * The term ρ/2 Σ (‖v‖ − 1)₊² of the augmented Lagrangian, with v = A<sub>c</sub> x + y<sub>c</sub>
 * / ρ. Its force on each constraint is the next multiplier.
 */
final class SlopePenalty {
  private final SlopeOperator operator;
  private final double[] shifted;
  private final double[] norms;
  private final double[] forces;
  private final double[] rates;

  /** For each constraint that a step may activate: v·v, v·v′ and v′·v′. */
  private final double[] ray;

  private int rayLength;
  private double penalty;
  private double violation;

  SlopePenalty(SlopeOperator operator) {
    this.operator = operator;
    shifted = new double[operator.count() * operator.rows()];
    forces = new double[shifted.length];
    rates = new double[shifted.length];
    norms = new double[operator.count()];
    ray = new double[3 * operator.count()];
  }

  /** Evaluates the term at x, and adds its gradient. */
  void evaluate(double[] x, double[] multipliers, double penalty, double[] gradient) {
    this.penalty = penalty;
    operator.apply(x, shifted);
    double compliance = 1 / penalty;
    for (int k = 0; k < shifted.length; k++) {
      shifted[k] += compliance * multipliers[k];
    }
    int rows = operator.rows();
    double greatest = 0;
    for (int c = 0; c < norms.length; c++) {
      norms[c] = Math.sqrt(operator.dot(c, shifted, shifted));
      double stiffness = norms[c] > 1 ? penalty * (1 - 1 / norms[c]) : 0;
      double moved = 0;
      for (int k = rows * c; k < rows * (c + 1); k++) {
        forces[k] = stiffness * shifted[k];
        moved += (forces[k] - multipliers[k]) * (forces[k] - multipliers[k]);
      }
      greatest = moved > greatest ? moved : greatest;
    }
    violation = compliance * Math.sqrt(greatest);
    operator.addTransposed(forces, gradient);
  }

  /** Returns how far any A<sub>c</sub> x is from a slope that its force is complementary to. */
  double violation() {
    return violation;
  }

  void copyForces(double[] multipliers) {
    System.arraycopy(forces, 0, multipliers, 0, forces.length);
  }

  /** Adds the generalised Hessian: ρ along v, and the force over ‖v‖ across it. */
  void addStiffness(NormalMatrix matrix) {
    for (int c = 0; c < norms.length; c++) {
      if (norms[c] > 1) {
        double inverse = 1 / norms[c];
        matrix.add(c, penalty * (1 - inverse), penalty * inverse * inverse * inverse, shifted);
      }
    }
  }

  /** Prepares {@link #slopeAlong} for steps of up to {@link LineSearch#LONGEST}. */
  void aim(double[] step) {
    operator.apply(step, rates);
    rayLength = 0;
    for (int c = 0; c < norms.length; c++) {
      double start = norms[c] * norms[c];
      double cross = operator.dot(c, shifted, rates);
      double rate = operator.dot(c, rates, rates);
      if (start > 1 || start + LineSearch.LONGEST * (2 * cross + LineSearch.LONGEST * rate) > 1) {
        ray[rayLength++] = start;
        ray[rayLength++] = cross;
        ray[rayLength++] = rate;
      }
    }
  }

  /** Returns the term's derivative along the step, at a length. */
  double slopeAlong(double length) {
    double sum = 0;
    for (int k = 0; k < rayLength; k += 3) {
      double cross = ray[k + 1] + length * ray[k + 2];
      double squared = ray[k] + length * (ray[k + 1] + cross);
      if (squared > 1) {
        sum += cross * (1 - 1 / Math.sqrt(squared));
      }
    }
    return penalty * sum;
  }
}
