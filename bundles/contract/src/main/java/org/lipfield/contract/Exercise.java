package org.lipfield.contract;

import java.util.Arrays;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;

/**
 * A problem with its answer.
 *
 * @param sharp whether only fields near the minimiser have an objective near the minimum
 * @param poll what {@link #checkCancelled} does
 */
record Exercise(
    SlopeConstraints constraints,
    Terms objective,
    double[] least,
    double[] greatest,
    double[] minimiser,
    boolean sharp,
    double tolerance,
    Runnable poll)
    implements Problem {
  /** Creates a problem with the tolerance of an exact damage update. */
  Exercise(
      SlopeConstraints constraints,
      Terms objective,
      double[] least,
      double[] greatest,
      double[] minimiser,
      boolean sharp) {
    this(
        constraints,
        objective,
        least,
        greatest,
        minimiser,
        sharp,
        DamageSolver.SLOPE_TOLERANCE,
        () -> {});
  }

  /** Returns the problem of the admissible field from 0 to 1 that is nearest to a target. */
  static Exercise nearest(SlopeConstraints constraints, double[] target, double[] minimiser) {
    double[] ones = new double[target.length];
    Arrays.fill(ones, 1);
    return new Exercise(
        constraints, Terms.distanceTo(target), new double[target.length], ones, minimiser, true);
  }

  Exercise within(double tolerance) {
    return new Exercise(constraints, objective, least, greatest, minimiser, sharp, tolerance, poll);
  }

  Exercise polling(Runnable poll) {
    return new Exercise(constraints, objective, least, greatest, minimiser, sharp, tolerance, poll);
  }

  @Override
  public double lower(int vertex) {
    return least[vertex];
  }

  @Override
  public double upper(int vertex) {
    return greatest[vertex];
  }

  @Override
  public void checkCancelled() {
    poll.run();
  }
}
