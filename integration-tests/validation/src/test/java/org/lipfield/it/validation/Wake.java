package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lipfield.lib.topology.Shapes;

/** The damage between two values of x, which a crack along x has passed. The law is quadratic. */
final class Wake {
  /** The ends fade over this length, so that it matters little which elements they cut. */
  private static final double FADE = 2;

  private final int dimension;
  private final double[] damage;
  private final double[] centroids;
  private final double[] volumes;
  private final double from;
  private final double to;

  Wake(Solved run, double from, double to) {
    this.from = from;
    this.to = to;
    dimension = run.mesh().dimension();
    damage = run.lastDamage();
    centroids = Shapes.centroids(run.mesh());
    volumes = Shapes.measures(run.mesh());
    assertTrue(broken().anyMatch(e -> x(e) > to + FADE), run.folder() + ": the crack is short");
  }

  /**
   * Returns the energy dissipated for each unit of the area that the crack spans, over Gc = 4 l Yc.
   *
   * @param depth by which the mesh's measures are volumes, at each x
   * @param width that of the crack, at each x; linear
   */
  double toughness(double length, DoubleUnaryOperator depth, DoubleUnaryOperator width) {
    double sum = 0;
    for (int e = 0; e < damage.length; e++) {
      double inside = Math.min(x(e) - from, to - x(e));
      double weight = Math.max(0, Math.min(1, 0.5 + inside / FADE));
      sum += weight * volumes[e] * depth.applyAsDouble(x(e)) * damage[e] * (2 + 3 * damage[e]);
    }
    return sum / (4 * length * (to - from) * width.applyAsDouble((from + to) / 2));
  }

  /** Returns the greatest distance from y = 0 of a broken element. */
  double drift() {
    return broken()
        .filter(e -> x(e) <= to)
        .mapToDouble(e -> Math.abs(centroids[dimension * e + 1]))
        .max()
        .orElseThrow();
  }

  private IntStream broken() {
    return IntStream.range(0, damage.length).filter(e -> damage[e] >= 0.95);
  }

  private double x(int element) {
    return centroids[dimension * element];
  }
}
