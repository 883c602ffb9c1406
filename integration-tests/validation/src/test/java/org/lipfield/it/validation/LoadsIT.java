package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Pressure, weight, heat and pre-loads. Steel has E = 200,000 and ν = 0.3. */
class LoadsIT {
  private static final Case STEEL = Case.own("steel.toml");

  @Test
  void closedFormsHold() throws IOException {
    MappedGrid quarter =
        new MappedGrid(
            20,
            30,
            (s, t) -> (100 + 100 * s) * Math.cos(Math.PI / 2 * t),
            (s, t) -> (100 + 100 * s) * Math.sin(Math.PI / 2 * t));
    Solved plane =
        quarter
            .under(STEEL, "quarter", "left: pressure=100", "bottom: uy=0", "top: ux=0")
            .solve("tube");
    Solved ring =
        MappedGrid.rectangle(20, 2, 100, 100, 10)
            .under(
                STEEL.with("mesh.hypothesis=axisymmetric"),
                "ring",
                "left: pressure=100",
                "bottom: uy=0",
                "top: uy=0")
            .solve("ring");
    MappedGrid bar = MappedGrid.rectangle(4, 40, 0, 100, 1000);
    Case sheet = STEEL.with("mesh.hypothesis=plane-stress");
    Solved column =
        bar.under(
                sheet.with("material.density=7.8e-9", "loading.gravity=[0, -9810]"),
                "column",
                "bottom: uy=0",
                "left: ux=0",
                "top")
            .solve("column");
    Solved heated =
        bar.under(
                sheet.with("material.expansion=1.2e-5", "loading.temperature=0.1 * y * load"),
                "heated",
                "bottom: uy=0",
                "left: ux=0",
                "top: uy=0")
            .solve("heated");
    Solved preloaded =
        bar.under(
                sheet.with("loading.steps=4"),
                "preloaded",
                "bottom: uy=0",
                "left: ux=0",
                "top: uy=1",
                "right: traction=[\"-50\", 0]")
            .solve("preloaded");
    Case rubber = STEEL.with("material.poisson=0.499", "mesh.integration=b-bar");
    Solved beam =
        MappedGrid.rectangle(40, 4, 0, 1000, 100)
            .under(rubber, "beam", "left: ux=0; uy=0", "right: force=[0, -1]")
            .solve("cantilever");

    // Lamé: u(a) = p a (1 + ν) ((1 − 2ν) a² + b²) / E (b² − a²).
    double bore = 100 * 100 * 1.3 * (0.4 + 4) / (200_000 * 3);
    Bound one = Bound.within(1, 1);
    Findings table = new Findings("closed-forms", "Lipfield over the closed form");
    table.row(
        "Thick tube under pressure, plane strain: growth of the bore", one, plane.ux()[0] / bore);
    table.row("The same, axisymmetric", one, ring.last("left.ux") / bore);
    table.row(
        "Column under its weight: settlement",
        one,
        column.last("top.uy") / (-7.8e-9 * 9810 * 1e6 / 400_000));
    table.row("Its reaction", one, column.last("bottom.fy") / (7.8e-9 * 9810 * 1e5));
    table.row(
        "Bar between walls, heated unevenly: thrust",
        one,
        heated.last("top.fy") / (-200_000 * 1.2e-5 * 50 * 100));
    table.row(
        "Pre-load beside a growing displacement: its reaction in the first step",
        one,
        preloaded.column("left.fx")[0] / 50_000);
    table.row("The same in the last step", one, preloaded.last("left.fx") / 50_000);
    table.row(
        "The growing force in the last step",
        one,
        preloaded.last("top.fy") / (100 * (200 - 0.3 * 50)));
    table.row(
        "Cantilever at ν = 0.499 with b-bar, four elements deep: deflection",
        Bound.within(5, 1),
        beam.last("right.uy") / (-4 * 1000 * (1 - 0.499 * 0.499) / 200_000));
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void slitOpensAtThePressureOfFractureMechanics() throws IOException {
    Solved run = Case.example("pressurised-slit/case.toml").solve("pressurised-slit");
    double critical = Math.sqrt(70_000 / (1 - 0.22 * 0.22) * 0.008 / (Math.PI * 10));
    int[] cracked =
        IntStream.range(0, run.history().size())
            .filter(k -> run.column("crack_length")[k] > 0)
            .toArray();
    double[] growth = Series.of(cracked.length, k -> run.column("crack_length")[cracked[k]] / 2);
    double[] pressure = Series.of(cracked.length, k -> run.column("load")[cracked[k]]);
    // With the pressure on the slit |x| < a alone, K = 2 p √(c/π) asin(a/c).
    double[] theory =
        Series.map(
            growth,
            da -> critical * Math.PI / 2 / (Math.sqrt(1 + da / 10) * Math.asin(10 / (10 + da))));
    Manual.chart(
        "pressurised-slit",
        "growth of each tip, mm",
        growth,
        "pressure, MPa",
        Manual.line("Lipfield", pressure),
        Manual.line("K = KIc", theory));
    double ratio =
        IntStream.range(0, growth.length)
            .filter(k -> growth[k] >= 1)
            .mapToDouble(k -> pressure[k] / theory[k])
            .average()
            .orElseThrow();

    Findings table = new Findings("pressurised-slit", "MPa");
    table.row(
        "Critical pressure that fits the growth beyond 4 l",
        Bound.within(5, critical),
        ratio * critical);
    table.row("Pressure at which the first element breaks", Bound.NONE, pressure[0]);
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void pennyShapedCrackStartsAtSneddonsStress() throws IOException {
    Case penny = Case.own("penny.toml");
    Case cohesive =
        penny
            .meshed()
            .with("material.law=linear-softening", "material.sigma_c=30", "material.length=0.15")
            .with("loading.increment=0.03");
    Case cracked =
        penny
            .meshed(Folders.MODULE.resolve("cases/penny.geo"), "", Map.of("a", 9.7))
            .with("crack[1].points=[[9.6, 0.0], [10.0, 0.0]]");
    Bound sneddon =
        Bound.within(3, Math.sqrt(Math.PI * 70_000 / (1 - 0.22 * 0.22) * 0.008 / (4 * 10)));

    Findings table = new Findings("penny", "Peak stress, MPa");
    table.row("`linear-softening`, from a slit", sneddon, peak(cohesive.solve("penny-softening")));
    table.row("`linear`, from a `[[crack]]`", sneddon, peak(cracked.solve("penny-cracked")));
    table.row("`linear`, from a slit", Bound.NONE, peak(penny.meshed().solve("penny")));
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void quenchedSlabGrowsAnArrayOfCracksOfWhichFewGoOn() throws IOException {
    Solved run = Case.example("quenched-slab/case.toml").solve("quenched-slab");
    Manual.picture(run, "examples/quenched-slab/damage.png");
    double[] depths =
        Crack.among(run.damage().broken(), 0.08).stream()
            .mapToDouble(crack -> -crack.extreme(spot -> -spot.y()).y())
            .toArray();
    double deep =
        (double) Arrays.stream(depths).filter(depth -> depth > Series.max(depths) / 2).count();

    Findings table = new Findings("quenched-slab", "Lipfield");
    table.row("Cracks", Bound.atLeast(8), depths.length);
    table.row("Those over half as deep as the deepest", Bound.atMost(depths.length / 2.0), deep);
    table.publish();
  }

  private static double peak(Solved run) {
    assertTrue(run.last("load") < run.peak("load"), run.folder() + " has not passed its peak");
    return run.peak("load");
  }
}
