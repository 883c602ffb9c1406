package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.fem.Motion;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;

/**
 * Leads a model through time by central differences. In each time step the body moves, damage is
 * updated once, and the forces follow.
 */
public final class ExplicitStepper implements Stepper {
  /** The error in the balance of energy that is worth a warning, over the energy in play. */
  private static final double DRIFT = 0.02;

  /** So many time steps pass between reports of progress. */
  private static final int REPORTED = 64;

  private Model model;
  private final Loading.Dynamic loading;
  private final DamageSolver solver;
  private final Observer observer;
  private final Motion motion;
  private DamageFront front;
  private int timeSteps;
  private long inDamage;
  private long inAll;

  /** Prepares a model. */
  public ExplicitStepper(
      Model model,
      Loading.Dynamic loading,
      SolverSettings settings,
      DamageUpdate update,
      Observer observer) {
    this.model = model;
    this.loading = loading;
    this.observer = observer;
    solver =
        update.open(
            model.lipMesh(),
            settings.options(model.slopeLengths(), observer::swapped, observer::cancelled));
    motion = new Motion(model);
    front = new DamageFront(model.materials(), solver, motion.driving());
    timeSteps = (int) loading.timeSteps(motion.stableStep().step());
  }

  @Override
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    motion.setMaterials(materials);
    front = new DamageFront(materials, solver, motion.driving());
    timeSteps = (int) loading.timeSteps(motion.stableStep().step());
  }

  @Override
  public Advance next(State from) {
    Optional<Ending> ending = Ending.at(from, loading);
    if (ending.isPresent()) {
      return ending.get();
    }
    from.requireOn(model.mesh());
    long begun = System.nanoTime();
    try {
      State start = start(from);
      double end = loading.time(from.step() + 1);
      double timeStep = (end - from.instant()) / timeSteps;
      for (int count = 1; count <= timeSteps; count++) {
        motion.move(timeStep, count == timeSteps ? end : from.instant() + count * timeStep);
        double growth = growDamage();
        motion.accelerate();
        if (observer.cancelled()) {
          throw new CancellationException("the run was cancelled");
        } else if (count % REPORTED == 0) {
          observer.iterated(count, growth);
        }
      }
      return finish(start, end);
    } finally {
      inAll += System.nanoTime() - begun;
    }
  }

  @Override
  public Map<String, Duration> timings() {
    return new TreeMap<>(
        Map.of("damage", Duration.ofNanos(inDamage), "motion", Duration.ofNanos(inAll - inDamage)));
  }

  @Override
  public void close() {}

  /** What is imposed at time 0 strains the body at once, which is the first work done on it. */
  private State start(State from) {
    double[] velocity = from.fields().getOrDefault(Field.VELOCITY, loading.initialVelocity());
    motion.start(
        from.instant(), from.displacement(), velocity, from.damage(), from.materialStates());
    front.start(from.damage());
    if (from.step() > 0) {
      return from;
    }
    Fields fields = motion.fields();
    return from.with(Field.EXTERNAL_WORK, fields.storedEnergy() + fields.plasticWork())
        .with(Field.INITIAL_ENERGY, motion.kineticEnergy() + model.dissipation(from.damage()));
  }

  private double growDamage() {
    long begun = System.nanoTime();
    double growth = front.grow(motion);
    inDamage += System.nanoTime() - begun;
    return growth;
  }

  private Solution finish(State start, double time) {
    Fields fields = motion.fields();
    double kinetic = motion.kineticEnergy();
    double dissipated = model.dissipation(front.damage());
    double work = start.scalar(Field.EXTERNAL_WORK) + motion.work();
    double given = start.scalar(Field.INITIAL_ENERGY) + work;
    double moving = kinetic + fields.storedEnergy() + fields.plasticWork();
    double inPlay = Math.max(start.scalar(Field.PEAK_ENERGY), Math.max(moving, Math.abs(work)));
    if (!Double.isFinite(moving)) {
      throw new SolveException(
          "the motion is not finite. Lower dynamics.courant, and check that the material never stiffens.");
    } else if (Math.abs(moving + dissipated - given) > DRIFT * inPlay) {
      observer.warn(
          "the balance of energy has drifted by more than 2%, so the time step is too long for the loads or for the growth of damage. Lower dynamics.courant, or ramp a sudden displacement with a formula in time.");
    }
    State state =
        State.of(start.step() + 1, time, fields.displacement(), front.damage().clone())
            .with(Field.VELOCITY, motion.velocity())
            .with(Field.KINETIC_ENERGY, kinetic)
            .with(Field.EXTERNAL_WORK, work)
            .with(Field.INITIAL_ENERGY, start.scalar(Field.INITIAL_ENERGY))
            .with(Field.PEAK_ENERGY, inPlay);
    return Solution.of(state, fields, dissipated, timeSteps, front.origin());
  }
}
