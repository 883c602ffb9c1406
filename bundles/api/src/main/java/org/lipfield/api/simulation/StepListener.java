package org.lipfield.api.simulation;

import java.io.IOException;
import java.nio.file.Path;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that writes results. Each run uses the listeners that are registered when it
 * starts, best-ranked first. Several runs may start at once.
 */
@ConsumerType
public interface StepListener {
  /**
   * A run starts, or resumes.
   *
   * @param folder the results folder, which exists and belongs to this run alone
   * @param earlier the steps already saved. Files of any later step are stale, and may be replaced
   */
  Recorder start(Analysis analysis, Path folder, History earlier) throws IOException;

  /**
   * Tells whether this listener takes each step on the mesh that it was solved on, which may change
   * during a run: see {@link Step#mesh}. If not, its steps are always on {@link Analysis#mesh}, to
   * which the fields of a refined mesh are restricted.
   */
  default boolean followsMesh() {
    return false;
  }

  /**
   * Receives one run's steps, in order, on one thread that is not the solving thread. An exception
   * stops the run.
   */
  @ConsumerType
  interface Recorder {
    /**
     * The run resumes, and these are the fields of the last earlier step, as {@link Step} gives
     * them. A recorder that skips steps needs them if no step follows.
     */
    default void resume(double[] displacement, double[] damage) throws IOException {}

    /**
     * The run resumes, as above, with the meshes that the fields are on. A run calls this form
     * only, so a recorder that {@linkplain StepListener#followsMesh follows the mesh} overrides it.
     */
    default void resume(Mesh mesh, LipMesh lipMesh, double[] displacement, double[] damage)
        throws IOException {
      resume(displacement, damage);
    }

    /**
     * Writes a step. Every step comes, whatever the case's {@code output.every}. It is saved for
     * resuming once every recorder has returned.
     */
    void record(Step step) throws IOException;

    /** The run has ended, in whatever way. */
    default void finish(Outcome outcome) throws IOException {}
  }
}
