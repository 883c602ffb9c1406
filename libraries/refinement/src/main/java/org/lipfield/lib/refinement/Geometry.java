package org.lipfield.lib.refinement;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Measures of simplices and angles, in the plane or in space. */
final class Geometry {
  static final Point ZERO = new Point(0, 0);

  /** The least turn that is a corner. A circle of nine sides turns by 40°, and a chamfer by 45°. */
  static final double CORNER = Math.toRadians(43);

  /** The greatest turn that is none: what coordinates of six digits may leave on a line. */
  static final double STRAIGHT = 1e-3;

  private Geometry() {}

  /** Returns the determinant of two plane vectors, or of three in space. */
  static double determinant(Point... columns) {
    Point normal = columns[0].cross(columns[1]);
    return columns.length == 2 ? normal.z() : normal.dot(columns[2]);
  }

  /** Returns twice the signed area of a plane triangle, or six times a tetrahedron's volume. */
  static double content(Point... corners) {
    Point[] edges = new Point[corners.length - 1];
    Arrays.setAll(edges, k -> corners[k + 1].minus(corners[0]));
    return determinant(edges);
  }

  /** Returns the content of a simplex with one corner moved. */
  static double content(Point[] corners, int corner, Point moved) {
    Point[] changed = corners.clone();
    changed[corner] = moved;
    return content(changed);
  }

  /** Returns the content over that of a regular simplex with the same mean square edge. */
  static double quality(Point... corners) {
    double squares = 0;
    for (int j = 1; j < corners.length; j++) {
      for (int k = 0; k < j; k++) {
        Point edge = corners[j].minus(corners[k]);
        squares += edge.dot(edge);
      }
    }
    double edge = Math.sqrt(2 * squares / (corners.length * (corners.length - 1)));
    return content(corners)
        / (edge * edge * (corners.length == 3 ? Math.sqrt(0.75) : edge * Math.sqrt(0.5)));
  }

  /** Returns the angle between two directions. It is the same on every machine. */
  static double angle(Point first, Point second) {
    return StrictMath.atan2(first.cross(second).norm(), first.dot(second));
  }

  /** Returns the part of a vector that is normal to a direction. */
  static Point across(Point vector, Point direction) {
    Point unit = unit(direction);
    return vector.minus(unit.times(vector.dot(unit)));
  }

  /** Divides, so that a direction along an axis becomes that axis exactly. */
  static Point unit(Point vector) {
    double length = vector.norm();
    return new Point(vector.x() / length, vector.y() / length, vector.z() / length);
  }

  static Point middle(Point first, Point second) {
    return first.plus(second).times(0.5);
  }

  static int[] nodes(Mesh mesh, int element) {
    int[] nodes = new int[mesh.cornerCount(element)];
    Arrays.setAll(nodes, corner -> mesh.node(element, corner));
    return nodes;
  }

  static Point[] points(Mesh mesh, int... nodes) {
    Point[] points = new Point[nodes.length];
    Arrays.setAll(points, k -> Domain.node(mesh, nodes[k]));
    return points;
  }

  static double[] coordinates(Mesh mesh) {
    int dimension = mesh.dimension();
    double[] coordinates = new double[dimension * mesh.nodeCount()];
    Arrays.setAll(coordinates, i -> mesh.coordinate(i / dimension, i % dimension));
    return coordinates;
  }

  /** Returns a mesh of triangles or tetrahedra. */
  static Mesh simplices(int dimension, double[] coordinates, int[] corners) {
    int[] offsets = new int[corners.length / (dimension + 1) + 1];
    Arrays.setAll(offsets, element -> (dimension + 1) * element);
    return Mesh.of(dimension, coordinates, offsets, corners);
  }
}
