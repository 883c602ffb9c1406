package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connected piece of the tree of fronts, whose top front keeps its update. It is the unit of work
 * for a thread, and the least that is redone after a change.
 */
final class Branch {
  /** Work, as {@link Front#work} counts it, below which nothing is worth keeping. */
  private static final double SMALLEST = 5e5;

  /** The fronts, in the order of their elimination. */
  final List<Front> fronts;

  final List<Branch> children;
  final Sequence sequence;

  /** That of all its fronts, as {@link Front#work} counts it. */
  final double work;

  @Nullable Branch parent;

  /** Whether the factor and the update are out of date. If so, those above are too. */
  boolean stale = true;

  private Branch(List<Front> fronts, List<Branch> children) {
    this.fronts = fronts;
    this.children = children;
    List<Front> inputs = new ArrayList<>();
    for (Branch child : children) {
      inputs.add(child.top());
    }
    sequence = new Sequence(inputs, fronts);
    double sum = 0;
    for (Front front : fronts) {
      sum += front.work();
    }
    work = sum;
  }

  /**
   * Cuts a forest into branches.
   *
   * @param fronts in the order of their elimination
   * @param branchAt receives the branch that eliminates each panel
   * @return the branch at the top, which holds every root
   */
  static Branch cut(List<Front> fronts, Branch[] branchAt) {
    chooseKept(fronts, branchAt.length);
    Piece top = new Piece(new ArrayList<>(), new ArrayList<>());
    Piece[] pieceAt = new Piece[branchAt.length];
    for (int k = fronts.size() - 1; k >= 0; k--) {
      Front front = fronts.get(k);
      Piece above = front.parent == null ? top : pieceAt[front.parent.firstPanel()];
      pieceAt[front.firstPanel()] = above.take(front);
    }
    return top.finish(branchAt);
  }

  /**
   * Keeps the updates that are much dearer to make than to store. The bar rises with the matrix, so
   * that they take less memory than the factor.
   */
  private static void chooseKept(List<Front> fronts, int panelCount) {
    double bar = Math.max(32, Math.sqrt(panelCount) / 3);
    double[] below = new double[panelCount];
    for (Front front : fronts) {
      if (front.parent != null) {
        double work = below[front.firstPanel()] + front.work();
        if (work > SMALLEST && work > bar * front.border * front.border) {
          front.kept = new Triangle();
        } else {
          below[front.parent.firstPanel()] += work;
        }
      }
    }
  }

  /** A branch while it is gathered, from the top down. */
  private record Piece(List<Front> fronts, List<Piece> children) {
    Piece take(Front front) {
      Piece piece = this;
      if (front.kept != null) {
        piece = new Piece(new ArrayList<>(), new ArrayList<>());
        children.add(piece);
      }
      piece.fronts.add(front);
      return piece;
    }

    Branch finish(Branch[] branchAt) {
      List<Branch> below = new ArrayList<>();
      for (Piece child : children) {
        below.add(child.finish(branchAt));
      }
      Collections.reverse(fronts);
      Branch branch = new Branch(fronts, below);
      for (Branch child : below) {
        child.parent = branch;
      }
      for (Front front : fronts) {
        Arrays.fill(branchAt, front.firstPanel(), front.firstPanel() + front.panels.length, branch);
      }
      return branch;
    }
  }

  /** Returns the front that is eliminated last. */
  Front top() {
    return fronts.get(fronts.size() - 1);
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
