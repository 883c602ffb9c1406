package org.lipfield.it.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.vtk.GridReader;

/** A completed run, with the mesh of its last step. */
record Solved(Mesh mesh, History history, List<String> warnings, Path folder) {
  double[] column(String name) {
    return history.column(name);
  }

  double peak(String column) {
    return Series.max(column(column));
  }

  double last(String column) {
    return Series.last(column(column));
  }

  /** Returns by how much the energies differ from the external work, at each step. */
  double[] imbalance() {
    double[] work = column("external_work");
    List<double[]> energies =
        Stream.of("kinetic_energy", "elastic_energy", "dissipated_energy")
            .filter(history.columns()::contains)
            .map(this::column)
            .toList();
    return Series.of(
        work.length, k -> Math.abs(energies.stream().mapToDouble(e -> e[k]).sum() - work[k]));
  }

  /** Returns the damage of the last step, as its ParaView file has it. */
  DamageField damage() {
    return new DamageField(mesh, lastDamage());
  }

  double[] lastDamage() {
    return lastField("damage", mesh.elementCount());
  }

  /** Returns the x-displacement of each node at the last step. */
  double[] ux() {
    double[] vectors = lastField("displacement", 3 * mesh.nodeCount());
    return IntStream.range(0, mesh.nodeCount()).mapToDouble(node -> vectors[3 * node]).toArray();
  }

  private double[] lastField(String name, int count) {
    String step = String.format(Locale.ROOT, "steps/step_%04d.vtu", history.size());
    try {
      return GridReader.read(folder.resolve(step), name, count);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
