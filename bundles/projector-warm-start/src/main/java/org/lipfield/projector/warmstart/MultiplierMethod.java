package org.lipfield.projector.warmstart;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.internal.projection.NormalMatrix;
import org.lipfield.internal.projection.SlopeOperator;
import org.lipfield.internal.search.LineSearch;

/**
 * The main loop: minimise the augmented Lagrangian roughly, move the multipliers to the forces of
 * its penalties, and stiffen the penalties if the constraints are met too slowly.
 */
public final class MultiplierMethod implements ConvexProjector.Workspace {
  static double P(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  public static final AtomicLong NEWTON = new AtomicLong(),
      WORK = new AtomicLong(),
      CALLS = new AtomicLong(),
      TIGHT = new AtomicLong(),
      TIGHTWORK = new AtomicLong();
  static final boolean TRACE = Boolean.getBoolean("trace");
  private static final double FIRST_PENALTY = P("rho", 10);
  private static final double STIFFENING = P("grow", 5);
  private static final double INNER = P("inner", 0.3);
  private static final double GREATEST_PENALTY = P("rhomax", 1e7);
  private static final int MAX_STEPS = 500;

  private final NormalMatrix matrix;
  private final SlopeOperator operator;
  private final SlopePenalty slopes;
  private final BoxedObjective objective;
  private final double[] x;
  private final double[] gradient;
  private final double[] step;

  MultiplierMethod(SlopeConstraints constraints, LinearSolver linear) {
    int size = constraints.vertexCount();
    operator = new SlopeOperator(constraints);
    matrix = new NormalMatrix(constraints, operator, linear);
    slopes = new SlopePenalty(operator);
    objective = new BoxedObjective(size);
    x = new double[size];
    gradient = new double[size];
    step = new double[size];
  }

  @Override
  public Status minimise(Problem problem, double[] field, double[] multipliers) {
    double tolerance = problem.tolerance();
    double penalty = FIRST_PENALTY;
    System.arraycopy(field, 0, x, 0, x.length);
    Arrays.fill(gradient, 0);
    operator.addTransposed(multipliers, gradient);
    objective.start(problem, x, gradient);
    CALLS.incrementAndGet();
    if (TRACE) System.out.println("patch " + x.length + " tol " + tolerance);

    double lastViolation = Double.POSITIVE_INFINITY;
    boolean fresh = true;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      problem.checkCancelled();
      double boxPenalty = penalty * operator.gain() * P0;
      objective.evaluate(x, boxPenalty, gradient);
      slopes.evaluate(x, multipliers, penalty, gradient);
      double imbalance = objective.imbalance(gradient);
      double violation = Math.max(slopes.violation(), objective.violation() * operator.gain());
      if (TRACE)
        System.out.printf(
            "  rho %.0e imb %.1e slope %.1e box %.1e%n",
            penalty, imbalance, slopes.violation(), objective.violation() * operator.gain());
      if (imbalance <= tolerance * FINAL && violation <= tolerance / 2) {
        slopes.copyForces(multipliers);
        objective.snap(x, tolerance / (2 * operator.gain()), field);
        return Status.SOLVED;
      }
      if (!fresh
          && violation > tolerance / 2
          && imbalance <= Math.max(tolerance * FINAL, INNER * violation * Math.pow(penalty, POW))) {
        slopes.copyForces(multipliers);
        objective.adoptForces();
        if (violation > SLOW * lastViolation) {
          penalty = Math.min(GREATEST_PENALTY, STIFFENING * penalty);
        }
        lastViolation = violation;
        fresh = true;
      } else if (newtonStep()) {
        fresh = false;
        NEWTON.incrementAndGet();
        WORK.addAndGet(x.length);
        if (tolerance < 2e-6) {
          TIGHT.incrementAndGet();
          TIGHTWORK.addAndGet(x.length);
        }
      } else {
        return Status.STALLED;
      }
    }
    return Status.ITERATION_LIMIT;
  }

  static final double P0 = P("box", 10),
      FINAL = P("final", 1),
      SLOW = P("slow", 0),
      POW = P("pow", 0.5);

  private boolean newtonStep() {
    matrix.setDiagonal(objective.stiffness());
    slopes.addStiffness(matrix);
    if (!matrix.factor()) {
      return false;
    }
    double initialSlope = 0;
    for (int i = 0; i < x.length; i++) {
      step[i] = -gradient[i];
    }
    matrix.solve(step);
    objective.holdFixed(step);
    for (int i = 0; i < x.length; i++) {
      initialSlope += gradient[i] * step[i];
    }
    objective.aim(x, step);
    slopes.aim(step);
    double length =
        LineSearch.minimise(
            t -> objective.slopeAlong(x, step, t) + slopes.slopeAlong(t), initialSlope);
    if (TRACE)
      System.out.printf(
          "      t %.3f |dx| %.1e%n",
          length, Arrays.stream(step).map(Math::abs).max().getAsDouble());
    for (int i = 0; i < x.length; i++) {
      x[i] += length * step[i];
    }
    return true;
  }
}
