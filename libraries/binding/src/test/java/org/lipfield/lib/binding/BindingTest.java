package org.lipfield.lib.binding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.laws.QuadraticLaw;
import org.lipfield.lib.casefile.CaseFile;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lipmesh.NeighbourLipMeshBuilder;

/** One definition, bound to meshes of a plate of 2 by 1. */
class BindingTest {
  private static final String CASE =
      """
      [mesh]
      thickness = 2.0
      [material]
      young = 100.0
      poisson = 0.0
      length = 1.0
      Yc = 1.0
      density = 1.0
      [[region]]
      name = "grip"
      where = { x = [1.5, 2.0] }
      damage = false
      [[crack]]
      points = [[0.7, 0.0], [0.7, 0.45]]
      [[boundary]]
      name = "pin"
      where = { x = 0.5, y = 0.0 }  # line 17
      uy = 0.0
      [[boundary]]
      name = "end"
      where = { x = 2.0 }
      traction = ["6 * y", 0.0]
      [dynamics]
      duration = 1.0
      steps = 2
      initial_velocity = ["x", 0.0]
      """;

  private Path file;
  private CaseFile.Defined defined;

  @BeforeEach
  void define(@TempDir Path folder) throws IOException {
    InstalledProviders providers = new InstalledProviders();
    providers.laws().add(new QuadraticLaw(), Map.of(Services.NAME, "quadratic"));
    file = Files.writeString(folder.resolve("case.toml"), CASE);
    defined = CaseFile.read(file, List.of()).define("the mesh", 2, providers);
  }

  @Test
  void oneDefinitionFitsTwoMeshes() {
    double[] steps = new double[2];
    for (int k = 0; k < 2; k++) {
      int rows = 2 << k;
      BoundCase bound = bind(rows);
      assertEquals(rows * rows / 2, Arrays.stream(bound.zoneIndex()).sum(), "a quarter is grip");
      assertEquals(rows / 2, bound.cracked().length);
      Boundary end = bound.boundaries().get(1);
      assertEquals(rows + 1, end.nodes().length);
      assertEquals(3, Arrays.stream(end.forces().get(0).at(0)).sum(), 1e-12, "∫ 6y dy");
      double[] velocity = ((Loading.Dynamic) bound.loading()).initialVelocity();
      for (int node = 0; node < bound.mesh().nodeCount(); node++) {
        assertEquals(bound.mesh().coordinate(node, 0), velocity[2 * node]);
      }
      steps[k] = bound.stableStep().orElseThrow().step();
    }
    assertEquals(2, steps[0] / steps[1], 1e-9, "the time step follows h");
  }

  @Test
  void aFaultThatOnlyOneMeshShowsNamesItsLineAndLeavesNoTrace() {
    BoundCase before = bind(2);
    String message = String.valueOf(assertThrows(InputException.class, () -> bind(3)).getMessage());
    assertTrue(message.startsWith(file + ":17: no node lies where \"pin\" is selected"), message);
    BoundCase after = bind(2);
    assertArrayEquals(before.zoneIndex(), after.zoneIndex());
    assertArrayEquals(
        before.boundaries().get(1).forces().get(0).at(0),
        after.boundaries().get(1).forces().get(0).at(0));
    assertEquals(1, after.loadedSurfaces().size());
  }

  private BoundCase bind(int rows) {
    int across = 2 * rows + 1;
    double[] coordinates = new double[2 * across * (rows + 1)];
    Arrays.setAll(coordinates, k -> (k % 2 == 0 ? k / 2 % across : k / 2 / across) / (double) rows);
    int[] nodes =
        IntStream.range(0, across * rows)
            .filter(node -> node % across < across - 1)
            .flatMap(node -> IntStream.of(node, node + 1, node + across + 1, node + across))
            .toArray();
    int[] offsets = IntStream.rangeClosed(0, nodes.length / 4).map(e -> 4 * e).toArray();
    Domain domain = new Domain(Mesh.of(2, coordinates, offsets, nodes));
    return Binding.bind(
        defined.definition(),
        domain,
        domain.mesh().nodeCount(),
        defined.zones(),
        new NeighbourLipMeshBuilder());
  }
}
