package org.lipfield.lib.resultfiles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lipfield.api.simulation.History;

class LoadCurvesTest {
  /** Returns a table of the driver, three energies, and then the columns of a boundary "top". */
  private static History history(String driver, String... ofTop) {
    List<String> columns =
        new ArrayList<>(List.of(driver, "elastic_energy", "dissipated_energy", "external_work"));
    List.of(ofTop).forEach(name -> columns.add("top." + name));
    return History.of(columns);
  }

  private static List<LoadCurve> ranked(History history, boolean bodyLoads) {
    return LoadCurves.ranked(history, List.of("top"), 10, bodyLoads);
  }

  private static List<String> labels(List<LoadCurve> curves) {
    return curves.stream().map(curve -> curve.y().name() + " / " + curve.x().name()).toList();
  }

  @Test
  void theForceThatWorksComesBeforeALargerReaction() {
    History history =
        history("load", "fx", "fy", "ux", "uy")
            .with(1, 2, 0, 2, 4, 1, 1, 0)
            .with(2, 5, 1, 6, 5, 3, 2, 0)
            .with(3, 4, 6, 10, 3, 9, 3, 0);
    List<LoadCurve> curves = ranked(history, false);
    assertEquals(List.of("top.fx / top.ux", "top.fy / load"), labels(curves));
    assertEquals(2, curves.get(0).peakStep());
  }

  @Test
  void solidBeamPushedDownIsDrawnAlongItsLoading() {
    History history =
        history("load", "fx", "fz", "ux", "uz")
            .with(1, 2, 0, 2, 0, -4, 0, -1)
            .with(2, 3, 2, 5, 0, -3, 0, -2);
    LoadCurve curve = ranked(history, false).get(0);
    assertEquals("force, −top.fz", curve.y().label());
    assertArrayEquals(new double[] {0, 4, 3}, curve.y().values());
    assertArrayEquals(new double[] {0, 1, 2}, curve.x().values());
  }

  @Test
  void twoPadsThatMoveAsOneAddUpUnlessTheyShareTheirNodes() {
    History none =
        History.of(
            List.of(
                "load elastic_energy dissipated_energy external_work a.fy a.uy b.fy b.uy"
                    .split(" ")));
    List<String> pads = List.of("a", "b");
    History apart = none.with(1, 5, 0, 5, -6, -1, -4, -1);
    List<LoadCurve> curves = LoadCurves.ranked(apart, pads, 10, false);
    assertEquals(
        List.of("−(a.fy + b.fy) / −a.uy", "−a.fy / −a.uy", "−b.fy / −b.uy"), labels(curves));
    assertEquals(10, curves.get(0).peak());
    History shared = none.with(1, 3, 0, 3, -6, -1, -4, -1);
    assertEquals(6, LoadCurves.ranked(shared, pads, 10, false).get(0).peak());
  }

  /** The pressure opens a volume of 3 for each unit, and the volume then doubles as it drops. */
  @Test
  void pressureWithNoNetForceIsDrawnAgainstItsVolume() {
    History history =
        history("load", "fx", "ux")
            .with(1, 1.5, 0, 1.5, 1e-13, 1e-17)
            .with(2, 6, 0, 6, -2e-13, 3e-17)
            .with(1, 6, 9, 15, 1e-13, 1e-17);
    List<LoadCurve> curves = ranked(history, false);
    assertEquals(List.of("load / ∫ d(work) / load", "dissipated energy / load"), labels(curves));
    assertArrayEquals(new double[] {0, 3, 6, 12}, curves.get(0).x().values());
    assertEquals(2, curves.get(0).peak());
  }

  @Test
  void heatShowsTheReactionOfAWallOrElseAnEnergy() {
    History held = history("load", "fx", "ux", "fy", "uy").with(1, 1, 0, 0, 2, 1e-18, -50, 0);
    assertEquals(
        List.of("−top.fy / load", "top.fx / load", "elastic energy / load"),
        labels(ranked(held, true)));
    History free =
        history("load", "fx", "ux").with(1, 1, 0, 0, 1e-12, 0.1).with(2, 3, 1, 0, 0, 0.2);
    assertEquals(List.of("dissipated energy / load"), labels(ranked(free, true)));
  }

  @Test
  void dynamicsIsDrawnAgainstTimeEvenWithNoBoundary() {
    History struck = history("time", "fx", "ux").with(1e-6, 1, 0, 2, -4, -1);
    assertEquals(List.of("−top.fx / time", "elastic energy / time"), labels(ranked(struck, false)));
    History flying = history("time").with(1e-6, 1, 0, 0).with(2e-6, 1, 3, 0);
    assertEquals(
        List.of("dissipated energy / time"),
        labels(LoadCurves.ranked(flying, List.of(), 1, false)));
  }
}
