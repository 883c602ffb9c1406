package org.lipfield.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.resultfiles.vtk.DataArray;
import org.lipfield.lib.resultfiles.vtk.Grid;
import org.lipfield.lib.resultfiles.vtk.GridReader;
import org.lipfield.output.report.SavedSteps;

/** The files {@code steps/step_0001.vtu} of a results folder, and their index. */
final class StepFiles implements SavedSteps {
  private static final String DAMAGE = "damage";
  private static final String DISPLACEMENT = "displacement";
  private static final int TENSOR = 6;

  private final Path folder;
  private final Mesh mesh;

  StepFiles(Path folder, Mesh mesh) {
    this.folder = folder;
    this.mesh = mesh;
  }

  /** Writes a step's fields, and then lists it in the index. */
  void write(Grid grid, Step step) throws IOException {
    int dimension = mesh.dimension();
    double[] displacement = step.displacement();
    Grid.Vectors vectors = (node, axis) -> displacement[dimension * node + axis];
    grid.write(
        folder.resolve(ResultNames.ofStep(step.history().size())),
        List.of(Grid.vectors(DISPLACEMENT, dimension, mesh.nodeCount(), vectors)),
        List.of(
            DataArray.of(DAMAGE, 1, step.damage()),
            DataArray.of("strain", TENSOR, step.strain()),
            DataArray.of("stress", TENSOR, step.stress())));
    writeIndex(step.history().size());
  }

  @Override
  public double[] damage(int step) throws IOException {
    return GridReader.read(folder.resolve(ResultNames.ofStep(step)), DAMAGE, mesh.elementCount());
  }

  @Override
  public double[] displacement(int step) throws IOException {
    return GridReader.read(
        folder.resolve(ResultNames.ofStep(step)), DISPLACEMENT, 3 * mesh.nodeCount());
  }

  /** Leaves the first steps, and deletes later and half-written ones. Other files stay. */
  void keep(int steps) throws IOException {
    writeIndex(steps);
    Path directory = folder.resolve(ResultNames.STEPS);
    if (!Files.isDirectory(directory)) {
      Files.createDirectory(directory);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        int step = ResultNames.stepOf(file);
        if (step > steps || (step >= 0 && AtomicFile.isUnfinished(file))) {
          Files.delete(file);
        }
      }
    }
  }

  /** Time is the step's number: ParaView sorts by time, and the load may fall or repeat. */
  private void writeIndex(int steps) throws IOException {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n");
    xml.append("<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n");
    for (int step = 1; step <= steps; step++) {
      xml.append("    <DataSet timestep=\"").append(step);
      xml.append("\" part=\"0\" file=\"").append(ResultNames.ofStep(step)).append("\"/>\n");
    }
    xml.append("  </Collection>\n</VTKFile>\n");
    AtomicFile.write(
        folder.resolve(ResultNames.STEP_INDEX),
        out -> out.write(xml.toString().getBytes(US_ASCII)));
  }
}
