package org.lipfield.lib.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.model.Model;

/**
 * All that one step hands to the next. The next step depends on nothing else, so a run that resumes
 * from a state repeats the uninterrupted run bit for bit. The arrays are never changed.
 *
 * @param step the number of steps done
 * @param instant what the loads are evaluated at: the load in statics, and the time in dynamics
 * @param fields in the order of their keys
 */
public record State(int step, double instant, Map<Field, double[]> fields) {
  /** Copies the map, and not the arrays. */
  public State {
    fields = Collections.unmodifiableMap(sorted(fields));
  }

  /** Returns a state with the two fields that every state has. */
  public static State of(int step, double instant, double[] displacement, double[] damage) {
    return new State(step, instant, Map.of(Field.DISPLACEMENT, displacement, Field.DAMAGE, damage));
  }

  /** Returns the unloaded state. */
  public static State initial(Model model) {
    int components = model.mesh().dimension() * model.mesh().nodeCount();
    return of(0, 0, new double[components], model.initialDamage());
  }

  /** Returns this state with a field added or replaced. */
  public State with(Field field, double... values) {
    Map<Field, double[]> more = sorted(fields);
    more.put(field, values);
    return new State(step, instant, more);
  }

  /** Returns this state with what its fields hand to the next step. */
  State with(Fields solved) {
    State full = this;
    if (solved.thermalForces().length > 0) {
      full = full.with(Field.THERMAL_FORCE, solved.thermalForces());
    }
    if (solved.weightWork() != 0) {
      full = full.with(Field.WEIGHT_WORK, solved.weightWork());
    }
    return solved.states().length > 0 ? full.with(Field.MATERIAL_STATE, solved.states()) : full;
  }

  /** Returns {@link Field#DISPLACEMENT}. */
  public double[] displacement() {
    return Objects.requireNonNull(fields.get(Field.DISPLACEMENT));
  }

  /** Returns {@link Field#DAMAGE}. */
  public double[] damage() {
    return Objects.requireNonNull(fields.get(Field.DAMAGE));
  }

  /** Returns {@link Field#MATERIAL_STATE}, which may have no numbers. */
  public double[] materialStates() {
    return fields.getOrDefault(Field.MATERIAL_STATE, new double[0]);
  }

  /** Returns a field of the whole body, which is 0 if the state lacks it. */
  public double scalar(Field field) {
    return fields.getOrDefault(field, new double[1])[0];
  }

  /**
   * Checks that this is a state of a mesh. The elements check the fields of their own points.
   *
   * @throws IllegalArgumentException if a field has the wrong length
   */
  void requireOn(Mesh mesh) {
    fields.forEach(
        (field, values) -> {
          int length =
              switch (field.location()) {
                case NODE -> mesh.dimension() * mesh.nodeCount();
                case ELEMENT, ELEMENT_TOTAL -> mesh.elementCount();
                case POINT -> values.length;
                case BODY -> 1;
              };
          if (values.length != length) {
            throw new IllegalArgumentException(
                "the field %s has %s values, where the mesh has %s"
                    .formatted(field.key(), values.length, length));
          }
        });
  }

  private static Map<Field, double[]> sorted(Map<Field, double[]> fields) {
    Map<Field, double[]> sorted = new TreeMap<>(Comparator.comparing(Field::key));
    sorted.putAll(fields);
    return sorted;
  }
}
