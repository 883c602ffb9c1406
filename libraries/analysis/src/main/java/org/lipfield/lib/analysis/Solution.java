package org.lipfield.lib.analysis;

import java.util.OptionalInt;
import org.lipfield.lib.fem.Fields;

/**
 * A converged step. Energies and forces are for the whole thickness. The arrays are never changed.
 *
 * @param forces what supports and loads apply at each node, along each axis
 * @param strain the mean of each element: xx, yy, zz, xy, yz, xz
 * @param stress likewise
 * @param iterations the staggered iterations, those of cut attempts included
 * @param origin the element whose damage grew most in the step's first update, if any grew
 */
public record Solution(
    State state,
    double[] forces,
    double[] strain,
    double[] stress,
    double elasticEnergy,
    double dissipatedEnergy,
    int iterations,
    OptionalInt origin) {
  static Solution of(
      State state, Fields fields, double dissipated, int iterations, OptionalInt origin) {
    State full = state;
    if (fields.thermalForces().length > 0) {
      full = full.with(State.THERMAL_FORCE, fields.thermalForces());
    }
    if (fields.weightWork() != 0) {
      full = full.with(State.WEIGHT_WORK, fields.weightWork());
    }
    return new Solution(
        full,
        fields.forces(),
        fields.strain(),
        fields.stress(),
        fields.storedEnergy(),
        dissipated,
        iterations,
        origin);
  }

  /** Returns this solution with a field added to its state. */
  Solution with(String field, double... values) {
    return new Solution(
        state.with(field, values),
        forces,
        strain,
        stress,
        elasticEnergy,
        dissipatedEnergy,
        iterations,
        origin);
  }
}
