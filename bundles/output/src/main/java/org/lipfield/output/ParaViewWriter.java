package org.lipfield.output;

import java.io.IOException;
import java.nio.file.Path;
import org.lipfield.api.Services;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.resultfiles.vtk.Grid;
import org.lipfield.lib.resultfiles.vtk.LipMeshFile;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Component;

/** Writes {@code lipmesh.vtu}, a VTU file for each step, and {@code results.pvd} to list them. */
@Component(property = {Services.NAME + "=paraview", Constants.SERVICE_RANKING + ":Integer=40"})
public final class ParaViewWriter implements StepListener {
  @Override
  public Recorder start(Analysis analysis, Path folder, History earlier) throws IOException {
    StepFiles files = new StepFiles(folder, analysis.mesh());
    files.keep(earlier.size());
    LipMeshFile.write(analysis.lipMesh(), folder);
    Grid grid = Grid.of(analysis.mesh());
    return new Recorder() {
      private int begun = earlier.size();

      @Override
      public void record(Step step) throws IOException {
        begun = step.history().size();
        files.write(grid, step);
      }

      @Override
      public void finish(Outcome outcome) throws IOException {
        if (outcome.history().size() != begun) {
          files.keep(outcome.history().size());
        }
      }
    };
  }
}
