package org.lipfield.mesh.abaqus;

/** A point or a direction in space. */
record Vector(double x, double y, double z) {
  /** Returns three values of an array. */
  static Vector at(double[] values, int from) {
    return new Vector(values[from], values[from + 1], values[from + 2]);
  }

  /** Returns this plus a multiple of another. */
  Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns this rotated about a unit axis, by Rodrigues' formula. */
  Vector turned(Vector axis, double radians) {
    Vector across = axis.cross(this);
    return plus(Math.sin(radians), across).plus(1 - Math.cos(radians), axis.cross(across));
  }
}
