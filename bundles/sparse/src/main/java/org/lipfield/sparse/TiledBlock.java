package org.lipfield.sparse;

import java.util.Arrays;
import org.lipfield.lib.numerics.Parallel;

/**
 * A block that is packed into strips and applied a {@link Tile} at a time, as in a BLAS (Goto and
 * van de Geijn, 2008). Its results are those of {@link LoopBlock}, bit for bit.
 */
final class TiledBlock implements DenseBlock {
  /** The most columns of the factor in a block. */
  private static final int DEPTH = 32 * Panel.WIDTH;

  /** The rows that are applied to every column before the next are: 0.4 MB, for the L2 cache. */
  private static final int BAND = 384;

  /** The multiplications that outweigh waking another thread. */
  private static final int SMALLEST_TASK = 2_000_000;

  /** The block's part of W, in strips of {@link Tile#ROWS} rows. */
  private double[][] strips = new double[0][];

  /** Its part of W D⁻¹, for each group of four columns of the front. */
  private double[][] groups = new double[0][];

  /** The first column of group 0. It is negative unless four divides the front's size. */
  private int origin;

  private int depth;

  private final double[][] edge = newTile();

  @Override
  public boolean eliminate(Panel[] panels, int lowest, double[][] front) {
    int size = panels[panels.length - 1].height + Panel.WIDTH;
    origin = -Math.floorMod(-size, Tile.COLUMNS);
    strips = reserve(strips, size / Tile.ROWS + 1, Tile.ROWS);
    groups = reserve(groups, groupAt(size), Tile.COLUMNS);
    boolean positive = true;
    for (int k = panels.length - 1; k >= lowest; k--) {
      int group = groupAt(panels[k].height);
      if (depth > 0) {
        update(front, group, group + 1, edge);
      }
      positive &= panels[k].factor(front);
      pack(panels[k]);
      if (depth == DEPTH || k == lowest) {
        long perGroup = 1 + (long) depth * Tile.COLUMNS * panels[k].height / 2;
        int grain = (int) Math.max(BAND / 8, SMALLEST_TASK / perGroup);
        Parallel.forRanges(
            group, grain, (from, to) -> update(front, from, to, from == 0 ? edge : newTile()));
        depth = 0;
      }
    }
    return positive;
  }

  private static double[][] newTile() {
    return new double[Tile.COLUMNS][Tile.ROWS];
  }

  private int groupAt(int column) {
    return (column - origin) / Tile.COLUMNS;
  }

  private static double[][] reserve(double[][] arrays, int count, int width) {
    double[][] more = count > arrays.length ? Arrays.copyOf(arrays, count) : arrays;
    for (int k = arrays.length; k < count; k++) {
      more[k] = new double[DEPTH * width];
    }
    return more;
  }

  /** Appends a panel. What a strip holds past the panel's rows never reaches the front. */
  private void pack(Panel panel) {
    double[] w = panel.w;
    for (int row = 0; row < panel.height; row++) {
      int from = panel.offset + Panel.WIDTH * row;
      double[] strip = strips[row / Tile.ROWS];
      int to = Tile.ROWS * depth + row % Tile.ROWS;
      strip[to] = w[from];
      strip[to + Tile.ROWS] = w[from + 1];
      strip[to + 2 * Tile.ROWS] = w[from + 2];
      strip[to + 3 * Tile.ROWS] = w[from + 3];
      double[] group = groups[groupAt(row)];
      to = Tile.COLUMNS * depth + (row - origin) % Tile.COLUMNS;
      group[to] = panel.r0 * w[from];
      group[to + Tile.COLUMNS] = panel.r1 * w[from + 1];
      group[to + 2 * Tile.COLUMNS] = panel.r2 * w[from + 2];
      group[to + 3 * Tile.COLUMNS] = panel.r3 * w[from + 3];
    }
    depth += Panel.WIDTH;
  }

  /** Applies the block to a range of groups. */
  private void update(double[][] front, int from, int to, double[][] spare) {
    for (int band = 0; band < origin + Tile.COLUMNS * to; band += BAND) {
      for (int group = Math.max(from, groupAt(band)); group < to; group++) {
        updateGroup(front, group, band, spare);
      }
    }
  }

  private void updateGroup(double[][] front, int group, int band, double[][] spare) {
    int column = origin + Tile.COLUMNS * group;
    int end = Math.min(band + BAND, column + Tile.COLUMNS);
    for (int row = band; row < end; row += Tile.ROWS) {
      if (row + Tile.ROWS <= column + 1) {
        Tile.subtractProduct(strips[row / Tile.ROWS], groups[group], depth, front, column, row);
      } else {
        updateEdge(front, group, row, spare);
      }
    }
  }

  /** Updates a tile that crosses the diagonal, through a copy of what lies in the triangle. */
  private void updateEdge(double[][] front, int group, int row, double[][] spare) {
    int column = origin + Tile.COLUMNS * group;
    int first = Math.max(0, row - column);
    for (int j = first; j < Tile.COLUMNS; j++) {
      int length = Math.min(Tile.ROWS, column + j + 1 - row);
      System.arraycopy(front[column + j], row, spare[j], 0, length);
    }
    Tile.subtractProduct(strips[row / Tile.ROWS], groups[group], depth, spare, 0, 0);
    for (int j = first; j < Tile.COLUMNS; j++) {
      int length = Math.min(Tile.ROWS, column + j + 1 - row);
      System.arraycopy(spare[j], 0, front[column + j], row, length);
    }
  }
}
