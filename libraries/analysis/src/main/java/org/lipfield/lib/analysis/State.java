package org.lipfield.lib.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.lipfield.lib.model.Model;

/**
 * All that one step hands to the next. The next step depends on nothing else, so a run that resumes
 * from a state repeats the uninterrupted run bit for bit. The arrays are never changed.
 *
 * @param step the number of steps done
 * @param load the load, or in dynamics the time
 * @param fields arrays by name, in the order of the names. The names are stored in checkpoints
 */
public record State(int step, double load, Map<String, double[]> fields) {
  /** Each component of each node's displacement. */
  public static final String DISPLACEMENT = "displacement";

  /** The damage of each element. */
  public static final String DAMAGE = "damage";

  /** Under dissipation control, the greatest force before this step. Failure is judged by it. */
  public static final String PEAK_FORCE = "peak_force";

  /** The same where both forces and displacements grow: the greatest work for a unit of load. */
  public static final String PEAK_POWER = "peak_power";

  /** In a heated body, the work that one more degree would do in each element. */
  public static final String THERMAL_FORCE = "thermal_force";

  /** Under gravity, the weight times the displacement: the potential energy that has been lost. */
  public static final String WEIGHT_WORK = "weight_work";

  /** The history of each integration point, where a material has one. */
  public static final String MATERIAL_STATE = "material_state";

  /** In dynamics, each component of each node's velocity. */
  public static final String VELOCITY = "velocity";

  /** In dynamics, the kinetic energy. */
  public static final String KINETIC_ENERGY = "kinetic_energy";

  /** In dynamics, the work of supports, loads, weight and heat, summed over every time step. */
  public static final String EXTERNAL_WORK = "external_work";

  /** In dynamics, the energy of the initial velocity and cracks, which no work accounts for. */
  public static final String INITIAL_ENERGY = "initial_energy";

  /** In dynamics, the greatest energy so far. The balance of energy is judged by it. */
  public static final String PEAK_ENERGY = "peak_energy";

  /** Copies the map, and not the arrays. */
  public State {
    fields = Collections.unmodifiableMap(new TreeMap<>(fields));
  }

  /** Returns a state with the two fields that every state has. */
  public static State of(int step, double load, double[] displacement, double[] damage) {
    return new State(step, load, Map.of(DISPLACEMENT, displacement, DAMAGE, damage));
  }

  /** Returns the unloaded state. */
  public static State initial(Model model) {
    int components = model.mesh().dimension() * model.mesh().nodeCount();
    return of(0, 0, new double[components], model.initialDamage());
  }

  /** Returns this state with a field added or replaced. */
  public State with(String name, double... values) {
    Map<String, double[]> more = new TreeMap<>(fields);
    more.put(name, values);
    return new State(step, load, more);
  }

  /** Returns the field {@link #DISPLACEMENT}. */
  public double[] displacement() {
    return Objects.requireNonNull(fields.get(DISPLACEMENT));
  }

  /** Returns the field {@link #DAMAGE}. */
  public double[] damage() {
    return Objects.requireNonNull(fields.get(DAMAGE));
  }

  /** Returns the field {@link #MATERIAL_STATE}, which may have no numbers. */
  public double[] materialStates() {
    return fields.getOrDefault(MATERIAL_STATE, new double[0]);
  }

  /** Returns a field of one number, which is 0 if the state lacks it. */
  public double scalar(String name) {
    return fields.getOrDefault(name, new double[1])[0];
  }
}
