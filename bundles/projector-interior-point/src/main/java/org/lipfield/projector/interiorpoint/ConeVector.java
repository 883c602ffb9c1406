package org.lipfield.projector.interiorpoint;

import org.lipfield.lib.numerics.projection.SlopeOperator;

/** One vector (head, tail) for each constraint; its cone is head ≥ ‖tail‖. */
final class ConeVector {
  final double[] head;
  final double[] tail;
  private final SlopeOperator operator;

  ConeVector(SlopeOperator operator) {
    this.operator = operator;
    head = new double[operator.count()];
    tail = new double[operator.count() * operator.rows()];
  }

  /** Returns the dot product of the tails. */
  double tailDot(int c, ConeVector other) {
    return operator.dot(c, tail, other.tail);
  }

  double dot(int c, ConeVector other) {
    return head[c] * other.head[c] + tailDot(c, other);
  }

  /** Returns head² − ‖tail‖², which is positive inside the cone. */
  double determinant(int c) {
    double norm = Math.sqrt(tailDot(c, this));
    return (head[c] - norm) * (head[c] + norm);
  }

  /** Sets the head, and the tail to a u + b v. Either may be this vector. */
  void set(int c, double newHead, double a, ConeVector u, double b, ConeVector v) {
    head[c] = newHead;
    int rows = operator.rows();
    for (int k = rows * c; k < rows * (c + 1); k++) {
      tail[k] = a * u.tail[k] + b * v.tail[k];
    }
  }

  /** Sets this to a u + b v. */
  void combine(int c, double a, ConeVector u, double b, ConeVector v) {
    set(c, a * u.head[c] + b * v.head[c], a, u, b, v);
  }

  /** Sets this to the Jordan product u ∘ v. */
  void multiply(int c, ConeVector u, ConeVector v) {
    set(c, u.dot(c, v), v.head[c], u, u.head[c], v);
  }

  /** Replaces this by the x for which u ∘ x equals it. */
  void divideBy(int c, ConeVector u) {
    double quotient = (u.head[c] * head[c] - tailDot(c, u)) / u.determinant(c);
    set(c, quotient, 1 / u.head[c], this, -quotient / u.head[c], u);
  }

  /** Returns the inverse of the longest step along a direction that stays in the cone, or less. */
  double reach(int c, ConeVector direction) {
    // The determinant along the ray is a quadratic; this is the larger root of its reciprocal.
    double constant = determinant(c);
    double linear = head[c] * direction.head[c] - tailDot(c, direction);
    double discriminant = Math.max(linear * linear - constant * direction.determinant(c), 0);
    return (Math.sqrt(discriminant) - linear) / constant;
  }
}
