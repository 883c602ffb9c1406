package org.lipfield.simulation.run;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.binding.Ancestry;
import org.lipfield.lib.binding.BoundCase;

/**
 * Shows the fields of a refined mesh on the first mesh of its run, to a listener or a monitor that
 * knows no other. A node keeps its value, and an element gets the mean of its descendants.
 */
final class FirstMeshView {
  private final BoundCase bound;
  private final BoundCase first;

  /** Takes the case on the mesh that the fields are on. */
  FirstMeshView(BoundCase bound) {
    this.bound = bound;
    first = bound.ancestry().map(Ancestry::first).orElse(bound);
  }

  Mesh mesh() {
    return first.mesh();
  }

  LipMesh lipMesh() {
    return first.lipMesh();
  }

  double[] atNodes(double[] field) {
    return Arrays.copyOf(field, field.length / bound.mesh().nodeCount() * mesh().nodeCount());
  }

  double[] inElements(double[] field) {
    if (bound.ancestry().isEmpty()) {
      return field.clone();
    }
    int[] parents = bound.ancestry().get().lineage().parents();
    int components = field.length / parents.length;
    double[] volumes = new double[mesh().elementCount()];
    double[] means = new double[components * volumes.length];
    for (int child = 0; child < parents.length; child++) {
      double volume = bound.lipMesh().measure(child);
      volumes[parents[child]] += volume;
      for (int k = 0; k < components; k++) {
        means[components * parents[child] + k] += volume * field[components * child + k];
      }
    }
    Arrays.setAll(means, k -> means[k] / volumes[k / components]);
    return means;
  }

  /** Returns a step of the refined mesh as one of the first. */
  Step of(Step step) {
    return bound.ancestry().isEmpty() ? step : new Restricted(this, step);
  }

  private record Restricted(FirstMeshView view, Step step) implements Step {
    @Override
    public History history() {
      return step.history();
    }

    @Override
    public Mesh mesh() {
      return view.mesh();
    }

    @Override
    public LipMesh lipMesh() {
      return view.lipMesh();
    }

    @Override
    public double[] displacement() {
      return view.atNodes(step.displacement());
    }

    @Override
    public double[] damage() {
      return view.inElements(step.damage());
    }

    @Override
    public double[] strain() {
      return view.inElements(step.strain());
    }

    @Override
    public double[] stress() {
      return view.inElements(step.stress());
    }

    @Override
    public Map<String, double[]> nodeFields() {
      return each(step.nodeFields(), view::atNodes);
    }

    @Override
    public Map<String, double[]> elementFields() {
      return each(step.elementFields(), view::inElements);
    }

    private static Map<String, double[]> each(
        Map<String, double[]> fields, UnaryOperator<double[]> restriction) {
      Map<String, double[]> restricted = new TreeMap<>(fields);
      restricted.replaceAll((name, values) -> restriction.apply(values));
      return restricted;
    }
  }
}
