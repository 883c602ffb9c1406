package org.lipfield.lipmesh;

import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/** The vertices of a Lip-mesh, and predicates on them that do not depend on the unit of length. */
final class Centroids {
  /** A triangle is flat when its height is below this share of its longest side. */
  private static final double FLAT = 1e-9;

  /** Four points share a circle when their determinant cancels to this share of its terms. */
  private static final double TIE = 1e-9;

  private final double[] coordinates;

  Centroids(double[] coordinates) {
    this.coordinates = coordinates;
  }

  int count() {
    return coordinates.length / 2;
  }

  /** Returns a vertex for JTS. Its z is its number, which JTS carries along. */
  Coordinate coordinate(int vertex) {
    return new Coordinate(x(vertex), y(vertex), vertex);
  }

  /** Returns the exact turn from a through b to a point, as a constant of {@link Orientation}. */
  int turn(int a, int b, double x, double y) {
    return CGAlgorithmsDD.orientationIndex(x(a), y(a), x(b), y(b), x, y);
  }

  /** Tells whether a triangle turns counter-clockwise, however slightly. */
  boolean isPositive(int a, int b, int c) {
    return turn(a, b, x(c), y(c)) == Orientation.COUNTERCLOCKWISE;
  }

  /** Tells whether a triangle turns counter-clockwise and is not flat. */
  boolean isSound(int a, int b, int c) {
    double twiceArea = (x(b) - x(a)) * (y(c) - y(a)) - (y(b) - y(a)) * (x(c) - x(a));
    return twiceArea > FLAT * longestSquared(a, b, c);
  }

  /**
   * Returns 1 if d is in the circle through a counter-clockwise triangle, and −1 if it is outside.
   * Returns 0 if it lies so near the circle that rounding may decide on which side.
   */
  int sideOfCircle(int a, int b, int c, int d) {
    double ax = x(a) - x(d);
    double ay = y(a) - y(d);
    double bx = x(b) - x(d);
    double by = y(b) - y(d);
    double cx = x(c) - x(d);
    double cy = y(c) - y(d);
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double determinant =
        aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    double terms =
        aa * (Math.abs(bx * cy) + Math.abs(by * cx))
            + bb * (Math.abs(cx * ay) + Math.abs(cy * ax))
            + cc * (Math.abs(ax * by) + Math.abs(ay * bx));
    return Math.abs(determinant) <= TIE * terms ? 0 : determinant > 0 ? 1 : -1;
  }

  double longestSquared(int a, int b, int c) {
    return Math.max(distanceSquared(a, b), Math.max(distanceSquared(b, c), distanceSquared(c, a)));
  }

  double distanceSquared(int a, int b) {
    double x = x(b) - x(a);
    double y = y(b) - y(a);
    return x * x + y * y;
  }

  private double x(int vertex) {
    return coordinates[2 * vertex];
  }

  private double y(int vertex) {
    return coordinates[2 * vertex + 1];
  }
}
