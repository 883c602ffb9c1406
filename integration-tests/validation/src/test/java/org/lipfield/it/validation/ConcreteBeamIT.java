package org.lipfield.it.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lipfield.api.simulation.History;

/** The notched concrete beam, against the same beam with a sharp cohesive crack. */
class ConcreteBeamIT {
  private static final Case BEAM = Case.example("concrete-beam/case.toml");
  private static final Path GEOMETRY = Folders.EXAMPLES.resolve("concrete-beam/concrete-beam.geo");
  private static final History SHARP = Reference.read("concrete-beam");

  /** The work is summed by the trapezoid rule, which needs the small steps of the full size. */
  private static final Bound BALANCED = Size.pick(Bound.NONE, Bound.atMost(1));

  /** The beam's fracture energy: Gc times the ligament's area. */
  private static final double ENERGY = 0.113 * 50 * 100;

  /**
   * A run, and the column of the reference that has its law and hypothesis.
   *
   * @param scale the example's thickness over the run's
   */
  private record Variant(String heading, Solved run, String reference, double scale) {
    Variant(String heading, Solved run, String reference) {
      this(heading, run, reference, 1);
    }

    double[] force() {
      return Series.map(totalForce(run), force -> scale * force);
    }

    double[] sharp() {
      return Series.map(
          run.column("load"),
          load ->
              Series.interpolate(
                  Series.fromRest(SHARP.column("load")),
                  Series.fromRest(SHARP.column(reference)),
                  load));
    }

    double sharpPeak() {
      return Series.max(SHARP.column(reference));
    }

    double excess() {
      return 100 * (Series.max(force()) / sharpPeak() - 1);
    }

    double imbalance() {
      return 100 * Series.max(run.imbalance()) / run.last("external_work");
    }

    double largestGap() {
      double[] force = force();
      double[] sharp = sharp();
      return 100
          * Series.max(Series.of(force.length, k -> Math.abs(force[k] - sharp[k])))
          / sharpPeak();
    }
  }

