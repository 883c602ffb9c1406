package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.Parallel;

/**
 * The tangent stiffness K = ∫ Bᵀ D B dV on some of the unknowns.
 *
 * <p>A column is always summed anew and in the same order, so its value does not depend on which
 * others changed with it, or on the number of threads.
 */
final class Stiffness {
  private static final int ELEMENTS_PER_TASK = 256;

  /** The tasks whose terms are held at one time. */
  private static final int TASKS = 16;

  private final Body body;
  private final Connectivity connectivity;
  private final int[] unknowns;
  private final int[] local;
  private final SchurComplement outside;
  private final SparsePattern pattern;
  private final double[] values;
  private final StiffnessTerms[] terms = new StiffnessTerms[TASKS];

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
    int[] elements = connectivity.elementsAt(changed).stream().toArray();
    for (int first = 0; first < elements.length; first += TASKS * ELEMENTS_PER_TASK) {
      addBatch(elements, first, changed, state);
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

  /** Finds the terms of some elements on threads, and adds them in the order of the elements. */
  private void addBatch(int[] elements, int first, BitSet changed, double[] state) {
    int tasks = Math.min(TASKS, (elements.length - first - 1) / ELEMENTS_PER_TASK + 1);
    Parallel.forRanges(
        tasks,
        1,
        (from, to) -> {
          for (int task = from; task < to; task++) {
            if (terms[task] == null) {
              terms[task] = new StiffnessTerms(body, this);
            }
            int start = first + task * ELEMENTS_PER_TASK;
            int end = Math.min(elements.length, start + ELEMENTS_PER_TASK);
            terms[task].find(elements, start, end, changed, state);
          }
        });
    for (int task = 0; task < tasks; task++) {
      terms[task].addTo(values);
    }
  }

  private SparsePattern layOut(int[] elements) {
    int[] offsets = new int[elements.length + 2];
    IntList members = new IntList();
    StiffnessTerms element = new StiffnessTerms(body, this);
    for (int k = 0; k < elements.length; k++) {
      for (int term = 0, count = element.gather(elements[k]); term < count; term++) {
        members.add(element.row(term));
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
