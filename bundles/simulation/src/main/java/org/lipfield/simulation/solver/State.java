package org.lipfield.simulation.solver;

import org.lipfield.simulation.model.Model;

/**
 * All that one step hands to the next. The next step depends on nothing else, so a run that resumes
 * from a state repeats the uninterrupted run bit for bit. The arrays are never changed.
 *
 * @param step the number of steps done
 * @param displacement x and y for each node
 * @param peakForce under dissipation control, the greatest force before this step, against which
 *     failure is judged
 */
public record State(
    int step, double load, double[] displacement, double[] damage, double peakForce) {
  /** Returns the unloaded state. */
  public static State initial(Model model) {
    return new State(0, 0, new double[2 * model.mesh().nodeCount()], model.initialDamage(), 0);
  }
}
