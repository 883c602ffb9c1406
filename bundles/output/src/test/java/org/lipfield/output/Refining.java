package org.lipfield.output;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Step;

/**
 * A case whose mesh changes. The meshes share no numbers, and need not be nested.
 *
 * @param stages the case on the mesh of each step
 */
record Refining(List<MadeUpCase> stages, int every) implements MadeUpCase {
  /** The force peaks in step 3. */
  static Refining plate(int every) {
    MadeUpCase coarse = Plate.of(4, Plate.Cells.TRIANGLES, "top", 6);
    MadeUpCase middle = Plate.of(20, Plate.Cells.TRIANGLES, "top", 6);
    MadeUpCase finer = Plate.of(24, Plate.Cells.MIXED, "top", 6);
    MadeUpCase fine = Plate.of(40, Plate.Cells.TRIANGLES, "top", 6);
    return new Refining(List.of(coarse, middle, middle, finer, fine, fine), every);
  }

  static Refining block(int every) {
    MadeUpCase coarse = Block.of(3, 5, Block.Filling.HEXAHEDRA);
    MadeUpCase middle = Block.of(9, 5, Block.Filling.WEDGES);
    MadeUpCase finer = Block.of(9, 5, Block.Filling.TETRAHEDRA);
    MadeUpCase fine = Block.of(13, 5, Block.Filling.TETRAHEDRA);
    return new Refining(List.of(coarse, middle, middle, finer, fine), every);
  }

  @Override
  public Mesh mesh() {
    return stages.get(0).mesh();
  }

  @Override
  public LipMesh lipMesh() {
    return stages.get(0).lipMesh();
  }

  @Override
  public String grip() {
    return "top";
  }

  @Override
  public int steps() {
    return stages.size();
  }

  /** The elastic error grows by 2% in each step. */
  @Override
  public History history(int rows) {
    History plain = stages.get(0).history(rows);
    History history =
        History.of(
            Stream.concat(plain.columns().stream(), Stream.of("elements", "elastic_error"))
                .toList());
    for (int k = 0; k < rows; k++) {
      DoubleStream more = DoubleStream.of(stages.get(k).mesh().elementCount(), 0.02 * (k + 1));
      history = history.with(DoubleStream.concat(DoubleStream.of(plain.row(k)), more).toArray());
    }
    return history;
  }

  @Override
  public Step step(int number) {
    Step step = stages.get(number - 1).step(number);
    return new Fields(
        history(number), step.mesh(), step.lipMesh(), step.displacement(), step.damage());
  }

  @Override
  public Map<String, Object> settings() {
    return Map.of("mesh", Map.of("resolution", 5.0), "output", Map.of("every", (long) every));
  }
}
