package org.lipfield.output;

import java.io.IOException;
import java.nio.file.Path;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.resultfiles.Retry;
import org.lipfield.output.geometry.RecentMeshes;
import org.lipfield.output.summary.Json;
import org.lipfield.output.summary.Summary;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Component;

/** Writes {@code summary.json} when a run ends. While a run is under way there is none. */
@Component(property = {Services.NAME + "=summary", Constants.SERVICE_RANKING + ":Integer=20"})
public final class SummaryWriter implements StepListener {
  @Override
  public boolean followsMesh() {
    return true;
  }

  @Override
  public Recorder start(Analysis analysis, Path folder, History earlier) throws IOException {
    Path file = folder.resolve(ResultNames.SUMMARY);
    Retry.delete(file);
    RecentMeshes meshes = new RecentMeshes(analysis);
    return new Recorder() {
      @Override
      public void resume(Mesh mesh, LipMesh lipMesh, double[] displacement, double[] damage) {
        meshes.resume(mesh, lipMesh);
      }

      @Override
      public void record(Step step) {
        meshes.record(step);
      }

      @Override
      public void finish(Outcome outcome) throws IOException {
        Mesh last = meshes.atEnd(outcome).mesh();
        AtomicFile.write(file, out -> Json.write(Summary.of(analysis, outcome, last), out));
      }
    };
  }
}
