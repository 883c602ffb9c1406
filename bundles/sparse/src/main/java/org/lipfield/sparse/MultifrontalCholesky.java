package org.lipfield.sparse;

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
  private final Substitution substitution;
  private final Scheduler scheduler;

  MultifrontalCholesky(SparsePattern pattern, Layout layout, Scheduler scheduler) {
    this.scheduler = scheduler;
    this.pattern = pattern;
    this.layout = layout;
    Panel[] panels = new Panel[layout.unknowns().length / Panel.WIDTH];
    branchAt = new Branch[panels.length];
    List<Front> fronts = FrontBuilder.build(pattern, layout, List.of());
    top = Branch.cut(fronts, branchAt);
    for (Front front : fronts) {
      System.arraycopy(front.panels, 0, panels, front.firstPanel(), front.panels.length);
    }
    Storage.allocate(panels);
    substitution = new Substitution(layout, panels);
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
    substitution.solve(x);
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
    Workspace workspace = scheduler.borrow();
    Optional<Border> border = condensation.border(values, workspace);
    scheduler.giveBack(workspace);
    return border;
  }

  private Branch branchOf(int unknown) {
    return branchAt[layout.positions()[unknown] / Panel.WIDTH];
  }
}
