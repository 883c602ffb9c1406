package org.lipfield.output;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Step;

/** The arrays of a step's VTU file, by name and in their order. */
record StepFields(
    int step, Mesh mesh, Map<String, double[]> onNodes, Map<String, double[]> onElements) {
  static final String DISPLACEMENT = "displacement";
  static final String DAMAGE = "damage";

  /** Returns the two fields that every file has. */
  static StepFields of(int step, Mesh mesh, double[] displacement, double[] damage) {
    return new StepFields(
        step,
        mesh,
        new LinkedHashMap<>(Map.of(DISPLACEMENT, displacement)),
        new LinkedHashMap<>(Map.of(DAMAGE, damage)));
  }

  /** Returns all the fields of a step. */
  static StepFields of(Step step) {
    StepFields fields = of(step.history().size(), step.mesh(), step.displacement(), step.damage());
    fields.onElements.put("strain", step.strain());
    fields.onElements.put("stress", step.stress());
    add(step.nodeFields(), fields.onNodes);
    add(step.elementFields(), fields.onElements);
    return fields;
  }

  /** A material's variable may be called {@code damage} too, and then becomes {@code damage_}. */
  private static void add(Map<String, double[]> more, Map<String, double[]> fields) {
    new TreeMap<>(more)
        .forEach(
            (name, values) -> {
              String free = name;
              while (fields.containsKey(free)) {
                free += "_";
              }
              fields.put(free, values);
            });
  }
}
