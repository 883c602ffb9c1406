package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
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
  /** So many time steps pass between reports of progress. */
  private static final int REPORTED = 64;

  /**
   * So many time steps pass between looks at the sound material. A wave needs several to cross any
   * element that is too coarse.
   */
  private static final int SURVEYED = 4;

  private final Loading.Dynamic loading;
  private final Function<Model, DamageSolver> damageSolvers;
  private final Optional<Adaptation> adaptation;
  private final Observer observer;
  private final Timings timings = new Timings();
  private Model model;
  private DamageSolver solver;
  private Motion motion;
  private DamageFront front;
  private double stableStep;
  private int timeSteps;
  private long inDamage;
  private long inAll;

  /** Prepares a model, whose mesh stays as it is unless there is an adaptation. */
  public ExplicitStepper(
      Model model,
      Loading.Dynamic loading,
      SolverSettings settings,
      DamageUpdate update,
      Optional<Adaptation> adaptation,
      Observer observer) {
    this.model = model;
    this.loading = loading;
    this.adaptation = adaptation;
    this.observer = observer;
    NamedProviders named = new NamedProviders(settings, observer);
    damageSolvers =
        on ->
            update.open(
                on.lipMesh(),
                named.settings().options(on.slopeLengths(), named::swapped, observer::cancelled));
    solver = damageSolvers.apply(model);
    motion = new Motion(model);
    front = new DamageFront(model.materials(), solver, motion.driving());
    stableStep = motion.stableStep().step();
  }

  @Override
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    motion.setMaterials(materials);
    front = new DamageFront(materials, solver, motion.driving());
    stableStep = motion.stableStep().step();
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
      State before = from;
      State start = start(from);
      double end = loading.time(from.step() + 1);
      timeSteps = 0;
      for (Optional<Outgrown> outgrown = move(start, end, (int) loading.timeSteps(stableStep));
          outgrown.isPresent();
          outgrown = move(start, end, timeStepsTo(end, start))) {
        State reached = reached(start, start.step(), outgrown.get().time(), motion.fields());
        OptionalInt origin = front.origin();
        StateTransfer transfer = adopt(outgrown.get().remeshing());
        before = transfer.carry(before);
        start = transfer.carry(reached);
        resume(start, origin.stream().map(transfer::child).findAny());
      }
      return finish(before, start, end);
    } finally {
      inAll += System.nanoTime() - begun;
    }
  }

  @Override
  public Map<String, Duration> timings() {
    Map<String, Duration> spent = timings.spent();
    Duration refining = spent.values().stream().reduce(Duration.ZERO, Duration::plus);
    spent.put("damage", Duration.ofNanos(inDamage));
    spent.put("motion", Duration.ofNanos(inAll - inDamage).minus(refining));
    return spent;
  }

  @Override
  public void close() {}

  /** The time at which a mesh would no longer do, and the next one. */
  private record Outgrown(double time, Adaptation.Remeshing remeshing) {}

  /** Takes equal time steps to an end, unless the mesh is outgrown on the way. */
  private Optional<Outgrown> move(State from, double end, int steps) {
    double timeStep = (end - from.instant()) / steps;
    for (int count = 1; count <= steps; count++) {
      double time = count == steps ? end : from.instant() + count * timeStep;
      motion.move(timeStep, time);
      double growth = growDamage();
      motion.accelerate();
      if (observer.cancelled()) {
        throw new CancellationException("the run was cancelled");
      } else if (++timeSteps % REPORTED == 0) {
        observer.iterated(timeSteps, growth);
      }
      if (adaptation.isPresent()) {
        Adaptation.Survey survey =
            front.survey(
                model.materials(),
                count % SURVEYED == 0 || count == steps,
                count == steps ? Optional.of(motion.fields()) : Optional.empty());
        Optional<Adaptation.Remeshing> finer =
            timings.refinement(() -> adaptation.get().review(survey));
        if (finer.isPresent()) {
          return Optional.of(new Outgrown(time, finer.get()));
        }
      }
    }
    return Optional.empty();
  }

  private int timeStepsTo(double end, State from) {
    return (int) Math.ceil((end - from.instant()) / (loading.courant() * stableStep));
  }

  private StateTransfer adopt(Adaptation.Remeshing remeshing) {
    return timings.refinement(
        () -> {
          solver = damageSolvers.apply(remeshing.model());
          StateTransfer transfer = new StateTransfer(model, remeshing, solver);
          model = remeshing.model();
          motion = new Motion(model);
          front = new DamageFront(model.materials(), solver, motion.driving());
          stableStep = motion.stableStep().step();
          return transfer;
        });
  }

  /** What is imposed at time 0 strains the body at once, which is the first work done on it. */
  private State start(State from) {
    resume(from, OptionalInt.empty());
    if (from.step() > 0) {
      return from;
    }
    Fields fields = motion.fields();
    return from.with(Field.EXTERNAL_WORK, fields.storedEnergy() + fields.plasticWork())
        .with(Field.INITIAL_ENERGY, motion.kineticEnergy() + model.dissipation(from.damage()));
  }

  private void resume(State from, OptionalInt origin) {
    double[] velocity = from.fields().getOrDefault(Field.VELOCITY, loading.initialVelocity());
    motion.start(
        from.instant(), from.displacement(), velocity, from.damage(), from.materialStates());
    front.start(from.damage(), origin);
  }

  /** Returns the state of the motion, with the work since a start added. */
  private State reached(State start, int step, double time, Fields fields) {
    return State.of(step, time, fields.displacement(), front.damage().clone())
        .with(Field.VELOCITY, motion.velocity())
        .with(Field.KINETIC_ENERGY, motion.kineticEnergy())
        .with(Field.EXTERNAL_WORK, start.scalar(Field.EXTERNAL_WORK) + motion.work())
        .with(Field.INITIAL_ENERGY, start.scalar(Field.INITIAL_ENERGY))
        .with(Field.PEAK_ENERGY, start.scalar(Field.PEAK_ENERGY))
        .with(fields);
  }

  private double growDamage() {
    long begun = System.nanoTime();
    double growth = front.grow(motion);
    inDamage += System.nanoTime() - begun;
    return growth;
  }

  private Solution finish(State before, State start, double time) {
    Fields fields = motion.fields();
    State state = reached(start, start.step() + 1, time, fields);
    double kinetic = state.scalar(Field.KINETIC_ENERGY);
    double work = state.scalar(Field.EXTERNAL_WORK);
    double moving = kinetic + fields.storedEnergy() + fields.plasticWork();
    double inPlay = Math.max(start.scalar(Field.PEAK_ENERGY), Math.max(moving, Math.abs(work)));
    if (!Double.isFinite(moving)) {
      throw new SolveException(
          "the motion is not finite. Lower dynamics.courant, and check that the material never stiffens.");
    }
    return new Solution(
        before,
        state.with(Field.PEAK_ENERGY, inPlay),
        fields,
        model.dissipation(front.damage()),
        timeSteps,
        front.origin());
  }
}
