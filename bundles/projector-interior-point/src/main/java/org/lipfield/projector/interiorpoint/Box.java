package org.lipfield.projector.interiorpoint;

import org.lipfield.api.projection.Problem;
import org.lipfield.lib.numerics.projection.NormalMatrix;

/**
 * The bounds and their multipliers. Side 2i is the lower bound of value i, and side 2i + 1 its
 * upper. Slacks are kept apart from x, where they would lose their digits.
 */
final class Box {
  /** A box thinner than this holds its value at the upper side. */
  private static final double THIN = 1e-10;

  private final double[] limit;
  private final double[] slack;
  private final double[] dual;
  private final double[] dualStep;
  private final int[] free;
  private int freeCount;

  Box(int size) {
    limit = new double[2 * size];
    slack = new double[2 * size];
    dual = new double[2 * size];
    dualStep = new double[2 * size];
    free = new int[size];
  }

  /** Centres x, with multipliers that balance the objective there. */
  void start(Problem problem, double[] x) {
    freeCount = 0;
    for (int i = 0; i < x.length; i++) {
      limit[2 * i] = problem.lower(i);
      limit[2 * i + 1] = x[i] = problem.upper(i);
      if (!isFixed(i)) {
        free[freeCount++] = i;
        double half = (limit[2 * i + 1] - limit[2 * i]) / 2;
        x[i] -= half;
        double slope = problem.objective().slope(i, x[i]);
        for (int side = 2 * i; side < 2 * i + 2; side++) {
          slack[side] = half;
          dual[side] = Math.max(sign(side) * slope, 0) + 0.5 / (half + 1e-3);
          dualStep[side] = 0;
        }
      }
    }
  }

  int degree() {
    return 2 * freeCount;
  }

  /** Returns the complementarity gap after a step of some length. */
  double gap(double length, double[] step) {
    double sum = 0;
    for (int k = 0; k < degree(); k++) {
      int side = side(k);
      sum +=
          (slack[side] + length * sign(side) * step[side / 2])
              * (dual[side] + length * dualStep[side]);
    }
    return sum;
  }

  /** Returns the greatest force that the multipliers leave, as the move that would balance it. */
  double stationarity(double[] gradient, double[] curvature) {
    double error = 0;
    for (int k = 0; k < freeCount; k++) {
      int i = free[k];
      error =
          Math.max(
              error, Math.abs(gradient[i] - dual[2 * i] + dual[2 * i + 1]) / (1 + curvature[i]));
    }
    return error;
  }

  void addStiffness(double[] diagonal) {
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] +=
          isFixed(i)
              ? NormalMatrix.FIXED
              : dual[2 * i] / slack[2 * i] + dual[2 * i + 1] / slack[2 * i + 1];
    }
  }

  /** Replaces the last step by the right-hand side of the next, without the cones' share. */
  void aim(double gap, boolean corrected, double[] gradient, double[] step) {
    for (int k = 0; k < degree(); k++) {
      int side = side(k);
      double secondOrder = corrected ? sign(side) * step[side / 2] * dualStep[side] : 0;
      dualStep[side] = (gap - secondOrder) / slack[side];
    }
    for (int i = 0; i < step.length; i++) {
      step[i] = isFixed(i) ? 0 : dualStep[2 * i] - dualStep[2 * i + 1] - gradient[i];
    }
  }

  /** Completes the direction from its primal part, and returns the longest step along it. */
  double follow(double[] step) {
    double reach = 0;
    for (int k = 0; k < degree(); k++) {
      int side = side(k);
      double relative = sign(side) * step[side / 2] / slack[side];
      dualStep[side] -= dual[side] * (1 + relative);
      reach = Math.max(reach, Math.max(-relative, -dualStep[side] / dual[side]));
    }
    return 1 / reach;
  }

  void advance(double length, double[] step, double[] x) {
    for (int k = 0; k < freeCount; k++) {
      int i = free[k];
      x[i] = Math.max(limit[2 * i], Math.min(limit[2 * i + 1], x[i] + length * step[i]));
      for (int side = 2 * i; side < 2 * i + 2; side++) {
        slack[side] += length * sign(side) * step[i];
        dual[side] += length * dualStep[side];
      }
    }
  }

  /** Puts on its bound each value that is within reach of it, as an interior point never is. */
  void snap(double[] x, double reach) {
    for (int k = 0; k < freeCount; k++) {
      int i = free[k];
      int nearer = slack[2 * i] <= slack[2 * i + 1] ? 2 * i : 2 * i + 1;
      if (slack[nearer] <= reach) {
        x[i] = limit[nearer];
      }
    }
  }

  private boolean isFixed(int i) {
    return limit[2 * i + 1] - limit[2 * i] < THIN;
  }

  private int side(int k) {
    return 2 * free[k / 2] + k % 2;
  }

  private static int sign(int side) {
    return 1 - 2 * (side & 1);
  }
}
