package org.lipfield.benchmarks;

import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.sparse.MultifrontalSolver;
import org.lipfield.sparse.MultigridSolver;

/**
 * Finds the size from which multigrid is faster, on one thread. A crack grows through the middle
 * third of a cube, and each solve starts from the last and lowers its error a hundredfold.
 */
public final class DirectOrIterative {
  private static final int[] SIZES = {500, 1000, 2000, 4000, 8000, 16_000, 32_000};
  private static final int SOLVES = 20;
  private static final double SECONDS = 1;
  private static final Tolerance TOLERANCE = Tolerance.of(0.01);

  private DirectOrIterative() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    System.out.println("  unknowns  multifrontal     multigrid   (ms for each change and solve)");
    for (int size : SIZES) {
      new ForkJoinPool(1).submit(() -> compare(Cube.withUnknowns(size))).join();
    }
  }

  private static void compare(Cube cube) {
    double[][] matrices = new double[SOLVES + 1][];
    int[][] changes = new int[SOLVES + 1][];
    for (int k = 0; k <= SOLVES; k++) {
      matrices[k] = cube.stiffness((1 + (double) k / SOLVES) / 3);
      changes[k] = changed(cube.block().pattern(), matrices[Math.max(0, k - 1)], matrices[k]);
    }
    System.out.printf(
        Locale.ROOT,
        "%10d%14.2f%14.2f%n",
        cube.size(),
        1e3 * secondsPerSolve(new MultifrontalSolver(), cube, matrices, changes),
        1e3 * secondsPerSolve(new MultigridSolver(), cube, matrices, changes));
  }

  private static double secondsPerSolve(
      LinearSolver solver, Cube cube, double[][] matrices, int[][] changes) {
    Cholesky cholesky = cube.analysedBy(solver);
    double[] load = cube.weight();
    double best = Double.POSITIVE_INFINITY;
    for (double total = 0; total < SECONDS; total += best) {
      long start = System.nanoTime();
      double[] x = new double[load.length];
      cholesky.factor(matrices[0]);
      for (int k = 0; k <= SOLVES; k++) {
        cholesky.refactor(matrices[k], changes[k]);
        cholesky.solve(load, x, TOLERANCE);
      }
      best = Math.min(best, 1e-9 * (System.nanoTime() - start));
    }
    return best / matrices.length;
  }

  /** A changed element changes the diagonal at each of its unknowns. */
  private static int[] changed(SparsePattern pattern, double[] before, double[] after) {
    return IntStream.range(0, pattern.size())
        .filter(k -> before[pattern.start(k)] != after[pattern.start(k)])
        .toArray();
  }
}
