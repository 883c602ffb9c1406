package org.lipfield.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;

/** A monitor that acts when given steps have converged, and keeps what it is told. */
final class Script implements Monitor {
  final List<String> warnings = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  private final Map<Integer, Runnable> actions = new HashMap<>();
  private volatile boolean cancelled;

  Script after(int step, Runnable action) {
    actions.put(step, action);
    return this;
  }

  Script stopAfter(int step) {
    cancelled = step == 0;
    return after(step, () -> cancelled = true);
  }

  RunOptions into(Path folder) {
    return RunOptions.into(folder).withMonitor(this);
  }

  @Override
  public void converged(Step step, int most) {
    steps.add(step);
    actions.getOrDefault(step.history().size(), () -> {}).run();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }
}
