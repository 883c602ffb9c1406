package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.Services;

/** Each shape of solid element, against closed forms. */
class SolidsTest {
  private static final String MATERIAL =
      """
      [material]
      young = 200.0
      poisson = 0.25
      length = 2.0
      Gc = 1e6
      density = 3.0
      expansion = 1e-3
      [loading]
      to = 1.0
      steps = 1
      """;
  private static final String ROLLERS =
      boundary("x0", "x = 0", "ux = 0")
          + boundary("y0", "y = 0", "uy = 0")
          + boundary("z0", "z = 0", "uz = 0");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 8})
  void pressureAndHeatStrainAFreeBlockEvenly(int corners) throws IOException {
    Path file =
        new Block(new int[] {2, 2, 2}, 1, corners, 0.2)
            .write(
                folder,
                MATERIAL
                    + ROLLERS
                    + boundary("top", "z = 2", "pressure = 4.0")
                    + boundary("side", "x = 2", ""));
    Trial run = Trial.of(file, "loading.temperature=10");

    assertEquals(16, run.last("z0.fz"), 1e-9);
    assertEquals(2 * (0.01 - 4 / 200.0), run.last("top.uz"), 1e-12);
    assertEquals(2 * (0.01 + 1 / 200.0), run.last("side.ux"), 1e-12);
    assertEquals(0, run.imbalance(), 1e-9);
    assertEquals(0, run.last("crack_area"));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 8})
  void columnCarriesItsWeight(int corners) throws IOException {
    Path file =
        new Block(new int[] {1, 1, 12}, 0.5, corners, 0)
            .write(folder, MATERIAL + ROLLERS + boundary("top", "z = 6", ""));
    Trial run = Trial.of(file, "loading.gravity=[0, 0, -2]", "material.poisson=0");

    assertEquals(3 * 2 * 1.5, run.last("z0.fz"), 1e-9);
    assertEquals(-3 * 2 * 36 / 400.0, run.last("top.uz"), 0.002);
    assertEquals(0, run.imbalance(), 1e-9);
  }

  @Test
  void rigidFaceTurnsFreelyAndRigidEdgeIsAHinge() throws IOException {
    Block beam = new Block(new int[] {16, 2, 2}, 0.5, 8, 0);
    String clamp = boundary("wall", "x = 0", "ux = 0;uy = 0;uz = 0");
    String push = "rigid = true;force = [0, 0.01, 0]";
    Trial face = Trial.of(beam.write(folder, MATERIAL + clamp + boundary("tip", "x = 8", push)));
    Trial edge =
        Trial.of(beam.write(folder, MATERIAL + clamp + boundary("tip", "x = 8, y = 0.5", push)));

    // Beam theory gives F L³ / 3 E I. Two hexahedra through the depth are a tenth stiffer.
    assertEquals(0.01 * 512 / (3 * 200 / 12.0), face.last("tip.uy"), 0.014);
    assertEquals(face.last("tip.uy"), edge.last("tip.uy"), 2e-4);
    assertEquals(-0.01, edge.last("wall.fy"), 1e-10);
  }

  @Test
  void refusesWhatASolidCannotHave() throws IOException {
    Block block = new Block(new int[] {2, 2, 2}, 1, 4, 0);
    String pull = boundary("top", "z = 2", "uz = 0.1");
    Path file = block.write(folder, MATERIAL + ROLLERS + pull);
    Wiring wiring = new Wiring();
    Cases.assertRefused(() -> wiring.load(file, "mesh.thickness=2"), "a solid has no thickness");
    Cases.assertRefused(
        () -> wiring.load(file, "mesh.hypothesis=plane-strain"), "does not fit a 3D mesh");
    Cases.assertRefused(() -> wiring.load(file, "solver.constraint=triangle"), "for plane meshes");
    Cases.assertRefused(() -> wiring.load(file, "boundary.top.force=[1, 0]"), "[fx, fy, fz]");
    block.write(folder, MATERIAL + boundary("axis", "x = 0, y = 0", "ux = 0;uy = 0") + pull);
    Cases.assertRefused(() -> wiring.load(file), "free to rotate about z");
  }

  @Test
  void multigridCracksASolidAsTheDirectSolverDoesAndResumes() throws IOException {
    String grips =
        boundary("foot", "z = 0", "ux = 0;uy = 0;uz = 0") + boundary("top", "z = 6", "uz = 1.0");
    String crack =
        "[[crack]]\npoints = [[-1, -1, 3.1], [1.5, -1, 3.1], [1.5, 9, 3.1], [-1, 9, 3.1]]\n";
    Path file = new Block(new int[] {6, 2, 6}, 1, 4, 0.2).write(folder, MATERIAL + grips + crack);
    String[] keys = {
      "material.Gc=1", "material.split=star-convex", "loading.steps=5", "solver.linear=multifrontal"
    };
    Trial direct = Trial.of(file, keys);
    keys[3] = "solver.linear=multigrid";
    Trial iterative = Trial.of(file, keys);

    assertArrayEquals(
        direct.column("top.fz"), iterative.column("top.fz"), 0.01 * direct.column("top.fz")[0]);
    assertEquals(0, iterative.last("top.fz"), 0.02 * direct.column("top.fz")[0]);
    assertEquals("multigrid", iterative.outcome().providers().get(Services.LINEAR));
    Trial.assertResumes(file, 1, keys);
  }
}
