package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.topology.Shape;

class HistoryTest {
  /** The plastic strain, and the equivalent one. */
  private static final int SIZE = 7;

  private final Model coarse = new Box(Shape.QUADRILATERAL, 0, 2, 1).of("plastic").model();

  @Test
  void historyOfTheWrongLengthIsRefusedAndAnEmptyOneIsNone() {
    Body body = new Body(coarse);
    assertThrows(IllegalArgumentException.class, () -> body.setHistory(new double[SIZE]));
    body.setHistory(new Random(1).doubles(2 * 4 * SIZE).toArray());
    body.setHistory(new double[0]);
    assertArrayEquals(new double[2 * 4 * SIZE], body.terms.history.values());
  }

  /** In a ring from r = a to a + 1, the mean of r by volume is ∫ r² dr / ∫ r dr. */
  @ParameterizedTest
  @CsvSource({"TRIANGLE, 1 1 0 0", "QUADRILATERAL, 1 0"})
  void childTakesItsParentsMeanByVolume(Shape shape, String lineage) {
    Box ring = new Box(Shape.QUADRILATERAL, 0, 2, 1).of("plastic");
    ring.hypothesis = Hypothesis.AXISYMMETRIC;
    ReferenceElement rule = ReferenceElement.of(Shape.QUADRILATERAL);
    double[] states = new double[2 * 4 * SIZE];
    for (int k = 0; k < states.length; k++) {
      double[] values = rule.values()[k / SIZE % 4];
      int inner = k / (4 * SIZE);
      states[k] = (1 + k % SIZE) * (inner + values[1] + values[2]);
    }
    int[] parents = Arrays.stream(lineage.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    Model fine = new Box(shape, 0, 2, 1).of("plastic").model();

    double[] carried = HistoryTransfer.toChildren(ring.model(), states, fine, parents);

    assertEquals(new Body(fine).terms.history.size(), carried.length);
    double[] means = {2.0 / 3, 14.0 / 9};
    for (int k = 0; k < carried.length; k++) {
      assertEquals(
          (1 + k % SIZE) * means[parents[k * parents.length / carried.length]], carried[k], 1e-13);
    }
  }

  @Test
  void transferRefusesWhatDoesNotFit() {
    int[] parents = {0, 1};
    double[] states = new double[2 * 4 * SIZE];
    Model elastic = new Box(Shape.QUADRILATERAL, 0, 2, 1).model();
    assertEquals(0, HistoryTransfer.toChildren(coarse, new double[0], coarse, parents).length);
    assertThrows(
        IllegalArgumentException.class,
        () -> HistoryTransfer.toChildren(coarse, new double[SIZE], coarse, parents));
    assertThrows(
        IllegalArgumentException.class,
        () -> HistoryTransfer.toChildren(coarse, states, coarse, new int[1]));
    assertThrows(
        IllegalArgumentException.class,
        () -> HistoryTransfer.toChildren(coarse, states, elastic, parents));
  }
}
