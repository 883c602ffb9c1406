package org.lipfield.it.validation;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lipfield.it.validation.DamageField.Spot;

/** The square with two slits, the left of which ends at (−0.05, −0.1). */
class TwoEdgeCracksIT {
  private static final Case EXAMPLE = Case.example("two-edge-cracks/case.toml");
  private static final double LENGTH = Size.pick(0.03, 0.01);
  private static final double SLIT_X = -0.05;
  private static final double SLIT_Y = -0.1;

  @Test
  void theCracksCurveTowardEachOtherWithCentralSymmetry() throws IOException {
    Case coarse =
        EXAMPLE
            .on("two-edge-cracks-coarse")
            .with("material.length=" + LENGTH, "material.Gc=0.04")
            .with("loading.to=[0.3, 0.7]", "loading.steps=[1, 8]");
    Solved run = Size.pick(coarse, EXAMPLE).solve("two-edge-cracks");
    Manual.picture(run, "examples/two-edge-cracks/damage.png");
    Manual.picture(run, "docs/images/two-edge-cracks.svg");
    DamageField damage = run.damage();
    Crack both = new Crack(damage.broken());
    List<Crack> cracks = Crack.among(both.spots(), LENGTH);
    Crack left =
        Collections.min(
            cracks, Comparator.comparingDouble(crack -> crack.distance(SLIT_X, SLIT_Y)));
    Spot tip = left.extreme(Spot::x);
    Spot middle = left.extreme(spot -> -Math.abs(spot.x() - (SLIT_X + tip.x()) / 2));
    double before = Math.toDegrees(Math.atan2(middle.y() - SLIT_Y, middle.x() - SLIT_X));
    double after = Math.toDegrees(Math.atan2(tip.y() - middle.y(), tip.x() - middle.x()));

    Findings table = new Findings("two-edge-cracks", "Lipfield");
    table.row("Triangles", Bound.NONE, run.mesh().elementCount());
    table.row("Cracks", Bound.exactly(2), cracks.size());
    table.row(
        "x of the left crack's tip, against the other slit's", Bound.atLeast(-SLIT_X), tip.x());
    table.row(
        "Its turn toward the other, from its first half to its second, degrees",
        Bound.atLeast(10),
        after - before);
    table.row(
        "Largest gap between the cracks and their image by half a turn / l",
        Bound.atMost(1),
        both.spots().stream().mapToDouble(s -> both.distance(-s.x(), -s.y())).max().orElseThrow()
            / LENGTH);
    table.row(
        "Elements farther than 2l from the cracks whose damage is not exactly 0",
        Bound.exactly(0),
        (double)
            damage
                .spots()
                .filter(spot -> spot.damage() != 0)
                .filter(spot -> both.distance(spot.x(), spot.y()) > 2 * LENGTH)
                .count());
    table.publish();
  }
}
