package org.lipfield.simulation.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.analysis.Adaptation;
import org.lipfield.lib.analysis.Advance;
import org.lipfield.lib.analysis.Ending;
import org.lipfield.lib.analysis.ExplicitStepper;
import org.lipfield.lib.analysis.LoadStepper;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.analysis.Stepper;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.LipMeshes;
import org.lipfield.lib.diagnostics.CaseFindings;
import org.lipfield.lib.diagnostics.SolvedStep;
import org.lipfield.lib.diagnostics.StepWatch;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;
import org.lipfield.simulation.checkpoint.ResultsFolder;
import org.lipfield.simulation.load.LoadedCase;

/** Takes a case through its loading, and ends in an outcome whatever goes wrong on the way. */
public final class Run {
  private static final String RESUMABLE =
      " The saved steps are kept, and --resume goes on from them.";

  private final LoadedCase loaded;
  private final BoundCase bound;
  private final InstalledProviders providers;
  private final Monitor monitor;
  private final Checkpoint start;
  private final Results results;
  private final RunLog log;
  private final Laws laws;
  private final StepWatch watch;
  private final Map<String, Duration> timings;
  private Map<String, Double> checks = Map.of();

  private Run(
      LoadedCase loaded,
      InstalledProviders providers,
      Monitor monitor,
      Results results,
      BooleanSupplier interrupted) {
    this.loaded = loaded;
    this.providers = providers;
    this.monitor = monitor;
    this.results = results;
    bound = loaded.bound();
    start = results.start();
    BooleanSupplier stopped = () -> interrupted.getAsBoolean() || results.failure().isPresent();
    log = new RunLog(start, monitor, bound.loading().steps(), stopped);
    results.warnings().forEach(log::warn);
    laws = new Laws(loaded, providers, log);
    watch = new StepWatch(start.notes().warnings());
    timings = new LinkedHashMap<>(loaded.timings());
  }

