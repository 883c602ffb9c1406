package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dense matrix in which some unknowns are eliminated. What that leaves on the other rows, the
 * border, is its update, which goes to its parent.
 */
final class Front {
  private static final int[] NO_ROWS = {};

  /** The position of each row: the border, then the pivots. */
  final int[] rows;

  final int border;

  /** For each entry of the sparse matrix that belongs here: its index, its column and its row. */
  final int[] entries;

  /** The rows that only fill a panel. */
  final int[] blanks;

  /** The factor, in the order of the pivots' rows. */
  final Panel[] panels;

  /** The children whose updates are kept. The others add theirs as they make them. */
  final List<Front> keptChildren = new ArrayList<>();

  @Nullable Front parent;

  /** The parent's row for each row of the border. */
  int[] rowsInParent = NO_ROWS;

  /** The update, if it is kept between factorisations. */
  @Nullable Triangle kept;

  /** The matrix, from the first contribution until the elimination. */
  @Nullable Triangle open;

  Front(int[] rows, int border, int[] entries, int[] blanks) {
    this.rows = rows;
    this.border = border;
    this.entries = entries;
    this.blanks = blanks;
    panels = new Panel[(rows.length - border) / Panel.WIDTH];
    for (int k = 0; k < panels.length; k++) {
      panels[k] = new Panel(rows, border + Panel.WIDTH * k);
    }
  }

  /** Returns a front with no pivots that brings a finished update to the given positions. */
  static Front bringing(Triangle update, int[] rows) {
    Front front = new Front(rows, rows.length, NO_ROWS, NO_ROWS);
    front.kept = update;
    return front;
  }

  /** Returns twice the multiplications that the elimination takes, roughly. */
  double work() {
    return (Math.pow(rows.length, 3) - Math.pow(border, 3)) / 3;
  }
}
