package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connected piece of the tree of fronts, whose top front keeps its update. It is the unit of work
 * for a thread, and the least that is redone after a change.
 */
final class Branch {
  /** Work, as {@link Front#work} counts it, below which nothing is worth keeping. */
  private static final double SMALLEST = 1e5;

  /** The fronts, in the order of their elimination. */
  final List<Front> fronts = new ArrayList<>();

  final List<Branch> children = new ArrayList<>();
  final @Nullable Branch parent;
  private double work;

  /** Whether the factor and the update are out of date. If so, those above are too. */
  boolean stale = true;

  private Branch(@Nullable Branch parent) {
    this.parent = parent;
  }

  /**
   * Cuts a forest wherever an update is much dearer to make than to keep. The bar rises with the
   * matrix, so that the updates take less memory than the factor.
   *
   * @param fronts in the order of their elimination
   * @param branchAt receives the branch that eliminates each position, in steps of a panel
   * @return the branch at the top, which holds every root
   */
  static Branch cut(Front[] fronts, Branch[] branchAt) {
    double bar = Math.max(32, Math.sqrt(Panel.WIDTH * (double) branchAt.length) / 6);
    double[] below = new double[branchAt.length];
    for (Front front : fronts) {
      if (front.parent != null) {
        double work = below[key(front)] + front.work();
        if (work > SMALLEST && work > bar * front.border * front.border) {
          front.kept = new Triangle();
          front.parent.keptChildren.add(front);
        } else {
          below[key(front.parent)] += work;
        }
      }
    }
    Branch top = new Branch(null);
    for (int k = fronts.length - 1; k >= 0; k--) {
      Front front = fronts[k];
      Branch branch = front.parent == null ? top : branchAt[key(front.parent)];
      if (front.kept != null) {
        branch = branch.sprout();
      }
      Arrays.fill(branchAt, key(front), key(front) + front.panels.length, branch);
    }
    for (Front front : fronts) {
      Branch branch = branchAt[key(front)];
      branch.fronts.add(front);
      branch.work += front.work();
    }
    return top;
  }

  private static int key(Front front) {
    return front.rows[front.border] / Panel.WIDTH;
  }

  private Branch sprout() {
    Branch child = new Branch(this);
    children.add(child);
    return child;
  }

  /** Marks this branch and those above it as out of date. */
  void invalidate() {
    for (Branch branch = this; branch != null && !branch.stale; branch = branch.parent) {
      branch.stale = true;
    }
  }

  /** Marks this branch and those below it as out of date. */
  void invalidateAll() {
    stale = true;
    for (Branch child : children) {
      child.invalidateAll();
    }
  }

  /** Returns the work that it takes to bring this branch and those below it up to date. */
  double pendingWork() {
    if (!stale) {
      return 0;
    }
    double sum = work;
    for (Branch child : children) {
      sum += child.pendingWork();
    }
    return sum;
  }
}
