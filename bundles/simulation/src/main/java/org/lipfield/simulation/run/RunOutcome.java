package org.lipfield.simulation.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;

/** How a run ended. */
record RunOutcome(
    Status status,
    String message,
    History history,
    Optional<Step> lastStep,
    Map<String, String> providers,
    Map<Integer, List<Swap>> swaps,
    Optional<Map<String, Map<String, Double>>> derived,
    List<String> warnings,
    Map<String, Duration> timings)
    implements Outcome {

  /** Returns this ending with a failure to write. That of a solve, if any, is still told. */
  RunOutcome failing(String why) {
    String told = status == Status.FAILED ? why + " " + message : why;
    return new RunOutcome(
        Status.FAILED, told, history, lastStep, providers, swaps, derived, warnings, timings);
  }
}
