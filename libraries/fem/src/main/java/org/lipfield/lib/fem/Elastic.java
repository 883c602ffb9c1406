package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.stream.IntStream;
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
    body.loads.moveTo(1);
    try (FactoredSystem system = FactoredSystem.whole(body, new Connectivity(body), linear)) {
      if (!system.solve(new BitSet(), new double[body.dofs.count()], body.loads, 0)) {
        throw new SolveException(
            "the stiffness is singular. Check that every piece of the body is held.");
      }
      int[] elements = IntStream.range(0, body.elementCount()).toArray();
      return model.thickness() * new Energies(body).measure(elements, system.solution());
    } catch (ProviderFault fault) {
      throw new SolveException(fault.getMessage() + ". Choose another with solver.linear.");
    }
  }
}
