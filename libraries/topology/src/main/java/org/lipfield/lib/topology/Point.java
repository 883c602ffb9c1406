package org.lipfield.lib.topology;

import org.lipfield.lib.text.Numbers;

/** A position or a direction in space. Those of a plane mesh have a z of 0. */
public record Point(double x, double y, double z) {
  /** Creates one in the plane. */
  public Point(double x, double y) {
    this(x, y, 0);
  }

  /** Returns the coordinate along an axis. */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** Returns the sum. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  /** Returns a multiple. */
  public Point times(double factor) {
    return new Point(factor * x, factor * y, factor * z);
  }

  /** Returns the scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the cross product. In the plane, its z is positive if the other lies to the left. */
  public Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the distance to a point. */
  public double distance(Point other) {
    return minus(other).norm();
  }

  /** Returns the distance to a segment. */
  public double distance(Point from, Point to) {
    Point span = to.minus(from);
    double share = Math.max(0, Math.min(1, minus(from).dot(span) / span.dot(span)));
    return distance(from.plus(span.times(share)));
  }

  /** Returns the length. */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** Returns the coordinates as a user of a mesh of some dimension reads them. */
  public String text(int dimension) {
    String third = dimension == 3 ? ", " + Numbers.brief(z) : "";
    return "(" + Numbers.brief(x) + ", " + Numbers.brief(y) + third + ")";
  }
}
