package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.topology.Shapes;

/** Cracks in solids, against another program and against the plane. */
class SolidsIT {
  private static final Case SLAB = Case.own("slab-with-hole.toml");
  private static final double THICKNESS = 0.3;

  @Test
  void aSlabOfHexahedraHeldOnBothFacesPeaksAsThePlateInPlaneStrain() throws IOException {
    Case slab =
        Size.CHOSEN == Size.FULL
            ? SLAB.meshed(Folders.MODULE.resolve("cases/slab-of-hexahedra.geo"), "", Map.of())
            : SLAB.on("slab-of-hexahedra-coarse")
                .with("loading.to=[1.7, 2.0]", "loading.steps=[1, 3]");
    Solved run = slab.solve("slab-of-hexahedra");
    double plane = Series.max(Reference.read("plate-1").column("right.fx"));
    Findings table = new Findings("slab-of-hexahedra", "Lipfield");
    table.row("Hexahedra", Bound.NONE, run.mesh().elementCount());
    table.row("Peak force / thickness", Bound.within(3, plane), run.peak("right.fx") / THICKNESS);
    table.row("Last force / peak", Bound.atMost(0.01), run.last("right.fx") / run.peak("right.fx"));
    table.publish();
  }

  @Test
  void aSlabOfTetrahedraBreaksAsInTheReference() throws IOException {
    assumeTrue(Size.CHOSEN == Size.FULL, "the reference is for the full mesh");
    against("slab-with-hole", SLAB.on("slab-with-hole").solve("slab-with-hole"), "right.fx")
        .publish();
  }

  @Test
  void theCrackFromASlantedNotchTwistsFlat() throws IOException {
    assumeTrue(Size.CHOSEN == Size.FULL, "the reference is for the full mesh");
    Solved run = Case.example("slanted-notch/case.toml").solve("slanted-notch");
    Manual.picture(run, "examples/slanted-notch/damage.png");
    twists(run, against("slanted-notch", run, "top.fy"));
  }

  @Test
  void soItDoesFromACoarseMesh() throws IOException {
    assumeTrue(Size.CHOSEN == Size.FULL, "it is costly");
    Solved run = Case.own("coarse/slanted-notch.toml").solve("refined-notch");
    Findings table = new Findings("refined-notch", "Lipfield");
    table.row("Tetrahedra at the end", Bound.NONE, run.mesh().elementCount());
    table.row("Peak force, N", Bound.NONE, run.peak("top.fy"));
    table.row("Above 2,348 N, %", Bound.between(-5, 3), 100 * (run.peak("top.fy") / 2348 - 1));
    twists(run, table);
  }

  private static void twists(Solved run, Findings table) throws IOException {
    table.row("The crack's tilt at x = 11, degrees", Bound.atLeast(24), tilt(run, 11));
    table.row("At x = 20", Bound.atMost(17), tilt(run, 20));
    table.row("At x = 28", Bound.atMost(10), tilt(run, 28));
    table.publish();
  }

  private static Findings against(String name, Solved run, String force) {
    History reference = Reference.read(name);
    Findings table = new Findings(name, "Lipfield");
    table.row("Tetrahedra", Bound.NONE, run.mesh().elementCount());
    table.row("Peak force", Bound.within(2, Series.max(reference.column(force))), run.peak(force));
    table.row(
        "Dissipated energy",
        Bound.within(5, Series.last(reference.column("dissipated_energy"))),
        run.last("dissipated_energy"));
    return table;
  }

  /** Returns the angle of the line y(z) that fits the broken elements within 1 of a section. */
  private static double tilt(Solved run, double x) {
    double[] centroids = Shapes.centroids(run.mesh());
    int[] broken =
        run.damage().broken().stream()
            .mapToInt(DamageField.Spot::element)
            .filter(element -> Math.abs(centroids[3 * element] - x) <= 1)
            .toArray();
    double[] y = Arrays.stream(broken).mapToDouble(element -> centroids[3 * element + 1]).toArray();
    double[] z = Arrays.stream(broken).mapToDouble(element -> centroids[3 * element + 2]).toArray();
    return Math.abs(Math.toDegrees(Math.atan(Series.slope(z, y))));
  }
}
