package org.lipfield.simulation.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;

/** Where the steps of a run go. */
sealed interface Results permits ResultWriter, KeptResults {
  /** Returns what the run goes on from. */
  Checkpoint start();

  /** Returns what the user should know about the place. */
  List<String> warnings();

  /** Tells whether a later run can go on from the steps. */
  boolean canResume();

  /** The run goes on from its start, whose fields are on the mesh of a case. */
  void resume(BoundCase bound);

  /** Takes a step on the mesh of a case. */
  void save(Step step, BoundCase bound, Checkpoint checkpoint);

  /** Returns why a result could not be saved. */
  Optional<String> failure();

  /** Waits for every step, saves what was noted after the last, and returns the saved rows. */
  History flush(Notes notes);

  /** Returns the last step that this run has saved. */
  Optional<Step> lastStep();

  /** Returns the time spent in saving so far. */
  Duration elapsed();

  /** Takes note of how the run ended, and returns that, or a failure to save. */
  Outcome finish(RunOutcome ending);
}
