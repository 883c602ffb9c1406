package org.lipfield.lib.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.lib.fem.Equilibrium;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;

/**
 * A model with its solvers, and the state that a load step starts from. When the mesh is refined,
 * all of these are replaced, and the iteration goes on from its last accepted iterate.
 */
final class StaticProblem implements AutoCloseable {
  private final SolverSettings settings;
  private final Function<Model, DamageSolver> damageSolvers;
  private final Function<Model, Equilibrium> equilibria;
  private final Optional<Adaptation> adaptation;
  private final Timings timings;
  private Model model;
  private DamageSolver solver;
  private Equilibrium equilibrium;
  private StaggeredIteration iteration;

  /** Whether fields are being carried over from a mesh that was solved by iteration. */
  private boolean leftIterative;

  /** The state before the step. */
  private State before;

  /** That, or the end of the last part of a step that was cut. */
  private State base;

  StaticProblem(
      Model model,
      SolverSettings settings,
      Function<Model, DamageSolver> damageSolvers,
      Function<Model, Equilibrium> equilibria,
      Optional<Adaptation> adaptation,
      Timings timings) {
    this.model = model;
    this.settings = settings;
    this.damageSolvers = damageSolvers;
    this.equilibria = equilibria;
    this.adaptation = adaptation;
    this.timings = timings;
    solver = damageSolvers.apply(model);
    equilibrium = equilibria.apply(model);
    iteration = new StaggeredIteration(model, settings, equilibrium, solver, timings);
    base = before = State.initial(model);
  }

  Model model() {
    return model;
  }

  /** Returns the iteration on the present mesh. */
  StaggeredIteration iteration() {
    return iteration;
  }

  /** Returns the state that each attempt starts from. */
  State base() {
    return base;
  }

  /** Tells whether the linear solver last used iterates, on this mesh or on the one just left. */
  boolean isIterative() {
    return leftIterative || equilibrium.isIterative();
  }

  void setMaterials(Materials materials) {
    model = model.with(materials);
    equilibrium.setMaterials(materials);
    iteration = new StaggeredIteration(model, settings, equilibrium, solver, timings);
  }

  /** A step begins. */
  void begin(State state) {
    state.requireOn(model.mesh());
    base = before = state;
  }

  /** A part of the step is solved, and its damage is now irreversible. */
  void advance(State part) {
    base = part;
  }

  /** Starts an attempt at a load. */
  void start(double load, LoadScaling scaling) {
    iteration.start(base, load, scaling);
  }

  /** Returns the trial damage, in equilibrium, as the end of the step. */
  Solution finish(int iterations) {
    return iteration.finish(before, iterations);
  }

  /**
   * Refines if the mesh does not resolve the trial damage, and tells whether it did.
   *
   * @param whole true to look at the sound material too
   */
  boolean refines(boolean whole) {
    if (adaptation.isEmpty()) {
      return false;
    }
    // The elastic field of the first step is resolved before any damage can follow its errors.
    boolean unbroken = base.step() == 0 && iteration.isAtItsStart();
    return refines(whole, unbroken ? Optional.of(iteration.acceptedFields()) : Optional.empty());
  }

  /** Does the same for the end of a step, whose stresses are judged too. */
  boolean refines(Solution solution) {
    return adaptation.isPresent() && refines(true, Optional.of(solution.fields()));
  }

  @Override
  public void close() {
    equilibrium.close();
  }

  private boolean refines(boolean whole, Optional<Fields> fields) {
    Optional<Runnable> resumption =
        timings.refinement(
            () ->
                adaptation.orElseThrow().review(iteration.survey(whole, fields)).map(this::adopt));
    resumption.ifPresent(Runnable::run);
    return resumption.isPresent();
  }

  /** Moves to a finer mesh, and returns what solves the iterate there. */
  private Runnable adopt(Adaptation.Remeshing remeshing) {
    StaggeredIteration.Progress progress = iteration.progress();
    leftIterative = equilibrium.isIterative();
    equilibrium.close(); // Two factors of a large body may not fit in the heap.
    solver = damageSolvers.apply(remeshing.model());
    StateTransfer transfer = new StateTransfer(model, remeshing, solver);
    boolean cut = base.step() > before.step();
    before = transfer.carry(before);
    base = cut ? transfer.carry(base) : before;
    model = remeshing.model();
    equilibrium = equilibria.apply(model);
    leftIterative = false;
    iteration = new StaggeredIteration(model, settings, equilibrium, solver, timings);
    return () -> iteration.resume(base, progress, transfer);
  }
}
