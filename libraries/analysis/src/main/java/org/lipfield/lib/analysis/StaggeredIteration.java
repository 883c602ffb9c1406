package org.lipfield.lib.analysis;

import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.lib.fem.Equilibrium;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;

/** The two halves of a staggered iteration, on the elements in scope: a window's, or all. */
final class StaggeredIteration {
  /** The error that equilibrium may cause in damage, as a share of how far damage is moving. */
  private static final double NEWTON_ROUGHNESS = 0.3;

  private final Model model;
  private final double tolerance;
  private final Equilibrium equilibrium;
  private final Timings timings;
  private final DrivingForce drive;
  private final DamageField damage;

  /** The least Yc times area: an error in energy of ε² times this moves damage by about ε. */
  private final double energyScale;

  private int[] scope = new int[0];
  private double load;
  private double acceptedEnergy;

  /** Whether the accepted equilibrium is tight, and known in every element. */
  private boolean exact;

  StaggeredIteration(
      Model model,
      double tolerance,
      Equilibrium equilibrium,
      DamageSolver solver,
      Timings timings) {
    this.model = model;
    this.tolerance = tolerance;
    this.equilibrium = equilibrium;
    this.timings = timings;
    Materials materials = model.materials();
    drive = new DrivingForce(materials);
    damage = new DamageField(model.lipMesh(), materials, solver);
    energyScale =
        IntStream.range(0, drive.size())
            .mapToDouble(e -> materials.of(e).material().yc() * model.lipMesh().measure(e))
            .min()
            .orElseThrow();
  }

  /** Accepts a state's damage and its equilibrium, for loads of about the given size and sign. */
  void start(State from, double load) {
    this.load = load;
    damage.start(from.damage());
    equilibrium.start(from.displacement(), from.load(), from.damage(), load < 0 ? -1 : 1);
    exact = false;
    widen();
  }

  /** Returns the load, no greater than a limit, up to which the started state stays elastic. */
  double elasticLimit(double limit) {
    return drive.elasticLimit(scope, damage.trial(), limit);
  }

  /** Returns the energy stored at a load of 1, as last solved. */
  double storedEnergy() {
    return equilibrium.storedEnergy();
  }

  /** Returns the accepted potential energy at a load of 1. */
  double potentialEnergy() {
    return acceptedEnergy;
  }

  /** Makes the accepted equilibrium exact everywhere. No other may have been solved since. */
  void widen() {
    if (!exact) {
      scope = timings.equilibrium(() -> equilibrium.solveEverywhere(slack(0)));
      drive.advance(equilibrium.energies(), scope);
      acceptedEnergy = equilibrium.potentialEnergy();
      exact = true;
    }
  }

  /** Makes a trial damage, and returns the most by which it differs from the accepted one. */
  double updateDamage(Control control, double momentum, double slopeTolerance) {
    Control.Trial trial =
        trialLoad -> {
          drive.apply(scope, momentum, trialLoad);
          damage.update(drive, scope, slopeTolerance);
          return model.thickness() * damage.stepDissipation();
        };
    load = timings.damage(() -> control.settle(trial));
    return damage.change();
  }

  /**
   * Solves equilibrium with the trial damage, and returns by how much the total energy has risen.
   *
   * @param change how far damage is moving, or 0 for a tight solve
   */
  double balance(double change) {
    equilibrium.setDamage(damage.trial(), damage.moved());
    scope = timings.equilibrium(() -> equilibrium.solve(slack(change)));
    exact = scope.length == drive.size() && (change == 0 || equilibrium.isLinear());
    return load * load * (equilibrium.potentialEnergy() - acceptedEnergy)
        + damage.extraDissipation();
  }

  /** Accepts the trial damage and its equilibrium. */
  void accept() {
    acceptedEnergy = equilibrium.potentialEnergy();
    damage.accept();
    drive.advance(equilibrium.energies(), scope);
  }

  /** Returns the trial damage, in equilibrium, as the end of a step. */
  Solution finish(int step, double peakForce, int iterations) {
    equilibrium.setDamage(damage.trial(), damage.moved());
    Fields fields = timings.equilibrium(() -> equilibrium.fields(load, slack(0)));
    return new Solution(
        State.of(step, load, fields.displacement(), damage.trial().clone())
            .with(State.PEAK_FORCE, peakForce),
        fields.forces(),
        fields.strain(),
        fields.stress(),
        fields.storedEnergy(),
        model.thickness() * damage.totalDissipation(),
        iterations);
  }

  /** Returns the error in energy, at a load of 1, that is harmless while damage moves so far. */
  private double slack(double change) {
    double allowed = NEWTON_ROUGHNESS * Math.max(change, tolerance) / load;
    return energyScale * allowed * allowed;
  }
}
