package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;

/** A projector's workspace, with the field and multipliers that it is given and gives back. */
final class Attempt {
  /** The API promises an error of "about" the tolerance. This is how much more it may be. */
  private static final double SLACK = 10;

  private final SlopeConstraints constraints;
  private final ConvexProjector.Workspace workspace;
  private final double[] field;
  private final double[] multipliers;

  Attempt(ConvexProjector projector, SlopeConstraints constraints) {
    assumeTrue(accepts(projector, constraints), "the projector declines these constraints");
    this.constraints = constraints;
    workspace = projector.prepare(constraints, DenseCholesky::new);
    field = new double[constraints.vertexCount()];
    multipliers = new double[constraints.rows() * constraints.count()];
  }

  static boolean accepts(ConvexProjector projector, SlopeConstraints constraints) {
    return projector.suitability(constraints) != ConvexProjector.Suitability.DECLINED;
  }

  /** Replaces the guess by a field of noise and by multipliers far too large. */
  void mislead(Random random) {
    Arrays.setAll(field, vertex -> random.nextInt(2));
    Arrays.setAll(multipliers, k -> random.nextDouble(-100, 100));
  }

  /** Solves from the last answer, moved into the box, and returns the answer if it is right. */
  double[] solve(Exercise exercise) {
    Arrays.setAll(field, v -> Math.min(Math.max(field[v], exercise.lower(v)), exercise.upper(v)));
    double[] guess = multipliers.clone();
    requireSolved(workspace.minimise(exercise, field, multipliers));
    requireRight(exercise);
    if (!Arrays.equals(guess, multipliers)) {
      requireBalance(exercise);
    }
    return field.clone();
  }

  /** Has a tracker revise the last answer, and checks that it tells of all that it moves. */
  void revise(ConvexProjector.Tracker tracker, Exercise exercise, int[] changed) {
    double[] before = field.clone();
    BitSet told = new BitSet();
    requireSolved(tracker.revise(exercise, changed, field, told::set));
    for (int v = 0; v < field.length; v++) {
      assertTrue(
          field[v] == before[v] || told.get(v), "vertex " + v + " was moved, but not reported");
    }
    requireAdmissible(exercise);
  }

  /** Checks the last answer. */
  void requireRight(Exercise exercise) {
    requireAdmissible(exercise);
    if (exercise.sharp()) {
      requireMinimiser(exercise);
    } else {
      requireMinimum(exercise);
    }
  }

  private static void requireSolved(ConvexProjector.Status status) {
    assertEquals(
        ConvexProjector.Status.SOLVED,
        status,
        "the projector gave up on a problem that has a solution");
  }

  private void requireAdmissible(Exercise exercise) {
    for (int v = 0; v < field.length; v++) {
      if (!(field[v] >= exercise.lower(v) && field[v] <= exercise.upper(v))) {
        fail(
            "vertex %d has the value %s, outside its box from %s to %s. The box must hold exactly"
                .formatted(v, field[v], exercise.lower(v), exercise.upper(v)));
      }
    }
    for (int c : new Slopes(constraints).above(1 + exercise.tolerance(), field)) {
      fail(
          "constraint %d has the slope %s, which is above 1 by more than the tolerance, %s"
              .formatted(c, constraints.slope(c, field), exercise.tolerance()));
    }
  }

  private void requireMinimiser(Exercise exercise) {
    double allowed = SLACK * exercise.tolerance();
    for (int v = 0; v < field.length; v++) {
      if (Math.abs(field[v] - exercise.minimiser()[v]) > allowed) {
        fail(
            "the field is admissible, but not the minimiser: vertex %d has %s, not %s within %.1e"
                .formatted(v, field[v], exercise.minimiser()[v], allowed));
      }
    }
  }

  /** Allows the excess of objective that an error of one tolerance at each vertex may cause. */
  private void requireMinimum(Exercise exercise) {
    Terms objective = exercise.objective();
    double excess = 0;
    double allowed = 0;
    for (int v = 0; v < field.length; v++) {
      double best = exercise.minimiser()[v];
      excess += objective.value(v, field[v]) - objective.value(v, best);
      allowed += exercise.tolerance() * Math.abs(objective.slope(v, best));
    }
    if (excess > allowed) {
      fail(
          "the field is admissible, but its objective is %.1e above the minimum; %.1e is allowed"
              .formatted(excess, allowed));
    }
  }

  /** Multipliers only serve as the next guess, so they need half the digits of the field. */
  private void requireBalance(Exercise exercise) {
    assertTrue(Arrays.stream(multipliers).allMatch(Double::isFinite), "a multiplier is not finite");
    double[] forces = new Slopes(constraints).forces(multipliers);
    double rough = Math.sqrt(exercise.tolerance());
    for (int v = 0; v < field.length; v++) {
      double imbalance = exercise.objective().slope(v, field[v]) + forces[v];
      boolean free = field[v] > exercise.lower(v) + rough && field[v] < exercise.upper(v) - rough;
      double allowed = SLACK * rough * (1 + exercise.objective().curvature(v, field[v]));
      if (free && Math.abs(imbalance) > allowed) {
        fail(
            ("the multipliers y are not the answer's: at vertex %d, the gradient plus the sum of"
                    + " A' y is %.1e. Check their sign and scale, or leave them alone")
                .formatted(v, imbalance));
      }
    }
  }
}
