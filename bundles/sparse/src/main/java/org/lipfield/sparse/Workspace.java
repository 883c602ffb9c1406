package org.lipfield.sparse;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoublePredicate;

/** Assembles and eliminates fronts for one thread, in slots that are zero between uses. */
final class Workspace {
  /** The number of rows from which vector instructions pay. */
  static final int LARGE = 48;

  private final DoublePredicate favoursTiles;
  private DenseBlock block = new LoopBlock();
  private Triangle[] slots = new Triangle[0];

  /** Takes what tells, from a front's work, when to change to the Vector API. */
  Workspace(DoublePredicate favoursTiles) {
    this.favoursTiles = favoursTiles;
  }

  /** Makes room for fronts of the given sizes. */
  void reserve(int[] sizes) {
    for (int slot = 0; slot < sizes.length; slot++) {
      if (slot == slots.length) {
        slots = Arrays.copyOf(slots, slot + 1);
        slots[slot] = new Triangle();
      }
      slots[slot].reserve(sizes[slot]);
    }
  }

  /** Returns the matrix in which a front is assembled. */
  Triangle matrixOf(Front front) {
    return slots[front.slot];
  }

  /** Adds a front's kept update to its parent. */
  void addKeptUpdate(Front front) {
    matrixOf(Objects.requireNonNull(front.parent))
        .add(Objects.requireNonNull(front.kept), front.rowsInParent);
  }

  /** Eliminates a front that keeps no update, and tells whether its pivots were positive. */
  boolean eliminateSmall(Front front, double[] values) {
    Triangle matrix = matrixOf(front);
    matrix.addEntries(front.entries, values);
    boolean positive = true;
    for (int k = front.panels.length - 1; k > 0; k--) {
      positive &= front.panels[k].factor(matrix.columns);
      ScalarKernels.update(front.panels[k], matrix.columns);
    }
    return finish(front, matrix) && positive;
  }

  /** Eliminates any front, and tells whether its pivots were positive. */
  boolean eliminateLarge(Front front, double[] values) {
    if (block instanceof LoopBlock && favoursTiles.test(front.work())) {
      block = new TiledBlock();
    }
    Triangle matrix = matrixOf(front);
    matrix.addEntries(front.entries, values);
    boolean positive = block.eliminate(front.panels, front.kept == null ? 1 : 0, matrix.columns);
    if (front.kept == null) {
      return finish(front, matrix) && positive;
    }
    matrix.moveTo(front.kept, front.border);
    return positive;
  }

  private boolean finish(Front front, Triangle matrix) {
    Panel last = front.panels[0];
    boolean positive = last.factor(matrix.columns);
    ScalarKernels.updateParent(
        last, matrix.columns, front.rowsInParent, slots[front.target].columns);
    return positive;
  }
}
