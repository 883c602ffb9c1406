package org.lipfield.it.validation;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The model "plastic". Steel has E = 200,000, and here σy = 400. */
class PlasticityIT {
  private static final Case STEEL =
      Case.own("steel.toml").with("material.model=plastic", "material.yield_stress=400");
  private static final double YOUNG = 200_000;
  private static final double HARDENING = 2000;
  private static final double YC = 20;

  @Test
  void closedFormsHold() throws IOException {
    Case element =
        STEEL
            .with("mesh.hypothesis=plane-stress", "material.hardening=" + HARDENING)
            .with("material.law=linear", "material.eta=0", "material.Yc=" + YC)
            .with(
                "loading.to=[0.001, 0.002, 0.03, 0.028, 0.1, 0.098, 0.3]",
                "loading.steps=[1, 1, 1, 1, 1, 1, 1]");
    double[] stress =
        MappedGrid.rectangle(1, 1, 0, 1, 1)
            .under(element, "plastic", "left: ux=0", "bottom: uy=0", "right: ux=1")
            .solve("plastic")
            .column("right.fx");
    Solved tube =
        MappedGrid.rectangle(20, 1, 100, 100, 5)
            .under(
                STEEL.with(
                    "mesh.hypothesis=axisymmetric", "mesh.integration=b-bar", "loading.steps=10"),
                "limit",
                "left: ux=3",
                "bottom: uy=0",
                "top: uy=0")
            .solve("limit");

    Findings table = new Findings("plastic-closed-forms", "MPa");
    table.row("One element: elastic, at a strain of 0.001", Bound.within(0.5, 200), stress[0]);
    table.row("At yield", Bound.within(0.5, 400), stress[1]);
    table.row("Hardened, at 0.03", Bound.within(0.5, stress(0.03, 0)), stress[2]);
    table.row("Unloaded by 0.002", Bound.within(0.5, stress(0.03, 0.002)), stress[3]);
    table.row("Softened, at 0.1", Bound.within(0.5, stress(0.1, 0)), stress[4]);
    table.row(
        "Unloaded by 0.002, with the damaged stiffness",
        Bound.within(0.5, stress(0.1, 0.002)),
        stress[5]);
    table.row("Softened, at 0.3", Bound.within(0.5, stress(0.3, 0)), stress[6]);
    table.row(
        "Limit pressure of a thick tube, 2 σy ln(b/a) / √3",
        Bound.within(2, 800 * Math.log(2) / Math.sqrt(3)),
        tube.last("left.fx") / (2 * Math.PI * 100 * 5));
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void notchedBarTearsAlikeOnTwoMeshes() throws IOException {
    Case example = Case.example("ductile-bar/case.toml");
    Solved coarse = example.solve("ductile-bar");
    Solved fine =
        example
            .meshed(Folders.EXAMPLES.resolve("ductile-bar/bar.geo"), "", Map.of("h", 0.125))
            .solve("ductile-bar-fine");
    List<Solved> both = List.of(coarse, fine);
    Manual.picture(coarse, "examples/ductile-bar/damage.png");
    Manual.chart(
        "ductile-bar",
        "displacement, mm",
        Series.fromRest(coarse.column("load")),
        "force, N",
        Manual.line("h = 0.25", Series.fromRest(coarse.column("top.fy"))),
        Manual.line("h = 0.125", Series.fromRest(fine.column("top.fy"))));

    Findings table = new Findings("ductile-bar", "h = 0.25", "h = 0.125");
    table.row("Quadrilaterals", Bound.NONE, both, run -> run.mesh().elementCount());
    table.row(
        "Peak force, N", Bound.within(2, fine.peak("top.fy")), both, run -> run.peak("top.fy"));
    table.row(
        "Last force over the peak",
        Bound.atMost(0.01),
        both,
        run -> run.last("top.fy") / run.peak("top.fy"));
    table.row(
        "Dissipated energy, mJ",
        Bound.within(10, fine.last("dissipated_energy")),
        both,
        run -> run.last("dissipated_energy"));
    table.row(
        "Plastic work, mJ",
        Bound.within(10, fine.last("plastic_work")),
        both,
        run -> run.last("plastic_work"));
    table.row(
        "Energies over the external work",
        Bound.within(2, 1),
        both,
        run ->
            (run.last("elastic_energy") + run.last("dissipated_energy") + run.last("plastic_work"))
                / run.last("external_work"));
    table.publish();
  }

  /** With g = (1 − d)² and h = 2d, 1 − d is Yc over the driving energy, once that is greater. */
  private static double stress(double greatest, double unloading) {
    double p = (YOUNG * greatest - 400) / (YOUNG + HARDENING);
    double effective = 400 + HARDENING * p;
    double driving = effective * effective / (2 * YOUNG) + 400 * p + HARDENING * p * p / 2;
    return Math.pow(Math.min(1, YC / driving), 2) * (effective - YOUNG * unloading);
  }
}
