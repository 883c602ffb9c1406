package org.lipfield.projector.warmstart;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.projection.Problem;
import org.lipfield.lib.numerics.LineSearch;
import org.lipfield.lib.numerics.projection.NormalMatrix;

/**
 * The objective plus the augmented Lagrangian of its box. Iterates may leave the box a little, and
 * there the objective goes on along its tangent.
 */
final class BoxedObjective {
  /** Keeps the Newton matrix definite where the objective is linear and nothing is active. */
  static final double LEAST_CURVATURE = 1e-4;

  /** A move over which the objective is taken for quadratic in a line search. */
  private static final double SMALL_MOVE = 1e-2;

  private final ValueBounds box;
  private final double[] multipliers;
  private final double[] forces;

  /** Where each slope and curvature was taken. A value that is held on a bound keeps them. */
  private final double[] takenAt;

  private final double[] slopes;
  private final double[] curvatures;
  private final double[] stiffness;
  private final int[] moving;
  private int movingCount;
  private double quietSlope;
  private double quietCurvature;
  private @Nullable Potential terms;
  private double penalty;
  private double violation;

  BoxedObjective(ValueBounds box) {
    int size = box.lower.length;
    this.box = box;
    multipliers = new double[size];
    forces = new double[size];
    takenAt = new double[size];
    slopes = new double[size];
    curvatures = new double[size];
    moving = new int[size];
    stiffness = new double[size];
  }

  /** Takes up a problem, with multipliers that hold each value of x that is on a bound. */
  void start(Problem problem, double[] x, double[] constraintForces) {
    terms = problem.objective();
    for (int i = 0; i < x.length; i++) {
      take(terms, i, box.clip(i, x[i]));
      double push = -slopes[i] - constraintForces[i];
      multipliers[i] = (push < 0 ? x[i] <= box.lower[i] : x[i] >= box.upper[i]) ? push : 0;
    }
  }

  /** Evaluates at x, and writes the gradient. */
  void evaluate(double[] x, double penalty, double[] gradient) {
    Potential objective = Objects.requireNonNull(terms);
    this.penalty = penalty;
    double greatest = 0;
    for (int i = 0; i < x.length; i++) {
      if (box.isFixed(i)) {
        gradient[i] = forces[i] = 0;
        stiffness[i] = NormalMatrix.FIXED;
        continue;
      }
      double inside = box.clip(i, x[i]);
      if (inside != takenAt[i]) {
        take(objective, i, inside);
      }
      forces[i] = force(i, x[i]);
      gradient[i] = slopes[i] + forces[i];
      stiffness[i] =
          (curvatures[i] > LEAST_CURVATURE ? curvatures[i] : LEAST_CURVATURE)
              + (forces[i] == 0 ? 0 : penalty);
      double moved = Math.abs(forces[i] - multipliers[i]);
      greatest = moved > greatest ? moved : greatest;
    }
    violation = greatest / penalty;
  }

  /** Returns how far any value is outside the box, or from the bound that pushes on it. */
  double violation() {
    return violation;
  }

  /** Returns the greatest unbalanced force, as the move that would balance it. */
  double imbalance(double[] gradient) {
    double greatest = 0;
    for (int i = 0; i < gradient.length; i++) {
      double force = Math.abs(gradient[i]);
      if (force > greatest && !box.isFixed(i)) {
        greatest = Math.max(greatest, force / Math.max(1, curvatures[i]));
      }
    }
    return greatest;
  }

  double[] stiffness() {
    return stiffness;
  }

  void adoptForces() {
    System.arraycopy(forces, 0, multipliers, 0, forces.length);
  }

  void holdFixed(double[] step) {
    for (int i = 0; i < step.length; i++) {
      if (box.isFixed(i)) {
        step[i] = 0;
      }
    }
  }

  /**
   * Prepares {@link #slopeAlong} for steps of up to {@link LineSearch#LONGEST}. The values that
   * move little, and stay on their side of each kink, add up to one quadratic.
   */
  void aim(double[] x, double[] step) {
    movingCount = 0;
    quietSlope = 0;
    quietCurvature = 0;
    for (int i = 0; i < x.length; i++) {
      double reach = LineSearch.LONGEST * step[i];
      double force = force(i, x[i] + reach);
      if (Math.abs(reach) > SMALL_MOVE || (forces[i] == 0 ? force != 0 : force * forces[i] <= 0)) {
        moving[movingCount++] = i;
      } else {
        quietSlope += step[i] * (slopes[i] + forces[i]);
        quietCurvature += step[i] * step[i] * stiffness[i];
      }
    }
  }

  /** Returns the derivative along the step from x, at a length. */
  double slopeAlong(double[] x, double[] step, double length) {
    Potential objective = Objects.requireNonNull(terms);
    double sum = quietSlope + length * quietCurvature;
    for (int k = 0; k < movingCount; k++) {
      int i = moving[k];
      double value = x[i] + length * step[i];
      double inside = box.clip(i, value);
      double slope = inside == takenAt[i] ? slopes[i] : objective.slope(i, inside);
      sum += step[i] * (slope + force(i, value));
    }
    return sum;
  }

  /** Writes x into the box, with each value that is within reach of a bound on it. */
  void snap(double[] x, double reach, double[] out) {
    for (int i = 0; i < x.length; i++) {
      double nearer = x[i] - box.lower[i] <= box.upper[i] - x[i] ? box.lower[i] : box.upper[i];
      out[i] =
          forces[i] != 0 || Math.abs(x[i] - nearer) <= reach * 1e-2 ? nearer : box.clip(i, x[i]);
    }
  }

  private void take(Potential objective, int i, double value) {
    takenAt[i] = value;
    slopes[i] = objective.slope(i, value);
    curvatures[i] = objective.curvature(i, value);
  }

  private double force(int i, double value) {
    double below = multipliers[i] + penalty * (value - box.lower[i]);
    double above = multipliers[i] + penalty * (value - box.upper[i]);
    return below < 0 ? below : above > 0 ? above : 0;
  }
}
