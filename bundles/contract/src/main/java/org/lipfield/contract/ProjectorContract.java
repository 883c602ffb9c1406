package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;

/**
 * The tests that a {@link ConvexProjector} must pass. Extend it in a JUnit Jupiter test.
 *
 * <p>Every problem has a known answer: a closed form, or a field from which the problem was made.
 * The answer must lie in the box exactly, exceed no slope by more than the tolerance, and be within
 * ten tolerances of the minimiser. Where the minimiser is not unique or is badly conditioned, the
 * objective is compared in its place. The kit brings its own linear solver.
 *
 * <p>A test is skipped if the projector declines its constraints, but it must accept triangles or
 * links.
 */
public abstract class ProjectorContract {
  /** Creates the tests. */
  protected ProjectorContract() {}

  /** Returns the projector to test. */
  protected abstract ConvexProjector projector();

  /** On an equilateral triangle, the nearest admissible field has the same mean and direction. */
  @Test
  void flattensOneTriangle() {
    double[] corners = {0, 0, 1, 0, 0.5, Math.sqrt(0.75)};
    SlopeConstraints triangle =
        SlopeConstraints.of(
            SampleMesh.mesh(2, corners, List.of(new int[] {0, 1, 2})), DamageOptions.ofLength(4));
    double[] target = {0.1, 0.9, 0.35};
    double mean = 0.45;
    double slope = triangle.slope(0, target);
    double[] answer = Arrays.stream(target).map(t -> mean + (t - mean) / slope).toArray();
    solve(Exercise.nearest(triangle, target, answer));
  }

  /** Along a line, the nearest admissible field to a spike is the tent that has the same sum. */
  @Test
  void spreadsASpikeIntoATent() {
    double[] points = IntStream.range(0, 21).asDoubleStream().toArray();
    List<int[]> links = IntStream.range(0, 20).mapToObj(k -> new int[] {k, k + 1}).toList();
    SlopeConstraints line =
        SlopeConstraints.of(SampleMesh.mesh(1, points, links), DamageOptions.ofLength(8));
    double[] tent =
        Arrays.stream(points).map(x -> Math.max(0.7 - Math.abs(x - 10) / 8, 0)).toArray();
    double[] spike = new double[tent.length];
    Arrays.fill(spike, -0.01);
    spike[10] = Arrays.stream(tent).filter(t -> t > 0).map(t -> t + 0.01).sum() - 0.01;
    solve(Exercise.nearest(line, spike, tent));
  }

  @ParameterizedTest
  @EnumSource
  void keepsAFieldThatIsAdmissible(SampleMesh sample) {
    Random random = new Random(1);
    SlopeConstraints constraints = sample.constraints(random);
    double[] gentle = random.doubles(constraints.vertexCount(), 0.5, 0.51).toArray();
    solve(Exercise.nearest(constraints, gentle, gentle));
  }

