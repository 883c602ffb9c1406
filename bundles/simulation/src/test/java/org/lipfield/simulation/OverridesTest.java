package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.simulation.Analysis;

class OverridesTest {
  private final Wiring wiring = new Wiring();
  private Path file;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    file = BAR.write(folder, TENSION);
  }

  @Test
  void settingsHoldOverridesAndDefaults() {
    Map<String, Object> settings =
        wiring
            .load(file, "solver.acceleration=none", "material.length = .5", "material.Gc=3")
            .settings();
    assertEquals(
        Map.of(
            "tolerance",
            1e-3,
            "constraint",
            "triangle",
            "acceleration",
            "none",
            "max_iterations",
            2000L,
            "max_cuts",
            4L),
        settings.get("solver"));
    assertEquals(
        Map.of(
            "law",
            "quadratic",
            "young",
            100.0,
            "poisson",
            0.25,
            "length",
            0.5,
            "Gc",
            3L,
            "eta",
            0.1,
            "beta",
            1.0),
        settings.get("material"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"boundary[3]", "boundary.3", "boundary.right", "boundary.\"right\""})
  void picksOneOfAnArrayOfTables(String table) {
    List<?> boundaries = (List<?>) wiring.load(file, table + ".ux=0.5").settings().get("boundary");
    assertEquals(Map.of("on", "right", "ux", 0.5, "rigid", false), boundaries.get(2));
  }

  @Test
  void addsTablesAndRemovesKeys() {
    Analysis analysis =
        wiring.load(
            file,
            "boundary.right.ux=",
            "boundary[4].name=tip",
            "boundary.tip.where={x=2,y=1}",
            "boundary.tip.force=[1,0]");
    assertEquals(List.of("left", "bottom", "right", "tip"), analysis.boundaries());
    assertEquals(
        Map.of("on", "right", "rigid", false),
        ((List<?>) analysis.settings().get("boundary")).get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          material.lenght=1 | Did you mean "length"?
          materal.length=1 | Did you mean "material"?
          material.length=0,5 | decimal comma
          material.length=-1 | out of range
          material.length | TABLE.KEY=VALUE
          length=1 | TABLE.KEY=VALUE
          material.young.x=1 | young is not a table
          material[1].young=1 | not an array of tables
          material.Gc= | there is no Gc to remove
          loading.to=[1,2 | Close each bracket
          boundary.ux=1 | boundary[1]
          boundary[0].ux=1 | Count from 1
          boundary.rigth.ux=1 | Did you mean "right"?
          """)
  void refusesABadOneByItsText(String override, String cure) {
    assertRefused(() -> wiring.load(file, override), "--set " + override + ": ", cure);
  }
}
