package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.numerics.Parallel;

/** The caller's matrix in blocks, with its smoother. A change costs what its columns cost. */
final class FinestLevel {
  private static final int GRAIN = 2000;

  // What became of a column.
  private static final byte SAME = 0;
  private static final byte CHANGED = 1;
  private static final byte NOT_FINITE = 2;

  final SymmetricMatrix matrix;
  final GaussSeidel smoother;

  private final SparsePattern pattern;
  private final NearNullSpace modes;

  /** Where each unknown is in a vector of this level. */
  private final int[] places;

  /** Where each entry is in the matrix's values. */
  private final int[] slots;

  private final byte[] unknownsInRow;

  /** The block rows whose diagonal block is not positive definite. */
  private final BitSet singular = new BitSet();

  /** The columns that hold NaN or an infinity. */
  private final BitSet notFinite = new BitSet();

  FinestLevel(SparsePattern pattern, NearNullSpace modes) {
    this.pattern = pattern;
    this.modes = modes;
    places = new int[pattern.size()];
    matrix = new SymmetricMatrix(NodeGraph.of(groupIntoBlocks(), this::listCouplings), 1);
    int[] moved = matrix.rowPositions();
    Arrays.setAll(places, unknown -> 3 * moved[places[unknown] / 3] + places[unknown] % 3);
    unknownsInRow = new byte[matrix.rowCount()];
    slots = new int[pattern.entryCount()];
    for (int column = 0; column < places.length; column++) {
      unknownsInRow[places[column] / 3]++;
      locateEntries(column);
    }
    smoother = new GaussSeidel(matrix);
  }

  /** Takes some columns of the values, and tells whether any differs from what it was. */
  boolean update(double[] values, int[] columns) {
    byte[] verdicts = new byte[columns.length];
    Parallel.forRanges(
        columns.length,
        GRAIN,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            verdicts[k] = store(values, columns[k]);
          }
        });
    BitSet rows = new BitSet();
    boolean changed = false;
    for (int k = 0; k < columns.length; k++) {
      changed |= verdicts[k] != SAME;
      notFinite.set(columns[k], verdicts[k] == NOT_FINITE);
      rows.set(places[columns[k]] / 3);
    }
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      singular.set(row, smoother.invert(row) < unknownsInRow[row]);
    }
    return changed;
  }

  private byte store(double[] values, int column) {
    double[] stored = matrix.half.values();
    int diagonal = pattern.start(column);
    boolean changed = false;
    double sum = 0;
    for (int entry = diagonal, end = pattern.start(column + 1); entry < end; entry++) {
      double value = entry == diagonal ? values[entry] / 2 : values[entry];
      changed |= stored[slots[entry]] != value;
      stored[slots[entry]] = value;
      sum += value;
    }
    return !Double.isFinite(sum) ? NOT_FINITE : changed ? CHANGED : SAME;
  }

  /** Tells whether the matrix is finite, with positive definite blocks on its diagonal. */
  boolean looksDefinite() {
    return singular.isEmpty() && notFinite.isEmpty();
  }

  /** Builds the coarse levels for the present matrix. */
  Cycle coarsen() {
    int count = modes.modeCount();
    double[] padded = new double[count * matrix.size()];
    for (int unknown = 0; unknown < places.length; unknown++) {
      for (int mode = 0; mode < count; mode++) {
        padded[count * places[unknown] + mode] = modes.value(unknown, mode);
      }
    }
    return VCycle.of(matrix, smoother, padded, count);
  }

  void copyIn(double[] from, double[] to) {
    Arrays.fill(to, 0);
    for (int unknown = 0; unknown < places.length; unknown++) {
      to[places[unknown]] = from[unknown];
    }
  }

  void copyOut(double[] from, double[] to) {
    for (int unknown = 0; unknown < places.length; unknown++) {
      to[unknown] = from[places[unknown]];
    }
  }

  /** Gives each node a block row for every three of its unknowns, and returns how many in all. */
  private int groupIntoBlocks() {
    Map<Integer, Integer> lastPlaces = new HashMap<>();
    int rows = 0;
    for (int unknown = 0; unknown < places.length; unknown++) {
      Integer last = lastPlaces.remove(modes.node(unknown));
      places[unknown] = last == null ? 3 * rows++ : last + 1;
      if (places[unknown] % 3 < 2) {
        lastPlaces.put(modes.node(unknown), places[unknown]);
      }
    }
    return rows;
  }

  private void listCouplings(NodeGraph.Edges edges) {
    int[] listedFor = new int[places.length];
    Arrays.fill(listedFor, -1);
    for (int column = 0; column < places.length; column++) {
      int own = places[column] / 3;
      for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
        int other = places[pattern.row(entry)] / 3;
        if (listedFor[other] != own) {
          listedFor[other] = own;
          edges.add(own, other);
        }
      }
    }
  }

  private void locateEntries(int column) {
    int own = places[column];
    int lastRow = -1;
    int block = 0;
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      int other = places[pattern.row(entry)];
      if (other / 3 != lastRow) {
        lastRow = other / 3;
        block = matrix.block(own / 3, lastRow);
      }
      slots[entry] = 9 * block + 3 * (Math.max(own, other) % 3) + Math.min(own, other) % 3;
    }
  }
}
