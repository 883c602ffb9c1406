package org.lipfield.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.resultfiles.vtk.Grid;
import org.lipfield.output.drawing.Resources;

/** meshio and VTK find in our VTU files exactly what was put in. */
@Tag("slow")
class ForeignReadersIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"meshio", "vtkmodules"})
  void readsEveryValue(String library) throws Exception {
    String script = Resources.text(ForeignReadersIT.class, "read_vtu.py");
    List<String> command = new ArrayList<>(List.of(python(library), "-c", script, library));
    // The strains of the first plate fill three compressed blocks to the last byte.
    List<Plate> plates =
        List.of(
            Plate.of(64, Plate.Cells.TRIANGLES, "top", 1),
            Plate.of(4, Plate.Cells.QUADRILATERALS, "top", 1),
            Plate.of(12, Plate.Cells.MIXED, "top", 1));
    for (int k = 0; k < plates.size(); k++) {
      Path results = Run.whole(plates.get(k), folder.resolve("plate " + k));
      command.add(results.resolve("steps/step_0001.vtu").toString());
      command.add(results.resolve("lipmesh.vtu").toString());
    }
    Block block = Block.of(3, 2, Block.Filling.values());
    Path solid = Run.whole(block, folder.resolve("solid"));
    command.add(solid.resolve("steps/step_0002.vtu").toString());
    command.add(solid.resolve("lipmesh.vtu").toString());
    JsonTree found = JsonTree.parse(run(command));
    checkSolid(block, new JsonTree(found.at(2 * plates.size())), library);
    double[] ofNoLink = found.numbers(2 * plates.size() + 1, "types");
    assertEquals(block.mesh().elementCount(), Arrays.stream(ofNoLink).filter(t -> t == 1).count());
    for (int k = 0; k < plates.size(); k++) {
      checkStep(plates.get(k), new JsonTree(found.at(2 * k)));
      checkLipMesh(plates.get(k).lipMesh(), new JsonTree(found.at(2 * k + 1)));
    }
  }

  @Test
  void exampleOfTheManualRuns() throws Exception {
    String manual = Files.readString(Path.of("../../docs/results.md"));
    String example = manual.split("```python", -1)[1].split("```", -1)[0];
    Plate plate = Plate.small("top");
    Run.whole(plate, folder);
    assertEquals(
        Arrays.stream(plate.step(1).damage()).max().orElseThrow(),
        Double.parseDouble(run(List.of(python("meshio"), "-c", example))));
  }

  /** Returns the output of a command that must succeed without a complaint. */
  private String run(List<String> command) throws Exception {
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), Files.readString(errors));
    assertEquals("", Files.readString(errors));
    return output;
  }

  private static void checkStep(Plate plate, JsonTree found) {
    Mesh mesh = plate.mesh();
    Step step = plate.step(1);
    checkVectors(mesh.nodeCount(), mesh::coordinate, found.numbers("points"));
    checkCells(mesh.elementCount(), mesh::cornerCount, mesh::node, found);
    checkVectors(
        mesh.nodeCount(),
        (node, axis) -> step.displacement()[2 * node + axis],
        found.numbers("displacement"));
    assertArrayEquals(step.damage(), found.numbers("damage"));
    assertArrayEquals(found.numbers("displacement"), found.numbers("velocity"));
    assertArrayEquals(step.stress(), found.numbers("damage_"));
    assertArrayEquals(step.damage(), found.numbers("ε <\"p\">"));
    assertArrayEquals(step.strain(), found.numbers("strain"));
    assertArrayEquals(step.stress(), found.numbers("stress"));
  }

  private static void checkSolid(Block block, JsonTree found, String library) {
    Mesh mesh = block.mesh();
    Map<Integer, Integer> types = Map.of(4, 10, 5, 14, 6, 13, 8, 12);
    assertArrayEquals(
        IntStream.range(0, mesh.elementCount())
            .mapToDouble(e -> types.get(mesh.cornerCount(e)))
            .toArray(),
        found.numbers("types"));
    assertArrayEquals(block.step(2).displacement(), found.numbers("displacement"));
    assertArrayEquals(block.step(2).stress(), found.numbers("stress"));
    if (library.equals("vtkmodules")) {
      Map<Integer, Integer> inACell = Map.of(4, 6, 5, 3, 6, 2, 8, 1);
      assertArrayEquals(
          IntStream.range(0, mesh.elementCount())
              .mapToDouble(e -> 1.0 / 27 / inACell.get(mesh.cornerCount(e)))
              .toArray(),
          found.numbers("Volume"),
          1e-12);
    }
  }

  private static void checkLipMesh(LipMesh mesh, JsonTree found) {
    checkVectors(mesh.vertexCount(), mesh::coordinate, found.numbers("points"));
    checkCells(mesh.simplexCount(), mesh::simplexSize, mesh::vertex, found);
  }

  private static void checkVectors(int count, Grid.Vectors expected, double[] found) {
    double[] padded = new double[3 * count];
    Arrays.setAll(padded, k -> k % 3 == 2 ? 0 : expected.at(k / 3, k % 3));
    assertArrayEquals(padded, found);
  }

  private static void checkCells(
      int count, IntUnaryOperator size, IntBinaryOperator point, JsonTree found) {
    Map<Integer, Integer> types = Map.of(2, 3, 3, 5, 4, 9);
    assertArrayEquals(
        IntStream.range(0, count).map(size).mapToDouble(types::get).toArray(),
        found.numbers("types"));
    assertArrayEquals(
        IntStream.range(0, count)
            .flatMap(c -> IntStream.range(0, size.applyAsInt(c)).map(k -> point.applyAsInt(c, k)))
            .asDoubleStream()
            .toArray(),
        found.numbers("connectivity"));
  }

  private static String python(String library) throws Exception {
    for (Path python : Programs.find("python3")) {
      String test = "import importlib.util as u, sys; sys.exit(not u.find_spec(sys.argv[1]))";
      if (new ProcessBuilder(python.toString(), "-c", test, library).start().waitFor() == 0) {
        return python.toString();
      }
    }
    throw Programs.skip("the VTU files were not tried with " + library + ": no python3 has it");
  }
}
