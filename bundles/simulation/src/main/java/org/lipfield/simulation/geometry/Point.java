package org.lipfield.simulation.geometry;

import org.lipfield.internal.text.Numbers;

/** A position or a direction in the plane. */
public record Point(double x, double y) {
  /** Returns the coordinate along an axis. */
  public double along(int axis) {
    return axis == 0 ? x : y;
  }

  /** Returns the sum. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  /** Returns the difference. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** Returns a multiple. */
  public Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  /** Returns the scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** Returns the cross product, which is positive if the other direction lies to the left. */
  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** Returns the distance to a point. */
  public double distance(Point other) {
    Point step = minus(other);
    return Math.sqrt(step.dot(step));
  }

  /** Returns the distance to a segment. */
  double distance(Point from, Point to) {
    Point span = to.minus(from);
    double share = Math.max(0, Math.min(1, minus(from).dot(span) / span.dot(span)));
    return distance(from.plus(span.times(share)));
  }

  @Override
  public String toString() {
    return "(" + Numbers.brief(x) + ", " + Numbers.brief(y) + ")";
  }
}
