package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.numerics.IndexSet;

/**
 * Eliminates everything outside a window, without touching the factor.
 *
 * <p>Branches with no unknown of the window in or below them give their kept updates. The others
 * are eliminated again in new fronts, in the same order but with the window's border delayed to a
 * last front, and with the inside of the window, which nothing outside touches, left out.
 */
final class Condensation {
  /**
   * A border is dense, and is factored with each change in the window. Measured on a plate, that
   * loses to refactoring the whole from this share of the latter's work.
   */
  private static final double DEAREST_BORDER = 0.6;

  /**
   * Work, as {@link Front#work} counts it, that takes a millisecond or two and is never refused.
   */
  private static final double CHEAP = 3e7;

  private final SparsePattern pattern;
  private final Layout layout;
  private final boolean[] inWindow;
  private final Set<Branch> redone = new LinkedHashSet<>();

  Condensation(SparsePattern pattern, Layout layout, int[] window) {
    this.pattern = pattern;
    this.layout = layout;
    inWindow = new boolean[pattern.size()];
    for (int unknown : window) {
      inWindow[unknown] = true;
    }
  }

  /** Notes that a branch eliminates an unknown of the window. */
  void redo(Branch branch) {
    Branch next = branch;
    while (next != null && redone.add(next)) {
      next = next.parent;
    }
  }

  /**
   * Returns what the rest adds to the window, unless the window would save no work, or round-off
   * gives the rest a bad pivot.
   */
  Optional<Cholesky.Border> border(double[] values, Workspace workspace) {
    int[] border = borderUnknowns();
    if (border.length == 0) {
      return Optional.of(new Cholesky.Border(border, new double[0]));
    }
    if (!pays(border.length)) {
      return Optional.empty();
    }
    Layout delayed = delay(border);
    List<Front> finished = finishedUpdates(delayed);
    List<Front> fronts = FrontBuilder.build(pattern, delayed, finished);
    Storage.share(fronts);
    int last = fronts.size() - 1;
    boolean positive = new Sequence(finished, fronts).run(workspace, values, last);
    double[] matrix = workspace.matrixOf(fronts.get(last)).drain(border.length);
    return positive ? Optional.of(new Cholesky.Border(border, matrix)) : Optional.empty();
  }

  private boolean pays(double borderSize) {
    double refactoring = 0;
    for (Branch branch : redone) {
      refactoring += branch.work;
    }
    return borderSize * borderSize * borderSize / 3 < Math.max(CHEAP, DEAREST_BORDER * refactoring);
  }

  private int[] borderUnknowns() {
    IndexSet border = new IndexSet(inWindow.length);
    for (int column = 0; column < inWindow.length; column++) {
      addCrossings(column, border);
    }
    return border.drainSorted();
  }

  private void addCrossings(int column, IndexSet border) {
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      if (inWindow[pattern.row(entry)] != inWindow[column]) {
        border.add(inWindow[column] ? column : pattern.row(entry));
      }
    }
  }

  /** Lays out the border, and then each front that is redone, without its pivots in the window. */
  private Layout delay(int[] border) {
    List<Front> fronts = new ArrayList<>();
    for (Branch branch : redone) {
      fronts.addAll(branch.fronts);
    }
    fronts.sort(Comparator.comparingInt(Front::firstPanel));
    int[] unknowns = Arrays.copyOf(border, border.length + layout.unknowns().length + Panel.WIDTH);
    int[] starts = new int[fronts.size() + 2];
    int count = 1;
    starts[count] = fillPanel(unknowns, border.length);
    for (Front front : fronts) {
      int end = starts[count];
      for (int row = front.border; row < front.rows.length; row++) {
        int unknown = layout.unknowns()[front.rows[row]];
        if (unknown != Layout.NONE && !inWindow[unknown]) {
          unknowns[end++] = unknown;
        }
      }
      if (end > starts[count]) {
        starts[++count] = fillPanel(unknowns, end);
      }
    }
    return Layout.of(
        pattern.size(), Arrays.copyOf(unknowns, starts[count]), Arrays.copyOf(starts, count + 1));
  }

  private static int fillPanel(int[] unknowns, int used) {
    int end = used + Math.floorMod(-used, Panel.WIDTH);
    Arrays.fill(unknowns, used, end, Layout.NONE);
    return end;
  }

  private List<Front> finishedUpdates(Layout delayed) {
    List<Front> finished = new ArrayList<>();
    for (Branch branch : redone) {
      for (Branch child : branch.children) {
        if (!redone.contains(child)) {
          Front top = child.top();
          int[] rows = new int[top.border];
          Arrays.setAll(rows, row -> delayed.positions()[layout.unknowns()[top.rows[row]]]);
          finished.add(Front.bringing(Objects.requireNonNull(top.kept), rows));
        }
      }
    }
    return finished;
  }
}
