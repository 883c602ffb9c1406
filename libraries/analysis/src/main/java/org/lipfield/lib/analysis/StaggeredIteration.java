package org.lipfield.lib.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.lib.fem.Equilibrium;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;

/** The two halves of a staggered iteration, on the elements in scope: a window's, or all. */
final class StaggeredIteration {
  /** The error that equilibrium may cause in damage, as a share of how far damage is moving. */
  private static final double NEWTON_ROUGHNESS = 0.3;

  /**
   * A fall in potential energy, over the energy stored, that only a crack right through explains.
   */
  private static final double COLLAPSED = 1e4;

  /** The most that {@link #energyScale} is, as a share of the energy of the whole body. */
  private static final double BODY_SHARE = 0.01;

  private static final int ROUNDS = 4;

  private final Model model;
  private final Steepness steepness;
  private final double tolerance;
  private final boolean accelerated;
  private final Equilibrium equilibrium;
  private final Timings timings;
  private final DrivingForce drivingForce;
  private final DamageField damage;

  /** The least Yc times volume: an error in energy of ε² times this moves damage by about ε. */
  private final double elementEnergy;

  /** That, or less in a body so far from damage that its forces would be inexact. */
  private double energyScale;

  private LoadScaling scaling = new LoadScaling.Proportional(1);
  private int[] scope = new int[0];
  private double load;
  private double collapsedEnergy;
  private boolean atItsStart;

  /** Whether the accepted equilibrium is tight, and known in every element. */
  private boolean exact;

  /** How far a step has come, which is all that a finer mesh needs to go on with it. */
  record Progress(
      double load,
      LoadScaling scaling,
      double solvedFor,
      double[] displacement,
      double[] damage,
      OptionalInt origin,
      double collapsedEnergy,
      boolean atItsStart) {}

  StaggeredIteration(
      Model model,
      SolverSettings settings,
      Equilibrium equilibrium,
      DamageSolver solver,
      Timings timings) {
    this.model = model;
    steepness = Steepness.of(model.materials());
    tolerance = steepness.tolerance(settings.tolerance());
    accelerated = settings.accelerated();
    this.equilibrium = equilibrium;
    this.timings = timings;
    Materials materials = model.materials();
    drivingForce = new DrivingForce(materials);
    damage = new DamageField(model.lipMesh(), materials, solver);
    elementEnergy =
        IntStream.range(0, model.mesh().elementCount())
            .mapToDouble(e -> materials.of(e).material().yc() * model.lipMesh().measure(e))
            .min()
            .orElseThrow();
  }

  /** Returns the momentum that suits the laws. */
  Momentum newMomentum() {
    return new Momentum(accelerated ? steepness.weights() : Momentum.Weights.NONE);
  }

  /** Returns the change of damage below which a step may end. */
  double tolerance() {
    return tolerance;
  }

  /**
   * Accepts a state's damage, and its equilibrium at a load.
   *
   * @throws Severed if a force has no path to a support
   */
  void start(State from, double load, LoadScaling scaling) {
    damage.start(from.damage());
    OptionalDouble last =
        from.step() == 0 ? OptionalDouble.empty() : OptionalDouble.of(from.instant());
    solveFirst(from, from.displacement(), last, load, scaling);
    if (equilibrium.isSevered()) {
      throw new Severed();
    }
    collapsedEnergy = equilibrium.potentialEnergy() - COLLAPSED * equilibrium.storedEnergy();
    atItsStart = true;
  }

  /** Returns how far the step has come. */
  Progress progress() {
    return new Progress(
        load,
        scaling,
        equilibrium.load(),
        equilibrium.displacement(),
        damage.accepted(),
        damage.origin(),
        collapsedEnergy,
        atItsStart);
  }

  /**
   * Accepts the iterate that a step had reached on a coarser mesh.
   *
   * @param from the state that the step started from, on this mesh
   * @throws Collapse if a force has lost its path to a support
   */
  void resume(State from, Progress progress, StateTransfer transfer) {
    atItsStart = progress.atItsStart();
    collapsedEnergy = progress.collapsedEnergy();
    damage.start(from.damage());
    if (!atItsStart) {
      damage.resume(
          transfer.guess(progress.damage(), from.damage()),
          progress.origin().stream().map(transfer::child).findAny());
    }
    solveFirst(
        from,
        transfer.carry(Field.DISPLACEMENT, progress.displacement()),
        OptionalDouble.of(progress.solvedFor()),
        progress.load(),
        progress.scaling());
    if (equilibrium.isSevered()) {
      throw new Collapse(Collapse.Sign.BROKEN_THROUGH);
    }
  }

  /** Tells whether the accepted damage is still that which the step started from. */
  boolean isAtItsStart() {
    return atItsStart;
  }

  /** Returns the fields of the accepted equilibrium. No other may have been solved since. */
  Fields acceptedFields() {
    return timings.equilibrium(() -> equilibrium.finish(1, equilibrium.load(), allowedError(0)));
  }

