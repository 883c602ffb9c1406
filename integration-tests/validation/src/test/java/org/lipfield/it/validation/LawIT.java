package org.lipfield.it.validation;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The damage laws against their closed forms, through whole runs. */
class LawIT {
  private static final Case ELEMENT = Case.own("element.toml");
  private static final String FORCE = "right.fx";

  /** The element's λ + 2μ, from E = 1 and ν = 0.2. Its Yc is 1. */
  private static final double MODULUS = 0.8 / (1.2 * 0.6);

  private static final double ETA = 0.1;

  @Test
  void oneElementDamagesAndBreaksAtTheClosedFormStrains() throws IOException {
    double onset = Math.sqrt(2 / MODULUS);
    double breaking = 4 * Math.sqrt(1 / (ETA * MODULUS));
    // Steps of 0.04% around each strain, none of which falls on it.
    String targets =
        List.of(0.999 * onset, 1.001 * onset, 0.999 * breaking, 1.001 * breaking).toString();
    Solved run =
        ELEMENT.with("loading.to=" + targets, "loading.steps=[1, 5, 30, 5]").solve("element");
    double[] strain = run.column("load");
    double[] damage = run.column("max_damage");
    double[] stress = Series.map(run.column(FORCE), force -> 2 * force);
    double[] exact = Series.map(strain, LawIT::exactStress);
    Manual.chart(
        "element",
        "strain",
        Series.fromRest(strain),
        "stress",
        Manual.line("Lipfield", Series.fromRest(stress)),
        Manual.line("closed form", Series.fromRest(exact)));

    Findings table = new Findings("element", "Lipfield");
    table.row(
        "First strain with d > 0", Bound.within(0.05, onset), first(strain, k -> damage[k] > 0));
    table.row(
        "First strain with d = 1",
        Bound.within(0.05, breaking),
        first(strain, k -> damage[k] == 1));
    table.row(
        "Largest error of the stress, % of its peak",
        Bound.atMost(0.01),
        100
            * Series.max(Series.of(exact.length, k -> Math.abs(stress[k] - exact[k])))
            / Series.max(exact));
    table.publish();
  }

  @Test
  void aCrackedBodyRecoversItsStiffnessInCompression() throws IOException {
    Solved element =
        ELEMENT
            .with("material.beta=0", "loading.to=[0.5, 13.0, -0.5]", "loading.steps=[1, 1, 1]")
            .solve("element-closed");
    Solved plate =
        Case.example("plate-with-hole/case.toml")
            .with("material.beta=0", "loading.to=[0.5, 3.0, -0.5]", "loading.steps=[1, 10, 7]")
            .solve("plate-closed");
    Manual.picture(plate, "docs/images/plate-closed.svg");

    List<Solved> bodies = List.of(element, plate);
    Findings table = new Findings("closure", "One element", "Plate");
    table.row(
        "Stiffness at the widest opening / sound stiffness",
        Bound.atMost(0.05),
        bodies,
        body -> stiffnessLeft(body, body.peak("load")));
    table.row(
        "Stiffness in compression / sound stiffness",
        Bound.within(5, 1),
        bodies,
        body -> stiffnessLeft(body, body.last("load")));
    table.publish();
  }

  @Test
  void aStarConvexCrackOpensFreelyAndCloses() throws IOException {
    List<Solved> elements = List.of(cycled("plane-strain"), cycled("plane-stress"));
    Findings table = new Findings("star-convex", "Plane strain", "Plane stress");
    table.row(
        "Stiffness at the widest opening / sound stiffness",
        Bound.atMost(1e-6),
        elements,
        element -> stiffnessLeft(element, element.peak("load")));
    // The closed crack has (1 − 1/r²) E / t², where t is 1 − 2ν or 1 − ν.
    table.row(
        "Stiffness in compression / sound stiffness",
        Bound.within(0.01, 0.99 / 0.36 / MODULUS, 0.99 / 0.64 * 0.96),
        elements,
        element -> stiffnessLeft(element, element.last("load")));
    table.publish();
  }

  private static Solved cycled(String hypothesis) {
    return ELEMENT
        .with("mesh.hypothesis=" + hypothesis, "material.split=star-convex")
        .with("loading.to=[0.5, 14.0, -0.5]", "loading.steps=[1, 1, 1]")
        .solve("element-" + hypothesis);
  }

  @Test
  void aCohesiveBarHasItsStrengthAndItsFractureEnergy() throws IOException {
    double strength = 3;
    double toughness = 0.1;
    double section = 2 * 0.999;
    double compliance = 300 / 30_000.0;
    Solved run = Case.own("bar.toml").on("bar").solve("bar");
    double[] stress = Series.map(run.column(FORCE), force -> force / section);
    double[] load = run.column("load");
    double opened = 2 * toughness / strength;
    double elastic = strength * compliance;
    double[] cohesiveZone =
        Series.map(
            load,
            u ->
                Math.max(
                    0, Math.min(u / compliance, strength * (opened - u) / (opened - elastic))));
    Manual.chart(
        "bar",
        "elongation, mm",
        Series.fromRest(load),
        "stress, MPa",
        Manual.line("Lipfield", Series.fromRest(stress)),
        Manual.line("linear cohesive zone", Series.fromRest(cohesiveZone)));

    Findings table = new Findings("bar", "Lipfield");
    table.row("Peak stress, MPa", Bound.within(1, strength), Series.max(stress));
    table.row("Last stress / peak", Bound.atMost(0.01), Series.last(stress) / Series.max(stress));
    table.row("Work per unit section, N/mm", Bound.within(5, toughness), Series.area(load, stress));
    table.row(
        "Dissipated energy per unit section, N/mm",
        Bound.within(5, toughness),
        run.last("dissipated_energy") / section);
    table.publish();
  }

  /** Solves g′(d) M ε² / 2 + h′(d) = 0 by bisection, and returns g(d) M ε. */
  private static double exactStress(double strain) {
    double d = 0;
    for (double step = 0.5; step > 1e-15; step /= 2) {
      double trial = d + step;
      double softening = -2 * (1 - trial) + ETA * trial * trial * (3 - 4 * trial);
      d = softening * MODULUS * strain * strain / 2 + 2 + 6 * trial < 0 ? trial : d;
    }
    return ((1 - d) * (1 - d) + ETA * (1 - d) * d * d * d) * MODULUS * strain;
  }

  private static double first(double[] values, IntPredicate where) {
    return values[IntStream.range(0, values.length).filter(where).findFirst().orElseThrow()];
  }

  /** Returns the secant stiffness at a load, over that of the first step. */
  private static double stiffnessLeft(Solved run, double at) {
    double[] load = run.column("load");
    double[] force = run.column(FORCE);
    return first(force, k -> load[k] == at) / at / (force[0] / load[0]);
  }
}
