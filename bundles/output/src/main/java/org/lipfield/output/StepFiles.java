package org.lipfield.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.resultfiles.Retry;
import org.lipfield.lib.resultfiles.vtk.DataArray;
import org.lipfield.lib.resultfiles.vtk.Grid;
import org.lipfield.lib.resultfiles.vtk.GridReader;
import org.lipfield.output.report.SavedSteps;

/** The files {@code steps/step_0001.vtu} of a results folder. */
final class StepFiles implements SavedSteps {
  private final Path folder;
  private final int dimension;
  private final int every;
  private @Nullable Packed packed;

  /** A mesh is compressed once, for all the steps that are on it. */
  private record Packed(Mesh mesh, Grid grid) {}

  StepFiles(Path folder, Analysis analysis) {
    this.folder = folder;
    dimension = analysis.mesh().dimension();
    every =
        analysis.settings().get("output") instanceof Map<?, ?> output
                && output.get("every") instanceof Number number
            ? number.intValue()
            : 1;
  }

  /** Writes the fields of a step. */
  void write(StepFields fields) throws IOException {
    Mesh mesh = fields.mesh();
    if (packed == null || !packed.mesh().equals(mesh)) {
      packed = new Packed(mesh, Grid.of(mesh));
    }
    Grid grid = packed.grid();
    List<DataArray> onNodes = new ArrayList<>();
    fields
        .onNodes()
        .forEach(
            (name, values) ->
                onNodes.add(
                    values.length == dimension * mesh.nodeCount()
                        ? Grid.vectors(
                            name, dimension, mesh.nodeCount(), (n, a) -> values[dimension * n + a])
                        : DataArray.of(name, values.length / mesh.nodeCount(), values)));
    List<DataArray> onElements = new ArrayList<>();
    fields
        .onElements()
        .forEach(
            (name, values) ->
                onElements.add(DataArray.of(name, values.length / mesh.elementCount(), values)));
    grid.write(file(fields.step()), onNodes, onElements);
  }

  @Override
  public boolean isDue(int step) {
    return step % every == 0;
  }

  @Override
  public int[] upTo(int last) throws IOException {
    NavigableSet<Integer> present = present();
    return IntStream.rangeClosed(1, last)
        .filter(step -> step == last || isDue(step) || present.contains(step))
        .toArray();
  }

  @Override
  public Mesh mesh(int step) throws IOException {
    try (GridReader reader = new GridReader(file(step))) {
      return reader.mesh(dimension);
    }
  }

  @Override
  public double[] damage(int step) throws IOException {
    try (GridReader reader = new GridReader(file(step))) {
      return reader.cellScalars(StepFields.DAMAGE);
    }
  }

  @Override
  public double[] displacement(int step) throws IOException {
    try (GridReader reader = new GridReader(file(step))) {
      return reader.pointVectors(StepFields.DISPLACEMENT);
    }
  }

  boolean has(int step) {
    return Files.exists(file(step));
  }

  /** Returns the steps that have a file. */
  NavigableSet<Integer> present() throws IOException {
    NavigableSet<Integer> steps = new TreeSet<>();
    for (Path file : list()) {
      if (ResultNames.stepOf(file) > 0 && !AtomicFile.isUnfinished(file)) {
        steps.add(ResultNames.stepOf(file));
      }
    }
    return steps;
  }

  /** Leaves the first steps, and deletes later and half-written ones. Other files stay. */
  void keep(int steps) throws IOException {
    Path directory = folder.resolve(ResultNames.STEPS);
    if (!Files.isDirectory(directory)) {
      Files.createDirectory(directory);
    }
    for (Path file : list()) {
      int step = ResultNames.stepOf(file);
      if (step > steps || (step >= 0 && AtomicFile.isUnfinished(file))) {
        Retry.delete(file);
      }
    }
  }

  private List<Path> list() throws IOException {
    Path directory = folder.resolve(ResultNames.STEPS);
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private Path file(int step) {
    return folder.resolve(ResultNames.ofStep(step));
  }
}
