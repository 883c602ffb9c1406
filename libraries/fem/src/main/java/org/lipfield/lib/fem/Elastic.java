package org.lipfield.lib.fem;

import java.util.BitSet;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.providers.ProviderFault;

/** The undamaged body. */
public final class Elastic {
  private Elastic() {}

  /**
   * Returns the energy that it stores at a load of 1, for its whole thickness.
   *
   * @throws SolveException if the body is not held, or the solver fails
   */
  public static double energy(Model model, LinearSolver linear) {
    Body body = new Body(model);
    AppliedLoads loads = body.unloaded.at(1);
    try (FactoredSystem system = FactoredSystem.whole(body, new Connectivity(body), linear)) {
      if (!system.solve(new BitSet(), new double[body.dofs.count()], loads, loads, 0)) {
        throw new SolveException(
            "the stiffness is singular. Check that every piece of the body is held.");
      }
      return model.thickness()
          * new Energies(body).measure(body.terms.everyPiece(), system.solution(), loads);
    } catch (ProviderFault fault) {
      throw new SolveException(fault.getMessage() + ". Choose another with solver.linear.");
    }
  }
}
