package org.lipfield.simulation.checkpoint;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.State;

/**
 * All that a run needs to go on. Before the first step, its arrays are empty.
 *
 * @param fingerprint the case that the steps belong to
 * @param mesh that of the state, if it is not the first of the run
 * @param forces the force on each node of a boundary, along each axis, by ascending node
 */
public record Checkpoint(
    Fingerprint fingerprint,
    Optional<SavedMesh> mesh,
    State state,
    double[] forces,
    History history,
    Notes notes) {
  /** Returns that of a run which has yet to start. */
  public static Checkpoint beforeFirstStep(Fingerprint fingerprint, List<String> columns) {
    State none = State.of(0, 0, new double[0], new double[0]);
    return new Checkpoint(
        fingerprint, Optional.empty(), none, new double[0], History.of(columns), Notes.NONE);
  }

  /** Returns the same step with other notes. */
  public Checkpoint with(Notes later) {
    return new Checkpoint(fingerprint, mesh, state, forces, history, later);
  }
}
