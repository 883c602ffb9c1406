package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.linear.SparsePattern;

/** What some elements add to the entries of a {@link Stiffness}. Each thread has its own. */
final class StiffnessTerms {
  /** Each component has a translation and at most three rotations. */
  private static final int MAX_ROWS = 4 * ElementValues.MAX_DOFS;

  private final Body body;
  private final Stiffness matrix;
  private final ElementValues element;
  private final double[] block = new double[ElementValues.MAX_DOFS * ElementValues.MAX_DOFS];

  // The element's rows of the matrix, each with the component that it moves and by how much.
  private final int[] rows = new int[MAX_ROWS];
  private final int[] dofs = new int[MAX_ROWS];
  private final double[] coefficients = new double[MAX_ROWS];

  private int[] entries = new int[0];
  private double[] terms = new double[0];
  private int size;

  StiffnessTerms(Body body, Stiffness matrix) {
    this.body = body;
    this.matrix = matrix;
    element = new ElementValues(body, false);
  }

  /** Lists the terms of a range of elements, linearised at a state, in some unknowns' columns. */
  void find(int[] elements, int from, int to, BitSet changed, double[] state) {
    size = 0;
    for (int k = from; k < to; k++) {
      element.select(elements[k], state);
      element.stiffness(block);
      list(gather(elements[k]), changed);
    }
  }

  /** Adds the listed terms to the matrix's values. */
  void addTo(double[] values) {
    for (int k = 0; k < size; k++) {
      values[entries[k]] += terms[k];
    }
  }

  /** Sorts an element's rows of the matrix, and returns their count. */
  int gather(int e) {
    int count = 0;
    int width = body.dofs.width;
    for (int corner = 0, dof = 0; corner < body.mesh.cornerCount(e); corner++) {
      int term = width * body.dimension * body.mesh.node(e, corner);
      for (int axis = 0; axis < body.dimension; axis++, dof++) {
        for (int end = term + width; term < end; term++) {
          int row = matrix.column(body.dofs.unknown(term));
          if (row != DofMap.NONE) {
            insert(count++, row, dof, body.dofs.coefficient(term));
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

  private void list(int count, BitSet changed) {
    if (size + count * count > terms.length) {
      entries = Arrays.copyOf(entries, 2 * (size + count * count));
      terms = Arrays.copyOf(terms, entries.length);
    }
    SparsePattern pattern = matrix.pattern();
    int width = element.dofs();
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
        terms[size++] = coefficients[a] * coefficients[b] * block[width * dofs[a] + dofs[b]];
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