  /** Returns the trial, for a judgement of the mesh. */
  Adaptation.Survey survey(boolean whole, Optional<Fields> fields) {
    return new Adaptation.Survey(
        model.materials(),
        damage.previous(),
        damage.trial(),
        damage.moved(),
        drivingForce::utilisation,
        whole,
        fields);
  }

  /** Accepts the equilibrium of the trial damage, from a guess that belongs to some load. */
  private void solveFirst(
      State from, double[] guess, OptionalDouble guessedFor, double load, LoadScaling scaling) {
    this.load = load;
    this.scaling = scaling;
    equilibrium.start(
        guess,
        damage.trial(),
        from.materialStates(),
        guessedFor,
        scaling.solvedFor(load),
        accelerated && scaling instanceof LoadScaling.Proportional);
    // The energy in play is known only from a solve, which may thus prove too rough.
    energyScale = elementEnergy;
    double dissipated = dissipated() / model.thickness();
    for (int round = 0; round < ROUNDS; round++) {
      exact = false;
      makeExact();
      double before = energyScale;
      energyScale = Math.min(before, BODY_SHARE * Math.max(equilibrium.storedEnergy(), dissipated));
      if (energyScale >= before / 10 || equilibrium.isExact()) {
        break;
      }
    }
  }

  /** Returns the share of proportional loads up to which the started state stays elastic. */
  double elasticShare() {
    return drivingForce.elasticShare(scope, damage.trial());
  }

  /** Returns the energy that the started state has dissipated. */
  double dissipated() {
    return model.dissipation(damage.trial());
  }

  /** Makes the accepted equilibrium exact everywhere. No other may have been solved since. */
  void makeExact() {
    if (!exact) {
      scope = timings.equilibrium(() -> equilibrium.solveEverywhere(allowedError(0)));
      acceptEquilibrium();
      exact = true;
    }
  }

  /**
   * Minimises the energy at fixed strain, and returns the most by which this trial damage differs
   * from the accepted one.
   */
  double updateDamage(Control control, double momentum, double slopeTolerance) {
    Control.Trial trial =
        trialLoad -> {
          drivingForce.apply(scope, momentum, scaling, trialLoad);
          damage.update(drivingForce.potential(), scope, slopeTolerance);
          return model.thickness() * damage.stepDissipation();
        };
    load = timings.damage(() -> control.settle(trial));
    return Math.max(damage.change(), scaling.departure(load));
  }

  /**
   * Minimises the energy at the trial damage, and returns by how much the total has risen.
   *
   * @param change how far damage is moving, or 0 for a tight solve
   * @param rough true if one whole Newton step will do
   */
  double solveEquilibrium(double change, boolean rough) {
    takeTrial();
    scope = timings.equilibrium(() -> equilibrium.solve(allowedError(change), rough));
    exact = scope.length == model.mesh().elementCount() && (change == 0 || equilibrium.isExact());
    double scale = scaling.scale(load);
    return scale * scale * equilibrium.potentialEnergy()
        - scaling.potentialEnergy(load)
        + damage.extraDissipation();
  }

  /**
   * Accepts the trial damage and its equilibrium.
   *
   * @throws Collapse if the body cannot carry the applied forces
   */
  void accept() {
    if (model.loads().hasForces() && equilibrium.potentialEnergy() < collapsedEnergy) {
      throw new Collapse(Collapse.Sign.BROKEN_THROUGH);
    }
    atItsStart = false;
    damage.accept();
    acceptEquilibrium();
  }

  /**
   * Returns the trial damage, in equilibrium, as the end of a step.
   *
   * @throws Collapse if a force has lost its path to a support
   */
  Solution finish(State before, int iterations) {
    if (equilibrium.isSevered()) {
      throw new Collapse(Collapse.Sign.BROKEN_THROUGH);
    }
    takeTrial();
    Fields fields =
        timings.equilibrium(() -> equilibrium.finish(scaling.scale(load), load, allowedError(0)));
    State state = State.of(before.step() + 1, load, fields.displacement(), damage.trial().clone());
    return new Solution(
        before, state.with(fields), fields, dissipated(), iterations, damage.origin());
  }

  private void takeTrial() {
    equilibrium.setDamage(damage.trial(), damage.moved());
    equilibrium.setLoad(scaling.solvedFor(load));
  }

  private void acceptEquilibrium() {
    drivingForce.advance(equilibrium.energies(), scope);
    timings.equilibrium(
        () -> {
          scaling.accept(equilibrium);
          return scaling;
        });
  }

  /** Returns the error in the solved energy that is harmless while damage moves so far. */
  private double allowedError(double change) {
    double allowed = NEWTON_ROUGHNESS * Math.max(change, tolerance) / scaling.scale(load);
    return energyScale * allowed * allowed;
  }
}
