package org.lipfield.lib.topology.cracks;

import java.util.Comparator;
import java.util.List;
import org.lipfield.lib.topology.Point;

/** A plane element, or the section of a solid one, with its corners in order and its centre. */
record ConvexPolygon(List<Point> corners, Point centre) {
  /** Returns the polygon that has some corners, given in any order. */
  static ConvexPolygon through(List<Point> corners) {
    Point centre = corners.stream().reduce(Point::plus).orElseThrow().times(1.0 / corners.size());
    Comparator<Point> byAngle =
        Comparator.comparingDouble(p -> Math.atan2(p.y() - centre.y(), p.x() - centre.x()));
    return new ConvexPolygon(corners.stream().sorted(byAngle).toList(), centre);
  }

  /** Returns it scaled about its centre. */
  ConvexPolygon scaled(double factor) {
    return new ConvexPolygon(
        corners.stream().map(p -> centre.plus(p.minus(centre).times(factor))).toList(), centre);
  }

  /** Clips a segment by each side, and tells whether any of it is left. */
  boolean meets(Point from, Point to) {
    double enter = 0;
    double leave = 1;
    for (int corner = 0; corner < corners.size(); corner++) {
      Point origin = corners.get(corner);
      Point side = corners.get((corner + 1) % corners.size()).minus(origin);
      double inward = Math.signum(side.cross(centre.minus(origin)).z());
      double first = inward * side.cross(from.minus(origin)).z();
      double second = inward * side.cross(to.minus(origin)).z();
      if (first < 0 && second < 0) {
        return false;
      } else if (first < 0) {
        enter = Math.max(enter, first / (first - second));
      } else if (second < 0) {
        leave = Math.min(leave, first / (first - second));
      }
    }
    return enter <= leave;
  }
}
