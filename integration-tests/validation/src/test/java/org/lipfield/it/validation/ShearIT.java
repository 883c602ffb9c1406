package org.lipfield.it.validation;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.it.validation.DamageField.Spot;

/** The slit square in shear, whose slit ends at the origin and whose sides lie at ±0.5. */
class ShearIT {
  private static final Case SYMMETRIC = Case.example("shear/symmetric.toml");
  private static final Case ASYMMETRIC = Case.example("shear/asymmetric.toml");
  private static final String FORCE = "top.fx";
  private static final double LENGTH = Size.pick(0.05, 0.015);

  /** Branches are counted beyond this distance from the slit's tip, where they have parted. */
  private static final double FORK = 0.12;

  @Test
  void theSymmetricLawGivesTwoBranches() throws IOException {
    Solved run = sized(SYMMETRIC).solve("shear-symmetric");
    Manual.picture(run, "examples/shear/symmetric.png");
    Manual.picture(run, "docs/images/shear-symmetric.svg");
    List<Crack> branches = branches(run);

    Findings table = new Findings("shear-symmetric", "β = 1");
    table.row("Peak force, N", Bound.NONE, run.peak(FORCE));
    table.row("Branches", Bound.exactly(2), branches.size());
    Crack all = new Crack(run.damage().broken());
    table.row("Highest broken point, mm", Bound.atLeast(0.25), all.extreme(Spot::y).y());
    table.row("Lowest broken point, mm", Bound.atMost(-0.25), all.extreme(spot -> -spot.y()).y());
    table.publish();
  }

  @Test
  void sparingCompressionGivesOneCrackDownward() throws IOException {
    Solved run = sized(ASYMMETRIC).solve("shear-asymmetric");
    // The reference's peak belongs to the example's mesh, on which the first steps are cheap.
    Solved start =
        Size.CHOSEN == Size.FULL
            ? run
            : ASYMMETRIC
                .with("loading.to=[0.008, 0.0115]", "loading.steps=[4, 7]")
                .solve("shear-peak");
    Manual.picture(run, "examples/shear/asymmetric.png");
    Manual.picture(run, "docs/images/shear-asymmetric.svg");
    double[] force = run.column(FORCE);
    Crack all = new Crack(run.damage().broken());

    Findings table = new Findings("shear-asymmetric", "β = 0");
    table.row(
        "Peak force, N",
        Bound.within(2, Series.max(Reference.read("shear-asymmetric").column(FORCE))),
        start.peak(FORCE));
    table.row("Branches", Bound.exactly(1), branches(run).size());
    table.row("Highest broken point, mm", Bound.atMost(LENGTH), all.extreme(Spot::y).y());
    table.row("Lowest broken point, mm", Bound.atMost(-0.35), all.extreme(spot -> -spot.y()).y());
    table.row(
        "Last force / least force after the peak",
        Bound.atLeast(1.05),
        Series.last(force) / trough(force));
    table.publish();
  }

  private static Case sized(Case full) throws IOException {
    return Size.pick(
        full.on("shear-coarse")
            .with(
                "material.length=" + LENGTH, "loading.to=[0.008, 0.024]", "loading.steps=[2, 16]"),
        full);
  }

  private static List<Crack> branches(Solved run) {
    return Crack.among(
        run.damage().broken().stream().filter(spot -> spot.distance(0, 0) > FORK).toList(), LENGTH);
  }

  /** Returns the least force from the first fall on. */
  private static double trough(double[] force) {
    return IntStream.range(1, force.length)
        .dropWhile(k -> force[k] >= force[k - 1])
        .mapToDouble(k -> force[k])
        .min()
        .orElseThrow();
  }
}
