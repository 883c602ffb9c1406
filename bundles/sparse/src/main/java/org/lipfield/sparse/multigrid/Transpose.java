package org.lipfield.sparse.multigrid;

/**
 * The transpose of a block matrix, as an index into that matrix's own values.
 *
 * @param starts the first entry of each row, and then the number of entries
 * @param columns the column of each entry, which is its row in the matrix
 * @param blocks the matrix's block for each entry
 */
record Transpose(int[] starts, int[] columns, int[] blocks, double[] values) {
  static Transpose of(BlockMatrix matrix, int columnCount) {
    int[] given = matrix.columns();
    int[] next = new int[columnCount + 1];
    for (int column : given) {
      next[column + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      next[column + 1] += next[column];
    }
    Transpose transpose =
        new Transpose(next.clone(), new int[given.length], new int[given.length], matrix.values());
    for (int row = 0; row < matrix.rowCount(); row++) {
      transpose.list(matrix, row, next);
    }
    return transpose;
  }

  private void list(BlockMatrix matrix, int row, int[] next) {
    for (int block = matrix.starts()[row]; block < matrix.starts()[row + 1]; block++) {
      int entry = next[matrix.columns()[block]]++;
      columns[entry] = row;
      blocks[entry] = block;
    }
  }
}
