package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import org.lipfield.api.damage.Potential;

/**
 * At each vertex, p e + q e² / 2 + r e⁴ / 4, where e is the distance from a centre. It fails the
 * test if it is asked for a value outside 0 to 1, where a host's potential may not exist.
 */
record Terms(double[] centre, double[] linear, double[] quadratic, double[] quartic)
    implements Potential {
  /** Returns half the squared distance to a target. */
  static Terms distanceTo(double... target) {
    double[] ones = new double[target.length];
    Arrays.fill(ones, 1);
    return new Terms(target, new double[target.length], ones, new double[target.length]);
  }

  @Override
  public int size() {
    return centre.length;
  }

  @Override
  public double value(int vertex, double damage) {
    double e = offset(vertex, damage);
    return e * (linear[vertex] + e * (quadratic[vertex] / 2 + e * e * quartic[vertex] / 4));
  }

  @Override
  public double slope(int vertex, double damage) {
    double e = offset(vertex, damage);
    return linear[vertex] + e * (quadratic[vertex] + e * e * quartic[vertex]);
  }

  @Override
  public double curvature(int vertex, double damage) {
    double e = offset(vertex, damage);
    return quadratic[vertex] + 3 * e * e * quartic[vertex];
  }

  private double offset(int vertex, double damage) {
    if (!(damage >= 0 && damage <= 1)) {
      fail("the objective was evaluated at " + damage + ", but it exists only from 0 to 1");
    }
    return damage - centre[vertex];
  }
}
