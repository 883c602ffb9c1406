package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.Parallel;

/**
 * The tangent stiffness K on some of the unknowns: the sum of every piece's. {@link
 * ElementIntegrals} has an element's, which is ∫ Bᵀ D B dV.
 *
 * <p>A column is always summed anew and in the same order, so its value does not depend on which
 * others changed with it, or on the number of threads.
 */
final class Stiffness {
  /** Enough work to outweigh the cost of a task. No answer depends on it. */
  private static final int PIECES_PER_TASK = 256;

  /** The tasks whose entries are held at one time, which bounds their memory. */
  private static final int TASKS = 16;

  private final Body body;
  private final Connectivity connectivity;
  private final int[] unknowns;
  private final int[] local;
  private final SchurComplement outside;
  private final SparsePattern pattern;
  private final double[] values;
  private final StiffnessEntries[] entries = new StiffnessEntries[TASKS];

  /**
   * Lays out a matrix.
   *
   * @param unknowns those to solve for, ascending
   * @param pieces every piece at one of them
   */
  Stiffness(
      Body body, Connectivity connectivity, int[] unknowns, int[] pieces, SchurComplement outside) {
    this.body = body;
    this.connectivity = connectivity;
    this.unknowns = unknowns;
    this.outside = outside;
    local = new int[body.dofs.count()];
    Arrays.fill(local, DofMap.NONE);
    for (int k = 0; k < unknowns.length; k++) {
      local[unknowns[k]] = k;
    }
    pattern = layOut(pieces);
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
  int[] assemble(BitSet changed, double[] state, AppliedLoads loads) {
    int[] columns = new int[changed.cardinality()];
    for (int u = changed.nextSetBit(0), k = 0; u >= 0; u = changed.nextSetBit(u + 1)) {
      int column = local[u];
      columns[k++] = column;
      Arrays.fill(values, pattern.start(column), pattern.start(column + 1), 0);
      outside.writeColumn(u, column, local, pattern, values);
    }
    int[] pieces = connectivity.piecesAt(changed).stream().toArray();
    for (int first = 0; first < pieces.length; first += TASKS * PIECES_PER_TASK) {
      addBatch(pieces, first, changed, state, loads);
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

  /** Finds the entries of some pieces on threads, and adds them in the order of the pieces. */
  private void addBatch(
      int[] pieces, int first, BitSet changed, double[] state, AppliedLoads loads) {
    int tasks = Math.min(TASKS, (pieces.length - first - 1) / PIECES_PER_TASK + 1);
    Parallel.forRanges(
        tasks,
        1,
        (from, to) -> {
          for (int task = from; task < to; task++) {
            if (entries[task] == null) {
              entries[task] = new StiffnessEntries(body, this);
            }
            int start = first + task * PIECES_PER_TASK;
            int end = Math.min(pieces.length, start + PIECES_PER_TASK);
            entries[task].find(pieces, start, end, changed, state, loads);
          }
        });
    for (int task = 0; task < tasks; task++) {
      entries[task].addTo(values);
    }
  }

  private SparsePattern layOut(int[] pieces) {
    int[] offsets = new int[pieces.length + 2];
    IntList members = new IntList();
    StiffnessEntries piece = new StiffnessEntries(body, this);
    for (int k = 0; k < pieces.length; k++) {
      for (int row = 0, count = piece.gather(pieces[k]); row < count; row++) {
        members.add(piece.row(row));
      }
      offsets[k + 1] = members.size();
    }
    for (int unknown : outside.border()) {
      members.add(local[unknown]);
    }
    offsets[pieces.length + 1] = members.size();
    int dimension = body.dimension;
    double[] positions = new double[dimension * unknowns.length];
    Arrays.setAll(positions, k -> body.dofs.position(unknowns[k / dimension], k % dimension));
    return SparsePattern.ofBlocks(dimension, positions, offsets, members.toArray());
  }
}
