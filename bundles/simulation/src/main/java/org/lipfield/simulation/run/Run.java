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
import java.util.stream.Stream;
import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.analysis.Advance;
import org.lipfield.lib.analysis.Ending;
import org.lipfield.lib.analysis.ExplicitStepper;
import org.lipfield.lib.analysis.LoadStepper;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.analysis.Stepper;
import org.lipfield.lib.casefile.Case;
import org.lipfield.lib.casefile.CrackWarnings;
import org.lipfield.lib.casefile.Resolution;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;
import org.lipfield.simulation.checkpoint.ResultsFolder;

/** Takes a case through its loading, and ends in an outcome whatever goes wrong on the way. */
public final class Run {
  private static final String RESUMABLE =
      " The saved steps are kept, and --resume goes on from them.";

  private final Case checked;
  private final InstalledProviders providers;
  private final Monitor monitor;
  private final Checkpoint start;
  private final ResultWriter writer;
  private final RunLog log;
  private final Laws laws;
  private final Map<String, Duration> timings;

  private Run(
      Case checked,
      InstalledProviders providers,
      Monitor monitor,
      ResultsFolder folder,
      ResultWriter writer,
      BooleanSupplier interrupted) {
    this.checked = checked;
    this.providers = providers;
    this.monitor = monitor;
    this.writer = writer;
    start = folder.start();
    BooleanSupplier stopped = () -> interrupted.getAsBoolean() || writer.failure().isPresent();
    log = new RunLog(start, monitor, checked.loading().steps(), stopped);
    folder.warnings().forEach(log::warn);
    laws = new Laws(checked, providers, log);
    timings = new LinkedHashMap<>(checked.timings());
  }

  /**
   * Runs a case, and returns once every result is written. Interrupting the caller cancels the run.
   *
   * @param analysis the case as listeners see it
   * @throws InputException if the results folder cannot be used
   */
  public static Outcome of(
      Analysis analysis, Case checked, InstalledProviders providers, RunOptions options) {
    return SolvingPool.call(
        options.threads(),
        interrupted -> {
          List<String> columns = HistoryBuilder.columns(checked);
          try (ResultsFolder folder =
                  ResultsFolder.open(options.folder(), options.existing(), checked, columns);
              ResultWriter writer = new ResultWriter(folder, checked.mesh().elementCount())) {
            writer.start(InstalledProviders.all(providers.listeners()), analysis);
            return new Run(checked, providers, options.monitor(), folder, writer, interrupted)
                .toEnd();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Outcome toEnd() {
    try {
      return end(Status.COMPLETED, solve());
    } catch (CancellationException e) {
      return end(
          Status.INTERRUPTED, "The run was interrupted in step " + log.step() + "." + RESUMABLE);
    } catch (SolveException e) {
      return failed(Objects.toString(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed("Java ran out of memory. Give it a larger heap with -Xmx.");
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
    State state = start.state();
    Optional<Ending> reached = Ending.at(state, checked.loading());
    if (reached.isPresent()) {
      return reached.get().after(state.step());
    }
    laws.refresh();
    DamageUpdate update = InstalledProviders.best(providers.updates());
    boolean fromRest = state.step() == 0;
    double[] damage = fromRest ? InitialDamage.of(checked, update, log) : state.damage();
    Model model = checked.model(laws.materials(), damage);
    try (Stepper stepper = stepper(model, update)) {
      try {
        return follow(stepper, fromRest ? State.initial(model) : state);
      } finally {
        timings.putAll(stepper.timings());
      }
    }
  }

  private Stepper stepper(Model model, DamageUpdate update) {
    return checked.loading() instanceof Loading.Dynamic dynamic
        ? new ExplicitStepper(model, dynamic, checked.solver(), update, log)
        : new LoadStepper(
            model, checked.loading(), checked.solver(), update, providers.linearSolvers(), log);
  }

  private String follow(Stepper stepper, State from) {
    HistoryBuilder rows = new HistoryBuilder(checked, start);
    CrackWarnings cracks = new CrackWarnings(checked, log::hasWarned, log::warn);
    CrushingWarnings crushing = new CrushingWarnings(checked, log);
    State state = from;
    while (Ending.at(state, checked.loading()).isEmpty()) {
      log.begin(state.step() + 1);
      if (laws.refresh()) {
        stepper.setMaterials(laws.materials());
      }
      Advance next = stepper.next(state);
      if (!(next instanceof Solution solution)) {
        return ((Ending) next).after(state.step());
      }
      if (!log.hasWarned(Resolution.COARSE_GROWTH)) {
        Resolution.ofGrowth(checked, state.damage(), solution.state().damage())
            .ifPresent(log::warn);
      }
      cracks.check(laws.materials(), state.damage(), solution.state().damage());
      crushing.check(laws.materials(), state.damage(), solution);
      Checkpoint checkpoint = rows.add(solution, log.notes());
      Step step =
          new ConvergedStep(checkpoint.history(), checked.mesh(), checked.lipMesh(), solution);
      writer.save(step, checkpoint);
      monitor.converged(step, checked.loading().steps());
      state = solution.state();
    }
    return Ending.at(state, checked.loading()).orElseThrow().after(state.step());
  }

  private Outcome failed(String why) {
    return end(Status.FAILED, "Step " + log.step() + " failed: " + why + RESUMABLE);
  }

  private Outcome end(Status status, String message) {
    Notes notes = log.notes();
    History history = writer.flush(notes);
    timings.put("output", writer.elapsed());
    List<String> warnings =
        Stream.concat(checked.warnings().stream(), notes.warnings().stream()).distinct().toList();
    RunOutcome ending =
        new RunOutcome(
            status,
            message,
            history,
            notes.providers(),
            notes.swaps(),
            Optional.of(laws.materials())
                .filter(made -> !made.zones().isEmpty() && !notes.swaps().isEmpty())
                .map(checked::derivedWith),
            warnings,
            Collections.unmodifiableMap(timings));
    return writer.finish(ending);
  }
}
