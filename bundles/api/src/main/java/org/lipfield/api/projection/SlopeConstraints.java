package org.lipfield.api.projection;

import java.util.Arrays;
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
  private final int[] vertices;
  private final double[] coefficients;
  private final double[] lengths;

  private SlopeConstraints(int dimension, double[] coordinates, int rows, int[] vertices) {
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.rows = rows;
    this.vertices = vertices;
    this.coefficients = new double[rows * vertices.length];
    this.lengths = new double[vertices.length / (rows + 1)];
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
    int rows = options.edgeConstraints() ? 1 : dimension;
    int[] vertices = options.edgeConstraints() ? Simplices.edges(mesh) : Simplices.padded(mesh);
    SlopeConstraints all = new SlopeConstraints(dimension, coordinates, rows, vertices);
    Simplices simplices = new Simplices(dimension, coordinates, rows, vertices);
    for (int c = 0; c < all.count(); c++) {
      double length = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner <= rows; corner++) {
        length = Math.min(length, options.length(all.vertex(c, corner)));
      }
      if (!(length > 0 && Double.isFinite(length))) {
        throw new IllegalArgumentException("the length l must be positive, not " + length);
      }
      all.lengths[c] = length;
      simplices.gradient(c, length, all.coefficients);
    }
    return all;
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
    for (int k = 0; k < kept.length; k++) {
      System.arraycopy(coordinates, dimension * kept[k], keptCoordinates, dimension * k, dimension);
    }
    SlopeConstraints subset =
        new SlopeConstraints(
            dimension, keptCoordinates, rows, new int[corners * constraints.length]);
    for (int k = 0; k < constraints.length; k++) {
      int c = constraints[k];
      for (int corner = 0; corner < corners; corner++) {
        subset.vertices[corners * k + corner] = Arrays.binarySearch(kept, vertex(c, corner));
      }
      System.arraycopy(
          coefficients,
          rows * corners * c,
          subset.coefficients,
          rows * corners * k,
          rows * corners);
      subset.lengths[k] = lengths[c];
    }
    return subset;
  }

  /** Returns the number of values in a field. */
  public int vertexCount() {
    return coordinates.length / dimension;
  }

  /** Returns the number of constraints. */
  public int count() {
    return lengths.length;
  }

  /** Returns the number of rows of each constraint: 2 on plane triangles, 1 on edges. */
  public int rows() {
    return rows;
  }

  /** Returns the vertex at a corner of a constraint; corners run from 0 to {@link #rows}. */
  public int vertex(int constraint, int corner) {
    return vertices[(rows + 1) * constraint + corner];
  }

  /** Returns an entry of A<sub>c</sub>. */
  public double coefficient(int constraint, int row, int corner) {
    return coefficients[(rows * constraint + row) * (rows + 1) + corner];
  }

  /** Returns ‖A<sub>c</sub> x‖, which is at most 1 where the field is admissible. */
  public double slope(int constraint, double[] field) {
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
    int from = dimension * vertex(constraint, corner);
    int to = dimension * vertex(constraint, otherCorner);
    double squared = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = coordinates[to + axis] - coordinates[from + axis];
      squared += step * step;
    }
    return Math.sqrt(squared) / lengths[constraint];
  }

  /**
   * Returns the pattern of a diagonal plus any sum of A<sub>c</sub>ᵀ M<sub>c</sub> A<sub>c</sub>.
   */
  public SparsePattern pattern() {
    int[] offsets = new int[count() + 1];
    Arrays.setAll(offsets, c -> (rows + 1) * c);
    return SparsePattern.ofBlocks(dimension, coordinates, offsets, vertices);
  }
}
