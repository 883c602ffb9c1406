package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.SlopeConstraints;

/**
 * The tests that a {@link BoundPruner} must pass. Extend it in a JUnit Jupiter test.
 *
 * <p>The bounds are found by brute force. The pruner must name, once, each vertex at which they are
 * more than 1e-5 apart.
 */
public abstract class PrunerContract {
  private static final double APART = 1e-5;
  private static final int TRIALS = 10;

  /** Creates the tests. */
  protected PrunerContract() {}

  /** Returns the pruner to test. */
  protected abstract BoundPruner pruner();

  /**
   * Tells whether the pruner claims to name no vertex at which the bounds meet. The API does not
   * ask for that, so it is tested only if this is overridden.
   */
  protected boolean isExact() {
    return false;
  }

  @ParameterizedTest
  @EnumSource
  void findsWhatSpikesUnsettle(SampleMesh sample) {
    check(sample, (constraints, random) -> spikes(constraints, random, 0));
  }

  @ParameterizedTest
  @EnumSource
  void findsWhatPitsUnsettle(SampleMesh sample) {
    check(sample, (constraints, random) -> spikes(constraints, random, 1));
  }

  @ParameterizedTest
  @EnumSource
  void findsWhatNoiseUnsettles(SampleMesh sample) {
    check(
        sample,
        (constraints, random) ->
            random.doubles(constraints.vertexCount(), 0, random.nextDouble(0.05, 0.5)).toArray());
  }

  /** The usual case in a run: a wedge at its greatest slope, whose top has grown a little. */
  @ParameterizedTest
  @EnumSource
  void followsASmallRiseDownAWedge(SampleMesh sample) {
    check(
        sample,
        (constraints, random) -> {
          int top = random.nextInt(constraints.vertexCount());
          double[] field = Wedge.of(constraints, Set.of(top), 0.9, 0);
          field[top] += Math.pow(10, random.nextDouble(-4, -1));
          return field;
        });
  }

  @ParameterizedTest
  @EnumSource
  void acceptsAFieldThatViolatesNothing(SampleMesh sample) {
    check(sample, (constraints, random) -> new double[constraints.vertexCount()]);
  }

  @Test
  void givesTheSameAnswersOnSeveralThreads() throws InterruptedException {
    BoundPruner pruner = pruner();
    Threads.requireSameTogether(
        number -> {
          Random random = new Random(number);
          SlopeConstraints constraints = SampleMesh.TRIANGLES.constraints(random);
          BoundPruner.Workspace workspace = pruner.prepare(constraints);
          return Stream.generate(() -> spikes(constraints, random, 0))
              .limit(200)
              .flatMapToInt(field -> Arrays.stream(ask(workspace, constraints, field)).sorted())
              .asDoubleStream()
              .toArray();
        },
        "Keep all state in the workspace, and none in the pruner");
  }

  /** Checks a series of fields in one workspace, while another workspace is open. */
  private void check(SampleMesh sample, BiFunction<SlopeConstraints, Random, double[]> fields) {
    Random random = new Random(1);
    SlopeConstraints constraints = sample.constraints(random);
    BoundPruner pruner = pruner();
    BoundPruner.Workspace workspace = pruner.prepare(constraints);
    pruner.prepare(sample.constraints(random));
    Bounds bounds = new Bounds(constraints);
    for (int trial = 1; trial <= TRIALS; trial++) {
      double[] field = fields.apply(constraints, random);
      BitSet named = distinct(ask(workspace, constraints, field), field.length);
      for (int vertex = 0; vertex < field.length; vertex++) {
        double lower = bounds.lower(field, vertex);
        double upper = bounds.upper(field, vertex);
        if (!named.get(vertex) && upper - lower > APART) {
          fail(
              "call %d to a workspace misses vertex %d, which has the value %s and the bounds %s and %s"
                  .formatted(trial, vertex, field[vertex], lower, upper));
        } else if (named.get(vertex) && isExact() && bounds.meetClearly(field, vertex, APART)) {
          fail(
              "call %d to a workspace names vertex %d, where the bounds meet at %s"
                  .formatted(trial, vertex, lower));
        }
      }
    }
  }

  private static int[] ask(
      BoundPruner.Workspace workspace, SlopeConstraints constraints, double[] field) {
    double[] lent = field.clone();
    int[] violated = new Slopes(constraints).above(1 + DamageSolver.SLOPE_TOLERANCE, field);
    int[] vertices = workspace.unsettled(lent, violated);
    assertArrayEquals(field, lent, "the pruner changed the field; work on a copy");
    return vertices;
  }

  private static BitSet distinct(int[] vertices, int vertexCount) {
    BitSet named = new BitSet();
    for (int vertex : vertices) {
      assertTrue(vertex >= 0 && vertex < vertexCount, "vertex " + vertex + " does not exist");
      assertFalse(named.get(vertex), "vertex " + vertex + " is named twice");
      named.set(vertex);
    }
    return named;
  }

  /** Returns a level field but for two vertices. */
  private static double[] spikes(SlopeConstraints constraints, Random random, double level) {
    double[] field = new double[constraints.vertexCount()];
    Arrays.fill(field, level);
    for (int spike = 0; spike < 2; spike++) {
      field[random.nextInt(field.length)] = random.nextDouble();
    }
    return field;
  }
}
