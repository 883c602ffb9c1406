package org.lipfield.lib.fem;

import java.util.Map;
import java.util.TreeMap;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.api.model.StateVariable;

/**
 * Each element's mean strain, stress and state variables, as results show them.
 *
 * @param strain xx, yy, zz, xy, yz, xz of the tensor, with its thermal part
 * @param stress with the same components
 */
record ElementMeans(double[] strain, double[] stress, Map<String, double[]> variables) {
  private static final int TENSOR = 6;

  ElementMeans(int elements) {
    this(new double[TENSOR * elements], new double[TENSOR * elements], new TreeMap<>());
  }

  /** Takes an element that has just been evaluated, with its model and its α ΔT. */
  void add(int element, ElementValues values, MaterialModel model, double thermalStrain) {
    for (int q = 0; q < values.integrals.points(); q++) {
      addTensors(element, model, values.points.get(q), values.integrals.share(q));
      addVariables(element, model, values.points.get(q), values.integrals.share(q));
    }
    for (int k = 0; k < 3; k++) {
      strain[TENSOR * element + k] += thermalStrain;
    }
  }

  private void addTensors(int element, MaterialModel model, MaterialPoint point, double share) {
    int at = TENSOR * element;
    int normals = StrainOperator.normals(point.strain.length);
    for (int k = 0; k < point.strain.length; k++) {
      int to = at + (k < normals ? k : k + 3 - normals);
      strain[to] += share * point.strain[k] * (k < normals ? 1 : 0.5);
      stress[to] += share * point.stress[k];
    }
    if (normals == 2) {
      strain[at + 2] += share * model.transverseStrain(point);
      stress[at + 2] += share * model.transverseStress(point);
    }
  }

  private void addVariables(int element, MaterialModel model, MaterialPoint point, double share) {
    int count = strain.length / TENSOR;
    for (int k = 0, from = 0; from < point.state.length; k++) {
      StateVariable variable = model.state().get(k);
      double[] means =
          variables.computeIfAbsent(variable.name(), name -> new double[variable.size() * count]);
      for (int component = 0; component < variable.size(); component++) {
        means[variable.size() * element + component] += share * point.state[from++];
      }
    }
  }
}
