package org.lipfield.lib.analysis;

import java.util.BitSet;
import java.util.OptionalInt;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.model.Materials;

/** The damage within a load step: where it started, the last accepted iterate, and a trial. */
final class DamageField {
  private final LipMesh mesh;
  private final Materials materials;
  private final DamageSolver solver;
  private final double[] trial;
  private final double[] accepted;

  /** The elements at which the trial may differ from the accepted iterate. */
  private final BitSet moved = new BitSet();

  private double[] previous;
  private double acceptedGrowth;
  private OptionalInt origin = OptionalInt.empty();

  DamageField(LipMesh mesh, Materials materials, DamageSolver solver) {
    this.mesh = mesh;
    this.materials = materials;
    this.solver = solver;
    trial = new double[mesh.vertexCount()];
    accepted = new double[trial.length];
    previous = accepted;
  }

  /** Starts a load step from dₙ, with nothing remembered. */
  void start(double[] damage) {
    previous = damage;
    System.arraycopy(damage, 0, trial, 0, trial.length);
    System.arraycopy(damage, 0, accepted, 0, trial.length);
    moved.clear();
    acceptedGrowth = 0;
    origin = OptionalInt.empty();
    solver.reset();
  }

  /** Accepts an iterate of the step that has just been started. */
  void resume(double[] iterate, OptionalInt started) {
    for (int e = 0; e < trial.length; e++) {
      trial[e] = iterate[e];
      moved.set(e, trial[e] != previous[e]);
    }
    accept();
    origin = started;
  }

  /** Makes a new trial, after the potential has changed at some elements. */
  void update(Potential potential, int[] changed, double tolerance) {
    for (int element : solver.revise(potential, previous, changed, tolerance, trial)) {
      moved.set(element);
    }
  }

  double[] trial() {
    return trial;
  }

  double[] previous() {
    return previous;
  }

  double[] accepted() {
    return accepted;
  }

  int[] moved() {
    return moved.stream().toArray();
  }

  /** Returns the greatest difference between the trial and the accepted iterate. */
  double change() {
    double greatest = 0;
    for (int e = moved.nextSetBit(0); e >= 0; e = moved.nextSetBit(e + 1)) {
      greatest = Math.max(greatest, Math.abs(trial[e] - accepted[e]));
    }
    return greatest;
  }

  /** Returns the energy that the trial dissipates beyond the accepted iterate. */
  double extraDissipation() {
    double sum = 0;
    for (int e = moved.nextSetBit(0); e >= 0; e = moved.nextSetBit(e + 1)) {
      sum += dissipation(e, trial[e]) - dissipation(e, accepted[e]);
    }
    return sum;
  }

  /** Returns the energy that the trial dissipates in this step. */
  double stepDissipation() {
    return acceptedGrowth + extraDissipation();
  }

  /** Returns the element whose damage grew most in the first iterate in which any grew. */
  OptionalInt origin() {
    return origin;
  }

  void accept() {
    if (origin.isEmpty()) {
      origin =
          moved.stream().reduce((a, b) -> trial[b] - previous[b] > trial[a] - previous[a] ? b : a);
    }
    acceptedGrowth = stepDissipation();
    for (int e = moved.nextSetBit(0); e >= 0; e = moved.nextSetBit(e + 1)) {
      accepted[e] = trial[e];
    }
    moved.clear();
  }

  private double dissipation(int element, double damage) {
    return mesh.measure(element) * materials.of(element).material().dissipation(damage);
  }
}
