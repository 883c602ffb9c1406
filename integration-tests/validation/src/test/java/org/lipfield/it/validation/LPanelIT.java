package org.lipfield.it.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.lipfield.it.validation.DamageField.Spot;
import org.lipfield.lib.text.Numbers;

/**
 * B. Winkler's L-shaped concrete panel (thesis, Innsbruck, 2001). The inner corner is the origin.
 * The manual's page gives the sources of the measured figures that are quoted here.
 */
class LPanelIT {
  private static final Case PANEL = Case.example("l-panel/case.toml");
  private static final String FORCE = "jack.fy";
  private static final double SIZE = Size.pick(8.0, 2.5);

  /** The middle of the measured peaks, 6,746 and 7,555 N. */
  private static final double MEASURED_PEAK = 7150.5;

  /** The force in kN, by the lift in mm. */
  private static final Scatter FORCES =
      new Scatter(
          new double[] {0.1, 0.2, 0.3, 0.4, 0.6},
          new double[] {3.9, 6.7, 4.4, 2.9, 1.7},
          new double[] {4.5, 7.6, 6.3, 4.2, 1.9});

  /** The crack's rise, by the distance from the corner, in mm. */
  private static final Scatter RISES =
      new Scatter(
          new double[] {50, 100, 150, 200},
          new double[] {13, 30, 31, 22},
          new double[] {30, 52, 63, 70});

  /** The least and the greatest that the laboratory measured, at a few places. */
  private record Scatter(double[] at, double[] least, double[] greatest) {
    void publish(String name, String unit, String label, double[] found) throws IOException {
      DoubleFunction<String> heading = place -> Numbers.brief(place) + " " + unit;
      Findings table =
          new Findings(name, Arrays.stream(at).mapToObj(heading).toArray(String[]::new));
      table.row(label, Bound.NONE, found);
      table.row("Least measured", Bound.NONE, least);
      table.row("Greatest measured", Bound.NONE, greatest);
      table.publish();
    }

    /** Draws a curve, and the scatter as straight lines between its few places. */
    void draw(String name, String xLabel, double[] x, String yLabel, double[] y)
        throws IOException {
      Manual.chart(
          name,
          xLabel,
          x,
          yLabel,
          Manual.line("Lipfield", y),
          Manual.line("least measured", Series.map(x, place -> between(least, place))),
          Manual.line("greatest", Series.map(x, place -> between(greatest, place))));
    }

    private double between(double[] values, double place) {
      return Series.interpolate(Series.fromRest(at), Series.fromRest(values), place);
    }
  }

  @Test
  void peaksAsTheLaboratoryDoesAndCracksFromTheCorner() throws IOException {
    Solved run =
        Size.pick(
                PANEL
                    .on("l-panel-coarse")
                    .with("material.length=25", "loading.to=0.6", "loading.steps=12"),
                PANEL)
            .solve("l-panel");
    Manual.picture(run, "examples/l-panel/damage.png");
    double[] lift = Series.fromRest(run.column("load"));
    double[] force = Series.fromRest(Series.map(run.column(FORCE), newtons -> newtons / 1000));
    DamageField damage = run.damage();

    double[] lifts = Series.of(31, k -> k / 50.0);
    FORCES.draw(
        "l-panel-force",
        "lift of the jack, mm",
        lifts,
        "force, kN",
        Series.map(lifts, at -> Series.interpolate(lift, force, at)));
    FORCES.publish(
        "l-panel-force",
        "mm",
        "Force, kN",
        Series.map(FORCES.at(), at -> Series.interpolate(lift, force, at)));
    double[] distances = Series.of(21, k -> 10.0 * k);
    RISES.draw(
        "l-panel-path",
        "distance from the corner, mm",
        distances,
        "rise of the crack, mm",
        Series.map(distances, at -> ridge(damage, at).y()));
    RISES.publish(
        "l-panel-path",
        "mm",
        "Rise of the crack, mm",
        Series.map(RISES.at(), at -> ridge(damage, at).y()));

    Findings table = new Findings("l-panel", "Lipfield");
    table.row("Peak force, N", Bound.within(10, MEASURED_PEAK), run.peak(FORCE));
    table.row("Damage at the inner corner", Bound.atLeast(0.95), ridge(damage, 0).damage());
    table.row("Greatest damage 150 mm from it", Bound.atLeast(0.5), ridge(damage, 150).damage());
    table.publish();
  }

  /** Returns the most damaged element at a distance to the left of the corner. */
  private static Spot ridge(DamageField damage, double distance) {
    return damage
        .spots()
        .filter(spot -> Math.abs(spot.x() + distance) <= SIZE / 2)
        .max(Comparator.comparingDouble(Spot::damage))
        .orElseThrow();
  }
}
