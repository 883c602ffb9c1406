package org.lipfield.lib.topology;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the items that lie near a place: a binary tree of boxes, each halved across its longest
 * side. Immutable.
 */
public final class BoxTree {
  private static final int LEAF = 8;

  /** The least x, y and z of each item, and then the greatest. */
  private final double[] itemBoxes;

  /** The same for each branch. Branch b has the halves 2b + 1 and 2b + 2. */
  private final double[] branchBoxes;

  private final int[] order;

  /** Sorts some items, each of which lies in the box round its points. */
  public BoxTree(int count, IntFunction<List<Point>> points) {
    itemBoxes = new double[6 * count];
    for (int item = 0; item < count; item++) {
      System.arraycopy(boxOf(points.apply(item), 0), 0, itemBoxes, 6 * item, 6);
    }
    order = IntStream.range(0, count).toArray();
    branchBoxes = new double[6 * 4 * Integer.highestOneBit(count / LEAF + 1)];
    split(0, 0, count);
  }

  /**
   * Tells whether any item near some points passes a test. No item is tested after one has passed.
   *
   * @param margin how far the box of an item may be from that of the points, along each axis
   */
  public boolean anyNear(List<Point> points, double margin, IntPredicate test) {
    return search(0, 0, order.length, boxOf(points, margin), test);
  }

  /** Returns the items near some points, as {@link #anyNear} means it. */
  public IntStream near(List<Point> points, double margin) {
    IntStream.Builder found = IntStream.builder();
    anyNear(
        points,
        margin,
        item -> {
          found.add(item);
          return false;
        });
    return found.build();
  }

  private void split(int branch, int from, int to) {
    double[] box = boxOf(List.of(), 0);
    for (int k = from; k < to; k++) {
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], itemBoxes[6 * order[k] + axis]);
        box[axis + 3] = Math.max(box[axis + 3], itemBoxes[6 * order[k] + axis + 3]);
      }
    }
    System.arraycopy(box, 0, branchBoxes, 6 * branch, 6);
    if (to - from > LEAF) {
      int longest = box[3] - box[0] > box[4] - box[1] ? 0 : 1;
      longest = box[5] - box[2] > box[longest + 3] - box[longest] ? 2 : longest;
      sortAlong(longest, box, from, to);
      split(2 * branch + 1, from, (from + to) >>> 1);
      split(2 * branch + 2, (from + to) >>> 1, to);
    }
  }

  /** Each key holds the place of an item's centre in the box, above the item. */
  private void sortAlong(int axis, double[] box, int from, int to) {
    long[] keys = new long[to - from];
    for (int k = 0; k < keys.length; k++) {
      int item = order[from + k];
      double centre = (itemBoxes[6 * item + axis] + itemBoxes[6 * item + axis + 3]) / 2;
      keys[k] = (long) (1e9 * (centre - box[axis]) / (box[axis + 3] - box[axis])) << 32 | item;
    }
    Arrays.sort(keys);
    for (int k = 0; k < keys.length; k++) {
      order[from + k] = (int) keys[k];
    }
  }

  private boolean search(int branch, int from, int to, double[] box, IntPredicate test) {
    if (!overlaps(branchBoxes, branch, box)) {
      return false;
    } else if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return search(2 * branch + 1, from, middle, box, test)
          || search(2 * branch + 2, middle, to, box, test);
    }
    for (int k = from; k < to; k++) {
      if (overlaps(itemBoxes, order[k], box) && test.test(order[k])) {
        return true;
      }
    }
    return false;
  }

  private static boolean overlaps(double[] boxes, int index, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      if (boxes[6 * index + axis] > box[axis + 3] || boxes[6 * index + axis + 3] < box[axis]) {
        return false;
      }
    }
    return true;
  }

  private static double[] boxOf(List<Point> points, double margin) {
    double[] box = new double[6];
    Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
    for (Point point : points) {
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], point.along(axis) - margin);
        box[axis + 3] = Math.max(box[axis + 3], point.along(axis) + margin);
      }
    }
    return box;
  }
}
