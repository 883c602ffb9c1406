package org.lipfield.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntSupplier;
import org.lipfield.api.InputException;
import org.lipfield.api.SolveException;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.RunOptions;

/** The runs that one front end has started, numbered from 1. Thread-safe. */
final class Jobs {
  /** Enough to write the report of the largest mesh, yet a provider that hangs cannot bar exit. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final List<Job> started = new CopyOnWriteArrayList<>();
  private final ReadWriteLock attendance = new ReentrantReadWriteLock();
  private boolean closed;

  synchronized Job start(Analysis analysis, RunOptions options) {
    if (closed) {
      throw new SolveException("the run was not started, since Lipfield is stopping.");
    }
    Job job = Job.start(started.size() + 1, analysis, options);
    started.add(job);
    return job;
  }

  List<Job> all() {
    return List.copyOf(started);
  }

  /** Returns the run of a number, or else the latest. */
  Job find(Optional<Integer> id) {
    int number = id.orElse(started.size());
    if (number < 1 || number > started.size()) {
      throw new InputException(
          id.isEmpty() ? "lipfield" : "run " + number,
          "no such run has been started",
          "Start one with lipfield:start, or list them with lipfield:runs");
    }
    return started.get(number - 1);
  }

  /** Runs something that follows a run, and keeps {@link #close} waiting for its last words. */
  int attend(IntSupplier follower) {
    attendance.readLock().lock();
    try {
      return follower.getAsInt();
    } finally {
      attendance.readLock().unlock();
    }
  }

  /** Cancels every run, and waits until each has written its results. */
  void close() {
    synchronized (this) {
      closed = true;
    }
    started.forEach(Job::cancel);
    try {
      for (Job job : started) {
        if (!job.await(PATIENCE)) {
          return;
        }
      }
      if (attendance.writeLock().tryLock(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        attendance.writeLock().unlock();
      }
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }
}
