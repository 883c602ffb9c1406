package org.lipfield.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;

/** A listener that notes its calls, and can find the disk full at a step. */
final class Log implements StepListener, StepListener.Recorder {
  final Set<Thread> threads = new HashSet<>();
  private final List<String> calls = new ArrayList<>();
  private final int fullAt;

  Log() {
    this(0);
  }

  Log(int fullAt) {
    this.fullAt = fullAt;
  }

  @Override
  public Recorder start(Analysis analysis, Path folder, History earlier) {
    note("start " + earlier.size());
    return this;
  }

  @Override
  public void record(Step step) throws IOException {
    if (step.history().size() == fullAt) {
      throw new IOException("No space left on device");
    }
    note(step.history().size());
  }

  @Override
  public void finish(Outcome outcome) {
    note(outcome.status());
  }

  @Override
  public String toString() {
    return String.join(", ", calls);
  }

  private void note(Object call) {
    threads.add(Thread.currentThread());
    calls.add(call.toString());
  }
}
