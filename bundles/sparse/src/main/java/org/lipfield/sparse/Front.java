package org.lipfield.sparse;

import org.jspecify.annotations.Nullable;

/**
 * A dense matrix in which some unknowns are eliminated. What that leaves on the other rows, the
 * border, is its update, which goes to its parent.
 */
final class Front {
  static final int NO_SLOT = -1;

  /** The position of each row: the border, then the pivots. */
  final int[] rows;

  /** The number of rows that are not pivots. */
  final int border;

  /** For each entry of the sparse matrix that belongs here: its index, its column and its row. */
  final int[] entries;

  /** The factor, in the order of the pivots' rows. */
  final Panel[] panels;

  /** The parent's row for each row of the border. */
  final int[] rowsInParent;

  @Nullable Front parent;

  /** Another child of the parent, in a chain that holds them all. */
  @Nullable Front sibling;

  /** The update, if it is kept between factorisations. */
  @Nullable Triangle kept;

  /** The slot of a {@link Workspace} in which this front is assembled. */
  int slot = NO_SLOT;

  /** The slot to which an update that is not kept is added. */
  int target = NO_SLOT;

  /** Creates a front in a layout that has the given unknowns at its positions. */
  Front(int[] rows, int border, int[] entries, int[] unknowns) {
    this.rows = rows;
    this.border = border;
    this.entries = entries;
    panels = new Panel[(rows.length - border) / Panel.WIDTH];
    for (int k = 0; k < panels.length; k++) {
      panels[k] = new Panel(rows, border + Panel.WIDTH * k, unknowns);
    }
    rowsInParent = new int[border];
  }

  /** Returns a front with no pivots that brings a finished update to the given positions. */
  static Front bringing(Triangle update, int[] rows) {
    Front front = new Front(rows, rows.length, new int[0], new int[0]);
    front.kept = update;
    return front;
  }

  /** Returns the place of this front's first panel among those of all fronts. */
  int firstPanel() {
    return rows[border] / Panel.WIDTH;
  }

  /** Returns roughly how many floating-point operations the elimination takes. */
  double work() {
    double size = rows.length;
    return (size * size * size - (double) border * border * border) / 3;
  }
}
