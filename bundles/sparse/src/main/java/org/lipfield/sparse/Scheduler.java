package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.lipfield.lib.numerics.Parallel;

/**
 * Brings branches up to date, on threads where that pays. A front always adds the same terms in the
 * same order, so neither threads nor skipped branches change a bit of the result.
 */
final class Scheduler {
  /** Work, as {@link Front#work} counts it, that outweighs waking another thread. */
  private static final double SMALLEST_FORK = 2e6;

  private final List<Workspace> idle = new ArrayList<>();
  private final DoublePredicate favoursTiles;

  Scheduler(DoublePredicate favoursTiles) {
    this.favoursTiles = favoursTiles;
  }

  /** Factors what is stale in and below a branch. A branch with a bad pivot stays stale. */
  void refresh(Branch branch, double[] values) {
    if (!branch.stale) {
      return;
    }
    List<Branch> children = branch.children;
    if (worthForking(children)) {
      Parallel.forRanges(children.size(), 1, (from, to) -> refresh(children, from, to, values));
    } else {
      refresh(children, 0, children.size(), values);
    }
    for (Branch child : children) {
      if (child.stale) {
        return;
      }
    }
    Workspace workspace = borrow();
    branch.stale = !branch.sequence.run(workspace, values);
    giveBack(workspace);
  }

  /** Returns a workspace that no other thread has. */
  synchronized Workspace borrow() {
    return idle.isEmpty() ? new Workspace(favoursTiles) : idle.remove(idle.size() - 1);
  }

  /** Takes back a workspace whose slots are zero. */
  synchronized void giveBack(Workspace workspace) {
    idle.add(workspace);
  }

  private void refresh(List<Branch> branches, int from, int to, double[] values) {
    for (int k = from; k < to; k++) {
      refresh(branches.get(k), values);
    }
  }

  private static boolean worthForking(List<Branch> branches) {
    double sum = 0;
    double most = 0;
    for (Branch branch : branches) {
      double work = branch.pendingWork();
      sum += work;
      most = Math.max(most, work);
    }
    return sum - most > SMALLEST_FORK;
  }
}
