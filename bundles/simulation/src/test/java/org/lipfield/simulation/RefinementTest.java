package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.laws.ExponentialSofteningLaw;

/** Cracks from a coarse mesh, against the same on a mesh that is fine everywhere. */
class RefinementTest {
  /** A plate of 1 by 1, slit for a quarter of its width, is torn in two. */
  private static final String TEARING =
      """
      [material]
      young = 1.0
      poisson = 0.2
      length = 0.15
      Gc = 0.6
      mesh_correction = true
      [solver]
      constraint = "neighbours"
      [loading]
      to = 1.8
      steps = 18
      """
          + boundary("bottom", "y = 0", "uy = 0.0")
          + boundary("top", "y = 1", "uy = 1.0")
          + boundary("pin", "x = 1, y = 0", "ux = 0.0");

  /** Both meshes have l/h = 3, at which each is off by some percent, and not alike. */
  private static final double FORCE_ERROR = 0.07;

  private static final double ENERGY_ERROR = 0.15;

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mesh.hypothesis=plane-strain",
        "material.law=linear-softening material.sigma_c=1.3 material.split=rankine"
      })
  void slitPlateBreaksAsOnAFineMesh(String overrides) throws IOException {
    compare(1, TEARING, overrides);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mesh.hypothesis=plane-stress material.law=linear",
        "mesh.hypothesis=axisymmetric boundary.pin.ux=",
        "material.beta=0 solver.constraint=triangle",
        "material.split=star-convex solver.constraint=edge",
        "material.law=exponential-softening material.sigma_c=1.3 material.split=rankine",
        "material.law=cohesive material.sigma_c=1.1 material.mesh_correction=false",
        "region[1].name=band region[1].where={y=[0.25,0.75]} region[1].length=0.2",
        "region[1].name=tough region[1].where={x=[0.6,1]} region[1].damage=false",
        "solver.linear=multigrid solver.acceleration=none",
        "mesh.hypothesis=plane-stress material.model=plastic material.yield_stress=1 material.hardening=0.3"
      })
  void soItDoesWithOtherMaterials(String overrides) throws IOException {
    wiring.simulation.addLaw(new ExponentialSofteningLaw(), Wiring.named("exponential-softening"));
    compare(1, TEARING, overrides);
  }

  @Test
  void initialCrackGrowsAsOnAFineMesh() throws IOException {
    compare(0, TEARING, "crack[1].points=[[0,0.52],[0.3,0.52]]");
  }

  @Tag("slow")
  @Test
  void quenchedPlateCracksAsOnAFineMesh() throws IOException {
    compare(1, TEARING, "boundary.top.uy=0 material.expansion=1 loading.temperature=-0.85");
  }

  @Test
  void crackOnASymmetryPlaneDissipatesHalfOfGc() throws IOException {
    Path file = Grid.of(4, 2, 0.25).write(folder, TEARING);
    Trial half =
        Trial.of(
            file,
            "mesh.resolution=5",
            "boundary.bottom.where={y=0,x=[0.25,1]}",
            "boundary.top.where={y=0.5}",
            "loading.to=1.2",
            "loading.steps=6");
    assertEquals(0, half.last("top.fy"), 0.02);
    // The band rounds off the tip of the slit, which adds up to l / 2 to the ligament.
    assertEquals(0.3 * (0.75 + 0.15 / 2), half.last("dissipated_energy"), 0.025);
  }

  @Test
  void underAForceDissipationControlStartsBelowThePeak() throws IOException {
    String[] forced = {
      "material.length=0.04",
      "boundary.top.uy=",
      "boundary.top.force=[0,1]",
      "loading.control=dissipation",
      "loading.increment=0.01",
      "loading.to=100",
      "loading.steps=3",
      "mesh.resolution=3"
    };
    Trial run = Trial.of(Grid.of(4, 4, 0.25).withSlit(1).write(folder, TEARING), forced);
    double[] load = run.column("load");
    assertEquals(0, run.column("max_damage")[0], 1e-3);
    assertTrue(load[0] < load[1] && load[2] < peak(load));
    // Tada's K = 1.5 σ √(π a), for a slit of a quarter of the width.
    double sharp = Math.sqrt(0.6 / 0.96) / (1.5 * Math.sqrt(Math.PI * 0.25));
    assertEquals(sharp, peak(load), 0.1 * sharp);
    assertEquals(0, run.imbalance(), 0.02);
  }

  @Tag("slow")
  @Test
  void inDynamicsEnergyBalancesAcrossMeshes() throws IOException {
    String pulled =
        TEARING
            .replace("[loading]\nto = 1.8", "[dynamics]\nduration = 30.0")
            .replace("Gc = 0.6", "Gc = 0.6\ndensity = 1.0")
            .replace("uy = 1.0", "uy = \"0.002 * time^2\"");
    assertEquals(
        0,
        compare(1, pulled, "mesh.thickness=2 dynamics.steps=90 boundary.pin.ux=").imbalance(),
        0.02);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {8, 6, 5})
  void solidWithACrackBreaksAcrossItsSection(int corners) throws IOException {
    Path file = new Block(new int[] {2, 2, 1}, 0.5, corners, 0).write(folder, TEARING);
    Trial run =
        Trial.of(
            file,
            "mesh.resolution=2.5",
            "material.length=0.25",
            "boundary.pin.uz=0",
            "crack[1].points=[[-1,0.52,-1],[0.3,0.52,-1],[0.3,0.52,1],[-1,0.52,1]]",
            "loading.to=2.4",
            "loading.steps=4");
    assertEquals(1, run.warnings("cut into them").size());
    assertEquals(0, run.last("top.fy"), 0.01);
    assertEquals(0.5, run.last("crack_area"), 0.05);
    assertEquals(0.6 * 0.5, run.last("dissipated_energy"), ENERGY_ERROR * 0.3);
  }

  /** Runs from 4 by 4 squares, with a slit along so many, and on 20 by 20. */
  private Trial compare(int slit, String toml, String overrides) throws IOException {
    Trial fine = run(Grid.of(20, 20, 0.05).withSlit(5 * slit), toml, overrides);
    Trial refined =
        run(
            Grid.of(4, 4, 0.25).ofQuads(true).withSlit(slit),
            toml,
            overrides + " mesh.resolution=3");
    double force = peak(fine.column("top.fy"));
    double energy = fine.last("dissipated_energy");
    assertTrue(refined.last("max_damage") > 0.8);
    assertTrue(refined.last("elements") > refined.analysis().mesh().elementCount());
    assertEquals(force, peak(refined.column("top.fy")), FORCE_ERROR * force);
    assertEquals(energy, refined.last("dissipated_energy"), ENERGY_ERROR * energy);
    return refined;
  }

  private Trial run(Grid grid, String toml, String overrides) throws IOException {
    return Trial.of(wiring, grid.write(folder, toml), overrides.split(" ", -1)).completed();
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
