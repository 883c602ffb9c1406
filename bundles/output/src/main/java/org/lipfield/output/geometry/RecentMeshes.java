package org.lipfield.output.geometry;

import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;

/**
 * The meshes on which a run may end: those of the latest step and, in case that cannot be saved,
 * those of the one before.
 */
public final class RecentMeshes {
  /** A mesh and its Lip-mesh. */
  public record Meshes(Mesh mesh, LipMesh lipMesh) {
    /** Returns those of a step. */
    public static Meshes of(Step step) {
      return new Meshes(step.mesh(), step.lipMesh());
    }
  }

  private Meshes before;
  private Meshes latest;
  private int latestStep;

  /** Starts from the meshes of a case. */
  public RecentMeshes(Analysis analysis) {
    latest = new Meshes(analysis.mesh(), analysis.lipMesh());
    before = latest;
  }

  /** Takes the meshes from which a run resumes. */
  public void resume(Mesh mesh, LipMesh lipMesh) {
    latest = new Meshes(mesh, lipMesh);
  }

  /** Takes the meshes of the next step. */
  public void record(Step step) {
    before = latest;
    latest = Meshes.of(step);
    latestStep = step.history().size();
  }

  /** Returns the meshes of the last step that a run saved. */
  public Meshes atEnd(Outcome outcome) {
    return outcome.history().size() < latestStep ? before : latest;
  }
}
