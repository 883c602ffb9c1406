package org.lipfield.api.projection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.mesh.LipMesh;

class SlopeConstraintsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void slopeOfALinearFieldIsItsGradientTimesTheLength(int dimension) {
    Random random = new Random(dimension);
    int corners = dimension + 1;
    double[] coordinates = random.doubles(corners * (long) dimension).toArray();
    double[] gradient = random.doubles(dimension).toArray();
    double[] field = new double[corners];
    for (int k = 0; k < coordinates.length; k++) {
      field[k / dimension] += gradient[k % dimension] * coordinates[k];
    }
    SlopeConstraints constraints =
        SlopeConstraints.of(simplex(dimension, coordinates), DamageOptions.ofLength(0.3));
    assertEquals(
        0.3 * Math.sqrt(Arrays.stream(gradient).map(g -> g * g).sum()),
        constraints.slope(0, field),
        1e-12);
  }

  @Test
  void linkBoundsTheDifferenceAlongIt() {
    SlopeConstraints link = SlopeConstraints.of(simplex(2, 0, 0, 3, 4), DamageOptions.ofLength(2));
    assertEquals(2 * 1.0 / 5, link.slope(0, new double[] {1, 2}), 1e-15);
    assertEquals(2.5, link.rise(0, 0, 1), 1e-15);
  }

  @Test
  void edgeConstraintsAreOneForEachEdge() {
    SlopeConstraints edges =
        SlopeConstraints.of(
            simplex(2, 0, 0, 1, 0, 0, 1), DamageOptions.ofLength(1).withEdgeConstraints());
    double[] field = {0, 1, 1};
    assertArrayEquals(
        new double[] {1, 1, 0},
        IntStream.range(0, edges.count()).mapToDouble(c -> edges.slope(c, field)).toArray(),
        1e-15);
  }

  @Test
  void refusesAFlatSimplex() {
    LipMesh flat = simplex(2, 0, 0, 1, 1, 2, 2);
    assertThrows(
        IllegalArgumentException.class, () -> SlopeConstraints.of(flat, DamageOptions.ofLength(1)));
  }

  private static LipMesh simplex(int dimension, double... coordinates) {
    int corners = coordinates.length / dimension;
    double[] measures = new double[corners];
    Arrays.fill(measures, 1);
    return LipMesh.of(
        dimension,
        coordinates,
        measures,
        new int[] {0, corners},
        IntStream.range(0, corners).toArray());
  }
}
