package org.lipfield.it.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lipfield.it.validation.DamageField.Spot;

/** Bodies that are pressed along y, under the Rankine split. */
class CompressionIT {
  private static final Case DISC = Case.example("brazilian-disc/case.toml");
  private static final Path GEOMETRY =
      Folders.EXAMPLES.resolve("brazilian-disc/brazilian-disc.geo");

  /** A disc of diameter 100, with σc = 3 and l = 5. */
  private record Disc(String heading, Solved run, double thickness) {
    /** Returns the last force before the first fall, over π D t σc / 2. */
    double firstPeak() {
      double[] force = thrust(run);
      int peak =
          IntStream.range(0, force.length - 1)
              .filter(k -> force[k + 1] < force[k])
              .findFirst()
              .orElseThrow();
      return force[peak] / (Math.PI * 100 * thickness * 3 / 2);
    }

    /** Returns the core of the band. Its faces are still tied, so few elements are broken. */
    Crack core() {
      return new Crack(run.damage().spots().filter(spot -> spot.damage() > 0.5).toList());
    }

    double span() {
      Crack core = core();
      return core.extreme(Spot::y).y() - core.extreme(spot -> -spot.y()).y();
    }

    double offset() {
      return Math.abs(core().extreme(spot -> Math.abs(spot.x())).x());
    }
  }

  @Test
  void discSplitsAlongItsLoadedDiameter() throws IOException {
    Solved example =
        Size.pick(DISC.with("loading.to=[0.055, 0.07]", "loading.steps=[1, 3]"), DISC)
            .solve("disc");
    Manual.picture(example, "examples/brazilian-disc/damage.png");
    Manual.picture(example, "docs/images/brazilian-disc.svg");
    List<Disc> discs = new ArrayList<>(List.of(new Disc("Plane stress", example, 50)));
    if (Size.CHOSEN == Size.FULL) {
      Solved strain = DISC.with("mesh.hypothesis=plane-strain").solve("disc-plane-strain");
      Solved solid =
          Case.own("brazilian-disc-3d.toml")
              .meshed(GEOMETRY, "", Map.of("h", 1.25, "thickness", 2.5))
              .solve("disc-solid");
      discs.addAll(List.of(new Disc("Plane strain", strain, 50), new Disc("Solid", solid, 2.5)));
    }

    Findings table =
        new Findings("brazilian-disc", discs.stream().map(Disc::heading).toArray(String[]::new));
    table.row("First peak over π D t σc / 2", Bound.between(1, 1.25), discs, Disc::firstPeak);
    table.row("Length of the crack, mm", Bound.atLeast(67), discs, Disc::span);
    table.row("Its greatest distance from the diameter, mm", Bound.atMost(5), discs, Disc::offset);
    table.row("Warnings", Bound.exactly(0), discs, disc -> disc.run().warnings().size());
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void flawGrowsTwoStableWings() throws IOException {
    Solved run = Case.own("wing-cracks.toml").meshed().solve("wing-cracks");
    Manual.picture(run, "docs/images/wing-cracks.png");
    double[] stress = Series.map(thrust(run), force -> force / 60);
    List<Crack> wings = Crack.among(run.damage().broken(), 2.5);
    List<Spot> tips =
        wings.stream()
            .map(wing -> wing.extreme(spot -> Math.abs(spot.y())))
            .sorted(Comparator.comparingDouble(Spot::y))
            .toList();

    Findings table = new Findings("wing-cracks", "Lipfield");
    table.row("Cracks", Bound.exactly(2), wings.size());
    table.row("y of the upper tip, mm", Bound.between(17, 50), tips.get(tips.size() - 1).y());
    table.row("y of the lower tip, mm", Bound.between(-50, -17), tips.get(0).y());
    table.row(
        "Steps in which the stress falls",
        Bound.exactly(0),
        (double) IntStream.range(1, stress.length).filter(k -> stress[k] < stress[k - 1]).count());
    table.row("Last stress, MPa", Bound.atLeast(25), Series.last(stress));
    table.row("Warnings", Bound.exactly(0), run.warnings().size());
    table.publish();
  }

  @Test
  void closedCrackCarriesTheForceOfTheSoundBlock() throws IOException {
    Case block =
        MappedGrid.rectangle(30, 12, 0, 30, 12).under(Case.own("closed-crack.toml"), "block");
    double sound = Series.last(thrust(block.solve("sound-block")));
    Solved cracked = block.with("crack[1].points=[[-1, 6.5], [31, 6.5]]").solve("closed-crack");

    Findings table = new Findings("closed-crack", "Lipfield");
    table.row("Length of the crack, mm", Bound.within(1, 30), cracked.last("crack_length"));
    table.row("Force of the sound block, N", Bound.NONE, sound);
    table.row(
        "Share that is carried", Bound.between(0.95, 1), Series.last(thrust(cracked)) / sound);
    table.publish();
  }

  private static double[] thrust(Solved run) {
    return Series.map(run.column("top.fy"), force -> -force);
  }
}
