package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;

/** A random positive definite matrix with the pattern of a mesh. */
record Sample(SparsePattern pattern, double[] values) {
  /** What makes a grid awkward. */
  enum Shape {
    PLAIN,
    GRADED,
    SLIT,
    SHATTERED,
    PINNED,
    DENSE_RIM,
    NO_COORDINATES,
    HELD
  }

  /** Returns a matrix on a square grid of triangles, with some unknowns at each node. */
  static Sample grid(Shape shape, int side, int perNode, Random random) {
    int nodes = side * side;
    double[] coordinates = new double[2 * nodes * perNode];
    for (int unknown = 0; shape != Shape.NO_COORDINATES && unknown < nodes * perNode; unknown++) {
      double power = shape == Shape.GRADED ? 5 : 1;
      int row = unknown / perNode / side;
      coordinates[2 * unknown] = Math.pow(unknown / perNode % side, power);
      coordinates[2 * unknown + 1] = Math.pow(row, power);
    }
    List<int[]> cells = cells(shape, side, random);
    int[] offsets = new int[cells.size() + 1];
    for (int k = 0; k < cells.size(); k++) {
      offsets[k + 1] = offsets[k] + perNode * cells.get(k).length;
    }
    int[] unknowns =
        cells.stream()
            .flatMapToInt(Arrays::stream)
            .flatMap(node -> IntStream.range(perNode * node, perNode * (node + 1)))
            .map(unknown -> shape == Shape.HELD && random.nextInt(4) == 0 ? -1 : unknown)
            .toArray();
    return on(SparsePattern.ofBlocks(2, coordinates, offsets, unknowns), random);
  }

  private static List<int[]> cells(Shape shape, int side, Random random) {
    List<int[]> cells = new ArrayList<>();
    for (int y = 0; y + 1 < side; y++) {
      for (int x = 0; x + 1 < side; x++) {
        boolean missing =
            (shape == Shape.SLIT && y == side / 2 && x < 3 * side / 4)
                || (shape == Shape.SHATTERED && (x == side / 3 || random.nextInt(3) > 0));
        int node = side * y + x;
        if (!missing) {
          cells.add(new int[] {node, node + 1, node + side});
          cells.add(new int[] {node + 1, node + side, node + side + 1});
        }
      }
    }
    for (int node = 0; shape == Shape.PINNED && node < side * side; node += 3) {
      cells.add(new int[] {node, side * side / 2});
    }
    if (shape == Shape.DENSE_RIM) {
      cells.add(
          IntStream.range(0, side * side)
              .filter(node -> node < side || node >= side * (side - 1) || (node + 1) % side < 2)
              .toArray());
    }
    return cells;
  }

  /** Returns a diagonally dominant matrix with a pattern. */
  static Sample on(SparsePattern pattern, Random random) {
    double[] values = new double[pattern.entryCount()];
    for (int column = 0; column < pattern.size(); column++) {
      values[pattern.start(column)] += 0.01;
      for (int entry = pattern.start(column) + 1; entry < pattern.start(column + 1); entry++) {
        values[entry] = random.nextDouble(-1, 0.1);
        values[pattern.start(column)] += Math.abs(values[entry]);
        values[pattern.start(pattern.row(entry))] += Math.abs(values[entry]);
      }
    }
    return new Sample(pattern, values);
  }

  int size() {
    return pattern.size();
  }

  double at(int row, int column) {
    int entry = pattern.entry(row, column);
    return entry < 0 ? 0 : values[entry];
  }

  double[] times(double[] x) {
    double[] product = new double[size()];
    for (int column = 0; column < size(); column++) {
      for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
        int row = pattern.row(entry);
        product[row] += values[entry] * x[column];
        product[column] += row == column ? 0 : values[entry] * x[row];
      }
    }
    return product;
  }

  Cholesky factoredBy(LinearSolver solver) {
    Cholesky cholesky = solver.analyse(pattern);
    assertTrue(cholesky.factor(values));
    return cholesky;
  }

  /** Returns the solution for a right-hand side that depends only on the size. */
  double[] solvedBy(Cholesky cholesky) {
    double[] x = rightHandSide();
    cholesky.solve(x);
    return x;
  }

  double[] rightHandSide() {
    return new Random(size()).doubles(size(), -1, 1).toArray();
  }
}
