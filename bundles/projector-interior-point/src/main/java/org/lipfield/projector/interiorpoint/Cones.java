package org.lipfield.projector.interiorpoint;

import org.lipfield.lib.numerics.projection.NormalMatrix;
import org.lipfield.lib.numerics.projection.SlopeOperator;

/**
 * The slope constraints: slacks s that tend to (1, A x), multipliers z, and the Nesterov-Todd
 * scaling W for which W z = W⁻¹ s. Directions are kept scaled, where they are well conditioned.
 */
final class Cones {
  private final SlopeOperator operator;
  private final int count;
  private final ConeVector slack;
  private final ConeVector dual;

  /** (1, A x) − s. */
  private final ConeVector residual;

  /** W is {@code size} times the hyperbolic rotation that takes (1, 0) to {@code axis}. */
  private final ConeVector axis;

  private final double[] size;

  /** W z. */
  private final ConeVector point;

  private final ConeVector slackStep;
  private final ConeVector scaledSlackStep;
  private final ConeVector scaledDualStep;
  private final ConeVector work;

  Cones(SlopeOperator operator) {
    this.operator = operator;
    count = operator.count();
    slack = new ConeVector(operator);
    dual = new ConeVector(operator);
    residual = new ConeVector(operator);
    axis = new ConeVector(operator);
    size = new double[count];
    point = new ConeVector(operator);
    slackStep = new ConeVector(operator);
    scaledSlackStep = new ConeVector(operator);
    scaledDualStep = new ConeVector(operator);
    work = new ConeVector(operator);
  }

  /** Starts well inside each cone, at the slope of x if that allows it. */
  void start(double[] x) {
    operator.apply(x, work.tail);
    for (int c = 0; c < count; c++) {
      slack.set(c, 1, 1 / Math.max(1, 1.5 * Math.sqrt(work.tailDot(c, work))), work, 0, work);
      dual.set(c, 1, 0, work, 0, work);
    }
  }

  /** Updates the residual, and returns its greatest norm. */
  double residual(double[] x) {
    operator.apply(x, residual.tail);
    double greatest = 0;
    for (int c = 0; c < count; c++) {
      residual.set(c, 1 - slack.head[c], 1, residual, -1, slack);
      greatest = Math.max(greatest, residual.dot(c, residual));
    }
    return Math.sqrt(greatest);
  }

  /** Returns the complementarity gap after a step of some length. */
  double gap(double length) {
    double sum = 0;
    for (int c = 0; c < count; c++) {
      sum += slack.dot(c, dual);
      if (length > 0) {
        sum +=
            length
                * (point.dot(c, scaledSlackStep)
                    + point.dot(c, scaledDualStep)
                    + length * scaledSlackStep.dot(c, scaledDualStep));
      }
    }
    return sum;
  }

  /** Writes y, the opposite of the multipliers' tails. */
  void multipliers(double[] y) {
    for (int k = 0; k < y.length; k++) {
      y[k] = -dual.tail[k];
    }
  }

  /** Adds Aᵀ y to a gradient. */
  void addForces(double[] gradient) {
    multipliers(work.tail);
    operator.addTransposed(work.tail, gradient);
  }

  /** Updates W and adds Aᵀ W⁻² A to a matrix. Returns false if round-off has left a cone. */
  boolean scale(NormalMatrix matrix) {
    for (int c = 0; c < count; c++) {
      double slackNorm = Math.sqrt(slack.determinant(c));
      double dualNorm = Math.sqrt(dual.determinant(c));
      if (!(slackNorm > 0 && dualNorm > 0)) {
        return false;
      }
      double norm = Math.sqrt(2 + 2 * slack.dot(c, dual) / (slackNorm * dualNorm));
      double a = 1 / (norm * slackNorm);
      double b = 1 / (norm * dualNorm);
      axis.set(c, a * slack.head[c] + b * dual.head[c], a, slack, -b, dual);
      size[c] = Math.sqrt(slackNorm / dualNorm);
      applyInverse(c, slack, point);
      matrix.add(c, dualNorm / slackNorm, 2 * dualNorm / slackNorm, axis.tail);
    }
    return true;
  }

  /** Sets the target of the sum of the scaled steps, and adds its share to a right-hand side. */
  void aim(double gap, boolean corrected, double[] right) {
    ConeVector target = scaledDualStep;
    for (int c = 0; c < count; c++) {
      if (corrected) {
        target.multiply(c, scaledSlackStep, scaledDualStep);
        target.head[c] -= gap;
        target.divideBy(c, point);
        target.combine(c, -1, target, -1, point);
      } else {
        target.combine(c, -1, point, 0, point);
      }
      applyInverse(c, residual, work);
      work.combine(c, 1, target, -1, work);
      applyInverse(c, work, work);
    }
    operator.addTransposed(work.tail, right);
  }

  /** Completes the direction from its primal part, and returns the longest step along it. */
  double follow(double[] step) {
    operator.apply(step, slackStep.tail);
    double reach = 0;
    for (int c = 0; c < count; c++) {
      slackStep.set(c, residual.head[c], 1, slackStep, 1, residual);
      applyInverse(c, slackStep, scaledSlackStep);
      scaledDualStep.combine(c, 1, scaledDualStep, -1, scaledSlackStep);
      reach =
          Math.max(
              reach, Math.max(point.reach(c, scaledSlackStep), point.reach(c, scaledDualStep)));
    }
    return 1 / reach;
  }

  void advance(double length) {
    for (int c = 0; c < count; c++) {
      slack.combine(c, 1, slack, length, slackStep);
      applyInverse(c, scaledDualStep, work);
      dual.combine(c, 1, dual, length, work);
    }
  }

  /** Sets {@code out} to W⁻¹ u. */
  private void applyInverse(int c, ConeVector u, ConeVector out) {
    double along = axis.tailDot(c, u);
    double inverse = 1 / size[c];
    out.set(
        c,
        inverse * (axis.head[c] * u.head[c] - along),
        inverse,
        u,
        inverse * (along / (1 + axis.head[c]) - u.head[c]),
        axis);
  }
}
