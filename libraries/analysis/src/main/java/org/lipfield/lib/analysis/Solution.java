package org.lipfield.lib.analysis;

import java.util.OptionalInt;
import org.lipfield.lib.fem.Fields;

/**
 * A step that is solved. Energies and forces are for the whole thickness. The arrays are never
 * changed.
 *
 * @param before the state that the step started from, on the mesh that it ended on
 * @param iterations the staggered iterations, those of cut attempts included, or the time steps
 * @param origin the element whose damage grew most in the step's first update, if any grew
 */
public record Solution(
    State before,
    State state,
    Fields fields,
    double dissipatedEnergy,
    int iterations,
    OptionalInt origin)
    implements Advance {
  /** Returns what supports and loads apply at each node, along each axis. */
  public double[] forces() {
    return fields.forces();
  }

  /** Returns the mean of each element: xx, yy, zz, xy, yz, xz. */
  public double[] strain() {
    return fields.strain();
  }

  /** Returns the mean of each element, with the components of {@link #strain}. */
  public double[] stress() {
    return fields.stress();
  }

  /** Returns the elastic energy that the body stores. */
  public double elasticEnergy() {
    return fields.storedEnergy();
  }

  /**
   * In dynamics, returns by how much the energy of the body differs from what it was given, over
   * the most energy that has been in play.
   */
  public double energyDrift() {
    double held =
        state.scalar(Field.KINETIC_ENERGY)
            + elasticEnergy()
            + fields.plasticWork()
            + dissipatedEnergy;
    double given = state.scalar(Field.INITIAL_ENERGY) + state.scalar(Field.EXTERNAL_WORK);
    return held == given ? 0 : Math.abs(held - given) / state.scalar(Field.PEAK_ENERGY);
  }

  /** Returns this solution with a field added to its state. */
  Solution with(Field field, double... values) {
    return new Solution(
        before, state.with(field, values), fields, dissipatedEnergy, iterations, origin);
  }
}
