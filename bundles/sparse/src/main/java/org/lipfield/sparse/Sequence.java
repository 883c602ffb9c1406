package org.lipfield.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Fronts that one thread eliminates in turn. A front takes a slot of the workspace when its first
 * child is done and frees it when it is done itself, so a few slots serve all and stay in cache.
 */
final class Sequence {
  private final List<Front> inputs;
  private final Front[] fronts;
  private final int[] slotSizes;

  /**
   * Gives the fronts their slots.
   *
   * @param inputs the fronts' children that keep their updates, and are eliminated elsewhere
   * @param fronts in the order of their elimination; only the last may keep its update
   */
  Sequence(List<Front> inputs, List<Front> fronts) {
    this.inputs = inputs;
    this.fronts = fronts.toArray(new Front[0]);
    int[] sizes = new int[fronts.size()];
    BitSet taken = new BitSet();
    for (Front input : inputs) {
      open(Objects.requireNonNull(input.parent), taken, sizes);
    }
    for (Front front : fronts) {
      open(front, taken, sizes);
      boolean passesOn = front.kept == null && front.parent != null;
      front.target =
          passesOn ? open(Objects.requireNonNull(front.parent), taken, sizes) : front.slot;
      taken.clear(front.slot);
    }
    int used = 0;
    while (used < sizes.length && sizes[used] > 0) {
      used++;
    }
    slotSizes = Arrays.copyOf(sizes, used);
  }

  private static int open(Front front, BitSet taken, int[] sizes) {
    if (front.slot == Front.NO_SLOT) {
      front.slot = taken.nextClearBit(0);
      taken.set(front.slot);
      sizes[front.slot] = Math.max(sizes[front.slot], front.rows.length);
    }
    return front.slot;
  }

  /** Eliminates every front, and tells whether all the pivots were positive. */
  boolean run(Workspace workspace, double[] values) {
    return run(workspace, values, fronts.length);
  }

  /** Eliminates the first fronts, which leaves their updates in their parents' slots. */
  boolean run(Workspace workspace, double[] values, int count) {
    workspace.reserve(slotSizes);
    for (Front input : inputs) {
      workspace.addKeptUpdate(input);
    }
    // A bad pivot does not end the loop, as it is the elimination that clears the slots.
    boolean positive = true;
    for (int k = 0; k < count; k++) {
      Front front = fronts[k];
      if (front.kept == null && front.rows.length < Workspace.LARGE) {
        positive &= workspace.eliminateSmall(front, values);
      } else {
        positive &= workspace.eliminateLarge(front, values);
      }
    }
    return positive;
  }
}
