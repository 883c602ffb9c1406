package org.lipfield.simulation.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Fingerprint;
import org.lipfield.simulation.checkpoint.Notes;

/** The results of a run with no folder: its last step, which carries the whole history. */
final class KeptResults implements Results {
  private final Checkpoint start;
  private @Nullable Step last;

  KeptResults(List<String> columns) {
    start = Checkpoint.beforeFirstStep(new Fingerprint(Map.of()), columns);
  }

  @Override
  public Checkpoint start() {
    return start;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public boolean canResume() {
    return false;
  }

  @Override
  public void resume(BoundCase bound) {}

  @Override
  public void save(Step step, BoundCase bound, Checkpoint checkpoint) {
    last = step;
  }

  @Override
  public Optional<String> failure() {
    return Optional.empty();
  }

  @Override
  public History flush(Notes notes) {
    return last == null ? start.history() : last.history();
  }

  @Override
  public Optional<Step> lastStep() {
    return Optional.ofNullable(last);
  }

  @Override
  public Duration elapsed() {
    return Duration.ZERO;
  }

  @Override
  public Outcome finish(RunOutcome ending) {
    return ending;
  }
}
