package org.lipfield.it.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lipfield.it.validation.DamageField.Spot;
import org.lipfield.lib.resultfiles.vtk.GridReader;

/** Waves, spall, branching and impact. */
class DynamicsIT {
  @Test
  void waveHasTheSpeedAndStressOfTheClosedFormAndSpallsWhereItSays() throws IOException {
    Case bar =
        MappedGrid.rectangle(1200, 1, 0, 200, 1 / 6.0).under(Case.own("spall.toml"), "spall");
    Solved spalled = bar.solve("spall");
    Solved walled =
        bar.with(
                "boundary[2].on=right",
                "boundary[2].ux=0",
                "dynamics.duration=60e-6",
                "dynamics.steps=48")
            .solve("wave");

    // A wall doubles the stress. The front is half way up at 1.25 µs, and half way down at 15 µs.
    double[] stress = Series.map(walled.column("right.fx"), force -> -force * 6 / 2);
    double arrival = Series.interpolate(stress, walled.column("time"), 4) - 1.25e-6;
    Spot crack = new Crack(spalled.damage().broken()).extreme(Spot::x);
    Findings table = new Findings("wave", "Lipfield");
    table.row("Speed of the wave, mm/µs", Bound.within(1, 4), 200 / arrival / 1e6);
    table.row("Its stress 7.5 µs behind its peak, MPa", Bound.within(1, 5.6), Series.last(stress));
    table.row("Thickness of the spall, mm", Bound.within(8, 25), 200 - crack.x());
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void fastCrackBranches() throws IOException {
    Solved run = Case.example("branching/case.toml").solve("branching");
    Manual.picture(run, "examples/branching/damage.png");
    double fastest = 0;
    for (int step = 2; step <= run.history().size(); step++) {
      Crack before = new Crack(brokenAt(run, step - 1));
      for (Spot spot : before.spots().isEmpty() ? List.<Spot>of() : brokenAt(run, step)) {
        fastest = Math.max(fastest, before.distance(spot.x(), spot.y()) / 2e-6);
      }
    }
    double rayleigh = Math.sqrt(32_000 / 2.4 / 2.45e-9) * (0.862 + 1.14 * 0.2) / 1.2;

    Findings table = new Findings("branching", "Lipfield");
    table.row(
        "Dissipated energy at 30 µs, mJ",
        Bound.within(5, 0.04802),
        run.column("dissipated_energy")[14]);
    table.row("x of the fork, mm", Bound.between(60, 80), fork(run, 95));
    table.row(
        "Greatest speed of a tip, over the Rayleigh wave's", Bound.atMost(1), fastest / rayleigh);
    table.row("Greatest error in the balance of energy, %", Bound.atMost(0.5), imbalance(run));
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void soItDoesFromACoarseMesh() throws IOException {
    Case plate = Case.example("branching/case.toml");
    Solved uniform = plate.with("dynamics.duration=30e-6", "dynamics.steps=15").solve("unforked");
    Path geometry = Folders.EXAMPLES.resolve("branching/branching.geo");
    Solved run =
        plate
            .meshed(geometry, "Mesh.MeshSizeFactor = 2.5;", Map.of("h", 1.0))
            .with("mesh.resolution=3")
            .solve("refined-branching");

    Findings table = new Findings("refined-branching", "Lipfield");
    table.row("Triangles at the end", Bound.NONE, run.mesh().elementCount());
    table.row("Those of the uniform mesh", Bound.NONE, uniform.mesh().elementCount());
    table.row(
        "Dissipated energy at 30 µs, over the uniform mesh's",
        Bound.within(5, 1),
        run.column("dissipated_energy")[14] / uniform.last("dissipated_energy"));
    table.row("x of the fork, mm", Bound.NONE, fork(run, 75));
    table.row("Greatest error in the balance of energy, %", Bound.atMost(2), imbalance(run));
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void impactSendsACrackAtTheMeasuredAngle() throws IOException {
    Solved run = Case.example("kalthoff/case.toml").solve("kalthoff");
    Manual.picture(run, "examples/kalthoff/damage.png");
    Crack main =
        Collections.min(
            Crack.among(run.damage().broken(), 2),
            Comparator.comparingDouble(crack -> crack.distance(50, 25)));

    Findings table = new Findings("kalthoff", "Lipfield");
    for (int height : new int[] {45, 95}) {
      double x = main.mean(Spot::x, spot -> Math.abs(spot.y() - height) < 1);
      table.row(
          "Angle to the notch up to y = " + height + ", degrees",
          Bound.between(60, 75),
          Math.toDegrees(Math.atan2(height - 25, x - 50)));
    }
    table.row("Greatest error in the balance of energy, %", Bound.atMost(2), imbalance(run));
    table.publish();
  }

  /** Follows two branches back from some x to where they meet. */
  private static int fork(Solved run, int from) {
    List<Spot> broken = run.damage().broken();
    int fork = from;
    while (spread(broken, fork - 1) > 1.25) {
      fork--;
    }
    return fork;
  }

  /** Returns how far apart the broken elements are across the plate, in a strip of 1 mm. */
  private static double spread(List<Spot> broken, int x) {
    var across =
        broken.stream()
            .filter(spot -> Math.floor(spot.x()) == x)
            .mapToDouble(Spot::y)
            .summaryStatistics();
    return across.getMax() - across.getMin();
  }

  private static List<Spot> brokenAt(Solved run, int step) throws IOException {
    Path file = run.folder().resolve(String.format(Locale.ROOT, "steps/step_%04d.vtu", step));
    return new DamageField(run.mesh(), GridReader.read(file, "damage", run.mesh().elementCount()))
        .broken();
  }

  /** Returns the greatest error of a step, in percent of the work up to it. */
  private static double imbalance(Solved run) {
    double[] work = run.column("external_work");
    double[] error = run.imbalance();
    return 100 * Series.max(Series.of(work.length, k -> error[k] / work[k]));
  }
}
