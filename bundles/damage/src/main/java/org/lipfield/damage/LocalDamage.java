package org.lipfield.damage;

/** The damage that minimises one vertex's potential between dₙ and 1, with no slope constraint. */
final class LocalDamage {
  private static final double TOLERANCE = 1e-13;
  private static final int MAX_ITERATIONS = 100;

  private LocalDamage() {}

  /** Newton's method on the slope, with bisection whenever it leaves the bracket. */
  static double at(Request request, int vertex) {
    double low = request.checkedPrevious(vertex);
    double slope = request.slope(vertex, low);
    if (slope >= 0 || low == 1) {
      return low;
    } else if (request.slope(vertex, 1) <= 0) {
      return 1;
    }
    double high = 1;
    double damage = low;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double next = damage - slope / request.curvature(vertex, damage);
      if (!(next >= low && next <= high)) {
        next = (low + high) / 2;
      }
      if (Math.abs(next - damage) <= TOLERANCE) {
        return next;
      }
      damage = next;
      slope = request.slope(vertex, damage);
      if (slope < 0) {
        low = damage;
      } else {
        high = damage;
      }
    }
    return damage;
  }
}
