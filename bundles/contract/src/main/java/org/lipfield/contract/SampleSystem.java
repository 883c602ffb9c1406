package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.lipfield.api.linear.SparsePattern;

/** A system whose solution is known, because its right-hand side is made from it. */
record SampleSystem(SparsePattern pattern, double[] values, double[] solution) {
  /** Returns a system with a smooth solution, which is the hard kind for iterations, plus noise. */
  static SampleSystem of(SparsePattern pattern, double[] values) {
    Random random = new Random(pattern.size());
    double[] solution =
        IntStream.range(0, pattern.size())
            .mapToDouble(k -> Math.sin(2 * pattern.coordinate(k, 0)) + 0.02 * random.nextGaussian())
            .toArray();
    return new SampleSystem(pattern, values, solution);
  }

  /** Returns a diagonally dominant system on a graph that is no mesh, and may fall into pieces. */
  static SampleSystem random(int size) {
    Random random = new Random(size);
    int[] offsets = IntStream.rangeClosed(0, size / 2).map(k -> 3 * k).toArray();
    int[] unknowns = IntStream.range(0, 3 * (size / 2)).map(k -> random.nextInt(size)).toArray();
    SparsePattern pattern =
        SparsePattern.ofBlocks(2, random.doubles(2L * size).toArray(), offsets, unknowns);
    double[] values = new double[pattern.entryCount()];
    for (int column = 0; column < size; column++) {
      values[pattern.start(column)] += 0.01;
      for (int entry = pattern.start(column) + 1; entry < pattern.start(column + 1); entry++) {
        values[entry] = random.nextDouble(-1, 0.1);
        values[pattern.start(column)] += Math.abs(values[entry]);
        values[pattern.start(pattern.row(entry))] += Math.abs(values[entry]);
      }
    }
    return of(pattern, values);
  }

  int size() {
    return pattern.size();
  }

  double[] rightSide() {
    return times(solution);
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

  /** Returns the energy norm of the error of x. */
  double error(double[] x) {
    double[] error = IntStream.range(0, size()).mapToDouble(k -> x[k] - solution[k]).toArray();
    double[] forces = times(error);
    return Math.sqrt(
        Math.abs(IntStream.range(0, size()).mapToDouble(k -> error[k] * forces[k]).sum()));
  }

  /** Requires an error of at most a share of the solution, in the energy norm. */
  void requireSolvedBy(double[] x, double share, String when) {
    double found = error(x) / Math.max(Double.MIN_NORMAL, error(new double[size()]));
    assertTrue(
        found <= share, when + ", the solution is wrong by " + found + " of its energy norm");
  }

  /** Returns both ends of each entry that differs from another system's. */
  int[] differencesFrom(SampleSystem other) {
    IntStream.Builder ends = IntStream.builder();
    for (int column = 0; column < size(); column++) {
      for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
        if (values[entry] != other.values[entry]) {
          ends.add(column).add(pattern.row(entry));
        }
      }
    }
    return ends.build().sorted().distinct().toArray();
  }
}
