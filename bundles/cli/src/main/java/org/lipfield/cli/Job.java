package org.lipfield.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;

/**
 * One run on a thread of its own. It only keeps its news, for a {@link Follower} to print, so that
 * a slow terminal never holds up a solve.
 */
final class Job implements Monitor {
  /** A line for the user: a warning, or else a step that has converged. */
  record News(String text, boolean isWarning) {}

  private final int id;
  private final Path folder;
  private final Set<String> knownWarnings;
  private final boolean dynamic;
  private final long startNanos = System.nanoTime();
  private final Queue<News> news = new ConcurrentLinkedQueue<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile Progress progress = Progress.STARTING;
  private volatile boolean cancelled;
  private volatile @Nullable RunSummary summary;
  private volatile @Nullable Throwable failure;
  private volatile boolean reported;

  private Job(int id, Analysis analysis, Path folder) {
    this.id = id;
    this.folder = folder;
    this.knownWarnings = Set.copyOf(analysis.warnings());
    this.dynamic = analysis.settings().containsKey("dynamics");
  }

  static Job start(int id, Analysis analysis, RunOptions options) {
    Job job = new Job(id, analysis, options.folder());
    new Thread(() -> job.solve(analysis, options.withMonitor(job)), "lipfield-run-" + id).start();
    return job;
  }

  private void solve(Analysis analysis, RunOptions options) {
    try {
      Outcome outcome = analysis.run(options);
      summary =
          RunSummary.of(
              analysis, outcome, folder, Duration.ofNanos(System.nanoTime() - startNanos));
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      ended.countDown();
    }
  }

  @Override
  public void iterated(int step, int steps, int iteration, double change) {
    progress = Progress.iterated(step, steps, iteration, change, dynamic);
  }

  @Override
  public void converged(Step step, int steps) {
    Progress reached = Progress.converged(step.history(), steps);
    news.add(new News(reached.line(), false));
    progress = reached;
  }

  @Override
  public void warn(String message) {
    if (!knownWarnings.contains(message)) {
      news.add(new News(message, true));
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }

  int id() {
    return id;
  }

  Path folder() {
    return folder;
  }

  Progress progress() {
    return progress;
  }

  /** Takes the oldest news that nobody has read. */
  @Nullable News nextNews() {
    return news.poll();
  }

  boolean hasEnded() {
    return ended.getCount() == 0;
  }

  /** Waits for the end, and tells whether it came in time. */
  boolean await(Duration patience) throws InterruptedException {
    return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Returns one word, and the progress of a run that has not ended. */
  String state() {
    if (!hasEnded()) {
      return (cancelled ? "stopping, " : "running, ") + progress.line();
    }
    return summary == null ? "failed" : summary.outcome().status().name().toLowerCase(Locale.ROOT);
  }

  boolean wasReported() {
    return reported;
  }

  /** Tells the user how a run has ended, and returns the exit status. */
  int report(Terminal terminal, boolean quiet) {
    reported = true;
    if (summary == null) {
      return Failures.report(Objects.requireNonNull(failure), terminal);
    }
    return summary.print(terminal, quiet);
  }
}
