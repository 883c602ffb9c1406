package org.lipfield.lib.numerics;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.SlopeConstraints;

/** The cells at each point, ascending: the transpose of a connectivity. Immutable. */
public final class Incidence {
  private final int[] starts;
  private final int[] cells;

  /**
   * Transposes a connectivity.
   *
   * @param size the number of corners of a cell
   * @param point the point at a corner of a cell; a negative one is ignored
   */
  public Incidence(int pointCount, int cellCount, IntUnaryOperator size, IntBinaryOperator point) {
    starts = new int[pointCount + 2];
    for (int cell = 0; cell < cellCount; cell++) {
      for (int corner = size.applyAsInt(cell) - 1; corner >= 0; corner--) {
        int p = point.applyAsInt(cell, corner);
        if (p >= 0) {
          starts[p + 2]++;
        }
      }
    }
    for (int p = 2; p < starts.length; p++) {
      starts[p] += starts[p - 1];
    }
    cells = new int[starts[pointCount + 1]];
    for (int cell = 0; cell < cellCount; cell++) {
      for (int corner = size.applyAsInt(cell) - 1; corner >= 0; corner--) {
        int p = point.applyAsInt(cell, corner);
        if (p >= 0) {
          cells[starts[p + 1]++] = cell;
        }
      }
    }
  }

  /** Returns the elements at each node. */
  public static Incidence of(Mesh mesh) {
    return new Incidence(mesh.nodeCount(), mesh.elementCount(), mesh::cornerCount, mesh::node);
  }

  /** Returns the constraints at each vertex. One that repeats a vertex is listed there twice. */
  public static Incidence of(SlopeConstraints constraints) {
    return new Incidence(
        constraints.vertexCount(),
        constraints.count(),
        c -> constraints.rows() + 1,
        constraints::vertex);
  }

  /** Returns the position of a point's first cell. */
  public int start(int point) {
    return starts[point];
  }

  /** Returns the position after a point's last cell. */
  public int end(int point) {
    return starts[point + 1];
  }

  /** Returns the cell at a position. */
  public int cell(int position) {
    return cells[position];
  }

  /** Adds the cells at a point to a set. */
  public void collect(int point, IndexSet into) {
    for (int k = starts[point]; k < starts[point + 1]; k++) {
      into.add(cells[k]);
    }
  }
}
