package org.lipfield.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lipfield.api.projection.SlopeConstraints;

/**
 * An admissible field with many constraints exactly at their limit: it is held up at a few
 * vertices, and everywhere else sinks toward a floor as far as the constraints let it.
 */
final class Wedge {
  private static final int SWEEPS = 2000;

  private Wedge() {}

  static double[] of(SlopeConstraints constraints, Set<Integer> held, double peak, double floor) {
    double[] field = new double[constraints.vertexCount()];
    Arrays.fill(field, peak);
    Slopes slopes = new Slopes(constraints);
    List<List<int[]>> corners = cornersByVertex(constraints);
    double fall = peak;
    for (int sweep = 0; sweep < SWEEPS && fall > 1e-15; sweep++) {
      fall = 0;
      for (int vertex = 0; vertex < field.length; vertex++) {
        double room = held.contains(vertex) ? 0 : peak;
        for (int[] at : corners.get(vertex)) {
          room = Math.min(room, room(slopes, at[0], at[1], field));
        }
        double sunk = Math.max(field[vertex] - room, floor);
        fall = Math.max(fall, field[vertex] - sunk);
        field[vertex] = sunk;
      }
    }
    return field;
  }

  /** Returns the greatest t with ‖A x − t a‖ ≤ 1, where a is the column of one corner. */
  private static double room(Slopes slopes, int constraint, int corner, double[] field) {
    double aa = 0;
    double ax = 0;
    double xx = 0;
    for (int row = 0; row < slopes.constraints().rows(); row++) {
      double a = slopes.constraints().coefficient(constraint, row, corner);
      double x = slopes.component(constraint, row, field);
      aa += a * a;
      ax += a * x;
      xx += x * x;
    }
    return aa == 0
        ? Double.POSITIVE_INFINITY
        : (ax + Math.sqrt(ax * ax + aa * Math.max(1 - xx, 0))) / aa;
  }

  private static List<List<int[]>> cornersByVertex(SlopeConstraints constraints) {
    List<List<int[]>> corners =
        Stream.<List<int[]>>generate(ArrayList::new).limit(constraints.vertexCount()).toList();
    for (int c = 0; c < constraints.count(); c++) {
      for (int corner = 0; corner <= constraints.rows(); corner++) {
        corners.get(constraints.vertex(c, corner)).add(new int[] {c, corner});
      }
    }
    return corners;
  }
}
