package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.contract.Verdicts.assertRejected;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.projection.SlopeConstraints;

/** The kit rejects each kind of faulty projector. Each copies the known answer and spoils it. */
final class ProjectorContractTest {
  private interface Fault {
    void spoil(Exercise exercise, double[] field, double[] multipliers);
  }

  @ParameterizedTest
  @EnumSource
  void posesProblemsWhoseAnswersAreAdmissibleAndHeldByManyConstraints(SampleMesh sample) {
    Random random = new Random(1);
    SlopeConstraints constraints = sample.constraints(random);
    for (ProblemKind kind : ProblemKind.values()) {
      double[] answer = kind.exercise(constraints, random).minimiser();
      Slopes slopes = new Slopes(constraints);
      assertEquals(0, slopes.above(1 + 1e-12, answer).length);
      assertTrue(slopes.above(1 - 1e-12, answer).length >= 15, kind.name());
      contract((exercise, field, multipliers) -> {}).findsTheMinimiser(sample, kind);
    }
  }

  @Test
  void rejectsNaN() {
    rejects("has the value NaN", ProblemKind.QUADRATIC, (e, field, y) -> field[5] = Double.NaN);
    rejects("multiplier is not finite", ProblemKind.QUADRATIC, (e, field, y) -> y[5] = Double.NaN);
  }

  @Test
  void rejectsAFieldOneBitOutsideItsBox() {
    rejects(
        "outside its box",
        ProblemKind.IRREVERSIBLE,
        (e, field, y) -> field[5] = Math.nextDown(e.lower(5)));
  }

  @Test
  void rejectsAFieldThatIsSlightlyTooSteep() {
    rejects("above 1 by more", ProblemKind.QUADRATIC, scaled(1 + 2e-6));
  }

  @Test
  void rejectsAnAdmissibleFieldThatIsNotTheBest() {
    rejects("not the minimiser", ProblemKind.QUADRATIC, scaled(1 - 1e-4));
    rejects("above the minimum", ProblemKind.LINEAR, scaled(1 - 1e-4));
    rejects(
        "above the minimum",
        ProblemKind.RELOADED,
        (e, field, y) -> Arrays.setAll(field, v -> Math.min(1, field[v] + 1e-4)));
  }

  @Test
  void rejectsMultipliersThatBalanceNothing() {
    rejects("sign and scale", ProblemKind.QUADRATIC, (e, field, y) -> Arrays.fill(y, 1));
  }

  @Test
  void rejectsALookOutsideTheObjectivesDomain() {
    rejects(
        "only from 0 to 1", ProblemKind.QUADRATIC, (e, field, y) -> e.objective().slope(0, 1.01));
  }

  @Test
  void rejectsAProjectorThatGivesUp() {
    assertRejected(
        "gave up",
        contract((constraints, linear) -> (problem, field, y) -> Status.STALLED)
            ::flattensOneTriangle);
  }

  @Test
  void rejectsAProjectorThatCannotBeCancelled() {
    assertRejected(
        "call Problem.checkCancelled",
        contract((e, field, y) -> {})::stopsWhenCancelledAndCanBeUsedAgain);
  }

  @Test
  void rejectsAProjectorWhoseAnswerDependsOnOtherCalls() {
    AtomicInteger calls = new AtomicInteger();
    Fault drifting =
        (e, field, y) ->
            Arrays.setAll(field, v -> Math.min(1, field[v] + 1e-13 * calls.incrementAndGet()));
    assertRejected("disturb each other", contract(drifting)::givesTheSameAnswersOnSeveralThreads);
  }

  private static Fault scaled(double factor) {
    return (exercise, field, multipliers) -> Arrays.setAll(field, v -> factor * field[v]);
  }

  private static void rejects(String words, ProblemKind kind, Fault fault) {
    assertRejected(words, () -> contract(fault).findsTheMinimiser(SampleMesh.TRIANGLES, kind));
  }

  private static ProjectorContract contract(Fault fault) {
    return contract(
        (constraints, linear) ->
            (problem, field, multipliers) -> {
              Exercise exercise = (Exercise) problem;
              System.arraycopy(exercise.minimiser(), 0, field, 0, field.length);
              fault.spoil(exercise, field, multipliers);
              return Status.SOLVED;
            });
  }

  private static ProjectorContract contract(ConvexProjector projector) {
    return new ProjectorContract() {
      @Override
      protected ConvexProjector projector() {
        return projector;
      }
    };
  }
}