  @Test
  void acceptsAProblemWithEveryVertexFixed() {
    SlopeConstraints constraints = typical(2).constraints();
    double[] broken = new double[constraints.vertexCount()];
    Arrays.fill(broken, 1);
    Terms terms = Terms.distanceTo(new double[broken.length]);
    solve(new Exercise(constraints, terms, broken, broken, broken, true));
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("samplesAndKinds")
  void findsTheMinimiser(SampleMesh sample, ProblemKind kind) {
    Random random = new Random(3);
    for (int trial = 0; trial < 3; trial++) {
      solve(kind.exercise(sample.constraints(random), random));
    }
  }

  static Stream<Arguments> samplesAndKinds() {
    return Stream.of(SampleMesh.values())
        .flatMap(sample -> Stream.of(ProblemKind.values()).map(kind -> Arguments.of(sample, kind)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-7})
  void meetsTheToleranceThatIsAskedFor(double tolerance) {
    solve(typical(4).within(tolerance));
  }

  @ParameterizedTest
  @EnumSource
  void solvesASeriesInOneWorkspaceFromItsOwnAnswers(SampleMesh sample) {
    Random random = new Random(5);
    SlopeConstraints constraints = sample.constraints(random);
    Attempt attempt = new Attempt(projector(), constraints);
    for (ProblemKind kind : ProblemKind.values()) {
      Exercise exercise = kind.exercise(constraints, random);
      attempt.solve(exercise.within(1e-3));
      attempt.solve(exercise);
      attempt.solve(exercise);
    }
  }

  @ParameterizedTest
  @EnumSource
  void recoversFromAMisleadingGuess(SampleMesh sample) {
    Random random = new Random(6);
    Exercise exercise = ProblemKind.IRREVERSIBLE.exercise(sample.constraints(random), random);
    Attempt attempt = new Attempt(projector(), exercise.constraints());
    attempt.mislead(random);
    attempt.solve(exercise);
  }

  /** Each problem is first posed roughly, and with a few wrong terms that are then put right. */
  @ParameterizedTest
  @EnumSource(names = {"LINE", "EDGES", "LINKS", "GRID_OF_LINKS"})
  void tracksChangesAtAFewVertices(SampleMesh sample) {
    Random random = new Random(7);
    SlopeConstraints constraints = sample.constraints(random);
    Attempt attempt = new Attempt(projector(), constraints);
    Optional<ConvexProjector.Tracker> tracker = projector().track(constraints);
    assumeTrue(tracker.isPresent(), "the projector offers no tracker");
    int[] all = IntStream.range(0, constraints.vertexCount()).toArray();
    for (ProblemKind kind : ProblemKind.values()) {
      Exercise exercise = kind.exercise(constraints, random);
      double[] slopes = exercise.objective().linear();
      double[] right = slopes.clone();
      int[] few = random.ints(4, 0, all.length).distinct().toArray();
      Arrays.stream(few).forEach(vertex -> slopes[vertex] += random.nextDouble(-20, 20));
      attempt.revise(tracker.get(), exercise.within(1e-2), all);
      System.arraycopy(right, 0, slopes, 0, right.length);
      attempt.revise(tracker.get(), exercise, few);
      attempt.requireRight(exercise);
    }
  }

  @Test
  void stopsWhenCancelledAndCanBeUsedAgain() {
    Exercise exercise = typical(7);
    Attempt attempt = new Attempt(projector(), exercise.constraints());
    Exercise cancelled =
        exercise.polling(
            () -> {
              throw new CancellationException();
            });
    assertThrows(
        CancellationException.class,
        () -> attempt.solve(cancelled),
        "call Problem.checkCancelled in each iteration, and let its exception pass");
    attempt.solve(exercise);
  }

  @Test
  void keepsItsWorkspacesApart() {
    ConvexProjector projector = projector();
    List<Exercise> exercises = List.of(typical(8), typical(9));
    List<Attempt> attempts =
        exercises.stream().map(exercise -> new Attempt(projector, exercise.constraints())).toList();
    for (int k = 0; k < exercises.size(); k++) {
      attempts.get(k).solve(exercises.get(k));
    }
  }

  @Test
  void givesTheSameAnswersOnSeveralThreads() throws InterruptedException {
    ConvexProjector projector = projector();
    Threads.requireSameTogether(
        number -> {
          Exercise exercise = typical(10 + number);
          return new Attempt(projector, exercise.constraints()).solve(exercise);
        },
        "Keep all state in the workspace, and none in the projector");
  }

  private void solve(Exercise exercise) {
    new Attempt(projector(), exercise.constraints()).solve(exercise);
  }

  /** Returns a problem on triangles, or on links if the projector declines those. */
  private Exercise typical(int seed) {
    for (SampleMesh sample : List.of(SampleMesh.TRIANGLES, SampleMesh.LINKS)) {
      Random random = new Random(seed);
      SlopeConstraints constraints = sample.constraints(random);
      if (Attempt.accepts(projector(), constraints)) {
        return ProblemKind.IRREVERSIBLE.exercise(constraints, random);
      }
    }
    throw new AssertionError("the projector declines both triangles and links");
  }
}
