package org.lipfield.lib.topology.cracks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.BoxTree;
import org.lipfield.lib.topology.Point;

/** A polygon in space, convex or not, with axes of its own: x and y in its plane, and z across. */
public final class PlanePolygon {
  /** The share of its size by which a polygon may leave its plane, as typed numbers are rounded. */
  private static final double WARP = 1e-3;

  /** Points this near, as a share of the polygon's size, are at one place. */
  private static final double TOUCH = 1e-9;

  private final List<Point> points;
  private final Point[] axes = new Point[3];
  private final double size;
  private final List<Point> corners;
  private final BoxTree sides;

  /**
   * Checks a polygon.
   *
   * @param points in order round it, none equal to the one before
   * @param refusal makes the error for a problem and its cure
   * @throws InputException if the polygon has no area, is not plane or crosses itself
   */
  public PlanePolygon(List<Point> points, BiFunction<String, String, InputException> refusal) {
    this.points = List.copyOf(points);
    Point origin = points.get(0);
    Point along =
        Collections.max(points, Comparator.comparingDouble(origin::distance)).minus(origin);
    Point normal =
        points.stream()
            .map(point -> along.cross(point.minus(origin)))
            .max(Comparator.comparingDouble(Point::norm))
            .orElseThrow();
    size = along.norm();
    if (!(normal.norm() > TOUCH * size * size)) {
      throw refusal.apply(
          "the crack has no area", "In a solid, give three or more corners that are not in line");
    }
    axes[0] = along.times(1 / size);
    axes[2] = normal.times(1 / normal.norm());
    axes[1] = axes[2].cross(axes[0]);
    Point worst = Collections.max(points, Comparator.comparingDouble(p -> Math.abs(local(p).z())));
    if (Math.abs(local(worst).z()) > WARP * size) {
      throw refusal.apply(
          "the crack is not plane: "
              + worst.text(3)
              + " lies "
              + Numbers.brief(Math.abs(local(worst).z()))
              + " off the plane of three other corners",
          "Correct the points, or give a bent crack as several [[crack]] polygons that share sides");
    }
    corners = points.stream().map(this::local).map(p -> new Point(p.x(), p.y())).toList();
    sides = new BoxTree(corners.size(), k -> List.of(from(k), to(k)));
    for (int k = 0; k < corners.size(); k++) {
      int side = k;
      if (anySideNear(List.of(from(k), to(k)), TOUCH * size, other -> touch(side, other))) {
        throw refusal.apply(
            "the crack's outline crosses itself, on the side from " + points.get(k).text(3),
            "Give the corners in order round the polygon");
      }
    }
  }

  /** Returns the distance from a point to the nearest of the polygon's. */
  public double distance(Point point) {
    Point at = local(point);
    if (covers(new Point(at.x(), at.y()), 0)) {
      return Math.abs(at.z());
    }
    double least = Double.POSITIVE_INFINITY;
    for (int side = 0; side < sideCount(); side++) {
      least = Math.min(least, at.distance(from(side), to(side)));
    }
    return least;
  }

  /** Returns a point in the polygon's axes. */
  Point local(Point point) {
    Point offset = point.minus(points.get(0));
    return new Point(offset.dot(axes[0]), offset.dot(axes[1]), offset.dot(axes[2]));
  }

  int sideCount() {
    return corners.size();
  }

  /** Returns where a side starts, in the polygon's axes. */
  Point from(int side) {
    return corners.get(side);
  }

  /** Returns where a side ends, in the polygon's axes. */
  Point to(int side) {
    return corners.get((side + 1) % corners.size());
  }

  /** Tells whether the middle of a side lies on another polygon. */
  boolean joins(int side, PlanePolygon other) {
    Point middle =
        other.local(points.get(side).plus(points.get((side + 1) % points.size())).times(0.5));
    double gap = WARP * Math.min(size, other.size);
    return Math.abs(middle.z()) <= gap && other.covers(new Point(middle.x(), middle.y()), gap);
  }

  /** Tells whether any side within a margin of the box round some points passes a test. */
  boolean anySideNear(List<Point> near, double margin, IntPredicate test) {
    return sides.anyNear(near, margin, test);
  }

  /** Tells whether a point of the plane is inside, or within a margin of the outline. */
  boolean covers(Point point, double margin) {
    List<Point> ray = List.of(point, new Point(Double.MAX_VALUE, point.y()));
    return sides.near(ray, 0).filter(side -> passesToTheRight(side, point)).count() % 2 == 1
        || anySideNear(List.of(point), margin, k -> point.distance(from(k), to(k)) <= margin);
  }

  private boolean passesToTheRight(int side, Point point) {
    boolean rises = to(side).y() > point.y();
    return (from(side).y() > point.y()) != rises && (turn(side, point) > 0) == rises;
  }

  /** Tells whether two sides cross, or one starts on the other but for where that one ends. */
  private boolean touch(int side, int other) {
    boolean follows = other == (side + 1) % corners.size();
    if (side == other || follows) {
      return false;
    }
    return from(other).distance(from(side), to(side)) <= TOUCH * size
        || (straddles(side, other) && straddles(other, side));
  }

  private boolean straddles(int side, int other) {
    double least = TOUCH * size * from(side).distance(to(side));
    double first = turn(side, from(other));
    double second = turn(side, to(other));
    return Math.min(first, second) < -least && Math.max(first, second) > least;
  }

  /** Is positive if a point lies to the left of a side. */
  private double turn(int side, Point point) {
    return to(side).minus(from(side)).cross(point.minus(from(side))).z();
  }
}
