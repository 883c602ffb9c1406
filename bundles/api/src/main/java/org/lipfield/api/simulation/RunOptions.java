package org.lipfield.api.simulation;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where and how to run an analysis. Immutable: each setter returns a copy. */
public final class RunOptions {
  /** What to do with results that are already in the folder. */
  public enum Existing {
    /** Refuse to run. */
    KEEP,
    /** Delete them, and nothing else in the folder. */
    OVERWRITE,
    /** Go on from the last step saved. */
    RESUME
  }

  private final @Nullable Path folder;
  private final Existing existing;
  private final int threads;
  private final Monitor monitor;

  private RunOptions(@Nullable Path folder, Existing existing, int threads, Monitor monitor) {
    this.folder = folder;
    this.existing = existing;
    this.threads = threads;
    this.monitor = monitor;
  }

  /** Returns options that write to a folder, keep existing results, and use every processor. */
  public static RunOptions into(Path folder) {
    return defaults(Objects.requireNonNull(folder));
  }

  /**
   * Returns options that write no file, and use every processor. The results are in the {@link
   * Outcome}. No {@link StepListener} is called, and there is nothing to resume.
   */
  public static RunOptions inMemory() {
    return defaults(null);
  }

  private static RunOptions defaults(@Nullable Path folder) {
    return new RunOptions(
        folder, Existing.KEEP, Runtime.getRuntime().availableProcessors(), new Monitor() {});
  }

  /** Sets what to do with existing results. */
  public RunOptions withExisting(Existing existing) {
    return new RunOptions(folder, existing, threads, monitor);
  }

  /** Sets the number of solving threads, which never changes the results. */
  public RunOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("a run needs at least one thread, not " + threads);
    }
    return new RunOptions(folder, existing, threads, monitor);
  }

  /** Sets who watches the run and may cancel it. */
  public RunOptions withMonitor(Monitor monitor) {
    return new RunOptions(folder, existing, threads, monitor);
  }

  /** Tells whether the run has a results folder. */
  public boolean hasFolder() {
    return folder != null;
  }

  /**
   * Returns the results folder.
   *
   * @throws IllegalStateException if the run is {@link #inMemory}
   */
  public Path folder() {
    if (folder == null) {
      throw new IllegalStateException("a run in memory has no results folder");
    }
    return folder;
  }

  /** Returns what to do with existing results. */
  public Existing existing() {
    return existing;
  }

  /** Returns the number of solving threads. */
  public int threads() {
    return threads;
  }

  /** Returns who watches the run. */
  public Monitor monitor() {
    return monitor;
  }
}
