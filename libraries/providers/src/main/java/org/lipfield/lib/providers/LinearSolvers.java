package org.lipfield.lib.providers;

import java.util.Optional;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.linear.LinearSolver;

/** The choice between direct and iterative linear solvers. */
public final class LinearSolvers {
  /** The unknowns of a solid from which multigrid is faster; see docs/linear-solvers.md. */
  private static final int LARGE_SOLID = 1_000;

  private LinearSolvers() {}

  /**
   * Starts the choice of a solver for equilibrium. Unless one is named, a large solid gets an
   * iterative one, and any other body a direct one. The listener is told which, and why.
   */
  public static ProviderSelector<LinearSolver> forEquilibrium(
      ProviderRegistry<LinearSolver> registry,
      Optional<String> preferred,
      int dimension,
      int unknowns,
      Consumer<Swap> listener) {
    Fitness iterative = dimension == 3 && unknowns >= LARGE_SOLID ? Fitness.BEST : Fitness.POOR;
    return registry.selector(
        preferred, listener, solver -> isIterative(solver) ? iterative : Fitness.ORDINARY);
  }

  /** Starts the choice of a solver for patches, whose small, stiff systems need a direct one. */
  public static ProviderSelector<LinearSolver> forPatches(
      ProviderRegistry<LinearSolver> registry,
      Optional<String> preferred,
      Consumer<Swap> listener) {
    return registry.selector(
        preferred, listener, solver -> isIterative(solver) ? Fitness.UNFIT : Fitness.ORDINARY);
  }

  /** Returns a damage update's swap, with its linear solver under the role of the patches'. */
  public static Swap ofPatches(Swap swap) {
    return swap.role().equals(Services.LINEAR)
        ? new Swap(Services.PATCH_LINEAR, swap.from(), swap.to(), swap.reason())
        : swap;
  }

  /** Tells whether a solver iterates. One that throws is left to fail at its real work. */
  public static boolean isIterative(LinearSolver solver) {
    try {
      return ProviderFault.guard(Services.LINEAR, solver::isIterative);
    } catch (ProviderFault fault) {
      return false;
    }
  }
}
