package org.lipfield.lib.fem;

import java.util.Map;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.api.model.StateVariable;

/** A displaced body, with its whole thickness. The arrays are the caller's to keep. */
public final class Fields {
  private final double[] displacement;
  private final double[] forces;
  private final ElementMeans means;
  private final double[] thermalForces;
  private final double[] states;
  private double storedEnergy;
  private double plasticWork;
  private double weightWork;

  /** Evaluates a body, given each component of its displacement. */
  Fields(Body body, double[] displacement, AppliedLoads loads) {
    this.displacement = displacement;
    forces = new double[displacement.length];
    for (int component = 0; component < forces.length; component++) {
      forces[component] -= body.thickness * body.weight[component];
      weightWork += body.thickness * body.weight[component] * displacement[component];
    }
    means = new ElementMeans(body.elementCount());
    thermalForces = new double[loads.temperature.length];
    states = new double[body.terms.history.size()];
    TermCursor cursor = new TermCursor(body, false);
    double[] force = cursor.newVector();
    for (int piece = 0; piece < body.terms.pieces(); piece++) {
      add(body, piece, cursor.evaluateDisplaced(piece, displacement, loads), loads, force);
    }
  }

  /** Returns each component of each node's displacement. */
  public double[] displacement() {
    return displacement;
  }

  /** Returns what supports and loads apply at each node: the internal force less the weight. */
  public double[] forces() {
    return forces;
  }

  /** Returns the mean of each element, with its thermal part: xx, yy, zz, xy, yz, xz. */
  public double[] strain() {
    return means.strain();
  }

  /** Returns the mean of each element, with the components of {@link #strain}. */
  public double[] stress() {
    return means.stress();
  }

  /** Returns −∫ α tr σ dV of each element of a heated body: the work of one more degree. */
  public double[] thermalForces() {
    return thermalForces;
  }

  /**
   * Returns the history of every integration point and every other piece, for the next step to
   * start from.
   */
  public double[] states() {
    return states;
  }

  /** Returns each element's mean of each {@link StateVariable}, which is 0 where it has none. */
  public Map<String, double[]> variables() {
    return means.variables();
  }

  /** Returns the elastic energy that all the terms store. */
  public double storedEnergy() {
    return storedEnergy;
  }

  /** Returns the integral of {@link MaterialPoint#plasticWork}, with that of the other terms. */
  public double plasticWork() {
    return plasticWork;
  }

  /** Returns the weight times the displacement. */
  public double weightWork() {
    return weightWork;
  }

  private void add(Body body, int piece, PieceValues values, AppliedLoads loads, double[] force) {
    storedEnergy += body.thickness * values.energy();
    plasticWork += body.thickness * values.plasticWork();
    values.force(force);
    body.terms.scatter(piece, body.thickness, force, forces);
    values.storeState(states);
    if (piece < thermalForces.length) {
      thermalForces[piece] = body.thickness * values.thermalForce();
    }
    if (values instanceof ElementValues element) {
      means.add(piece, element, body.bulk.model(piece), body.bulk.thermalStrain(piece, loads));
    }
  }
}
