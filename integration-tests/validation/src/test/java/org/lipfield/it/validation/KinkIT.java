package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lipfield.it.validation.DamageField.Spot;

/** Cracks that turn out of the plane of their notch, under the Rankine split. */
class KinkIT {
  /** Places on J. Réthoré's measured path, in mm. The manual's page gives the source. */
  private static final double[] MEASURED_X = {30, 40, 50, 60};

  private static final double[] MEASURED_Y = {31.2, 30.4, 28.0, 22.9};

  /** A run whose notch lies along x, and ends at (0.5, 0.5). */
  private record Sheared(String heading, Solved run, double length) {
    /** Returns the direction of the broken elements that lie from l to 2l from the notch's tip. */
    double kink() {
      Crack crack = new Crack(run.damage().broken());
      Predicate<Spot> ring = spot -> Math.abs(spot.distance(0.5, 0.5) / length - 1.5) <= 0.5;
      return Math.toDegrees(
          Math.atan2(0.5 - crack.mean(Spot::y, ring), crack.mean(Spot::x, ring) - 0.5));
    }
  }

  @Test
  void shearedCrackKinksTowardTheGreatestHoopStress() throws IOException {
    Solved slit = Case.own("sheared-slit.toml").on("sheared-slit").solve("sheared-slit");
    Manual.picture(slit, "docs/images/sheared-slit.png");
    List<Sheared> bodies = new ArrayList<>(List.of(new Sheared("Squares", slit, 0.1)));
    if (Size.CHOSEN == Size.FULL) {
      Solved slab = Case.own("sheared-slab.toml").meshed().solve("sheared-slab");
      bodies.add(new Sheared("Tetrahedra", slab, 0.07));
    }

    Findings table =
        new Findings("kink", bodies.stream().map(Sheared::heading).toArray(String[]::new));
    table.row("Kink, degrees", Bound.between(62, 80), bodies, Sheared::kink);
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void crackInACompressedPlateFollowsTheMeasuredPath() throws IOException {
    Solved run = Case.example("compressed-plate/case.toml").solve("compressed-plate");
    Manual.picture(run, "examples/compressed-plate/damage.png");
    followsTheMeasuredPath("compressed-plate", run, 60, 50, 40, 30);
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void soItDoesFromACoarseMesh() throws IOException {
    Solved run = Case.example("compressed-plate/coarse.toml").solve("refined-compressed-plate");
    Manual.meshPicture(run, "docs/images/refinement.png");
    followsTheMeasuredPath("refined-compressed-plate", run, 60, 50, 45);
  }

  private static void followsTheMeasuredPath(String name, Solved run, double... places)
      throws IOException {
    Crack crack = new Crack(run.damage().broken());
    double[] found =
        Series.map(places, x -> crack.mean(Spot::y, spot -> Math.abs(spot.x() - x) <= 0.5));

    double[] measured = Series.map(places, x -> Series.interpolate(MEASURED_X, MEASURED_Y, x));
    Findings table =
        new Findings(
            name,
            Arrays.stream(places)
                .mapToObj(x -> "x = " + Findings.figure(x))
                .toArray(String[]::new));
    table.row("y of the crack, mm", Bound.NONE, found);
    table.row("Measured", Bound.NONE, measured);
    table.row(
        "Difference",
        Bound.between(-1.2, 1.2),
        Series.of(found.length, k -> found[k] - measured[k]));
    table.publish();
    assertEquals(List.of(), run.warnings());
  }
}
