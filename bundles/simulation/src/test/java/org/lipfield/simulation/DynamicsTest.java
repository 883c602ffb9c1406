package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.simulation.Analysis;

/** Explicit dynamics. With ν = 0, waves travel at √(E/ρ) = 5 under every hypothesis. */
class DynamicsTest {
  private static final String MATERIAL =
      """
      [material]
      young = 100.0
      poisson = 0.0
      density = 4.0
      expansion = 1e-3
      length = 0.3
      Gc = 1e6
      [dynamics]
      duration = 1.0
      steps = 4
      """;
  private static final Grid BAR = Grid.of(100, 2, 0.1);
  private static final String PUSH =
      boundary("end", "x = 0", "traction = [\"2 * min(10 * time, 1)\", 0]");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pushedEndMovesAtTheStressOverTheImpedance(boolean quads) throws IOException {
    Trial run =
        Trial.of(BAR.ofQuads(quads).write(folder, MATERIAL + PUSH + boundary("far", "x = 6", "")));

    assertArrayEquals(new double[] {0.25, 0.5, 0.75, 1}, run.column("time"));
    assertEquals(0.95 * 2 / 20, run.last("end.ux"), 5e-4);
    assertEquals(0, run.last("far.ux"), 1e-6);
    assertEquals(0.4, run.last("end.fx"), 1e-12);
    assertEquals(1, run.last("kinetic_energy") / run.last("elastic_energy"), 0.01);
    assertEquals(0, run.imbalance(), 1e-3);
    assertEquals(0.1, run.lastStep().nodeFields().get("velocity")[2 * 20], 0.005);
    assertEquals(List.of(), run.outcome().warnings());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 8})
  void imposedVelocityMeetsTheImpedanceOfASolid(int corners) throws IOException {
    String ram = boundary("end", "x = 0", "ux = \"0.1 * (time - 0.1 * tanh(10 * time))\"");
    Trial run =
        Trial.of(new Block(new int[] {60, 1, 1}, 0.1, corners, 0).write(folder, MATERIAL + ram));

    assertEquals(20 * 0.1 * 0.01, run.last("end.fx"), 2e-4);
    assertEquals(0, run.imbalance(), 1e-3);
  }

  @Test
  void freeRingFallsAndKeepsItsEnergy() throws IOException {
    Path file = Grid.of(4, 4, 0.1).write(folder, MATERIAL + boundary("top", "y = 0.4", ""));
    Trial run =
        Trial.of(
            file,
            "mesh.hypothesis=axisymmetric",
            "dynamics.initial_velocity=[0, 3]",
            "loading.gravity=[0, -10]");

    double mass = 4 * Math.PI * 0.16 * 0.4;
    assertEquals(3 - 5, run.last("top.uy"), 1e-10);
    assertEquals(mass * 49 / 2, run.last("kinetic_energy"), 1e-9);
    assertEquals(mass * 20, run.last("external_work"), 1e-9);
    assertEquals(List.of(), run.outcome().warnings());
  }

  @Test
  void heatDoesWork() throws IOException {
    Path file = BAR.write(folder, MATERIAL + boundary("wall", "x = 0", "ux = 0"));
    assertEquals(0, Trial.of(file, "loading.temperature=50 * time^2").imbalance(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beta = 1.0",
        "beta = 0.0",
        "split = \"star-convex\"",
        "model = \"plastic\"\nyield_stress = 2.5"
      })
  void stretchedBarBreaksIntoFragmentsAndResumes(String keys) throws IOException {
    String toml = MATERIAL.replace("Gc = 1e6", "Gc = 0.05\n" + keys).replace("0.0\nd", "0.2\nd");
    Path file =
        Grid.of(40, 2, 0.1)
            .write(folder, toml + "initial_velocity = [\"0.3 * (x - 2)\", 0]\ncourant = 0.3");
    Trial run = Trial.of(file, "dynamics.duration=2");

    assertEquals(1, run.last("max_damage"), 0.02);
    assertEquals(List.of(), run.warnings("drifted"));
    Trial.assertResumes(file, 1, "dynamics.duration=2");
  }

  @Test
  void closedCrackIsStableAtTheFullTimeStep() throws IOException {
    String toml = MATERIAL.replace("poisson = 0.0", "poisson = 0.3\nsplit = \"star-convex\"");
    String crack = "[[crack]]\npoints = [[0.55, -1], [0.55, 1]]\n";
    Path file =
        Grid.of(10, 2, 0.1)
            .ofQuads(true)
            .write(folder, toml + PUSH + boundary("wall", "x = 1", "ux = 0") + crack);
    Trial run =
        Trial.of(
            file,
            "dynamics.courant=1",
            "dynamics.duration=3",
            "boundary.end.traction=[\"2 * min(time, 1)\", 0]");
    double sound =
        new Wiring()
            .load(file, "material.split=spectral")
            .derived()
            .get("dynamics")
            .get("stable_time_step");

    assertTrue(run.analysis().derived().get("dynamics").get("stable_time_step") < 0.6 * sound);
    assertEquals(-0.4, run.last("wall.fx"), 0.15);
  }

  @Test
  void suddenDisplacementDriftsAndSaysSo() throws IOException {
    Path file = BAR.write(folder, MATERIAL + boundary("end", "x = 0", "ux = 0.01"));
    assertSays(Trial.of(file).warnings("drifted").get(0), "dynamics.courant");
    assertEquals(List.of(), Trial.of(file, "dynamics.courant=0.1").warnings("drifted"));
  }

  /** The steady stress of this blow is just below the bar's strength. */
  @Test
  void struckFaceThatBreaksIsToldACureThatWorks() throws IOException {
    String brittle =
        MATERIAL.replace("Gc = 1e6", "Gc = 0.02").replace("poisson = 0.0", "poisson = 0.3");
    Grid bar = Grid.of(60, 2, 0.1);
    String sticking = boundary("face", "x = 0", "ux = \"0.09 * time\";uy = 0");
    String sliding = boundary("face", "x = 0", "ux = \"0.09 * (time - 0.2 * tanh(5 * time))\"");
    List<String> told = Trial.of(bar.write(folder, brittle + sticking)).warnings("held node");
    Trial cured = Trial.of(bar.write(folder, brittle + sliding));

    assertEquals(1, told.size());
    assertSays(told.get(0), "\"face\"", "so that it can slide", "ramp the blow");
    assertFalse(told.get(0).contains("plate"), told::toString);
    assertEquals(0, cured.last("max_damage"));
    assertEquals(List.of(), cured.outcome().warnings());
  }

  @Test
  void stiffSpotThatSetsTheStepIsNamed() throws IOException {
    String spot =
        "[[region]]\nname = \"spot\"\nwhere = { x = [5, 5.1], y = [0, 0.1] }\nyoung = 1e5\n";
    Analysis analysis = new Wiring().load(BAR.ofQuads(true).write(folder, MATERIAL + PUSH + spot));
    assertSays(analysis.warnings().toString(), "element 51, near (5.05, 0.05), sets the time step");
  }

  @Test
  void refusesWhatHasNoMeaningInTime() throws IOException {
    Wiring wiring = new Wiring();
    Path file = BAR.write(folder, MATERIAL + PUSH);
    assertRefused(() -> wiring.load(file, "material.density="), "dynamics needs a density");
    assertRefused(
        () -> wiring.load(file, "boundary.end.rigid=true"), "rigid boundary is not supported");
    assertRefused(() -> wiring.load(file, "loading.to=1"), "loading.to has no meaning");
    assertRefused(() -> wiring.load(file, "boundary.end.uy=load"), "unknown variable \"load\"");
    assertRefused(() -> wiring.load(file, "dynamics.duration=1e9"), "units");
  }
}
