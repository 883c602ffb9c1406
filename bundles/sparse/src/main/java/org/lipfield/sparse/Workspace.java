package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Assembles and eliminates fronts for one thread, in matrices that are zero between uses. */
final class Workspace {
  private final List<Triangle> idle = new ArrayList<>();
  private final DenseBlock block = new DenseBlock();

  /**
   * Eliminates a front whose children are done. It runs to the end even after a bad pivot, as that
   * is what clears the matrices.
   *
   * @return whether all the pivots were positive
   */
  boolean eliminate(Front front, double[] values) {
    Triangle matrix = gather(front);
    matrix.addEntries(front.entries, values);
    for (int blank : front.blanks) {
      matrix.columns[blank][blank] = 1;
    }
    boolean positive;
    if (front.kept == null && front.parent != null) {
      positive = block.eliminate(front.panels, 1, matrix.columns);
      positive &= front.panels[0].factor(matrix.columns);
      Scatter.update(
          front.panels[0], matrix.columns, front.rowsInParent, open(front.parent).columns);
    } else {
      positive = block.eliminate(front.panels, 0, matrix.columns);
      if (front.kept != null) {
        matrix.moveTo(front.kept, front.border);
      }
    }
    front.open = null;
    idle.add(matrix);
    return positive;
  }

  /** Returns the sum of the updates of a front's children. */
  Triangle gather(Front front) {
    Triangle matrix = open(front);
    for (int k = 0; k < front.keptChildren.size(); k++) {
      Front child = front.keptChildren.get(k);
      matrix.add(Objects.requireNonNull(child.kept), child.rowsInParent);
    }
    return matrix;
  }

  private Triangle open(Front front) {
    if (front.open == null) {
      front.open = idle.isEmpty() ? new Triangle() : idle.remove(idle.size() - 1);
      front.open.reserve(front.rows.length);
    }
    return front.open;
  }
}
