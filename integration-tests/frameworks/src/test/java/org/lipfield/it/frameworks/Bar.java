package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;

/**
 * A host in one dimension, whose damage is known. Its potential is half the squared distance to a
 * spike, so the minimiser is the tent of slope 1/l that has the same sum.
 */
record Bar(int top, double height) implements Potential {
  static final int SIZE = 201;
  static final double LENGTH = 20;

  static LipMesh mesh() {
    return LipMesh.of(
        1,
        IntStream.range(0, SIZE).asDoubleStream().toArray(),
        DoubleStream.generate(() -> 1).limit(SIZE).toArray(),
        IntStream.range(0, SIZE).map(link -> 2 * link).toArray(),
        IntStream.range(0, 2 * SIZE - 2).map(end -> (end + 1) / 2).toArray());
  }

  double[] tent() {
    return IntStream.range(0, SIZE)
        .mapToDouble(k -> Math.max(height - Math.abs(k - top) / LENGTH, 0))
        .toArray();
  }

  void assertSolvedBy(double[] damage) {
    assertArrayEquals(tent(), damage, 1e-5);
  }

  @Override
  public int size() {
    return SIZE;
  }

  @Override
  public double value(int vertex, double damage) {
    return Math.pow(slope(vertex, damage), 2) / 2;
  }

  @Override
  public double slope(int vertex, double damage) {
    return damage - (vertex == top ? Arrays.stream(tent()).sum() : 0);
  }

  @Override
  public double curvature(int vertex, double damage) {
    return 1;
  }
}
