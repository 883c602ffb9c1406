package org.lipfield.contract;

import static org.lipfield.contract.Verdicts.assertRejected;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.projection.BoundPruner;

/** The kit rejects each kind of faulty pruner. */
final class PrunerContractTest {
  @Test
  void rejectsAPrunerThatDoesNotMarch() {
    BoundPruner near =
        constraints ->
            (field, violated) ->
                Arrays.stream(violated)
                    .flatMap(c -> IntStream.rangeClosed(0, 2).map(k -> constraints.vertex(c, k)))
                    .distinct()
                    .toArray();
    assertRejected(
        "misses vertex",
        () -> contract(near, false).followsASmallRiseDownAWedge(SampleMesh.TRIANGLES));
  }

  @Test
  void rejectsAPrunerThatForgetsTheLowerBound() {
    BoundPruner upperOnly =
        constraints -> {
          Bounds bounds = new Bounds(constraints);
          return (field, violated) ->
              all(field).filter(v -> bounds.upper(field, v) > field[v]).toArray();
        };
    assertRejected(
        "misses vertex", () -> contract(upperOnly, false).findsWhatPitsUnsettle(SampleMesh.LINE));
  }

  @Test
  void rejectsAFalseClaimOfExactness() {
    assertRejected(
        "where the bounds meet", () -> onSpikes((field, violated) -> all(field).toArray()));
  }

  @Test
  void rejectsVerticesThatRepeatOrDoNotExist() {
    assertRejected("named twice", () -> onSpikes((field, violated) -> new int[] {3, 3}));
    assertRejected("does not exist", () -> onSpikes((field, violated) -> new int[] {field.length}));
  }

  @Test
  void rejectsAPrunerThatChangesTheField() {
    BoundPruner.Workspace careless =
        (field, violated) -> {
          field[0]++;
          return all(field).toArray();
        };
    assertRejected("changed the field", () -> onSpikes(careless));
  }

  private static void onSpikes(BoundPruner.Workspace workspace) {
    contract(constraints -> workspace, true).findsWhatSpikesUnsettle(SampleMesh.TRIANGLES);
  }

  private static IntStream all(double[] field) {
    return IntStream.range(0, field.length);
  }

  private static PrunerContract contract(BoundPruner pruner, boolean exact) {
    return new PrunerContract() {
      @Override
      protected BoundPruner pruner() {
        return pruner;
      }

      @Override
      protected boolean isExact() {
        return exact;
      }
    };
  }
}
