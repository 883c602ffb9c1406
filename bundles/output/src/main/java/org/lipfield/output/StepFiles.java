package org.lipfield.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Step;
import org.lipfield.internal.file.AtomicFile;
import org.lipfield.internal.vtk.DataArray;
import org.lipfield.internal.vtk.Grid;
import org.lipfield.internal.vtk.GridReader;
import org.lipfield.output.report.SavedSteps;

/** The files {@code steps/step_0001.vtu} of a results folder, and their index. */
final class StepFiles implements SavedSteps {
  private static final String STEPS = "steps";
  private static final String DAMAGE = "damage";
  private static final String DISPLACEMENT = "displacement";
  private static final int TENSOR = 6;
  private static final Pattern NAME =
      Pattern.compile("step_(\\d{4,9})\\.vtu(" + Pattern.quote(AtomicFile.UNFINISHED) + ")?");

  private final Path folder;
  private final Mesh mesh;

  StepFiles(Path folder, Mesh mesh) {
    this.folder = folder;
    this.mesh = mesh;
  }

  private static String name(int step) {
    String digits = Integer.toString(step);
    return STEPS + "/step_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + ".vtu";
  }

  /** Writes a step's fields, and then lists it in the index. */
  void write(Grid grid, Step step) throws IOException {
    int dimension = mesh.dimension();
    double[] displacement = step.displacement();
    Grid.Vectors vectors = (node, axis) -> displacement[dimension * node + axis];
    grid.write(
        folder.resolve(name(step.history().size())),
        List.of(Grid.vectors(DISPLACEMENT, dimension, mesh.nodeCount(), vectors)),
        List.of(
            DataArray.of(DAMAGE, 1, step.damage()),
            DataArray.of("strain", TENSOR, step.strain()),
            DataArray.of("stress", TENSOR, step.stress())));
    writeIndex(step.history().size());
  }

  @Override
  public double[] damage(int step) throws IOException {
    return GridReader.read(folder.resolve(name(step)), DAMAGE, mesh.elementCount());
  }

  @Override
  public double[] displacement(int step) throws IOException {
    return GridReader.read(folder.resolve(name(step)), DISPLACEMENT, 3 * mesh.nodeCount());
  }

  /** Leaves the first steps, and deletes later and half-written ones. Other files stay. */
  void keep(int steps) throws IOException {
    writeIndex(steps);
    Path directory = folder.resolve(STEPS);
    if (!Files.isDirectory(directory)) {
      Files.createDirectory(directory);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (name.matches() && (name.group(2) != null || Integer.parseInt(name.group(1)) > steps)) {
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
      xml.append("\" part=\"0\" file=\"").append(name(step)).append("\"/>\n");
    }
    xml.append("  </Collection>\n</VTKFile>\n");
    AtomicFile.write(
        folder.resolve("results.pvd"), out -> out.write(xml.toString().getBytes(US_ASCII)));
  }
}
