package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.linear.SparsePattern;

/** What some pieces add to the entries of a {@link Stiffness}. Each thread has its own. */
final class StiffnessEntries {
  private final Body body;
  private final Stiffness matrix;
  private final TermCursor cursor;
  private final double[] block;

  // The piece's rows of the matrix, each with the component that it moves and by how much.
  private final int[] rows;
  private final int[] dofs;
  private final double[] coefficients;

  private int[] entries = new int[0];
  private double[] shares = new double[0];
  private int size;

  StiffnessEntries(Body body, Stiffness matrix) {
    this.body = body;
    this.matrix = matrix;
    cursor = new TermCursor(body, false);
    block = cursor.newMatrix();
    rows = new int[body.dofs.width * body.terms.mostComponents];
    dofs = new int[rows.length];
    coefficients = new double[rows.length];
  }

  /** Lists what a range of pieces, linearised at a state, add to some unknowns' columns. */
  void find(int[] pieces, int from, int to, BitSet changed, double[] state, AppliedLoads loads) {
    size = 0;
    for (int k = from; k < to; k++) {
      cursor.evaluate(pieces[k], state, loads).tangent(block);
      list(gather(pieces[k]), body.terms.components(pieces[k]), changed);
    }
  }

  /** Adds what is listed to the matrix's values. */
  void addTo(double[] values) {
    for (int k = 0; k < size; k++) {
      values[entries[k]] += shares[k];
    }
  }

  /** Sorts a piece's rows of the matrix, and returns their count. */
  int gather(int piece) {
    int count = 0;
    int width = body.dofs.width;
    for (int k = 0, dof = 0; k < body.terms.nodeCount(piece); k++) {
      int summand = width * body.dimension * body.terms.node(piece, k);
      for (int axis = 0; axis < body.dimension; axis++, dof++) {
        for (int end = summand + width; summand < end; summand++) {
          int row = matrix.column(body.dofs.unknown(summand));
          if (row != DofMap.NONE) {
            insert(count++, row, dof, body.dofs.coefficient(summand));
          }
        }
      }
    }
    return count;
  }

  /** Returns one of the rows last gathered. */
  int row(int k) {
    return rows[k];
  }

  private void list(int count, int width, BitSet changed) {
    if (size + count * count > shares.length) {
      entries = Arrays.copyOf(entries, 2 * (size + count * count));
      shares = Arrays.copyOf(shares, entries.length);
    }
    SparsePattern pattern = matrix.pattern();
    for (int a = 0; a < count; a++) {
      int column = rows[a];
      if (!changed.get(matrix.unknowns()[column])) {
        continue;
      }
      int entry = pattern.start(column);
      int first = a;
      while (first > 0 && rows[first - 1] == column) {
        first--;
      }
      for (int b = first; b < count; b++) {
        entry = pattern.row(entry) == rows[b] ? entry : next(pattern, column, entry, rows[b]);
        entries[size] = entry;
        shares[size++] = coefficients[a] * coefficients[b] * block[width * dofs[a] + dofs[b]];
      }
    }
  }

  /** The rows ascend, and those of one node are mostly next to each other. */
  private static int next(SparsePattern pattern, int column, int entry, int row) {
    return pattern.row(entry + 1) == row ? entry + 1 : pattern.entry(column, row);
  }

  private void insert(int count, int row, int dof, double coefficient) {
    int at = count;
    for (; at > 0 && rows[at - 1] > row; at--) {
      rows[at] = rows[at - 1];
      dofs[at] = dofs[at - 1];
      coefficients[at] = coefficients[at - 1];
    }
    rows[at] = row;
    dofs[at] = dof;
    coefficients[at] = coefficient;
  }
}
