package org.lipfield.api.linear;

import java.util.Arrays;

/**
 * Where the lower triangle of a symmetric matrix has entries, in compressed columns. Immutable.
 *
 * <p>The rows of a column ascend and start with the diagonal. A matrix is an array of values, one
 * for each entry. Each unknown has a position in space, which an ordering may use.
 */
public final class SparsePattern {
  private final int[] starts;
  private final int[] rows;
  private final int dimension;
  private final double[] coordinates;

  private SparsePattern(int[] starts, int[] rows, int dimension, double[] coordinates) {
    this.starts = starts;
    this.rows = rows;
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  /**
   * Returns the pattern of a sum of dense blocks, such as element matrices, plus a diagonal.
   *
   * @param coordinates {@code dimension} values for each unknown
   * @param offsets where each block starts in {@code unknowns}, and then where the last one ends
   * @param unknowns the unknowns of every block; repeated and negative ones are ignored
   */
  public static SparsePattern ofBlocks(
      int dimension, double[] coordinates, int[] offsets, int[] unknowns) {
    int size = coordinates.length / dimension;
    int[] firstBlock = new int[size + 2];
    int end = offsets[offsets.length - 1];
    for (int k = 0; k < end; k++) {
      if (unknowns[k] >= size) {
        throw new IllegalArgumentException("unknown " + unknowns[k] + " has no coordinates");
      } else if (unknowns[k] >= 0) {
        firstBlock[unknowns[k] + 2]++;
      }
    }
    for (int j = 2; j < firstBlock.length; j++) {
      firstBlock[j] += firstBlock[j - 1];
    }
    int[] blocks = new int[firstBlock[size + 1]];
    for (int block = 0; block + 1 < offsets.length; block++) {
      for (int k = offsets[block]; k < offsets[block + 1]; k++) {
        if (unknowns[k] >= 0) {
          blocks[firstBlock[unknowns[k] + 1]++] = block;
        }
      }
    }

    int[] starts = new int[size + 1];
    int[] rows = new int[4 * size];
    int[] lastColumn = new int[size];
    Arrays.fill(lastColumn, -1);
    int count = 0;
    for (int column = 0; column < size; column++) {
      if (rows.length - count < size - column) {
        rows = Arrays.copyOf(rows, 2 * rows.length);
      }
      if (column > 0 && shareBlocks(firstBlock, blocks, column)) {
        int length = count - starts[column - 1] - 1;
        System.arraycopy(rows, count - length, rows, count, length);
        count += length;
        starts[column + 1] = count;
        continue;
      }
      rows[count++] = column;
      for (int b = firstBlock[column]; b < firstBlock[column + 1]; b++) {
        for (int k = offsets[blocks[b]]; k < offsets[blocks[b] + 1]; k++) {
          int row = unknowns[k];
          if (row > column && lastColumn[row] != column) {
            lastColumn[row] = column;
            rows[count++] = row;
          }
        }
      }
      Arrays.sort(rows, starts[column] + 1, count);
      starts[column + 1] = count;
    }
    return new SparsePattern(starts, Arrays.copyOf(rows, count), dimension, coordinates.clone());
  }

  /** Tells whether a column is the one before without its diagonal, as a node's second one is. */
  private static boolean shareBlocks(int[] firstBlock, int[] blocks, int column) {
    int from = firstBlock[column];
    int to = firstBlock[column + 1];
    return from < to && Arrays.equals(blocks, firstBlock[column - 1], from, blocks, from, to);
  }

  /** Returns the number of unknowns. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the number of entries. */
  public int entryCount() {
    return rows.length;
  }

  /** Returns a column's first entry, its diagonal; for column {@link #size}, the entry count. */
  public int start(int column) {
    return starts[column];
  }

  /** Returns the row of an entry. */
  public int row(int entry) {
    return rows[entry];
  }

  /** Returns the entry that couples two unknowns, in either order, or a negative number. */
  public int entry(int first, int second) {
    int column = Math.min(first, second);
    return Arrays.binarySearch(rows, starts[column], starts[column + 1], Math.max(first, second));
  }

  /** Returns the number of coordinates that an unknown has. */
  public int dimension() {
    return dimension;
  }

  /** Returns an unknown's position along an axis. */
  public double coordinate(int unknown, int axis) {
    return coordinates[dimension * unknown + axis];
  }
}
