package org.lipfield.simulation.run;

import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.analysis.Solution;

/** A solution as listeners and monitors see it. */
final class ConvergedStep implements Step {
  private final History history;
  private final Solution solution;

  ConvergedStep(History history, Solution solution) {
    this.history = history;
    this.solution = solution;
  }

  @Override
  public History history() {
    return history;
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
}
