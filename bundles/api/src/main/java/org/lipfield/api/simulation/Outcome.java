package org.lipfield.api.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Swap;
import org.osgi.annotation.versioning.ProviderType;

/** How a run ended. Immutable. */
@ProviderType
public interface Outcome {
  /** The ways in which a run ends. */
  enum Status {
    /** Every step converged and was written. */
    COMPLETED,
    /** A step did not converge, no provider was left, or a result could not be written. */
    FAILED,
    /** The run was cancelled. */
    INTERRUPTED
  }

  /** Returns the way in which the run ended. */
  Status status();

  /** Returns what happened and, unless the run completed, what to try. */
  String message();

  /** Returns the rows of every saved step, those from before a resume included. */
  History history();

  /**
   * Returns the last saved step, with its fields and the mesh that they are on. There is none if
   * this run saved no step, as when it resumes one that had ended.
   */
  default Optional<Step> lastStep() {
    return Optional.empty();
  }

  /** Returns the name of the provider that last had each role. */
  Map<String, String> providers();

  /**
   * Returns {@link Analysis#derived} for the laws last in use, if a run got as far as using any.
   */
  default Optional<Map<String, Map<String, Double>>> derived() {
    return Optional.empty();
  }

  /** Returns the swaps during each step that had any, by ascending step. */
  Map<Integer, List<Swap>> swaps();

  /** Returns the warnings of the case and of the run. */
  List<String> warnings();

  /** Returns the time spent in each phase since the case was loaded. */
  Map<String, Duration> timings();
}
