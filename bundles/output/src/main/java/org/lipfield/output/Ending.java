package org.lipfield.output;

import java.io.IOException;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;

/** A recorder of files that describe a whole run, and so are written when it ends. */
interface Ending extends StepListener.Recorder {
  @Override
  default void record(Step step) {}

  @Override
  void finish(Outcome outcome) throws IOException;
}
