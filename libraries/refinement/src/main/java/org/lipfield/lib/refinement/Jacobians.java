package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Shrinks the {@link Bulges} that would fold or squash an element. The Jacobian determinant of a
 * quadratic simplex is nowhere less than the least of its coefficients in Bernstein's basis.
 */
final class Jacobians {
  /** The share of its area or volume that every part of an element keeps. */
  private static final double LEAST = 0.25;

  private static final double SHRINK = 0.8;

  /** A bulge that has shrunk so often is a tenth of what it was, and is given up. */
  private static final int TRIES = 10;

  private final Domain domain;
  private final int[] places;
  private final Bulges bulges;

  Jacobians(Domain domain, int[] places, Bulges bulges) {
    this.domain = domain;
    this.places = places;
    this.bulges = bulges;
  }

  void keepPositive() {
    BitSet ends = new BitSet();
    for (Edge edge : bulges.edges()) {
      ends.set(edge.low());
      ends.set(edge.high());
    }
    List<int[]> elements =
        IntStream.range(0, ends.isEmpty() ? 0 : domain.mesh().elementCount())
            .mapToObj(this::corners)
            .filter(corners -> Arrays.stream(corners).filter(ends::get).count() > 1)
            .toList();
    for (int pass = 0; !ends.isEmpty(); pass++) {
      Set<Edge> excessive = new LinkedHashSet<>();
      for (int[] corners : elements) {
        if (Arrays.stream(corners).anyMatch(ends::get) && least(corners) < LEAST) {
          excessive.addAll(Surface.edges(corners));
        }
      }
      ends.clear();
      for (Edge edge : excessive) {
        ends.set(edge.low(), ends.get(edge.low()) || bulges.of(edge).norm() > 0);
        bulges.set(edge, bulges.of(edge).times(pass < TRIES ? SHRINK : 0));
      }
    }
  }

  private int[] corners(int element) {
    int[] corners = Geometry.nodes(domain.mesh(), element);
    Arrays.setAll(corners, k -> places[corners[k]]);
    return corners;
  }

  /**
   * Returns the least coefficient, over the determinant of the straight element. Each is the mean
   * of the determinants whose columns are taken at the same corners, in any order.
   */
  private double least(int[] corners) {
    int count = corners.length;
    Point[] points = Geometry.points(domain.mesh(), corners);
    Point[][] columnsAt = new Point[count][count - 1];
    for (int at = 0; at < count; at++) {
      Point origin = bulges.of(Edge.of(corners[at], corners[0]));
      for (int k = 1; k < count; k++) {
        Point bend = bulges.of(Edge.of(corners[at], corners[k])).minus(origin);
        columnsAt[at][k - 1] = points[k].minus(points[0]).plus(bend.times(4));
      }
    }
    // A key counts how often each corner is taken, in two bits each.
    double[] sums = new double[1 << (2 * count)];
    int[] terms = new int[sums.length];
    Point[] columns = new Point[count - 1];
    for (int choice = 0; choice < (count == 3 ? 9 : 64); choice++) {
      int key = 0;
      for (int k = 0, rest = choice; k < columns.length; k++, rest /= count) {
        columns[k] = columnsAt[rest % count][k];
        key += 1 << (2 * (rest % count));
      }
      sums[key] += Geometry.determinant(columns);
      terms[key]++;
    }
    double straight = Geometry.content(points);
    return IntStream.range(0, sums.length)
        .filter(key -> terms[key] > 0)
        .mapToDouble(key -> sums[key] / terms[key] / straight)
        .min()
        .orElseThrow();
  }
}
