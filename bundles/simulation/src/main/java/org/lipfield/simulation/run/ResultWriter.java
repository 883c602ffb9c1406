package org.lipfield.simulation.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.api.simulation.StepListener.Recorder;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;
import org.lipfield.simulation.checkpoint.ResultsFolder;

/**
 * Writes a run's results on a thread of its own: each step's files, and then its checkpoint. After
 * a failure it writes no more steps, so the checkpoint is always that of a step whose files are
 * whole.
 */
final class ResultWriter implements Results, AutoCloseable {
  /**
   * The elements, over all steps, that may wait or be in writing, at about 130 bytes each. Quick
   * steps of a small mesh run ahead; a slow disk holds the solver up, and does not fill the heap.
   */
  private static final int BACKLOG = 200_000;

  private static final int MOST_STEPS = 16;

  private interface Job {
    void run() throws IOException;
  }

  private record Started(Recorder recorder, boolean followsMesh) {}

  private final ResultsFolder folder;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(job -> new Thread(job, "lipfield-writer"));
  private final Semaphore room = new Semaphore(BACKLOG);
  private final List<Started> recorders = new ArrayList<>();
  private final AtomicLong nanoseconds = new AtomicLong();
  private volatile Checkpoint saved;
  private volatile @Nullable Step lastStep;
  private volatile @Nullable String failure;

  ResultWriter(ResultsFolder folder) {
    this.folder = folder;
    saved = folder.start();
  }

  /** Starts the listeners, and does not wait for them. */
  void startListeners(List<StepListener> listeners, Analysis analysis) {
    Checkpoint from = saved;
    for (StepListener listener : listeners) {
      thread.execute(() -> attempt("The results", () -> startListener(listener, analysis, from)));
    }
  }

  private void startListener(StepListener listener, Analysis analysis, Checkpoint from)
      throws IOException {
    Recorder recorder = listener.start(analysis, folder.path(), from.history());
    recorders.add(new Started(Objects.requireNonNull(recorder), listener.followsMesh()));
  }

  @Override
  public void resume(BoundCase bound) {
    State state = folder.start().state();
    if (state.step() > 0) {
      thread.execute(() -> attempt("The results", () -> resume(bound, state)));
    }
  }

  private void resume(BoundCase bound, State state) throws IOException {
    FirstMeshView view = new FirstMeshView(bound);
    for (Started started : recorders) {
      if (started.followsMesh()) {
        started
            .recorder()
            .resume(
                bound.mesh(),
                bound.lipMesh(),
                state.displacement().clone(),
                state.damage().clone());
      } else {
        started
            .recorder()
            .resume(
                view.mesh(),
                view.lipMesh(),
                view.atNodes(state.displacement()),
                view.inElements(state.damage()));
      }
    }
  }

  @Override
  public Checkpoint start() {
    return folder.start();
  }

  @Override
  public List<String> warnings() {
    return folder.warnings();
  }

  @Override
  public boolean canResume() {
    return true;
  }

  @Override
  public Optional<Step> lastStep() {
    return Optional.ofNullable(lastStep);
  }

  /** Queues a step, and waits only if the backlog is full. */
  @Override
  public void save(Step step, BoundCase bound, Checkpoint checkpoint) {
    int elements =
        Math.min(BACKLOG / 2, Math.max(BACKLOG / MOST_STEPS, bound.mesh().elementCount()));
    room.acquireUninterruptibly(elements);
    thread.execute(
        () -> {
          try {
            if (failure == null) {
              attempt("Step " + step.history().size(), () -> write(step, bound, checkpoint));
            }
          } finally {
            room.release(elements);
          }
        });
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public History flush(Notes notes) {
    return onThread(
        () -> {
          if (failure == null) {
            attempt("The checkpoint", () -> folder.saveLast(saved, notes));
          }
          return saved.history();
        });
  }

  /** Tells every recorder that started. */
  @Override
  public Outcome finish(RunOutcome ending) {
    return onThread(
        () -> {
          for (Started started : recorders) {
            attempt("The last results", () -> started.recorder().finish(outcome(ending)));
          }
          return outcome(ending);
        });
  }

  @Override
  public Duration elapsed() {
    return Duration.ofNanos(nanoseconds.get());
  }

  @Override
  public void close() {
    Thread writing = onThread(Thread::currentThread);
    thread.shutdown();
    try {
      writing.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write(Step step, BoundCase bound, Checkpoint checkpoint) throws IOException {
    for (Started started : recorders) {
      started.recorder().record(started.followsMesh() ? step : new FirstMeshView(bound).of(step));
    }
    folder.save(checkpoint);
    saved = checkpoint;
    lastStep = step;
  }

  private Outcome outcome(RunOutcome ending) {
    return failure().map(ending::failing).orElse(ending);
  }

  private <T> T onThread(Supplier<T> job) {
    return CompletableFuture.supplyAsync(job, thread).join();
  }

  private void attempt(String what, Job job) {
    long begun = System.nanoTime();
    try {
      job.run();
    } catch (IOException e) {
      fail(what, e);
    } catch (UncheckedIOException e) {
      fail(what, Objects.requireNonNull(e.getCause()));
    } catch (OutOfMemoryError e) {
      fail(what, "Java ran out of memory. Give it a larger heap with -Xmx");
    } catch (RuntimeException | Error e) {
      fail(what, "a step listener threw " + e + ". Correct or remove its bundle");
    } finally {
      nanoseconds.addAndGet(System.nanoTime() - begun);
    }
  }

  private void fail(String what, IOException cause) {
    fail(what, ResultsFolder.explain(cause));
  }

  private void fail(String what, String why) {
    if (failure == null) {
      failure =
          what
              + " could not be written to "
              + folder.path()
              + ": "
              + why
              + ", and go on with --resume.";
    }
  }
}
