package org.lipfield.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.resultfiles.vtk.LipMeshFile;
import org.lipfield.output.geometry.RecentMeshes;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Component;

/**
 * Writes a VTU file for every so many steps and for the last, each on its own mesh; {@code
 * results.pvd} to list them; and {@code lipmesh.vtu}, which goes with the latest of them.
 */
@Component(property = {Services.NAME + "=paraview", Constants.SERVICE_RANKING + ":Integer=40"})
public final class ParaViewWriter implements StepListener {
  @Override
  public boolean followsMesh() {
    return true;
  }

  @Override
  public Recorder start(Analysis analysis, Path folder, History earlier) throws IOException {
    Series series = new Series(analysis, folder);
    series.keep(earlier);
    if (earlier.size() == 0) {
      series.writeLipMesh(analysis.lipMesh());
    }
    return series;
  }

  private static final class Series implements Recorder {
    private final StepFiles files;
    private final StepIndex index;
    private final Path folder;
    private final RecentMeshes meshes;
    private @Nullable LipMesh written;

    /**
     * The unwritten steps that may yet prove to be the last: the latest and, in case that cannot be
     * saved, the one before.
     */
    private final NavigableMap<Integer, Supplier<StepFields>> held = new TreeMap<>();

    private int begun;

    Series(Analysis analysis, Path folder) {
      files = new StepFiles(folder, analysis);
      index = new StepIndex(folder, files);
      this.folder = folder;
      meshes = new RecentMeshes(analysis);
    }

    /** The index goes first, so that it never lists a file that is gone. */
    void keep(History history) throws IOException {
      index.replace(history);
      files.keep(history.size());
      begun = history.size();
    }

    @Override
    public void resume(Mesh mesh, LipMesh lipMesh, double[] displacement, double[] damage)
        throws IOException {
      meshes.resume(mesh, lipMesh);
      writeLipMesh(lipMesh);
      StepFields fields = StepFields.of(begun, mesh, displacement, damage);
      if (!files.has(begun)) {
        held.put(begun, () -> fields);
      }
    }

    @Override
    public void record(Step step) throws IOException {
      begun = step.history().size();
      meshes.record(step);
      held.headMap(begun - 1).clear();
      if (files.isDue(begun)) {
        files.write(StepFields.of(step));
        index.add(step.history());
        writeLipMesh(step.lipMesh());
      } else {
        held.put(begun, () -> StepFields.of(step));
      }
    }

    @Override
    public void finish(Outcome outcome) throws IOException {
      History saved = outcome.history();
      if (saved.size() != begun) {
        keep(saved);
      }
      Supplier<StepFields> last = held.get(saved.size());
      if (last != null) {
        files.write(last.get());
        index.add(saved);
      }
      writeLipMesh(meshes.atEnd(outcome).lipMesh());
    }

    void writeLipMesh(LipMesh lipMesh) throws IOException {
      if (!lipMesh.equals(written)) {
        LipMeshFile.write(lipMesh, folder);
        written = lipMesh;
      }
    }
  }
}
