package org.lipfield.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;

/** A factor held in a tree of fronts, which remembers the parts that are up to date. */
final class MultifrontalCholesky implements Cholesky {
  private final SparsePattern pattern;
  private final Layout layout;
  private final Branch top;
  private final Branch[] branchAt;
  private final Panel[] panels;
  private final double[] permuted;
  private final Scheduler scheduler = new Scheduler();

  MultifrontalCholesky(SparsePattern pattern, Layout layout) {
    this.pattern = pattern;
    this.layout = layout;
    permuted = new double[layout.unknowns().length];
    panels = new Panel[permuted.length / Panel.WIDTH];
    branchAt = new Branch[panels.length];
    List<Front> fronts = FrontBuilder.build(pattern, layout, List.of());
    top = Branch.cut(fronts, branchAt);
    for (Front front : fronts) {
      System.arraycopy(front.panels, 0, panels, front.firstPanel(), front.panels.length);
    }
  }

  @Override
  public boolean factor(double[] values) {
    Arguments.requireValues(values, pattern.entryCount());
    top.invalidateAll();
    scheduler.refresh(top, values);
    return !top.stale;
  }

  @Override
  public boolean refactor(double[] values, int[] changed) {
    Arguments.requireValues(values, pattern.entryCount());
    Arguments.requireUnknowns(changed, pattern.size());
    for (int unknown : changed) {
      branchOf(unknown).invalidate();
    }
    scheduler.refresh(top, values);
    return !top.stale;
  }

  @Override
  public void solve(double[] x) {
    Arguments.requireFactor(!top.stale);
    Arguments.requireRightHandSide(x, pattern.size());
    int[] positions = layout.positions();
    Arrays.fill(permuted, 0);
    for (int unknown = 0; unknown < x.length; unknown++) {
      permuted[positions[unknown]] = x[unknown];
    }
    for (int k = panels.length - 1; k >= 0; k--) {
      panels[k].forward(permuted);
    }
    for (Panel panel : panels) {
      panel.backward(permuted);
    }
    for (int unknown = 0; unknown < x.length; unknown++) {
      x[unknown] = permuted[positions[unknown]];
    }
  }

  @Override
  public Optional<Border> condense(double[] values, int[] window) {
    Arguments.requireFactor(!top.stale);
    Arguments.requireValues(values, pattern.entryCount());
    Arguments.requireUnknowns(window, pattern.size());
    Condensation condensation = new Condensation(pattern, layout, window);
    for (int unknown : window) {
      condensation.redo(branchOf(unknown));
    }
    return condensation.border(values);
  }

  private Branch branchOf(int unknown) {
    return branchAt[layout.positions()[unknown] / Panel.WIDTH];
  }
}