  /**
   * Runs a case, and returns once every result is written. Interrupting the caller cancels the run.
   *
   * @param analysis the case as listeners see it
   * @throws InputException if the results folder cannot be used
   */
  public static Outcome of(
      Analysis analysis, LoadedCase loaded, InstalledProviders providers, RunOptions options) {
    return SolvingPool.call(
        options.threads(),
        interrupted -> {
          BoundCase bound = loaded.bound();
          List<String> columns = HistoryBuilder.columns(bound);
          Function<Results, Outcome> run =
              results ->
                  new Run(loaded, providers, options.monitor(), results, interrupted).toEnd();
          if (!options.hasFolder()) {
            return run.apply(new KeptResults(columns));
          }
          try (ResultsFolder folder =
                  ResultsFolder.open(options.folder(), options.existing(), bound, columns);
              ResultWriter writer = new ResultWriter(folder)) {
            writer.startListeners(InstalledProviders.all(providers.listeners()), analysis);
            return run.apply(writer);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Outcome toEnd() {
    try {
      String message = solve();
      checks = watch.figures();
      return end(Status.COMPLETED, message);
    } catch (CancellationException e) {
      return end(
          Status.INTERRUPTED, "The run was interrupted in step " + log.step() + "." + resumable());
    } catch (SolveException e) {
      return failed(Objects.toString(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed(
          "Java ran out of memory. Give it a larger heap with -Xmx"
              + (loaded.refinable().isPresent()
                  ? ", or start anew with a lower mesh.resolution."
                  : "."));
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      return failed(
          e
              + (trace.length == 0 ? "" : " at " + trace[0])
              + ". Correct or replace the code that threw it.");
    }
  }

  /** Solves the steps that are left, and returns what to say of the whole. */
  private String solve() {
    RunMesh mesh =
        new RunMesh(
            loaded,
            start.mesh(),
            this::currentZones,
            new LipMeshSeries(
                () -> LipMeshes.builder(bound.solver().constraint(), providers.builders())));
    results.resume(mesh.bound());
    State state = start.state();
    Optional<Ending> reached = Ending.at(state, bound.loading());
    if (reached.isPresent()) {
      return reached.get().after(state.step());
    }
    DamageUpdate update = InstalledProviders.best(providers.updates());
    List<Zone> zones = currentZones();
    boolean fromRest = state.step() == 0;
    double[] damage = fromRest ? InitialDamage.of(bound, update, log) : state.damage();
    Model model = mesh.bound().model(zones, damage);
    try (Stepper stepper = stepper(model, update, mesh.adaptation())) {
      try {
        return follow(stepper, mesh, fromRest ? State.initial(model) : state);
      } finally {
        timings.putAll(stepper.timings());
      }
    }
  }

  private List<Zone> currentZones() {
    laws.refresh();
    return laws.zones();
  }

  private Stepper stepper(Model model, DamageUpdate update, Optional<Adaptation> adaptation) {
    return bound.loading() instanceof Loading.Dynamic dynamic
        ? new ExplicitStepper(model, dynamic, bound.solver(), update, adaptation, log)
        : new LoadStepper(
            model,
            bound.loading(),
            bound.solver(),
            update,
            providers.linearSolvers(),
            adaptation,
            log);
  }

  private String follow(Stepper stepper, RunMesh mesh, State from) {
    HistoryBuilder rows = new HistoryBuilder(mesh.bound(), start);
    State state = from;
    while (Ending.at(state, bound.loading()).isEmpty()) {
      log.begin(state.step() + 1);
      if (laws.refresh()) {
        stepper.setMaterials(mesh.bound().materials(laws.zones()));
      }
      mesh.begin(rows.peakEnergy());
      Advance next = stepper.next(state);
      if (!(next instanceof Solution solution)) {
        return ((Ending) next).after(state.step());
      }
      save(solution, mesh, rows);
      state = solution.state();
    }
    return Ending.at(state, bound.loading()).orElseThrow().after(state.step());
  }

  private void save(Solution solution, RunMesh mesh, HistoryBuilder rows) {
    BoundCase on = mesh.bound();
    rows.moveTo(on);
    double error = rows.elasticError(on.materials(laws.zones()), solution);
    watch
        .check(new SolvedStep(on, laws.zones(), solution.before().damage(), solution, error))
        .forEach(log::warn);
    Checkpoint checkpoint = rows.add(solution, error, mesh.saved(), log.notes());
    Step step = new ConvergedStep(checkpoint.history(), on.mesh(), on.lipMesh(), solution);
    results.save(step, on, checkpoint);
    monitor.converged(
        monitor.followsMesh() ? step : new FirstMeshView(on).of(step), bound.loading().steps());
  }

  private String resumable() {
    return results.canResume() ? RESUMABLE : "";
  }

  private Outcome failed(String why) {
    return end(Status.FAILED, "Step " + log.step() + " failed: " + why + resumable());
  }

  private Outcome end(Status status, String message) {
    Notes notes = log.notes();
    History history = results.flush(notes);
    timings.put("output", results.elapsed());
    List<String> warnings =
        Stream.concat(loaded.warnings().stream(), notes.warnings().stream()).distinct().toList();
    RunOutcome ending =
        new RunOutcome(
            status,
            message,
            history,
            results.lastStep(),
            notes.providers(),
            notes.swaps(),
            derived(notes),
            warnings,
            Collections.unmodifiableMap(timings));
    return results.finish(ending);
  }

  /**
   * Returns the figures of the case and of its last step, if they are not those it started with.
   */
  private Optional<Map<String, Map<String, Double>>> derived(Notes notes) {
    if (laws.zones().isEmpty() || (notes.swaps().isEmpty() && checks.isEmpty())) {
      return Optional.empty();
    }
    Map<String, Map<String, Double>> derived =
        new LinkedHashMap<>(CaseFindings.of(bound, laws.zones()).figures());
    if (!checks.isEmpty()) {
      derived.put("checks", checks);
    }
    return Optional.of(Collections.unmodifiableMap(derived));
  }
}
