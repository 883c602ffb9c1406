package org.lipfield.lib.fem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.providers.ProviderRegistry;
import org.lipfield.sparse.MultifrontalSolver;

/** Drives an {@link Equilibrium} as a stepper would. */
final class Statics {
  /** An error in energy that leaves every test its digits. */
  static final double TIGHT = 1e-20;

  private Statics() {}

  /** Starts a step from rest, and solves it with no damage. */
  static Equilibrium solved(Model model, double load, boolean condensing) {
    ProviderRegistry<LinearSolver> solvers = new ProviderRegistry<>(Services.LINEAR);
    solvers.add(new MultifrontalSolver(), Map.of(Services.NAME, "multifrontal"));
    Equilibrium equilibrium =
        new Equilibrium(
            model, unknowns -> solvers.selector(Optional.empty(), swap -> {}), () -> false);
    double[] rest = new double[model.mesh().dimension() * model.mesh().nodeCount()];
    equilibrium.start(
        rest, model.initialDamage(), new double[0], OptionalDouble.empty(), load, condensing);
    equilibrium.solveEverywhere(TIGHT);
    return equilibrium;
  }

  /** Returns the end of the step. */
  static Fields finish(Equilibrium equilibrium) {
    return equilibrium.finish(1, equilibrium.load(), TIGHT);
  }

  /** Returns the end of the step after another, with no damage. */
  static Fields next(Equilibrium equilibrium, Fields last, double load) {
    double[] sound = new double[last.strain().length / 6];
    equilibrium.start(
        last.displacement(),
        sound,
        last.states(),
        OptionalDouble.of(equilibrium.load()),
        load,
        false);
    return finish(equilibrium);
  }
}
