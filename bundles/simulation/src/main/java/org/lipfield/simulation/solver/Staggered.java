package org.lipfield.simulation.solver;

import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.internal.text.Numbers;
import org.lipfield.simulation.mechanics.Equilibrium;
import org.lipfield.simulation.mechanics.Fields;
import org.lipfield.simulation.mechanics.NotConverged;
import org.lipfield.simulation.model.Materials;
import org.lipfield.simulation.model.Model;
import org.lipfield.simulation.model.SolverSettings;

/**
 * Solves one load step by alternate minimisation: equilibrium at fixed damage, then damage at fixed
 * strain.
 *
 * <p>The accelerated scheme extrapolates strain with Nesterov's momentum, and keeps the result only
 * if the energy falls. It works in a window, and solves no more tightly than damage is moving. Both
 * schemes end a step alike: when a plain and exact pass over the whole body moves no damage by more
 * than the tolerance.
 */
final class Staggered {
  static double P(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  static final boolean TRACE = Boolean.getBoolean("strace");

  /** A step's growth in compliance that only a crack through the body explains. */
  private static final double COLLAPSED = 1e4;

  private static final double ROUGHEST = P("roughest", 1e-2);
  private static final double ROUGHNESS = P("rough", 0.1);
  private static final double NEWTON_ROUGHNESS = P("nrough", 0.3);
  private static final double DELAY = P("delay", 3);
  private static final double MOST_MOMENTUM = P("mumax", 1);
  private static final double GAIN = P("gain", 1);

  private final Model model;
  private final SolverSettings settings;
  private final Equilibrium equilibrium;
  private final Observer observer;
  private final Stopwatch equilibriumTime;
  private final Stopwatch damageTime;
  private final Drive drive;
  private final DamageField damage;

  /** The least Yc times area: an error in energy of ε² times this moves damage by about ε. */
  private final double energyScale;

  /** The elements whose strain is up to date. */
  private int[] scope = new int[0];

  private double load;
  private int iterations;

  Staggered(
      Model model,
      Materials materials,
      SolverSettings settings,
      Equilibrium equilibrium,
      DamageSolver solver,
      Observer observer,
      Stopwatch equilibriumTime,
      Stopwatch damageTime) {
    this.model = model;
    this.settings = settings;
    this.equilibrium = equilibrium;
    this.observer = observer;
    this.equilibriumTime = equilibriumTime;
    this.damageTime = damageTime;
    drive = new Drive(materials);
    damage = new DamageField(model.lipMesh(), materials, solver);
    energyScale =
        IntStream.range(0, drive.size())
            .mapToDouble(e -> materials.of(e).material().yc() * model.lipMesh().measure(e))
            .min()
            .orElseThrow();
  }

  /** Starts counting the iterations of a step. */
  void resetCount() {
    iterations = 0;
  }

  /** Finds the equilibrium with a state's damage, for loads of about the given size and sign. */
  void start(State from, double load) {
    this.load = load;
    damage.start(from.damage());
    equilibrium.start(from.displacement(), from.load(), from.damage(), load < 0 ? -1 : 1);
    balanceEverywhere();
  }

  /** Returns the load, no greater than a limit, up to which the started state stays elastic. */
  double elasticLimit(double limit) {
    return drive.elasticLimit(scope, damage.trial(), limit);
  }

  /**
   * Iterates from the started state.
   *
   * @throws NotConverged if the iterations run out
   * @throws Collapse if the body cannot carry the applied forces
   */
  Solution converge(Control control, int step, double peakForce) {
    double collapsed = -COLLAPSED * equilibrium.storedEnergy();
    double energy = equilibrium.potentialEnergy();
    double change = 1;
    int streak = 0;
    boolean balanced = true;
    for (int count = 0; count < settings.maxIterations(); count++) {
      double momentum =
          settings.accelerated() ? Math.min(MOST_MOMENTUM, GAIN * streak / (streak + DELAY)) : 0;
      boolean rough = settings.accelerated() && control.toleratesRoughUpdates();
      change = pass(control, momentum, rough ? Math.min(ROUGHEST, ROUGHNESS * change) : 0);
      boolean closing = momentum == 0 && balanced && change <= settings.tolerance();
      if (closing && settings.accelerated()) {
        if (scope.length < drive.size() || (count > 0 && !equilibrium.isLinear())) {
          balanceEverywhere();
        }
        change = pass(control, 0, 0);
      }
      observer.iterated(++iterations, change);
      equilibrium.setDamage(damage.trial(), damage.moved());
      if (closing && change <= settings.tolerance()) {
        return finish(step, peakForce);
      }
      double slack = slack(settings.accelerated() ? NEWTON_ROUGHNESS * change : 0);
      scope = equilibriumTime.time(() -> equilibrium.solve(slack));
      double rise =
          load * load * (equilibrium.potentialEnergy() - energy) + damage.extraDissipation();
      balanced = momentum == 0 || rise < 0;
      if (TRACE)
        System.out.printf(
            "  it %d mu %.2f change %.2e rise %.2e scope %d moved %d %s%n",
            iterations,
            momentum,
            change,
            rise,
            scope.length,
            damage.moved().length,
            balanced ? "" : "REJECT");
      if (balanced) {
        energy = equilibrium.potentialEnergy();
        damage.accept();
        drive.advance(equilibrium.energies(), scope);
      }
      if (energy < collapsed) {
        throw new Collapse();
      }
      streak = balanced && change > settings.tolerance() ? streak + 1 : 0;
    }
    throw new NotConverged(
        "damage still moved by "
            + Numbers.brief(change)
            + " after "
            + settings.maxIterations()
            + " staggered iterations");
  }

  /** Updates damage in the scope, and returns the most that it moved. */
  private double pass(Control control, double momentum, double tolerance) {
    load =
        damageTime.time(
            () ->
                control.settle(
                    trialLoad -> {
                      drive.apply(scope, momentum, trialLoad);
                      damage.update(drive, scope, tolerance);
                      return model.thickness() * damage.stepDissipation();
                    }));
    return damage.change();
  }

  private void balanceEverywhere() {
    scope = equilibriumTime.time(() -> equilibrium.solveEverywhere(slack(0)));
    drive.advance(equilibrium.energies(), scope);
  }

  private Solution finish(int step, double peakForce) {
    Fields fields = equilibriumTime.time(() -> equilibrium.fields(load, slack(0)));
    return new Solution(
        new State(step, load, fields.displacement(), damage.trial().clone(), peakForce),
        fields.forces(),
        fields.strain(),
        fields.stress(),
        fields.storedEnergy(),
        model.thickness() * damage.totalDissipation(),
        iterations);
  }

  /** Returns the error in energy, at a load of 1, that moves damage by about so much. */
  private double slack(double accuracy) {
    double allowed = Math.max(accuracy, NEWTON_ROUGHNESS * settings.tolerance()) / load;
    return energyScale * allowed * allowed;
  }
}
