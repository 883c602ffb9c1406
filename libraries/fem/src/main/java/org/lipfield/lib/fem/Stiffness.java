package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.numerics.IntList;

/**
 * The tangent stiffness K = ∫ Bᵀ D B dV on some of the unknowns.
 *
 * <p>A column is always summed anew and in the same order, so its value does not depend on which
 * others changed with it.
 */
final class Stiffness {
  /** Each component has a translation and at most three rotations. */
  private static final int MAX_TERMS = 4 * ElementValues.MAX_DOFS;

  private final Body body;
  private final Connectivity connectivity;
  private final int[] unknowns;
  private final int[] local;
  private final SchurComplement outside;
  private final SparsePattern pattern;
  private final double[] values;
  private final ElementValues element;
  private final double[] block = new double[ElementValues.MAX_DOFS * ElementValues.MAX_DOFS];
  private final int[] rows = new int[MAX_TERMS];
  private final int[] dofs = new int[MAX_TERMS];
  private final double[] coefficients = new double[MAX_TERMS];

  /**
   * Lays out a matrix.
   *
   * @param unknowns those to solve for, ascending
   * @param elements every element at one of them
   */
  Stiffness(
      Body body,
      Connectivity connectivity,
      int[] unknowns,
      int[] elements,
      SchurComplement outside) {
    this.body = body;
    this.connectivity = connectivity;
    this.unknowns = unknowns;
    this.outside = outside;
    local = new int[body.dofs.count()];
    Arrays.fill(local, DofMap.NONE);
    for (int k = 0; k < unknowns.length; k++) {
      local[unknowns[k]] = k;
    }
    element = new ElementValues(body, false);
    pattern = layOut(elements);
    values = new double[pattern.entryCount()];
  }

  int[] unknowns() {
    return unknowns;
  }

  /** Returns the column of an unknown of the body, or {@link DofMap#NONE}. */
  int column(int unknown) {
    return unknown == DofMap.NONE ? unknown : local[unknown];
  }

  SparsePattern pattern() {
    return pattern;
  }

  double[] values() {
    return values;
  }

  /** Sums the columns of some of its unknowns, linearised at a state, and returns those columns. */
  int[] assemble(BitSet changed, double[] state) {
    int[] columns = new int[changed.cardinality()];
    for (int u = changed.nextSetBit(0), k = 0; u >= 0; u = changed.nextSetBit(u + 1)) {
      int column = local[u];
      columns[k++] = column;
      Arrays.fill(values, pattern.start(column), pattern.start(column + 1), 0);
      outside.writeColumn(u, column, local, pattern, values);
    }
    BitSet elements = connectivity.elementsAt(changed);
    for (int e = elements.nextSetBit(0); e >= 0; e = elements.nextSetBit(e + 1)) {
      element.select(e, state);
      element.stiffness(block);
      add(e, changed);
    }
    return columns;
  }

  /** Returns K x. */
  double[] times(double[] x) {
    double[] product = new double[x.length];
    for (int column = 0; column < x.length; column++) {
      int diagonal = pattern.start(column);
      double sum = values[diagonal] * x[column];
      for (int entry = diagonal + 1; entry < pattern.start(column + 1); entry++) {
        sum += values[entry] * x[pattern.row(entry)];
        product[pattern.row(entry)] += values[entry] * x[column];
      }
      product[column] += sum;
    }
    return product;
  }

  private void add(int e, BitSet changed) {
    int count = gather(e);
    int size = element.dofs();
    for (int a = 0; a < count; a++) {
      int column = rows[a];
      if (!changed.get(unknowns[column])) {
        continue;
      }
      int entry = pattern.start(column);
      int first = a;
      while (first > 0 && rows[first - 1] == column) {
        first--;
      }
      for (int b = first; b < count; b++) {
        entry = pattern.row(entry) == rows[b] ? entry : find(column, entry, rows[b]);
        values[entry] += coefficients[a] * coefficients[b] * block[size * dofs[a] + dofs[b]];
      }
    }
  }

  /** The rows ascend, and those of one node are mostly next to each other. */
  private int find(int column, int entry, int row) {
    return pattern.row(entry + 1) == row ? entry + 1 : pattern.entry(column, row);
  }

  /** Lists an element's terms in this matrix by ascending row, and returns their count. */
  private int gather(int e) {
    int count = 0;
    int width = body.dofs.width;
    for (int corner = 0, dof = 0; corner < body.mesh.cornerCount(e); corner++) {
      int term = width * body.dimension * body.mesh.node(e, corner);
      for (int axis = 0; axis < body.dimension; axis++, dof++) {
        for (int end = term + width; term < end; term++) {
          int row = column(body.dofs.unknown(term));
          if (row != DofMap.NONE) {
            insert(count++, row, dof, body.dofs.coefficient(term));
          }
        }
      }
    }
    return count;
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

  private SparsePattern layOut(int[] elements) {
    int[] offsets = new int[elements.length + 2];
    IntList members = new IntList();
    for (int k = 0; k < elements.length; k++) {
      for (int term = 0, count = gather(elements[k]); term < count; term++) {
        members.add(rows[term]);
      }
      offsets[k + 1] = members.size();
    }
    for (int unknown : outside.border()) {
      members.add(local[unknown]);
    }
    offsets[elements.length + 1] = members.size();
    int dimension = body.dimension;
    double[] positions = new double[dimension * unknowns.length];
    Arrays.setAll(positions, k -> body.dofs.position(unknowns[k / dimension], k % dimension));
    return SparsePattern.ofBlocks(dimension, positions, offsets, members.toArray());
  }
}
