package org.lipfield.it.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lipfield.lib.topology.Point;

/**
 * Cuts plane cells off at a box, by Sutherland and Hodgman.
 *
 * @param snap corners this near to a side move onto it, so that no sliver is left
 */
record Clipping(Point least, Point greatest, double snap) {
  /** Neighbours find a cut in their common side by different sums, so it is rounded. */
  private static final double GRAIN = 0x1p-24;

  /** Returns a convex cell that lies in the box as it is, and of any other a fan of triangles. */
  List<List<Point>> of(List<Point> cell) {
    List<Point> whole = cell.stream().map(this::snapped).toList();
    List<Point> inside = keep(whole, at -> at.x() - least.x());
    inside = keep(inside, at -> greatest.x() - at.x());
    inside = keep(inside, at -> at.y() - least.y());
    List<Point> ring = keep(inside, at -> greatest.y() - at.y());
    List<List<Point>> fan =
        IntStream.range(2, ring.size())
            .mapToObj(k -> List.of(ring.get(0), ring.get(k - 1), ring.get(k)))
            .filter(t -> t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0))).norm() > GRAIN)
            .toList();
    return ring.equals(whole) && fan.size() == whole.size() - 2 ? List.of(whole) : fan;
  }

  private static List<Point> keep(List<Point> ring, ToDoubleFunction<Point> depth) {
    List<Point> kept = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Point from = ring.get(k);
      Point to = ring.get((k + 1) % ring.size());
      double here = depth.applyAsDouble(from);
      double there = depth.applyAsDouble(to);
      if (here >= 0) {
        kept.add(from);
      }
      if (here * there < 0) {
        Point cut = from.plus(to.minus(from).times(here / (here - there)));
        kept.add(new Point(rounded(cut.x()), rounded(cut.y())));
      }
    }
    return kept;
  }

  private Point snapped(Point at) {
    return new Point(
        snapped(at.x(), least.x(), greatest.x()), snapped(at.y(), least.y(), greatest.y()));
  }

  private double snapped(double value, double from, double to) {
    double side = value < (from + to) / 2 ? from : to;
    return Math.abs(value - side) < snap ? side : rounded(value);
  }

  /** Adding 0 turns a negative zero into one that is equal to others. */
  private static double rounded(double value) {
    return GRAIN * Math.rint(value / GRAIN) + 0.0;
  }
}
