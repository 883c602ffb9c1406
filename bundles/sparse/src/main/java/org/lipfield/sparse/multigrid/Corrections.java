package org.lipfield.sparse.multigrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * What the latest solves added to their guesses. As damage grows, each correction is much like the
 * last few, so the best combination of them is a head start (Fischer, 1998). Each costs one product
 * with the matrix, which is a fifth of an iteration.
 */
final class Corrections {
  /**
   * Two save a quarter of the iterations on a growing crack, and a third saves less than it costs.
   */
  private static final int MOST = 2;

  /** What is left of a correction that depends on the others, as a share of its energy. */
  private static final double DEPENDENT = 1e-8;

  private final Deque<double[]> latest = new ArrayDeque<>();

  void forget() {
    latest.clear();
  }

  /** Keeps the difference between a solution and its guess, in the guess's array. */
  void remember(double[] guess, double[] solution) {
    Vectors.scaleAndAdd(solution, -1, guess);
    latest.addFirst(guess);
    if (latest.size() > MOST) {
      latest.removeLast();
    }
  }

  /**
   * Moves x to the least energy along the corrections, and its residual with it.
   *
   * @return by how much eᵀ A e fell
   */
  double improve(SymmetricMatrix matrix, double[] x, double[] residual) {
    List<Direction> done = new ArrayList<>();
    double gain = 0;
    for (double[] correction : latest) {
      double[] force = new double[x.length];
      matrix.multiply(correction, force);
      double whole = Vectors.dot(correction, force);
      for (Direction other : done) {
        double share = Vectors.dot(other.force, correction) / other.energy;
        Vectors.add(-share, other.motion, correction);
        Vectors.add(-share, other.force, force);
      }
      double energy = Vectors.dot(correction, force);
      if (whole > 0 && energy > DEPENDENT * whole) {
        done.add(new Direction(correction, force, energy));
        double length = Vectors.dot(correction, residual) / energy;
        Vectors.add(length, correction, x);
        Vectors.add(-length, force, residual);
        gain += length * length * energy;
      }
    }
    return gain;
  }

  /** A motion d, with A d and dᵀ A d. */
  private record Direction(double[] motion, double[] force, double energy) {}
}
