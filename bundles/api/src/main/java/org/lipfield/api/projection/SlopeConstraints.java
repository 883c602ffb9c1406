package org.lipfield.api.projection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.mesh.LipMesh;

/**
 * The constraints ‖A<sub>c</sub> x‖ ≤ 1 on a field x, one for each simplex or edge of a Lip-mesh.
 * A<sub>c</sub> x is l times the gradient of x there, in an orthonormal frame. Immutable.
 *
 * <p>Every constraint has {@link #rows} rows and one more column, or corner. A smaller simplex,
 * such as a link among triangles, repeats its last vertex with zero coefficients.
 */
public final class SlopeConstraints {
  private final int dimension;
  private final double[] coordinates;
  private final int rows;

  /** The length l at each vertex. */
  private final double[] lengths;

  private final int[] vertices;
  private final double[] coefficients;

  /**
   * The Lip-mesh, if it has only links. A solid has some forty an element, so their vertices are
   * not copied, and their coefficients are found when they are needed.
   */
  private final @Nullable LipMesh links;

  private @Nullable LinkGraph graph;

  private SlopeConstraints(
      int dimension,
      double[] coordinates,
      double[] lengths,
      int rows,
      int[] vertices,
      @Nullable LipMesh links) {
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.lengths = lengths;
    this.rows = rows;
    this.vertices = vertices;
    this.links = links;
    coefficients = new double[rows * vertices.length];
  }

  /**
   * Returns the constraints of a whole Lip-mesh.
   *
   * @throws IllegalArgumentException if a length is not positive or a simplex is flat
   */
  public static SlopeConstraints of(LipMesh mesh, DamageOptions options) {
    int dimension = mesh.dimension();
    double[] coordinates = new double[dimension * mesh.vertexCount()];
    Arrays.setAll(coordinates, i -> mesh.coordinate(i / dimension, i % dimension));
    double[] lengths = new double[mesh.vertexCount()];
    if (mesh.hasOnlyLinks()) {
      SlopeConstraints all =
          new SlopeConstraints(dimension, coordinates, lengths, 1, new int[0], mesh);
      for (int c = 0; c < mesh.simplexCount(); c++) {
        all.takeLengths(c, options);
        if (all.squaredDistance(mesh.vertex(c, 0), mesh.vertex(c, 1)) == 0) {
          throw Simplices.flat(mesh.vertex(c, 0));
        }
      }
      return all;
    }
    int rows = options.edgeConstraints() ? 1 : dimension;
    int[] vertices =
        options.edgeConstraints() ? Simplices.edges(mesh) : Simplices.padded(mesh, rows + 1);
    SlopeConstraints all =
        new SlopeConstraints(dimension, coordinates, lengths, rows, vertices, null);
    Simplices simplices = new Simplices(dimension, coordinates, rows, vertices);
    for (int c = 0; c < all.count(); c++) {
      simplices.gradient(c, all.takeLengths(c, options), all.coefficients);
    }
    return all;
  }

