package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.topology.Shapes;

/** The plate with a hole: its convergence, its snap-back, and its quadrilaterals. */
class PlateIT {
  private static final Case PLATE = Case.example("plate-with-hole/case.toml");
  private static final String FORCE = "right.fx";
  private static final double LENGTH = 0.2;

  /** Lines through both cracks, clear of the hole and of the edges. */
  private static final double[] HEIGHTS =
      Series.of(40, k -> (k % 2 == 0 ? 1 : -1) * (0.41 + 0.01 * k));

  /** A broken plate and the cuts through its cracks. */
  private record Plate(Solved run, List<Band> bands) {
    static Plate of(Solved run) {
      DamageField damage = run.damage();
      return new Plate(run, Arrays.stream(HEIGHTS).mapToObj(damage::cut).map(Band::new).toList());
    }

    double mean(ToDoubleFunction<Band> measure) {
      return bands.stream().mapToDouble(measure).average().orElseThrow();
    }

    /** Returns the side of an equilateral triangle of the mean area. */
    double elementSize() {
      double area = Arrays.stream(Shapes.areas(run.mesh())).average().orElseThrow();
      return Math.sqrt(4 * area / Math.sqrt(3));
    }

    double leastJump() {
      double[] ux = run.ux();
      return bands.stream().mapToDouble(band -> band.jump(run.mesh(), ux)).min().orElseThrow();
    }
  }

  @Test
  void convergesToTheWedge() throws IOException {
    List<Plate> plates = new ArrayList<>(List.of(Plate.of(PLATE.solve("plate-1"))));
    for (String mesh : Size.pick(List.of("plate-2"), List.of("plate-2", "plate-3"))) {
      plates.add(Plate.of(PLATE.on(mesh).solve(mesh)));
    }
    int count = plates.size();
    IntFunction<History> reference = k -> Reference.read("plate-" + (k + 1));
    double[] peaks = Series.of(count, k -> Series.max(reference.apply(k).column(FORCE)));
    double[] energies =
        Series.of(count, k -> Series.last(reference.apply(k).column("dissipated_energy")));

    double[] sizes = Series.of(count, k -> plates.get(k).elementSize() / LENGTH);
    Findings table =
        new Findings(
            "plate",
            IntStream.rangeClosed(1, count).mapToObj(k -> "Mesh " + k).toArray(String[]::new));
    table.row("Triangles", Bound.NONE, plates, plate -> plate.run().mesh().elementCount());
    table.row("l/h", Bound.NONE, plates, plate -> LENGTH / plate.elementSize());
    table.row("Peak force", Bound.within(1, peaks), plates, plate -> plate.run().peak(FORCE));
    table.row(
        "Dissipated energy",
        Bound.within(3, energies),
        plates,
        plate -> plate.run().last("dissipated_energy"));
    table.row(
        "Width of the wedge of equal area / 2l",
        Bound.withinOneElement(1, sizes),
        plates,
        plate -> plate.mean(Band::area) / LENGTH);
    table.row(
        "Width of the damaged band / 2l",
        Bound.NONE,
        plates,
        plate -> plate.mean(Band::width) / (2 * LENGTH));
    table.row(
        "Its difference from 2l, in elements",
        Bound.atMost(2),
        plates,
        plate -> Math.abs(plate.mean(Band::width) - 2 * LENGTH) / plate.elementSize());
    table.row(
        "Slope of the flanks × l",
        Bound.within(5, 1),
        plates,
        plate -> plate.mean(Band::slope) * LENGTH);
    table.row(
        "Largest gap between the mean profile and the wedge",
        Bound.withinOneElement(0, sizes),
        plates,
        PlateIT::gapToWedge);
    table.row(
        "Share of the opening that one element takes, on the worst cut",
        Bound.atLeast(0.99),
        plates,
        plate -> plate.leastJump() / plate.run().last("load"));
    draw(plates.get(0), plates.get(count - 1));
    table.publish();
  }

  @Test
  void quadrilateralsGiveThePeakOfTriangles() throws IOException {
    Case toPeak = PLATE.with("loading.to=[1.6, 1.84]", "loading.steps=[1, 12]");
    Solved triangles = toPeak.on("plate-2").solve("plate-triangles");
    Solved quadrilaterals = toPeak.on("plate-2-quadrilaterals").solve("plate-quadrilaterals");
    Mesh mesh = quadrilaterals.mesh();
    assertTrue(IntStream.range(0, mesh.elementCount()).allMatch(e -> mesh.cornerCount(e) == 4));
    assertTrue(triangles.last(FORCE) < triangles.peak(FORCE), "the peak has not been passed");
    assertTrue(quadrilaterals.last(FORCE) < quadrilaterals.peak(FORCE), "nor that of the others");

    Findings table = new Findings("quadrilaterals", "Lipfield");
    table.row("Quadrilaterals", Bound.NONE, mesh.elementCount());
    table.row("Peak force", Bound.within(2, triangles.peak(FORCE)), quadrilaterals.peak(FORCE));
    table.publish();
  }

  @Test
  void dissipationControlFollowsTheSnapBack() throws IOException {
    Solved run = Case.example("plate-with-hole/snap-back.toml").solve("plate-snap-back");
    double[] load = run.column("load");
    Manual.picture(run, "examples/plate-with-hole/snap-back.svg");

    Findings table = new Findings("snap-back", "Lipfield");
    table.row("Steps", Bound.NONE, load.length);
    table.row(
        "Steps in which the load falls",
        Bound.atLeast(5),
        (double) IntStream.range(1, load.length).filter(k -> load[k] < load[k - 1]).count());
    table.row("Last force / peak force", Bound.atMost(0.05), run.last(FORCE) / run.peak(FORCE));
    table.row(
        "Area under the curve, against stored plus dissipated energy",
        Bound.within(2, run.last("elastic_energy") + run.last("dissipated_energy")),
        Series.area(load, run.column(FORCE)));
    table.publish();
  }

  private static double wedge(double offset) {
    return Math.max(0, 1 - Math.abs(offset) / LENGTH);
  }

  private static double[] offsets() {
    return Series.of(301, k -> (k - 150) * LENGTH / 100);
  }

  private static double gapToWedge(Plate plate) {
    return Series.max(
        Series.map(offsets(), x -> Math.abs(plate.mean(band -> band.damageAt(x)) - wedge(x))));
  }

  private static void draw(Plate coarsest, Plate finest) throws IOException {
    Manual.picture(coarsest.run(), "examples/plate-with-hole/damage.png");
    Manual.picture(finest.run(), "docs/images/plate.png");
    int cut = HEIGHTS.length / 2;
    Manual.chart(
        "plate-profile",
        "distance from the crack / l",
        Series.map(offsets(), x -> x / LENGTH),
        "damage",
        Manual.line("finest mesh", Series.map(offsets(), finest.bands().get(cut)::damageAt)),
        Manual.line("coarsest", Series.map(offsets(), coarsest.bands().get(cut)::damageAt)),
        Manual.line("wedge", Series.map(offsets(), PlateIT::wedge)));
  }
}
