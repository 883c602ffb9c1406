package org.lipfield.lib.analysis;

import java.util.OptionalInt;
import org.lipfield.lib.fem.Fields;

/**
 * A step that is solved. Energies and forces are for the whole thickness. The arrays are never
 * changed.
 *
 * @param iterations the staggered iterations, those of cut attempts included, or the time steps
 * @param origin the element whose damage grew most in the step's first update, if any grew
 */
public record Solution(
    State state, Fields fields, double dissipatedEnergy, int iterations, OptionalInt origin)
    implements Advance {
  /** Returns one whose state has, besides, what the fields hand to the next step. */
  static Solution of(
      State state, Fields fields, double dissipated, int iterations, OptionalInt origin) {
    State full = state;
    if (fields.thermalForces().length > 0) {
      full = full.with(Field.THERMAL_FORCE, fields.thermalForces());
    }
    if (fields.weightWork() != 0) {
      full = full.with(Field.WEIGHT_WORK, fields.weightWork());
    }
    if (fields.states().length > 0) {
      full = full.with(Field.MATERIAL_STATE, fields.states());
    }
    return new Solution(full, fields, dissipated, iterations, origin);
  }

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

  /** Returns this solution with a field added to its state. */
  Solution with(Field field, double... values) {
    return new Solution(state.with(field, values), fields, dissipatedEnergy, iterations, origin);
  }
}
