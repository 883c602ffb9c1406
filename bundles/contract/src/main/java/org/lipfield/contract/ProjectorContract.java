package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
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
            Shape.mesh(2, corners, List.of(new int[] {0, 1, 2})), DamageOptions.ofLength(4));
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
        SlopeConstraints.of(Shape.mesh(1, points, links), DamageOptions.ofLength(8));
    double[] tent =
        Arrays.stream(points).map(x -> Math.max(0.7 - Math.abs(x - 10) / 8, 0)).toArray();
    double[] spike = new double[tent.length];
    Arrays.fill(spike, -0.01);
    spike[10] = Arrays.stream(tent).filter(t -> t > 0).map(t -> t + 0.01).sum() - 0.01;
    solve(Exercise.nearest(line, spike, tent));
  }

  @ParameterizedTest
  @EnumSource
  void keepsAFieldThatIsAdmissible(Shape shape) {
    Random random = new Random(1);
    SlopeConstraints constraints = shape.constraints(random);
    double[] gentle = random.doubles(constraints.vertexCount(), 0.5, 0.51).toArray();
    solve(Exercise.nearest(constraints, gentle, gentle));
  }

  @Test
  void acceptsAProblemWithEveryVertexFixed() {
    SlopeConstraints constraints = Shape.TRIANGLES.constraints(new Random(2));
    double[] broken = new double[constraints.vertexCount()];
    Arrays.fill(broken, 1);
    Terms terms = Terms.distanceTo(new double[broken.length]);
    solve(new Exercise(constraints, terms, broken, broken, broken, true));
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("shapesAndRecipes")
  void findsTheMinimiser(Shape shape, Recipe recipe) {
    Random random = new Random(3);
    for (int trial = 0; trial < 3; trial++) {
      solve(recipe.exercise(shape.constraints(random), random));
    }
  }

  static Stream<Arguments> shapesAndRecipes() {
    return Stream.of(Shape.values())
        .flatMap(shape -> Stream.of(Recipe.values()).map(recipe -> Arguments.of(shape, recipe)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-7})
  void meetsTheToleranceThatIsAskedFor(double tolerance) {
    solve(typical(4).within(tolerance));
  }

  @ParameterizedTest
  @EnumSource
  void solvesASeriesInOneWorkspaceFromItsOwnAnswers(Shape shape) {
    Random random = new Random(5);
    SlopeConstraints constraints = shape.constraints(random);
    Attempt attempt = new Attempt(projector(), constraints);
    for (Recipe recipe : Recipe.values()) {
      Exercise exercise = recipe.exercise(constraints, random);
      attempt.solve(exercise.within(1e-3));
      attempt.solve(exercise);
      attempt.solve(exercise);
    }
  }

  @ParameterizedTest
  @EnumSource
  void recoversFromAMisleadingGuess(Shape shape) {
    Random random = new Random(6);
    Exercise exercise = Recipe.IRREVERSIBLE.exercise(shape.constraints(random), random);
    Attempt attempt = new Attempt(projector(), exercise.constraints());
    attempt.mislead(random);
    attempt.solve(exercise);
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

  private static Exercise typical(int seed) {
    Random random = new Random(seed);
    return Recipe.IRREVERSIBLE.exercise(Shape.TRIANGLES.constraints(random), random);
  }
}
