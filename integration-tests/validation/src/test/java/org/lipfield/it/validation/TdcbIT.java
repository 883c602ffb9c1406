package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.text.Numbers;

/** The tapered double cantilever beam, against the reference and against Griffith's theory. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class TdcbIT {
  private static final Case TDCB = Case.example("tdcb/case.toml");
  private static final Path GEOMETRY = Folders.EXAMPLES.resolve("tdcb/tdcb.geo");
  private static final String FORCE = "top-pin.fy";
  private static final String PATH = "crack-path";
  private static final double LENGTH = 2.5;
  private static final double GC = 44.2719 * 44.2719 * (1 - 0.32 * 0.32) / 3500;

  /** From this row of the history on, the crack has left the notch and grows stably. */
  private static final int GROWTH = 4;

  /** A way to mesh the beam, with Gmsh's options for it. */
  private record Meshing(String name, String label, String options) {}

  private static final List<Meshing> MESHINGS =
      List.of(
          new Meshing("frontal", "Triangles, frontal", "Mesh.Algorithm = 6;"),
          new Meshing("delaunay", "Triangles, Delaunay", "Mesh.Algorithm = 5;"),
          new Meshing("quadrilaterals", "Quadrilaterals", "Mesh.RecombineAll = 1;"));

  /** A run, and Griffith's curve on the same mesh. */
  private record Beam(double resolution, Solved run, History griffith) {
    static Beam of(String name, double resolution, Case beam) {
      Solved run = beam.solve(name + "-" + Numbers.brief(resolution));
      return new Beam(resolution, run, beam.load().griffith(PATH));
    }

    String heading() {
      return "l/h = " + Numbers.brief(resolution);
    }

    double toughness() {
      return apparentToughness(run.history(), griffith);
    }

    /** Returns the energy dissipated for each unit of the sharp crack's growth, over Gc. */
    double dissipation() {
      double[] compliance = compliance(run.history(), FORCE);
      double[] sharp = compliance(griffith, "force");
      double[] lengths =
          Series.map(
              Arrays.copyOfRange(compliance, GROWTH, compliance.length),
              at -> Series.interpolate(sharp, griffith.column("crack_length"), at));
      double[] energies = run.column("dissipated_energy");
      return Series.slope(lengths, Arrays.copyOfRange(energies, GROWTH, energies.length)) / GC;
    }
  }

  private final History reference = Reference.read("tdcb");
  private final History referenceGriffith = Reference.read("tdcb-griffith");
  private Beam example;

  @BeforeAll
  void solveTheExample() {
    example = Beam.of("tdcb", 5, TDCB);
  }

  @Test
  void matchesTheReference() throws IOException {
    Solved run = example.run();
    assertArrayEquals(reference.column("load"), run.column("load"), 1e-12);
    assertArrayEquals(
        referenceGriffith.column("crack_length"), example.griffith().column("crack_length"), 1e-6);
    double[] force = run.column(FORCE);
    double[] expected = reference.column(FORCE);
    double peak = Series.max(expected);
    double[] near = Series.of(force.length, k -> Math.abs(force[k] - expected[k]) / peak);
    Manual.picture(run, "examples/tdcb/damage.png");
    drawForces();

    Findings table = new Findings("tdcb", "Lipfield");
    table.row("Peak force, N", Bound.within(1, peak), run.peak(FORCE));
    table.row(
        "Dissipated energy, N·mm",
        Bound.within(3, Series.last(reference.column("dissipated_energy"))),
        run.last("dissipated_energy"));
    table.row(
        "Share of steps whose force differs from the reference's by at most 3% of the peak",
        Bound.atLeast(0.9),
        (double) Arrays.stream(near).filter(gap -> gap <= 0.03).count() / near.length);
    table.row(
        "Staggered iterations, against half of the reference's",
        Bound.atMost(Math.floor(Arrays.stream(reference.column("iterations")).sum() / 2)),
        Arrays.stream(run.column("iterations")).sum());
    table.row("Largest error of Griffith's force, %", Bound.atMost(0.5), griffithError("force"));
    table.row("Largest error of Griffith's load, %", Bound.atMost(0.5), griffithError("load"));
    table.row(
        "Apparent toughness / Gc",
        Bound.within(2, apparentToughness(reference, referenceGriffith)),
        example.toughness());
    table.publish();
  }

  @Test
  void theExcessOfToughnessShrinksWithTheElements() throws IOException {
    List<Beam> beams =
        new ArrayList<>(List.of(Beam.of("tdcb", 2.5, TDCB.on("tdcb-coarse")), example));
    if (Size.CHOSEN == Size.FULL) {
      beams.add(Beam.of("tdcb", 10, TDCB.on("tdcb-fine")));
    }
    Findings table =
        new Findings("toughness", beams.stream().map(Beam::heading).toArray(String[]::new));
    table.row("Triangles", Bound.NONE, beams, beam -> beam.run().mesh().elementCount());
    double[] sizes = beams.stream().mapToDouble(beam -> 1 / beam.resolution()).toArray();
    double[] dissipation = beams.stream().mapToDouble(Beam::dissipation).toArray();
    double[] toughness = beams.stream().mapToDouble(Beam::toughness).toArray();
    table.converging("Energy dissipated per unit of crack / Gc", 1, 0.85, sizes, dissipation);
    table.converging("Apparent toughness / Gc", 1, 0.7, sizes, toughness);
    table.publish();
  }

  @Test
  void theMeshCorrectionGivesGc() throws IOException {
    Case corrected = TDCB.with("material.mesh_correction=true");
    double[] resolutions = Size.pick(new double[] {2.5}, new double[] {3, 5, 10});
    Findings table =
        new Findings(
            "corrected",
            Arrays.stream(resolutions)
                .mapToObj(resolution -> "l/h = " + Numbers.brief(resolution))
                .toArray(String[]::new));
    if (Size.CHOSEN == Size.COARSE) {
      Beam beam = Beam.of("tdcb-corrected", resolutions[0], corrected.on("tdcb-coarse"));
      table.row("Triangles, frontal", Bound.within(3, 1), beam.toughness());
    }
    for (Meshing meshing : Size.pick(List.<Meshing>of(), MESHINGS)) {
      List<Beam> beams = new ArrayList<>();
      for (double resolution : resolutions) {
        Case beam = corrected.meshed(GEOMETRY, meshing.options(), Map.of("h", LENGTH / resolution));
        beams.add(Beam.of("tdcb-" + meshing.name(), resolution, beam));
      }
      table.row(meshing.label(), Bound.within(3, 1), beams, Beam::toughness);
    }
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void theMeshCorrectionGivesGcUnderTheRankineSplit() throws IOException {
    Case rankine =
        TDCB.with("material.law=linear", "material.split=rankine", "material.mesh_correction=true");
    List<Beam> beams = new ArrayList<>();
    for (Meshing meshing : MESHINGS) {
      Case beam = rankine.meshed(GEOMETRY, meshing.options(), Map.of("h", LENGTH / 5));
      beams.add(Beam.of("tdcb-rankine-" + meshing.name(), 5, beam));
    }
    Findings table =
        new Findings(
            "corrected-rankine", MESHINGS.stream().map(Meshing::label).toArray(String[]::new));
    table.row("Apparent toughness / Gc", Bound.within(3, 1), beams, Beam::toughness);
    table.publish();
  }

  private double griffithError(String column) {
    double[] ours = example.griffith().column(column);
    double[] theirs = referenceGriffith.column(column);
    return 100 * Series.max(Series.of(ours.length, k -> Math.abs(ours[k] / theirs[k] - 1)));
  }

  /**
   * Returns the mean factor on Gc that puts Griffith's curve through the steps of a run. Equal
   * compliance means an equal length of crack, and there the force goes as the root of Gc.
   */
  private static double apparentToughness(History run, History griffith) {
    double[] compliance = compliance(run, FORCE);
    double[] force = run.column(FORCE);
    double[] sharpCompliance = compliance(griffith, "force");
    double[] sharpForce = griffith.column("force");
    return IntStream.range(GROWTH, force.length)
        .mapToDouble(k -> force[k] / Series.interpolate(sharpCompliance, sharpForce, compliance[k]))
        .map(ratio -> ratio * ratio)
        .average()
        .orElseThrow();
  }

  private static double[] compliance(History table, String forceColumn) {
    double[] load = table.column("load");
    double[] force = table.column(forceColumn);
    return Series.of(load.length, k -> load[k] / force[k]);
  }

  private void drawForces() throws IOException {
    double[] load = Series.fromRest(example.run().column("load"));
    double[] sharpLoad = Series.fromRest(example.griffith().column("load"));
    double[] sharpForce = Series.fromRest(example.griffith().column("force"));
    Manual.chart(
        "tdcb-force",
        "opening, mm",
        load,
        "force, N",
        Manual.line("Lipfield", Series.fromRest(example.run().column(FORCE))),
        Manual.line("reference", Series.fromRest(reference.column(FORCE))),
        Manual.line(
            "Griffith", Series.map(load, at -> Series.interpolate(sharpLoad, sharpForce, at))));
  }
}
