package org.lipfield.projector.interiorpoint;

import org.lipfield.api.damage.Potential;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.projection.NormalMatrix;
import org.lipfield.lib.numerics.projection.SlopeOperator;

/** The main loop, on the conditions ∇f + Aᵀy + box multipliers = 0 and complementarity. */
final class PredictorCorrector implements ConvexProjector.Workspace {
  private static final int MAX_ITERATIONS = 100;
  private static final double FRACTION_TO_BOUNDARY = 0.99;

  /** The mean gap below which round-off may end the iteration without harm. */
  private static final double GAP_AT_ROUND_OFF = 1e-9;

  private final SlopeOperator operator;
  private final NormalMatrix matrix;
  private final Box box;
  private final Cones cones;
  private final double[] gradient;
  private final double[] diagonal;
  private final double[] step;

  PredictorCorrector(SlopeConstraints constraints, LinearSolver linear) {
    int size = constraints.vertexCount();
    operator = new SlopeOperator(constraints);
    matrix = new NormalMatrix(constraints, operator, linear);
    box = new Box(size);
    cones = new Cones(operator);
    gradient = new double[size];
    diagonal = new double[size];
    step = new double[size];
  }

  @Override
  public Status minimise(Problem problem, double[] field, double[] multipliers) {
    box.start(problem, field);
    cones.start(field);
    Status status = iterate(problem, field);
    box.snap(field, problem.tolerance() / (4 * operator.gain()));
    cones.multipliers(multipliers);
    return status;
  }

  private Status iterate(Problem problem, double[] x) {
    double tolerance = problem.tolerance();
    // A weakly active constraint keeps x about the square root of the gap from the minimiser.
    double wantedGap = tolerance * tolerance;
    boolean nearly = false;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      problem.checkCancelled();
      double gap = meanGap(0);
      double dualError = linearise(problem.objective(), x);
      boolean feasible = cones.residual(x) <= tolerance / 4;
      if (feasible && gap <= wantedGap && dualError <= tolerance) {
        return Status.SOLVED;
      }
      nearly = feasible && gap <= GAP_AT_ROUND_OFF && dualError <= 100 * tolerance;
      if (!factor()) {
        return nearly ? Status.SOLVED : Status.STALLED;
      }

      double predicted = meanGap(Math.min(1, direction(0, false)));
      double centre = Math.max(gap * Math.pow(predicted / gap, 3), wantedGap / 4);
      double length = Math.min(1, FRACTION_TO_BOUNDARY * direction(centre, true));
      if (!(length > (nearly ? 0.1 : 1e-8))) {
        return nearly ? Status.SOLVED : Status.STALLED;
      }
      box.advance(length, step, x);
      cones.advance(length);
    }
    return nearly ? Status.SOLVED : Status.ITERATION_LIMIT;
  }

  private double meanGap(double length) {
    return (box.gap(length, step) + cones.gap(length)) / (box.degree() + operator.count());
  }

  /** Evaluates ∇f + Aᵀy and the diagonal, and returns the error in stationarity. */
  private double linearise(Potential objective, double[] x) {
    for (int i = 0; i < x.length; i++) {
      gradient[i] = objective.slope(i, x[i]);
      diagonal[i] = objective.curvature(i, x[i]);
    }
    cones.addForces(gradient);
    return box.stationarity(gradient, diagonal);
  }

  private boolean factor() {
    box.addStiffness(diagonal);
    matrix.setDiagonal(diagonal);
    return cones.scale(matrix) && matrix.factor();
  }

  /**
   * Finds the Newton direction toward a gap, and returns the longest step along it.
   *
   * @param corrected whether to add the second-order term of the direction found before
   */
  private double direction(double gap, boolean corrected) {
    box.aim(gap, corrected, gradient, step);
    cones.aim(gap, corrected, step);
    matrix.solve(step);
    return Math.min(box.follow(step), cones.follow(step));
  }
}
