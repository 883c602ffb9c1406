package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.providers.ProviderFault;

/**
 * Solves the tangent system with one provider, on the whole body or on a window.
 *
 * <p>The whole body is factored when a load step starts. A window then covers every piece that
 * changes or is nonlinear, and is opened wider when damage nears its rim, until it would no longer
 * save work.
 */
final class Substructure implements AutoCloseable {
  /** The greatest share of the pieces for which a window pays. It is empirical. */
  private static final double WORTHWHILE = 0.4;

  /** After a window has proved too wide, the next try waits until this share of it is left. */
  private static final double RETRY = 0.8;

  private final Body body;
  private final Connectivity connectivity;
  private final LinearSolver linear;
  private final FactoredSystem whole;
  private final NewtonStep newton;

  /** The pieces that have changed since the whole body was last factored. */
  private final BitSet outdated = new BitSet();

  private @Nullable Window window;
  private double @Nullable [] coastedFrom;

  /** The number of changed pieces for which a window last proved too wide. */
  private double tooMany = Double.POSITIVE_INFINITY;

  private boolean anchored;
  private boolean condensing;
  private double[] state;

  Substructure(
      Body body,
      Connectivity connectivity,
      LinearSolver linear,
      double[] state,
      boolean condensing) {
    this.body = body;
    this.connectivity = connectivity;
    this.linear = linear;
    this.state = state;
    this.condensing = condensing;
    whole = FactoredSystem.whole(body, connectivity, linear);
    newton = new NewtonStep(body);
  }

  /** Starts from a state, so that what follows does not depend on what went before. */
  void restart(double[] state, boolean condensing) {
    this.state = state;
    this.condensing = condensing;
    closeWindow();
    coastedFrom = null;
    tooMany = Double.POSITIVE_INFINITY;
    anchored = false;
    whole.cholesky().reset();
  }

  /** Returns the system of the whole body, which is out of date while a window is open. */
  FactoredSystem whole() {
    return whole;
  }

  /** Returns the window, if one is open. */
  Optional<Window> window() {
    return Optional.ofNullable(window);
  }

  /** Returns the unknowns. Outside a window they are at its anchor. */
  double[] state() {
    return state;
  }

  /** Returns the unknowns, up to date everywhere. */
  double[] extendedState() {
    return window == null ? state : window.extend(state);
  }

  /** Takes a Newton step after some pieces have changed, and returns its decrement. */
  double step(BitSet changed, AppliedLoads loads, double tolerance) {
    outdated.or(changed);
    if (anchored
        && condensing
        && !whole.cholesky().isIterative()
        && !changed.isEmpty()
        && (window == null || !window.covers(changed))) {
      open();
    }
    if (window != null) {
      if (window.system().solve(changed, state, loads, loads, tolerance)) {
        return newton.take(window.system(), state, loads);
      }
      closeWindow();
      condensing = false;
    }
    solveWhole(loads, loads, tolerance);
    anchored = true;
    return newton.take(whole, state, loads);
  }

  /** Moves the state along its tangent, from its loads to the target loads. */
  void predict(BitSet changed, AppliedLoads loads, AppliedLoads target, double tolerance) {
    outdated.or(changed);
    solveWhole(loads, target, tolerance);
    state = whole.solution().clone();
  }

  /**
   * Moves the state on by as much as it has moved since the last call, unless one solve is exact
   * anyway. An iterative solver then starts nearer. And the tangent is that of where a crack is
   * going: more damage frees faces that the opening which follows presses together again.
   */
  void coast() {
    if (body.terms.nonlinear().isEmpty() && !whole.cholesky().isIterative()) {
      return;
    }
    double[] before = coastedFrom;
    coastedFrom = state.clone();
    for (int k = 0; before != null && k < state.length; k++) {
      state[k] += state[k] - before[k];
    }
  }

  /** Returns the share of the last Newton step that its line search took. */
  double stepLength() {
    return newton.length();
  }

  @Override
  public void close() {
    closeWindow();
    whole.close();
  }

  private void solveWhole(AppliedLoads loads, AppliedLoads target, double tolerance) {
    if (!whole.solve(outdated, state, loads, target, tolerance)) {
      throw ProviderFault.gaveUp(Services.LINEAR, "found the stiffness not positive definite");
    }
    outdated.clear();
  }

  private void open() {
    closeWindow();
    BitSet seeds = (BitSet) outdated.clone();
    seeds.or(body.terms.nonlinear());
    if (seeds.cardinality() > RETRY * tooMany) {
      return;
    }
    Optional<BitSet> core =
        WindowCore.around(body, connectivity, seeds, (int) (WORTHWHILE * body.terms.pieces()));
    if (core.isEmpty()) {
      tooMany = seeds.cardinality();
    } else {
      window = Window.open(body, connectivity, whole, core.get(), linear).orElse(null);
      if (window == null) {
        condensing = false;
      } else {
        state = window.confine(state);
        coastedFrom = null;
      }
    }
  }

  private void closeWindow() {
    if (window != null) {
      coastedFrom = null;
      window.system().close();
      window = null;
    }
  }
}
