package org.lipfield.contract;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.projection.SlopeConstraints;

/** The two bounds of any field, by brute force from the distance between every two vertices. */
final class Bounds {
  /** The most that a field may rise from one vertex to another. */
  private final double[][] rise;

  Bounds(SlopeConstraints constraints) {
    int size = constraints.vertexCount();
    rise = new double[size][size];
    for (double[] row : rise) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    for (int c = 0; c < constraints.count(); c++) {
      for (int from = 0; from <= constraints.rows(); from++) {
        for (int to = 0; to <= constraints.rows(); to++) {
          shorten(
              constraints.vertex(c, from),
              constraints.vertex(c, to),
              constraints.rise(c, from, to));
        }
      }
    }
    // Floyd and Warshall's shortest paths.
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          shorten(from, to, rise[from][via] + rise[via][to]);
        }
      }
    }
  }

  double lower(double[] field, int vertex) {
    double bound = field[vertex];
    for (int other = 0; other < field.length; other++) {
      bound = Math.min(bound, field[other] + rise[other][vertex]);
    }
    return bound;
  }

  double upper(double[] field, int vertex) {
    double bound = field[vertex];
    for (int other = 0; other < field.length; other++) {
      bound = Math.max(bound, field[other] - rise[other][vertex]);
    }
    return bound;
  }

  /** Tells whether the bounds would still meet if the vertex's value moved by a margin. */
  boolean meetClearly(double[] field, int vertex, double margin) {
    return IntStream.range(0, field.length)
        .allMatch(
            other ->
                other == vertex
                    || Math.abs(field[other] - field[vertex]) + margin <= rise[other][vertex]);
  }

  private void shorten(int from, int to, double path) {
    rise[from][to] = Math.min(rise[from][to], path);
  }
}
