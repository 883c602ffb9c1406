package org.lipfield.simulation.run;

import java.util.Map;
import java.util.TreeMap;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.Solution;

/** A solution as listeners and monitors see it. */
final class ConvergedStep implements Step {
  private final History history;
  private final Mesh mesh;
  private final LipMesh lipMesh;
  private final Solution solution;

  ConvergedStep(History history, Mesh mesh, LipMesh lipMesh, Solution solution) {
    this.history = history;
    this.mesh = mesh;
    this.lipMesh = lipMesh;
    this.solution = solution;
  }

  @Override
  public History history() {
    return history;
  }

  @Override
  public Mesh mesh() {
    return mesh;
  }

  @Override
  public LipMesh lipMesh() {
    return lipMesh;
  }

  @Override
  public double[] displacement() {
    return solution.state().displacement().clone();
  }

  @Override
  public double[] damage() {
    return solution.state().damage().clone();
  }

  @Override
  public double[] strain() {
    return solution.strain().clone();
  }

  @Override
  public double[] stress() {
    return solution.stress().clone();
  }

  @Override
  public Map<String, double[]> nodeFields() {
    double[] velocity = solution.state().fields().get(Field.VELOCITY);
    return velocity == null ? Map.of() : Map.of(Field.VELOCITY.key(), velocity.clone());
  }

  @Override
  public Map<String, double[]> elementFields() {
    Map<String, double[]> copy = new TreeMap<>(solution.fields().variables());
    copy.replaceAll((name, values) -> values.clone());
    return copy;
  }
}
