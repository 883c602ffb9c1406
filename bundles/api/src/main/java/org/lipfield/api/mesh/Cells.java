package org.lipfield.api.mesh;

/** Points and the cells that join them, in compressed rows: what both kinds of mesh are made of. */
record Cells(int dimension, double[] coordinates, int[] offsets, int[] points) {
  /** Checks and copies a caller's arrays. */
  static Cells copyOf(int dimension, double[] coordinates, int[] offsets, int[] points) {
    require(dimension >= 1 && dimension <= 3, "the dimension must be 1, 2 or 3, not " + dimension);
    require(
        coordinates.length % dimension == 0,
        coordinates.length + " coordinates are not a multiple of the dimension, " + dimension);
    require(
        offsets.length > 0 && offsets[0] == 0 && offsets[offsets.length - 1] == points.length,
        "offsets must run from 0 to the length of the connectivity, " + points.length);
    for (int i = 0; i < coordinates.length; i++) {
      if (!Double.isFinite(coordinates[i])) {
        throw new IllegalArgumentException(
            "point " + i / dimension + " has the coordinate " + coordinates[i]);
      }
    }
    int pointCount = coordinates.length / dimension;
    for (int cell = 0; cell + 1 < offsets.length; cell++) {
      if (offsets[cell + 1] - offsets[cell] < 2) {
        throw new IllegalArgumentException("cell " + cell + " has fewer than two points");
      }
    }
    requireBelow(pointCount, points);
    return new Cells(dimension, coordinates.clone(), offsets.clone(), points.clone());
  }

  /** Checks that a connectivity names only points that exist. */
  static void requireBelow(int pointCount, int[] points) {
    for (int point : points) {
      if (point < 0 || point >= pointCount) {
        throw new IllegalArgumentException(
            "the connectivity names point " + point + ", outside 0 to " + (pointCount - 1));
      }
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  int pointCount() {
    return coordinates.length / dimension;
  }

  double coordinate(int point, int axis) {
    return coordinates[dimension * point + axis];
  }

  int count() {
    return offsets.length - 1;
  }

  int size(int cell) {
    return offsets[cell + 1] - offsets[cell];
  }

  int point(int cell, int corner) {
    return points[offsets[cell] + corner];
  }
}
