package org.lipfield.projector.warmstart;

import java.util.Arrays;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.LineSearch;
import org.lipfield.lib.numerics.projection.NormalMatrix;
import org.lipfield.lib.numerics.projection.SlopeOperator;

/**
 * The main loop: minimise the augmented Lagrangian roughly by semismooth Newton steps, move the
 * multipliers to the forces of its penalties, and stiffen the penalties.
 *
 * <p>If one step does not solve a problem, the active set has moved, and the {@link CentralPath}
 * finds it. That answer will do for a rough tolerance. For a tight one the loop goes on from there,
 * with soft penalties and then with stiff ones, under which the multipliers converge superlinearly.
 */
final class MultiplierMethod implements ConvexProjector.Workspace {
  private static final double FIRST_PENALTY = 10;
  private static final double STIFFENING = 5;
  private static final double GREATEST_PENALTY = 1e7;

  /** How much stiffer the box is than the slopes, for a move that violates both alike. */
  private static final double BOX_PENALTY = 10;

  /** The imbalance, over the violation times the root of the penalty, at which multipliers move. */
  private static final double ROUGHLY = 2;

  /** The tolerance from which an answer is only a step on the way to another. */
  private static final double ROUGH = 1e-5;

  /**
   * The share of a tighter tolerance by which a slope may exceed 1. Where dₙ has the greatest slope
   * already, an excess moves the minimiser about a hundred times as far.
   */
  private static final double EXACT_SHARE = 0.02;

  /** A Newton step this short shows that the imbalance is a stiff penalty's round-off. */
  private static final double ROUND_OFF = 1e-12;

  /** The penalty's first stiffness against the objective's, when there are no multipliers yet. */
  private static final double COLD_STIFFNESS = 1000;

  private static final int MAX_STEPS = 500;

  private final NormalMatrix matrix;
  private final SlopeOperator operator;
  private final SlopePenalty slopes;
  private final ValueBounds box;
  private final BoxedObjective objective;
  private final CentralPath path;
  private final double[] x;
  private final double[] gradient;
  private final double[] step;

  /** The fall of the augmented Lagrangian that the last Newton step foresaw. */
  private double decrement;

  MultiplierMethod(SlopeConstraints constraints, LinearSolver linear) {
    int size = constraints.vertexCount();
    operator = new SlopeOperator(constraints);
    matrix = new NormalMatrix(constraints, operator, linear);
    slopes = new SlopePenalty(operator);
    box = new ValueBounds(size);
    objective = new BoxedObjective(box);
    path = new CentralPath(operator, matrix, box);
    x = new double[size];
    gradient = new double[size];
    step = new double[size];
  }

  @Override
  public Status minimise(Problem problem, double[] field, double[] multipliers) {
    box.take(problem);
    start(problem, field, multipliers);
    double tolerance = problem.tolerance();
    double allowedViolation = tolerance * (tolerance < ROUGH ? EXACT_SHARE : 0.5);
    double penalty = firstPenalty(multipliers);
    double stiffening = 1;
    boolean stepped = false;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      problem.checkCancelled();
      objective.evaluate(x, BOX_PENALTY * operator.gain() * penalty, gradient);
      slopes.evaluate(x, multipliers, penalty, gradient);
      double imbalance = stepped && isRoundOff(step) ? 0 : objective.imbalance(gradient);
      double violation = Math.max(slopes.violation(), objective.violation() * operator.gain());
      boolean admissible = violation <= allowedViolation;
      if (admissible && imbalance <= tolerance) {
        slopes.copyForces(multipliers);
        objective.snap(x, tolerance / (2 * operator.gain()), field);
        return Status.SOLVED;
      }
      if (steps == 1
          && path.follow(problem, Math.max(tolerance, ROUGH), decrement, x, multipliers)) {
        System.arraycopy(x, 0, field, 0, x.length);
        if (tolerance >= ROUGH) {
          return Status.SOLVED;
        }
        start(problem, field, multipliers);
        penalty = FIRST_PENALTY;
        stepped = false;
        continue;
      }
      boolean balanced = imbalance <= Math.max(tolerance, ROUGHLY * violation * Math.sqrt(penalty));
      if (stepped && balanced && !admissible) {
        slopes.copyForces(multipliers);
        objective.adoptForces();
        penalty = Math.min(GREATEST_PENALTY, stiffening * penalty);
        stiffening = STIFFENING;
        stepped = false;
      } else if (newtonStep()) {
        stepped = true;
      } else {
        return Status.STALLED;
      }
    }
    return Status.ITERATION_LIMIT;
  }

  private void start(Problem problem, double[] field, double[] multipliers) {
    System.arraycopy(field, 0, x, 0, x.length);
    Arrays.fill(gradient, 0);
    operator.addTransposed(multipliers, gradient);
    objective.start(problem, x, gradient);
  }

  /**
   * Newton's method moves the edge of the active set by about a ring of vertices in a step. A cold
   * start, which has far to go, begins with penalties so soft that they pull over a long range.
   */
  private double firstPenalty(double[] multipliers) {
    for (double multiplier : multipliers) {
      if (multiplier != 0) {
        return FIRST_PENALTY;
      }
    }
    return Math.min(FIRST_PENALTY, COLD_STIFFNESS / (operator.gain() * operator.gain()));
  }

  private static boolean isRoundOff(double[] step) {
    for (double move : step) {
      if (!(Math.abs(move) <= ROUND_OFF)) {
        return false;
      }
    }
    return true;
  }

  /** Takes a step, unless round-off has made the matrix indefinite. */
  private boolean newtonStep() {
    matrix.setDiagonal(objective.stiffness());
    slopes.addStiffness(matrix);
    if (!matrix.factor()) {
      return false;
    }
    decrement = -direction();
    double length = search(-decrement);
    for (int i = 0; i < x.length; i++) {
      x[i] += length * step[i];
    }
    return true;
  }

  /** Finds the Newton direction, and returns the derivative along it. */
  private double direction() {
    for (int i = 0; i < x.length; i++) {
      step[i] = -gradient[i];
    }
    matrix.solve(step);
    objective.holdFixed(step);
    double slope = 0;
    for (int i = 0; i < x.length; i++) {
      slope += gradient[i] * step[i];
    }
    return slope;
  }

  private double search(double initialSlope) {
    objective.aim(x, step);
    slopes.aim(step);
    return LineSearch.minimise(
        length -> objective.slopeAlong(x, step, length) + slopes.slopeAlong(length), initialSlope);
  }
}
