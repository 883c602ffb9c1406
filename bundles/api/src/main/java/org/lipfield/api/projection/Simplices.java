package org.lipfield.api.projection;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.lipfield.api.mesh.LipMesh;

/** Simplices padded to one size, and the gradient of a linear field on each. */
final class Simplices {
  /** A simplex is flat when an edge leaves the span of the others by less than this share. */
  private static final double FLAT = 1e-13;

  private final int dimension;
  private final double[] coordinates;
  private final int rows;
  private final int[] vertices;
  private final double[] frame;

  Simplices(int dimension, double[] coordinates, int rows, int[] vertices) {
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.rows = rows;
    this.vertices = vertices;
    this.frame = new double[rows * dimension];
  }

  /** Returns the vertices of each simplex, the last one repeated up to a number of corners. */
  static int[] padded(LipMesh mesh, int corners) {
    int[] vertices = new int[corners * mesh.simplexCount()];
    for (int simplex = 0; simplex < mesh.simplexCount(); simplex++) {
      for (int corner = 0; corner < corners; corner++) {
        vertices[corners * simplex + corner] =
            mesh.vertex(simplex, Math.min(corner, mesh.simplexSize(simplex) - 1));
      }
    }
    return vertices;
  }

  /** Returns both ends of each edge, once. */
  static int[] edges(LipMesh mesh) {
    LongStream.Builder pairs = LongStream.builder();
    for (int simplex = 0; simplex < mesh.simplexCount(); simplex++) {
      for (int j = 1; j < mesh.simplexSize(simplex); j++) {
        for (int k = 0; k < j; k++) {
          long a = mesh.vertex(simplex, j);
          long b = mesh.vertex(simplex, k);
          pairs.add(Math.min(a, b) << 32 | Math.max(a, b));
        }
      }
    }
    long[] edges = pairs.build().sorted().distinct().toArray();
    int[] vertices = new int[2 * edges.length];
    Arrays.setAll(vertices, i -> (int) (i % 2 == 0 ? edges[i / 2] >> 32 : edges[i / 2]));
    return vertices;
  }

  /**
   * Writes {@code scale} times the gradient operator of a simplex into its block of {@code out}.
   * Gram-Schmidt on the edges from corner 0 gives the frame, and the rise along each edge gives one
   * more component of the gradient by forward substitution.
   */
  void gradient(int simplex, double scale, double[] out) {
    int corners = rows + 1;
    int first = corners * simplex;
    for (int row = 0; row < rows && vertices[first + row + 1] != vertices[first + row]; row++) {
      int at = (rows * simplex + row) * corners;
      out[at] = -scale;
      out[at + row + 1] = scale;
      for (int axis = 0; axis < dimension; axis++) {
        frame[dimension * row + axis] =
            coordinates[dimension * vertices[first + row + 1] + axis]
                - coordinates[dimension * vertices[first] + axis];
      }
      double edgeLength = Math.sqrt(dot(row, row));
      for (int earlier = 0; earlier < row; earlier++) {
        double along = dot(row, earlier);
        for (int axis = 0; axis < dimension; axis++) {
          frame[dimension * row + axis] -= along * frame[dimension * earlier + axis];
        }
        for (int corner = 0; corner < corners; corner++) {
          out[at + corner] -= along * out[at - (row - earlier) * corners + corner];
        }
      }
      double height = Math.sqrt(dot(row, row));
      if (!(height > FLAT * edgeLength)) {
        throw flat(vertices[first]);
      }
      for (int axis = 0; axis < dimension; axis++) {
        frame[dimension * row + axis] /= height;
      }
      for (int corner = 0; corner < corners; corner++) {
        out[at + corner] /= height;
      }
    }
  }

  static IllegalArgumentException flat(int vertex) {
    return new IllegalArgumentException("the Lip-mesh simplex at vertex " + vertex + " is flat");
  }

  private double dot(int first, int second) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      sum += frame[dimension * first + axis] * frame[dimension * second + axis];
    }
    return sum;
  }
}