  /** Asks for l at the corners of a constraint, and returns the least. */
  private double takeLengths(int constraint, DamageOptions options) {
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner <= rows; corner++) {
      int vertex = vertex(constraint, corner);
      if (lengths[vertex] == 0) {
        lengths[vertex] = options.length(vertex);
      }
      least = Math.min(least, lengths[vertex]);
    }
    if (!(least > 0 && Double.isFinite(least))) {
      throw new IllegalArgumentException("the length l must be positive, not " + least);
    }
    return least;
  }

  /**
   * Returns some of the constraints, on a field of their own.
   *
   * @param constraints those to keep, in their new order
   * @param kept every vertex of those constraints, ascending; vertex k of the result is {@code
   *     kept[k]}
   */
  public SlopeConstraints subset(int[] constraints, int[] kept) {
    int corners = rows + 1;
    double[] keptCoordinates = new double[dimension * kept.length];
    double[] keptLengths = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      System.arraycopy(coordinates, dimension * kept[k], keptCoordinates, dimension * k, dimension);
      keptLengths[k] = lengths[kept[k]];
    }
    int[] keptVertices = new int[corners * constraints.length];
    for (int k = 0; k < keptVertices.length; k++) {
      keptVertices[k] = Arrays.binarySearch(kept, vertex(constraints[k / corners], k % corners));
    }
    if (links != null) {
      double[] measures = Arrays.stream(kept).mapToDouble(links::measure).toArray();
      LipMesh part = LipMesh.ofLinks(dimension, keptCoordinates, measures, keptVertices);
      return new SlopeConstraints(dimension, keptCoordinates, keptLengths, 1, new int[0], part);
    }
    SlopeConstraints subset =
        new SlopeConstraints(dimension, keptCoordinates, keptLengths, rows, keptVertices, null);
    int block = rows * corners;
    for (int k = 0; k < constraints.length; k++) {
      System.arraycopy(coefficients, block * constraints[k], subset.coefficients, block * k, block);
    }
    return subset;
  }

  /** Tells whether the Lip-mesh {@linkplain LipMesh#hasOnlyLinks has only links}. */
  public boolean onLinks() {
    return links != null;
  }

  /**
   * Returns the constraints by vertex. The graph is built once, and shared.
   *
   * @throws IllegalStateException unless each constraint has one row
   */
  public synchronized LinkGraph graph() {
    if (rows != 1) {
      throw new IllegalStateException("constraints of " + rows + " rows are no graph");
    } else if (graph == null) {
      graph = new LinkGraph(this, count() <= LinkGraph.MOST_STORED);
    }
    return graph;
  }

  /** Returns the number of values in a field. */
  public int vertexCount() {
    return coordinates.length / dimension;
  }

  /** Returns the number of constraints. */
  public int count() {
    return links != null ? links.simplexCount() : vertices.length / (rows + 1);
  }

  /** Returns the number of rows of each constraint: 2 on plane triangles, 1 on edges or links. */
  public int rows() {
    return rows;
  }

  /** Returns the vertex at a corner of a constraint; corners run from 0 to {@link #rows}. */
  public int vertex(int constraint, int corner) {
    return links != null
        ? links.vertex(constraint, corner)
        : vertices[(rows + 1) * constraint + corner];
  }

  /** Returns an entry of A<sub>c</sub>. */
  public double coefficient(int constraint, int row, int corner) {
    if (onLinks()) {
      return (2 * corner - 1) / rise(constraint, 0, 1);
    }
    return coefficients[(rows * constraint + row) * (rows + 1) + corner];
  }

  /** Returns ‖A<sub>c</sub> x‖, which is at most 1 where the field is admissible. */
  public double slope(int constraint, double[] field) {
    if (onLinks()) {
      return Math.abs(field[vertex(constraint, 1)] - field[vertex(constraint, 0)])
          / rise(constraint, 0, 1);
    }
    double squared = 0;
    for (int row = 0; row < rows; row++) {
      double component = 0;
      for (int corner = 0; corner <= rows; corner++) {
        component += coefficient(constraint, row, corner) * field[vertex(constraint, corner)];
      }
      squared += component * component;
    }
    return Math.sqrt(squared);
  }

  /** Returns the most that a field may differ between two corners: their distance over l. */
  public double rise(int constraint, int corner, int otherCorner) {
    return Math.sqrt(squaredDistance(vertex(constraint, corner), vertex(constraint, otherCorner)))
        / length(constraint);
  }

  /** Returns the rise of a constraint of one row, from its two vertices. */
  double riseBetween(int vertex, int other) {
    return Math.sqrt(squaredDistance(vertex, other)) / Math.min(lengths[vertex], lengths[other]);
  }

  private double squaredDistance(int vertex, int other) {
    double squared = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = coordinates[dimension * other + axis] - coordinates[dimension * vertex + axis];
      squared += step * step;
    }
    return squared;
  }

  /** Returns the least l among the corners of a constraint. */
  private double length(int constraint) {
    double length = lengths[vertex(constraint, 0)];
    for (int corner = 1; corner <= rows; corner++) {
      length = Math.min(length, lengths[vertex(constraint, corner)]);
    }
    return length;
  }

  /**
   * Returns the pattern of a diagonal plus any sum of A<sub>c</sub>ᵀ M<sub>c</sub> A<sub>c</sub>.
   */
  public SparsePattern pattern() {
    int[] offsets = new int[count() + 1];
    Arrays.setAll(offsets, c -> (rows + 1) * c);
    return SparsePattern.ofBlocks(
        dimension, coordinates, offsets, links != null ? Simplices.padded(links, 2) : vertices);
  }
}