  @Test
  void followsTheSharpCrackAlongItsWholeCurve() throws IOException {
    Case beam = Size.pick(coarse().with("loading.to=0.36", "loading.steps=9"), BEAM);
    List<Variant> variants = new ArrayList<>();
    variants.add(
        new Variant(
            "Plane stress",
            beam.with("mesh.hypothesis=plane-stress").solve("beam-plane-stress"),
            "plane-stress"));
    if (Size.CHOSEN == Size.FULL) {
      Variant example = new Variant("The example", beam.solve("beam"), "linear");
      Variant exponential =
          new Variant(
              "Exponential",
              beam.with("material.law=exponential-softening").solve("beam-exponential"),
              "exponential");
      variants.addAll(0, List.of(example, exponential));
      draw(example, exponential);
    }
    compare("concrete-beam", variants);
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void doesSoOnOtherMeshes() throws IOException {
    Case irregular = BEAM.meshed(GEOMETRY, "Mesh.Algorithm = 5;", Map.of());
    Case quadrilaterals = BEAM.meshed(GEOMETRY, "Mesh.RecombineAll = 1;", Map.of());
    Case solid = Case.own("concrete-beam-3d.toml").meshed();
    compare(
        "concrete-beam-meshes",
        List.of(
            new Variant("Irregular triangles", irregular.solve("beam-irregular"), "linear"),
            new Variant("Quadrilaterals", quadrilaterals.solve("beam-quadrilaterals"), "linear"),
            new Variant("Tetrahedra", solid.solve("beam-solid"), "plane-stress", 100 / 6.0)));
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void doesSoWithHalfTheLength() throws IOException {
    Case halved = BEAM.with("material.length=2.5", "loading.to=0.4", "loading.steps=20");
    Case fine = halved.meshed(GEOMETRY, "", Map.of("h", 0.5));
    compare(
        "concrete-beam-halved",
        List.of(
            new Variant("l halved", halved.solve("beam-halved"), "linear"),
            new Variant("l and h halved", fine.solve("beam-fine"), "linear")));
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void doesSoFromACoarseMesh() throws IOException {
    Solved run = Case.own("coarse/concrete-beam.toml").solve("refined-beam");
    compare("refined-beam", List.of(new Variant("Refined", run, "linear")));
  }

  @Test
  void underDissipationControlItBreaksAndEndsByItself() throws IOException {
    int mostSteps = 300;
    double mostLoad = 100;
    double increment = Size.pick(60.0, 15.0);
    Solved run =
        Size.pick(coarse(), BEAM)
            .with("loading.control=dissipation", "loading.increment=" + increment)
            .with("loading.to=" + mostLoad, "loading.steps=" + mostSteps)
            .solve("beam-dissipation");
    double[] force = totalForce(run);
    double[] dissipated = Series.fromRest(run.column("dissipated_energy"));

    Findings table = new Findings("concrete-beam-dissipation", "Lipfield");
    table.row("Steps", Bound.atMost(mostSteps - 1), force.length);
    table.row("Last deflection, mm", Bound.atMost(mostLoad - 1), run.last("load"));
    table.row(
        "Peak force, N", Bound.within(4, Series.max(SHARP.column("linear"))), Series.max(force));
    table.row("Last force / peak", Bound.atMost(0.011), Series.last(force) / Series.max(force));
    table.row(
        "Most that a step dissipates, N mm",
        Bound.atMost(increment),
        Series.max(Series.of(force.length, k -> dissipated[k + 1] - dissipated[k])));
    table.row("Dissipated energy, N mm", Bound.within(10, ENERGY), Series.last(dissipated));
    table.row(
        "External work / stored and dissipated energy",
        Size.pick(Bound.NONE, Bound.within(2, 1)),
        run.last("external_work") / (run.last("elastic_energy") + Series.last(dissipated)));
    double[] error = run.imbalance();
    double later = Series.max(Series.of(error.length - 1, k -> Math.abs(error[k + 1] - error[1])));
    table.row(
        "Imbalance that arises after step 2, % of all the work",
        BALANCED, 100 * later / run.last("external_work"));
    table.publish();
  }

  private static Case coarse() throws IOException {
    return BEAM.on("concrete-beam-coarse").with("material.length=10");
  }

  private static double[] totalForce(Solved run) {
    double[] left = run.column("left.fy");
    double[] right = run.column("right.fy");
    return Series.of(left.length, k -> left[k] + right[k]);
  }

  private static void compare(String name, List<Variant> variants) throws IOException {
    Findings table =
        new Findings(name, variants.stream().map(Variant::heading).toArray(String[]::new));
    table.row("Peak force, N", Bound.NONE, variants, each -> Series.max(each.force()));
    table.row("Above the sharp crack's, %", Bound.between(-4, 4), variants, Variant::excess);
    table.row("Largest gap, % of the peak", Bound.atMost(8), variants, Variant::largestGap);
    table.row("Last force, N", Bound.NONE, variants, each -> Series.last(each.force()));
    table.row("That of the sharp crack, N", Bound.NONE, variants, e -> Series.last(e.sharp()));
    table.row(
        "Greatest imbalance of energy, % of all the work", BALANCED, variants, Variant::imbalance);
    table.publish();
  }

  private static void draw(Variant linear, Variant exponential) throws IOException {
    Manual.picture(linear.run(), "examples/concrete-beam/damage.png");
    Manual.chart(
        "concrete-beam",
        "deflection of the pads, mm",
        Series.fromRest(linear.run().column("load")),
        "force on both supports, N",
        Manual.line("linear", Series.fromRest(linear.force())),
        Manual.line("sharp, linear", Series.fromRest(linear.sharp())),
        Manual.line("exponential", Series.fromRest(exponential.force())),
        Manual.line("sharp, exp.", Series.fromRest(exponential.sharp())));
  }
}
